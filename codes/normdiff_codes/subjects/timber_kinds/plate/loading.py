"""The loads on a plate: the given ones with its own weight, and a person on a roof deck."""

from collections.abc import Callable, Iterator

from normdiff.formula import Expr, Operand, maximum, product
from normdiff.pack import assumption
from normdiff_codes.loads.combinations import PERMANENT, Combination, LoadCode
from normdiff_codes.subjects import _
from normdiff_codes.subjects.loads import POINT_LOAD
from normdiff_codes.subjects.statics import Span
from normdiff_codes.subjects.timber.boarding import ON_BOARDING
from normdiff_codes.subjects.timber.spans import walked_on
from normdiff_codes.subjects.timber_kinds.panel.span import SpanLoads
from normdiff_codes.subjects.timber_kinds.plate.member import Plate

_PERSON = assumption(_("a sheet under snow is a roof deck: a person stands on 500 mm of it"))
_UPRIGHT = assumption(_("the member stands upright: its weight adds to the compression"))
_ONLY_BEARS = assumption(_("reaction only presses on the plate, and does not bend it"))


def plate_loads(plate: Plate, density: Callable[[], Expr]) -> SpanLoads:
    """As for a plain member, a strut that nothing bends stands upright."""
    fields = {name for load in plate.loads.given().values() for name in load}

    def masses() -> dict[str, Expr]:
        mass = density() * plate.b * plate.h
        if "compression" in fields and "q" not in fields:
            return {"compression": (mass * plate.length).noting(_UPRIGHT)}
        return {"q": mass}

    return SpanLoads(plate, masses, [_ONLY_BEARS] if "reaction" in fields else [])


class _Trodden(SpanLoads):
    """The person stands at the worst place for each force."""

    def __init__(self, given: SpanLoads, person: Expr) -> None:
        super().__init__(given.member, dict)
        lasting = {k: v for k, v in given.loads.items() if k in (*PERMANENT, "long-term")}
        self.loads = lasting | {"erection": {"point": person}}

    def span(self, combination: Combination) -> Span | None:
        span = super().span(combination)
        return walked_on(span, inner=False) if span else None


def under_a_person(
    loads: SpanLoads, code: LoadCode, person: Operand
) -> Iterator[tuple[SpanLoads, Combination]]:
    """With the lasting loads. Design loads take no factor; but this one is not given."""
    plate, factor = loads.member, None
    assert isinstance(plate, Plate)
    if plate.load_basis == "design":
        factor = next(iter(code.situations([], ["erection"]))).factors["erection"]
    force = product([factor, person, maximum(plate.b / ON_BOARDING.double_deck_width, 1)])
    trodden = _Trodden(loads, POINT_LOAD.define(force, "", _PERSON))
    for combination in trodden.combinations(code, plate.load_basis):
        if "erection" in combination.factors:
            yield trodden, combination

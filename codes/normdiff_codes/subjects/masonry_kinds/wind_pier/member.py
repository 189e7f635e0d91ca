"""The fields of ``kind = "masonry-wind-pier"``."""

from collections.abc import Iterator
from pathlib import Path
from typing import Annotated, ClassVar

from normdiff.formula import Cause, Operand, Symbol, equal, total
from normdiff.pack import Choice, Fault, Measure, Text, since
from normdiff_codes.subjects import _
from normdiff_codes.subjects.detailing import DETAILING
from normdiff_codes.subjects.loads import COMPRESSION, MOMENT_Y, SHEAR, Amounts, ByKind
from normdiff_codes.subjects.masonry import checks
from normdiff_codes.subjects.masonry import fields as f
from normdiff_codes.subjects.masonry import surroundings as around
from normdiff_codes.subjects.masonry.checks import OF_FROST
from normdiff_codes.subjects.masonry.laid import Laid
from normdiff_codes.subjects.needs import needed
from normdiff_codes.subjects.schedules import vocabulary_of

STRESS_ALONG = Symbol("σ_t,h", _("tensile stress along the bed joints"), "MPa", Cause.LOADS)

_Number = Operand | None
_TEMPLATE = (
    "unit unit_grade mortar_grade b h base sliding_safety load_basis "
    "loads.permanent.holding loads.wind.moment loads.wind.shear loads.wind.overturning"
)


class PierLoad(Amounts):
    """Sizes from an analysis. ``compression`` is at the section of ``moment``."""

    moment: Annotated[_Number, Measure(MOMENT_Y, 0, 2000)] = None
    compression: Annotated[_Number, Measure(COMPRESSION, 0, 5000)] = None
    stress: Annotated[_Number, Measure(around.STRESS, 0, 5)] = None
    stress_along: Annotated[_Number, Measure(STRESS_ALONG, 0, 5)] = None
    holding: Annotated[_Number, Measure(around.HOLDING, 0, 5000)] = None
    shear: Annotated[_Number, Measure(SHEAR, 0, 2000)] = None
    overturning: Annotated[_Number, Measure(around.TIPPING, 0, 2000)] = None


class PierLoads(ByKind[PierLoad]):
    pass


class WindPier(Laid):
    checks = (
        checks.BENDING,
        checks.SHEAR,
        checks.CRACKING,
        around.OVERTURNING,
        around.SLIDING,
        *since(2, checks.COMPRESSION, checks.SLENDERNESS, DETAILING, around.GRADES, around.STRAIN),
        *OF_FROST,
    )
    caveats: ClassVar[tuple[Text, ...]] = (
        *Laid.caveats,
        _("The ties are not checked."),
    )
    folder = Path(__file__).parent
    vocabulary = vocabulary_of(Path(__file__).parent, _TEMPLATE, "masonry")

    kind: Annotated[str, Choice(_("kind of member"), ("masonry-wind-pier",))] = "masonry-wind-pier"

    b: Annotated[Operand, Measure(f.WIDTH, 50, 30000)]
    h: Annotated[Operand, Measure(f.THICKNESS, 50, 2000)]
    eccentricity: Annotated[_Number, Measure(f.E_H, 0, 1000)] = None
    base: Annotated[str, Choice(_("what the pier stands on"), ("slab", "membrane"))]
    friction: around.Friction = None
    sliding_safety: Annotated[Operand, Measure(around.SAFETY, 1, 3)]
    concentration: Annotated[_Number, Measure(around.CONCENTRATION, 1, 5)] = None

    load_basis: Annotated[str, Choice(_("load basis"), ("design", "characteristic"))]
    loads: PierLoads = PierLoads.model_construct()

    length: Annotated[_Number, Measure(f.HEIGHT, 0.1, 40)] = None
    supports: Annotated[str, Choice(_("supports"), tuple(f.SCHEME_OF_SUPPORTS))] = "pinned-pinned"
    wall_length: Annotated[_Number, Measure(f.FREE_LENGTH, 0.3, 100)] = None
    net_area_ratio: Annotated[_Number, Measure(f.SOLID_SHARE, 0.05, 1)] = None

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        if self.base == "membrane":
            yield from needed(self, 'base = "membrane"', "friction")
        if self.eccentricity is not None:
            cause = _("the force lies outside the section")
            yield Fault(cause, "eccentricity", 2 * self.eccentricity >= self.h)
        loads = self.loads.given()
        given = {name for load in loads.values() for name in load}
        cause = _("give a permanent holding, and shear, overturning, and moment or stress")
        if "overturning" not in given or not given & {"moment", "stress", "stress_along"}:
            yield Fault(cause, "loads")
        weight = loads.get("permanent", {}).get("holding", 0)
        shear = total(load.get("shear") for load in loads.values())
        yield Fault(cause, "loads", equal(weight, 0) | equal(shear, 0))
        if "compression" in given and "moment" not in given:
            yield Fault(_("a value is required with {field}", field="compression"), "loads.moment")

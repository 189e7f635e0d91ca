"""The fields of ``kind = "masonry-vault"``."""

from collections.abc import Iterator
from pathlib import Path
from typing import Annotated

from normdiff.formula import Cause, Operand, Symbol, equal
from normdiff.pack import Choice, Fault, Measure, since
from normdiff_codes.subjects import _
from normdiff_codes.subjects.detailing import DETAILING
from normdiff_codes.subjects.loads import COMPRESSION, MOMENT_Y, SHEAR, Amounts, ByKind
from normdiff_codes.subjects.masonry import checks
from normdiff_codes.subjects.masonry import fields as f
from normdiff_codes.subjects.masonry import surroundings as around
from normdiff_codes.subjects.masonry.buried import unburied
from normdiff_codes.subjects.masonry.checks import OF_FROST
from normdiff_codes.subjects.masonry.laid import Laid
from normdiff_codes.subjects.masonry_kinds.detail.member import Room
from normdiff_codes.subjects.schedules import vocabulary_of

_SPAN = Symbol("L", _("span"), "m")
_RISE = Symbol("f", _("rise of a wave"), "mm", Cause.SECTION)
_LENGTH = Symbol("l_ef", _("effective length"), "m", Cause.STABILITY)

_TEMPLATE = (
    "unit unit_grade mortar_grade span b h wave_rise effective_length load_basis "
    "loads.permanent.compression loads.snow.compression loads.snow.moment"
)


class ArchForces(Amounts):
    """In one wave. A positive moment compresses its crest."""

    compression: Annotated[Operand | None, Measure(COMPRESSION, 0, 20000)] = None
    moment: Annotated[Operand | None, Measure(MOMENT_Y, -20000, 20000)] = None
    shear: Annotated[Operand | None, Measure(SHEAR, -20000, 20000)] = None


class ArchLoads(ByKind[ArchForces]):
    pass


class Vault(Laid):
    """Across the span a wave is a circular arc; ``b`` and ``wave_rise`` are of its middle line."""

    checks = (
        checks.COMPRESSION,
        checks.ECCENTRICITY,
        DETAILING,
        *since(2, checks.SHEAR, checks.BENDING, checks.SLENDERNESS, around.GRADES, around.STRAIN),
        *OF_FROST,
    )
    caveats = (
        *Laid.caveats,
        _(
            "One section is checked, under forces from your analysis of a two-hinged arch. "
            "Not checked: the ties and the springings."
        ),
    )
    folder = Path(__file__).parent
    vocabulary = vocabulary_of(Path(__file__).parent, _TEMPLATE, "masonry")

    kind: Annotated[str, Choice(_("kind of member"), ("masonry-vault",))] = "masonry-vault"

    element: Annotated[str, Choice(_("element"), ("wave", "wall"))] = "wave"
    span: Annotated[Operand | None, Measure(_SPAN, 2, 40)] = None
    b: Annotated[Operand, Measure(f.WIDTH, 500, 6000)]
    h: Annotated[Operand, Measure(f.THICKNESS, 60, 1500)]
    wave_rise: Annotated[Operand | None, Measure(_RISE, 100, 3000)] = None
    effective_length: Annotated[Operand, Measure(_LENGTH, 0.5, 40)]

    load_basis: Annotated[str, Choice(_("load basis"), ("design", "characteristic"))]
    loads: ArchLoads = ArchLoads.model_construct()

    length: Annotated[Operand | None, Measure(f.HEIGHT, 0.1, 40)] = None
    wall_length: Annotated[Operand | None, Measure(f.FREE_LENGTH, 0.3, 100)] = None
    room: Room = None

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        element = f'element = "{self.element}"'
        yield from unburied(self, element)
        for name in ("span", "wave_rise"):
            if self.element == "wave" and getattr(self, name) is None:
                yield Fault(_("a value is required with {field}", field=element), name)
            if self.element == "wall" and getattr(self, name) is not None:
                yield Fault(_("does not go with {field}", field=element), name)
        if (rise := self.wave_rise) is not None:
            yield Fault(_("must not exceed {field}", field="b/2"), "wave_rise", 2 * rise > self.b)
            yield Fault(_("must not exceed {field}", field="wave_rise/2"), "h", 2 * self.h > rise)
        weight = self.loads.given().get("permanent", {}).get("compression", 0)
        yield Fault(_("give compression under [loads.permanent]"), "loads", equal(weight, 0))

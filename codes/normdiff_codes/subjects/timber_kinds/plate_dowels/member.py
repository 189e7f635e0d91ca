"""The fields of ``kind = "timber-plate-dowels"``."""

from collections.abc import Iterator
from pathlib import Path
from typing import Annotated

from normdiff.formula import PI, Cause, Operand, Symbol, lift, sin
from normdiff.pack import Check, Choice, Fault, Measure, Switch, since
from normdiff_codes.subjects import _
from normdiff_codes.subjects.detailing import DETAILING
from normdiff_codes.subjects.loads import Amounts, ByKind
from normdiff_codes.subjects.schedules import vocabulary_of
from normdiff_codes.subjects.timber.laminations import LAMINATIONS, ReliefGrooves
from normdiff_codes.subjects.timber.member import WIDTH, TimberMember, piece_of
from normdiff_codes.subjects.timber.wood import Wooden
from normdiff_codes.subjects.timber_kinds.joint.checks import SPACING
from normdiff_codes.subjects.timber_kinds.tie_bolts import (
    BOLTS,
    WASHERS,
    BoltCount,
    BoltDiameter,
    WasherSize,
    WasherThickness,
)

DOWEL = Check("dowel", _("plate dowel"))

SEAM_FORCE = Symbol("N", _("force along the seam"), "kN", Cause.LOADS)
DOWELS = Symbol("n", _("number of plate dowels"), cause=Cause.SECTION)
TIMBERS = Symbol("n_t", _("number of timbers in the depth"), cause=Cause.SECTION)
PITCH = Symbol("S", _("spacing of the plate dowels"), "mm")
THICKNESS = Symbol("δ", _("thickness of a plate dowel"), "mm")

_TEMPLATE = (
    "material grade species climate b dowels timbers plates load_basis loads.permanent.force "
    "loads.snow.force"
)


class SeamLoad(Amounts):
    force: Annotated[Operand | None, Measure(SEAM_FORCE, -5000, 5000)] = None


class SeamLoads(ByKind[SeamLoad]):
    pass


class PlateDowels(Wooden):
    """A stretch of one seam, whose dowels share its force equally."""

    checks = (DOWEL, DETAILING, *since(2, BOLTS, WASHERS, LAMINATIONS, SPACING))
    caveats = (
        _("The plates must be oak or birch, 58 mm long, and the member must have a camber."),
    )
    folder = Path(__file__).parent
    vocabulary = vocabulary_of(Path(__file__).parent, _TEMPLATE, "timber")

    kind: Annotated[str, Choice(_("kind of member"), ("timber-plate-dowels",))] = (
        "timber-plate-dowels"
    )

    b: Annotated[Operand, Measure(WIDTH, 40, 400)]
    dowels: Annotated[Operand, Measure(DOWELS, 1, 500)]
    timbers: Annotated[Operand, Measure(TIMBERS, 2, 10)]
    plates: Annotated[str, Choice(_("kind of plate dowel"), ("through", "blind"))]
    spliced: Annotated[bool, Switch(_("the timbers are spliced along their length"))] = False

    load_basis: Annotated[str, Choice(_("load basis"), ("design", "characteristic"))]
    loads: SeamLoads = SeamLoads.model_construct()

    tie_bolts: BoltCount = None
    bolt_diameter: BoltDiameter = None
    washer_size: WasherSize = None
    washer_thickness: WasherThickness = None
    relief_grooves: ReliefGrooves = False
    dowel_spacing: Annotated[Operand | None, Measure(PITCH, 10, 5000)] = None
    plate_thickness: Annotated[Operand, Measure(THICKNESS, 2, 40)] = 12.0

    def piece(self) -> TimberMember:
        """The depth is not given, so it is taken as too great for any exemption of small glulam."""
        return piece_of(self, b=self.b, h=lift(1000))

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        for name in ("dowels", "timbers"):
            # Expressions have no rounding, but the sine vanishes at whole numbers alone.
            broken = abs(sin(PI * getattr(self, name))) > 1e-9
            yield Fault(_("must be a whole number"), name, broken)
        yield Fault(_("the member has no loads"), "loads", self.loads.is_empty)

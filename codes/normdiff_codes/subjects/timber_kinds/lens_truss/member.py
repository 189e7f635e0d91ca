"""The fields of ``kind = "timber-lens-truss"``."""

from collections.abc import Iterator
from pathlib import Path
from typing import Annotated

from normdiff.formula import Cause, Operand, Symbol
from normdiff.pack import Check, Choice, Fault, Measure, Switch, since
from normdiff_codes.subjects import _
from normdiff_codes.subjects.detailing import LAYOUT, PROPORTIONS
from normdiff_codes.subjects.loads import Amounts, ByKind
from normdiff_codes.subjects.schedules import vocabulary_of
from normdiff_codes.subjects.timber.checks import BEARING, CAMBER
from normdiff_codes.subjects.timber.common import BEARING_STRESS
from normdiff_codes.subjects.timber.laminations import LAMINATIONS
from normdiff_codes.subjects.timber.member import DEPTH, WIDTH
from normdiff_codes.subjects.timber.placement import Camber
from normdiff_codes.subjects.timber_kinds.detail.member import Bearings
from normdiff_codes.subjects.timber_kinds.glued_rod import checks as rod_checks
from normdiff_codes.subjects.timber_kinds.glued_rod.glued import (
    FORCE,
    MISFIT,
    NO_LOADS,
    REQUIRED,
    Anchored,
)

SUPPORTS = Check("supports", _("supports"), detailing=True)

SPAN = Symbol("L", _("span"), "m")
TRUSS_DEPTH = Symbol("H", _("depth of the truss at mid-span"), "m")
FLATTEST = Symbol("θ_1", _("greatest angle of a web member to the vertical"), "°")
STEEPEST = Symbol("θ_2", _("least angle of a web member to the vertical"), "°")
ROD_ANGLE = Symbol("α", _("angle of the rods to the seam"), "°")
SEAM_ANGLE = Symbol("γ", _("greater angle of the seam to the grain"), "°")
REINFORCEMENT = Symbol("s_1y", _("spacing of reinforcing rods"), "mm", Cause.SECTION)

_TEMPLATE = (
    "material grade length truss_depth web_angle_min web_angle_max b h seam_angle rod d embedment "
    "angle count spacing edge_distance load_basis loads.permanent.force "
    "loads.permanent.bearing_stress loads.snow.force loads.snow.bearing_stress"
)


class HeelLoad(Amounts):
    """The force along the seam between the chords, and the pressure on it."""

    force: Annotated[Operand | None, Measure(FORCE, -20000, 20000)] = None
    bearing_stress: Annotated[Operand | None, Measure(BEARING_STRESS, -100, 100)] = None


class HeelLoads(ByKind[HeelLoad]):
    pass


class LensTruss(Anchored):
    checks = (
        rod_checks.PULL_OUT,
        rod_checks.ROD,
        BEARING,
        PROPORTIONS,
        LAYOUT,
        rod_checks.GLUING,
        *since(2, rod_checks.MOISTURE, LAMINATIONS, SUPPORTS, CAMBER),
    )
    caveats = (_("Only the heel and the proportions are checked, not the chords or the web."),)
    folder = Path(__file__).parent
    vocabulary = vocabulary_of(Path(__file__).parent, _TEMPLATE, "timber_kinds/glued_rod", "timber")

    kind: Annotated[str, Choice(_("kind of member"), ("timber-lens-truss",))] = "timber-lens-truss"
    length: Annotated[Operand, Measure(SPAN, 3, 200)]
    truss_depth: Annotated[Operand, Measure(TRUSS_DEPTH, 0.3, 40)]
    web_angle_min: Annotated[Operand, Measure(STEEPEST, 0, 90)]
    web_angle_max: Annotated[Operand, Measure(FLATTEST, 0, 90)]
    b: Annotated[Operand, Measure(WIDTH, 10, 3000)]
    h: Annotated[Operand, Measure(DEPTH, 10, 5000)]

    angle: Annotated[Operand, Measure(ROD_ANGLE, 0, 90)]
    seam_angle: Annotated[Operand, Measure(SEAM_ANGLE, 0, 60)]
    paired_ends: Annotated[
        bool, Switch(_("at least 30 % of the ties, nearest the support, are pairs of rods"))
    ] = False
    reinforcement_spacing: Annotated[Operand | None, Measure(REINFORCEMENT, 10, 5000)] = None

    loads: HeelLoads = HeelLoads.model_construct()

    bearings: Bearings = None
    camber: Camber = None

    @property
    def hole_depth(self) -> Operand:
        """The hole runs through both chords."""
        return 2 * self.embedment

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        cause = _("must not exceed web_angle_max")
        yield Fault(cause, "web_angle_min", self.web_angle_min > self.web_angle_max)
        if self.spacing is None:
            yield Fault(REQUIRED, "spacing")
        if self.paired_ends and self.row_spacing is None:
            yield Fault(REQUIRED, "row_spacing")
        rows = 0 if self.row_spacing is None else self.row_spacing
        yield Fault(MISFIT, "edge_distance", 2 * self.edge_distance + rows > self.b)
        yield Fault(NO_LOADS, "loads", self.loads.is_empty)
        for kind, load in self.loads.given().items():
            if "force" not in load:
                yield Fault(REQUIRED, f"loads.{kind}.force")

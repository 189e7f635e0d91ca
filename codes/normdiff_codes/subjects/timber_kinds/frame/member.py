"""The fields of ``kind = "timber-frame"``."""

from collections.abc import Iterator
from pathlib import Path
from typing import Annotated

from normdiff.formula import Cause, Operand, Symbol, minimum, sqrt
from normdiff.pack import Choice, Fault, Measure, since
from normdiff_codes.subjects import _
from normdiff_codes.subjects.detailing import PROPORTIONS
from normdiff_codes.subjects.loads import ByKind
from normdiff_codes.subjects.schedules import vocabulary_of
from normdiff_codes.subjects.timber import checks
from normdiff_codes.subjects.timber.laminations import LAMINATIONS, ReliefGrooves
from normdiff_codes.subjects.timber_kinds.arch import checks as own
from normdiff_codes.subjects.timber_kinds.arch import hinged
from normdiff_codes.subjects.timber_kinds.arch.outline import RADIUS
from normdiff_codes.subjects.timber_kinds.shaped_beam.member import RADIAL_TENSION, SLOPING_EDGE

EAVES = Symbol("H_1", _("height at which the axes of leg and rafter meet"), "m")
FOOT_DEPTH = Symbol("h_f", _("depth at the foot"), "mm", Cause.SECTION)
CROWN_DEPTH = Symbol("h_n", _("depth at the crown"), "mm", Cause.SECTION)
INSERT = Symbol("l_ins", _("length of the insert at the knee"), "mm")
LEG_SECTION = Symbol("s_1", _("height of the leg's design section"), "m")
RAFTER_SECTION = Symbol("s_2", _("distance from the crown to the rafter's design section"), "m")
LEG_MOMENT = Symbol("M_1", _("bending moment in the leg"), "kN·m", Cause.LOADS)
RAFTER_MOMENT = Symbol("M_2", _("bending moment in the rafter"), "kN·m", Cause.LOADS)
KNEE_CAPACITY = Symbol("M_Rd", _("design capacity of the knee joint"), "kN·m", Cause.BASE_STRENGTH)

_TEMPLATE = (
    "material grade climate lamination span rise eaves_height knee_radius b h h_foot h_crown "
    "lateral_restraint inner_restraint load_basis loads.permanent.q loads.snow.q"
)


class FrameLoad(hinged.HingedLoad):
    """These two moments act at ``leg_section`` and at ``rafter_section``."""

    leg_moment: Annotated[Operand | None, Measure(LEG_MOMENT, -20000, 20000)] = None
    rafter_moment: Annotated[Operand | None, Measure(RAFTER_MOMENT, -20000, 20000)] = None


class FrameLoads(ByKind[FrameLoad]):
    pass


class TimberFrame(hinged.Hinged):
    """The legs are upright, and ``h`` is the depth of the knee."""

    checks = (
        checks.COMBINED,
        checks.BUCKLING,
        checks.LATERAL_STABILITY,
        RADIAL_TENSION,
        SLOPING_EDGE,
        checks.SHEAR,
        checks.BEARING,
        PROPORTIONS,
        *since(2, own.BETWEEN_SECTIONS, own.TAPERED_PARTS, own.HINGES, own.KNEE_JOINT),
        *since(2, checks.DEFLECTION, own.WIND, LAMINATIONS, checks.SOLID_SECTION),
    )
    folder = Path(__file__).parent
    vocabulary = vocabulary_of(Path(__file__).parent, _TEMPLATE, "timber_kinds/arch", "timber")

    kind: Annotated[str, Choice(_("kind of member"), ("timber-frame",))] = "timber-frame"

    eaves_height: Annotated[Operand, Measure(EAVES, 0.5, 50)]
    knee_radius: Annotated[Operand | None, Measure(RADIUS, 0.5, 50)] = None
    insert_length: Annotated[Operand | None, Measure(INSERT, 50, 5000)] = None
    h_foot: Annotated[Operand, Measure(FOOT_DEPTH, 140, 5000)]
    h_crown: Annotated[Operand, Measure(CROWN_DEPTH, 140, 5000)]
    loads: FrameLoads = FrameLoads.model_construct()
    leg_section: Annotated[Operand | None, Measure(LEG_SECTION, 0.1, 50)] = None
    rafter_section: Annotated[Operand | None, Measure(RAFTER_SECTION, 0.1, 100)] = None
    knee_capacity: Annotated[Operand | None, Measure(KNEE_CAPACITY, 0.5, 50000)] = None
    relief_grooves: ReliefGrooves = False

    @property
    def all_loads(self) -> FrameLoads:
        return self.loads

    def lacks_for(self, part: str) -> list[str]:
        """What is missing to check the leg or the rafter under forces from an analysis."""
        section, moment = f"{part}_section", f"{part}_moment"
        given = {
            section: getattr(self, section) is not None,
            moment: all(moment in load for load in self.loads.given().values()),
        }
        return [name for name, is_given in given.items() if not is_given]

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        yield Fault(hinged.TOO_DEEP, "h_foot", self.h_foot > self.h)
        yield Fault(hinged.TOO_DEEP, "h_crown", self.h_crown > self.h)
        yield Fault(hinged.NO_SHAPE, "eaves_height", self.eaves_height > self.rise)
        if self.bearing_length is not None:
            longer = self.bearing_length > minimum(self.h_foot, self.h_crown)
            yield Fault(_("must not exceed h_foot or h_crown"), "bearing_length", longer)
        if self.knee_radius is None:
            return
        if self.material != "glulam":
            yield Fault(hinged.GLULAM_ONLY, "material")
        if self.insert_length is not None:
            yield Fault(_("a curved knee has no insert"), "insert_length")
        climb = self.rise - self.eaves_height
        rafter = sqrt(self.span**2 / 4 + climb**2)
        tangent = self.knee_radius * self.span / 2 / (rafter + climb)
        yield Fault(hinged.NO_SHAPE, "knee_radius", tangent >= minimum(self.eaves_height, rafter))

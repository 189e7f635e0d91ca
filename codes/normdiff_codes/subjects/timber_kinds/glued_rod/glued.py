"""The fields that all joints with glued-in bars have: the bar, its hole and the gluing."""

from collections.abc import Iterator
from typing import Annotated

from normdiff.formula import Cause, Expr, Operand, Symbol, lift
from normdiff.pack import Choice, Fault, Measure, Switch, assumption
from normdiff_codes.subjects import _
from normdiff_codes.subjects.measures import Whole
from normdiff_codes.subjects.timber.laminations import ReliefGrooves
from normdiff_codes.subjects.timber.wood import Wooden

RIBBED = ("A300", "A400", "A500", "A600")
# The design strengths that the codes state, in MPa: rod_strength may not exceed them.
STEEL = {"A300": 285, "A400": 375}
THREADED = ("threaded", "aluminium")
RODS = (*RIBBED, *THREADED, "smooth", "composite", "wood")

DIAMETER = Symbol("d", _("nominal diameter of a rod"), "mm", Cause.SECTION)
HOLE = Symbol("d_1", _("diameter of a hole"), "mm", Cause.SECTION)
OVER_RIBS = Symbol("d_r", _("diameter over the ribs"), "mm")
COUNT = Symbol("n", _("number of rods"), cause=Cause.SECTION)
ANGLE = Symbol("α", _("angle to the grain"), "°")
SPACING = Symbol("S_1", _("spacing in a row"), "mm")
ROW_SPACING = Symbol("S_2", _("spacing of rows"), "mm")
EDGE = Symbol("S_3", _("distance to the edge"), "mm")
END = Symbol("S_0", _("distance to the end"), "mm")
MOISTURE = Symbol("w", _("moisture of the wood at gluing"), "%")
GLASS = Symbol("T_g", _("glass-transition temperature of the glue"), "°C")
ZINC = Symbol("t_Zn", _("thickness of the zinc coat"), "mm")
HOLE_SLOPE = Symbol("θ", _("slope of a hole at gluing"), "°")
CURING = Symbol("t_c", _("days of curing, if loaded early"))
TEST_LOAD = Symbol("P_test", _("failure load of the push-out test"), "kN")
TEST_LENGTH = Symbol("l_test", _("glued length in the push-out test"), "mm")
EMBEDMENT = Symbol("l", _("glued length"), "mm", Cause.SECTION)
ROD_STRENGTH = Symbol("R_a", _("design strength of a rod"), "MPa", Cause.BASE_STRENGTH)
ROD_AREA = Symbol("F_a", _("net area of a rod"), "mm²", Cause.SECTION)
TIMBER_STRESS = Symbol("σ_t", _("design tensile stress in the timber at the rods"), "MPa")
TIE_AREA = Symbol("A_n", _("net area of the timber that the joint pulls"), "mm²", Cause.SECTION)
FORCE = Symbol("F", _("force on the joint"), "kN", Cause.LOADS)

REQUIRED = _("a value is required")
NO_LOADS = _("the joint has no loads")
MISPLACED = _("does not apply to this joint")
MISFIT = _("the rods do not fit into the timber")

TieArea = Annotated[Operand | None, Measure(TIE_AREA, 500, 5_000_000)]


class GluedIn(Wooden):
    rod: Annotated[str, Choice(_("material of the rods"), RODS)]
    d: Annotated[Operand, Measure(DIAMETER, 6, 40)]
    hole: Annotated[Operand | None, Measure(HOLE, 6, 60)] = None
    over_ribs: Annotated[Operand | None, Measure(OVER_RIBS, 6, 50)] = None
    count: Annotated[Operand, Whole(COUNT, 1, 500)]
    spacing: Annotated[Operand | None, Measure(SPACING, 10, 5000)] = None
    row_spacing: Annotated[Operand | None, Measure(ROW_SPACING, 10, 3000)] = None
    edge_distance: Annotated[Operand, Measure(EDGE, 5, 3000)]
    end_distance: Annotated[Operand | None, Measure(END, 5, 20000)] = None

    moisture: Annotated[Operand | None, Measure(MOISTURE, 2, 60)] = None
    relief_grooves: ReliefGrooves = False
    glass_transition: Annotated[Operand | None, Measure(GLASS, 20, 300)] = None
    fire_rated: Annotated[bool, Switch(_("needs raised fire resistance"))] = False
    exposed_steel: Annotated[bool, Switch(_("fire can reach the steel"))] = False
    zinc: Annotated[Operand | None, Measure(ZINC, 0, 1)] = None
    hole_slope: Annotated[Operand | None, Measure(HOLE_SLOPE, 0, 90)] = None
    curing_days: Annotated[Operand | None, Measure(CURING, 0, 60)] = None
    test_load: Annotated[Operand | None, Measure(TEST_LOAD, 0.1, 1000)] = None
    test_length: Annotated[Operand | None, Measure(TEST_LENGTH, 10, 1000)] = None

    load_basis: Annotated[str, Choice(_("load basis"), ("design", "characteristic"))]

    @property
    def hole_depth(self) -> Operand:
        raise NotImplementedError

    @property
    def bore(self) -> Expr:
        """The given hole, or the one that every code allows."""
        if self.hole is not None:
            return lift(self.hole)
        gap = 5 if self.rod in RIBBED else 2
        note = assumption(_("the hole is taken as d + {gap} mm", gap=gap))
        return HOLE.define(self.d + gap, "", note)

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        for name in ("hole", "over_ribs"):
            if (size := getattr(self, name)) is not None:
                yield Fault(_("must exceed d"), name, size <= self.d)
        if self.over_ribs is not None and self.rod not in RIBBED:
            yield Fault(MISPLACED, "over_ribs")
        if self.spacing is None and self.row_spacing is None:
            yield Fault(_("several rods need spacing or row_spacing"), "spacing", self.count > 1)
        if (self.test_load is None) != (self.test_length is None):
            yield Fault(REQUIRED, "test_load" if self.test_load is None else "test_length")


class Anchored(GluedIn):
    """Rods that carry force along their axes."""

    embedment: Annotated[Operand, Measure(EMBEDMENT, 30, 5000)]
    angle: Annotated[Operand, Measure(ANGLE, 0, 90)]
    rod_strength: Annotated[Operand | None, Measure(ROD_STRENGTH, 5, 3000)] = None
    rod_area: Annotated[Operand | None, Measure(ROD_AREA, 10, 1300)] = None
    welded: Annotated[bool, Switch(_("the rods are welded to a plate"))] = False
    heat_treated: Annotated[bool, Switch(_("the steel is heat-strengthened"))] = False
    timber_stress: Annotated[Operand | None, Measure(TIMBER_STRESS, 0, 50)] = None

    @property
    def hole_depth(self) -> Operand:
        return self.embedment

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        if self.rod_strength is None and self.rod not in STEEL:
            yield Fault(REQUIRED, "rod_strength")
        if self.rod_strength is not None and self.rod in STEEL:
            cause = _("must not exceed {field}", field=STEEL[self.rod])
            yield Fault(cause, "rod_strength", self.rod_strength > STEEL[self.rod])
        if self.rod_area is None and self.rod in THREADED:
            yield Fault(REQUIRED, "rod_area")
        if self.welded and self.rod in ("composite", "wood"):
            yield Fault(MISPLACED, "welded")

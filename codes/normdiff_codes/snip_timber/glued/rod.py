"""One glued-in rod: its capacity along its axis, and its distances from its neighbours."""

from collections.abc import Iterator
from functools import cached_property

from normdiff.formula import (
    PI,
    Expr,
    Operand,
    Quantity,
    every,
    first_of,
    lift,
    maximum,
    minimum,
    product,
    require,
    sin,
    where,
)
from normdiff.pack import Case, Note, Status, assumption, external
from normdiff_codes.loads.combinations import Combination
from normdiff_codes.snip_timber import _
from normdiff_codes.snip_timber.glued import symbols as s
from normdiff_codes.snip_timber.glued.limits import at_least, exceeds, given, reaches
from normdiff_codes.snip_timber.glued.timber import GluedTimber
from normdiff_codes.snip_timber.timber import Duration, Stress
from normdiff_codes.subjects.detailing import LAYOUT
from normdiff_codes.subjects.timber_kinds.glued_rod import checks
from normdiff_codes.subjects.timber_kinds.glued_rod import glued as g

_ROUNDING = 0.5  # mm
_CONCRETE_CODE = external(_("SP 63.13330: the design strength of the bar"), seen=False)
_OVERSTATED = assumption(_("rod_strength is above that of its class, which is used instead"))


class Rod:
    """What all three codes share."""

    def __init__(self, joint: g.Anchored, timber: GluedTimber) -> None:
        self.joint = joint
        self.timber = timber

    @cached_property
    def conditions(self) -> Expr:
        return self.timber.conditions(Stress.SHEAR)

    def along(self, duration: Duration, hole: Operand, clause: str) -> Quantity:
        """The wood shears off around the hole, unevenly along the rod."""
        d, length = self.joint.d, self.joint.embedment
        uneven = s.K_LENGTH.define(1.2 - 0.02 * length / d, clause)
        value = self.timber.local_shear() * PI * hole * length * uneven
        value = value * self.timber.duration_factor(duration) * self.conditions
        reason = _("clause {clause} needs a glued length from 10d to 30d", clause=clause)
        allowed = every([length >= 10 * d, length <= 30 * d])
        return s.BOND.define(require(allowed, value, Status.NOT_PERMITTED, reason), clause)

    def tensile_capacity(self, clause: str, *origin: Note) -> Quantity:
        joint = self.joint
        area, strength = PI * joint.d**2 / 4, joint.rod_strength
        if strength is None:
            strength = g.ROD_STRENGTH.define(g.STEEL[joint.rod], clause, *origin)
        elif joint.rod in g.STRONGER_STEEL:
            most = g.ROD_STRENGTH.sub("max").define(g.STRONGER_STEEL[joint.rod], "", _CONCRETE_CODE)
            strength = where(strength > most, most.noting(_OVERSTATED), strength)
        net = area if joint.rod_area is None else minimum(joint.rod_area, area)
        return s.ROD_CAPACITY.define(g.ROD_AREA.define(net) * strength, clause)

    def layout_along(self, clause: str, when: Operand = True) -> Iterator[Case]:
        joint, d = self.joint, self.joint.d
        yield at_least(LAYOUT, g.EDGE, joint.edge_distance, 2 * d, clause, when)
        for symbol, value in ((g.SPACING, joint.spacing), (g.ROW_SPACING, joint.row_spacing)):
            if value is not None:
                yield at_least(LAYOUT, symbol, value, 3 * d, clause, when)


def axial_cases(
    force: Quantity, bond: Expr, steel: Expr, combination: Combination, *when: Operand
) -> Iterator[Case]:
    for check, capacity in ((checks.PULL_OUT, bond), (checks.ROD, steel)):
        yield Case(check, force, capacity, combination.name, every([combination.when, *when]))


class InclinedRod(Rod):
    """What SP 64.13330.2017 and the Kyrgyz code add."""

    def __init__(self, joint: g.Anchored, timber: GluedTimber, b_sigma: Operand | None) -> None:
        super().__init__(joint, timber)
        self._b_sigma = b_sigma

    @cached_property
    def steel(self) -> Quantity:
        return self.tensile_capacity("8.47")

    def diameter_factor(self) -> Expr:
        return s.K_DIAMETER.define(1.12 - 10 * self.joint.d / 1000, "8.41")

    def needs_14d(self, angle: Operand) -> Expr:
        return ~reaches(angle, 30)

    def inclined(self, duration: Duration, pulled: Operand, *, welded: bool) -> Quantity:
        """Formula (76), without its cap: the rod's own strength is a check of its own."""
        joint, d = self.joint, self.joint.d
        sound = maximum(joint.embedment - 3 * d, 0) if welded else joint.embedment
        length = s.EFFECTIVE_LENGTH.define(minimum(sound, 30 * d), "8.41")
        factors = [
            s.R_BOND.define(6.8, "8.41") * PI * joint.bore * length,
            s.K_LENGTH.define(1.2 - 0.02 * length / d, "8.41"),
            self._stress_factor(pulled),
            self.diameter_factor(),
            self.timber.duration_factor(duration),
            self.conditions,
        ]
        return s.BOND.define(product(factors), "8.41")

    def within(self, depth: Operand, angle: Operand, capacity: Expr) -> Expr:
        fits = self.joint.embedment * sin(angle) <= depth + _ROUNDING
        return require(fits, capacity, Status.OUT_OF_RANGE, g.MISFIT)

    def least_spacing(self, angle: Operand) -> Expr:
        steps = (self.needs_14d(angle), 14), (exceeds(angle, 60), 7.5)
        return first_of(*steps, otherwise=10) * self.joint.d

    def layout_inclined(self, angle: Operand, when: Operand = True) -> Iterator[Case]:
        joint, d = self.joint, self.joint.d
        for symbol, value, limit in (
            (g.EDGE, joint.edge_distance, maximum(2 * d, 30)),
            (g.END, given(joint.end_distance, "end_distance"), 100),
            (g.SPACING, joint.spacing, self.least_spacing(angle)),
            (g.ROW_SPACING, joint.row_spacing, 2 * d),
        ):
            if value is not None:
                yield at_least(LAYOUT, symbol, value, limit, "8.42", when)

    def _stress_factor(self, pulled: Operand) -> Expr:
        stress, slope = self.joint.timber_stress, self._b_sigma
        if stress is None:
            note = assumption(_("the timber at the rods is taken as free of tension"))
            return s.K_STRESS.define(lift(1), "8.41", note)
        slope = s.B_STRESS.define(0.001, "8.41") if slope is None else slope
        return s.K_STRESS.define(where(pulled, 1 - slope * stress, 1), "8.41")


def when_inclined(angle: Operand, capacity: Expr) -> Expr:
    reason = _("the rule is for rods at 20° or more to the grain")
    inclined = reaches(g.ANGLE.define(angle, "8.34"), 20)
    return require(inclined, capacity, Status.OUT_OF_RANGE, reason)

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
    require,
    sin,
    where,
)
from normdiff.pack import Case, Status, assumption
from normdiff.pack.values import Group
from normdiff_codes.loads.combinations import Combination
from normdiff_codes.snip_timber import _, values
from normdiff_codes.snip_timber.glued import formulas as f
from normdiff_codes.snip_timber.glued import symbols as s
from normdiff_codes.snip_timber.glued.limits import at_least, exceeds, given, reaches
from normdiff_codes.snip_timber.glued.timber import conditions, duration_factor, local_shear
from normdiff_codes.snip_timber.timber import Duration, Stress, Timber
from normdiff_codes.subjects.detailing import LAYOUT
from normdiff_codes.subjects.timber_kinds.glued_rod import checks
from normdiff_codes.subjects.timber_kinds.glued_rod import glued as g

INCLINED = values("glued.inclined")
LAYOUT_ALONG = values("glued.layout_along")
LAYOUT_INCLINED = values("glued.layout_inclined")
STEEL = values("glued.steel")
STRONGER_STEEL = values("glued.stronger_steel")

_ROUNDING = 0.5  # mm
_OVERSTATED = assumption(_("rod_strength is above that of its class, which is used instead"))


class Rod:
    """What all three codes share."""

    def __init__(self, joint: g.Anchored, timber: Timber) -> None:
        self.joint = joint
        self.timber = timber

    @cached_property
    def conditions(self) -> Expr:
        return conditions(self.timber, Stress.SHEAR)

    def along(self, duration: Duration, hole: Operand) -> Quantity:
        d, length, clause = self.joint.d, self.joint.embedment, f.ALONG.clause
        value = f.rod_along_grain.expression(
            local_shear(self.timber),
            hole,
            length,
            f.uneven_shear_along(length, d),
            duration_factor(self.timber, duration),
            self.conditions,
        )
        reason = _("clause {clause} needs a glued length from 10d to 30d", clause=clause)
        allowed = every([length >= f.ALONG.shortest_d * d, length <= f.ALONG.longest_d * d])
        return s.BOND.define(require(allowed, value, Status.NOT_PERMITTED, reason), clause)

    def tensile_capacity(self, classes: Group, clause: str) -> Quantity:
        """``classes`` has the strength of each class of bar that needs no rod_strength."""
        joint = self.joint
        area, strength = PI * joint.d**2 / 4, joint.rod_strength  # mechanics
        if strength is None:
            strength = g.ROD_STRENGTH.define(classes[joint.rod], clause)
        elif joint.rod in STRONGER_STEEL:
            most = g.ROD_STRENGTH.sub("max").define(STRONGER_STEEL[joint.rod])
            strength = where(strength > most, most.noting(_OVERSTATED), strength)
        net = g.ROD_AREA.define(area if joint.rod_area is None else minimum(joint.rod_area, area))
        return s.ROD_CAPACITY.define(f.rod_in_tension.expression(net, strength), clause)

    def layout_along(self, when: Operand = True) -> Iterator[Case]:
        joint, d, least = self.joint, self.joint.d, LAYOUT_ALONG
        yield at_least(LAYOUT, g.EDGE, joint.edge_distance, least.edge_d * d, least.clause, when)
        for symbol, value in ((g.SPACING, joint.spacing), (g.ROW_SPACING, joint.row_spacing)):
            if value is not None:
                yield at_least(LAYOUT, symbol, value, least.spacing_d * d, least.clause, when)


def axial_cases(
    force: Quantity, bond: Expr, steel: Expr, combination: Combination, *when: Operand
) -> Iterator[Case]:
    for check, capacity in ((checks.PULL_OUT, bond), (checks.ROD, steel)):
        yield Case(check, force, capacity, combination.name, every([combination.when, *when]))


class InclinedRod(Rod):
    """What SP 64.13330.2017 and the Kyrgyz code add."""

    def __init__(self, joint: g.Anchored, timber: Timber, b_sigma: Operand | None) -> None:
        super().__init__(joint, timber)
        self._b_sigma = b_sigma

    @cached_property
    def steel(self) -> Quantity:
        return self.tensile_capacity(STEEL, STEEL.clause)

    def diameter_factor(self) -> Expr:
        return f.rod_diameter_factor(self.joint.d)

    def is_flat(self, angle: Operand) -> Expr:
        return ~reaches(angle, LAYOUT_INCLINED.flat_up_to)

    def inclined(self, duration: Duration, pulled: Operand, *, welded: bool) -> Quantity:
        joint, d = self.joint, self.joint.d
        burnt = f.BOND.lost_to_welding_d * d if welded else 0
        length = f.effective_glued_length(joint.embedment, burnt, d)
        return f.inclined_rod(
            s.R_BOND.define(f.BOND.strength, f.BOND.clause),
            joint.bore,
            length,
            f.uneven_shear_inclined(length, d),
            self._stress_factor(pulled),
            self.diameter_factor(),
            duration_factor(self.timber, duration),
            self.conditions,
        )

    def within(self, depth: Operand, angle: Operand, capacity: Expr) -> Expr:
        fits = self.joint.embedment * sin(angle) <= depth + _ROUNDING
        return require(fits, capacity, Status.OUT_OF_RANGE, g.MISFIT)

    def least_spacing(self, angle: Operand) -> Expr:
        least = LAYOUT_INCLINED
        flat = self.is_flat(angle), least.spacing_flat_d
        steep = exceeds(angle, least.steep_above), least.spacing_steep_d
        return first_of(flat, steep, otherwise=least.spacing_d) * self.joint.d

    def layout_inclined(self, angle: Operand, when: Operand = True) -> Iterator[Case]:
        joint, d, least = self.joint, self.joint.d, LAYOUT_INCLINED
        for symbol, value, limit in (
            (g.EDGE, joint.edge_distance, maximum(least.edge_d * d, least.edge)),
            (g.END, given(joint.end_distance, "end_distance"), least.end),
            (g.SPACING, joint.spacing, self.least_spacing(angle)),
            (g.ROW_SPACING, joint.row_spacing, least.row_spacing_d * d),
        ):
            if value is not None:
                yield at_least(LAYOUT, symbol, value, limit, least.clause, when)

    def _stress_factor(self, pulled: Operand) -> Expr:
        stress, slope = self.joint.timber_stress, self._b_sigma
        if stress is None:
            note = assumption(_("the timber at the rods is taken as free of tension"))
            return s.K_STRESS.define(lift(1), f.BOND.clause, note)
        slope = s.B_STRESS.define(f.BOND.b_sigma, f.BOND.clause) if slope is None else slope
        return s.K_STRESS.define(
            where(pulled, f.rod_stress_factor.expression(slope, stress), 1), f.BOND.clause
        )


def is_inclined(angle: Operand) -> Expr:
    return reaches(g.ANGLE.define(angle, INCLINED.clause), INCLINED.from_angle)


def when_inclined(angle: Operand, capacity: Expr) -> Expr:
    reason = _("the rule is for rods at 20° or more to the grain")
    return require(is_inclined(angle), capacity, Status.OUT_OF_RANGE, reason)

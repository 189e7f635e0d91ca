"""The checks of a dowel-type joint."""

import math
from collections.abc import Iterator
from functools import cached_property, partial

from normdiff.formula import PI, Expr, Operand, Quantity, lift, minimum, refuse, require
from normdiff.pack import Case, Reference, Status, assumed, assumption
from normdiff_codes.loads.combinations import Combination, acting_together
from normdiff_codes.snip_timber import _, values
from normdiff_codes.snip_timber.details.laminations import lamination_cases
from normdiff_codes.snip_timber.dowels import formulas as f
from normdiff_codes.snip_timber.dowels import symbols as s
from normdiff_codes.snip_timber.dowels.fastening import Fastening
from normdiff_codes.snip_timber.dowels.layout import NAIL_BANS, Layout
from normdiff_codes.snip_timber.dowels.screws import head_cases, hold_cases
from normdiff_codes.snip_timber.dowels.sections import section_cases
from normdiff_codes.snip_timber.duration import duration_of
from normdiff_codes.snip_timber.stresses import tension_stress
from normdiff_codes.snip_timber.tie import tie_case
from normdiff_codes.snip_timber.timber import Duration
from normdiff_codes.subjects.refusals import lacking, no_rule
from normdiff_codes.subjects.timber_kinds.joint import checks
from normdiff_codes.subjects.timber_kinds.joint import symbols as j
from normdiff_codes.subjects.timber_kinds.joint.common import (
    JointLoading,
    loaded,
    slip_needs_service_loads,
)
from normdiff_codes.subjects.timber_kinds.joint.geometry import JoinedTimber
from normdiff_codes.subjects.timber_kinds.joint.pattern import FastenerPattern, pattern_of
from normdiff_codes.subjects.timber_kinds.joint.ties import possible_ties, ties

STRENGTH = Reference(ru_kg="8.1", uz="5.1")
MIXED = values("dowels.mixed_diameters")

# A value typed exactly on a limit must not cross it by float noise.
_SHARE_NOISE, _ANGLE_NOISE = 1e-12, 1e-9  # mechanics

_APART = assumed(_("the code checks shear and withdrawal apart, with no interaction"))
_STATIC = _("the load is not dynamic")
_FULL_LOADS = assumed(_("slip is found under the full characteristic loads"))


def joint_cases(fastening: Fastening) -> Iterator[Case | Quantity]:
    rules = _Rules(fastening)
    joint = fastening.joint
    for combination in rules.loading.combinations(fastening.timber.loads, joint.load_basis):
        yield from rules.shear(combination)
        yield from rules.withdrawal(combination)
        yield from rules.tension(combination)
    if joint.carries("force"):
        yield from rules.slip()
        yield from fastening.failures
        yield from hold_cases(fastening)
    yield from Layout(fastening).cases()
    yield from possible_ties(fastening.geometry, tension_stress.clause)
    yield from lamination_cases(fastening.timber, joint)
    yield from section_cases(fastening)


def splitting_case(
    fastening: Fastening,
    pattern: FastenerPattern,
    demand: Quantity,
    width: Expr,
    duration: Duration,
    combination: Combination,
    reverses: Operand,
) -> Case:
    h, h_e = fastening.joint.h, fastening.joint.h_e
    if h is None or h_e is None:
        return loaded(
            checks.SPLITTING, demand, lacking(Status.NOT_CHECKED, "h", "h_e"), combination
        )
    h_e = pattern.resisting(h, h_e, reverses)
    if fastening.joint.end_grain and fastening.joint.edge_distance is not None:
        # Figure 10 б: end grain may also split at h_e,1, the dowel nearest the loaded edge.
        h_e = minimum(h_e, fastening.joint.edge_distance)
    capacity = fastening.splitting_capacity(width, h, h_e, duration)
    applies = fastening.may_split(h_e / h + _SHARE_NOISE)
    return loaded(checks.SPLITTING, demand, capacity, combination, applies)


class _Rules:
    def __init__(self, fastening: Fastening) -> None:
        self._fastening = fastening
        self._joint = joint = fastening.joint
        self._geometry = fastening.geometry
        self.loading = JointLoading(joint.loads)
        self._ties = [
            (fastening.timber.of(tie.piece), tie) for tie in ties(self._geometry, self._geometry.d)
        ]

    def tension(self, combination: Combination) -> Iterator[Case]:
        pull = partial(self.loading.size, field="force")
        if pull(combination) is not None:
            yield from (tie_case(timber, tie, combination, pull) for timber, tie in self._ties)

    def shear(self, combination: Combination) -> Iterator[Case]:
        force = self.loading.size(combination, "force")
        if force is None:
            return
        duration = self._duration(combination, "force")
        demand = j.DESIGN_FORCE.define(force, STRENGTH.clause)
        yield loaded(checks.FASTENER, demand, self._capacity(duration), combination)
        parts, pattern = self._geometry.parts, pattern_of(self._geometry)
        if self._joint.b is not None:  # of the member whose end grain the fasteners enter
            parts = [*parts[:-1], JoinedTimber(lift(self._joint.b), PI / 2)]
        reverses = self.loading.reverses(combination)
        for part in parts:
            if part.angle is not None:
                demand = self._fastening.splitting_force(force, part.angle)
                yield splitting_case(
                    self._fastening, pattern, demand, part.width, duration, combination, reverses
                )

    def withdrawal(self, combination: Combination) -> Iterator[Case]:
        force = self.loading.size(combination, "withdrawal")
        if force is None:
            return
        joint = self._joint
        clause = (f.nail_withdrawal if joint.is_nailed else f.screw_withdrawal).clause
        duration = self._duration(combination, "withdrawal")
        factor = self._fastening.withdrawal_factor(duration)
        if joint.green:
            factor = minimum(factor, 1)
        refusal = self._no_withdrawal(combination)
        one = s.T_WITHDRAWAL.define(
            self._holds(factor) if refusal is None else refusal * factor, clause
        )
        demand = j.DESIGN_FORCE.define(force, clause, *([_APART] if joint.carries("force") else []))
        capacity = j.CAPACITY.define(self._geometry.count * one, STRENGTH.clause)
        yield loaded(checks.WITHDRAWAL, demand, capacity, combination)
        yield from head_cases(self._fastening, force, duration, combination)

    def slip(self) -> Iterator[Case]:
        joint, clause = self._joint, f.dowel_slip_modulus.clause
        if joint.slip_limit is None:
            return
        if joint.load_basis == "design":
            yield slip_needs_service_loads(clause)
            return
        kinds = (kind for kind in self.loading.loads if kind != "seismic")
        for permanent, variable in acting_together(kinds):
            combination = Combination(dict.fromkeys([*permanent, *variable]))
            if (force := self.loading.size(combination, "force")) is not None:
                modulus = self._fastening.slip_modulus(self._duration(combination, "force"))
                stiffness = self._geometry.count * self._fastening.planes * modulus
                demand = j.SLIP.define(force / stiffness, clause, _FULL_LOADS)
                yield loaded(checks.SLIP, demand, joint.slip_limit, combination)

    def _duration(self, combination: Combination, field: str) -> Duration:
        return duration_of(
            self._fastening.timber, combination, lambda each: self.loading.factored(each, field)
        )

    def _capacity(self, duration: Duration) -> Quantity:
        joint, geometry = self._joint, self._geometry
        planes = j.PLANES.define(self._fastening.planes)
        one = self._fastening.per_plane(duration)
        if self._thinner is None or joint.extra_count is None:
            return f.dowel_joint_capacity(geometry.rows * geometry.per_row, planes, one)
        other = self._thinner.per_plane(duration)
        m = (
            s.M_MIXED.define(MIXED.in_tension_splice, MIXED.clause)
            if joint.tension_splice
            else None
        )
        return f.mixed_dowels_capacity(m, planes, geometry.count, one, joint.extra_count, other)

    @cached_property
    def _thinner(self) -> Fastening | None:
        diameter = self._joint.extra_d
        return None if diameter is None else self._fastening.but(d=diameter)

    def _no_withdrawal(self, combination: Combination) -> Expr | None:
        """A refusal, if these fasteners may not be pulled or the code has no rule for it."""
        joint = self._joint
        if (gap := self._fastening.gap()) is not None:
            return gap
        if not joint.is_nailed:
            if joint.fastener != "screw":
                return no_rule(f"withdrawal, fastener = {joint.fastener}")
            return no_rule("withdrawal, end_grain") if joint.end_grain else None
        if joint.pilot_hole != "none" or joint.end_grain or "seismic" in combination.factors:
            reason = _("nails may not resist withdrawal in pilot holes, end grain or earthquakes")
            return s.R_WITHDRAWAL.define(refuse(Status.NOT_PERMITTED, reason), NAIL_BANS.clause)
        return None

    def _holds(self, m: Expr) -> Expr:
        """One fastener, with the working factors ``m``."""
        joint, geometry, fastening = self._joint, self._geometry, self._fastening
        strength = fastening.withdrawal_strength()
        if joint.is_nailed:
            value = f.nail_withdrawal.expression(strength, geometry.d, fastening.clamped, m)
            return value.noting(assumption(_STATIC, NAIL_BANS.clause))
        if joint.axis_angle is not None:
            flattest = f.SCREW_WITHDRAWAL.flattest
            reason = _(
                "the rule is for screws at {angle}° or more to the grain",
                angle=round(math.degrees(flattest)),
            )
            steep = joint.axis_angle >= flattest - _ANGLE_NOISE
            strength = require(steep, strength, Status.OUT_OF_RANGE, reason)
        return f.screw_withdrawal.expression(strength, geometry.d, geometry.thread, m)

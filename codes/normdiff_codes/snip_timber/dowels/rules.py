"""The checks of a dowel-type joint."""

import math
from collections.abc import Iterator
from functools import cached_property, partial

from normdiff.formula import PI, Expr, Quantity, lift, minimum, product, refuse, require
from normdiff.pack import Case, Status, assumed, assumption
from normdiff_codes.loads.combinations import Combination, acting_together
from normdiff_codes.snip_timber import _
from normdiff_codes.snip_timber.details.laminations import lamination_cases
from normdiff_codes.snip_timber.dowels import symbols as s
from normdiff_codes.snip_timber.dowels.fastening import Fastening
from normdiff_codes.snip_timber.dowels.layout import Layout, Limits
from normdiff_codes.snip_timber.dowels.sections import section_cases
from normdiff_codes.snip_timber.duration import duration_of
from normdiff_codes.snip_timber.tie import tie_case
from normdiff_codes.snip_timber.timber import Duration
from normdiff_codes.subjects.refusals import lacking, no_rule
from normdiff_codes.subjects.timber_kinds.joint import checks
from normdiff_codes.subjects.timber_kinds.joint import symbols as j
from normdiff_codes.subjects.timber_kinds.joint.common import (
    Loading,
    loaded,
    slip_needs_service_loads,
)
from normdiff_codes.subjects.timber_kinds.joint.geometry import Part
from normdiff_codes.subjects.timber_kinds.joint.pattern import Pattern, pattern_of
from normdiff_codes.subjects.timber_kinds.joint.ties import possible_ties, ties

_APART = assumed(_("the code checks shear and withdrawal apart, with no interaction"))
_STATIC = _("the load is not dynamic")
_FULL_LOADS = assumed(_("slip is found under the full characteristic loads"))


def joint_cases(
    fastening: Fastening, limits: Limits, flattest_screw: float = 90
) -> Iterator[Case | Quantity]:
    """``flattest_screw`` is the least angle of a screw to the grain, in degrees."""
    rules = _Rules(fastening, flattest_screw)
    joint = fastening.joint
    for combination in rules.loading.combinations(fastening.loads, joint.load_basis):
        yield from rules.shear(combination)
        yield from rules.withdrawal(combination)
        yield from rules.tension(combination)
    if joint.carries("force"):
        yield from rules.slip()
        yield from fastening.failures
    yield from Layout(fastening, limits).cases()
    yield from possible_ties(fastening.geometry, fastening.cite.tension)
    yield from lamination_cases(fastening, joint)
    yield from section_cases(fastening)


def splitting_case(
    fastening: Fastening,
    pattern: Pattern,
    demand: Quantity,
    width: Expr,
    duration: Duration,
    combination: Combination,
) -> Case:
    """8.15 (67), which is waived from h_e = 0.7h."""
    h, h_e = fastening.joint.h, fastening.joint.h_e
    if h is None or h_e is None:
        return loaded(
            checks.SPLITTING, demand, lacking(Status.NOT_CHECKED, "h", "h_e"), combination
        )
    h_e = pattern.farthest(h_e)
    if fastening.joint.end_grain and fastening.joint.edge_distance is not None:
        # Figure 10 б: end grain may also split at h_e,1, the dowel nearest the loaded edge.
        h_e = minimum(h_e, fastening.joint.edge_distance)
    value = fastening.splitting_capacity(width, h, h_e, duration)
    capacity = j.CAPACITY.define(value, fastening.joint_cite.splitting)
    return loaded(checks.SPLITTING, demand, capacity, combination, h_e / h < 0.7 - 1e-12)


class _Rules:
    def __init__(self, fastening: Fastening, flattest_screw: float) -> None:
        self._fastening = fastening
        self._flattest_screw = flattest_screw
        self._joint = joint = fastening.joint
        self._geometry = fastening.geometry
        self._cite = fastening.joint_cite
        self.loading = Loading(joint.loads)
        self._ties = [
            (fastening.plain(tie.piece, fastening.options), tie)
            for tie in ties(self._geometry, self._geometry.d)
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
        demand = j.DESIGN_FORCE.define(force, self._cite.strength)
        yield loaded(checks.FASTENER, demand, self._capacity(duration), combination)
        parts, pattern = self._geometry.parts, pattern_of(self._geometry)
        if self._joint.b is not None:  # of the member whose end grain the fasteners enter
            parts = [*parts[:-1], Part(lift(self._joint.b), PI / 2)]
        for part in parts:
            if part.angle is not None:
                demand = self._fastening.splitting_force(force, part.angle)
                yield splitting_case(
                    self._fastening, pattern, demand, part.width, duration, combination
                )

    def withdrawal(self, combination: Combination) -> Iterator[Case]:
        force = self.loading.size(combination, "withdrawal")
        if force is None:
            return
        joint, cite = self._joint, self._cite
        clause = cite.nail_withdrawal if joint.is_nailed else cite.screw_withdrawal
        factor = self._fastening.withdrawal_factor(self._duration(combination, "withdrawal"))
        if joint.green:
            factor = minimum(factor, 1)
        holds = self._holds(combination)
        one = s.T_WITHDRAWAL.define(holds * factor, clause)
        demand = j.DESIGN_FORCE.define(force, clause, *([_APART] if joint.carries("force") else []))
        capacity = j.CAPACITY.define(self._geometry.count * one, cite.strength)
        yield loaded(checks.WITHDRAWAL, demand, capacity, combination)

    def slip(self) -> Iterator[Case]:
        joint, clause = self._joint, self._cite.slip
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
            self._fastening, combination, lambda each: self.loading.factored(each, field)
        )

    def _capacity(self, duration: Duration) -> Quantity:
        joint, geometry = self._joint, self._geometry
        planes = j.PLANES.define(self._fastening.planes)
        one = self._fastening.per_plane(duration)
        if self._thinner is None or joint.extra_count is None:
            return j.CAPACITY.define(
                geometry.rows * geometry.per_row * planes * one, self._cite.capacity
            )
        both = geometry.count * one + joint.extra_count * self._thinner.per_plane(duration)
        mixed = s.M_MIXED.define(0.9, self._cite.mixed) if joint.tension_splice else None
        return j.CAPACITY.define(product([mixed, planes, both]), self._cite.mixed)

    @cached_property
    def _thinner(self) -> Fastening | None:
        fastening, diameter = self._fastening, self._joint.extra_d
        if diameter is None:
            return None
        return type(fastening)(self._joint.model_copy(update={"d": diameter}), fastening.options)

    def _holds(self, combination: Combination) -> Expr:
        """One fastener, before the working factors."""
        joint, geometry, fastening = self._joint, self._geometry, self._fastening
        if (gap := fastening.gap()) is not None:
            return gap
        if joint.is_nailed:
            bans = self._cite.nail_bans
            if joint.pilot_hole != "none" or joint.end_grain or "seismic" in combination.factors:
                reason = _(
                    "nails may not resist withdrawal in pilot holes, end grain or earthquakes"
                )
                return s.R_WITHDRAWAL.define(refuse(Status.NOT_PERMITTED, reason), bans)
            strength = fastening.withdrawal_strength("green" if joint.green else "nail")
            value = strength * PI * minimum(geometry.d, 5) * fastening.clamped
            return value.noting(assumption(_STATIC, bans))
        if joint.fastener != "screw":
            return no_rule(f"withdrawal, fastener = {joint.fastener}")
        if joint.end_grain:
            return no_rule("withdrawal, end_grain")
        value = fastening.withdrawal_strength("screw") * PI * geometry.d * geometry.thread
        if joint.axis_angle is None:
            return value
        steep = joint.axis_angle >= math.radians(self._flattest_screw) - 1e-9
        reason = _(
            "the rule is for screws at {angle}° or more to the grain", angle=self._flattest_screw
        )
        return require(steep, value, Status.OUT_OF_RANGE, reason)

"""Buckling of a straight member of constant section."""

from functools import cached_property

from normdiff.formula import (
    Expr,
    Operand,
    Quantity,
    given_or,
    maximum,
    minimum,
    require,
    where,
)
from normdiff.pack import Status, assumption
from normdiff_codes.snip_timber import _
from normdiff_codes.snip_timber import symbols as s
from normdiff_codes.snip_timber.buckling import (
    buckling_factor,
    euler_factor,
    slenderness_ratio,
    xi_factor,
)
from normdiff_codes.snip_timber.timber import Timber
from normdiff_codes.subjects.timber.common import SLENDERNESS, pinned_by_its_role
from normdiff_codes.subjects.timber.geometry import Geometry
from normdiff_codes.subjects.timber.member import IN_A_TRUSS, WEBS
from normdiff_codes.subjects.timber.section import Axis

_NODE_TO_NODE = _("out of plane, a web member takes no credit for restraints between its nodes")


class Column:
    def __init__(self, timber: Timber, geometry: Geometry) -> None:
        self._timber = timber
        self.geometry = geometry
        self._cite = timber.cite
        self._curve = timber.column_curve

    @cached_property
    def lengths(self) -> dict[Axis, Quantity]:
        """About each axis about which the member can buckle."""
        member = self._timber.member
        truss, mu = self._timber.truss, self._timber.tables["mu"].cell(s.MU, member.supports, "mu")
        if member.role in IN_A_TRUSS and member.supports != "cantilever":
            mu = s.MU.define(1, truss.lengths, *pinned_by_its_role(member))
        factor = given_or(self._timber.options.mu, mu)
        lengths = self.geometry.effective_lengths(factor)
        if truss.webs_are_unbraced and member.role in WEBS and member.lateral_restraint is not None:
            free = maximum(self.geometry.length, given_or(self.geometry.restraint, 0))
            lengths["z"] = factor * free.noting(assumption(_NODE_TO_NODE, truss.lengths))
        return {
            axis: s.EFFECTIVE_LENGTH.sub(axis).define(length, self._cite.effective_length)
            for axis, length in lengths.items()
        }

    @cached_property
    def slenderness(self) -> dict[Axis, Quantity]:
        about = self.geometry.middle.about
        return {
            axis: slenderness_ratio.named(axis)(length, about[axis].radius)
            for axis, length in self.lengths.items()
        }

    @cached_property
    def greatest_slenderness(self) -> Quantity:
        return SLENDERNESS.define(maximum(*self.slenderness.values()), slenderness_ratio.clause)

    @cached_property
    def buckling_factor(self) -> Quantity:
        # The branches do not quite meet at 70, so the greater slenderness is not always the worse.
        factors = (
            buckling_factor.named(axis)(slenderness, *self._curve)
            for axis, slenderness in self.slenderness.items()
        )
        return s.PHI.define(minimum(*factors), buckling_factor.clause)

    def euler_factor(self, slenderness: Operand) -> Quantity:
        return euler_factor(slenderness, self._curve.A)

    @cached_property
    def area(self) -> Expr:
        """Inner holes of up to a quarter of the section do not count."""
        member, section = self._timber.member, self.geometry.middle
        if member.net_area_ratio is None:
            return section.area
        area = net = self.geometry.net_area(section)
        if member.weakening == "inner":
            area = where(member.net_area_ratio >= 0.75, section.area, 4 * net / 3)
        return s.BUCKLING_AREA.define(area, self._cite.compression)

    def xi(self, axis: Axis, force: Expr, strength: Expr) -> Expr:
        """At zero the member has buckled, and the moment has no value."""
        round_ = self.geometry.is_round
        phi = self.euler_factor(self.greatest_slenderness if round_ else self.slenderness[axis])
        xi = xi_factor.named(axis)(force, phi, strength, self.geometry.middle.area)
        reason = _("the axial force alone makes the member unstable: ξ ≤ 0")
        return require(xi > 0, xi, Status.FAIL, reason)

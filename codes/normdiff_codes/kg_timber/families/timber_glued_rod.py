"""Glued-in rods, 8.34-8.51 and 9.27."""

from collections.abc import Iterator

from normdiff.formula import Expr, Operand, Quantity, refuse, require
from normdiff.pack import Case, Family, Status, formula
from normdiff_codes.kg_timber import _
from normdiff_codes.kg_timber.gluing import KgGluing, KgInclinedOptions, KgRod
from normdiff_codes.snip_timber.glued.gluing import forbidden
from normdiff_codes.snip_timber.glued.joints import RodJoint
from normdiff_codes.snip_timber.glued.options import RodOptions
from normdiff_codes.snip_timber.glued.symbols import BENDING_CAPACITY, BOND
from normdiff_codes.subjects.timber_kinds.glued_rod import GluedRods
from normdiff_codes.subjects.timber_kinds.glued_rod.piece import around


@formula(BENDING_CAPACITY, "k d m_дл Πm_i", kg="8.47")
def rod_in_bending(strength: Operand, d: Operand, m_duration: Expr, m: Expr) -> Expr:
    return strength * d**2 * m_duration * m


class KgRodJoint(RodJoint):
    def bending_capacity(self, strength: float, m_duration: Expr) -> Expr:
        return rod_in_bending.expression(strength, self.joint.d, m_duration, self.rod.conditions)

    def bends(self, pushed: Expr) -> Operand:
        return not self.joint.opposed_rods and pushed

    def permitted_along(self, capacity: Expr) -> Expr:
        reason = _("clause 8.38 allows rods along the grain only with cross_rods")
        return capacity if self.joint.cross_rods else refuse(Status.NOT_PERMITTED, reason)

    def permitted_in_shear(self, capacity: Expr, pushed: Expr) -> Expr:
        if self.joint.opposed_rods or not self.joint.tension_splice:
            return capacity
        if self.joint.gap or not self.joint.welded:
            return BOND.define(forbidden("gap" if self.joint.gap else "welded", "8.43"), "8.43")
        reason = _("clause 8.43 does not allow pushed rods in a one-way tension splice")
        return BOND.define(require(~pushed, capacity, Status.NOT_PERMITTED, reason), "8.43")


def rules(joint: GluedRods, options: RodOptions) -> Iterator[Case | Quantity]:
    assert isinstance(options, KgInclinedOptions)
    rod = KgRod(joint, around(joint, joint.h), options)
    return KgRodJoint(joint, options, rod, KgGluing(joint, rod.timber)).cases()


FAMILY = Family(GluedRods, KgInclinedOptions.plus(RodOptions), rules)

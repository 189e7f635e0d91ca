"""Glued-in rods, 8.34-8.51 and 9.27."""

from collections.abc import Iterator

from normdiff.formula import Expr, Operand, Quantity, sqrt
from normdiff.pack import Case, Family, assumption, formula
from normdiff_codes.ru_timber import _
from normdiff_codes.ru_timber.gluing import RuGluing
from normdiff_codes.ru_timber.pack import RuOptions, RuTimber
from normdiff_codes.snip_timber.glued.joints import RodJoint
from normdiff_codes.snip_timber.glued.options import RodOptions
from normdiff_codes.snip_timber.glued.rod import InclinedRod
from normdiff_codes.snip_timber.glued.symbols import BENDING_CAPACITY
from normdiff_codes.subjects.timber_kinds.glued_rod import GluedRods
from normdiff_codes.subjects.timber_kinds.glued_rod.piece import around


@formula(BENDING_CAPACITY, "k d m_дл Πm_i", ru="8.47")
def rod_in_bending(strength: Operand, d: Operand, m_duration: Expr, m: Expr) -> Expr:
    return strength * d**2 * sqrt(m_duration) * m


class RuRodJoint(RodJoint):
    stiffness_notes = (assumption(_("k_ж is for spans from 6 m; Table 15 has 0.85 up to 4 m")),)

    def bending_capacity(self, strength: float, m_duration: Expr) -> Expr:
        return rod_in_bending.expression(strength, self.joint.d, m_duration, self.rod.conditions)

    def bends(self, pushed: Expr) -> Operand:
        return self.joint.gap or (not self.joint.opposed_rods and pushed)


def rules(joint: GluedRods, options: RodOptions) -> Iterator[Case | Quantity]:
    timber = RuTimber(around(joint, joint.h), options)
    rod = InclinedRod(joint, timber, options.b_sigma)
    return RuRodJoint(joint, options, rod, RuGluing(joint, timber)).cases()


FAMILY = Family(GluedRods, RuOptions.plus(RodOptions), rules)

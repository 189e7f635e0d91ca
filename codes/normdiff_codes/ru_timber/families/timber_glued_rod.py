"""Glued-in rods, 8.34-8.51 and 9.27."""

from collections.abc import Iterator
from typing import ClassVar

from normdiff.formula import Expr, Operand, Quantity, sqrt
from normdiff.pack import Case, Family, assumption
from normdiff_codes.ru_timber import _
from normdiff_codes.ru_timber.gluing import RuGluedTimber, RuGluing
from normdiff_codes.ru_timber.pack import RuOptions
from normdiff_codes.snip_timber.glued.joints import RodJoint
from normdiff_codes.snip_timber.glued.options import RodOptions
from normdiff_codes.snip_timber.glued.rod import InclinedRod
from normdiff_codes.snip_timber.glued.timber import around
from normdiff_codes.subjects.timber_kinds.glued_rod import GluedRods


class RuRodOptions(RuOptions, RodOptions):
    pass


class RuRodJoint(RodJoint):
    bending_strengths: ClassVar = {True: (65, 85), False: (50, 60)}
    stiffness_notes = (assumption(_("k_ж is for spans from 6 m; Table 15 has 0.85 up to 4 m")),)

    def bending_duration(self, factor: Expr) -> Expr:
        return sqrt(factor)

    def bends(self, pushed: Expr) -> Operand:
        return self.joint.gap or (not self.joint.opposed_rods and pushed)


def rules(joint: GluedRods, options: RuRodOptions) -> Iterator[Case | Quantity]:
    timber = RuGluedTimber(around(joint, joint.h), options)
    rod = InclinedRod(joint, timber, options.b_sigma)
    return RuRodJoint(joint, options, rod, RuGluing(joint, timber)).cases()


FAMILY = Family(GluedRods, RuRodOptions, rules)

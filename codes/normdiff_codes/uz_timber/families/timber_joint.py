"""Dowel-type joints. The tables already allow for ordinary load duration."""

from functools import cached_property

from normdiff.formula import Expr, Operand, Quantity, refuse, require, sin
from normdiff.pack import Family, Status
from normdiff_codes.snip_timber.dowels.fastening import Fastening, JointTables
from normdiff_codes.snip_timber.dowels.rules import joint_cases
from normdiff_codes.snip_timber.dowels.symbols import CLAMPED
from normdiff_codes.snip_timber.timber import Duration
from normdiff_codes.subjects.refusals import no_rule
from normdiff_codes.subjects.timber_kinds.joint import TimberJoint
from normdiff_codes.subjects.timber_kinds.joint.symbols import CAPACITY, SPLITTING_FORCE
from normdiff_codes.uz_timber import _, values
from normdiff_codes.uz_timber.pack import UzOptions, UzTimber

SPLITTING = values("dowels.splitting")
SCREW = values("dowels.screw_in_shear")


class UzFastening(Fastening):
    names = JointTables(slip="15", capacity="16", angle="18", thin="17")

    def gap(self) -> Expr | None:
        if self.joint.material == "lvl":
            return no_rule("material = lvl")
        return no_rule("end_grain = true") if self.joint.end_grain else super().gap()

    def splitting_force(self, force: Expr, angle: Operand) -> Quantity:
        """With no rule it only tells when the row applies, so ``shear_share`` plays no part."""
        return SPLITTING_FORCE.define(force * sin(angle), SPLITTING.clause)

    def splitting_capacity(self, b: Expr, h: Operand, h_e: Operand, load: Duration) -> Quantity:
        refusal = refuse(Status.NOT_COVERED, _("the code has no rule for splitting"))
        return CAPACITY.define(refusal, SPLITTING.clause)

    def may_split(self, share: Operand) -> Operand:
        return share < SPLITTING.waived_from

    @cached_property
    def clamped(self) -> Expr:
        joint, geometry = self.joint, self.geometry
        if joint.fastener != "screw":
            return super().clamped
        if joint.outer != "steel":
            reason = _("clause 5.22 allows screws in shear only under a plate")
            return refuse(Status.NOT_PERMITTED, reason)
        reason = _("the smooth shank of a screw must enter the timber by 2d: see thread_length")
        held = require(
            geometry.shank >= SCREW.shank_d * geometry.d,
            geometry.penetration,
            Status.NOT_COVERED,
            reason,
        )
        return CLAMPED.define(held, SCREW.clause)

    @property
    def species_in_shear(self) -> Expr | None:
        return self.species_of_crushing


FAMILY = Family(
    TimberJoint,
    UzOptions,
    lambda joint, options: joint_cases(UzFastening(joint, UzTimber, options)),
)

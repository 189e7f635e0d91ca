"""Dowel-type joints."""

from typing import Annotated

from normdiff.formula import Expr, maximum, minimum, product, sqrt
from normdiff.pack import Choice, Family, assumed, formula
from normdiff_codes.ru_timber import _, values
from normdiff_codes.ru_timber.pack import RuOptions, RuTimber
from normdiff_codes.snip_timber.dowels import symbols as s
from normdiff_codes.snip_timber.dowels.fastening import JointTables
from normdiff_codes.snip_timber.dowels.rules import joint_cases
from normdiff_codes.snip_timber.dowels.sp64 import Sp64Fastening
from normdiff_codes.snip_timber.timber import Duration
from normdiff_codes.subjects.timber_kinds.joint import TimberJoint

LVL_GAIN = values("dowels.lvl_at_angle")
STRONGER_STEEL = values("dowels.stronger_steel")
DESIGN_STEEL = values("dowels.design_steel")

_NO_STRONGER = assumed(_("LVL is taken as no stronger at an angle than along the grain"))
_WITH_DURATION = assumed(_("formula (71) lacks m_дл, which is added: see nail_withdrawal"))


class RuJointOptions(RuOptions):
    nail_withdrawal: Annotated[
        str,
        Choice(
            _(
                "Formula (71) takes a short-term strength with no load-duration factor. That is "
                "unsafe, so the factor is applied, as in formula (72)"
            ),
            ("corrected", "printed"),
        ),
    ] = "corrected"


@formula(s.M_STEEL, "R_u", ru="8.17: (70)")
def stronger_steel_factor(strength: Expr) -> Expr:
    return maximum(STRONGER_STEEL.coefficient * sqrt(strength), 1)


class RuFastening(Sp64Fastening):
    options: RuJointOptions
    names = JointTables(slip="17", capacity="18", angle="19", thin="20")

    def withdrawal_factor(self, duration: Duration) -> Expr:
        if not self.joint.is_nailed:
            return super().withdrawal_factor(duration)
        if self.options.nail_withdrawal == "printed":
            return product([self.timber.moisture_factor, self.timber.temperature_factor])
        return super().withdrawal_factor(duration).noting(_WITH_DURATION)

    def stronger_steel(self, fu: Expr) -> Expr:
        return stronger_steel_factor(fu / DESIGN_STEEL.safety)

    def in_veneer(self, factor: Expr, mode: str) -> Expr:
        if self.joint.material != "lvl":
            return factor
        return minimum(LVL_GAIN[mode] * factor, 1).noting(_NO_STRONGER)


FAMILY = Family(
    TimberJoint,
    RuJointOptions,
    lambda joint, options: joint_cases(RuFastening(joint, RuTimber, options)),
)

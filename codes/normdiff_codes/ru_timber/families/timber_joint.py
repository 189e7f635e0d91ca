"""Dowel-type joints."""

from typing import Annotated

from normdiff.formula import Expr, lift, maximum, minimum, product, sqrt
from normdiff.pack import Choice, Family, Note, assumed, external
from normdiff_codes.ru_timber import _
from normdiff_codes.ru_timber.pack import RuOptions, RuTimber
from normdiff_codes.snip_timber.dowels import symbols as s
from normdiff_codes.snip_timber.dowels.layout import Limits, Pitch
from normdiff_codes.snip_timber.dowels.names import JointTables
from normdiff_codes.snip_timber.dowels.rules import joint_cases
from normdiff_codes.snip_timber.dowels.sp64 import Sp64Fastening
from normdiff_codes.snip_timber.timber import Duration
from normdiff_codes.subjects.timber_kinds.joint import TimberJoint

_LIMITS = Limits(
    pulled_screws=Pitch(5, 4, 4),
    unloaded_end=10,
    glued_is_closer=True,
    fewest=2,
    pilot_holes="8.26",
    thinnest_undrilled=7,
)
_WITHDRAWAL = {"nail": 0.45, "green": 0.15, "screw": 1.5}
_DESIGN_STEEL = external(_("SP 16.13330: the design strength of steel is fu over 1.05"), seen=False)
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


class RuFastening(Sp64Fastening, RuTimber):
    options: RuJointOptions
    plain = RuTimber
    joint_tables = JointTables(slip="17", capacity="18", angle="19", thin="20")

    def withdrawal_strength(self, row: str) -> Expr:
        return s.R_WITHDRAWAL.define(_WITHDRAWAL[row], "8.31" if row == "screw" else "8.29")

    def withdrawal_factor(self, duration: Duration) -> Expr:
        if not self.joint.is_nailed:
            return super().withdrawal_factor(duration)
        if self.options.nail_withdrawal == "printed":
            return product([self.moisture_factor, self.temperature_factor])
        return super().withdrawal_factor(duration).noting(_WITH_DURATION)

    def stronger_steel(self, fu: Expr) -> Expr:
        return s.M_STEEL.define(maximum(0.052 * sqrt(fu / 1.05), 1), "8.17", _DESIGN_STEEL)

    def in_veneer(self, factor: Expr, gain: float) -> Expr:
        if self.joint.material != "lvl":
            return factor
        return minimum(gain * factor, 1).noting(_NO_STRONGER)

    def across_duration(self, duration: Duration) -> Expr:
        def factor(mode: str, *_notes: Note) -> Expr:
            return s.M_ACROSS.define(0.9, "6.1") if mode in "ВГК" else lift(1)

        return self.by_mode(duration, factor)


FAMILY = Family(
    TimberJoint,
    RuJointOptions,
    lambda joint, options: joint_cases(RuFastening(joint, options), _LIMITS, flattest_screw=20),
)

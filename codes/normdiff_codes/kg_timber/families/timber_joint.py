"""Dowel-type joints."""

from typing import Annotated

from normdiff.formula import Expr
from normdiff.pack import Choice, Family, Note, assumption
from normdiff_codes.kg_timber import _, values
from normdiff_codes.kg_timber.pack import KgOptions, KgTimber
from normdiff_codes.snip_timber.details.laminations import ClassOptions
from normdiff_codes.snip_timber.dowels.fastening import JointTables
from normdiff_codes.snip_timber.dowels.rules import joint_cases
from normdiff_codes.snip_timber.dowels.sp64 import Sp64Fastening
from normdiff_codes.snip_timber.dowels.symbols import R_WITHDRAWAL
from normdiff_codes.subjects.timber_kinds.joint import TimberJoint

CORRECTED_NAIL = values("dowels.corrected_nail_withdrawal")
CORRECTED_SCREW = values("dowels.corrected_screw_withdrawal")

_TWICE = assumption(
    _("the printed value already allows for load duration, so it counts twice: see joint_values")
)


class KgJointOptions(ClassOptions):
    joint_values: Annotated[
        str,
        Choice(
            _(
                "Item 1 of Table 8.1 and the withdrawal strengths already allow for load duration, "
                "and the code applies it again. That loses a third, on the safe side, so they are "
                "kept as printed"
            ),
            ("printed", "corrected"),
        ),
    ] = "printed"
    threaded_screws: Annotated[
        str,
        Choice(
            _("The code has no rule for a thread in the shear plane. Which diameter counts"),
            ("root", "nominal"),
        ),
    ] = "root"


class KgFastening(Sp64Fastening):
    options: KgJointOptions
    names = JointTables(slip="7.4", capacity="8.1", angle="8.2", thin="8.3")

    def withdrawal_strength(self) -> Expr:
        if self.options.joint_values == "printed":
            return super().withdrawal_strength().noting(_TWICE)
        if not self.joint.is_nailed:
            return R_WITHDRAWAL.define(CORRECTED_SCREW.strength, CORRECTED_SCREW.clause)
        strength = CORRECTED_NAIL["green" if self.joint.green else "dry"]
        return R_WITHDRAWAL.define(strength, CORRECTED_NAIL.clause)

    def coefficient(self, row: str, *notes: Note) -> Expr:
        if not row.startswith("1"):
            return super().coefficient(row)
        if self.options.joint_values == "printed":
            return super().coefficient(row, _TWICE)
        return super().coefficient(f"{row}-corrected")

    def counts_thread(self) -> bool:
        return self.options.threaded_screws == "root"


FAMILY = Family(
    TimberJoint,
    KgOptions.plus(KgJointOptions),
    lambda joint, options: joint_cases(KgFastening(joint, KgTimber, options)),
)

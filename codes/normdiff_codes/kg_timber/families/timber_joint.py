"""Dowel-type joints."""

from typing import Annotated

from normdiff.formula import Expr
from normdiff.pack import Choice, Family, Note, assumption, external
from normdiff_codes.kg_timber import _
from normdiff_codes.kg_timber.pack import KgOptions, KgTimber
from normdiff_codes.snip_timber.details.laminations import ClassOptions
from normdiff_codes.snip_timber.dowels.layout import Limits, Pitch
from normdiff_codes.snip_timber.dowels.names import JointTables
from normdiff_codes.snip_timber.dowels.rules import joint_cases
from normdiff_codes.snip_timber.dowels.sp64 import Sp64Fastening
from normdiff_codes.snip_timber.dowels.symbols import R_WITHDRAWAL
from normdiff_codes.subjects.timber_kinds.joint import TimberJoint

_LIMITS = Limits(
    pulled_screws=Pitch(5, 4, 4),
    unloaded_end=15,
    glued_is_closer=True,
    fewest=2,
    pilot_holes="8.26",
)
# As printed, and corrected.
_WITHDRAWAL = {"nail": (0.3, 0.45), "green": (0.1, 0.15), "screw": (1, 1.5)}
_TWICE = assumption(
    _("the printed value already allows for load duration, so it counts twice: see joint_values")
)
_RUSSIAN = external(_("SP 64.13330.2017, 8.29 and 8.31"), seen=True)


class KgJointOptions(KgOptions, ClassOptions):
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


class KgFastening(Sp64Fastening, KgTimber):
    options: KgJointOptions
    plain = KgTimber
    joint_tables = JointTables(slip="7.4", capacity="8.1", angle="8.2", thin="8.3")

    def withdrawal_strength(self, row: str) -> Expr:
        (printed, corrected), clause = _WITHDRAWAL[row], "8.31" if row == "screw" else "8.29"
        if self.options.joint_values == "printed":
            return R_WITHDRAWAL.define(printed, clause, _TWICE)
        return R_WITHDRAWAL.define(corrected, clause, _RUSSIAN)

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
    KgJointOptions,
    lambda joint, options: joint_cases(KgFastening(joint, options), _LIMITS),
)

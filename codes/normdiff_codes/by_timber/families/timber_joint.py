"""Dowel-type joints. What the course leaves out is borrowed from EN 1995-1-1."""

from typing import Annotated, ClassVar, NamedTuple

from normdiff.formula import Expr, Operand, lift
from normdiff.pack import Choice, Family, assumed, assumption
from normdiff_codes.by_timber import _
from normdiff_codes.by_timber.pack import ByOptions, ByTimber
from normdiff_codes.eurocode_timber.dowels.fastening import Fastening, JointClauses, JointOptions
from normdiff_codes.eurocode_timber.dowels.rules import joint_cases
from normdiff_codes.subjects.timber_kinds.joint import TimberJoint


class _Misprint(NamedTuple):
    printed: float
    is_safe: bool


_MISPRINTS = {
    "middle": _Misprint(1, is_safe=False),
    "short-nails": _Misprint(2, is_safe=False),
    "short-nails-term": _Misprint(3, is_safe=False),
    "thin-plates": _Misprint(1, is_safe=True),
    "drilled-rows": _Misprint(4, is_safe=True),
}
_KEPT = assumption(_("a formula that looks misprinted is used as printed: see joint_formulas"))
_CORRECTED = assumed(_("a misprinted formula is corrected after EN 1995-1-1: see joint_formulas"))


class ByJointOptions(JointOptions, ByOptions):
    joint_formulas: Annotated[
        str,
        Choice(
            _(
                "Table 6 lacks a factor of 0.5 and short smooth nails gain strength, which is "
                "unsafe; Tables 4 and 11 err on the safe side. safe corrects only the first two"
            ),
            ("safe", "printed", "corrected"),
        ),
    ] = "safe"


class ByFastening(Fastening, ByTimber):
    options: ByJointOptions
    plain = ByTimber
    screw_point = 1.8
    closer_nails: ClassVar = {}
    joint_cite = JointClauses(
        two_materials="L2.9 joints",
        design="L7 (15)-(16)",
        slip="EN 7.1",
        group="EN 8.1.2",
        splitting="EN 8.1.4",
        block_shear="EN Annex A",
        embedment=("L7 embedment", "L7 embedment"),
        angle="L7 embedment angle",
        yield_moment=("L7 T2", "L7 T2"),
        spacing=("L7 T4", "L7 T3"),
        single_shear="L7 T5",
        double_shear="L7 T6",
        one_plate=("L7 T8", "L7 T7"),
        two_plates=("L7 T11", "L7 T10"),
        central_plate="L7 T9",
        nails="EN 8.3.1",
        staples=None,
        dowels=None,
        screws="EN 8.7.1",
        nail_withdrawal="L7 (7)-(10)",
        lasting_pull="EN 8.3.2",
        short_nails="L7 penetration",
        bolt_tension="L7 (11)",
        screw_withdrawal="L7 (12)-(14)",
        pulled_screws="EN 8.7.2",
        combined=("EN 8.3.3", "EN 8.3.3"),
    )

    def misprint(self, name: str, correct: Operand) -> Operand:
        (printed, is_safe), reading = _MISPRINTS[name], self.options.joint_formulas
        if reading == "printed" or (is_safe and reading == "safe"):
            return lift(printed).noting(_KEPT)
        return lift(correct).noting(_CORRECTED)

    @property
    def bent_diameter(self) -> Expr:
        return self.root if self.joint.fastener == "screw" else self.d


FAMILY = Family(
    TimberJoint, ByJointOptions, lambda joint, options: joint_cases(ByFastening(joint, options))
)

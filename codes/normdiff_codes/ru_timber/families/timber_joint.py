"""Dowel-type joints."""

from collections.abc import Iterator
from typing import Annotated

from normdiff.formula import Expr, Operand, Quantity, maximum, minimum, product, sqrt
from normdiff.pack import Case, Choice, Family, Status, assumed, formula
from normdiff_codes.ru_timber import _, values
from normdiff_codes.ru_timber.pack import RuOptions, RuTimber
from normdiff_codes.snip_timber.dowels import symbols as s
from normdiff_codes.snip_timber.dowels.fastening import JointTables
from normdiff_codes.snip_timber.dowels.rules import joint_cases
from normdiff_codes.snip_timber.dowels.sp64 import Sp64Fastening
from normdiff_codes.snip_timber.timber import Duration
from normdiff_codes.subjects.refusals import refused
from normdiff_codes.subjects.timber_kinds.joint import TimberJoint
from normdiff_codes.subjects.timber_kinds.joint.common import forbidden
from normdiff_codes.subjects.timber_kinds.joint.symbols import THREAD
from normdiff_codes.subjects.timber_kinds.ties import STEEL_PARTS

LVL_GAIN = values("dowels.lvl_at_angle")
STRONGER_STEEL = values("dowels.stronger_steel")
DESIGN_STEEL = values("dowels.design_steel")

# A thread that ends exactly at the plate must not enter it by float noise.
_NOISE = 1e-9  # mechanics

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
    thread_in_plate: Annotated[
        str | None,
        Choice(
            _(
                "Clause 8.18 bars thread within a steel plate, yet has a rule for fully threaded "
                "screws. barred applies the ban to screws; permitted exempts them"
            ),
            ("barred", "permitted"),
        ),
    ] = None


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


def _thread_in_plate(joint: TimberJoint, options: RuJointOptions) -> Iterator[Case]:
    """A screw with no ``thread_length`` is threaded all along."""
    if joint.fastener != "screw" or joint.outer != "steel" or not joint.carries("force"):
        return
    within: Operand = True
    if joint.thread_length is not None and joint.fastener_length is not None:
        within = joint.fastener_length - joint.thread_length < joint.t_outer - _NOISE
    if options.thread_in_plate == "barred":
        yield forbidden(
            _("the thread of a screw may not lie within the steel plate"), "8.18", within
        )
    elif options.thread_in_plate is None:
        reason = _(
            "the thread may lie within the steel plate: give a thread_length that clears it, or "
            "the option thread_in_plate"
        )
        yield refused(STEEL_PARTS, THREAD, "8.18", Status.NOT_CHECKED, reason, within)


def _cases(joint: TimberJoint, options: RuJointOptions) -> Iterator[Case | Quantity]:
    yield from joint_cases(RuFastening(joint, RuTimber, options))
    yield from _thread_in_plate(joint, options)


FAMILY = Family(TimberJoint, RuJointOptions, _cases)

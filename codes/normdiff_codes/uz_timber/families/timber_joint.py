"""Dowel-type joints. The tables already allow for ordinary load duration."""

from functools import cached_property

from normdiff.formula import Expr, refuse, require
from normdiff.pack import Family, Status
from normdiff_codes.snip_timber.details.bolts import UZ_BOLTS
from normdiff_codes.snip_timber.dowels.fastening import Fastening
from normdiff_codes.snip_timber.dowels.layout import Limits, Pitch
from normdiff_codes.snip_timber.dowels.names import JointClauses, JointTables
from normdiff_codes.snip_timber.dowels.rules import joint_cases
from normdiff_codes.snip_timber.dowels.symbols import CLAMPED, R_WITHDRAWAL
from normdiff_codes.snip_timber.timber import Duration
from normdiff_codes.subjects.refusals import no_rule
from normdiff_codes.subjects.timber_kinds.joint import TimberJoint
from normdiff_codes.uz_timber import _
from normdiff_codes.uz_timber.pack import UzOptions, UzTimber

_LIMITS = Limits(
    pulled_screws=Pitch(10, 5, 5),
    unloaded_end=15,
    glued_is_closer=False,
    fewest=None,
    pilot_holes=None,
    hold_over_board=2,
)
_WITHDRAWAL = {"nail": 0.3, "green": 0.1, "screw": 1}


class UzFastening(Fastening, UzTimber):
    options: UzOptions
    plain = UzTimber
    bolt_rules = UZ_BOLTS
    joint_tables = JointTables(slip="15", capacity="16", angle="18", thin="17")
    joint_cite = JointClauses(
        slip="4.31",
        strength="5.1",
        capacity="5.13",
        angle="5.14",
        splitting="5.14",
        factors="5.15",
        plates="5.16",
        mixed="5.17",
        spacing="5.18",
        splices="5.19",
        penetration="5.20",
        nail_spacing="5.21",
        screw_spacing="5.22",
        nail_bans="5.24",
        nail_withdrawal="5.25",
        pulled_nails="5.26",
        screw_withdrawal="5.27",
        axial_splices="6.8",
    )

    def gap(self) -> Expr | None:
        if self.joint.material == "lvl":
            return no_rule("material = lvl")
        return no_rule("end_grain = true") if self.joint.end_grain else super().gap()

    def further_factors(self) -> list[Expr | None]:
        return []

    def withdrawal_strength(self, row: str) -> Expr:
        return R_WITHDRAWAL.define(_WITHDRAWAL[row], "5.27" if row == "screw" else "5.25")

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
            geometry.shank >= 2 * geometry.d, geometry.penetration, Status.NOT_COVERED, reason
        )
        return CLAMPED.define(held, "5.23")

    def slip_divisors(self, duration: Duration) -> list[Expr | None]:
        return []

    @property
    def species_in_shear(self) -> Expr | None:
        return self.species_of_crushing


FAMILY = Family(
    TimberJoint, UzOptions, lambda joint, options: joint_cases(UzFastening(joint, options), _LIMITS)
)

"""What SP 64.13330.2017 and the Kyrgyz code add: splitting, end grain, pilot holes, threads."""

from functools import cached_property

from normdiff.formula import PI, Expr, Operand, Quantity, given_or, product, sqrt, where
from normdiff.pack import assumed
from normdiff_codes.snip_timber import _
from normdiff_codes.snip_timber.details.bolts import SP64_BOLTS
from normdiff_codes.snip_timber.dowels import symbols as s
from normdiff_codes.snip_timber.dowels.fastening import Fastening
from normdiff_codes.snip_timber.dowels.names import JointClauses
from normdiff_codes.snip_timber.sp64 import Sp64Timber
from normdiff_codes.snip_timber.symbols import GAMMA_M, M_TREATMENT
from normdiff_codes.snip_timber.timber import Duration, Stress
from normdiff_codes.subjects.refusals import no_rule
from normdiff_codes.subjects.timber_kinds.joint.common import across_the_grain
from normdiff_codes.subjects.timber_kinds.joint.symbols import ROOT

_IN_END_GRAIN = ("dowel", "screw")
_THREADED = assumed(_("a screw with thread in the shear plane counts with its root diameter"))
_ACROSS = assumed(_("the material factor is that of tension across the grain"))


class Sp64Fastening(Fastening, Sp64Timber):
    joint_cite = JointClauses(
        slip="7.33",
        strength="8.1",
        capacity="8.13",
        angle="8.14",
        splitting="8.15",
        factors="8.16",
        plates="8.18",
        mixed="8.19",
        spacing="8.20",
        splices="8.22",
        penetration="8.24",
        nail_spacing="8.25",
        screw_spacing="8.27",
        nail_bans="8.28",
        nail_withdrawal="8.29",
        pulled_nails="8.30",
        screw_withdrawal="8.31",
        axial_splices="9.8",
        end_grain="8.23",
    )
    bolt_rules = SP64_BOLTS

    @property
    def acts_as_nail(self) -> bool:
        return self.joint.is_nailed and self.joint.pilot_hole != "full"

    def gap(self) -> Expr | None:
        joint = self.joint
        if joint.end_grain and (joint.material != "glulam" or joint.fastener not in _IN_END_GRAIN):
            return no_rule(f"end_grain, {joint.fastener}, {joint.material}")
        return super().gap()

    def further_factors(self) -> list[Expr | None]:
        return [self._treatment, self.life_factor("bending")]

    def splitting_force(self, force: Expr, angle: Operand) -> Quantity:
        return across_the_grain(self.joint, force, angle, self.joint_cite.splitting)

    def splitting_capacity(self, width: Expr, h: Operand, h_e: Operand, load: Duration) -> Expr:
        joint, clause = self.joint, self.joint_cite.splitting
        w = 1.4 if joint.fixed_in_plate and joint.outer == "steel" else 1
        value = s.N_SPLITTING.define(product([14, w, width, sqrt(h_e / (1 - h_e / h))]), clause)
        at_end = joint.joint_at == "end" or joint.end_grain
        factors = [
            s.M_END.define(0.5, clause) if at_end else None,
            *self.duration_factors(Stress.TENSION, load),
            self.across_duration(load),
            self.weak_species,
            self.moisture_factor,
            self.temperature_factor,
            self._treatment,
            self.life_factor("tension-across"),
        ]
        table = self.tables[self.sp64_names.material_factor]
        return product([value, *factors]) / table.cell(
            GAMMA_M, "tension-across", "gamma_m", _ACROSS
        )

    def across_duration(self, duration: Duration) -> Expr | None:
        return None

    def slip_divisors(self, duration: Duration) -> list[Expr | None]:
        factors = self.duration_factors(Stress.BEARING, duration)
        return [self.moisture_factor, *factors, self.life_factor("bending")]

    @property
    def _treatment(self) -> Expr | None:
        return M_TREATMENT.define(0.9, self.cite.treatment) if self.joint.fire_retardant else None

    @cached_property
    def d(self) -> Expr:
        geometry = self.geometry
        if self.joint.fastener != "screw" or not self.counts_thread():
            return geometry.d
        standard = self.tables["P.1"].interpolate(ROOT, "root", geometry.d)
        root = given_or(self.joint.d_root, standard).noting(_THREADED)
        return where(geometry.shank > 0, geometry.d, root)

    def counts_thread(self) -> bool:
        return True

    @property
    def bending_row(self) -> str:
        return "4" if self.joint.end_grain and self.joint.fixed_in_plate else super().bending_row

    def bending_angle(self) -> Expr | None:
        if self.joint.end_grain:
            return 0.6 * sqrt(self.k_angle(PI / 2))
        return super().bending_angle()

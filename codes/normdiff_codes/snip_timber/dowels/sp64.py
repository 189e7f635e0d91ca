"""What SP 64.13330.2017 and the Kyrgyz code add: splitting, end grain, pilot holes, threads."""

from functools import cached_property

from normdiff.formula import PI, Expr, Operand, Quantity, given_or, product, where
from normdiff.pack import assumed
from normdiff_codes.snip_timber import _
from normdiff_codes.snip_timber.across import duration_across
from normdiff_codes.snip_timber.dowels import formulas as f
from normdiff_codes.snip_timber.dowels import symbols as s
from normdiff_codes.snip_timber.dowels.fastening import Fastening
from normdiff_codes.snip_timber.sp64 import Sp64Timber
from normdiff_codes.snip_timber.symbols import GAMMA_M
from normdiff_codes.snip_timber.timber import Duration, Stress, treatment_factor
from normdiff_codes.subjects.refusals import no_rule
from normdiff_codes.subjects.timber_kinds.joint.common import across_the_grain
from normdiff_codes.subjects.timber_kinds.joint.symbols import ROOT

_IN_END_GRAIN = ("dowel", "screw")
_THREADED = assumed(_("a screw with thread in the shear plane counts with its root diameter"))
_ACROSS = assumed(_("the material factor is that of tension across the grain"))


class Sp64Fastening(Fastening):
    timber: Sp64Timber

    @property
    def acts_as_nail(self) -> bool:
        return self.joint.is_nailed and self.joint.pilot_hole != "full"

    def gap(self) -> Expr | None:
        joint = self.joint
        if joint.end_grain and (joint.material != "glulam" or joint.fastener not in _IN_END_GRAIN):
            return no_rule(f"end_grain, {joint.fastener}, {joint.material}")
        return super().gap()

    def further_factors(self) -> list[Expr | None]:
        return [self._treatment, self.timber.life_factor("bending")]

    def splitting_force(self, force: Expr, angle: Operand) -> Quantity:
        return across_the_grain(self.joint, force, angle, f.SPLITTING.clause)

    def splitting_capacity(self, b: Expr, h: Operand, h_e: Operand, load: Duration) -> Quantity:
        joint, timber = self.joint, self.timber
        w = f.SPLITTING.w_fixed_in_plate if joint.fixed_in_plate and joint.outer == "steel" else 1
        at_end = joint.joint_at == "end" or joint.end_grain
        duration = [*timber.duration_factors(Stress.TENSION, load), duration_across(timber, load)]
        conditions = [
            s.M_END.define(f.SPLITTING.at_an_end, f.SPLITTING.clause) if at_end else None,
            self.weak_species,
            timber.moisture_factor,
            timber.temperature_factor,
            self._treatment,
            timber.life_factor("tension-across"),
        ]
        table = self.tables[timber.sp64_names.material_factor]
        gamma = table.cell(GAMMA_M, "tension-across", "gamma_m", _ACROSS)
        capacity = f.characteristic_splitting(w, b, h_e, h)
        return f.design_splitting(capacity, product(duration), product(conditions), gamma)

    def may_split(self, share: Operand) -> Operand:
        return share < f.SPLITTING.waived_from

    @property
    def _treatment(self) -> Expr | None:
        return treatment_factor() if self.joint.fire_retardant else None

    def slip_factor(self, duration: Duration) -> Expr:
        timber = self.timber
        factors = timber.duration_factors(Stress.BEARING, duration)
        return product([timber.moisture_factor, *factors, timber.life_factor("bending")])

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
            return f.bending_in_end_grain.expression(self.k_angle(PI / 2))
        return super().bending_angle()

"""Annex B: the stiffness of two or three equal leaves whose connectors slip."""

from typing import Annotated, NamedTuple

from normdiff.formula import (
    Cause,
    Expr,
    Operand,
    Symbol,
    given_or,
    lift,
    minimum,
    refuse,
    require,
    sqrt,
)
from normdiff.pack import Measure, Reference, Status, assumption
from normdiff_codes.eurocode_timber import _
from normdiff_codes.eurocode_timber import symbols as s
from normdiff_codes.eurocode_timber.built_up import formulas
from normdiff_codes.eurocode_timber.built_up.formulas import BEAMS, SLIP_MODULUS, STIFFNESS
from normdiff_codes.eurocode_timber.dowels.fastening import slip_in_timber
from normdiff_codes.eurocode_timber.options import EurocodeOptions
from normdiff_codes.eurocode_timber.timber import Timber
from normdiff_codes.loads.eurocode import PSI_2
from normdiff_codes.subjects.timber.section import Section
from normdiff_codes.subjects.timber_kinds.built_up.stack import EFFECTIVE_MODULUS, Stack

ETA = Symbol("η", _("factor for the connection of packs"), cause=Cause.STABILITY)

SLIP = Reference(by="EN 7.1", en="7.1")

_FIT = {
    "bolt": assumption(_("the bolts have no clearance in their holes")),
    "screw": assumption(_("the smooth shank of a screw crosses the seam: else set k_ser")),
}
_LASTING = assumption(_("for the final stiffness all the load is taken as lasting: see psi_2"))


class BuiltUpOptions(EurocodeOptions):
    k_ser: Annotated[Operand | None, Measure(SLIP_MODULUS.sub("ser"), 0.05, 1000)] = None
    psi_2: Annotated[Operand | None, Measure(PSI_2, 0, 1)] = None
    eta: Annotated[Operand | None, Measure(ETA, 1, 10)] = None


class SlipState(NamedTuple):
    """``lever`` is γ·a of an outer leaf."""

    lever: Expr
    inertia: Expr


class Slip:
    def __init__(self, timber: Timber, stack: Stack, options: BuiltUpOptions) -> None:
        self._timber = timber
        self._stack = stack
        self.leaves = lift(stack.member.leaves)
        self.leaf_area = stack.member.b * stack.thickness
        self.spacing = stack.spacing / stack.member.per_group
        k_ser, modulus = given_or(options.k_ser, self._tabulated()), timber.wood["e_mean"]
        k_u = formulas.ultimate_slip_modulus(k_ser)
        psi = given_or(options.psi_2, PSI_2.define(1, STIFFNESS.clause, _LASTING))
        self.service = self._state("ser", modulus, k_ser)
        self.service_final = self._final("ser,fin", modulus, k_ser, timber.k_def)
        self.ultimate = self._state("u", modulus, k_u)
        self.ultimate_final = self._final("u,fin", modulus, k_u, psi * timber.k_def)

    def section(self, state: SlipState) -> Section:
        stack = self._stack
        modulus = state.inertia / (state.lever + stack.thickness / 2)
        radius = sqrt(state.inertia / stack.area)
        return stack.section(EFFECTIVE_MODULUS.define(modulus, BEAMS.clause), state.inertia, radius)

    @property
    def creep(self) -> Expr:
        """The k_def of the whole beam."""
        growth = self.service.inertia / self.service_final.inertia
        return s.K_DEF.sub("ef").define((1 + self._timber.k_def) * growth - 1, STIFFNESS.clause)

    def _tabulated(self) -> Expr:
        member, density = self._stack.member, self._timber.wood["density_mean"]
        if member.d is None or member.connector not in ("nail", "screw", "dowel", "bolt"):
            reason = _("the code has no slip modulus for this connector: set k_ser")
            return refuse(Status.NOT_COVERED, reason)
        value = slip_in_timber(density, member.d, member.connector == "nail")
        notes = [_FIT[member.connector]] if member.connector in _FIT else []
        return SLIP_MODULUS.sub("ser").define(value, SLIP.clause, *notes)

    def _final(self, mark: str, modulus: Expr, slip: Expr, creep: Expr) -> SlipState:
        final_slip = formulas.final_slip_modulus.named(SLIP_MODULUS.sub(mark))(slip, creep)
        return self._state(mark, formulas.final_modulus(modulus, creep), final_slip)

    def _state(self, mark: str, modulus: Expr, slip: Expr) -> SlipState:
        n, area, t = self.leaves, self.leaf_area, self._stack.thickness
        value = formulas.connection_efficiency.expression(
            modulus, area, self.spacing, slip, self._half_wave
        )
        reason = _("Annex B is for two or three leaves")
        value = require(n <= BEAMS.most_leaves, value, Status.NOT_COVERED, reason)
        gamma = formulas.GAMMA.sub(mark).define(value, BEAMS.clause)
        lever = formulas.effective_lever.named(mark)(n, gamma, t)
        return SlipState(lever, formulas.effective_inertia.named(mark)(n, area, t, lever))

    @property
    def _half_wave(self) -> Expr:
        """The span, twice a cantilever, or the buckling length if that is shorter."""
        timber = self._timber
        beta: Expr = timber.tables["buckling-length"].cell(s.BETA, timber.member.supports, "beta")
        if timber.options.beta is not None:
            beta = minimum(beta, timber.options.beta)
        return beta * timber.member.length

"""Instantaneous and final deflection."""

from collections.abc import Iterator

from normdiff.formula import Expr, Quantity, Symbol
from normdiff.pack import Case, assumed
from normdiff_codes.eurocode_timber import _
from normdiff_codes.eurocode_timber import symbols as s
from normdiff_codes.eurocode_timber.timber import Timber
from normdiff_codes.subjects.statics import LoadShape, shear_weight
from normdiff_codes.subjects.timber import checks, common
from normdiff_codes.subjects.timber.forces import Forces
from normdiff_codes.subjects.timber.loading import Loading

_BEAM_THEORY = assumed(_("shear deformation is from elastic beam theory"))


def deflection_cases(timber: Timber, loading: Loading) -> Iterator[Case]:
    """Creep enters as larger load factors. Uplift is worst before creep, so both are checked."""
    wood, cite = timber.wood, timber.cite

    def shear_term(load: LoadShape) -> Expr | None:
        if not timber.options.shear_deformation:
            return None
        # A rectangle has I/A_s = 1.2·h²/12; a circle has less.
        c = shear_weight(timber.member.supports, load) / 10 * wood["e_mean"] / wood["g_mean"]
        return common.SHEAR_TERM.define(c, "", _BEAM_THEORY)

    def cases(symbol: Symbol, creep: Expr | None, span_ratio: Quantity) -> Iterator[Case]:
        limit = common.deflection_limit(loading, lambda _span: span_ratio, cite.deflection_limit)
        for combination in timber.loads.in_service(loading.loads, creep):
            forces = Forces(loading, combination, "k")
            if parts := common.deflection(forces, wood["e_mean"], shear_term):
                demand = symbol.define(common.resultant(list(parts.values())), cite.deflection)
                yield common.case_of(forces, checks.DEFLECTION, demand, limit)

    final, instant = timber.span_ratios()
    yield from cases(s.FINAL_DEFLECTION, timber.k_def, final)
    yield from cases(s.INSTANT_DEFLECTION, None, instant)

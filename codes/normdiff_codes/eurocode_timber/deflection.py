"""Instantaneous and final deflection."""

from collections.abc import Iterator

from normdiff.formula import Expr, Quantity, Symbol
from normdiff.pack import Case, Reference, assumed
from normdiff_codes.eurocode_timber import _
from normdiff_codes.eurocode_timber import symbols as s
from normdiff_codes.eurocode_timber.timber import Timber
from normdiff_codes.subjects.statics import LoadShape, shear_weight
from normdiff_codes.subjects.timber import checks, common
from normdiff_codes.subjects.timber.forces import Forces
from normdiff_codes.subjects.timber.loading import Loading

DEFLECTION = Reference(by="PR1 (1.9)", en="2.2.3")
DEFLECTION_LIMITS = Reference(by="", en="7.2")

_BEAM_THEORY = assumed(_("shear deformation is from elastic beam theory"))


def shear_share(timber: Timber, supports: str, load: LoadShape) -> Expr:
    """Times (h/l)², it is what shear adds. A rectangle has I/A_s = h²/10; a circle has less."""
    weight = shear_weight(supports, load) / 10  # mechanics
    return weight * timber.wood["e_mean"] / timber.wood["g_mean"]


def deflection_cases(timber: Timber, loading: Loading, k_def: Expr) -> Iterator[Case]:
    """Creep enters as larger load factors. Uplift is worst before creep, so both are checked."""

    def shear_term(load: LoadShape) -> Expr | None:
        if not timber.options.shear_deformation:
            return None
        c = shear_share(timber, timber.member.supports, load)
        return common.SHEAR_TERM.define(c, "", _BEAM_THEORY)

    def cases(symbol: Symbol, creep: Expr | None, span_ratio: Quantity) -> Iterator[Case]:
        limit = common.deflection_limit(loading, lambda _span: span_ratio, DEFLECTION_LIMITS.clause)
        for combination in timber.loads.in_service(loading.loads, creep):
            forces = Forces(loading, combination, "k")
            if parts := common.deflection(forces, timber.wood["e_mean"], shear_term):
                demand = symbol.define(common.resultant(list(parts.values())), DEFLECTION.clause)
                yield common.case_of(forces, checks.DEFLECTION, demand, limit)

    final, instant = timber.span_ratios()
    yield from cases(s.FINAL_DEFLECTION, k_def, final)
    yield from cases(s.INSTANT_DEFLECTION, None, instant)

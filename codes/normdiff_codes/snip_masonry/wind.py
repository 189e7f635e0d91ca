"""The formulas of Appendix Д, for walls that carry wind and no floors."""

from normdiff.formula import Cause, Expr, Operand, Quantity, Symbol, given_or
from normdiff.pack import assumed, formula
from normdiff_codes.snip_masonry import TABLES, _, values
from normdiff_codes.snip_masonry import symbols as s
from normdiff_codes.snip_masonry.large_eccentricity import working_factor
from normdiff_codes.snip_masonry.masonry import Masonry
from normdiff_codes.subjects.masonry.surroundings import CONCENTRATION, FRICTION, HOLDING, STRESS

PARAPET = values("wind.parapet")
STEADYING = values("wind.steadying")
EDGE_STRESS = values("wind.edge_stress")
STABILITY = values("wind.stability")

_M_HOLD = Symbol("m_удер", _("working factor for stability"), cause=Cause.CONDITIONS)
_LEAST = assumed(_("0.9 of the permanent loads as given holds the pier, and no others"))
_AS_SLAB = assumed(_('a footing counts as a slab; on a damp-proof course, set base = "membrane"'))


@formula(s.M_R, "R_tb W_упр", all="Д: (Д.1)")
def wind_moment_capacity(strength: Expr, modulus: Expr) -> Expr:
    return strength * modulus


@formula(s.M_R, "m_удер M_удер", all="Д: (Д.3)")
def overturning_capacity(factor: Expr, holding: Expr) -> Expr:
    return factor * holding


@formula(s.Q_R, "m_удер n_удер N_удер", all="Д: (Д.4)")
def base_sliding_capacity(factor: Expr, safety: Operand, holding: Expr) -> Expr:
    return factor / safety * holding


def peak_stress(stress: Expr, concentration: Operand | None = None) -> Quantity:
    """Д.3: the edge stress where it gathers, as at the corner of an opening."""
    factor = given_or(concentration, CONCENTRATION.define(EDGE_STRESS.concentration, "Д"))
    return STRESS.sub("max").define(factor * stress, "Д")


def crack_stress(masonry: Masonry) -> Expr:
    """The limit of formula (8.1), written as a stress."""
    return working_factor(masonry) * masonry.tensile.strength("r_tb", for_cracks=True)


def holding_moment(base: str, weight: Expr, arm: Operand) -> Expr:
    return overturning_capacity.expression(_working_factor(base), _holding(weight) * arm)


def holding_force(
    masonry: Masonry, base: str, weight: Expr, friction: Operand | None, safety: Operand
) -> Expr:
    state = "wet" if masonry.member.wetting.startswith("damp") else "dry"
    friction = given_or(friction, TABLES["6.18"].cell(FRICTION, "1", state))
    return base_sliding_capacity.expression(
        _working_factor(base), safety, friction * _holding(weight)
    )


def _working_factor(base: str) -> Expr:
    if base == "footing":
        return _M_HOLD.define(STABILITY.slab, "Д", _AS_SLAB)
    return _M_HOLD.define(STABILITY.slab if base == "slab" else STABILITY.membrane, "Д")


def _holding(weight: Expr) -> Expr:
    return HOLDING.sub("min").define(weight, "Д", _LEAST)

"""The formulas of Appendix Д, for walls that carry wind and no floors."""

from normdiff.formula import Cause, Expr, Operand, Quantity, Symbol, given_or
from normdiff.pack import assumed
from normdiff_codes.snip_masonry import TABLES, _
from normdiff_codes.snip_masonry.large_eccentricity import working_factor
from normdiff_codes.snip_masonry.masonry import Masonry
from normdiff_codes.subjects.masonry.surroundings import CONCENTRATION, FRICTION, HOLDING, STRESS

_M_HOLD = Symbol("m_удер", _("working factor for stability"), cause=Cause.CONDITIONS)
_LEAST = assumed(_("0.9 of the permanent loads as given holds the pier, and no others"))
_AS_SLAB = assumed(_('a footing counts as a slab; on a damp-proof course, set base = "membrane"'))


def peak_stress(stress: Expr, concentration: Operand | None = None) -> Quantity:
    """Д.3: the edge stress where it gathers, as at the corner of an opening."""
    factor = given_or(concentration, CONCENTRATION.define(1.5, "Д"))
    return STRESS.sub("max").define(factor * stress, "Д")


def crack_stress(masonry: Masonry) -> Expr:
    """The limit of formula (8.1), written as a stress."""
    return working_factor(masonry) * masonry.tensile.strength("r_tb", for_cracks=True)


def holding_moment(base: str, weight: Expr, arm: Operand) -> Expr:
    """(Д.3)."""
    return _working_factor(base) * _holding(weight) * arm


def holding_force(
    masonry: Masonry, base: str, weight: Expr, friction: Operand | None, safety: Operand
) -> Expr:
    """(Д.4)."""
    state = "wet" if masonry.member.exposure.startswith("damp") else "dry"
    friction = given_or(friction, TABLES["6.18"].cell(FRICTION, "1", state))
    return _working_factor(base) / safety * friction * _holding(weight)


def _working_factor(base: str) -> Expr:
    if base == "footing":
        return _M_HOLD.define(0.9, "Д", _AS_SLAB)
    return _M_HOLD.define(0.9 if base == "slab" else 0.8, "Д")


def _holding(weight: Expr) -> Expr:
    return HOLDING.sub("min").define(weight, "Д", _LEAST)

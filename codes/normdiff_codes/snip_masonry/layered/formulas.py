"""The formulas for the strength of layered walls (7.23-7.30)."""

from normdiff.formula import Cause, Expr, Operand, Symbol, maximum
from normdiff.pack import formula
from normdiff_codes.snip_masonry import _, values
from normdiff_codes.snip_masonry import symbols as s
from normdiff_codes.subjects.masonry.forces import RESISTANCE

NOTIONAL = values("layered.notional_thickness")
ONE_LEAF = values("layered.one_leaf")

WIDTH = Symbol("b_red", _("transformed width"), "mm", Cause.SECTION)
AREA = Symbol("A_red", _("transformed area"), "mm²", Cause.SECTION)
THICKNESS = Symbol("h_ef", _("thickness for buckling"), "mm", Cause.STABILITY)
CAPACITY = Symbol("N_R", RESISTANCE, "kN")


@formula(s.R.sub("m"), "m R", all="7.23")
def usable_strength(share: Expr, strength: Expr) -> Expr:
    """Of the leaf to which the section is transformed."""
    return share * strength


@formula(WIDTH, "b m_i R_i mR", all="7.23: (7.15)")
def transformed_width(b: Expr, share: Expr, strength: Expr, usable: Expr) -> Expr:
    return b * (share * strength / usable)


@formula(THICKNESS, "h_1 h_2", kg="7.24")
def notional_thickness(main: Operand, facing: Operand) -> Expr:
    return maximum(NOTIONAL.share * (main + facing), main)


@formula(s.ALPHA.sub("red"), "α_1 h_1 α_2 h_2", all="7.24: (7.16)")
def alpha_of_two_leaves(alpha_1: Expr, h_1: Operand, alpha_2: Expr, h_2: Operand) -> Expr:
    return (alpha_1 * h_1 + alpha_2 * h_2) / (h_1 + h_2)


@formula(s.E_LIMIT, "y m", all="7.28")
def one_leaf_eccentricity(y: Expr, share: Expr) -> Expr:
    """Further inward than this, a faced wall counts as one leaf."""
    return y * maximum((1 - share) / (1 + share), ONE_LEAF.least_eccentricity)


@formula(s.R_SQ.sub("д"), "R_sq k", kg="7.29: (7.17)")
def diaphragm_shear_strength(strength: Expr, unit_share: Expr) -> Expr:
    """The limit of τ. By 7.20 only the units in the plane resist."""
    return strength * unit_share


@formula(AREA, "A_вс A_red,нс A_red,д", kg="7.29: (7.18)")
def area_with_diaphragms(inner: Operand, outer: Operand, web: Operand) -> Operand:
    return inner + outer + web


@formula(s.ALPHA.sub("red"), "α_вс A_вс α_нс A_нс α_д A_д A_red", kg="7.29: (7.19)")
def alpha_with_diaphragms(
    alpha_inner: Expr,
    inner: Operand,
    alpha_outer: Expr,
    outer: Operand,
    alpha_web: Expr,
    web: Operand,
    transformed: Expr,
) -> Expr:
    return (alpha_inner * inner + alpha_outer * outer + alpha_web * web) / transformed


@formula(CAPACITY, "R_t A", kg="7.30: (7.20)")
def thermal_resistance(strength: Expr, area: Expr) -> Expr:
    return strength * area


@formula(CAPACITY.sub("crc"), "γ_r R_t A", kg="7.30: (7.21)")
def thermal_cracking_force(factor: Expr, strength: Expr, area: Expr) -> Expr:
    return factor * strength * area

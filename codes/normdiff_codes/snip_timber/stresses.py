"""The formulas of the checks of a solid section: the left side of each inequality."""

from normdiff.formula import Expr, Operand, total
from normdiff.pack import formula
from normdiff_codes.snip_timber import symbols as s
from normdiff_codes.snip_timber import values
from normdiff_codes.subjects.timber.common import INTERACTION, SHEAR_STRESS

ECCENTRIC_SHEAR = values("members.eccentric_shear")
EXPONENT = values("members.out_of_plane")


@formula(s.STRESS, "N F_нт", ru_kg="7.1: (10)", uz="4.1: (4)")
def tension_stress(force: Expr, net_area: Operand) -> Expr:
    return force / net_area


@formula(s.STRESS, "N F_нт", ru_kg="7.2: (11)", uz="4.2: (5)")
def compression_stress(force: Expr, net_area: Operand) -> Expr:
    return force / net_area


@formula(s.STRESS, "N φ F_рас", ru_kg="7.2: (12)", uz="4.2: (6)")
def buckling_stress(force: Expr, phi: Expr, area: Operand) -> Expr:
    return force / (phi * area)


@formula(s.BUCKLING_AREA, "F_нт", ru_kg="7.2", uz="4.2")
def area_with_large_holes(net_area: Expr) -> Expr:
    """For holes that take over a quarter of the section, and do not reach its edges."""
    return 4 * net_area / 3


@formula(s.BENDING_STRESS, "M W_расч", ru_kg="7.9: (23)", uz="4.9: (17)")
def bending_stress(moment: Expr, modulus: Operand) -> Expr:
    return moment / modulus


@formula(SHEAR_STRESS, "Q S_бр I_бр b_рас", ru_kg="7.10: (24)", uz="4.10: (18)")
def shear_stress(force: Expr, first_moment: Operand, inertia: Operand, width: Operand) -> Expr:
    return force * first_moment / (inertia * width)


@formula(SHEAR_STRESS, "Q k F_бр", ru_kg="7.10", uz="4.10")
def solid_shear_stress(force: Expr, peak: Operand, area: Operand) -> Expr:
    """The same for a solid section, whose S/(I·b) is k/F: k is 3/2 in a bar, and 4/3 in a log."""
    return peak * force / area


@formula(s.BENDING_STRESS, "M_x W_x M_y W_y", ru_kg="7.12: (26)", uz="4.12: (20)")
def biaxial_stress(m_x: Expr, w_x: Operand, m_y: Expr, w_y: Operand) -> Expr:
    return m_x / w_x + m_y / w_y


@formula(s.BENDING_STRESS, "M φ_M W_бр", ru_kg="7.14: (30)", uz="4.14: (22)")
def lateral_stress(moment: Expr, phi_m: Expr, modulus: Operand) -> Expr:
    return moment / (phi_m * modulus)


@formula(
    s.STRESS,
    {"ru_kg": "N F_расч M_д W_расч R_р R_и", "uz": "N F_расч M W_расч R_р R_и"},
    ru_kg="7.16: (35)",
    uz="4.16: (27)",
)
def tension_with_bending_stress(
    force: Expr, area: Operand, moment: Expr, modulus: Operand, r_tension: Expr, r_bending: Expr
) -> Expr:
    return force / area + moment * r_tension / (modulus * r_bending)


@formula(s.STRESS, "N F_расч M_д W_расч", ru_kg="7.17: (36)", uz="4.17: (28)")
def compression_with_bending_stress(
    force: Expr, area: Operand, moment: Expr, modulus: Operand
) -> Expr:
    return force / area + moment / modulus


@formula(s.MOMENT, "M ξ", ru_kg="7.17: (37)", uz="4.17: (29)")
def second_order_moment(moment: Expr, xi: Operand) -> Expr:
    return moment / xi


@formula(SHEAR_STRESS, "τ_Q N e F_бр h", ru_kg="7.18: (41)")
def eccentric_shear_stress(
    of_shear: Expr | None, force: Expr, eccentricity: Operand, area: Expr, h: Operand
) -> Expr:
    """τ_Q is by (24), where there is a shear force; the second term is Δτ."""
    return total([of_shear, ECCENTRIC_SHEAR.coefficient * force * eccentricity / (area * h)])


@formula(INTERACTION, "N φ R_с F_бр M_д φ_M R_и W_бр n", ru_kg="7.20: (44)", uz="4.18: (33)")
def out_of_plane_sum(
    force: Expr,
    phi: Expr,
    r_c: Expr,
    area: Operand,
    moment: Expr,
    phi_m: Expr,
    r_bending: Expr,
    modulus: Operand,
    n: Operand,
) -> Expr:
    """Here φ and φ_M may exceed 1."""
    return force / (phi * r_c * area) + (moment / (phi_m * r_bending * modulus)) ** n

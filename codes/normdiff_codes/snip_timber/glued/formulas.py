"""The formulas of glued-in rods and dowels, in the order of the codes."""

from normdiff.formula import PI, Expr, Operand, cos, maximum, minimum, product, sqrt
from normdiff.pack import formula
from normdiff_codes.snip_timber import values
from normdiff_codes.snip_timber.glued import symbols as s
from normdiff_codes.subjects.timber.common import INTERACTION

ALONG = values("glued.along")
BOND = values("glued.bond")

_MPA = 10  # units: the table of dowels is in kN/cm²


@formula(
    s.BOND,
    {"ru_kg": "R_ск d_1 l k_c m_дл Πm_i", "uz": "R_ск d_1 l k_c - Πm_i"},
    ru_kg="8.39: (74)",
    uz="5.32: (59)",
)
def rod_along_grain(
    strength: Expr, hole: Operand, length: Operand, k_c: Expr, m_duration: Expr, m: Expr
) -> Expr:
    """The wood shears off around the hole."""
    return product([strength, PI, hole, length, k_c, m_duration, m])


@formula(s.K_LENGTH, "l d", ru_kg="8.39: (75)", uz="5.32: (60)")
def uneven_shear_along(length: Operand, d: Operand) -> Operand:
    return ALONG.a_c - ALONG.b_c * length / d


@formula(s.BOND, "R_A d_1 l_p k_c k_σ k_d m_дл Πm_i", ru_kg="8.41: (76)")
def inclined_rod(
    strength: Expr,
    hole: Operand,
    length: Expr,
    k_c: Expr,
    k_sigma: Expr,
    k_d: Expr,
    m_duration: Expr,
    m: Expr,
) -> Expr:
    """Without its cap: the rod's own strength is a check of its own."""
    return strength * PI * hole * length * k_c * k_sigma * k_d * m_duration * m


@formula(s.EFFECTIVE_LENGTH, "l l_0 d", ru_kg="8.41: (77)")
def effective_glued_length(length: Operand, burnt: Operand, d: Operand) -> Expr:
    return minimum(maximum(length - burnt, 0), BOND.longest_d * d)


@formula(s.K_LENGTH, "l_p d", ru_kg="8.41: (78)")
def uneven_shear_inclined(length: Expr, d: Operand) -> Expr:
    return BOND.a_c - BOND.b_c * length / d


@formula(s.K_DIAMETER, "d", ru_kg="8.41: (79)")
def rod_diameter_factor(d: Operand, *, unit: float | None = None) -> Operand:
    """``unit`` is another reading of the unit of d."""
    return BOND.a_d - BOND.b_d * (d / (unit or BOND.unit_of_d))


@formula(s.K_STRESS, "b_σ σ", ru_kg="8.41: (80)")
def rod_stress_factor(slope: Operand, stress: Operand) -> Operand:
    return 1 - slope * stress


@formula(s.ROD_FORCE, "T_c α", ru_kg="8.46: (81)")
def pull_from_shear(shear: Expr, angle: Operand) -> Expr:
    """Solved for the force along the rod."""
    return shear / cos(angle)


@formula(INTERACTION, "N_a T_a Q T_н", ru_kg="8.47: (82)")
def rod_interaction(axial: Expr, in_tension: Expr, across: Expr, in_bending: Expr) -> Expr:
    return (axial / in_tension) ** 2 + across / in_bending


@formula(s.ROD_CAPACITY, "F_a R_a", ru="8.47 | 8.41: (76)", kg="8.47")
def rod_in_tension(area: Expr, strength: Operand) -> Expr:
    return area * strength


@formula(s.BEARING_CAPACITY, "k·t d_0 m", ru_kg="8.53")
def glued_dowel_bearing(width: Expr, hole: Operand, m: Expr) -> Expr:
    """``width`` is a member's thickness, times its coefficient from the table."""
    return _MPA * width * hole * m


@formula(s.BENDING_CAPACITY, "k_1 k_2 k_3 d l_н m", ru_kg="8.53")
def glued_dowel_bending(k_1: Expr, k_2: Expr, k_3: Expr, d: Operand, length: Expr, m: Expr) -> Expr:
    return _MPA * minimum(k_1 * d**2 + k_2 * length**2, k_3 * d**2) * sqrt(m)


@formula(s.ROD_FORCE, "T_с.с α_c", ru_kg="9.27: (91)")
def pull_from_seam(shear: Expr, angle: Operand) -> Expr:
    """Solved for the force along the rod."""
    return shear / cos(angle)


@formula(s.SEAM_FORCE, "ΔM_s S_бр I_бр", ru_kg="9.27: (92)")
def shear_on_rod_pitch(moment_step: Expr, first_moment: Operand, inertia: Operand) -> Expr:
    return moment_step * first_moment / inertia

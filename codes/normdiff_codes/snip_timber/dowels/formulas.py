"""The formulas of dowel-type joints, in the order of the codes."""

from normdiff.formula import (
    PI,
    Expr,
    Operand,
    first_of,
    lift,
    maximum,
    minimum,
    product,
    sqrt,
    where,
)
from normdiff.pack import formula
from normdiff_codes.snip_timber import values
from normdiff_codes.snip_timber.dowels import symbols as s
from normdiff_codes.subjects.timber_kinds.joint import symbols as j

UNSYMMETRIC = values("dowels.unsymmetric")
THICKER = values("dowels.thicker_at_angle")
END_GRAIN = values("dowels.end_grain_bending")
SPLITTING = values("dowels.splitting")
NAIL_HOLD = values("dowels.nail_hold")
NAIL_SPACING = values("dowels.nail_spacing")
NAIL_WITHDRAWAL = values("dowels.nail_withdrawal")
SCREW_WITHDRAWAL = values("dowels.screw_withdrawal")

# The table of capacities takes cm and gives kN.
_CM, _KN = 10, 1000  # units


@formula(j.SLIP_MODULUS, "T m δ_0", ru_kg="7.33", uz="4.31")
def dowel_slip_modulus(capacity: Expr, m: Expr | None, full_slip: Expr) -> Expr:
    """Of one shear plane: its capacity over the slip at that capacity."""
    return product([capacity, m]) / full_slip


@formula(s.T_OUTER, "k t d k_α", ru_kg="8.13", uz="5.13")
def dowel_crushing(k: Expr, thickness: Expr, d: Expr, k_angle: Expr | None) -> Expr:
    """Items 1 and 2 of the table."""
    return product([k, thickness / _CM, d / _CM, _KN, k_angle])


@formula(s.TABULATED, "k_2а k_2б a c", ru_kg="8.13", uz="5.13")
def unsymmetric_middle(k_equal: Expr, k_thick: Expr, a: Expr, c: Expr) -> Expr:
    """Note 2а of the table: the middle member lies between rows 2б and 2а."""
    edge = UNSYMMETRIC.thick_middle
    between = k_thick + (k_equal - k_thick) * (a / c - edge) / (1 - edge)
    return first_of((a <= edge * c, k_thick), (a < c, between), otherwise=k_equal)


@formula(s.T_BENDING, "k_1 k_2 k_3 d a", ru_kg="8.13", uz="5.13")
def dowel_bending(k_1: Expr, k_2: Expr, k_3: Expr, d: Expr, a: Expr) -> Expr:
    """Item 3 of the table."""
    square = (d / _CM) ** 2
    return minimum(k_1 * square + k_2 * (a / _CM) ** 2, k_3 * square) * _KN


@formula(j.CAPACITY, "n n_ш T", ru_kg="8.13: (66)", uz="5.13: (55)")
def dowel_joint_capacity(count: Expr, planes: Expr, capacity: Expr) -> Expr:
    """Solved for the force."""
    return count * planes * capacity


@formula(s.K_ANGLE, "c a", ru_kg="8.14", uz="5.14")
def thicker_member_factor(c: Expr, a: Expr) -> Expr:
    """On k_α, for the thicker member of a joint in single shear."""
    return where(c < THICKER.much_thicker_from * a, THICKER.slightly_thicker, THICKER.much_thicker)


@formula(s.K_ANGLE.sub("и"), "k_α", ru_kg="8.14", uz="5.14")
def bending_at_angle(k_angle: Expr) -> Expr:
    return sqrt(k_angle)


@formula(s.K_ANGLE.sub("торц"), "k_α", ru_kg="8.14")
def bending_in_end_grain(k_angle: Expr) -> Expr:
    return END_GRAIN.factor * sqrt(k_angle)


@formula(j.CAPACITY, "N_ск,90 m_дл Πm_i γ_m", ru_kg="8.15: (68)")
def design_splitting(capacity: Expr, m_duration: Expr, m: Expr, gamma: Expr) -> Expr:
    return capacity * m_duration * m / gamma


@formula(s.N_SPLITTING, "w b h_e h", ru_kg="8.15: (69)")
def characteristic_splitting(w: Operand, b: Expr, h_e: Operand, h: Operand) -> Expr:
    return product([SPLITTING.coefficient, w, b, sqrt(h_e / (1 - h_e / h))])


@formula(s.T_PLANE, "T_см m", ru_kg="8.16", uz="5.15")
def factored_crushing(capacity: Expr, m: Expr) -> Expr:
    return capacity * m


@formula(s.T_PLANE, "T_и m", ru_kg="8.16", uz="5.15")
def factored_bending(capacity: Expr, m: Expr) -> Expr:
    return capacity * sqrt(m)


@formula(s.T_BENDING, "k_3 d", ru_kg="8.18", uz="5.16")
def bending_at_steel_plate(k_3: Expr, d: Expr) -> Expr:
    """The greatest value of item 3."""
    return k_3 * (d / _CM) ** 2 * _KN


@formula(j.CAPACITY, "m_d n_ш n_1 T_1 n_2 T_2", ru_kg="8.19", uz="5.17")
def mixed_dowels_capacity(
    m: Expr | None, planes: Expr, n_1: Expr, t_1: Expr, n_2: Operand, t_2: Expr
) -> Expr:
    return product([m, planes, n_1 * t_1 + n_2 * t_2])


@formula(s.CLAMPED, "l n_ш t d", ru_kg="8.24", uz="5.20")
def nail_hold(reach: Expr, seams: Operand, thickness: Expr, d: Expr) -> Expr:
    """A nail loses its point, and a little in each seam."""
    inside = minimum(reach - lift(NAIL_HOLD.lost_in_a_seam) * seams, thickness)
    return inside - NAIL_HOLD.point_d * d


@formula(j.LEAST, "c d", ru_kg="8.25", uz="5.21")
def nail_spacing_in_thin_board(thickness: Expr, d: Expr) -> Expr:
    """S₁, on the line between its values for a thin board and a thick one."""
    thin, widest = NAIL_SPACING.thin_board_d, NAIL_SPACING.along_in_thin_d
    fall, run = widest - NAIL_SPACING.along_in_thick_d, NAIL_SPACING.thick_board_d - thin
    return (widest - fall * (maximum(thickness / d, thin) - thin) / run) * d


@formula(s.T_WITHDRAWAL, "R_в.г d l_1 m", ru_kg="8.29: (71)", uz="5.25: (56)")
def nail_withdrawal(strength: Expr, d: Expr, hold: Expr, m: Expr) -> Expr:
    return strength * PI * minimum(d, NAIL_WITHDRAWAL.thickest_counted) * hold * m


@formula(s.T_WITHDRAWAL, "R_в.ш d l_1 m", ru_kg="8.31: (72)", uz="5.27: (57)")
def screw_withdrawal(strength: Expr, d: Expr, thread: Expr, m: Expr) -> Expr:
    return strength * PI * d * thread * m

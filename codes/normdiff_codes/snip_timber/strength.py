"""The formulas of design strength and stiffness."""

from normdiff.formula import Expr, Operand, product, sin
from normdiff.pack import formula
from normdiff_codes.snip_timber import symbols as s
from normdiff_codes.snip_timber import values

_LOCAL = values("members.local_bearing")


@formula(s.R_DESIGN, {"ru_kg": "R_А m_дл Πm_i", "uz": "R_табл - Πm_i"}, ru_kg="6.1: (1)", uz="3.1")
def design_strength(tabulated: Expr, duration: Operand, conditions: Operand) -> Expr:
    """The Uzbek code counts its factors for duration among the m_i."""
    return product([tabulated, duration, conditions])


@formula(s.R_DESIGN, "R_н m_дл Πm_i γ_m", ru_kg="6.2: (2)")
def class_strength(
    characteristic: Expr, duration: Operand, conditions: Operand, gamma: Operand
) -> Expr:
    return characteristic * duration * conditions / gamma


@formula(s.M_LOCAL, "l_см", ru_kg="6.4: (4)", uz="3.1 (1): (1)")
def local_bearing_factor(length: Operand) -> Operand:
    """R_см90 over R_с90."""
    return 1 + _LOCAL.gain / (length + _LOCAL.added_length)


@formula(s.R_BEARING_AT_ANGLE, "R_см R_см90 α", ru_kg="6.5: (5)", uz="3.1 (2): (2)")
def bearing_strength_at_angle(along: Expr, across: Expr, angle: Operand) -> Expr:
    return along / (1 + (along / across - 1) * sin(angle) ** 3)


@formula(
    s.E_DESIGN, {"ru_kg": "E_ср m_дл,Е Πm_i", "uz": "E_ср - Πm_i"}, ru_kg="6.10: (8)", uz="3.5"
)
def design_modulus(mean: Operand, duration: Operand, conditions: Operand) -> Expr:
    return product([mean, duration, conditions])

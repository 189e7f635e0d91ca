"""The formulas of design strength, and of its factors for size."""

from normdiff.formula import Expr, Operand, minimum, product, where
from normdiff.pack import formula
from normdiff_codes.eurocode_timber import symbols as s
from normdiff_codes.eurocode_timber import values

SOLID = values("members.solid_size")
GLULAM = values("members.glulam_size")
LVL = values("members.lvl_size")


@formula(
    s.DESIGN_STRENGTH,
    {
        "by": "k_mod k_sys k_h f_k γ_M | k_mod k_sys k_h f_t,0,k γ_M"
        " | k_mod k_sys - f_c,0,k γ_M | k_mod k_sys k_h f_m,k γ_M",
        "en": "k_mod k_sys k_h f_k γ_M",
    },
    by="L2.8: (1) | L4 (1): (5) | L4 (21): (23) | L5 (1): (3)",
    en="2.4.1: (2.14)",
)
def design_strength(
    k_mod: Expr, k_sys: Operand | None, k_h: Operand | None, f_k: Expr, gamma_m: Expr
) -> Expr:
    """A factor that does not apply is None."""
    return product([k_mod, k_sys, k_h, f_k]) / gamma_m


@formula(s.K_H, "h", by="L4 (6): (6)", en="3.2: (3.1)")
def solid_size_factor(h: Expr) -> Expr:
    gain = minimum((SOLID.reference / h) ** SOLID.exponent, SOLID.most)
    return where(h < SOLID.reference, gain, 1)


@formula(s.K_H, "h", by="L4 (6): (7)", en="3.3: (3.2)")
def glulam_size_factor(h: Expr) -> Expr:
    gain = minimum((GLULAM.reference / h) ** GLULAM.exponent, GLULAM.most)
    return where(h < GLULAM.reference, gain, 1)


@formula(s.K_H, "h s", by="L4 (8)", en="3.4: (3.3)")
def lvl_depth_factor(h: Expr, exponent: Expr) -> Expr:
    return minimum((LVL.reference_depth / h) ** exponent, LVL.most_for_depth)


@formula(s.K_L, "l s", by="L4 (8): (8)", en="3.4: (3.4)")
def lvl_length_factor(length: Expr, exponent: Expr) -> Expr:
    return minimum((LVL.reference_length / length) ** (exponent / 2), LVL.most_for_length)

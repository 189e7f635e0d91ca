"""The formulas of sections 2 and 3: strengths and stiffness."""

from normdiff.formula import Expr, minimum, product, total
from normdiff.pack import formula
from normdiff_codes.en_masonry import symbols as s
from normdiff_codes.en_masonry import values

COMPRESSION = values("strengths.compression")
SHEAR = values("strengths.shear")
THIN_LAYER = values("strengths.thin_layer")


@formula(s.F_D, "f_k γ_M", en="2.4.1")
def design_strength(f_k: Expr, gamma_m: Expr) -> Expr:
    return f_k / gamma_m


@formula(s.F_K, "K k_j f_b f_m", en="3.6.1.2: (3.2)")
def compressive_strength(k: Expr, joint: Expr | None, f_b: Expr, f_m: Expr) -> Expr:
    """On general-purpose or lightweight mortar."""
    return product([k, joint, f_b**COMPRESSION.unit_exponent, f_m**COMPRESSION.mortar_exponent])


@formula(s.F_K, "K f_b", en="3.6.1.2: (3.3)")
def thin_layer_strength(k: Expr, f_b: Expr) -> Expr:
    return k * f_b**THIN_LAYER.exponent


@formula(s.F_K, "K f_b", en="3.6.1.2: (3.4)")
def hollow_clay_thin_layer_strength(k: Expr, f_b: Expr) -> Expr:
    return k * f_b**THIN_LAYER.hollow_clay_exponent


@formula(s.F_VK, "f_vk0 σ_d f_b", en="3.6.2: (3.5)")
def shear_strength(f_vk0: Expr, stress: Expr | None, f_b: Expr) -> Expr:
    return minimum(total([f_vk0, _friction(stress)]), SHEAR.cap * f_b)


@formula(s.F_VK, "f_vk0 σ_d f_b", en="3.6.2: (3.6)")
def dry_perpend_shear_strength(f_vk0: Expr, stress: Expr | None, f_b: Expr) -> Expr:
    bond = SHEAR.dry_perpends_bond * f_vk0
    return minimum(total([bond, _friction(stress)]), SHEAR.dry_perpends_cap * f_b)


@formula(s.E, "K_E f_k", en="3.7.2")
def modulus(k_e: Expr, f_k: Expr) -> Expr:
    return k_e * f_k


def _friction(stress: Expr | None) -> Expr | None:
    return None if stress is None else SHEAR.friction * stress

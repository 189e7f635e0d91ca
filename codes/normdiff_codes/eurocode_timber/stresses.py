"""The formulas of the stresses in a section, and of their sums, which may not exceed 1.

A stress that does not act is None, and its term drops out.
"""

from normdiff.formula import Expr, Operand, maximum, product, total
from normdiff.pack import formula
from normdiff_codes.eurocode_timber import symbols as s
from normdiff_codes.subjects.timber.common import INTERACTION, SHEAR_STRESS

Term = Expr | None

# The greatest shear stress in a rectangle, over the mean.
RECTANGLE = 1.5  # mechanics

_BENDING = "σ_m,y,d f_m,y,d σ_m,z,d f_m,z,d k_m"


@formula(s.TENSILE_STRESS, "N_t,Ed A_net", by="L4 (1): (4)", en="6.1.2: (6.1)")
def tensile_stress(force: Expr, area: Operand) -> Expr:
    return force / area


@formula(s.COMPRESSIVE_STRESS, "N_c,Ed A_d", by="L4 (21): (22)", en="6.1.4: (6.2)")
def compressive_stress(force: Expr, area: Operand) -> Expr:
    return force / area


@formula(s.BENDING_STRESS, "M_Ed W", by="L5 (1): (1)", en="6.1.6")
def bending_stress(moment: Expr, modulus: Operand) -> Expr:
    return moment / modulus


@formula(INTERACTION, _BENDING, by="L5 (14): (14), (15)", en="6.1.6: (6.11), (6.12)")
def biaxial_bending(sigma_y: Term, f_y: Term, sigma_z: Term, f_z: Term, k_m: Term) -> Expr:
    return _worse_sum(None, None, _share(sigma_y, f_y), _share(sigma_z, f_z), k_m)


@formula(SHEAR_STRESS, "k_τ V_Ed k_cr A", by="L5 (10): (10)-(13)", en="6.1.7: (6.13), (6.13a)")
def shear_stress(peak: Operand, force: Expr, k_cr: Operand, area: Operand) -> Expr:
    """``peak`` is the greatest stress over the mean."""
    return peak * force / (k_cr * area)


@formula(
    INTERACTION, f"σ_t,0,d f_t,0,d {_BENDING}", by="L6 (9): (9), (10)", en="6.2.3: (6.17), (6.18)"
)
def tension_with_bending(
    sigma_t: Expr, f_t: Expr, sigma_y: Term, f_y: Term, sigma_z: Term, f_z: Term, k_m: Term
) -> Expr:
    axial = sigma_t / f_t
    return _worse_sum(axial, axial, _share(sigma_y, f_y), _share(sigma_z, f_z), k_m)


@formula(
    INTERACTION, f"σ_c,0,d f_c,0,d {_BENDING}", by="L6.2a: (1), (2)", en="6.2.4: (6.19), (6.20)"
)
def stocky_beam_column(
    sigma_c: Expr, f_c: Expr, sigma_y: Term, f_y: Term, sigma_z: Term, f_z: Term, k_m: Term
) -> Expr:
    axial = (sigma_c / f_c) ** 2
    return _worse_sum(axial, axial, _share(sigma_y, f_y), _share(sigma_z, f_z), k_m)


@formula(
    INTERACTION, f"σ_c,0,d f_c,0,d k_c,y k_c,z {_BENDING}", by="L6.2b", en="6.3.2: (6.23), (6.24)"
)
def slender_beam_column(
    sigma_c: Expr,
    f_c: Expr,
    k_c_y: Expr,
    k_c_z: Expr,
    sigma_y: Term,
    f_y: Term,
    sigma_z: Term,
    f_z: Term,
    k_m: Term,
) -> Expr:
    about_y, about_z = sigma_c / (k_c_y * f_c), sigma_c / (k_c_z * f_c)
    return _worse_sum(about_y, about_z, _share(sigma_y, f_y), _share(sigma_z, f_z), k_m)


@formula(INTERACTION, "σ_m,d k_crit f_m,d σ_c,0,d k_c,z f_c,0,d", by="L6.2c", en="6.3.3: (6.35)")
def tipping_beam_column(
    sigma_m: Expr, k_crit: Expr, f_m: Expr, sigma_c: Expr, k_c_z: Expr, f_c: Expr
) -> Expr:
    return (sigma_m / (k_crit * f_m)) ** 2 + sigma_c / (k_c_z * f_c)


def _share(stress: Term, strength: Term) -> Term:
    return None if stress is None or strength is None else stress / strength


def _worse_sum(about_y: Term, about_z: Term, y: Term, z: Term, k_m: Term) -> Expr:
    """Of the two in which k_m reduces the share of one moment."""
    less_y, less_z = (None if share is None else product([k_m, share]) for share in (y, z))
    return maximum(total([about_y, y, less_z]), total([about_z, less_y, z]))

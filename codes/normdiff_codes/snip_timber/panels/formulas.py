"""The formulas for members of plywood glued to timber."""

from normdiff.formula import PI, Cause, Expr, Operand, Symbol, atan, lift, sqrt, where
from normdiff.pack import formula
from normdiff_codes.snip_timber import _, values
from normdiff_codes.snip_timber import symbols as s
from normdiff_codes.subjects.timber.common import INTERACTION, SHEAR_STRESS, SHEAR_TERM
from normdiff_codes.subjects.timber_kinds.panel.section import SKIN_WIDTH
from normdiff_codes.subjects.timber_kinds.plate.section import MODULUS

PHI_SKIN = Symbol("φ_ф", _("buckling factor of a skin"), cause=Cause.STABILITY)
PRINCIPAL = Symbol("σ_1", _("principal tensile stress"), "MPa")
ANGLE = Symbol("α", _("angle of the principal stress to the span"), "°")

_WIDTH = values("sheets.skin_width")
_BUCKLING = values("sheets.skin_buckling")
_I_BEAM = values("sheets.i_beam")


@formula(s.STRESS.sub("с"), "(M/W_бр) φ", ru_kg="7.15: (34)", uz="4.15: (26)")
def flange_buckling_stress(stress: Expr, phi: Expr) -> Expr:
    """φ is that of the compressed flange."""
    return stress / phi


@formula(s.STRESS, "M W_пр", ru_kg="7.26: (49)", uz="4.24: (38)")
def skin_tension(moment: Expr, modulus: Expr) -> Expr:
    return moment / modulus


@formula(MODULUS, "I_пр y_0", ru_kg="7.27: (50)", uz="4.25: (39)")
def transformed_modulus(inertia: Expr, reach: Expr) -> Expr:
    return inertia / reach


@formula(SKIN_WIDTH, "b l a", ru_kg="7.27", uz="4.25")
def skin_width(b: Operand, length: Operand, spacing: Expr) -> Expr:
    lag = length / spacing
    return where(lag >= _WIDTH.long_from_spacings, _WIDTH.long, _WIDTH.short * lag) * b


@formula(s.STRESS, "M (E/E_ф) J φ_ф J_ф (h_пл-y_0)", ru_kg="7.28: (52)")
def skin_compression(
    moment: Expr, ratio: Expr, of_ribs: Expr, phi: Expr, of_skins: Expr, reach: Expr
) -> Expr:
    return moment / (ratio * of_ribs + phi * of_skins) * reach


@formula(s.STRESS, "M φ_ф W_пр", uz="4.26: (41)")
def skin_compression_on_whole_section(moment: Expr, phi: Expr, modulus: Expr) -> Expr:
    return moment / (phi * modulus)


@formula(PHI_SKIN, "c δ", ru_kg="7.28", uz="4.26")
def skin_buckling_factor(clear: Expr, thickness: Operand) -> Expr:
    ratio = clear / thickness
    stocky = 1 - ratio**2 / _BUCKLING.stocky
    return where(ratio >= _BUCKLING.knee, _BUCKLING.slender / ratio**2, stocky)


@formula(SHEAR_STRESS, "Q S_пр I_пр b_рас", ru_kg="7.29: (53)", uz="4.27: (42)")
def glued_shear(force: Expr, first_moment: Expr, inertia: Expr, width: Operand) -> Expr:
    return force * first_moment / (inertia * width)


@formula(SHEAR_STRESS, "Q S_пр I_пр Σδ_ст", ru_kg="7.31: (54)", uz="4.29: (43)")
def web_shear(force: Expr, first_moment: Expr, inertia: Expr, webs: Operand) -> Expr:
    return glued_shear.expression(force, first_moment, inertia, webs)


@formula(SHEAR_STRESS, "Q S_пр I_пр n h_п", ru_kg="7.31: (55)", uz="4.29: (44)")
def flange_seam_shear(
    force: Expr, first_moment: Expr, inertia: Expr, seams: Operand, depth: Operand
) -> Expr:
    return glued_shear.expression(force, first_moment, inertia, seams * depth)


@formula(PRINCIPAL, "σ_ст τ_ст", ru_kg="7.32: (56)", uz="4.30: (45)")
def web_principal_stress(sigma: Expr, tau: Expr) -> Expr:
    return sigma / 2 + sqrt((sigma / 2) ** 2 + tau**2)


@formula(ANGLE, "σ_ст τ_ст", ru_kg="7.32: (57)", uz="4.30: (46)")
def web_principal_angle(sigma: Expr, tau: Expr) -> Expr:
    return where(sigma > 0, atan(2 * tau / sigma) / 2, PI / 4)


@formula(INTERACTION, "σ_ст k_и h_ст τ_ст k_τ h_рас δ", ru_kg="7.32: (59)", uz="4.30: (48)")
def web_buckling(
    sigma: Expr,
    k_bending: Expr,
    depth: Expr,
    tau: Expr,
    k_shear: Expr,
    side: Expr,
    thickness: Operand,
) -> Expr:
    bending = sigma / (k_bending * (100 * thickness / depth) ** 2)
    return bending + web_buckling_in_shear.expression(tau, k_shear, side, thickness)


@formula(INTERACTION, "τ_ст k_τ h_рас δ", ru_kg="7.32", uz="4.30")
def web_buckling_in_shear(tau: Expr, k_shear: Expr, side: Expr, thickness: Operand) -> Expr:
    """All that counts where the face grain runs across the span."""
    return tau / (k_shear * (100 * thickness / side) ** 2)


@formula(SHEAR_TERM, "β γ", ru_kg="Е.4 (β, γ)", uz="App. 5 T3 k")
def i_beam_shear_term(beta: Operand, flange_share: Expr) -> Expr:
    constant, slope = _I_BEAM.constant, _I_BEAM.of_beta
    term = abs(slope) * lift(beta)
    return (constant - term if slope < 0 else constant + term) * flange_share

"""The formulas for members that are built up of leaves on connectors which slip."""

from normdiff.formula import Cause, Expr, Operand, Symbol, sqrt, where
from normdiff.pack import formula
from normdiff_codes.snip_timber import _, values
from normdiff_codes.snip_timber import symbols as s
from normdiff_codes.subjects.timber.common import SLENDERNESS
from normdiff_codes.subjects.timber.section import INERTIA
from normdiff_codes.subjects.timber_kinds.built_up.span import CONNECTOR_FORCE
from normdiff_codes.subjects.timber_kinds.built_up.stack import LEAF_SLENDERNESS

MU_SLIP = Symbol("μ_y", _("slip factor of the slenderness"), cause=Cause.STABILITY)
FIRST_MOMENT = Symbol("S", _("first moment of area at the seam"), "mm³", Cause.SECTION)
CAMBER = Symbol("f_стр", _("camber to be given"), "mm")

COLUMN = values("built_up.column")
_FILLERS = values("built_up.fillers")
_CONNECTORS = values("glued.beam_shear")
_CAMBER = values("built_up.camber")


@formula(SLENDERNESS, "μ_y λ_y λ_1", ru_kg="7.6: (17)", uz="4.6: (11)")
def slenderness_with_slip(mu: Expr, rigid: Expr, of_leaf: Expr) -> Expr:
    return sqrt((mu * rigid) ** 2 + of_leaf**2)


@formula(MU_SLIP, "k_c b h n_ш l_0 n_c", ru_kg="7.6: (18)", uz="4.6: (12)")
def slip_factor(
    k: Expr, b: Operand, h: Operand, seams: Operand, length: Expr, per_metre: Expr
) -> Expr:
    """The code has b and h in cm, and l_0 in m."""
    return sqrt(1 + k * (b * h / 100) * seams / ((length / 1000) ** 2 * per_metre))


@formula(SLENDERNESS, "l_0 √(ΣI_i,бр/F_бр)", ru_kg="7.6: (19)", uz="4.6: (13)")
def slenderness_of_loose_leaves(length: Expr, radius: Expr) -> Expr:
    return length / radius


@formula(LEAF_SLENDERNESS, "l_1 √(ΣI_i,бр/F_бр) h_1", ru_kg="7.6: (20)", uz="4.6: (14)")
def leaf_slenderness(length: Expr, radius: Expr, thickness: Expr) -> Expr:
    return where(length < COLUMN.short_leaf_in_thicknesses * thickness, 0, length / radius)


@formula(INERTIA.sub("z"), "I_о I_но", ru_kg="7.7: (21)", uz="4.7: (15)")
def inertia_with_fillers(bearing: Expr, fillers: Expr) -> Expr:
    return bearing + _FILLERS.share_of_inertia * fillers


@formula(CONNECTOR_FORCE, "(M_B-M_A) S_бр I_бр n_с", ru_kg="7.11: (25)", uz="4.11: (19)")
def connector_force(moment: Expr, first_moment: Expr, inertia: Expr, count: Operand) -> Expr:
    """Solved for T. The moment changes by so much along a stretch with n_с connectors."""
    return _CONNECTORS.over_mean * moment * first_moment / (count * inertia)


@formula(s.STRESS, "N F_бр M_д W_бр φ_1", ru_kg="7.21: (46)", uz="4.19: (35)")
def leaf_stress(force: Expr, area: Expr, moment: Expr, modulus: Expr, phi: Expr) -> Expr:
    return (force / area + moment / modulus) / phi


@formula(CONNECTOR_FORCE, "M_д S_бр I_бр n_с", ru_kg="7.22: (47)", uz="4.20: (36)")
def connector_force_with_compression(
    moment: Expr, first_moment: Expr, inertia: Expr, count: Operand
) -> Expr:
    """As in a beam."""
    return connector_force.expression(moment, first_moment, inertia, count)


@formula(CAMBER, "f", ru_kg="9.23", uz="6.17")
def built_up_camber(deflection: Expr) -> Expr:
    return _CAMBER.over_deflection * deflection

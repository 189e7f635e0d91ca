"""The formulas of buckling: of a column, and of a beam that tips sideways."""

from normdiff.formula import PI, Expr, Operand, maximum, sqrt, where
from normdiff.pack import formula
from normdiff_codes.eurocode_timber import symbols as s
from normdiff_codes.eurocode_timber import values
from normdiff_codes.subjects.timber.common import SLENDERNESS

CURVE = values("members.column_curve")
CRITICAL = values("members.critical_stress")
TIPPING = values("members.k_crit")
LOAD_HEIGHT = values("members.load_height")
HANGING = values("members.hanging_load")


@formula(
    SLENDERNESS,
    {"by": "L_e i | L_e,z (b/√12) | L_e,y (h/√12)", "en": "L_e i"},
    by="L4 (9): (9) | L4 (9): (11) | L4 (9): (12)",
    en="6.3.2",
)
def slenderness_ratio(effective_length: Expr, radius: Operand) -> Expr:
    return effective_length / radius


@formula(
    s.RELATIVE_SLENDERNESS, "λ f_c,0,k E_0,05", by="L4 (19): (19), (20)", en="6.3.2: (6.21), (6.22)"
)
def relative_slenderness(slenderness: Expr, f_c: Expr, e_05: Expr) -> Expr:
    return slenderness / PI * sqrt(f_c / e_05)


@formula(s.REDUCED_STRENGTH, "k_c f_c,0,d", by="L4 (24): (24), (25)", en="6.3.2")
def buckling_strength(k_c: Expr, f_c: Expr) -> Expr:
    return k_c * f_c


@formula(s.K_C, "k λ_rel", by="L4 (24): (25), (26)", en="6.3.2: (6.25), (6.26)")
def buckling_factor(k: Expr, relative: Expr) -> Expr:
    """The course numbers two formulas (25)."""
    return where(relative <= CURVE.stocky, 1, 1 / (k + sqrt(k**2 - relative**2)))


@formula(s.K_AUXILIARY, "β_c λ_rel", by="L4 (24): (27), (28)", en="6.3.2: (6.27), (6.28)")
def instability_factor(beta_c: Operand, relative: Expr) -> Expr:
    return 0.5 * (1 + beta_c * (relative - CURVE.stocky) + relative**2)


@formula(s.REDUCED_STRENGTH, "k_crit f_m,d", by="L5 (4): (4)", en="6.3.3: (6.33)")
def tipping_strength(k_crit: Expr, f_m: Expr) -> Expr:
    return k_crit * f_m


@formula(s.K_CRIT, "λ_rel,m", by="L5 (5): (5)", en="6.3.3: (6.34)")
def tipping_factor(relative: Expr) -> Expr:
    inelastic = TIPPING.intercept - TIPPING.slope * relative
    slender = where(relative <= TIPPING.slender, inelastic, 1 / relative**2)
    return where(relative <= TIPPING.stocky, 1, slender)


@formula(s.RELATIVE_SLENDERNESS.sub("m"), "f_m,k σ_m,crit", by="L5 (4): (6)", en="6.3.3: (6.30)")
def bending_slenderness(f_m: Expr, critical: Expr) -> Expr:
    return sqrt(f_m / critical)


@formula(s.CRITICAL_STRESS, "b h l_ef E_0,05", by="L5 (7): (8)", en="6.3.3: (6.32)")
def softwood_critical_stress(b: Expr, h: Expr, length: Expr, e_05: Expr) -> Expr:
    """For softwood, whose G is about E/16."""
    return CRITICAL.softwood * b**2 * e_05 / (h * length)


@formula(s.CRITICAL_STRESS, "b h l_ef E_0,05 G_0,05", by="L5 (7): (7), (9)", en="6.3.3: (6.31)")
def critical_stress(b: Expr, h: Expr, length: Expr, e_05: Expr, g_05: Expr) -> Expr:
    """The general formula, written out for a rectangle."""
    return PI * b**2 / (h * length) * sqrt(e_05 * g_05 * (1 - CRITICAL.torsion * b / h))


@formula(s.LATERAL_LENGTH, "l h", by="L5 T1", en="6.3.3")
def length_under_a_pressing_load(length: Operand, h: Operand) -> Operand:
    return length + LOAD_HEIGHT.added_on_compressed_edge * h


@formula(s.LATERAL_LENGTH, "l h", by="L5 T1", en="6.3.3")
def length_under_a_hanging_load(length: Expr, h: Expr) -> Expr:
    return maximum(length - LOAD_HEIGHT.taken_on_tension_edge * h, HANGING.least_share * length)

"""The formulas of Johansen's yield model, by the letters that EN 1995-1-1 gives its modes.

The rope effect is left out of each, and added by :func:`with_rope_effect`.
"""

from normdiff.formula import Expr, minimum, sqrt
from normdiff.pack import formula
from normdiff_codes.eurocode_timber import values
from normdiff_codes.eurocode_timber.dowels import symbols as s

ROPE = values("dowels.rope")
THICK = values("dowels.thick_plate")
THIN = values("dowels.thin_plate")
TIMBER = values("dowels.timber_modes")


@formula(s.TIMBER_MODES["a"], "f_h,1,k t_1 d", by="L7 T5", en="8.2.2: (8.6)")
def timber_mode_a(f: Expr, t: Expr, d: Expr) -> Expr:
    return f * t * d


@formula(s.TIMBER_MODES["b"], "f_h,2,k t_2 d", by="L7 T5", en="8.2.2: (8.6)")
def timber_mode_b(f: Expr, t: Expr, d: Expr) -> Expr:
    return f * t * d


@formula(s.TIMBER_MODES["c"], "f_h,1,k t_1 t_2 d β", by="L7 T5", en="8.2.2: (8.6)")
def timber_mode_c(f: Expr, t_1: Expr, t_2: Expr, d: Expr, beta: Expr) -> Expr:
    r = t_2 / t_1
    root = sqrt(beta + 2 * beta**2 * (1 + r + r**2) + beta**3 * r**2)
    return f * t_1 * d / (1 + beta) * (root - beta * (1 + r))


@formula(s.TIMBER_MODES["d"], "f_h,1,k t_1 d M_y,Rk β", by="L7 T5", en="8.2.2: (8.6)")
def timber_mode_d(f: Expr, t: Expr, d: Expr, m: Expr, beta: Expr) -> Expr:
    root = sqrt(2 * beta * (1 + beta) + 4 * beta * (2 + beta) * m / (f * d * t**2))
    return TIMBER.one_hinge * f * t * d / (2 + beta) * (root - beta)


@formula(s.TIMBER_MODES["e"], "f_h,1,k t_2 d M_y,Rk β", by="L7 T5", en="8.2.2: (8.6)")
def timber_mode_e(f: Expr, t: Expr, d: Expr, m: Expr, beta: Expr) -> Expr:
    root = sqrt(2 * beta**2 * (1 + beta) + 4 * beta * (1 + 2 * beta) * m / (f * d * t**2))
    return TIMBER.one_hinge * f * t * d / (1 + 2 * beta) * (root - beta)


@formula(s.TIMBER_MODES["f"], "f_h,1,k d M_y,Rk β", by="L7 T5", en="8.2.2: (8.6)")
def timber_mode_f(f: Expr, d: Expr, m: Expr, beta: Expr) -> Expr:
    return TIMBER.two_hinges * sqrt(2 * beta / (1 + beta)) * sqrt(2 * m * f * d)


@formula(s.TIMBER_MODES["g"], "f_h,1,k t_1 d", by="L7 T6", en="8.2.2: (8.7)")
def timber_mode_g(f: Expr, t: Expr, d: Expr) -> Expr:
    return f * t * d


@formula(s.TIMBER_MODES["h"], "f_h,2,k t_2 d", by="L7 T6", en="8.2.2: (8.7)")
def timber_mode_h(f: Expr, t: Expr, d: Expr) -> Expr:
    return 0.5 * f * t * d


@formula(s.TIMBER_MODES["j"], "f_h,1,k t_1 d M_y,Rk β", by="L7 T6", en="8.2.2: (8.7)")
def timber_mode_j(f: Expr, t: Expr, d: Expr, m: Expr, beta: Expr) -> Expr:
    return timber_mode_d.expression(f, t, d, m, beta)


@formula(s.TIMBER_MODES["k"], "f_h,1,k d M_y,Rk β", by="L7 T6", en="8.2.2: (8.7)")
def timber_mode_k(f: Expr, d: Expr, m: Expr, beta: Expr) -> Expr:
    return timber_mode_f.expression(f, d, m, beta)


@formula(s.BETA, "f_h,1,k f_h,2,k", by="L7 T5", en="8.2.2: (8.8)")
def embedment_ratio(f_1: Expr, f_2: Expr) -> Expr:
    return f_2 / f_1


@formula(s.LATERAL, "F_v F_ax,Rk k_rope", by="L7 T12", en="8.2.2")
def with_rope_effect(mode: Expr, axial: Expr, share: Expr) -> Expr:
    return minimum(mode + axial / ROPE.withdrawal_divisor, (1 + share) * mode)


@formula(s.STEEL_MODES["a"], "f_h,k t_1 d", by="L7 T8", en="8.2.3: (8.9)")
def steel_mode_a(f: Expr, t: Expr, d: Expr) -> Expr:
    """One thin plate."""
    return THIN.turning * f * t * d


@formula(s.STEEL_MODES["b"], "f_h,k d M_y,Rk", by="L7 T8", en="8.2.3: (8.9)")
def steel_mode_b(f: Expr, d: Expr, m: Expr) -> Expr:
    return THIN.one_hinge * sqrt(2 * m * f * d)


@formula(s.STEEL_MODES["c"], "f_h,k t_1 d", by="L7 T7", en="8.2.3: (8.10)")
def steel_mode_c(f: Expr, t: Expr, d: Expr) -> Expr:
    """One thick plate."""
    return f * t * d


@formula(s.STEEL_MODES["d"], "f_h,k t_1 d M_y,Rk", by="L7 T7", en="8.2.3: (8.10)")
def steel_mode_d(f: Expr, t: Expr, d: Expr, m: Expr) -> Expr:
    return f * t * d * (sqrt(2 + 4 * m / (f * d * t**2)) - 1)


@formula(s.STEEL_MODES["e"], "f_h,k d M_y,Rk", by="L7 T7", en="8.2.3: (8.10)")
def steel_mode_e(f: Expr, d: Expr, m: Expr) -> Expr:
    return THICK.two_hinges * sqrt(m * f * d)


@formula(s.STEEL_MODES["f"], "f_h,1,k t_1 d", by="L7 T9", en="8.2.3: (8.11)")
def steel_mode_f(f: Expr, t: Expr, d: Expr) -> Expr:
    """A central plate."""
    return f * t * d


@formula(s.STEEL_MODES["g"], "f_h,1,k t_1 d M_y,Rk", by="L7 T9", en="8.2.3: (8.11)")
def steel_mode_g(f: Expr, t: Expr, d: Expr, m: Expr) -> Expr:
    return steel_mode_d.expression(f, t, d, m)


@formula(s.STEEL_MODES["h"], "f_h,1,k d M_y,Rk", by="L7 T9", en="8.2.3: (8.11)")
def steel_mode_h(f: Expr, d: Expr, m: Expr) -> Expr:
    return steel_mode_e.expression(f, d, m)


@formula(s.STEEL_MODES["j"], "f_h,2,k t_2 d", by="L7 T11", en="8.2.3: (8.12)")
def steel_mode_j(f: Expr, t: Expr, d: Expr) -> Expr:
    """Two thin plates."""
    return 0.5 * f * t * d


@formula(s.STEEL_MODES["k"], "f_h,2,k d M_y,Rk", by="L7 T11", en="8.2.3: (8.12)")
def steel_mode_k(f: Expr, d: Expr, m: Expr) -> Expr:
    return steel_mode_b.expression(f, d, m)


@formula(s.STEEL_MODES["l"], "f_h,2,k t_2 d", by="L7 T10", en="8.2.3: (8.13)")
def steel_mode_l(f: Expr, t: Expr, d: Expr) -> Expr:
    """Two thick plates."""
    return 0.5 * f * t * d


@formula(s.STEEL_MODES["m"], "f_h,2,k d M_y,Rk", by="L7 T10", en="8.2.3: (8.13)")
def steel_mode_m(f: Expr, d: Expr, m: Expr) -> Expr:
    return steel_mode_e.expression(f, d, m)


@formula(s.LATERAL, "F_v,Rk,thin F_v,Rk,thick t d", en="8.2.3")
def between_thin_and_thick(thin: Expr, thick: Expr, plate: Expr, d: Expr) -> Expr:
    return thin + (thick - thin) * (plate - THIN.thickest_d * d) / ((1 - THIN.thickest_d) * d)

"""The formulas of embedment, yield moment, slip and design capacity."""

from normdiff.formula import Expr, Operand, cos, sin, sqrt, where
from normdiff.pack import formula
from normdiff_codes.eurocode_timber import values
from normdiff_codes.eurocode_timber.dowels import symbols as s
from normdiff_codes.eurocode_timber.symbols import K_DEF, K_MOD
from normdiff_codes.subjects.timber_kinds.joint.symbols import SLIP_MODULUS

ACROSS = values("dowels.embedment_across")
BOLTED_PANELS = values("dowels.panels_under_bolts")
CREEP = values("dowels.creep")
EMBEDMENT = values("dowels.embedment")
NAILED_PANELS = values("dowels.panels_under_nails")
SCREWS = values("dowels.screws")
SLIP = values("dowels.slip")
STAPLES = values("dowels.staple_yield")
YIELD = values("dowels.yield_moment")


@formula(K_MOD.sub("j"), "k_mod,1 k_mod,2", by="L2.9 joints", en="2.3.2: (2.6)")
def k_mod_of_two_materials(first: Expr, second: Expr) -> Expr:
    return sqrt(first * second)


@formula(K_DEF.sub("j"), "k_def", by="EN 7.1", en="7.1")
def joint_creep(k_def: Expr) -> Expr:
    """Of two materials, ``k_def`` is the geometric mean."""
    return CREEP.joint_over_member * k_def


@formula(SLIP_MODULUS, "ρ_m d", by="EN 7.1", en="7.1")
def drilled_slip_modulus(density: Expr, d: Operand) -> Expr:
    """Dowels, bolts, screws, and nails in pilot holes."""
    return density**SLIP.density_exponent * d / SLIP.drilled_divisor


@formula(SLIP_MODULUS, "ρ_m d", by="EN 7.1", en="7.1")
def nail_slip_modulus(density: Expr, d: Operand) -> Expr:
    return density**SLIP.density_exponent * d**SLIP.driven_exponent / SLIP.nail_divisor


@formula(SLIP_MODULUS, "ρ_m d", by="EN 7.1", en="7.1")
def staple_slip_modulus(density: Expr, d: Operand) -> Expr:
    return density**SLIP.density_exponent * d**SLIP.driven_exponent / SLIP.staple_divisor


@formula(s.LATERAL_DESIGN, "k_mod F_v,Rk γ_M", by="L7 (15)-(16): (15)", en="8.1.2")
def fastener_design_capacity(k_mod: Expr, characteristic: Operand, gamma_m: Expr) -> Expr:
    return k_mod * characteristic / gamma_m


@formula(s.YIELD_MOMENT, "f_u d", by="L7 T2", en="8.3.1: (8.14)")
def round_yield_moment(fu: Expr, d: Expr) -> Expr:
    return YIELD.round * fu * d**YIELD.exponent


@formula(s.YIELD_MOMENT, "f_u d", by="L7 T2", en="8.3.1: (8.14)")
def square_yield_moment(fu: Expr, d: Expr) -> Expr:
    return YIELD.square * fu * d**YIELD.exponent


@formula(s.EMBEDMENT, "ρ_k d", by="L7 embedment", en="8.3.1: (8.15)")
def undrilled_embedment(density: Expr, d: Expr) -> Expr:
    return EMBEDMENT.factor * density * d**EMBEDMENT.undrilled_exponent


@formula(s.EMBEDMENT, "ρ_k d", by="L7 embedment", en="8.3.1: (8.16)")
def drilled_embedment(density: Expr, d: Expr) -> Expr:
    return EMBEDMENT.factor * (1 - EMBEDMENT.loss_per_mm * d) * density


@formula(s.EMBEDMENT, "ρ_k d", by="EN 8.3.1", en="8.3.1: (8.20)")
def nailed_plywood_embedment(density: Expr, d: Expr) -> Expr:
    return NAILED_PANELS.plywood * density * d**NAILED_PANELS.plywood_exponent


@formula(s.EMBEDMENT, "d t", by="EN 8.3.1", en="8.3.1: (8.22)")
def nailed_board_embedment(d: Expr, t: Expr) -> Expr:
    v = NAILED_PANELS
    return v.board * d**v.board_diameter_exponent * t**v.board_thickness_exponent


@formula(s.YIELD_MOMENT, "d", by="L7 T2", en="8.4: (8.29)")
def staple_yield_moment(d: Expr) -> Expr:
    return STAPLES.factor * d**YIELD.exponent


@formula(s.YIELD_MOMENT, "f_u,k d", by="L7 T2", en="8.5: (8.30)")
def bolt_yield_moment(fu: Expr, d: Expr) -> Expr:
    return round_yield_moment.expression(fu, d)


@formula(s.EMBEDMENT, "f_h,0,k k_90 α", by="L7 embedment angle", en="8.5: (8.31)")
def embedment_at_angle(along: Expr, k_90: Expr, angle: Expr) -> Expr:
    return along / (k_90 * sin(angle) ** 2 + cos(angle) ** 2)


@formula(s.EMBEDMENT.sub("0"), "ρ_k d", by="L7 embedment", en="8.5: (8.32)")
def bolt_embedment(density: Expr, d: Expr) -> Expr:
    return drilled_embedment.expression(density, d)


@formula(s.K_90, "k_90,0 d", by="L7 embedment angle", en="8.5: (8.33)")
def embedment_ratio_across(of_wood: Operand, d: Expr) -> Expr:
    return of_wood + ACROSS.gain_per_mm * d


@formula(s.EMBEDMENT, "ρ_k d", by="EN 8.3.1", en="8.5: (8.36)")
def bolted_plywood_embedment(density: Expr, d: Expr) -> Expr:
    return BOLTED_PANELS.plywood * (1 - BOLTED_PANELS.plywood_loss_per_mm * d) * density


@formula(s.EMBEDMENT, "d t", by="EN 8.3.1", en="8.5: (8.37)")
def bolted_board_embedment(d: Expr, t: Expr) -> Expr:
    v = BOLTED_PANELS
    return v.board * d**v.board_diameter_exponent * t**v.board_thickness_exponent


@formula(s.EFFECTIVE_DIAMETER, "d d_1 l_shank", by="EN 8.7.1", en="8.7.1")
def screw_diameter(d: Expr, root: Expr, shank: Expr) -> Expr:
    """``shank`` is how far the smooth part enters the last member."""
    return where(shank >= SCREWS.shank_d * d, d, SCREWS.root_factor * root)

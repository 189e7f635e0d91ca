"""The formulas of a fastener that is pulled along its axis."""

from normdiff.formula import Expr, Operand, cos, minimum, product, sin
from normdiff.pack import formula
from normdiff_codes.eurocode_timber import values
from normdiff_codes.eurocode_timber.dowels import symbols as s
from normdiff_codes.subjects.timber.common import INTERACTION

GROUPS = values("withdrawal.screw_groups")
NAILS = values("withdrawal.nails")
SCREWS = values("withdrawal.screws")
SHORT = values("withdrawal.short_nails")
WASHERS = values("withdrawal.washers")

_BOTH_WAYS = "F_ax,Ed F_ax,Rd F_v,Ed F_v,Rd"


@formula(s.AXIAL, "f_ax,k d t_pen", by="L7 (7)-(10)", en="8.3.2: (8.23), (8.24)")
def nail_point_capacity(f_ax: Expr, d: Expr, length: Expr) -> Expr:
    """A nail carries the lesser of this and the capacity of its head."""
    return f_ax * d * length


@formula(s.AXIAL, "f_head,k d_h", by="L7 (7)-(10)", en="8.3.2: (8.23)")
def threaded_nail_head_capacity(f_head: Expr, d_h: Expr) -> Expr:
    return f_head * d_h**2


@formula(s.AXIAL, "f_ax,k d t f_head,k d_h", by="L7 (7)-(10)", en="8.3.2: (8.24)")
def smooth_nail_head_capacity(f_ax: Expr, d: Expr, t: Expr, f_head: Expr, d_h: Expr) -> Expr:
    return f_ax * d * t + f_head * d_h**2


@formula(s.F_AX, "ρ_k", by="L7 (7)-(10): (7)", en="8.3.2: (8.25)")
def nail_withdrawal_strength(density: Expr) -> Expr:
    return NAILS.point * density**2


@formula(s.F_HEAD, "ρ_k", by="L7 (7)-(10): (8)", en="8.3.2: (8.26)")
def nail_head_strength(density: Expr) -> Expr:
    return NAILS.head * density**2


@formula(s.SHORT, "t_pen d", by="L7 penetration", en="8.3.2")
def short_smooth_nail_factor(length: Expr, d: Expr) -> Expr:
    return length / (SHORT.smooth_step_d * d) - SHORT.smooth_offset


@formula(s.SHORT, "t_pen d", by="L7 penetration", en="8.3.2")
def short_threaded_nail_factor(length: Expr, d: Expr) -> Expr:
    return length / (SHORT.threaded_step_d * d) - SHORT.threaded_offset


@formula(INTERACTION, _BOTH_WAYS, by="EN 8.3.3: (8.27)", en="8.3.3: (8.27)")
def smooth_nail_interaction(pull: Expr, f_ax: Operand, shear: Expr, f_v: Operand) -> Expr:
    return pull / f_ax + shear / f_v


@formula(INTERACTION, _BOTH_WAYS, by="EN 8.3.3: (8.28)", en="8.3.3: (8.28)")
def interaction_of_squares(pull: Expr, f_ax: Operand, shear: Expr, f_v: Operand) -> Expr:
    return (pull / f_ax) ** 2 + (shear / f_v) ** 2


@formula(s.AXIAL, "f_c,90,k A_washer", by="L7 (11)", en="8.5")
def washer_capacity(f_c_90: Expr, area: Expr) -> Expr:
    return WASHERS.bearing * f_c_90 * area


@formula(s.WASHER, "t_steel d", by="L7 (11): (11)", en="8.5")
def plate_as_washer(plate: Expr, d: Expr) -> Expr:
    return minimum(WASHERS.plate_thicknesses * plate, WASHERS.plate_d * d)


@formula(s.AXIAL, "f_ax,k d l_ef k_d α", by="L7 (12)-(14): (12)", en="8.7.2: (8.38)")
def screw_thread_capacity(
    f_ax: Expr, d: Expr, length: Expr, k_d: Expr | None, angle: Operand | None
) -> Expr:
    """A tested strength takes no ``k_d``, and a screw square to the grain no ``angle``."""
    square = product([f_ax, d, length, k_d])
    if angle is None:
        return square
    return square / (SCREWS.along_grain * cos(angle) ** 2 + sin(angle) ** 2)


@formula(s.F_AX, "d l_ef ρ_k", by="L7 (12)-(14): (13)", en="8.7.2: (8.39)")
def screw_withdrawal_strength(d: Expr, length: Expr, density: Expr) -> Expr:
    by_size = SCREWS.factor * d**SCREWS.diameter_exponent * length**SCREWS.length_exponent
    return by_size * density**SCREWS.density_exponent


@formula(s.K_D, "d", by="L7 (12)-(14): (14)", en="8.7.2: (8.40)")
def thin_screw_factor(d: Expr) -> Expr:
    return minimum(d / SCREWS.full_diameter, 1)


@formula(s.THREAD, "l_thread d", by="L7 (12)-(14)")
def screw_working_length(thread: Expr, d: Expr) -> Expr:
    return thread - SCREWS.point_d * d


@formula(s.F_AX, "f_k ρ_k ρ_a", by="EN 8.7.2", en="8.7.2: (8.40a), (8.40b)")
def strength_in_density(tested: Operand, density: Expr, tested_density: Operand) -> Expr:
    return tested * (density / tested_density) ** SCREWS.density_exponent


@formula(s.AXIAL, "f_head,k d_h", by="EN 8.7.2: (8.40b)", en="8.7.2: (8.40b)")
def screw_head_capacity(f_head: Expr, d_h: Expr) -> Expr:
    return f_head * d_h**2


@formula(s.N_EFFECTIVE.sub("ax"), "n", by="EN 8.7.2: (8.41)", en="8.7.2: (8.41)")
def screws_in_group(n: Expr) -> Expr:
    return n**GROUPS.exponent

"""The formulas of a curved beam-column, and where each code states them.

The course repeats some general formulas under numbers of its own; here they call the general ones.
"""

from typing import NamedTuple

from normdiff.formula import Expr, Operand, product
from normdiff.pack import Reference, formula
from normdiff_codes.eurocode_timber import apex, values
from normdiff_codes.eurocode_timber import symbols as s
from normdiff_codes.eurocode_timber.bearing import strength_at_angle
from normdiff_codes.subjects.timber.common import INTERACTION
from normdiff_codes.subjects.timber_kinds.arch.outline import Sources

LENGTH = values("arches.arch_length")

RADIAL = Reference(by="PR3.1 (3.26)-(3.31)", en="6.4.3")
RADIAL_WITH_SHEAR = Reference(en="6.4.3")
SLOPING_EDGES = Reference(en="6.4.2")
SLANTED_SEAT = Reference(by="PR3.1 (3.17)-(3.25)", en="6.2.2")


class Scheme(NamedTuple):
    """Where the codes state each rule for an arch, or for a frame. A code not named has none."""

    flat: Reference
    pointed: Reference
    loads: Reference
    forces: Reference
    length: Reference
    in_plane: Reference
    k_l: Reference
    k_r: Reference
    out_of_plane: Reference
    tips_as_straight: Reference
    shear: Reference
    bearing: Reference

    @property
    def sources(self) -> Sources:
        statics = self.flat, self.pointed, self.loads, self.forces
        return Sources(*(each.clause if each.applies else "" for each in statics))


ARCH = Scheme(
    flat=Reference(by="PR3.1 (3.7)-(3.10)"),
    pointed=Reference(by="PR3.1 (3.1)-(3.6)"),
    loads=Reference(by="PR3.1 loads"),
    forces=Reference(by="PR3.1 (3.11)-(3.16)"),
    length=Reference(by="PR3.1 (3.32)-(3.40)", en="5.4.4 (l_ef)"),
    in_plane=Reference(by="PR3.1 (3.32)-(3.40)", en="6.3.2"),
    k_l=Reference(by="PR3.1 (3.32)-(3.40)", en="6.4.3"),
    k_r=Reference(by="PR3.1 (3.32)-(3.40)", en="6.4.3"),
    out_of_plane=Reference(by="PR3.1 (3.41)-(3.46)", en="6.3.3"),
    tips_as_straight=Reference(by="PR3.1 (3.41)-(3.46)"),
    shear=Reference(by="PR3.1 (3.17)-(3.25)", en="6.1.7"),
    bearing=Reference(by="PR3.1 (3.46)-(3.49)", en="6.1.4"),
)
FRAME = Scheme(
    flat=Reference(),
    pointed=Reference(),
    loads=Reference(by="PR3.2 loads"),
    forces=Reference(by="PR3.2 (3.47)-(3.52)"),
    length=Reference(),
    in_plane=Reference(by="PR3.2 (3.61)-(3.63)", en="6.3.2"),
    k_l=Reference(en="6.4.3"),
    k_r=Reference(by="PR3.2 (3.61)-(3.63)", en="6.4.3"),
    out_of_plane=Reference(by="PR3.2 stability", en="6.3.3"),
    tips_as_straight=Reference(),
    shear=Reference(by="PR3.2 (3.53)-(3.56)", en="6.1.7"),
    bearing=Reference(by="PR3.2 (3.53)-(3.56)", en="6.1.4"),
)


@formula(s.F_AT_ANGLE, "f_c,0,d f_b,d α", by="PR3.1 (3.17)-(3.25): (3.20)")
def seat_strength(along: Expr, across: Expr, angle: Operand) -> Expr:
    return strength_at_angle.expression(along, across, angle)


@formula(apex.F_RADIAL, "k_dis k_vol f_t,90,d", by="PR3.1 (3.26)-(3.31): (3.26)")
def curve_radial_strength(k_dis: Expr, k_vol: Expr, f_t_90: Expr) -> Expr:
    return apex.radial_strength.expression(k_dis, k_vol, f_t_90)


@formula(apex.RADIAL_STRESS, "k_p M_Ed W", by="PR3.1 (3.26)-(3.31): (3.27)")
def curve_radial_stress(k_p: Expr, moment: Expr, modulus: Operand) -> Expr:
    return apex.radial_stress.expression(k_p, moment, modulus)


@formula(apex.K_RADIAL, "u", by="PR3.1 (3.26)-(3.31): (3.28)")
def curve_radial_factor(u: Expr) -> Expr:
    return apex.radial_stress_factor.expression(None, u)


@formula(apex.K_VOL, "V", by="PR3.1 (3.26)-(3.31): (3.29)")
def curve_volume_factor(volume: Expr) -> Expr:
    return apex.volume_factor.expression(volume)


@formula(apex.VOLUME, "A l_curve", by="PR3.1 (3.26)-(3.31): (3.30)", en="6.4.3")
def curve_volume(area: Expr, length: Operand) -> Expr:
    return area * length


@formula(s.BUCKLING_LENGTH, "β l_half", by="PR3.1 (3.32)-(3.40): (3.36)", en="5.4.4 (l_ef)")
def arch_length(beta: Expr, half_length: Operand) -> Expr:
    return beta * half_length


@formula(
    INTERACTION,
    "σ_c,0,d k_c,y f_c,0,d k_ℓ σ_m,d k_r f_m,d",
    by="PR3.1 (3.32)-(3.40): (3.37)",
    en="5.4.4 (l_ef)",
)
def curve_in_plane(
    sigma_c: Expr,
    k_c: Expr,
    f_c: Expr,
    k_l: Expr | None,
    sigma_m: Expr,
    k_r: Expr | None,
    f_m: Expr,
) -> Expr:
    """The course prints it without k_r, which it has for frames. A straight part has neither."""
    return sigma_c / (k_c * f_c) + product([k_l, sigma_m]) / product([k_r, f_m])


@formula(apex.K_APEX, "u", by="PR3.1 (3.32)-(3.40): (3.40)")
def curve_bending_factor(u: Expr) -> Expr:
    return apex.apex_bending_factor.expression(None, u)


@formula(INTERACTION, "σ_c,0,d k_c,y f_c,0,d σ_m,d k_r f_m,d", by="PR3.2 (3.61)-(3.63): (3.61)")
def frame_in_plane(
    sigma_c: Expr, k_c: Expr, f_c: Expr, sigma_m: Expr, k_r: Expr | None, f_m: Expr
) -> Expr:
    return curve_in_plane.expression(sigma_c, k_c, f_c, None, sigma_m, k_r, f_m)

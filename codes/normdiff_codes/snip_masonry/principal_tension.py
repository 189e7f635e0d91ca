"""Diagonal tension in a wall that is sheared in its plane (9.16, 9.17)."""

from collections.abc import Iterator
from typing import NamedTuple

from normdiff.formula import Cause, Expr, Operand, Symbol, every, maximum, sqrt, total
from normdiff.pack import Case, assumed, assumption, formula
from normdiff_codes.snip_masonry import _, values
from normdiff_codes.snip_masonry import symbols as s
from normdiff_codes.snip_masonry.compression import compressed_zone
from normdiff_codes.snip_masonry.flexure import least_axial
from normdiff_codes.snip_masonry.masonry import Masonry
from normdiff_codes.subjects import loads
from normdiff_codes.subjects.masonry import checks
from normdiff_codes.subjects.masonry.common import inside
from normdiff_codes.subjects.masonry.forces import Forces
from normdiff_codes.subjects.masonry.section import ZONE_AREA, Along

SHEAR_UNEVENNESS = values("buildings.shear_unevenness")
WALL_SHAPE = values("buildings.wall_shape")

_NU = Symbol("ν", _("factor for uneven shear stress"), cause=Cause.SECTION)
_R_TQ = Symbol("R_tq", _("strength of compressed masonry in shear"), "MPa", Cause.BASE_STRENGTH)
_R_STQ = Symbol("R_stq", _("strength in shear with bars"), "MPa", Cause.BASE_STRENGTH)

_LEAST = assumption(_("σ₀ counts 0.9 of the permanent loads as given, and no others"), "9.16")
_WEB_ONLY = assumed(_("in (9.3), as in (9.2), only the web carries shear"))


@formula(s.Q_R, "R_tq h l ν", all="9.16: (9.2)")
def diagonal_capacity(strength: Expr, thickness: Expr, length: Expr, nu: Expr) -> Expr:
    return strength * thickness * length / nu


@formula(s.Q_R, "R_tq A_c ν", all="9.16: (9.3)")
def cracked_diagonal_capacity(strength: Expr, area: Expr, nu: Expr) -> Expr:
    return strength * area / nu


@formula(_R_TQ, "R_tw σ_0", all="9.16: (9.4)")
def diagonal_strength(r_tw: Expr, stress: Expr) -> Expr:
    return sqrt(r_tw * (r_tw + stress))


@formula(s.SIGMA_0, "0.9N A | 0.9N A_c", all="9.16: (9.5) | 9.16: (9.6)")
def least_stress(force: Expr, area: Expr) -> Expr:
    """The force comes with its load factor. A_c is for a section that is partly in tension."""
    return force / area


@formula(_R_STQ, "μR_s/100 σ_0", all="9.17: (9.7)")
def reinforced_diagonal_strength(steel: Expr, stress: Expr) -> Expr:
    return sqrt(steel * (steel + stress))


class Web(NamedTuple):
    """``steel`` is μ·R_s of its bars. With ``alone``, a compressed flange carries no shear."""

    thickness: Expr
    length: Expr
    flanges: int = 0
    steel: Expr | None = None
    alone: bool = False


def unevenness(flanges: int) -> Expr:
    shape = ("rectangle", "tee", "two_flanges")[flanges]
    return _NU.define(SHEAR_UNEVENNESS[shape], SHEAR_UNEVENNESS.clause)


def of_member(masonry: Masonry, forces: Forces) -> Iterator[Case]:
    """A section four times as long as thick is a wall, whatever it is called and however turned."""
    section, element = masonry.section, masonry.member.element
    b, h, long = section.width, section.thickness, WALL_SHAPE.least_length
    if section.is_round:
        return
    yield from cases(
        masonry, forces, Web(h, b), b >= long * h if element == "column" else section.is_wall
    )
    if element in ("column", "pier") and not section.is_tee:
        yield from cases(masonry, forces, Web(b, h), h >= long * b, along="h")


def cases(
    masonry: Masonry, forces: Forces, web: Web, when: Operand = True, along: Along = "b"
) -> Iterator[Case]:
    """(9.2), and (9.3) once the force leaves the core."""
    loading, combination, section = forces.loading, forces.combination, masonry.section
    if (given := forces.shear_along(along)) is None:
        return
    shear, nu = given, unevenness(web.flanges)
    side = section.across if along == "b" else section.sides[0]

    def case(capacity: Expr, *also: Operand) -> Case:
        sides = shear, capacity
        applies = every([when, shear > 0, *also])
        return loading.case(checks.DIAGONAL, combination, loads.SHEAR, "9.16", sides, applies)

    strength = _strength(masonry, forces, web, section.area)
    yield case(diagonal_capacity.expression(strength, web.thickness, web.length, nu))
    if (e := forces.eccentricity(side)) is not None:
        zone = compressed_zone(side, inside(side, e))
        area = zone.area
        if web.alone:
            area = ZONE_AREA.sub("w").define(web.thickness * zone.depth, "9.16", _WEB_ONLY)
        strength = _strength(masonry, forces, web, zone.area)
        capacity = cracked_diagonal_capacity.expression(strength, area, nu)
        yield case(capacity, forces.is_compressed, e > side.modulus / section.area)


def _strength(masonry: Masonry, forces: Forces, web: Web, area: Expr) -> Expr:
    stress = least_stress.named(None, _LEAST)(total([least_axial(forces)]), area)
    r_tw = masonry.tensile.strength("r_tw", special="seismic" in forces.combination.factors)
    plain = diagonal_strength(r_tw, stress)
    if web.steel is None:
        return plain
    return maximum(plain, reinforced_diagonal_strength(web.steel, stress))

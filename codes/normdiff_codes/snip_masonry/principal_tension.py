"""Diagonal tension in a wall that is sheared in its plane (9.16, 9.17)."""

from collections.abc import Iterator
from typing import NamedTuple

from normdiff.formula import Cause, Expr, Operand, Symbol, every, maximum, sqrt, total
from normdiff.pack import Case, assumed, assumption
from normdiff_codes.snip_masonry import _
from normdiff_codes.snip_masonry import symbols as s
from normdiff_codes.snip_masonry.flexure import least_axial
from normdiff_codes.snip_masonry.masonry import Masonry
from normdiff_codes.subjects import loads
from normdiff_codes.subjects.masonry import checks
from normdiff_codes.subjects.masonry.common import inside
from normdiff_codes.subjects.masonry.forces import Forces
from normdiff_codes.subjects.masonry.section import ZONE_AREA, Along

_NU = Symbol("ν", _("factor for uneven shear stress"), cause=Cause.SECTION)
_R_TQ = Symbol("R_tq", _("strength of compressed masonry in shear"), "MPa", Cause.BASE_STRENGTH)
_R_STQ = Symbol("R_stq", _("strength in shear with bars"), "MPa", Cause.BASE_STRENGTH)

_LEAST = assumption(_("σ₀ counts 0.9 of the permanent loads as given, and no others"), "9.16")
_WEB_ONLY = assumed(_("in (9.3), as in (9.2), only the web carries shear"))


class Web(NamedTuple):
    """``steel`` is μ·R_s of its bars. With ``alone``, a compressed flange carries no shear."""

    thickness: Expr
    length: Expr
    flanges: int = 0
    steel: Expr | None = None
    alone: bool = False


def unevenness(flanges: int) -> Expr:
    return _NU.define((1.5, 1.35, 1.15)[flanges], "9.16")


def of_member(masonry: Masonry, forces: Forces) -> Iterator[Case]:
    """A section four times as long as thick is a wall, whatever it is called and however turned."""
    section, element = masonry.section, masonry.member.element
    b, h = section.width, section.thickness
    if section.is_round:
        return
    yield from cases(
        masonry, forces, Web(h, b), b >= 4 * h if element == "column" else section.is_wall
    )
    if element in ("column", "pier") and not section.is_tee:
        yield from cases(masonry, forces, Web(b, h), h >= 4 * b, along="h")


def cases(
    masonry: Masonry, forces: Forces, web: Web, when: Operand = True, along: Along = "b"
) -> Iterator[Case]:
    """(9.2), and (9.3) once the force leaves the core."""
    loading, combination, section = forces.loading, forces.combination, masonry.section
    if (given := forces.shear_along(along)) is None:
        return
    shear, nu = given, unevenness(web.flanges)
    side = section.across if along == "b" else section.sides[0]

    def case(compressed: Expr, sheared: Expr, *also: Operand) -> Case:
        sides = shear, _strength(masonry, forces, web, compressed) * sheared / nu
        applies = every([when, shear > 0, *also])
        return loading.case(checks.DIAGONAL, combination, loads.SHEAR, "9.16", sides, applies)

    yield case(section.area, web.thickness * web.length)
    if (e := forces.eccentricity(side)) is not None:
        zone = side.compressed(inside(side, e), "7.7")
        area = zone.area
        if web.alone:
            area = ZONE_AREA.sub("w").define(web.thickness * zone.depth, "9.16", _WEB_ONLY)
        yield case(zone.area, area, forces.is_compressed, e > side.modulus / section.area)


def _strength(masonry: Masonry, forces: Forces, web: Web, area: Expr) -> Expr:
    """(9.4) with (9.5) or (9.6), and (9.7)."""
    stress = s.SIGMA_0.define(total([least_axial(forces)]) / area, "9.16", _LEAST)
    r_tw = masonry.tensile.strength("r_tw", special="seismic" in forces.combination.factors)
    plain = _R_TQ.define(sqrt(r_tw * (r_tw + stress)), "9.16")
    if web.steel is None:
        return plain
    return maximum(plain, _R_STQ.define(sqrt(web.steel * (web.steel + stress)), "9.17"))

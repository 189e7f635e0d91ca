"""The difference between the free shortenings of two bonded walls (Appendix Г)."""

from collections.abc import Iterator

from normdiff.formula import (
    Cause,
    Expr,
    Operand,
    Quantity,
    Symbol,
    given_or,
    lift,
    minimum,
    product,
    refuse,
    require,
    total,
    where,
)
from normdiff.pack import Case, Status, assumed
from normdiff_codes.snip_masonry import TABLES, _
from normdiff_codes.snip_masonry import symbols as s
from normdiff_codes.snip_masonry.details import allowed
from normdiff_codes.snip_masonry.masonry import Masonry
from normdiff_codes.snip_masonry.options import SnipMasonryOptions
from normdiff_codes.subjects.detailing import limited
from normdiff_codes.subjects.masonry import MasonryMember
from normdiff_codes.subjects.masonry.checks import COMPRESSION
from normdiff_codes.subjects.masonry.section import Section
from normdiff_codes.subjects.masonry_kinds.wall_pair.member import SHORTENING, WallPair

_ALPHA = Symbol("α_1", _("characteristic of the full deformation"), cause=Cause.STIFFNESS)
_FREE = Symbol("δ", _("free shortening of a wall"), "mm")
_DIFFERENCE = Symbol("Δδ", _("difference between the shortenings"), "mm")
_LIMIT = Symbol("δ_u", _("greatest difference allowed"), "mm", Cause.LIMIT)
_GAIN = Symbol("k_l", _("factor for the free length"), cause=Cause.LIMIT)

_ROWS = {
    "clay-brick": "plastic-pressed",
    **dict.fromkeys(("silicate-brick", "semi-dry-clay-brick"), "silicate"),
    **dict.fromkeys(("clay-stone", "large-clay-block"), "stones"),
}
_LESSER = assumed(_("Table Г.1 is interpolated by storeys and by height, and the lesser counts"))
_SCOPE = _("Table Г.2 is for brick, and clay stones 140-220 mm high, on mortar of M25 and above")


def rules(pair: WallPair, options: SnipMasonryOptions) -> Iterator[Case | Quantity]:
    height = given_or(pair.zone_height, pair.length)
    walls = {
        "1": (pair.first_wall(), pair.stress, pair.rest_shortening),
        "2": (pair.other_wall(), pair.other_stress, pair.other_rest_shortening),
    }
    first, second = (
        _FREE.sub(mark).define(total([_strain(wall, options, stress, mark) * height, rest]), "Г")
        for mark, (wall, stress, rest) in walls.items()
    )
    yield from (first, second)
    for wall, stress, _rest in walls.values():
        masonry = Masonry(wall, options, Section(wall))
        yield from allowed.cases(masonry)
        # A mean stress below R proves nothing about the wall, but one above it does.
        crushed = options.r is None and wall.unit in _ROWS and stress > masonry.strength
        yield Case(COMPRESSION, limited(stress, "7.1"), masonry.strength, when=crushed)
    difference: Expr = abs(first - second)
    if options.r is not None:
        reason = _("r cannot stand for the strengths of two walls")
        difference = refuse(Status.NOT_COVERED, reason)
    yield Case(SHORTENING, _DIFFERENCE.define(difference, "Г"), _limit(pair))


def _strain(wall: MasonryMember, options: SnipMasonryOptions, stress: Operand, mark: str) -> Expr:
    if wall.unit not in _ROWS:
        return refuse(Status.NOT_COVERED, _SCOPE)
    masonry, row = Masonry(wall, options, Section(wall)), _ROWS[wall.unit]
    alpha = TABLES["G.2"].cell(
        _ALPHA.sub(mark), row, "summer" if wall.frozen_at is None else "winter"
    )
    course = lift(masonry.course)  # with a joint of up to 15 mm
    fits = (course >= 140) & (course <= 235) if row == "stones" else True
    value = require(fits & (masonry.mortar_mark >= 25), alpha, Status.NOT_COVERED, _SCOPE)
    mean = s.R_U.sub(mark).define(masonry.mean_strength.value, "6.23")
    shrinkage = next(each for each in masonry.properties() if each.symbol is s.SHRINKAGE)
    return stress / s.E_LONG.sub(mark).define(value * mean, "Г") + shrinkage


def _limit(pair: WallPair) -> Expr:
    by_height = TABLES["G.1"].interpolate(_LIMIT.sub("H"), "δ_u", pair.length)
    by_storeys = TABLES["G.1-n"].interpolate(_LIMIT.sub("n"), "δ_u", pair.storeys)
    free = pair.wall_length
    gain = None if free is None else _GAIN.define(where(free <= 7500, 1.5, 1.25), "Г")
    return _LIMIT.define(product([minimum(by_height, by_storeys), gain]), "Г", _LESSER)

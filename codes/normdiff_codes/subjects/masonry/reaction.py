"""Where a reaction stands on a member, and how much of a wall carries it."""

from normdiff.formula import (
    Cause,
    Expr,
    Operand,
    Symbol,
    every,
    given_or,
    lift,
    maximum,
    minimum,
    total,
    where,
)
from normdiff.pack import assumption
from normdiff_codes.subjects import _
from normdiff_codes.subjects.masonry import fields
from normdiff_codes.subjects.masonry.member import MasonryMember
from normdiff_codes.subjects.masonry.section import MasonrySection

CARRYING = Symbol("b_F", _("length of wall that carries one reaction"), "mm", Cause.SECTION)

_AROUND = ("full-thickness", "wall-end", "inner")
_ONE_FACE = assumption(
    _(
        "the reaction comes from one face, and is central along b; if not, give "
        "floor_eccentricity or eccentricity_b"
    )
)
_FLAT = assumption(_('the reaction is on the flat face; if not, set bearing_layout = "pilaster"'))
_ALONE = assumption(_("no other reaction is near; if one is, give bearing_spacing"))


def pressure_point(seat: Operand) -> Expr:
    """From the edge of a seat to the reaction on it: 9.14 and Ж.8 of the Kyrgyz code."""
    return minimum(seat / 3, 70)


def is_placed(member: MasonryMember) -> bool:
    """Whether any field says where the reaction stands."""
    seats = (member.bearing_length, member.bearing_depth, member.floor_seat)
    return any(value is not None for value in (member.floor_eccentricity, *seats))


def eccentricity(member: MasonryMember, section: MasonrySection, clause: str) -> Expr | None:
    """Positive towards a pilaster, or else the loaded face. None if it is central or unplaced."""
    if member.floor_eccentricity is not None:
        return lift(member.floor_eccentricity)
    if not is_placed(member):
        return None
    depth, layout = given_or(member.bearing_depth, section.thickness), member.bearing_layout
    if member.bearing_depth is None and member.floor_seat is not None:
        depth = minimum(member.floor_seat, depth)
    even = member.bearing_pressure == "uniform" and member.bearing_rotation is None
    if (own := member.reaction_inset()) is not None:
        inset = lift(own)
    elif layout == "pilaster-and-wall" and member.bearing_eccentricity is not None:
        inset = depth / 2 + member.bearing_eccentricity
    elif even and layout in _AROUND:
        if layout != "inner" and not section.is_tee:
            return None
        inset = depth / 2
    else:
        inset = pressure_point(depth)
    flat = section.is_tee and not member.is_on_pilaster
    shift = section.sides[flat].reach - total([member.bearing_offset, inset])
    shift = member.with_opposite_seat(-shift if flat else shift)
    if member.plate_as_seat is not None and (whole := _covers(member, section)) is not False:
        capped = every([whole, member.plate_as_seat > 0])
        return fields.FLOOR_SHIFT.define(where(capped, 0, lift(shift).noting(_ONE_FACE)), clause)
    return fields.FLOOR_SHIFT.define(shift, clause, _ONE_FACE, *([_FLAT] if flat else []))


def bears_all_along(member: MasonryMember) -> Expr:
    """Whether the loaded area is the seat of a slab, with no end within the member."""
    assert member.bearing_length is not None
    length, width = lift(member.bearing_length), given_or(member.b, 1000)
    if member.is_per_metre and member.bearing_spacing is not None:
        width = lift(member.bearing_spacing)
    return (length >= width) & (member.floor_load != "concentrated")


def is_slab_strip(member: MasonryMember) -> Operand:
    """Whether a wall per metre carries a slab, and so is the same as a metre cut out of it."""
    if not member.is_per_metre or member.bearing_length is None or member.is_under_beam:
        return False
    return bears_all_along(member)


def _covers(member: MasonryMember, section: MasonrySection) -> Operand:
    """Whether the reaction presses evenly on all of a rectangular section."""
    even = member.bearing_pressure == "uniform" and member.bearing_rotation is None
    if not even or section.is_tee or member.bearing_length is None:
        return False
    if member.reaction_inset() is not None:
        return False
    return every(
        [
            bears_all_along(member) if member.b is None else member.bearing_length >= member.b,
            given_or(member.bearing_depth, section.thickness) >= section.thickness,
        ]
    )


def is_over_whole_section(member: MasonryMember) -> Operand:
    """Whether the reaction presses evenly on all of a rectangular section, about its centre."""
    section = MasonrySection(member)
    if (whole := _covers(member, section)) is False:
        return False
    shifts = (eccentricity(member, section, ""), member.eccentricity, member.eccentricity_b)
    return every([whole, *(abs(lift(shift)) <= 0 for shift in shifts if shift is not None)])


def shares(
    member: MasonryMember, section: MasonrySection, reach: Operand
) -> tuple[Expr, Expr] | None:
    """How many reactions the section holds, on average and where they press it hardest.

    A reaction spreads by ``reach`` to each side. None stands for one reaction on all of it.
    """
    if section.is_tee or section.is_round or member.direction != "vertical":
        return None
    if member.bearing_length is None and not member.is_per_metre:
        return None
    width, length, spacing = section.width, total([member.bearing_length]), member.bearing_spacing
    edge = 0 if member.bearing_layout == "wall-end" else member.bearing_edge
    spread = length + (2 * reach if edge is None else reach + minimum(reach, edge))
    if not member.is_per_metre:
        apart = width if spacing is None else minimum(spacing, width)
    elif spacing is not None:
        apart = lift(spacing)
    elif member.floor_load == "uniform":
        apart = maximum(length, width)
    else:  # A seat a metre long is a strip of a slab.
        apart = where(length >= width, length, spread.noting(_ALONE))
    return width / apart, width / CARRYING.define(minimum(spread, apart))

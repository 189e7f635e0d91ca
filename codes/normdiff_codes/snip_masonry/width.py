"""How much of a wall's width works (9.13, Б.8)."""

from normdiff.formula import Cause, Expr, Operand, Symbol, given_or, lift, minimum, where
from normdiff.pack import formula
from normdiff_codes.snip_masonry import _, values
from normdiff_codes.subjects.masonry import MasonryMember

FLANGES = values("buildings.flanges")
THIN_FLANGE = values("buildings.thin_flange")

WORKING_WIDTH = Symbol("b_ef", _("width of wall that works"), "mm", Cause.SECTION)


@formula(WORKING_WIDTH, "b H h", all="9.13")
def flanged_width(core: Operand, height: Operand, thickness: Operand) -> Expr:
    """A rib with the wall that works on both sides of it."""
    return core + 2 * minimum(height / FLANGES.height_divisor, FLANGES.thicknesses * thickness)


@formula(WORKING_WIDTH, "b_c H", all="9.13")
def width_under_a_load(seat: Expr, height: Operand) -> Expr:
    return seat + 2 * height / FLANGES.height_divisor


def working_width(wall: MasonryMember) -> Expr:
    assert wall.b is not None
    assert wall.h is not None
    value = lift(wall.b)
    if wall.rib_width is None:
        if wall.floor_load == "concentrated":
            seat = given_or(wall.bearing_length, 0)
            value = minimum(value, width_under_a_load.expression(seat, wall.length))
        return WORKING_WIDTH.define(value, "9.13")
    seated = wall.bearing_length is not None and wall.is_on_pilaster
    if wall.floor_load == "concentrated" or (wall.floor_load is None and seated):
        value = minimum(value, flanged_width.expression(wall.rib_width, wall.length, wall.h))
    thin = wall.h < THIN_FLANGE.least_share * (wall.h + given_or(wall.rib_depth, 0))
    return where(
        thin, WORKING_WIDTH.define(wall.rib_width, "Б"), WORKING_WIDTH.define(value, "9.13")
    )


def working_part(member: MasonryMember) -> MasonryMember:
    narrowed = member.rib_width is not None or member.floor_load == "concentrated"
    if member.b is None or member.direction != "vertical" or not narrowed:
        return member
    return member.model_copy(update={"b": working_width(member)})

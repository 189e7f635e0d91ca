"""What a seat on hollow units needs: the notes to Table 7.5, and the end of 7.14."""

from collections.abc import Iterator
from dataclasses import replace

from normdiff.formula import Expr, Operand, every, given_or, lift, minimum, require, some, where
from normdiff.pack import Case, Status, Text, assumption
from normdiff_codes.snip_masonry import _, values
from normdiff_codes.subjects.limits import met
from normdiff_codes.subjects.masonry import MasonryMember, checks, fields, floors, materials
from normdiff_codes.subjects.masonry.common import loaded_size
from normdiff_codes.subjects.masonry.reaction import bears_all_along
from normdiff_codes.subjects.refusals import refused

HOLLOW = values("supports.hollow_units")
BRICK_COURSES = values("supports.brick_under_slabs")
SPLITTING = values("supports.splitting")

_SHORT = _("on large clay blocks a beam needs 380 mm of bearing, or a spreader plate")
_ON_CORNER = _("in this bearing_layout large clay blocks need a spreader plate")
_NO_BRICK = _("lay three meshed courses of brick under the slabs, and set bearing_mesh")
_ON_BRICK = assumption(
    _("the three courses under the slabs are of brick, with mesh of 3 mm wire at up to 50 mm"),
    "9.47",
)
_NARROW = _("on large clay blocks a beam narrower than the wall needs bearing_plate")


def allowed(member: MasonryMember, capacity: Expr, *, below: bool = True) -> Expr:
    """Notes 1 and 3 to Table 7.5, which a plate lifts. ``below`` is false for masonry on a beam."""
    if member.unit != "large-clay-block":
        return capacity
    value, layout, depth = capacity, member.bearing_layout, loaded_size(member)[1]
    if member.is_under_beam:
        value = require(depth >= HOLLOW.least_seat, value, Status.NOT_PERMITTED, _SHORT)
    partial = depth < given_or(member.h, 0)
    if _is_placed(member) and layout in ("corner", "pilaster", "complex"):
        value = require(False, value, Status.NOT_PERMITTED, _ON_CORNER)
    elif layout == "wall-end" and below:
        value = require(~partial, value, Status.NOT_PERMITTED, _NARROW)
    elif layout in ("beams", "inner") and member.bearing_edge is not None:
        at_corner = partial & (member.bearing_edge <= 0) & ~bears_all_along(member)
        value = require(~at_corner, value, Status.NOT_PERMITTED, _ON_CORNER)
    return value if member.plate_as_seat is None else where(_is_bare(member), value, capacity)


def in_doubt(member: MasonryMember) -> Iterator[Case]:
    """Where those notes may hold: small units borrow the table's ξ₁, and a layout may be unsaid."""
    if member.unit == "large-clay-block":
        if not _is_placed(member):
            reason = _("give bearing_layout: on a corner, large clay blocks need a spreader plate")
            yield _of_seat(member, Status.NOT_CHECKED, reason, ~bears_all_along(member))
    elif member.unit in materials.CLAY and member.voids is not None and member.is_under_beam:
        reason = _("above 27 % voids a beam may need 380 mm of bearing_depth, or a spreader plate")
        short = (loaded_size(member)[1] < HOLLOW.least_seat) & (
            member.voids > HOLLOW.doubtful_voids
        )
        yield _of_seat(member, Status.NOT_CHECKED, reason, short)


def needs_shear_check(voids: Operand, shallow: Operand, strengthened: Operand) -> Operand:
    """By Ж.13; and by 7.14 at fewer voids, under a shallow seat with no measures of Ж.3."""
    exposed = every([voids >= HOLLOW.shear_check_voids, shallow])
    return some([voids >= SPLITTING.shear_check_voids, where(strengthened, 0, exposed)])


def is_shallow(depth: Operand) -> Operand:
    return depth <= HOLLOW.shallow_seat


def under_floor(member: MasonryMember, built_in: str | None) -> Iterator[Case]:
    """The same rules, for a floor that shows in ``floor``, ``floor_seat`` or ``built_in``."""
    described = member.floor is not None or member.floor_seat is not None
    if member.voids is None or not (described or (built_in and member.role == "load-bearing")):
        return
    if member.unit == "large-clay-block" and member.floor == "concrete-beams":
        least, most = _one_seat(member)
        if most is not None:
            yield _of_seat(member, Status.NOT_PERMITTED, _SHORT, most < HOLLOW.least_seat)
        reason = _("give bearing_depth, the seat of one beam: large clay blocks need 380 mm")
        yield _of_seat(member, Status.NOT_CHECKED, reason, least < HOLLOW.least_seat)
    if member.bearing_length is None:  # With a loaded area, the checks themselves are made.
        meshed = member.bearing_mesh or member.mesh_steel is not None
        strengthened = meshed or where(_is_bare(member), 0, 1)
        due = needs_shear_check(member.voids, is_shallow(_one_seat(member)[0]), strengthened)
        reason = _("a floor may split such hollow units: give its reaction and bearing_length")
        yield refused(checks.SPLITTING, fields.VOIDS, "7.14", Status.NOT_CHECKED, reason, due)


def under_slabs(member: MasonryMember, built_in: str | None) -> Iterator[Case]:
    """9.47, for a thin outer wall of one leaf, in which the seat is short for fear of frost."""
    if not BRICK_COURSES.applies or member.unit != "large-clay-block" or member.h is None:
        return
    unsaid = member.floor is None and (
        member.floor_seat is not None or (built_in and member.role == "load-bearing")
    )
    if (member.floor in floors.SLABS or unsaid) and member.exposure.startswith("exterior"):
        seat = given_or(_one_seat(member)[1], 0)
        due = (member.h <= BRICK_COURSES.thickest_wall) & (seat <= BRICK_COURSES.longest_seat)
        value = require(
            member.bearing_mesh, lift(0).noting(_ON_BRICK), Status.NOT_CHECKED, _NO_BRICK
        )
        yield replace(met(checks.SEAT, BRICK_COURSES.clause, value), when=due)


def _one_seat(member: MasonryMember) -> tuple[Operand, Operand | None]:
    """The least and the most that it may be, since ``floor_seat`` adds up both faces."""
    own = member.bearing_depth if member.bearing_length is None else loaded_size(member)[1]
    both = member.floor_seat
    if own is None:
        return (0, None) if both is None else (both / 2, both)
    own = own if both is None else minimum(own, both)
    return own, own


def _is_placed(member: MasonryMember) -> bool:
    return "bearing_layout" in member.model_fields_set


def _is_bare(member: MasonryMember) -> Operand:
    return member.plate_as_seat is None or member.plate_as_seat <= 0


def _of_seat(member: MasonryMember, status: Status, reason: Text, when: Operand) -> Case:
    when = every([when, _is_bare(member)])
    return refused(checks.SEAT, fields.BEARING_DEPTH, "7.14", status, reason, when)

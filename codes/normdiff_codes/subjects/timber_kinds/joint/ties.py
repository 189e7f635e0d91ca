"""The members that a joint pulls along their grain, with the holes of its fasteners."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from normdiff.formula import PI, Expr, Operand, every, lift, maximum, minimum, where
from normdiff.pack import Case, Status, assumed, assumption
from normdiff_codes.subjects import _
from normdiff_codes.subjects.refusals import lacking
from normdiff_codes.subjects.timber.checks import TENSION
from normdiff_codes.subjects.timber.coefficients import values
from normdiff_codes.subjects.timber.geometry import NET_AREA
from normdiff_codes.subjects.timber.section import AREA, half_arc, segment_area
from normdiff_codes.subjects.timber_kinds.joint.geometry import DEEP, JointGeometry
from normdiff_codes.subjects.timber_kinds.joint.member import PANELS
from normdiff_codes.subjects.timber_kinds.ties import (
    ALIGNED,
    Tie,
    has_part_along,
    tie_of,
    unchecked,
)

_DRIVEN = values("joints.driven_in_a_tie")
_NO_HOLES = assumed(_("fasteners up to 6 mm thick, with no pilot holes, do not weaken the tie"))
_HEWN = assumption(
    _(
        "a log is taken as round, of diameter tie_depth, and hewn to its thickness; "
        'check sawn covers apart, with material = "solid"'
    )
)


def may_pull(geometry: JointGeometry) -> bool:
    """Fasteners that press towards an end pull their member. Sheathing only shears its frame."""
    joint = geometry.joint
    if not joint.carries("force") or joint.end_grain:
        return False
    return joint.is_tie or (joint.loaded_end and joint.outer not in PANELS)


def ties(geometry: JointGeometry, hole: Operand) -> Iterator[Tie]:
    """None, unless the user says that a member is a tie."""
    if may_pull(geometry) and geometry.joint.is_tie:
        yield from (_tie(geometry, member, hole) for member in _members(geometry))


def net_sections(geometry: JointGeometry, hole: Operand) -> Iterator[tuple[Expr, Expr]]:
    """The gross and the net area of each member that is joined; covers are no members."""
    joint, members = geometry.joint, list(_members(geometry))
    for member in members[-1:] if joint.is_splice else members:
        tie = _tie(geometry, member, hole)
        yield member.pieces * _gross_area(geometry, member), tie.net_area


def possible_ties(geometry: JointGeometry, clause: str) -> Iterator[Case]:
    if may_pull(geometry) and not geometry.joint.is_tie:
        for member in _members(geometry):
            yield unchecked(TENSION, clause, "tie_depth", when=has_part_along(member.angle))


def is_in_line(geometry: JointGeometry) -> Expr:
    """Whether every timber member is loaded nearly along its grain, as in a splice."""
    return every(each.angle is None or each.angle < ALIGNED for each in _members(geometry))


class _Member(NamedTuple):
    """``pieces`` share the force. The rows run along the grain, unless it ``crosses`` them.

    ``faces`` is the number of its sides that lie against another member.
    """

    thickness: Expr
    pieces: int
    angle: Expr | None
    crosses: Operand
    faces: int


def _members(geometry: JointGeometry) -> Iterator[_Member]:
    joint = geometry.joint
    outer, middle = geometry.angle_outer, geometry.angle_middle
    outer_pieces = 2 if joint.symmetric and not joint.is_single else 1
    for material, thickness, pieces, faces, angle, other in (
        (joint.outer, geometry.t_outer, outer_pieces, 1, outer, middle),
        (joint.middle, geometry.t_middle, 1, 1 if joint.is_single else 2, middle, outer),
    ):
        if material == "timber":
            crosses: Operand = False
            if angle is not None and geometry.crossing is not None:
                crosses = angle > (0 if other is None else other)
            yield _Member(thickness, pieces, angle, crosses, faces)


def _depth(geometry: JointGeometry, member: _Member) -> Expr:
    """``h`` is of the member at the greater angle; where both fields fit it, the lesser counts."""
    joint = geometry.joint
    depth = lift(DEEP if joint.tie_depth is None else joint.tie_depth)
    if joint.h is None or member.angle is None:
        return depth
    if joint.is_splice or geometry.crossing is None:
        return minimum(depth, joint.h)
    return where(member.crosses, joint.h, depth)


def _gross_area(geometry: JointGeometry, member: _Member) -> Expr:
    """Of one piece. The greater size of a log is its diameter, and it is hewn to the lesser."""
    thickness, depth = member.thickness, _depth(geometry, member)
    if geometry.joint.material != "log":
        return thickness * depth
    d = maximum(thickness, depth)
    slab = segment_area(d, half_arc(d, abs(depth - thickness) / member.faces))
    return AREA.define(PI * d**2 / 4 - member.faces * slab, "", _HEWN)


def _tie(geometry: JointGeometry, member: _Member, hole: Operand) -> Tie:
    joint, (thickness, pieces, angle, crosses, _faces) = geometry.joint, member
    if joint.tie_depth is None:
        area = lacking(Status.NOT_CHECKED, "tie_depth")
        return tie_of(joint, thickness, lift(DEEP), area, angle=angle)
    if joint.is_driven and joint.pilot_hole == "none":
        hole = where(geometry.d <= _DRIVEN.thickest_with_no_hole, lift(0).noting(_NO_HOLES), hole)
    depth, holes = _depth(geometry, member), geometry.rows
    if geometry.crossing is not None:
        holes = where((geometry.crossing > math.pi / 4) & crosses, geometry.per_row, holes)
    if joint.material == "log":
        gross = _gross_area(geometry, member)
        net = maximum(gross - holes * hole * thickness, 0)
        return tie_of(joint, thickness, depth, NET_AREA.define(pieces * net), net / gross, angle)
    left = maximum(depth - holes * hole, 0)
    area = NET_AREA.define(thickness * left if pieces == 1 else pieces * thickness * left)
    return tie_of(joint, thickness, depth, area, left / depth, angle)

"""The members that a joint pulls along their grain, with the holes of its fasteners."""

from collections.abc import Iterator

from normdiff.formula import Expr, Operand, every, lift, maximum, where
from normdiff.pack import Case, Status, assumed
from normdiff_codes.subjects import _
from normdiff_codes.subjects.refusals import lacking
from normdiff_codes.subjects.timber.checks import TENSION
from normdiff_codes.subjects.timber.geometry import NET_AREA
from normdiff_codes.subjects.timber_kinds.joint.geometry import DEEP, Geometry
from normdiff_codes.subjects.timber_kinds.joint.member import PANELS
from normdiff_codes.subjects.timber_kinds.ties import Tie, tie_of, unchecked

_NO_HOLES = assumed(_("fasteners up to 6 mm thick, with no pilot holes, do not weaken the tie"))


def may_pull(geometry: Geometry) -> bool:
    """Fasteners that press towards an end pull their member. Sheathing only shears its frame."""
    joint = geometry.joint
    if not joint.carries("force") or joint.end_grain:
        return False
    return joint.is_tie or (joint.loaded_end and joint.outer not in PANELS)


def ties(geometry: Geometry, hole: Operand) -> Iterator[Tie]:
    """None, unless the user says that a member is a tie."""
    joint = geometry.joint
    if not may_pull(geometry) or not joint.is_tie:
        return
    if joint.is_driven and joint.pilot_hole == "none":
        hole = where(geometry.d <= 6, lift(0).noting(_NO_HOLES), hole)
    for thickness, pieces, along in _members(geometry):
        if (depth := joint.tie_depth) is None:
            area = lacking(Status.NOT_CHECKED, "tie_depth")
            yield tie_of(joint, thickness, lift(DEEP), area, when=along)
        else:
            left = maximum(depth - geometry.rows * hole, 0)
            area = NET_AREA.define(thickness * left if pieces == 1 else pieces * thickness * left)
            yield tie_of(joint, thickness, depth, area, left / depth, along)


def possible_ties(geometry: Geometry, clause: str) -> Iterator[Case]:
    if may_pull(geometry) and not geometry.joint.is_tie:
        for _thickness, _pieces, along in _members(geometry):
            yield unchecked(TENSION, clause, "tie_depth", when=along)


def is_in_line(geometry: Geometry) -> Expr:
    """Whether every timber member is loaded along its grain, as in a splice."""
    return every(along for _thickness, _pieces, along in _members(geometry))


def _members(geometry: Geometry) -> Iterator[tuple[Expr, int, Operand]]:
    """The thickness, the number of pieces that share the force, and whether it is along them."""
    joint = geometry.joint
    outer_pieces = 2 if joint.symmetric and not joint.is_single else 1
    for material, thickness, pieces, angle in (
        (joint.outer, geometry.t_outer, outer_pieces, geometry.angle_outer),
        (joint.middle, geometry.t_middle, 1, geometry.angle_middle),
    ):
        if material == "timber":
            yield thickness, pieces, angle is None or angle <= 0

"""How far a group of fasteners spreads across a member, set against ``h`` and ``h_e``."""

from collections.abc import Iterator
from typing import NamedTuple

from normdiff.formula import Expr, Operand, cos, lift, maximum, sin, where
from normdiff.pack import Case, Check, assumption
from normdiff_codes.subjects import _
from normdiff_codes.subjects.timber_kinds.joint import symbols as s
from normdiff_codes.subjects.timber_kinds.joint.geometry import JointGeometry
from normdiff_codes.subjects.timber_kinds.ties import ALIGNED

# Sizes that were rounded one by one may disagree by this much, in mm.
_ROUNDING = 2

_OVERSTATED = assumption(
    _("h_e lies beyond the fasteners that edge_distance and the rows describe; the lesser is used")
)
_REVERSED = assumption(_("the force reverses, so h_e is also measured from the other edge"))
_NO_ROOM = assumption(_("h_e leaves too little room for the fasteners and their loaded edge"))
_AS_GIVEN = assumption(_("h_e is taken as given, as edge_distance may be that of the other member"))


class FastenerPattern(NamedTuple):
    """``least`` and ``most`` bound the spread across the grain; ``most`` is None if unknown.

    ``own_edge`` tells whether ``edge`` is that of the member which ``h`` describes.
    """

    edge: Operand | None
    least: Operand
    most: Operand | None
    own_edge: Operand = True

    def farthest(self, h_e: Operand) -> Expr:
        """The h_e that resists splitting."""
        if self.edge is None or self.most is None:
            return lift(h_e)
        drawn = s.REACH.define(self.edge + self.most, "", _OVERSTATED)
        return where((drawn + _ROUNDING < h_e) & self.own_edge, drawn, h_e)

    def resisting(self, h: Operand, h_e: Operand, reverses: Operand) -> Expr:
        """A force that reverses loads the other edge, from which the first fastener is farthest."""
        given = self.farthest(h_e)
        if reverses is False:
            return given
        other = s.REACH.define(lift(h) - h_e + self.least, "", _REVERSED)
        return where((other < given) & reverses, other, given)

    def fit_cases(
        self, check: Check, h: Operand, h_e: Operand, edges: tuple[Operand, Operand], clause: str
    ) -> Iterator[Case]:
        """``edges`` are the least distances to the loaded edge and to the other one."""
        near = s.LEAST.define(edges[0] + self.least, clause, _NO_ROOM)
        yield Case(check, near, h_e, when=near > h_e)
        reach = lift(h_e) if self.edge is None else maximum(h_e, self.edge + self.least)
        reach = where(self.own_edge, reach, reach.noting(_AS_GIVEN))
        # With no room at all, the figure is that of the whole depth.
        far, least = s.FAR_EDGE.define(h - reach, clause), s.LEAST.define(edges[1], clause)
        yield Case(check, least, far, when=far > 0)
        yield Case(check, s.LEAST.define(reach + edges[1], clause), h, when=far <= 0)


def pattern_of(geometry: JointGeometry) -> FastenerPattern:
    """In a crossing member, a skewed group spreads less than a rectangular one."""
    joint, crossing = geometry.joint, geometry.crossing
    across = (geometry.rows - 1) * (0 if joint.row_spacing is None else joint.row_spacing)
    known = geometry.rows <= 1 if joint.row_spacing is None else True
    if joint.end_grain:
        return FastenerPattern(None, 0, None)
    least = most = across
    if crossing is not None:
        along = (geometry.per_row - 1) * (0 if joint.spacing is None else joint.spacing)
        parts = along * sin(crossing), across * cos(crossing)
        least, most = maximum(*parts), parts[0] + parts[1]
    if joint.h_e is not None:
        most = where(known, most, joint.h_e)
    return FastenerPattern(joint.edge_distance, least, most, crossing is None or crossing < ALIGNED)

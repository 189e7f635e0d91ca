"""The section of one wave of a vault: a thin circular arc."""

from dataclasses import dataclass, field

from normdiff.formula import (
    Cause,
    Expr,
    Operand,
    Symbol,
    atan,
    cos,
    lift,
    maximum,
    require,
    sin,
    sqrt,
)
from normdiff.pack import Status
from normdiff_codes.subjects import _
from normdiff_codes.subjects.masonry import MasonryMember
from normdiff_codes.subjects.masonry import section as s

_ARC_RADIUS = Symbol("r", _("radius of the wave"), "mm", Cause.SECTION)
_ANGLE = Symbol("θ", _("angle from the crest of the wave"), "rad", Cause.SECTION)
_LEVEL = Symbol("z", _("from the centre of the arc to a centroid"), "mm", Cause.SECTION)


@dataclass(frozen=True, eq=False)
class _Arc:
    radius: Expr
    thickness: Expr
    half_angle: Expr

    def centroid(self, start: Operand, end: Operand) -> Expr:
        """Of the two strips between these angles on either side of the crest."""
        return self.radius * (sin(end) - sin(start)) / (end - start)

    def area(self, angle: Expr) -> Expr:
        return 2 * self.radius * self.thickness * angle

    def gyration(self, start: Operand, end: Operand) -> Expr:
        mean_square = 0.5 + (sin(2 * end) - sin(2 * start)) / (4 * (end - start))
        about_centre = (self.radius**2 + self.thickness**2 / 12) * mean_square
        return sqrt(about_centre - self.centroid(start, end) ** 2)


@dataclass(frozen=True, eq=False)
class _Edge(s.Side):
    """The crest has the sign 1, and the valleys -1."""

    arc: _Arc = field(kw_only=True)
    level: Expr = field(kw_only=True)

    def compressed(self, eccentricity: Operand, clause: str) -> s.Zone:
        arc, half = self.arc, self.arc.half_angle
        e = maximum(eccentricity, 0)
        share = e / abs(arc.radius * (1 if self.sign > 0 else cos(half)) - self.level)
        reason = _("the force lies beyond the middle line of the shell")
        share = require(share < 0.99, share, Status.FAIL, reason)
        # The bound of the compressed part is that for a parabola, refined by Newton's method.
        edge, bound, target = (
            (lift(0), half * sqrt(1 - share), self.level + e)
            if self.sign > 0
            else (half, half * (sqrt(1 + 8 * share) - 1) / 2, self.level - e)
        )
        for step in "12":
            bound = _ANGLE.sub(step).define(bound, clause)
            level = _LEVEL.sub(step).define(arc.centroid(edge, bound), clause)
            bound -= (level - target) * (bound - edge) / (arc.radius * cos(bound) - level)
        bound = _ANGLE.sub("c").define(bound, clause)
        return s.Zone(
            s.ZONE_AREA.define(arc.area(abs(bound - edge)), clause),
            arc.radius * abs(cos(edge) - cos(bound)) + arc.thickness,
            s.RADIUS.sub("c").define(arc.gyration(edge, bound), clause),
        )


class Wave(s.MasonrySection):
    """``least_side`` is the thickness by which a code enters its tables."""

    def __init__(self, member: MasonryMember, rise: Operand, least_side: Expr) -> None:
        super().__init__(member)
        self.least_side = least_side
        width, h = self.width, self.thickness
        radius = _ARC_RADIUS.define(width**2 / (8 * rise) + rise / 2)
        arc = _Arc(radius, h, _ANGLE.define(2 * atan(2 * rise / width)))
        level = _LEVEL.define(radius * sin(arc.half_angle) / arc.half_angle)
        gyration = s.RADIUS.define(arc.gyration(0, arc.half_angle))
        self.is_wall = False
        self.area = area = s.AREA.define(arc.area(arc.half_angle))
        self.properties = area, gyration
        inertia, depth = self.area * gyration**2, rise + h
        to_crest = s.REACH.sub("1").define(radius - level + h / 2)
        # At a valley the shell slopes, so less than half its thickness lies below the middle line.
        to_valley = s.REACH.sub("2").define(level - (radius - h / 2) * cos(arc.half_angle))
        reaches = {1: to_crest, -1: to_valley}
        self.sides = tuple(
            _Edge("h", depth, reach, inertia, gyration, sign=sign, arc=arc, level=level)
            for sign, reach in reaches.items()
        )

"""Rectangular, T-shaped and round sections, and their compressed part under an eccentric force."""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

from normdiff.formula import PI, Cause, Expr, Operand, Quantity, Symbol, lift, minimum, sqrt, where
from normdiff.pack import assumption
from normdiff_codes.subjects import _
from normdiff_codes.subjects.masonry import fields
from normdiff_codes.subjects.masonry.member import MasonryMember

Along = Literal["h", "b"]

AREA = Symbol("A", _("gross area"), "mm²", Cause.SECTION)
DEPTH = Symbol("h_t", _("depth with the pilaster"), "mm", Cause.SECTION)
REACH = Symbol("y", _("from the centroid to the compressed edge"), "mm", Cause.SECTION)
INERTIA = Symbol("I", _("second moment of area"), "mm⁴", Cause.SECTION)
RADIUS = Symbol("i", _("radius of gyration"), "mm", Cause.SECTION)
MODULUS = Symbol("W", _("gross section modulus"), "mm³", Cause.SECTION)
ZONE_AREA = Symbol("A_c", _("compressed area"), "mm²")
ZONE_DEPTH = Symbol("h_c", _("depth of the compressed part"), "mm")
ZONE_SHARE = Symbol("k_e", _("compressed share of the depth"), cause=Cause.ECCENTRICITY)

_PER_METRE = assumption(_("the wall is checked per metre of its length"))
_COLUMN = assumption(_("no element is given: with b under 4h it is taken as a column"))
_PIER = assumption(_("no element is given: with b of 4h or more it is taken as a pier"))


class Rectangle(NamedTuple):
    width: Expr
    depth: Expr


class Zone(NamedTuple):
    area: Expr
    depth: Expr
    radius: Expr


@dataclass(frozen=True, eq=False)
class Side:
    """A section as seen from the edge towards which the force is shifted.

    ``sign`` is 1 towards a pilaster, -1 away from it, and 0 where both edges are alike.
    ``parts`` are the rectangles from this edge inward, where the force can be eccentric.
    """

    along: Along
    depth: Expr
    reach: Expr
    inertia: Expr
    radius: Expr
    parts: tuple[Rectangle, ...] = ()
    sign: int = 0

    @property
    def is_rectangle(self) -> bool:
        return len(self.parts) == 1

    @cached_property
    def modulus(self) -> Expr:
        """At the far edge, which is the one in tension."""
        if self.is_rectangle:
            return MODULUS.sub(self.along).define(self.parts[0].width * self.depth**2 / 6)
        return MODULUS.define(self.inertia / (self.depth - self.reach))

    def narrowed(self, share: Quantity) -> Zone:
        """The part of a rectangle that takes this share of its depth."""
        depth = ZONE_DEPTH.define(share * self.depth, share.clause)
        area = ZONE_AREA.define(self.parts[0].width * depth, share.clause)
        return Zone(area, depth, depth / sqrt(12))

    def compressed(self, eccentricity: Operand, clause: str) -> Zone:
        """The part whose centroid is under the force."""
        if self.is_rectangle:
            return self.narrowed(ZONE_SHARE.define(1 - 2 * eccentricity / self.depth, clause))
        (b1, d1), (b2, _d2) = self.parts
        c = self.reach - eccentricity
        within = 2 * c <= d1
        beyond = sqrt(b1 * d1 / b2 * (2 * c - d1) + (c - d1) ** 2)
        depth = ZONE_DEPTH.define(where(within, 2 * c, c + beyond), clause)
        area = ZONE_AREA.define(where(within, b1 * depth, b1 * d1 + b2 * (depth - d1)), clause)
        inertia = (b1 * (c**3 + (d1 - c) ** 3) + b2 * ((depth - c) ** 3 - (d1 - c) ** 3)) / 3
        radius = where(within, depth / sqrt(12), sqrt(inertia / area))
        return Zone(area, depth, RADIUS.sub("c").define(radius, clause))


class MasonrySection:
    """``sides`` are those along h, and ``across`` is the one along b."""

    def __init__(self, member: MasonryMember) -> None:
        self._member = member
        self.is_round = member.d is not None
        self.is_tee = member.rib_width is not None
        strip = fields.WIDTH.define(1000, "", _PER_METRE)
        self.width = next(lift(v) for v in (member.b, member.d, strip) if v is not None)
        self.thickness = next(lift(v) for v in (member.h, member.d) if v is not None)
        build = self._circle if self.is_round else self._tee if self.is_tee else self._rectangle
        self.area, self.sides, self.across = build(self.width, self.thickness)

    @cached_property
    def is_wall(self) -> Operand:
        """A wall or a pier, as against a column."""
        if self._member.element is not None or self.is_round:
            return self._member.element in ("wall", "pier")
        member = self._member
        of_a_wall = (member.opening_height, member.net_area_ratio, member.wall_length)
        if member.role == "partition" or any(value is not None for value in of_a_wall):
            return True
        long = self.width >= 4 * self.thickness
        return where(long, lift(1).noting(_PIER), lift(0).noting(_COLUMN))

    @property
    def opening_height(self) -> Operand | None:
        """A column stands clear, so no opening shortens it."""
        return (
            None
            if self._member.element == "column" or self.is_round
            else self._member.opening_height
        )

    @cached_property
    def least_side(self) -> Expr:
        if self.is_round or self._member.element == "wall":
            return self.thickness
        return minimum(self.width, self.thickness)

    @cached_property
    def shear_area(self) -> Expr:
        """I·b/S, by which a shear force gives the greatest stress."""
        if not self.is_tee:
            return self.area * 2 / 3
        side = self.sides[0]
        (b1, d1), (b2, _d2), y = *side.parts, side.reach
        first_moment = where(y <= d1, b1 * y**2, b2 * (side.depth - y) ** 2) / 2
        return side.inertia * b1 / first_moment

    def _rectangle(self, b: Expr, h: Expr) -> tuple[Expr, tuple[Side, ...], Side]:
        def side(along: Along, width: Expr, depth: Expr) -> Side:
            inertia = INERTIA.sub(along).define(width * depth**3 / 12)
            radius = RADIUS.sub(along).define(depth / sqrt(12))
            reach = REACH.sub(along).define(depth / 2)
            return Side(along, depth, reach, inertia, radius, (Rectangle(width, depth),))

        return AREA.define(b * h), (side("h", b, h),), side("b", h, b)

    def _circle(self, d: Expr, _same: Expr) -> tuple[Expr, tuple[Side, ...], Side]:
        side = Side("h", d, d / 2, PI * d**4 / 64, RADIUS.define(d / 4))
        return AREA.define(PI * d**2 / 4), (side,), side

    def _tee(self, b: Expr, h: Expr) -> tuple[Expr, tuple[Side, ...], Side]:
        assert self._member.rib_width is not None
        assert self._member.rib_depth is not None
        wall, rib = (
            Rectangle(b, h),
            Rectangle(lift(self._member.rib_width), lift(self._member.rib_depth)),
        )
        depth = DEPTH.define(h + rib.depth)
        area = AREA.define(b * h + rib.width * rib.depth)
        y_wall = REACH.sub("w").define(
            (b * h**2 / 2 + rib.width * rib.depth * (h + rib.depth / 2)) / area
        )
        y_rib = REACH.sub("r").define(depth - y_wall)
        inertia = INERTIA.sub("h").define(
            (b * y_wall**3 + rib.width * y_rib**3 + (b - rib.width) * (h - y_wall) ** 3) / 3
        )
        radius = RADIUS.sub("h").define(sqrt(inertia / area))
        sides = (
            Side("h", depth, y_rib, inertia, radius, (rib, wall), 1),
            Side("h", depth, y_wall, inertia, radius, (wall, rib), -1),
        )
        sideways = INERTIA.sub("b").define((h * b**3 + rib.depth * rib.width**3) / 12)
        across = Side("b", b, b / 2, sideways, RADIUS.sub("b").define(sqrt(sideways / area)))
        return area, sides, across

"""The section of a rigidly tied wall, transformed to the masonry of its main leaf (7.23, 7.29)."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from normdiff.formula import (
    Expr,
    Operand,
    Symbol,
    first_of,
    maximum,
    minimum,
    sqrt,
    total,
)
from normdiff_codes.snip_masonry import _
from normdiff_codes.snip_masonry.layered.formulas import AREA, THICKNESS, area_with_diaphragms
from normdiff_codes.subjects.masonry import MasonryMember
from normdiff_codes.subjects.masonry.section import (
    INERTIA,
    RADIUS,
    REACH,
    ZONE_AREA,
    ZONE_DEPTH,
    MasonrySection,
    Side,
    Zone,
)

START = Symbol("a", _("from the inner face to a layer"), "mm")

_ZONE_AREA = replace(ZONE_AREA, sign="A_c,red")


class Layer(NamedTuple):
    """It begins at ``start`` from a face of the wall."""

    width: Operand
    depth: Operand
    start: Operand

    @property
    def area(self) -> Operand:
        return self.width * self.depth

    def arm(self, axis: Operand) -> Operand:
        return self.start + self.depth / 2 - axis


@dataclass(frozen=True, eq=False, kw_only=True)
class _Face(Side):
    """The depth of its zones is that for buckling. With ``webs`` it is read along a diaphragm."""

    layers: tuple[Layer, ...]
    webs: bool

    def compressed(self, eccentricity: Operand, clause: str) -> Zone:
        c = REACH.sub("c").define(self.reach - eccentricity, clause)
        depth = ZONE_DEPTH.define(self._zone_depth(c), "7.23")
        kept = []
        for number, each in enumerate(self.layers, 1):
            within = minimum(maximum(depth - each.start, 0), each.depth)
            kept.append(each._replace(depth=ZONE_DEPTH.sub(str(number)).define(within)))
        area = _ZONE_AREA.define(total(each.area for each in kept), "7.23")
        radius = RADIUS.sub("c").define(sqrt(_inertia(kept, c) / area), "7.23")
        solid = 2 * c if self.webs else _as_solid(radius)
        return Zone(area, THICKNESS.sub("c").define(minimum(depth, solid), "7.23"), radius)

    def _zone_depth(self, c: Expr) -> Expr:
        """A uniform stress over this depth has no moment about a force at ``c`` from the face."""
        branches: list[tuple[Operand, Operand]] = []
        moments: list[Operand] = []
        for each in self.layers:
            root = 2 * c
            if moments:
                root = c + sqrt((each.start - c) ** 2 - 2 * total(moments) / each.width)
            moments.append(each.area * each.arm(c))
            branches.append((total(moments) >= 0, root))
        return first_of(*branches, otherwise=self.depth)


class Transformed(MasonrySection):
    """``layers`` run from the facing inward; a third one is the diaphragms'."""

    def __init__(self, whole: MasonryMember, layers: tuple[Layer, ...], clause: str) -> None:
        super().__init__(whole)
        h, (facing, *diaphragms, main) = self.thickness, layers
        self.has_webs = webs = bool(diaphragms)
        if webs:
            self.area = area_with_diaphragms(main.area, facing.area, diaphragms[0].area)
        else:
            self.area = AREA.define(facing.area + main.area, clause)
        moment = total(each.area * (each.start + each.depth / 2) for each in layers)
        outer = REACH.sub("2").define(moment / self.area, "7.23")
        inner = REACH.sub("1").define(h - outer, "7.23")
        inertia = INERTIA.sub("red").define(_inertia(layers, outer), "7.23")
        radius = RADIUS.sub("red").define(sqrt(inertia / self.area), "7.23")
        outward = tuple(
            each._replace(start=START.sub(str(number)).define(h - (each.start + each.depth)))
            for number, each in enumerate(layers[::-1], 1)
        )
        self.sides = (
            _Face("h", h, outer, inertia, radius, sign=1, layers=layers, webs=webs),
            _Face("h", h, inner, inertia, radius, sign=-1, layers=outward, webs=webs),
        )
        self.for_buckling = THICKNESS.define(
            h if webs else minimum(h, _as_solid(radius)), clause if webs else "7.23"
        )


def _as_solid(radius: Expr) -> Expr:
    """The depth of a rectangle with this radius of gyration."""
    return sqrt(12) * radius  # mechanics


def _inertia(layers: Sequence[Layer], axis: Expr) -> Expr:
    squares = (each.depth**2 / 12 + each.arm(axis) ** 2 for each in layers)  # mechanics
    return total(each.area * square for each, square in zip(layers, squares, strict=True))

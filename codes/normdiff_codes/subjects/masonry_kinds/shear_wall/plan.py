"""The section of a shear wall in plan: a rectangle, a T or an I."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import accumulate, pairwise

from normdiff.formula import Expr, Operand, first_of, lift, minimum, product, sqrt, total
from normdiff_codes.subjects.masonry import section as base
from normdiff_codes.subjects.masonry.member import MasonryMember
from normdiff_codes.subjects.masonry.section import MasonrySection, Rectangle, Side, Zone
from normdiff_codes.subjects.masonry_kinds.shear_wall.member import ShearWall


def _edges(parts: tuple[Rectangle, ...]) -> list[tuple[Expr, Operand, Expr]]:
    """The width of each part, and where it starts and ends."""
    ends = list(accumulate(part.depth for part in parts))
    starts: list[Operand] = [0, *ends[:-1]]
    return [(p.width, a, b) for p, a, b in zip(parts, starts, ends, strict=True)]


class _Flanged(Side):
    def compressed(self, eccentricity: Operand, clause: str) -> Zone:
        c, edges = base.REACH.sub("N").define(self.reach - eccentricity), _edges(self.parts)
        # The zone ends in the first part where its moment about the force can vanish.
        branches, moment = [(2 * c <= edges[0][2], 2 * c)], []
        for (before, a, b), (width, start, end) in pairwise(edges):
            moment.append(before * (b - a) * (2 * c - a - b))
            depth = c + sqrt((start - c) ** 2 + total(moment) / width)
            branches.append((depth <= end, depth))
        depth = base.ZONE_DEPTH.define(first_of(*branches[:-1], otherwise=branches[-1][1]), clause)
        cut = [(width, minimum(a, depth), minimum(b, depth)) for width, a, b in edges]
        area = base.ZONE_AREA.define(total(width * (b - a) for width, a, b in cut), clause)
        inertia = total(width * ((b - c) ** 3 - (a - c) ** 3) for width, a, b in cut) / 3
        return Zone(area, depth, base.RADIUS.sub("c").define(sqrt(inertia / area), clause))


class Plan(MasonrySection):
    """``parts`` run from the compressed end. Out of its plane the wall buckles as its web does."""

    def __init__(self, web: MasonryMember, parts: tuple[Rectangle, ...]) -> None:
        super().__init__(web)
        self.area = base.AREA.define(total(part.width * part.depth for part in parts))
        edges = _edges(parts)
        first_moment = total(width * (b**2 - a**2) for width, a, b in edges) / 2
        y = base.REACH.sub("b").define(first_moment / self.area)
        inertia = base.INERTIA.sub("b").define(
            total(width * ((b - y) ** 3 - (a - y) ** 3) for width, a, b in edges) / 3
        )
        radius = base.RADIUS.sub("b").define(sqrt(inertia / self.area))
        if len(parts) == 1:
            self.across = replace(self.across, inertia=inertia, parts=parts)
        else:
            self.across = _Flanged("b", self.width, y, inertia, radius, parts)
        thin = Rectangle(self.area / self.thickness, self.thickness)
        self.sides = (replace(self.sides[0], parts=(thin,)),)


def plans(
    wall: ShearWall, web: MasonryMember, flange: Rectangle | None
) -> Iterator[MasonrySection]:
    """One for each end that the moment may compress. Openings thin the web evenly."""
    thickness = product([wall.net_area_ratio, wall.h])
    if flange is None:
        solid = wall.net_area_ratio is None
        yield MasonrySection(web) if solid else Plan(web, (Rectangle(thickness, lift(wall.b)),))
    elif wall.flange_count == 2:
        yield Plan(web, (flange, Rectangle(thickness, wall.b - 2 * flange.depth), flange))
    else:
        rest = Rectangle(thickness, wall.b - flange.depth)
        yield from (Plan(web, (flange, rest)), Plan(web, (rest, flange)))

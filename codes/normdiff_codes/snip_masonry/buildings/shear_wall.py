"""Principal tension, junctions and spandrels of a cross wall (9.15-9.19)."""

from collections.abc import Iterator
from typing import Annotated

from normdiff.formula import (
    Expr,
    Operand,
    Quantity,
    lift,
    maximum,
    minimum,
    product,
    require,
)
from normdiff.pack import Case, Check, Choice, Status, assumed, formula
from normdiff_codes.snip_masonry import TABLES, _, frost, principal_tension, surroundings
from normdiff_codes.snip_masonry import symbols as s
from normdiff_codes.snip_masonry.buckling import Buckling
from normdiff_codes.snip_masonry.buildings import spandrels
from normdiff_codes.snip_masonry.buildings.spandrels import VERTICAL_SHEAR, length_in_plan
from normdiff_codes.snip_masonry.compression import Compression, compressed_zone
from normdiff_codes.snip_masonry.details import allowed
from normdiff_codes.snip_masonry.flexure import Flexure
from normdiff_codes.snip_masonry.loads import load_code
from normdiff_codes.snip_masonry.make import Make
from normdiff_codes.snip_masonry.masonry import Masonry
from normdiff_codes.snip_masonry.principal_tension import WALL_SHAPE, Web
from normdiff_codes.snip_masonry.proportions import Proportions
from normdiff_codes.snip_masonry.sections import lasting, section_cases
from normdiff_codes.snip_masonry.steel import within_class
from normdiff_codes.snip_masonry.supports.embedded_beam import EmbeddedOptions
from normdiff_codes.snip_masonry.width import WORKING_WIDTH, flanged_width
from normdiff_codes.subjects import loads
from normdiff_codes.subjects.masonry.common import inside
from normdiff_codes.subjects.masonry.forces import Forces, MasonryLoading
from normdiff_codes.subjects.masonry.member import MasonryMember, piece_of
from normdiff_codes.subjects.masonry.readings import only_where
from normdiff_codes.subjects.masonry.section import ZONE_AREA, MasonrySection, Rectangle, Side
from normdiff_codes.subjects.masonry_kinds.shear_wall.member import (
    JUNCTION,
    SPANDREL,
    ShearWall,
)
from normdiff_codes.subjects.masonry_kinds.shear_wall.plan import plans

_THINNED = assumed(_("openings are taken out of the section by thinning the web evenly"))


class ShearWallOptions(EmbeddedOptions):
    sheared_zone: Annotated[
        str,
        Choice(_("How much of the compressed part carries shear in (9.3)"), ("web", "whole")),
    ] = "web"


@formula(VERTICAL_SHEAR, "Q A y H I", all="9.15: (9.1)")
def junction_force(shear: Expr, flange: Expr, arm: Expr, storey: Operand, inertia: Expr) -> Expr:
    """It may not exceed h·H·R_sq."""
    return shear * flange * arm * storey / inertia


def rules(wall: ShearWall, options: ShearWallOptions) -> Iterator[Case | Quantity]:
    return frost.if_frozen(wall, _cases(wall, options))


def _cases(wall: ShearWall, options: ShearWallOptions) -> Iterator[Case]:
    web, code = wall.web(), load_code(options)
    make = Masonry(web, options, MasonrySection(web))
    yield from proportions(wall, options)
    yield from allowed.cases(make)
    yield from surroundings.coated(make)
    for plan in plans(wall, web, flange_of(wall)):
        loading, masonry = MasonryLoading(web, section=plan), Masonry(web, options, plan)
        buckling = Buckling(masonry, loading)
        for combination in loading.ultimate(code):
            forces = Forces(loading, combination)
            compression = InPlane(masonry, buckling, forces, lasting(forces, code), True)
            # The wall is always compressed, so its moment never counts as plain bending.
            yield from (c for c in section_cases(masonry, compression) if c.check in wall.checks)
            if forces.shear is not None:
                yield from CrossWall(wall, masonry, compression, options).cases()
    yield from spandrels.ends(wall, options)


def flange_of(wall: ShearWall) -> Rectangle | None:
    if wall.flange_width is None or wall.flange_thickness is None or wall.wall_height is None:
        return None
    most = flanged_width.expression(wall.h, wall.wall_height, wall.flange_thickness)
    width = WORKING_WIDTH.define(minimum(wall.flange_width, most), "9.13")
    return Rectangle(width, lift(wall.flange_thickness))


def proportions(wall: ShearWall, options: ShearWallOptions) -> Iterator[Case]:
    """9.20-9.23, with b as the free length. Only flanges at both ends can stand in for floors."""
    free = wall.b if wall.flange_count == 2 else maximum(wall.b, wall.length)
    sizes = {"b": wall.b, "h": wall.h, "length": wall.length}
    held = {"wall_length": free, "net_area_ratio": wall.net_area_ratio}
    stub: Operand = False if wall.flange_count else wall.b < WALL_SHAPE.least_length * wall.h
    pieces: list[tuple[MasonryMember, Operand]] = [
        (piece_of(wall, element="wall", **sizes, **held), True)
    ]
    pieces += [] if stub is False else [(piece_of(wall, element="column", **sizes), stub)]
    for piece, when in pieces:
        for case in Proportions(Make(piece, options, MasonrySection(piece))).cases():
            yield only_where(when, case)


class InPlane(Compression):
    """An accidental eccentricity takes the same share off the web and the flanges."""

    def compressed_area(self, side: Side) -> Expr:
        area = self.section.area
        zones = [
            compressed_zone(each, inside(each, e)).area for each, e in self.eccentricities.items()
        ]
        return zones[0] if len(zones) == 1 else ZONE_AREA.define(product(zones) / area, "7.12")


class CrossWall:
    """Under one combination, which has a shear force."""

    def __init__(
        self, wall: ShearWall, masonry: Masonry, compression: Compression, options: ShearWallOptions
    ) -> None:
        self._wall = wall
        self._options = options
        self._masonry = masonry
        self._compression = compression
        self._forces = forces = compression.forces
        self._special = "seismic" in forces.combination.factors
        assert forces.shear is not None
        self._shear = loads.SHEAR.define(forces.shear, "9.16")

    def cases(self) -> Iterator[Case]:
        yield from principal_tension.cases(self._masonry, self._forces, self._web())
        if self._wall.flange_count:
            yield self._junction()
        if self._wall.spandrel_span is not None:
            yield from self._spandrel(self._wall.spandrel_span)

    def _case(self, check: Check, demand: Quantity, capacity: Expr) -> Case:
        forces, applies = self._forces, self._shear > 0
        sides = demand.value, capacity
        return forces.loading.case(
            check, forces.combination, demand.symbol, demand.clause, sides, applies
        )

    def _web(self) -> Web:
        wall = self._wall
        thickness = product([wall.net_area_ratio, wall.h])
        thickness = thickness.noting(*([] if wall.net_area_ratio is None else [_THINNED]))
        steel = None
        if wall.bar_steel is not None and wall.bar_strength is not None:
            factor = TABLES["6.14"].cell(s.GAMMA_CS, "2a", wall.bar_steel)
            steel = product(
                [wall.bar_ratio, factor, within_class(wall.bar_strength, wall.bar_steel)]
            )
        alone = wall.flange_count > 0 and self._options.sheared_zone == "web"
        return Web(thickness, length_in_plan(wall), wall.flange_count, steel, alone)

    def _upright_cut(self, height: Operand) -> Masonry:
        """A vertical section through the web, which crosses the bond."""
        piece = piece_of(
            self._wall, element="wall", direction="horizontal", b=height, h=self._wall.h
        )
        return Masonry(piece, self._masonry.options, MasonrySection(piece))

    def _junction(self) -> Case:
        wall, side = self._wall, self._masonry.section.across
        flange = side.parts[0]
        arm = side.reach - flange.depth / 2
        # At the bare end of a T this is the web's moment, which equals the flange's.
        force = junction_force(
            self._shear, flange.width * flange.depth, arm, wall.length, side.inertia
        )
        capacity = Flexure(self._upright_cut(wall.length), self._compression).across_the_bond()
        return self._case(JUNCTION, force, capacity)

    def _spandrel(self, span: Operand) -> Iterator[Case]:
        wall, depth = self._wall, self._wall.spandrel_depth
        force = spandrels.force_in(wall, self._shear)
        demand = VERTICAL_SHEAR.define(force, "9.19")
        if depth is None:
            assert wall.moment_resistance is not None
            assert wall.shear_resistance is not None
            moment = spandrels.spandrel_moment(force, span)
            yield self._case(SPANDREL, moment, lift(wall.moment_resistance))
            yield self._case(SPANDREL, demand, lift(wall.shear_resistance))
            return
        reason = _("spandrel_depth must be less than the height of the storey")
        depth = require(depth < wall.length, depth, Status.OUT_OF_RANGE, reason)
        cut = self._upright_cut(depth)
        r_tw, r_tb = (cut.tensile.strength(n, special=self._special) for n in ("r_tw", "r_tb"))
        area = cut.section.area
        for capacity in (
            spandrels.spandrel_shear_capacity.expression(r_tw, area),
            spandrels.spandrel_bending_capacity.expression(r_tb, area, depth, span),
        ):
            yield self._case(SPANDREL, demand, capacity)

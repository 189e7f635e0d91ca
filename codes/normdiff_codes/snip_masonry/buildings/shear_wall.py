"""Principal tension, junctions and spandrels of a cross wall (9.15-9.19)."""

from collections.abc import Iterator
from typing import Annotated

from normdiff.formula import (
    Cause,
    Expr,
    Operand,
    Quantity,
    Symbol,
    lift,
    maximum,
    minimum,
    product,
    require,
)
from normdiff.pack import Case, Check, Choice, Status, assumed
from normdiff_codes.snip_masonry import TABLES, _, principal_tension
from normdiff_codes.snip_masonry import symbols as s
from normdiff_codes.snip_masonry.compression import Compression
from normdiff_codes.snip_masonry.flexure import Flexure
from normdiff_codes.snip_masonry.make import Make
from normdiff_codes.snip_masonry.masonry import Masonry
from normdiff_codes.snip_masonry.principal_tension import Web, unevenness
from normdiff_codes.snip_masonry.proportions import Proportions
from normdiff_codes.snip_masonry.steel import within_class
from normdiff_codes.snip_masonry.supports.embedded_beam import EmbeddedOptions
from normdiff_codes.snip_masonry.width import WORKING_WIDTH, flanged_width
from normdiff_codes.subjects import loads
from normdiff_codes.subjects.masonry.common import inside
from normdiff_codes.subjects.masonry.forces import MOMENT
from normdiff_codes.subjects.masonry.member import MasonryMember, piece_of
from normdiff_codes.subjects.masonry.readings import only_where
from normdiff_codes.subjects.masonry.section import ZONE_AREA, Part, Section, Side
from normdiff_codes.subjects.masonry_kinds.shear_wall.member import (
    JUNCTION,
    SPANDREL,
    ShearWall,
)

VERTICAL_SHEAR = Symbol("T", _("vertical shear force in one storey"), "kN", Cause.LOADS)
_LENGTH = Symbol("l", _("length of the wall between the axes of its flanges"), "mm", Cause.SECTION)
_THINNED = assumed(_("openings are taken out of the section by thinning the web evenly"))


class ShearWallOptions(EmbeddedOptions):
    sheared_zone: Annotated[
        str,
        Choice(_("How much of the compressed part carries shear in (9.3)"), ("web", "whole")),
    ] = "web"


def length_in_plan(wall: ShearWall) -> Expr:
    thickness = wall.flange_thickness
    if thickness is None:
        return lift(wall.b)
    halves = thickness if wall.flange_count == 2 else thickness / 2
    return _LENGTH.define(wall.b - halves, "9.16")


def spandrel_shear(wall: ShearWall, shear: Operand) -> Expr:
    return shear * wall.length * unevenness(wall.flange_count) / length_in_plan(wall)


def flange_of(wall: ShearWall) -> Part | None:
    if wall.flange_width is None or wall.flange_thickness is None or wall.wall_height is None:
        return None
    most = flanged_width(wall.h, wall.wall_height, wall.flange_thickness)
    width = WORKING_WIDTH.define(minimum(wall.flange_width, most), "9.13")
    return Part(width, lift(wall.flange_thickness))


def proportions(wall: ShearWall, options: ShearWallOptions) -> Iterator[Case]:
    """9.20-9.23, with b as the free length. Only flanges at both ends can stand in for floors."""
    free = wall.b if wall.flange_count == 2 else maximum(wall.b, wall.length)
    sizes = {"b": wall.b, "h": wall.h, "length": wall.length}
    held = {"wall_length": free, "net_area_ratio": wall.net_area_ratio}
    stub: Operand = False if wall.flange_count else wall.b < 4 * wall.h
    pieces: list[tuple[MasonryMember, Operand]] = [
        (piece_of(wall, element="wall", **sizes, **held), True)
    ]
    pieces += [] if stub is False else [(piece_of(wall, element="column", **sizes), stub)]
    for piece, when in pieces:
        for case in Proportions(Make(piece, options, Section(piece))).cases():
            yield only_where(when, case)


class InPlane(Compression):
    """An accidental eccentricity takes the same share off the web and the flanges."""

    def compressed_area(self, side: Side) -> Expr:
        area = self.section.area
        zones = [
            each.compressed(inside(each, e), "7.7").area for each, e in self.eccentricities.items()
        ]
        return zones[0] if len(zones) == 1 else ZONE_AREA.define(product(zones) / area, "7.12")


class _Bonded(Flexure):
    def shear_capacity(self) -> Expr:
        return self.across_the_bond()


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
        return Masonry(piece, self._masonry.options, Section(piece))

    def _junction(self) -> Case:
        wall, side = self._wall, self._masonry.section.across
        flange = side.parts[0]
        arm = side.reach - flange.depth / 2
        # At the bare end of a T this is the web's moment, which equals the flange's.
        force = self._shear * flange.width * flange.depth * arm * wall.length / side.inertia
        capacity = _Bonded(self._upright_cut(wall.length), self._compression).shear_capacity()
        return self._case(JUNCTION, VERTICAL_SHEAR.define(force, "9.15"), capacity)

    def _spandrel(self, span: Operand) -> Iterator[Case]:
        wall, depth = self._wall, self._wall.spandrel_depth
        force = VERTICAL_SHEAR.define(spandrel_shear(wall, self._shear), "9.18")
        demand = VERTICAL_SHEAR.define(force, "9.19")
        if depth is None:
            assert wall.moment_resistance is not None
            assert wall.shear_resistance is not None
            moment = MOMENT.define(force * span / 2, "9.19")
            yield self._case(SPANDREL, moment, lift(wall.moment_resistance))
            yield self._case(SPANDREL, demand, lift(wall.shear_resistance))
            return
        reason = _("spandrel_depth must be less than the height of the storey")
        depth = require(depth < wall.length, depth, Status.OUT_OF_RANGE, reason)
        cut = self._upright_cut(depth)
        r_tw, r_tb = (cut.tensile.strength(n, special=self._special) for n in ("r_tw", "r_tb"))
        yield self._case(SPANDREL, demand, 2 * r_tw * cut.section.area / 3)
        yield self._case(SPANDREL, demand, r_tb * cut.section.area * depth / (3 * span))

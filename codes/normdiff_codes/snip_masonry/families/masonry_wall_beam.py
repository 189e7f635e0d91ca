"""Masonry over and under the supports of wall beams (9.54-9.59)."""

from collections.abc import Iterator
from typing import Any

from normdiff.formula import (
    Cause,
    Expr,
    Operand,
    Quantity,
    Symbol,
    every,
    maximum,
    minimum,
    product,
    where,
)
from normdiff.pack import Case, Family, Status, assumed, assumption
from normdiff_codes.snip_masonry import _, values
from normdiff_codes.snip_masonry import symbols as s
from normdiff_codes.snip_masonry.bearing import PRESSURE
from normdiff_codes.snip_masonry.details import allowed, laying
from normdiff_codes.snip_masonry.frost_kinds import with_frost
from normdiff_codes.snip_masonry.loads import load_code
from normdiff_codes.snip_masonry.mesh import ratio_of_wires
from normdiff_codes.snip_masonry.options import SnipMasonryOptions
from normdiff_codes.snip_masonry.wall_beams.contact import (
    SupportBearing,
    WallBearing,
    contact_width,
    wall_of,
)
from normdiff_codes.snip_masonry.wall_beams.pressure import COUNTED, diagram, equivalent_depth
from normdiff_codes.subjects.limits import met
from normdiff_codes.subjects.loading import LoadSet
from normdiff_codes.subjects.loads import REACTION
from normdiff_codes.subjects.masonry import surroundings as around
from normdiff_codes.subjects.masonry.fields import MESH_RATIO
from normdiff_codes.subjects.masonry.laid import Laid
from normdiff_codes.subjects.masonry_kinds.detail import MasonryDetail
from normdiff_codes.subjects.masonry_kinds.wall_beam.member import (
    ABOVE,
    BELOW,
    MESH,
    WIRES,
    WallBeam,
)
from normdiff_codes.subjects.refusals import lacking

UNDER = values("wall_beams.under_support")

_PEAK = Symbol("p_max", _("greatest load of the wall on the beam"), "kN/m", Cause.LOADS)
_LESS = assumption(_("the wires amount to less than mesh_ratio, so they decide"))
_ONE_STRETCH = assumed(_("the whole reaction of an inner support bears on one length of 3H"))


def rules(wall: WallBeam, options: SnipMasonryOptions) -> Iterator[Case | Quantity]:
    loads, belt = LoadSet(wall.loads), equivalent_depth(wall, wall_of(wall, options))
    above, forces, loaded = list(_above(wall, options, belt)), [], []
    seat, below = _below(wall, options)
    yield from allowed.cases(wall_of(wall, options))
    yield from _mesh(wall, options)
    for combination in loads.combinations(load_code(options), wall.load_basis):
        whole, beam = (loads.factored(combination, name) for name in ("reaction", "beam_part"))
        if whole is None:
            continue
        forces.append(REACTION.sub("w").define(whole if beam is None else whole - beam, "9.57"))
        for capacity, when in above:
            applies = every([combination.when, when])
            yield Case(ABOVE, forces[-1], capacity, combination.name, applies)
        if wall.carried_on == "masonry":
            demand = REACTION.define(whole, "9.57")
            case = Case(BELOW, demand, below, combination.name, combination.when)
            loaded.append((combination, case))
            yield case
    if loaded:
        yield from seat.details(loaded, single_span=wall.position == "end")

    on_beam = diagram(wall, belt, None, wall.sill_height is not None and wall.sill_height <= 0)
    peak = _PEAK.define(maximum(*forces) / (on_beam.fullness * on_beam.length), "9.59")
    yield from (each for each in (belt, on_beam.length) if isinstance(each, Quantity))
    yield on_beam.greatest(maximum(*forces), contact_width(wall), inner=wall.position == "inner")
    yield peak


def _mesh(wall: WallBeam, options: SnipMasonryOptions) -> Iterator[Case]:
    """9.82 and 9.83."""
    if wall.mesh_ratio is None:
        return
    wires = {name: getattr(wall, name) for name in WIRES}
    detail = wall.recast(MasonryDetail, Laid, **wires)
    yield from laying.meshes(detail, wall_of(wall, options), around.MESH)
    if missing := [name for name, value in wires.items() if value is None]:
        yield met(around.MESH, "9.82", lacking(Status.NOT_CHECKED, *missing))


def _mesh_ratio(wall: WallBeam) -> Operand | None:
    """The given one, unless the wires amount to less (7.31)."""
    wire, pitch, spacing = wall.mesh_wire, wall.mesh_pitch, wall.mesh_spacing
    if wall.mesh_ratio is None or wire is None or pitch is None or spacing is None:
        return wall.mesh_ratio
    laid = ratio_of_wires(wire, pitch, spacing)
    return where(laid < wall.mesh_ratio, MESH_RATIO.define(laid, "7.31", _LESS), wall.mesh_ratio)


def _above(
    wall: WallBeam, options: SnipMasonryOptions, belt: Expr
) -> Iterator[tuple[Expr, Operand | None]]:
    """The capacity on the beam, at the sill and where the mesh ends, and when each applies."""
    sill, mesh_top = wall.sill_height, wall.mesh_height

    def capacity(level: Operand | None, opened: Operand, meshed: bool) -> Expr:
        shape = diagram(wall, belt, level, opened)
        fields: dict[str, Any] = {name: getattr(wall, name) for name in MESH if meshed}
        if meshed:
            fields["mesh_ratio"] = _mesh_ratio(wall)
        inner, edge = wall.position == "inner", wall.length
        if opened is not False and wall.opening_distance is not None:
            pier = wall.support_length + product([2 if inner else None, wall.opening_distance])
            fields["b"] = maximum(pier, shape.length)
            edge = (fields["b"] - shape.length) / 2
        if inner:  # The design area ends at mid-span, and at the opening.
            spacing = maximum(wall.length + wall.support_length, shape.length)
            fields |= {"bearing_layout": "full-thickness", "bearing_spacing": spacing}
            fields["bearing_edge"] = edge
        return WallBearing(wall, options, shape.length, **fields).capacity(shape.fullness)

    yield capacity(None, False, True), None
    if sill is not None:
        yield capacity(sill, True, True), None
    if mesh_top is not None:
        yield capacity(mesh_top, sill is not None and sill <= mesh_top, False), None
        if sill is not None:
            yield capacity(sill, True, False), sill > mesh_top


def _below(wall: WallBeam, options: SnipMasonryOptions) -> tuple[SupportBearing, Expr]:
    inner = wall.position == "inner"
    length = minimum(wall.support_length, UNDER[wall.position] * wall.beam_depth)
    length = COUNTED.define(length, "9.57", *([_ONE_STRETCH] if inner else []))
    fullness = (
        PRESSURE.psi_uniform if wall.bearing_pressure == "uniform" else PRESSURE.psi_triangular
    )
    psi = s.PSI.define(fullness, PRESSURE.clause)
    seat = SupportBearing(wall, options, length, wall.support_length)
    return seat, seat.capacity(psi)


def family(options: type[SnipMasonryOptions]) -> Family[WallBeam, SnipMasonryOptions]:
    return Family(WallBeam, options, with_frost(rules))

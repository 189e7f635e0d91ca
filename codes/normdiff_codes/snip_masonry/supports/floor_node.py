"""Floors on a wall, and their anchors (9.41-9.44, 9.50, 9.51)."""

from collections.abc import Iterator

from normdiff.formula import (
    Cause,
    Expr,
    Operand,
    Quantity,
    Symbol,
    given_or,
    require,
    total,
)
from normdiff.pack import Case, Status, assumption, formula
from normdiff_codes.snip_masonry import _, frost, values
from normdiff_codes.snip_masonry.details import allowed
from normdiff_codes.snip_masonry.loads import load_code
from normdiff_codes.snip_masonry.masonry import Masonry
from normdiff_codes.snip_masonry.options import SnipMasonryOptions
from normdiff_codes.snip_masonry.steel import anchor_factor, within_class
from normdiff_codes.snip_masonry.supports.node import CAPACITY, ribs, whole
from normdiff_codes.subjects.detailing import DETAILING, limited
from normdiff_codes.subjects.loading import LoadSet
from normdiff_codes.subjects.masonry import checks, materials
from normdiff_codes.subjects.masonry.common import LOADED_AREA
from normdiff_codes.subjects.masonry.floors import HOLLOW, SLABS
from normdiff_codes.subjects.masonry.forces import AXIAL, MOMENT
from normdiff_codes.subjects.masonry.member import piece_of
from normdiff_codes.subjects.masonry.section import MasonrySection
from normdiff_codes.subjects.masonry_kinds.floor_node.member import (
    ANCHOR_AREA,
    ANCHORAGE,
    FloorNode,
)

LEAST_AREA = values("supports.anchor_area")
SPACING = values("supports.anchor_spacing")
PULL = values("supports.anchor_force")

ANCHOR_FORCE = Symbol("N_s", _("force in an anchor"), "kN", Cause.LOADS)

_OWN_ANCHOR = assumption(
    _("each pier or column has an anchor, which takes its whole force"), "9.44"
)


@formula(ANCHOR_AREA.sub("min"), "s", all="9.41")
def least_anchor_area(spacing: Operand) -> Operand:
    return LEAST_AREA.least / LEAST_AREA.per_length * spacing


@formula(ANCHOR_FORCE, "M H N", all="9.44: (9.13)")
def floor_anchor_force(moment: Operand, height: Operand, force: Expr) -> Expr:
    return moment / height + PULL.axial_share * force


def rules(node: FloorNode, options: SnipMasonryOptions) -> Iterator[Case | Quantity]:
    return frost.if_frozen(node, _cases(node, options))


def _cases(node: FloorNode, options: SnipMasonryOptions) -> Iterator[Case]:
    piece = piece_of(node, element=node.element, b=node.b, h=node.h, length=node.length)
    masonry, loads = Masonry(piece, options, MasonrySection(piece)), LoadSet(node.loads)
    yield from allowed.cases(masonry)
    capacities, area = [], masonry.section.area
    if node.floor != "other":
        value = whole(node.floor, masonry.strength, area, _seats(node), alike=node.same_depth)
        capacities.append((checks.COMPRESSION, _in_brick(node, value, "9.50")))
    if node.floor in HOLLOW:
        value = ribs(node, masonry.strength, area, _seats(node))
        capacities.append((checks.RIBS, _in_brick(node, value, "9.51")))
    strength = within_class(node.anchor_strength, node.anchor_steel)
    factor = anchor_factor(masonry, node.anchor_steel)
    anchor = CAPACITY.sub("s").define(factor * strength * node.anchor_area, "9.44")

    for combination in loads.combinations(load_code(options), node.load_basis):
        name, when = combination.name, combination.when
        force = total([loads.factored(combination, "compression")])
        for check, capacity in capacities:
            yield Case(check, AXIAL.define(force, capacity.clause), capacity, name, when)
        moment = loads.factored(combination, "moment")
        if moment is None:
            pull = PULL.axial_share * AXIAL.define(force)
        else:
            bending = MOMENT.define(abs(moment))
            pull = floor_anchor_force.expression(bending, node.length, AXIAL.define(force))
        is_wall = node.element == "wall"
        pull = pull * node.anchor_spacing / node.b if is_wall else pull.noting(_OWN_ANCHOR)
        yield Case(ANCHORAGE, ANCHOR_FORCE.define(pull, "9.44"), anchor, name, when)

    yield Case(DETAILING, least_anchor_area(node.anchor_spacing), node.anchor_area)
    if node.floor in SLABS:
        yield Case(DETAILING, limited(node.anchor_spacing, SPACING.clause), SPACING.greatest)


def _seats(node: FloorNode) -> Expr:
    assert node.bearing_depth is not None
    return LOADED_AREA.define(given_or(node.bearing_length, node.b) * node.bearing_depth, "9.50")


def _in_brick(node: FloorNode, capacity: Expr, clause: str) -> Quantity:
    reason = _("the rules for floor nodes are for brickwork")
    value = require(node.unit in materials.BRICKS, capacity, Status.NOT_COVERED, reason)
    return CAPACITY.define(value, clause)

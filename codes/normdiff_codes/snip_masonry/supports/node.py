"""The course in which a concrete floor rests on brickwork (9.50, 9.51)."""

from collections.abc import Iterator

from normdiff.formula import (
    Cause,
    Expr,
    Operand,
    Symbol,
    every,
    first_of,
    given_or,
    lift,
    minimum,
    where,
)
from normdiff.pack import Case, Check, Status, assumed, assumption, formula
from normdiff_codes.snip_masonry import _, values
from normdiff_codes.snip_masonry.masonry import Masonry
from normdiff_codes.subjects.masonry import checks, floors, materials
from normdiff_codes.subjects.masonry.common import LOADED_AREA, loaded_size
from normdiff_codes.subjects.masonry.forces import AXIAL, RESISTANCE, Forces
from normdiff_codes.subjects.masonry.member import MasonryMember
from normdiff_codes.subjects.masonry_kinds.floor_node.member import FloorNode
from normdiff_codes.subjects.refusals import lacking, refusal_case

NODE = values("supports.node")
RIBS = values("supports.ribs")

G = Symbol("g", _("factor for the area of the seats"), cause=Cause.SECTION)
P = Symbol("p", _("factor for the voids"), cause=Cause.CONDITIONS)
N_CONCRETE = Symbol("n", _("working factor"), cause=Cause.CONDITIONS)
CAPACITY = Symbol("N_R", RESISTANCE, "kN")

_STIRRUPS = assumption(_("slabs with oval voids have stirrups at their supports"), "9.50")
_DEEPER = assumption(_("the loaded area is deeper than floor_seat, so its depth counts"), "9.50")
_MESHED = assumed(_("the node takes the strength of the masonry with its mesh"))


@formula(CAPACITY, "g p R A", all="9.50: (9.14)")
def node_resistance(g: Operand, p: Expr, strength: Expr, area: Expr) -> Expr:
    return g * p * strength * area


@formula(G, "A_b A", all="9.50")
def seat_area_factor(seats: Expr, area: Expr) -> Expr:
    share, small, large = seats / area, NODE.small_seats, NODE.large_seats
    between = 1 - (1 - lift(NODE.least_g)) * (share - small) / (lift(large) - small)
    return first_of((share <= small, 1), (share >= large, NODE.least_g), otherwise=between)


@formula(CAPACITY, "n R_b A_n R A_k", all="9.51: (9.15)")
def rib_resistance(n: Expr, concrete: Operand, of_ribs: Expr, strength: Expr, rest: Expr) -> Expr:
    return n * concrete * of_ribs + strength * rest


def whole(floor: str, strength: Expr, area: Expr, seats: Expr, *, alike: bool = False) -> Expr:
    """``alike`` floors on both faces are equally deep."""
    p = P.define(1, NODE.clause)
    if floor == "oval-voids":
        p = P.define(NODE.p_oval_voids, NODE.clause, _STIRRUPS)
    value = node_resistance.expression(seat_area_factor(seats, area), p, strength, area)
    if not alike:
        return value
    of_seats = node_resistance.expression(1, p, strength, seats)
    return where(seats / area > NODE.seats_alone, of_seats, value)


def ribs(slab: MasonryMember | FloorNode, strength: Expr, area: Expr, seats: Expr) -> Expr:
    assert slab.rib_share is not None
    assert slab.concrete_strength is not None
    n = N_CONCRETE.define(RIBS.n_heavy if slab.concrete == "heavy" else RIBS.n_light, RIBS.clause)
    of_ribs = slab.rib_share * seats
    return rib_resistance.expression(n, slab.concrete_strength, of_ribs, strength, area - seats)


def cases(masonry: Masonry, top: Forces, built_in: str | None) -> Iterator[Case]:
    """For a member. ``built_in`` floors, precast or cast, are those that its other fields show."""
    member, section, force = masonry.member, masonry.section, top.axial
    floor = member.floor
    if force is None or member.unit not in materials.BRICKS or floor == "other":
        return
    if floor is None and (built_in is None or member.role != "load-bearing"):
        return
    strength, loading, combination = _strength(masonry), top.loading, top.combination

    def unchecked(check: Check, clause: str, names: list[str], when: Operand = True) -> Case:
        missing = [name for name in names if getattr(member, name) is None]
        applies = every([combination.when, when])
        return refusal_case(check, AXIAL, lacking(Status.NOT_CHECKED, *missing), clause, applies)

    areas: list[Expr] = []
    if floor is None or member.floor_seat is None:
        oval = floor == "oval-voids" or (floor is None and built_in == "precast")
        p = lift(NODE.p_oval_voids if oval else 1)
        least = node_resistance.expression(NODE.least_g, p, strength, section.area)
        yield unchecked(checks.NODE, "9.50", ["floor", "floor_seat"], force > least)
    else:
        by_beam = floor not in floors.SLABS and not member.is_per_metre
        along = member.bearing_length if by_beam else None
        for depth in _seat_depths(masonry, member.floor_seat):
            value = (section.width if along is None else along) * depth
            areas.append(LOADED_AREA.define(minimum(value, section.area), "9.50"))
            sides = force, whole(floor, strength, section.area, areas[-1])
            yield loading.case(checks.NODE, combination, AXIAL, "9.50", sides, top.is_compressed)
    if floor not in floors.HOLLOW:
        return
    needs = ["floor_seat", "rib_share", "concrete_strength"]
    if not areas or any(getattr(member, name) is None for name in needs):
        yield unchecked(checks.RIBS, "9.51", needs)
        return
    for seats in areas:
        sides = force, ribs(member, strength, section.area, seats)
        yield loading.case(checks.RIBS, combination, AXIAL, "9.51", sides, top.is_compressed)


def _seat_depths(masonry: Masonry, stated: Operand) -> Iterator[Operand]:
    """Where the loaded area is the floor's own seat and is deeper, the worse of the two counts."""
    member = masonry.member
    yield stated
    if member.bearing_length is None:
        return
    length, depth = loaded_size(member)
    own: Operand = given_or(member.plate_as_seat, 0) <= 0
    if member.floor in floors.SLABS:
        own = member.floor_load == "uniform" or length >= masonry.section.width
    yield where(every([own, depth > stated]), depth.noting(_DEEPER), stated)


def _strength(masonry: Masonry) -> Expr:
    if masonry.mesh is None:
        return masonry.strength
    meshed = masonry.mesh.reinforced(masonry.alpha).strength.noting(_MESHED)
    return where(masonry.mesh.is_enough, meshed, masonry.strength)

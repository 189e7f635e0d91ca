"""The course in which a concrete floor rests on brickwork (9.50, 9.51)."""

from collections.abc import Iterator

from normdiff.formula import Cause, Expr, Operand, Symbol, every, first_of, given_or, minimum, where
from normdiff.pack import Case, Check, Status, assumed, assumption
from normdiff_codes.snip_masonry import _
from normdiff_codes.snip_masonry.masonry import Masonry
from normdiff_codes.subjects.masonry import checks, floors, materials
from normdiff_codes.subjects.masonry.common import LOADED_AREA, loaded_size
from normdiff_codes.subjects.masonry.forces import AXIAL, Forces
from normdiff_codes.subjects.masonry.member import MasonryMember
from normdiff_codes.subjects.masonry_kinds.floor_node.member import FloorNode
from normdiff_codes.subjects.refusals import lacking, refusal_case

G = Symbol("g", _("factor for the area of the seats"), cause=Cause.SECTION)
P = Symbol("p", _("factor for the voids"), cause=Cause.CONDITIONS)
N_CONCRETE = Symbol("n", _("working factor"), cause=Cause.CONDITIONS)

_LEAST_G, _OVAL = 0.8, 0.5
_STIRRUPS = assumption(_("slabs with oval voids have stirrups at their supports"), "9.50")
_DEEPER = assumption(_("the loaded area is deeper than floor_seat, so its depth counts"), "9.50")
_MESHED = assumed(_("the node takes the strength of the masonry with its mesh"))


def whole(floor: str, strength: Expr, area: Expr, seats: Expr, *, alike: bool = False) -> Expr:
    """(9.14). ``alike`` floors on both faces are equally deep."""
    share = seats / area
    between = 1 - 0.2 * (share - 0.1) / 0.3
    g = G.define(first_of((share <= 0.1, 1), (share >= 0.4, _LEAST_G), otherwise=between), "9.50")
    p = P.define(_OVAL, "9.50", _STIRRUPS) if floor == "oval-voids" else P.define(1, "9.50")
    return p * strength * (where(share > 0.8, seats, g * area) if alike else g * area)


def ribs(slab: MasonryMember | FloorNode, strength: Expr, area: Expr, seats: Expr) -> Expr:
    """(9.15)."""
    assert slab.rib_share is not None
    assert slab.concrete_strength is not None
    n = N_CONCRETE.define(1.25 if slab.concrete == "heavy" else 1.1, "9.51")
    return n * slab.concrete_strength * slab.rib_share * seats + strength * (area - seats)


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
        least = _LEAST_G * (_OVAL if oval else 1) * strength * section.area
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

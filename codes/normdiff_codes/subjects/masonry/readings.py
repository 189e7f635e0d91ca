"""The members that one description stands for, where its fields disagree or give two parts."""

import itertools
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from typing import Any, NamedTuple, TypeVar

from normdiff.formula import (
    Operand,
    Quantity,
    every,
    given_or,
    lift,
    product,
    some,
    sqrt,
    total,
    where,
)
from normdiff.pack import Case, Note, assumption
from normdiff_codes.loads.combinations import PERMANENT
from normdiff_codes.subjects import _
from normdiff_codes.subjects.loading import NEWTONS_PER_MM3
from normdiff_codes.subjects.masonry import fields
from normdiff_codes.subjects.masonry.member import MasonryMember
from normdiff_codes.subjects.masonry.section import MasonrySection

M = TypeVar("M", bound=MasonryMember)

_OF_FLOORS = ("long-term", "imposed", "snow")
# kg/m³: twice that of concrete, which leaves room for plaster, a facing and a load factor.
_HEAVIEST = 5000

_CARRIES = assumption(_("the loads are not those of its role, so the wall counts as load-bearing"))
_TALL = assumption(_("at this height the wall counts as self-supporting"))
_WEIGHED = assumption(
    _("density is given, so the member's own weight is added; if not, set self_weight = false")
)
_LOOSER = assumption(_("the floor that is described holds the wall less firmly than supports says"))
_ON_RIB = assumption(_("floor_eccentricity puts the reaction on the pilaster"))
_UPPER = assumption(_("the upper part governs, under all the loads"))
_STEPPED = assumption(_("the eccentricity and the moments include those from the step"))


class Reading(NamedTuple):
    """Other values of some fields, for the members for which ``when`` holds."""

    fields: dict[str, Any]
    when: Operand = True
    notes: tuple[Note, ...] = ()


def only_where(when: Operand, case: Case, *notes: Note) -> Case:
    """Elsewhere not even a refusal in the case's own condition counts."""
    applies = case.when if when is True else where(when, case.when, 0)
    capacity = lift(case.capacity).noting(*notes) if notes else case.capacity
    return replace(case, capacity=capacity, when=applies)


def in_each_reading(
    member: M, rules: Callable[[M], Iterable[Case | Quantity]], tallest: float | None = None
) -> Iterator[Case | Quantity]:
    """``tallest`` is the height above which a code has no non-bearing walls or partitions."""
    if member.direction != "vertical":
        yield from rules(member)
        return
    choices = _roles(member, tallest), _weights(member), _supports(member), _seats(member)
    for index, readings in enumerate(itertools.product(*choices, _parts(member))):
        changes = {name: value for each in readings for name, value in each.fields.items()}
        conditions = [each.when for each in readings if each.when is not True]
        notes = [note for each in readings for note in each.notes]
        for item in rules(member.model_copy(update=changes) if changes else member):
            if isinstance(item, Case):
                yield only_where(every(conditions) if conditions else True, item, *notes)
            elif index == 0:
                yield item


def _roles(member: MasonryMember, tallest: float | None) -> list[Reading]:
    """The stated role counts beside the one that the loads show, so more load never helps."""
    stated, others = Reading({}), list[Reading]()
    if member.role != "load-bearing" and (signs := list(_signs_of_floors(member))):
        others.append(Reading({"role": "load-bearing"}, some(signs), (_CARRIES,)))
    if tallest is not None and member.role in fields.UNLOADED:
        tall = lift(member.length) > tallest
        others.append(Reading({"role": "self-supporting"}, tall, (_TALL,)))
        stated = Reading({}, ~tall)
    return [*others, stated]


def _signs_of_floors(member: MasonryMember) -> Iterator[Operand]:
    """A floor, its reaction or kind of load, or on a one-storey wall far more than it can weigh."""
    if member.floor_seat is not None or member.floor not in (None, "other"):
        yield True
    loads = member.loads.given()
    for kind, load in loads.items():
        names = ("reaction", "compression") if kind in _OF_FLOORS else ("reaction",)
        yield from (lift(load[name]) > 0 for name in names if name in load)
    weights = [load.get("compression") for kind, load in loads.items() if kind in PERMANENT]
    if (
        member.role in fields.UNLOADED
        and member.element == "wall"
        and any(weight is not None for weight in weights)
    ):
        area = member.h if member.is_per_metre else MasonrySection(member).area
        yield total(weights) > product([_HEAVIEST * NEWTONS_PER_MM3, area, member.length])


def _weights(member: MasonryMember) -> list[Reading]:
    """The weight may steady a member as well as load it, so the worse reading governs."""
    if "self_weight" in member.model_fields_set or member.density is None:
        return [Reading({})]
    return [Reading({}), Reading({"self_weight": True}, notes=(_WEIGHED,))]


def _supports(member: MasonryMember) -> list[Reading]:
    """Built-in floors shorten a wall only as much as those that are described can."""
    by_grip = ("pinned-pinned", "precast-floors", "cast-floors")
    if member.supports not in by_grip[1:]:
        return [Reading({})]
    if by_grip.index(member.best_supports) >= by_grip.index(member.supports):
        return [Reading({})]
    return [Reading({}), Reading({"supports": member.best_supports}, notes=(_LOOSER,))]


def _seats(member: MasonryMember) -> list[Reading]:
    """A reaction that stands on the rib is a load on the pilaster, whatever its layout says."""
    if member.rib_depth is None or member.bearing_length is None or member.is_on_pilaster:
        return [Reading({})]
    if member.floor_eccentricity is None or member.upper_height is not None:
        return [Reading({})]
    on_rib = MasonrySection(member).sides[0].reach - member.floor_eccentricity < member.rib_depth
    within = given_or(member.bearing_depth, MasonrySection(member).thickness) <= member.rib_depth
    return [
        Reading({}),
        Reading({"bearing_layout": "pilaster"}, on_rib & within, (_ON_RIB,)),
        Reading({"bearing_layout": "pilaster-and-wall"}, on_rib & ~within, (_ON_RIB,)),
    ]


def _parts(member: MasonryMember) -> list[Reading]:
    """Between held ends the parts buckle together, so each keeps the other's sizes."""
    if member.upper_height is None:
        return [Reading({})]
    width = None if member.b is None else given_or(member.upper_b, member.b)
    upper = {"h": member.upper_h, "b": width, "rib_width": None, "rib_depth": None}
    if member.supports in fields.SWAYING:
        upper |= {"length": member.upper_height, "upper_height": None}
    else:
        lower = MasonrySection(member)
        upper["upper_h"] = lower.sides[0].radius * sqrt(12) if lower.is_tee else member.h
        upper["upper_b"] = member.b
    return [Reading({}, notes=(_STEPPED,)), Reading(upper, notes=(_UPPER, _STEPPED))]

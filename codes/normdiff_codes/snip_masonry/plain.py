"""Which checks a single-leaf member gets, under which loads."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import TypeVar

from normdiff.formula import Quantity
from normdiff.pack import Case, Status
from normdiff_codes.snip_masonry import (
    frost,
    principal_tension,
    proportions,
    surroundings,
    thaw_limits,
)
from normdiff_codes.snip_masonry.buckling import Buckling
from normdiff_codes.snip_masonry.buildings import scheme
from normdiff_codes.snip_masonry.compression import Compression
from normdiff_codes.snip_masonry.loads import load_code
from normdiff_codes.snip_masonry.make import Make
from normdiff_codes.snip_masonry.masonry import Masonry
from normdiff_codes.snip_masonry.options import SnipMasonryOptions
from normdiff_codes.snip_masonry.sections import lasting, section_cases
from normdiff_codes.snip_masonry.supports import hollow_units, local_load, node
from normdiff_codes.snip_masonry.width import working_part
from normdiff_codes.subjects.masonry import MasonryMember, checks
from normdiff_codes.subjects.masonry.common import ALONG_BEDS, unbent, unchecked
from normdiff_codes.subjects.masonry.forces import AXIAL, Forces, MasonryLoading
from normdiff_codes.subjects.masonry.readings import in_each_reading
from normdiff_codes.subjects.masonry.section import MasonrySection
from normdiff_codes.subjects.refusals import refused

M = TypeVar("M", bound=MasonryMember)
Item = Case | Quantity


def rules(member: MasonryMember, options: SnipMasonryOptions) -> Iterator[Case | Quantity]:
    return as_built(member, lambda each: cases(each, options))


def as_built(member: M, rules: Callable[[M], Iterable[Item]]) -> Iterator[Item]:
    """A kind's rules in the role that the loads show, for each part, and with those of frost."""
    return frost.if_frozen(member, as_loaded(member, rules))


def as_loaded(member: M, rules: Callable[[M], Iterable[Item]]) -> Iterator[Item]:
    return in_each_reading(member, rules, proportions.ROLES.tallest_unloaded)


def cases(
    member: MasonryMember, options: SnipMasonryOptions, *, seat: bool = True
) -> Iterator[Item]:
    """Without ``seat``, what lies just under a reaction is left to the caller."""
    loading, code = MasonryLoading(working_part(member), clause="9.14"), load_code(options)
    masonry = Masonry(loading.member, options, loading.section)
    buckling = Buckling(masonry, loading)

    yield from masonry.properties()
    yield from proportions.of_member(Make(member, options, MasonrySection(member)))
    yield from scheme.of_member(masonry)
    if member.direction != "vertical" and loading.has("compression"):
        yield refused(checks.COMPRESSION, AXIAL, "7.1", Status.NOT_COVERED, ALONG_BEDS)
    combinations = list(loading.ultimate(code))
    if seat:
        yield from local_load.cases(masonry, [Forces(loading, each) for each in combinations])
    tops = [Forces(loading, each, 1 if loading.varies else None) for each in combinations]
    yield from in_its_place(masonry, loading, tops, member.built_in_floors)
    for combination in combinations:
        for level, buckles in buckling.levels().items():
            forces = Forces(loading, combination, level)
            compression = Compression(masonry, buckling, forces, lasting(forces, code), buckles)
            yield from at_one_level(masonry, compression)


def in_its_place(
    masonry: Masonry, loading: MasonryLoading, tops: Sequence[Forces], floors: str | None
) -> Iterator[Case]:
    """The rules for the member as a whole. ``tops`` are the forces under its floor."""
    yield from unchecked(loading, compression="7.1", bearing="7.13", shear="7.20")
    yield from unbent(loading, "7.18")
    yield from surroundings.cases(masonry, loading, load_code(masonry.options))
    yield from thaw_limits.against_the_word(masonry, loading)
    if loading.reaction_shift is not None:
        yield from surroundings.coated(masonry)
    if masonry.member.direction == "vertical":
        yield from hollow_units.under_floor(masonry.member, floors)
        yield from hollow_units.under_slabs(masonry.member, floors)
        for top in tops:
            yield from node.cases(masonry, top, floors)


def at_one_level(masonry: Masonry, compression: Compression) -> Iterator[Case]:
    yield from section_cases(masonry, compression)
    if masonry.member.direction == "vertical":
        yield from principal_tension.of_member(masonry, compression.forces)

"""The rules of a plain beam that hold as they are for a built-up one, and for a concrete rib."""

from collections.abc import Iterator, Sequence

from normdiff.formula import Quantity
from normdiff.pack import Case
from normdiff_codes.snip_timber import girder
from normdiff_codes.snip_timber.details.laminations import lamination_cases
from normdiff_codes.snip_timber.rules import placed_cases
from normdiff_codes.snip_timber.timber import Timber
from normdiff_codes.subjects.timber import Forces
from normdiff_codes.subjects.timber_kinds.built_up.span import SpanMember


def beam_cases(
    timber: Timber, member: SpanMember, combinations: Sequence[Forces], *, has_rods: bool
) -> Iterator[Case | Quantity]:
    """``timber`` has the whole depth. Glued-in rods bar relief grooves."""
    loading = combinations[0].loading
    yield from girder.principal_cases(timber, combinations)
    yield from (case for case in placed_cases(timber, loading) if case.check in member.checks)
    yield from lamination_cases(
        timber, member, may_be_grooved=not has_rods and "rod_angle" not in member.model_fields_set
    )

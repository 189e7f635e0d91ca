"""A masonry column, pier or wall."""

from collections.abc import Iterator

from normdiff_codes.loads.given import AsGiven
from normdiff_codes.subjects.masonry import checks
from normdiff_codes.subjects.masonry.forces import Forces, MasonryLoading
from normdiff_codes.subjects.masonry.member import MasonryMember

__all__ = ["Forces", "MasonryMember", "checks", "given_loads"]


def given_loads(member: MasonryMember) -> Iterator[Forces]:
    """The forces under each combination of the loads, with no factors."""
    loading = MasonryLoading(member)
    return (Forces(loading, combination) for combination in loading.ultimate(AsGiven()))

"""A moment that is given with no shear force, or the reverse."""

from collections.abc import Iterator
from dataclasses import replace

from normdiff.pack import Case, Check
from normdiff_codes.subjects.masonry import checks
from normdiff_codes.subjects.masonry.common import unbent, unchecked
from normdiff_codes.subjects.masonry.forces import MasonryLoading


def unpaired(
    loading: MasonryLoading, shear: str, bending: str, check: Check = checks.SHEAR
) -> Iterator[Case]:
    """The plain member's rows, by their clauses, for kinds that take no reaction."""
    for case in unchecked(loading, compression="", bearing="", shear=shear):
        yield replace(case, check=check)
    yield from unbent(loading, bending)

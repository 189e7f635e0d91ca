"""A moment that is given with no shear force."""

from collections.abc import Iterator
from dataclasses import replace

from normdiff.pack import Case, Check
from normdiff_codes.subjects.masonry import checks
from normdiff_codes.subjects.masonry.common import unchecked
from normdiff_codes.subjects.masonry.forces import Loading


def shear_unchecked(loading: Loading, clause: str, check: Check = checks.SHEAR) -> Iterator[Case]:
    """The plain member's row, for kinds that take no reaction."""
    for case in unchecked(loading, compression="", bearing="", shear=clause):
        yield replace(case, check=check)

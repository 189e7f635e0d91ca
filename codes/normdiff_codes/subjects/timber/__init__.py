"""A straight timber member: a beam, a column, a tie or a beam-column."""

from collections.abc import Iterator

from normdiff.formula import refuse
from normdiff.pack import Code, Status
from normdiff_codes.loads.given import AsGiven
from normdiff_codes.subjects import _
from normdiff_codes.subjects.timber import checks
from normdiff_codes.subjects.timber.forces import Forces
from normdiff_codes.subjects.timber.geometry import Geometry, LogRules
from normdiff_codes.subjects.timber.loading import Loading
from normdiff_codes.subjects.timber.member import TimberMember

__all__ = ["Forces", "TimberMember", "checks", "given_loads"]


def given_loads(member: TimberMember) -> Iterator[Forces]:
    """The forces under each combination of the loads, with no factors."""
    density = refuse(Status.NOT_COVERED, _("the pack has no density for the member's own weight"))
    # The caller's pack may have no code, and a log still needs its taper.
    geometry = Code("none", {}).run(lambda: Geometry(member, LogRules()))
    loading = Loading(member, geometry, lambda: density)
    return (Forces(loading, combination) for combination in loading.ultimate(AsGiven()))

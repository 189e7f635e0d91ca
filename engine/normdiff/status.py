"""The outcome of a check."""

from collections.abc import Iterable
from enum import StrEnum


class Status(StrEnum):
    """Members are listed from best to worst."""

    PASS = "pass"
    NOT_CHECKED = "not-checked"
    NOT_COVERED = "not-covered"
    OUT_OF_RANGE = "out-of-range"
    NOT_PERMITTED = "not-permitted"
    FAIL = "fail"

    @property
    def severity(self) -> int:
        return BY_SEVERITY.index(self)


BY_SEVERITY = tuple(Status)
AGAINST = (Status.OUT_OF_RANGE, Status.NOT_PERMITTED, Status.FAIL)


def disagree(statuses: Iterable[str]) -> bool:
    """One code passes and another does not. A code with no rule for a member has no opinion."""
    found = set(statuses)
    return Status.PASS in found and not found.isdisjoint(AGAINST)

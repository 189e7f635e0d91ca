"""The outcome of a check."""

from collections.abc import Iterable
from enum import StrEnum

from normdiff.text import _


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


STATUS_NAMES = {
    Status.PASS: _("pass"),
    Status.FAIL: _("FAIL"),
    Status.NOT_PERMITTED: _("not permitted"),
    Status.OUT_OF_RANGE: _("out of range"),
    Status.NOT_COVERED: _("not covered"),
    Status.NOT_CHECKED: _("not checked"),
}

"""Results as a flat table: its columns, and a row for each member and code."""

from collections.abc import Iterable, Sequence
from typing import Any

from normdiff.analysis.results import MemberResult
from normdiff.pack import registry
from normdiff.pack.contract import Check

ERROR = "error"  # the status of a row of a schedule that could not be read
TEXT_COLUMNS = ("name", "code", "status", "governing", "remarks", "unchecked", "unused")
LIST_SEPARATOR = ", "


def checks_of(kinds: Iterable[str]) -> list[Check]:
    """Each once, in the order of their columns: by release, and then as their kinds list them."""
    found: dict[str, Check] = {}
    listed = (check for kind in kinds for check in registry.subject(kind).checks)
    for check in sorted(listed, key=lambda check: check.release):
        found.setdefault(check.id, check)
    return list(found.values())


def columns(checks: Sequence[Check]) -> list[str]:
    """A new column goes after all of an earlier release, for programs that read by position."""
    first = [check.id for check in checks if check.release == 1]
    later = [check.id for check in checks if check.release > 1]
    head = ["name", "code", "status", "utilisation", "governing"]
    return [*head, *first, "remarks", "unchecked", "unused", *later]


def summary(members: Sequence[MemberResult]) -> tuple[list[str], list[list[Any]]]:
    """Headings, and a row for each member and code. ``remarks`` explains the empty cells."""
    headings = columns(checks_of(dict.fromkeys(member.kind for member in members)))
    rows: Iterable[dict[str, Any]] = (
        {name: check.utilisation for name, check in result.checks.items()}
        | {
            "name": member.name,
            "code": code,
            "status": result.status.value,
            "utilisation": result.utilisation,
            "governing": result.governing,
            "remarks": remarks(
                ((k, c.status, c.reason) for k, c in result.checks.items()), member.caveats
            ),
            "unchecked": LIST_SEPARATOR.join(sorted(result.unchecked)),
            "unused": LIST_SEPARATOR.join(result.unused),
        }
        for member in members
        for code, result in member.codes.items()
    )
    return headings, [[row.get(name) for name in headings] for row in rows]


def remarks(checks: Iterable[tuple[str, str, str | None]], more: Iterable[str]) -> str:
    """From the id, the status and the reason of each check."""
    reasons = sorted(f"{name}: {status} ({reason})" for name, status, reason in checks if reason)
    return "; ".join(filter(None, (*reasons, *more)))

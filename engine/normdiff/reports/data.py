"""A comparison for programs: JSON, and a flat table for CSV and pandas."""

import csv
import io
from collections.abc import Iterable, Sequence
from dataclasses import asdict
from typing import Any

from normdiff.analysis.results import CheckResult, CodeResult, MemberResult
from normdiff.pack import registry
from normdiff.pack.contract import Check

SCHEMA = 1
ERROR = "error"  # the status of a row of a schedule that could not be read
TEXT_COLUMNS = ("name", "code", "status", "governing", "remarks", "unchecked", "unused")
LIST_SEPARATOR = ", "

FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r", "\n")


def as_dict(members: Iterable[MemberResult], *, steps: bool = False) -> dict[str, Any]:
    return {
        "schema": SCHEMA,
        "members": [
            {"name": m.name, "codes": {code: _code(r, steps) for code, r in m.codes.items()}}
            | ({"error": m.error} if m.error else {})
            | ({"caveats": list(m.caveats)} if m.caveats else {})
            for m in members
        ],
    }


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


def as_csv(headings: Sequence[str], rows: Iterable[Sequence[Any]]) -> str:
    text = io.StringIO()
    csv.writer(text).writerows([headings, *([_inert(cell) for cell in row] for row in rows)])
    return text.getvalue()


def _inert(cell: object) -> object:
    """A spreadsheet must not run a member's name as a formula."""
    is_formula = isinstance(cell, str) and cell.lstrip(" ").startswith(FORMULA_STARTS)
    return f"'{cell}" if is_formula else cell


def _code(result: CodeResult, steps: bool) -> dict[str, Any]:
    fields: dict[str, Any] = {
        "status": result.status.value,
        "utilisation": result.utilisation,
        "governing": result.governing,
        "unchecked": list(result.unchecked),
        "unused": list(result.unused),
        "assumptions": list(result.assumptions),
        "provenance": [
            {
                "provenance": item.provenance.value,
                "values": list(item.values),
                "clauses": list(item.clauses),
                "note": item.note,
            }
            for item in result.provenance
        ],
        "checks": {name: _check(check, steps) for name, check in result.checks.items()},
    }
    if result.values:
        fields["values"] = [asdict(figure) for figure in result.values]
    if result.range:
        fields["range"] = asdict(result.range) | {"varied": list(map(asdict, result.range.varied))}
    return fields


def _check(check: CheckResult, steps: bool) -> dict[str, Any]:
    fields: dict[str, Any] = {
        "status": check.status.value,
        "utilisation": check.utilisation,
        "demand": check.demand,
        "capacity": check.capacity,
        "unit": check.unit,
        "clause": check.clause,
        "combination": check.combination,
    }
    if check.reason:
        fields["reason"] = check.reason
    if steps:
        fields["steps"] = [
            {k: v for k, v in vars(step).items() if k[0] != "_"} for step in check.steps
        ]
    return fields

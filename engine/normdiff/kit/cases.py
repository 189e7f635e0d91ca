"""Worked examples: data files of members, and the results that were worked out for them."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import tomli

from normdiff.api.compare import compare
from normdiff.pack.contract import AnyPack
from normdiff.pack.datafile import PackError
from normdiff.reading.members import merged

_FIGURES = {"utilisation", "demand", "capacity"}
_WORDS = {"status", "combination", "clause", "governing"}
# Each item must be among the result's: an id, a field, or some words of an assumption.
_LISTS = {"unchecked", "unused", "assumes"}


@dataclass(frozen=True)
class Worked:
    title: str
    source: str
    member: Mapping[str, Any]
    expect: list[dict[str, Any]]

    def faults(self) -> Iterator[str]:
        if not self.source:
            yield "source is missing: say where the expected values come from"
        under = cache(lambda code: compare(self.member, code)[code])
        for expected in self.expect:
            for fault in self._compare(expected, under(expected["code"])):
                yield f"{expected.get('check', '')} {fault}".strip()

    def _compare(self, expected: dict[str, Any], result: Any) -> Iterator[str]:
        asked = expected.keys() - {"code", "check", "tolerance"}
        if not asked or asked - {"steps", *_FIGURES, *_WORDS, *_LISTS}:
            yield f"cannot compare {sorted(asked)}"
            return
        if "check" in expected and (result := result.checks.get(expected["check"])) is None:
            yield "is not made"
            return
        for name in asked & _LISTS:
            listed = "\n".join(result.assumptions) if name == "assumes" else getattr(result, name)
            yield from (f"{name} lacks {item}" for item in expected[name] if item not in listed)
            if listed and not expected[name]:
                yield f"{name} = {listed}, expected nothing"
        found = {
            name: (getattr(result, name), expected[name]) for name in asked & (_FIGURES | _WORDS)
        }
        if "steps" in asked:
            steps = {step.symbol: step.value for step in result.steps}
            found |= {sign: (steps.get(sign), value) for sign, value in expected["steps"].items()}
        for name, (value, wanted) in found.items():
            numeric = isinstance(value, float) and not isinstance(wanted, str)
            tolerance = max(expected.get("tolerance", 1e-3) * abs(wanted), 1e-12) if numeric else 0
            if not (math.fabs(value - wanted) <= tolerance if numeric else value == wanted):
                yield f"{name} = {value}, expected {wanted}"


def cases_of(pack: AnyPack) -> Iterator[Worked]:
    """Those for the pack's kind of member, from its own folder ``cases`` and its subject's."""
    folders = dict.fromkeys(
        folder / "cases" for folder in (pack.subject.folder, pack.folder) if folder
    )
    for path in (path for folder in folders for path in sorted(folder.rglob("*.toml"))):
        yield from (c for c in _read(path, pack.id) if c.member.get("kind") == pack.kind)


def _codes(expected: Mapping[str, Any]) -> list[str]:
    """One working may hold under several codes."""
    return [expected["code"]] if isinstance(expected["code"], str) else list(expected["code"])


def _read(path: Path, code: str) -> Iterator[Worked]:
    file = tomli.loads(path.read_text(encoding="utf-8-sig"))
    for case in file["case"]:
        if not case["expect"]:
            raise PackError(f"{path.name}: {case['title']} expects nothing")
        if expect := [each | {"code": code} for each in case["expect"] if code in _codes(each)]:
            member = merged(file.get("member", {}), case["member"])
            yield Worked(
                f"{path.stem}: {case['title']}",
                case.get("source", file.get("source")),
                member,
                expect,
            )

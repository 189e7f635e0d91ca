"""Hold a change of structure to the results that came before it.

    python tools/snapshot.py save FOLDER [KIND ...]
    python tools/snapshot.py check FOLDER [KIND ...]

It runs every example, sample and worked case under every code. It also runs each with its numbers
scattered, which reaches the branches that the member itself does not take.
"""

import gc
import json
import math
import sys
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np

import normdiff
from normdiff.analysis.clauses import sample_members
from normdiff.analysis.grouping import group_members
from normdiff.analysis.rules import Rules
from normdiff.formula.evaluate import Evaluator
from normdiff.kit.cases import cases_of
from normdiff.pack import Subject, registry
from normdiff.pack.contract import AnyPack
from normdiff.reading.members import read_member

SCATTERED = 60
_MOST_SHOWN = 8


def members_of(kind: str) -> list[dict[str, Any]]:
    samples = sample_members(registry.subject(kind))
    found = [{"kind": kind, **m.model_dump(exclude_unset=True, warnings=False)} for m in samples]
    found += (dict(case.member) for pack in registry.select(None, kind) for case in cases_of(pack))
    return list({json.dumps(member, sort_keys=True): member for member in found}.values())


def result_of(pack: AnyPack, member: Subject) -> dict[str, Any]:
    """What the JSON has. The defaults are left out, since any field that is read adds one."""
    result = normdiff.compare(member, pack.id)[pack.id]
    shown = (
        "status",
        "utilisation",
        "demand",
        "capacity",
        "unit",
        "clause",
        "combination",
        "reason",
    )
    return {
        "verdict": [result.status, result.utilisation, result.governing],
        "checks": {k: {name: getattr(c, name) for name in shown} for k, c in result.checks.items()},
        "values": [[figure.symbol, figure.value] for figure in result.values],
        "unused": dict.fromkeys(result.unused, 1),
        "assumptions": dict.fromkeys(result._readings, 1),
        "provenance": dict.fromkeys((item.note for item in result.provenance), 1),
        "scattered": scattered(pack, member),
    }


def scattered(pack: AnyPack, member: Subject) -> dict[str, Any]:
    [group] = group_members(pack, [member])
    widths, inputs = np.linspace(0.02, 1.2, SCATTERED), {}
    for path, column in group.inputs.items():
        random = np.random.default_rng(zlib.crc32(path.encode()))
        moves = random.random(SCATTERED) < 0.5
        inputs[path] = column * np.exp(moves * widths * random.uniform(-1, 1, SCATTERED))
    checks = Rules(pack, group.member, group.options).judge(Evaluator(inputs), SCATTERED)
    return {
        check.id: [verdicts.severity.tolist(), np.nan_to_num(verdicts.utilisation, nan=-1).tolist()]
        for check, verdicts in checks
        if verdicts.severity.max() >= 0
    }


def differences(before: Any, after: Any, place: str = "") -> Iterator[str]:
    if isinstance(before, dict) and isinstance(after, dict):
        for key in before | after:
            yield from differences(before.get(key), after.get(key), f"{place}/{key}")
    elif isinstance(before, list) and isinstance(after, list) and len(before) == len(after):
        pairs = (d for a, b in zip(before, after, strict=True) for d in differences(a, b, place))
        yield from filter(None, [next(pairs, None)])
    elif isinstance(before, int | float) and isinstance(after, int | float):
        if not math.isclose(before, after, rel_tol=1e-9, abs_tol=1e-12):
            yield f"{place}: {before} is now {after}"
    elif before != after:
        yield f"{place}: {str(before)[:80]} is now {str(after)[:80]}"


def save(path: Path, kind: str) -> None:
    saved = [
        {
            "member": fields,
            "codes": {pack.id: result_of(pack, member) for pack in registry.select(None, kind)},
        }
        for fields in members_of(kind)
        for member in [read_member(fields)]
    ]
    path.write_text(json.dumps(saved), encoding="utf-8")


def check(path: Path, kind: str) -> int:
    """Print each difference once, with the first member that shows it, and count them."""
    found: dict[str, str] = {}
    for index, saved in enumerate(json.loads(path.read_text(encoding="utf-8"))):
        member = read_member(saved["member"])
        for code, before in saved["codes"].items():
            after = json.loads(json.dumps(result_of(registry.select(code, kind)[0], member)))
            for line in differences(before, after, code):
                found.setdefault(line.rpartition(": ")[0], f"{kind} [{index}] {line}")
    for line in list(found.values())[:_MOST_SHOWN]:
        print(line)
    return len(found)


def main(action: str, folder: str, *wanted: str) -> int:
    gc.set_threshold(50_000, 20, 100)
    kinds = [kind for kind in registry.kinds() if not wanted or any(w in kind for w in wanted)]
    paths = {kind: Path(folder) / f"{kind}.json" for kind in kinds}
    if action == "save":
        Path(folder).mkdir(exist_ok=True)
        for kind, path in paths.items():
            save(path, kind)
        return 0
    count = sum(check(path, kind) for kind, path in paths.items())
    print(f"{len(kinds)} kinds, {count} differences")
    return int(count > 0)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))

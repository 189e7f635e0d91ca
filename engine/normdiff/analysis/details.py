"""The full results of a schedule's members, as those of single members."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from normdiff.analysis.batch import Batch, Progress, Valid
from normdiff.analysis.grouping import Group, option_path, symbolic
from normdiff.analysis.lines import ERROR, Lines
from normdiff.analysis.results import CodeResult, MemberResult, assumption_lines, finite
from normdiff.analysis.run import Run
from normdiff.analysis.verdicts import ABSENT
from normdiff.notes import Provenance
from normdiff.pack.contract import AnyPack
from normdiff.reading.members import as_seen_by
from normdiff.status import BY_SEVERITY


def member_results(batch: Batch, lines: Lines, progress: Progress) -> Iterator[MemberResult]:
    found: dict[int, MemberResult] = {}
    for valid in batch.valid:
        runs = {pack.id: _run(pack, valid, slice(None)) for pack in valid.inputs}
        caveats = tuple(text.render(batch.lang) for text in valid.member.caveats)
        for index, row in enumerate(valid.rows.tolist()):
            member = batch.schedule.member(valid.alike, row) if valid.member.codes else valid.member
            codes = {code: run.result(index, member, batch.lang) for code, run in runs.items()}
            found[row] = MemberResult(batch.schedule.names[row], member.kind, codes, caveats)
    texts = list(lines.texts)
    for places in np.split(np.arange(len(lines.row)), np.flatnonzero(np.diff(lines.row)) + 1):
        first, row = places[0], int(lines.row[places[0]])
        if lines.status[first] == ERROR:
            yield MemberResult(batch.schedule.names[row], "", {}, error=texts[lines.remark[first]])
        elif lines.source is None:
            yield found[row]
        else:
            codes = {lines.codes[lines.code[n]]: _envelope(lines, n, found) for n in places}
            yield replace(found[row], codes=codes)
        progress(1)


def typical_assumptions(batch: Batch, most: int = 30) -> list[tuple[str, str]]:
    """Those of the first member of each of the largest sets, by code."""
    found: dict[str, dict[str, None]] = {}
    for valid in sorted(batch.valid, key=lambda valid: -len(valid.rows))[:most]:
        for pack in valid.inputs:
            result = _run(pack, valid, slice(1)).result(0, valid.member, batch.lang)
            judged = (
                item.note for item in result.provenance if item.provenance is Provenance.ASSUMED
            )
            found.setdefault(pack.id, {}).update(
                dict.fromkeys([*assumption_lines(result, batch.lang), *judged])
            )
    return [(code, text) for code, texts in found.items() for text in texts]


def _run(pack: AnyPack, valid: Valid, part: slice) -> Run:
    member, options = as_seen_by(pack, valid.member)
    inputs = {k: np.broadcast_to(v, len(valid.rows))[part] for k, v in valid.inputs[pack].items()}
    positions = valid.rows[part].tolist()
    return Run(
        pack, Group(positions, symbolic(member), symbolic(options, option_path(pack.id)), inputs)
    )


def _envelope(lines: Lines, line: int, found: dict[int, MemberResult]) -> CodeResult:
    assert lines.source is not None
    code, governing = lines.codes[lines.code[line]], lines.governing[line]
    checks = {
        check.id: found[lines.source[index, line]].codes[code].checks[check.id]
        for index, check in enumerate(lines.checks)
        if lines.severity[index, line] != ABSENT
    }
    row = lines.row[line] if governing == ABSENT else lines.source[governing, line]
    return replace(
        found[row].codes[code],
        status=BY_SEVERITY[lines.status[line]],
        utilisation=finite(lines.figures[0, line]),
        governing=None if governing == ABSENT else lines.checks[governing].id,
        checks=checks,
    )

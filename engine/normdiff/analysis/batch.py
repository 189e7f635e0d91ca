"""Running a whole schedule by column, with the rules and the validation of a single member.

In each set of alike rows, one is validated in full. The others differ from it only in numbers,
which are tested as arrays. A row that fails is then read alone, which gives its message.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from normdiff.analysis import flat
from normdiff.analysis.grouping import Leaf, leaves, leaves_for, option_path, symbolic
from normdiff.analysis.lines import Lines
from normdiff.analysis.rules import Rules
from normdiff.analysis.unused import unused_fields
from normdiff.analysis.verdicts import Verdicts
from normdiff.errors import InputError, Problem
from normdiff.formula.evaluate import Array, Evaluator
from normdiff.formula.nodes import lift
from normdiff.formula.sharing import twins
from normdiff.pack import registry
from normdiff.pack.contract import AnyPack, Check, Subject
from normdiff.reading.members import as_seen_by
from normdiff.schedule.schedule import Alike, Schedule
from normdiff.text import _

# Small enough for the intermediate arrays to stay in the processor's cache.
_CHUNK = 16384
_WORTH_SHARING = 2000

Progress = Callable[[int], None]


@dataclass(frozen=True)
class Valid:
    """Rows that can be checked, one of them as a member, and their numbers for each code."""

    alike: Alike
    rows: Array
    member: Subject
    inputs: dict[AnyPack, dict[str, Any]]


class Batch:
    def __init__(self, schedule: Schedule, codes: str | Iterable[str] | None, lang: str) -> None:
        self.schedule = schedule
        self.lang = lang
        self.errors: dict[int, InputError] = {}
        self._packs = registry.for_any_kind(codes)
        self._sets = list(schedule.sets())
        in_order = sorted(self._sets, key=lambda alike: alike.rows[0])
        self.kinds = list(dict.fromkeys(alike.kind for alike in in_order if alike.kind))
        self.valid = [valid for alike in self._sets for valid in self._validated(alike)]

    def packs_for(self, kind: str | None) -> list[AnyPack]:
        return [found for pack in self._packs if kind and (found := registry.about(pack, kind))]

    def run(self, progress: Progress = lambda _rows: None) -> Lines:
        lines, starts = self._empty_lines()
        for valid in self.valid:
            caveats = lines.text("; ".join(text.render(self.lang) for text in valid.member.caveats))
            for offset, (pack, inputs) in enumerate(valid.inputs.items()):
                places = starts[valid.rows] + offset
                lines.remark[places] = caveats
                self._run_pack(pack, valid.member, inputs, lines, places)
            progress(len(valid.rows))
        ends = np.append(starts[1:], len(lines.row))
        for row, error in self.errors.items():
            lines.remark[starts[row] : ends[row]] = lines.text(
                error.render(self.lang).replace("\n", "; ")
            )
        if self.schedule.members is None or not len(lines.row):
            return lines
        return lines.enveloped(self.schedule.members)

    def _empty_lines(self) -> tuple[Lines, Array]:
        """And where each row's lines start. A row that no code fits has one line, for its error."""
        codes, counts = [pack.id for pack in self._packs], np.zeros(self.schedule.size, np.int64)
        for alike in self._sets:
            counts[alike.rows] = len(self.packs_for(alike.kind)) or 1
        starts = np.cumsum(counts) - counts
        code = np.full(counts.sum(), -1, np.int16)
        for alike in self._sets:
            for offset, pack in enumerate(self.packs_for(alike.kind)):
                code[starts[alike.rows] + offset] = codes.index(pack.id)
        row = np.repeat(np.arange(self.schedule.size), counts)
        return Lines(flat.checks_of(self.kinds), codes, row, code), starts

    def _run_pack(
        self, pack: AnyPack, member: Subject, inputs: Mapping[str, Any], lines: Lines, places: Array
    ) -> None:
        seen, options = as_seen_by(pack, member)
        rules = Rules(pack, symbolic(seen), symbolic(options, option_path(pack.id)))
        first = {path: v[:1] if np.ndim(v) else v for path, v in inputs.items()}
        lines.unused[places] = lines.text(flat.LIST_SEPARATOR.join(unused_fields(rules, first)))
        same = twins(rules.roots()) if len(places) > _WORTH_SHARING else None
        for start in range(0, len(places), _CHUNK):
            part = slice(start, start + _CHUNK)
            size, chunk = len(places[part]), _as_slice(places[part])
            values = Evaluator({k: v[part] if np.ndim(v) else v for k, v in inputs.items()}, same)
            checks = rules.judge(values, size)
            lines.record(chunk, size, checks)
            for check, verdicts in checks:
                self._record_reasons(rules, values, check, verdicts, lines, chunk)

    def _record_reasons(
        self,
        rules: Rules,
        values: Evaluator,
        check: Check,
        verdicts: Verdicts,
        lines: Lines,
        chunk: Any,
    ) -> None:
        codes = rules.refusals(values, check, verdicts)
        if codes is None:
            return
        distinct, places = np.unique(codes, return_inverse=True)
        numbers = np.zeros(len(distinct), np.int16)
        for index in np.flatnonzero(distinct):
            refusal = values.refusal(distinct[index])
            numbers[index] = lines.reason_number(refusal.status, refusal.reason.render(self.lang))
        lines.record_reasons(chunk, check, numbers[places] if len(numbers) > 1 else numbers[0])

    def _read(self, alike: Alike, row: int) -> Subject | None:
        try:
            member = self.schedule.member(alike, row)
        except InputError as error:
            self.errors[row] = error
            return None
        if self.packs_for(member.kind):
            return member
        cause = _("none of the chosen codes has rules for a {kind}", kind=member.kind)
        self.errors[row] = InputError(Problem(cause, self.schedule.place(row)))
        return None

    def _validated(self, alike: Alike) -> Iterator[Valid]:
        rows = alike.rows
        read = (self._read(alike, int(row)) for row in rows)
        skipped, member = next(((n, m) for n, m in enumerate(read) if m is not None), (0, None))
        if member is None:
            return
        rows = rows[skipped:]
        sound = np.zeros(len(rows), bool)
        if member.is_checked_by_column():
            columns = _Columns(alike, rows)
            inputs = {pack: columns.seen_by(pack, member) for pack in self.packs_for(member.kind)}
            sound = columns.sound(member)
            if not sound.all():
                inputs = {
                    pack: {path: v[sound] if np.ndim(v) else v for path, v in each.items()}
                    for pack, each in inputs.items()
                }
            yield Valid(alike, rows[sound], member, inputs)
        for row in rows[~sound].tolist():
            if (member := self._read(alike, row)) is not None:
                yield Valid(alike, np.array([row]), member, self._alone(member))

    def _alone(self, member: Subject) -> dict[AnyPack, dict[str, Any]]:
        return {
            pack: {
                x.path: np.float64(x.value)
                for x in leaves_for(pack, *as_seen_by(pack, member))
                if x.measure
            }
            for pack in self.packs_for(member.kind)
        }


class _Columns:
    """The numbers of some alike rows. ``sound`` gathers what all of its readings have found."""

    def __init__(self, alike: Alike, rows: Array) -> None:
        self._fields = alike.fields
        self._rows = _as_slice(rows)
        self._sound = np.ones(len(rows), bool)
        self._read: dict[str, Array] = {}

    def seen_by(self, pack: AnyPack, member: Subject) -> dict[str, Any]:
        seen, options = as_seen_by(pack, member)
        inputs = self._inputs(leaves_for(pack, seen, options), option_path(pack.id))
        if seen is not member:
            self._find_faults(seen, inputs)
        return inputs

    def sound(self, member: Subject) -> Array:
        self._find_faults(member, self._inputs(leaves(member), ""))
        for path, entry in self._fields.items():  # settings for codes that were not chosen
            if path not in self._read and entry.is_amount and path.startswith("codes."):
                self.seen_by(registry.find(path.split(".")[1], member.kind)[0], member)
        return self._sound

    def _inputs(self, found: Iterable[Leaf], own: str) -> dict[str, Any]:
        inputs: dict[str, Any] = {}
        for leaf in found:
            if (measure := leaf.measure) is None:
                continue
            path = own + leaf.path if own + leaf.path in self._fields else leaf.path
            if path in self._fields and path not in self._read:
                self._read[path] = self._fields[path].cells.amounts(measure, self._rows)
                self._sound &= measure.accepts(self._read[path])
            inputs[leaf.path] = self._read.get(path, np.float64(leaf.value))
        return inputs

    def _find_faults(self, member: Subject, inputs: Mapping[str, Any]) -> None:
        values = Evaluator(inputs)
        for fault in symbolic(member).faults():
            self._sound &= np.logical_not(values(lift(fault.when)).number)


def _as_slice(places: Array) -> Any:
    """Evenly spaced places are far quicker to read and write as a slice."""
    steps = np.diff(places)
    if not len(steps) or steps.min() < steps.max():
        return places
    return slice(places[0], places[-1] + 1, steps[0])

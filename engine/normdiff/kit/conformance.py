"""The checks that every pack must pass. A fault is a line for the pack's author, in English."""

import importlib
import sys
import tempfile
import tomllib
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from normdiff.analysis.clauses import all_formulas, cited, cited_for, sample_members, values
from normdiff.api.compare import Comparison, compare
from normdiff.errors import invalid
from normdiff.kit import catalogues, interpreters
from normdiff.kit.cases import cases_of
from normdiff.languages import MAINTAINED
from normdiff.pack import registry
from normdiff.pack.contract import AnyPack, Pack
from normdiff.pack.values import in_internal_units
from normdiff.reading.members import read_member
from normdiff.text import Text, _

_WORKBOOKS = 2


class Finding(NamedTuple):
    """``gaps`` are what is missing or could not be checked, and do not fail the pack."""

    name: Text
    faults: list[str]
    gaps: list[str]


@contextmanager
def packs_at(place: str) -> Iterator[list[AnyPack]]:
    """Those of an id, or of a project's folder, which are installed for the time being."""
    project = Path(place) / "pyproject.toml"
    if not project.is_file():
        yield registry.find(place)
        return
    installed, before = registry.installed(), dict(registry.installed())
    roots = [str(project.parent.absolute() / each) for each in ("", "src")]
    sys.path[:0] = roots
    try:
        packs = _load(project)
        installed.update({pack.id: pack for pack in packs})
        yield packs
    finally:
        installed.clear()
        installed.update(before)
        for root in roots:
            sys.path.remove(root)


def _load(project: Path) -> list[AnyPack]:
    try:
        entries = tomllib.loads(project.read_text(encoding="utf-8-sig"))["project"]["entry-points"]
        targets = (target.partition(":") for target in entries[registry.GROUP].values())
        packs = [getattr(importlib.import_module(module), name) for module, _colon, name in targets]
        if not all(isinstance(pack, Pack) for pack in packs):
            raise TypeError("an entry point is not a Pack")
    except Exception as error:
        raise invalid(_("no pack could be loaded: {why}", why=repr(error)), str(project)) from None
    return packs


class Conformance:
    def __init__(self, pack: AnyPack, *, recalculate: bool = True) -> None:
        self._pack = pack
        self._recalculate = recalculate
        self._gaps: list[str] = []

    def findings(self) -> Iterator[Finding]:
        checks: dict[Text, Callable[[], Iterable[str]]] = {
            _("tables"): self._tables,
            _("provenance"): self._provenance,
            _("ledger"): self._ledger,
            _("catalogues"): self._catalogues,
            _("worked examples"): self._worked,
            _("interpreters"): self._interpreters,
        }
        for name, check in checks.items():
            self._gaps = []
            try:
                with registry.strictly():
                    faults = list(dict.fromkeys(check()))
            except Exception as error:  # whatever a pack raises is a finding
                faults = [f"{type(error).__name__}: {error}"]
            yield Finding(name, faults, self._gaps)

    @cached_property
    def _samples(self) -> Comparison:
        members = [m for part in self._own_parts for m in sample_members(part.subject)]
        return compare(members, self._pack.id)

    @cached_property
    def _own_parts(self) -> list[AnyPack]:
        """The main rules, and the families that were written for this pack and not for its base."""
        main, *others = registry.parts(self._pack)
        return [main] if self._is_variant else [main, *others]

    @property
    def _is_variant(self) -> bool:
        folder = self._pack.folder
        return folder is not None and not (folder / "clauses.toml").exists()

    def _tables(self) -> Iterator[str]:
        numbers = [table.data.number for table in self._pack.tables.values()]
        yield from (f"table {n} is given twice" for n in numbers if numbers.count(n) > 1)
        for table in self._pack.tables.values():
            if not table.data.text:
                yield f"table {table.data.number} has no text"

    def _provenance(self) -> Iterator[str]:
        """Records are validated as the files are read; what remains is where values belong."""
        listed = self._pack.ledger.clauses
        for table in self._pack.tables.values():
            data = table.data
            if not data.clause and not all(table.origin(row) for row in data.row):
                yield f"table {data.number} counts as printed, but names no clause"
            if data.clause and data.clause not in listed:
                yield f"table {data.number} cites {data.clause}, which the ledger lacks"
        for clause in self._cited - listed.keys():
            yield f"the rules cite {clause}, which the ledger lacks"
        yield from self._references()

    def _references(self) -> Iterator[str]:
        """A formula or a value belongs to an implemented clause, and has a name of its own."""
        listed = self._pack.ledger.clauses
        formulas = all_formulas(self._pack)
        named = [(each.name, clause) for clause, each in formulas]
        # A formula that stands in several places is one thing.
        counts = Counter(name for name, _source in {(f.name, f.source) for _clause, f in formulas})
        for entry in values(self._pack):
            in_internal_units(entry.written)
            named.append((entry.name, entry.clause))
            counts[entry.name] += 1
        for name, clause in named:
            if clause not in listed or listed[clause].status != "implemented":
                yield f"{name} cites {clause}, which is not an implemented clause of the ledger"
        yield from (f"{name} is the name of two things" for name, n in counts.items() if n > 1)

    @cached_property
    def _cited(self) -> set[str]:
        pack = self._pack
        found = set(
            cited_for(pack, sample_members(pack.subject)) if self._is_variant else cited(pack)
        )
        if pack.folder and (pack.folder / "cases").is_dir():
            for part in self._own_parts:
                found |= cited_for(part, [read_member(c.member) for c in cases_of(part)]).keys()
        return found - {""}

    def _ledger(self) -> Iterator[str]:
        if self._is_variant:  # the ledger is its base's
            return
        tabulated = {table.data.clause for table in self._pack.tables.values()}
        for clause in self._pack.ledger.clauses.values():
            if clause.status != "implemented":
                # A table may be typed before the rule that will use it.
                if clause.id in self._cited - tabulated:
                    yield f"{clause.id} is cited, but not marked implemented"
            elif clause.id not in self._cited | tabulated:
                yield f"{clause.id} is marked implemented, but no table, sample or case cites it"
            elif not (clause.text and clause.themes):
                yield f"{clause.id} needs a text and themes"

    def _catalogues(self) -> Iterator[str]:
        folder = self._pack.folder
        for lang in MAINTAINED if folder else ():
            assert folder is not None
            missing, faults = catalogues.review(folder, lang)
            yield from (f"{lang}: {fault}" for fault in faults)
            if missing:
                self._gaps.append(
                    f"{lang}: {len(missing)} texts are not translated, and show in English"
                )

    def _worked(self) -> Iterator[str]:
        cases = [case for part in self._own_parts for case in cases_of(part)]
        for case in cases:
            yield from (f"{case.title}: {fault}" for fault in case.faults())
        worked = {
            (case.member["kind"], each.get("check"))
            for case in cases
            for each in case.expect
            if "utilisation" in each
        }
        for member in self._samples.members:
            for name, check in member.codes[self._pack.id].checks.items():
                if check.utilisation is not None and (member.kind, name) not in worked:
                    yield f"no case gives a utilisation for {name} of a {member.kind}"

    def _interpreters(self) -> Iterator[str]:
        results = [member.codes[self._pack.id] for member in self._samples.members]
        for step in {
            step for result in results for c in result.checks.values() for step in c.steps
        }:
            if interpreters.misprinted(step):
                yield f"{step.symbol} = {step.substituted} is not {step.value}"
        if self._recalculate and interpreters.office():
            richest = sorted(
                range(len(results)),
                key=lambda n: -sum(c.utilisation is not None for c in results[n].checks.values()),
            )
            yield from self._workbooks(richest[:_WORKBOOKS])
        else:
            self._gaps.append("workbooks were not recalculated: that needs LibreOffice")

    def _workbooks(self, samples: list[int]) -> Iterator[str]:
        from openpyxl import load_workbook

        with tempfile.TemporaryDirectory() as name:
            saved, bare, done = (Path(name) / each for each in ("saved", "bare", "done"))
            for folder in (saved, bare):
                folder.mkdir()
            for index in samples:
                compare(self._samples._subjects[index], self._pack.id).to_excel(
                    saved / f"{index}.xlsx"
                )
                load_workbook(saved / f"{index}.xlsx").save(bare / f"{index}.xlsx")
            interpreters.recalculate(bare.iterdir(), done)
            for path in saved.iterdir():
                yield from interpreters.stale_cells(path, done / path.name)

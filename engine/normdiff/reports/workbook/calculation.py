"""One code's sheet: every step as a formula, each case's utilisation, and the worst of them."""

import math
from dataclasses import dataclass
from typing import Any

from normdiff.analysis.grouping import Group
from normdiff.analysis.rules import Rules
from normdiff.formula.evaluate import Evaluator, at_row
from normdiff.formula.excel import PER_SEVERITY, Translator
from normdiff.formula.functions import where
from normdiff.formula.nodes import Cell, Constant, Expr, Input, Interpolation, Noted, Quantity, lift
from normdiff.formula.typeset import Piece
from normdiff.notes import PROVENANCE_NAMES, Note, describe_origin
from normdiff.pack.contract import AnyPack, Case
from normdiff.reports.workbook.book import NOTHING, Formula, Sheet, quoted, status_name
from normdiff.reports.workbook.inputs import InputsSheet
from normdiff.reports.workbook.tables import TablesSheet
from normdiff.reports.workbook.verdicts import CaseRow, VerdictRows, status_at
from normdiff.status import BY_SEVERITY
from normdiff.text import Text, _
from normdiff.units import UNITS

WIDTHS = (18, 38, 11, 14, 8, 15, 56, 12, 8, 8)
_STYLES = "text text text number text text note aside"


@dataclass(frozen=True)
class _Sources:
    pack: AnyPack
    inputs: InputsSheet
    tables: TablesSheet

    def input(self, node: Input) -> Piece:
        return self.inputs.input(self.pack, node)

    def cell(self, node: Cell) -> Piece:
        return self.tables.cell(self.pack, node)

    def interpolation(self, node: Interpolation, at: Piece) -> Piece:
        return self.tables.interpolation(self.pack, node, at)


class Calculation:
    """Columns: symbol, description, clause, value, unit, provenance, formula, refusal, ranks."""

    def __init__(
        self,
        sheet: Sheet,
        pack: AnyPack,
        group: Group,
        inputs: InputsSheet,
        tables: TablesSheet,
        lang: str,
    ) -> None:
        self._sheet = sheet
        self._pack = pack
        self._lang = lang
        self._rules = Rules(pack, group.member, group.options)
        self._values = Evaluator(group.inputs)
        roots = [*self._rules.shown, *self._rules.roots()]
        self._excel = Translator(roots, _Sources(pack, inputs, tables))
        self._notes: dict[Note, int] = {}
        self.verdicts = VerdictRows(sheet, list(self._rules.cases), lang)
        # What the pack shows beside its result, by the row that has it.
        self.shown: list[tuple[Quantity, int]] = []
        self._rows: dict[Expr, int] = {}

    def write(self) -> None:
        sheet = self._sheet
        headings = (
            _("symbol"),
            _("description"),
            _("clause"),
            _("value"),
            _("unit"),
            _("provenance"),
        )
        sheet.add([*headings, _("formula"), _("refusal"), _("rank"), _("counts")], "heading")
        self._section(self._pack.title)
        self.verdicts.reserve()
        if self._rules.shown:
            self._section(_("Values behind the result"))
        for quantity in self._rules.shown:
            self._steps(quantity)
            self.shown.append((quantity, self._rows[self._excel.twin(quantity)]))
        found = {}
        for check, cases in self._rules.cases.items():
            self._section(check.label)
            found[check] = [self._case(case, ratio) for case, ratio in cases]
        self._section(_("Reasons for a refusal, by the last digits of its code"))
        reasons = [refusal.reason.render(self._lang) for refusal in self._excel.reasons]
        self.verdicts.write(found, sheet.next_row, reasons)
        for number, reason in enumerate(reasons, 1):
            sheet.add([number, reason], "text line")
        self._section(_("Values and formulas that are not as printed in the code"))
        for note, number in self._notes.items():
            sheet.add([f"[{number}]", *[None] * 5, describe_origin(note, self._lang)])

    def _section(self, title: Text) -> None:
        self._sheet.add([title, *[""] * (len(WIDTHS) - 1)], "section")

    def _number(self, node: Expr | None) -> float:
        return 0.0 if node is None else float(at_row(self._values(node).number, 0))

    def _steps(self, root: Expr) -> None:
        for node in self._excel.unplaced(root):
            row = self._rows[node] = self._sheet.next_row
            about: list[Any] = [f"#{row}", _("intermediate value"), None]
            unit, name = None, f"#{row}"
            if isinstance(node, Quantity):
                name, unit = node.symbol.sign, UNITS[UNITS[node.symbol.unit].base].label
                about = [name, node.symbol.label, node.clause]
            value, code = self._cells(node, row)
            written = self._excel.in_symbols(node)
            self._sheet.add([*about, value, unit, self._provenance(node), written, code], _STYLES)
            # Text would pass through MIN or a comparison unnoticed, and an error does not.
            reference = f"(D{row}+0)" if value.value == NOTHING else f"D{row}"
            self._excel.place(node, name, reference, f"H{row}")

    def _cells(self, node: Expr, row: int) -> tuple[Formula, Formula | None]:
        """A node's value, and the code of its refusal."""
        text, code, number = self._excel.formula(node), self._excel.code(node), self._number(node)
        refused = int(self._number(code))
        value: str | float = number
        if refused:
            value = status_name(BY_SEVERITY[refused // PER_SEVERITY], self._lang)
        elif not math.isfinite(number):  # on a branch that this member does not take
            text, value = f"IFERROR({text},{quoted(NOTHING)})", NOTHING
        if code is None:
            return Formula(text, value), None
        status = status_at(f"INT(H{row}/{PER_SEVERITY})")
        text = status if isinstance(code, Constant) else f"IF(H{row}>0,{status},{text})"
        return Formula(text, value), Formula(self._excel.formula(code, lenient=True), refused)

    def _case(self, case: Case, ratio: Expr) -> CaseRow:
        when = lift(case.when)
        for root in (ratio, when):
            self._steps(root)
        sheet, applies, undecided = self._sheet, "1", self._excel.code(when)
        counts = (
            where(when, 1, 0) if undecided is None else where(undecided > 0, 1, where(when, 1, 0))
        )
        if not isinstance(when, Constant) or not when.value:
            test = Formula(
                f"IFERROR({self._excel.formula(counts, lenient=True)},1)", self._number(counts)
            )
            cells = [None, _("this case applies (1) or not (0)"), None, test, None, None]
            applies = f"D{sheet.add([*cells, self._excel.in_symbols(when)], _STYLES)}"
        value, code = self._cells(ratio, sheet.next_row)
        assert code is not None  # a ratio that is not sound is refused
        capacity = (
            case.capacity.symbol.sign
            if isinstance(case.capacity, Quantity)
            else self._excel.in_symbols(lift(case.capacity))
        )
        written = f"{case.demand.symbol.sign} ≤ {capacity}"
        return self.verdicts.add_case(
            case, value, code, Formula(applies, self._number(counts)), written
        )

    def _provenance(self, node: Expr) -> str:
        """Of what the cell itself holds, on any of its branches."""
        parts = list(self._excel.inside(node))
        if any(isinstance(part, Input) for part in parts):
            return _("input").render(self._lang)
        notes = [n for part in parts if isinstance(part, Noted) for n in part.notes if n.provenance]
        clause = node.clause if isinstance(node, Quantity) else ""
        tabulated = any(isinstance(part, Cell | Interpolation) for part in parts)
        if not tabulated and (origin := self._pack.ledger.origin(clause)):
            notes.append(origin)
        marks = (
            f"{PROVENANCE_NAMES[note.provenance].render(self._lang)} "
            f"[{self._notes.setdefault(note, len(self._notes) + 1)}]"
            for note in dict.fromkeys(notes)
            if note.provenance
        )
        return ", ".join(marks) or (_("printed").render(self._lang) if clause or tabulated else "")

"""The worst case of each check, and a code's verdict, as formulas on its sheet.

A case's rank is twice the severity of its status, plus a fraction that grows with its utilisation
and is 1 where it has none. So the greatest rank is the case that the engine picks.
"""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from normdiff.analysis.verdicts import ABSENT, LIMIT
from normdiff.formula.excel import PER_SEVERITY
from normdiff.pack.contract import Case, Check
from normdiff.reports.workbook.book import (
    NOTHING,
    Formula,
    Sheet,
    mark_verdicts,
    partial_pass_ends,
    quoted,
    status_name,
)
from normdiff.reports.workbook.inputs import VALID
from normdiff.status import BY_SEVERITY, Status
from normdiff.text import _

STATUSES = "statuses"

_BLANK = quoted(NOTHING)
_SKIPPED = Status.NOT_CHECKED.severity
_UNSOUND = Status.OUT_OF_RANGE.severity
_STYLES = "label label label ratio label label label aside"


def status_at(severity: str | int) -> str:
    return f"INDEX({STATUSES},{severity}+1)"


class CaseRow(NamedTuple):
    """A row's number, and what its cells hold now."""

    row: int
    title: str
    clause: str
    utilisation: str | float
    code: float
    rank: float


class VerdictRows:
    def __init__(self, sheet: Sheet, checks: Sequence[Check], lang: str) -> None:
        self.sheet = sheet
        self._checks = checks
        self._lang = lang
        self.rows: dict[Check, int] = {}
        self.overall = 0

    def reserve(self) -> None:
        """The results stand above the calculation that gives them."""
        self.rows = {check: self.sheet.add() for check in self._checks}
        self.overall = self.sheet.add()

    def add_case(
        self, case: Case, value: Formula, code: Formula, applies: Formula, written: str
    ) -> CaseRow:
        row, ratio = self.sheet.next_row, value.value if applies.value else NOTHING
        if not applies.value:
            rank: float = ABSENT
        elif isinstance(ratio, str):
            rank = 2 * (int(code.value) // PER_SEVERITY) + 1
        else:
            rank = round(2 * Status.FAIL.severity * (ratio > LIMIT) + ratio / (1 + ratio), 11)
        graded = f"ROUND(IF(D{row}>{LIMIT!r},{2 * Status.FAIL.severity},0)+D{row}/(1+D{row}),11)"
        ranked = f"IF(H{row}>0,2*INT(H{row}/{PER_SEVERITY})+1,{graded})"
        title = case.combination or NOTHING
        cells = [
            _("utilisation"),
            title,
            case.demand.clause or NOTHING,
            Formula(f"IF({applies.text},{value.text},{_BLANK})", ratio),
            "",
            "",
            written,
            code._replace(text=f"IFERROR({code.text},{_UNSOUND * PER_SEVERITY})"),
            Formula(f"IF({applies.text},IFERROR({ranked},{2 * _UNSOUND + 1}),{ABSENT})", rank),
        ]
        self.sheet.add(cells, _STYLES)
        return CaseRow(row, title, case.demand.clause or NOTHING, ratio, float(code.value), rank)

    def write(
        self, cases: Mapping[Check, list[CaseRow]], first_reason: int, reasons: list[str]
    ) -> None:
        listed = f"B{first_reason}:B{first_reason + len(reasons) - 1}"
        worst = {check: max(found, key=lambda case: case.rank) for check, found in cases.items()}
        counted = {
            check: self._check(check, found[0].row, found[-1].row, worst[check], listed, reasons)
            for check, found in cases.items()
        }
        self._code(worst, counted)
        for column in "DF":
            first = min(self.rows.values(), default=self.overall)
            mark_verdicts(
                self.sheet.worksheet, f"{column}{first}:{column}{self.overall}", self._lang
            )

    def _name(self, severity: float) -> str:
        return status_name(BY_SEVERITY[int(severity)], self._lang)

    def _check(
        self, check: Check, first: int, last: int, worst: CaseRow, listed: str, reasons: list[str]
    ) -> float:
        row, absent = self.rows[check], worst.rank < 0

        def pick(column: str, now: str | float, blank: str | float = NOTHING) -> Formula:
            found = f"INDEX({column}{first}:{column}{last},MATCH(I{row},I{first}:I{last},0))"
            otherwise = quoted(blank) if isinstance(blank, str) else blank
            return Formula(f"IF(I{row}<0,{otherwise},{found})", blank if absent else now)

        status = f"IF(I{row}<0,{_BLANK},{status_at(f'INT(I{row}/2)')})"
        number, index = (
            0 if absent else int(worst.code) % PER_SEVERITY,
            f"MOD(H{row},{PER_SEVERITY})",
        )
        skipped = check.detailing or worst.rank // 2 == _SKIPPED
        counts = Formula(
            f"IF(INT(I{row}/2)={_SKIPPED},{ABSENT},I{row})", ABSENT if skipped else worst.rank
        )
        cells = [
            check.label,
            pick("B", worst.title),
            pick("C", worst.clause),
            _if_valid(pick("D", worst.utilisation)),
            "",
            _if_valid(Formula(status, NOTHING if absent else self._name(worst.rank // 2))),
            Formula(
                f"IF({index}>0,INDEX({listed},{index}),{_BLANK})",
                reasons[number - 1] if number else NOTHING,
            ),
            pick("H", worst.code, 0),
            Formula(f"MAX(I{first}:I{last})", worst.rank),
            ABSENT if check.detailing else counts,
        ]
        self.sheet.put(row, cells, _STYLES)
        return float(counts.value)

    def _code(self, worst: Mapping[Check, CaseRow], counted: Mapping[Check, float]) -> None:
        """Checks that were not made do not count, and a detailing limit only towards the status."""
        row, first = self.overall, self.overall - max(len(self.rows), 1)
        governing = max(counted, key=counted.__getitem__, default=None)
        rank = ABSENT if governing is None else counted[governing]
        highest = max((case.rank for case in worst.values()), default=ABSENT)
        severity = max(highest // 2 if highest // 2 > _SKIPPED else 0, _SKIPPED * (rank < 0))

        def pick(column: str, now: str | float) -> Formula:
            found = f"INDEX({column}{first}:{column}{row - 1},MATCH(J{row},J{first}:J{row - 1},0))"
            return Formula(f"IF(J{row}<0,{_BLANK},{found})", NOTHING if rank < 0 else now)

        refusal = f"IF(INT(I{row}/2)>{_SKIPPED},INT(I{row}/2),0)"
        status = status_at(f"MAX({refusal},IF(J{row}<0,{_SKIPPED},0))")
        cells = [
            _("verdict"),
            pick("A", governing.label.render(self._lang) if governing else NOTHING),
            "",
            _if_valid(pick("D", worst[governing].utilisation if governing else NOTHING)),
            "",
            self._verdict(worst, severity),
            pick("B", worst[governing].title if governing else NOTHING),
            _if_valid(Formula(status, self._name(severity))),
            Formula(f"MAX({ABSENT},I{first}:I{row - 1})", highest),
            Formula(f"MAX({ABSENT},J{first}:J{row - 1})", rank),
        ]
        self.sheet.put(row, cells, "label label label total label label label aside")

    def _verdict(self, worst: Mapping[Check, CaseRow], severity: float) -> Formula:
        """The status, which stands in column H; for a pass, with the checks that were not made."""
        status, (start, end) = f"H{self.overall}", partial_pass_ends(self._lang)
        left = self._left_out(worst)
        is_partial = f"AND({status}={status_at(0)},{left.text}<>{_BLANK})"
        said = f"IF({is_partial},{quoted(start)}&{left.text}&{quoted(end)},{status})"
        plain = severity or left.value == NOTHING
        return Formula(said, self._name(severity) if plain else f"{start}{left.value}{end}")

    def _left_out(self, worst: Mapping[Check, CaseRow]) -> Formula:
        """The checks that were not made. A hidden column lists them so far, row by row."""
        listed, names = _BLANK, []
        self.sheet.worksheet.column_dimensions["K"].hidden = True
        for check, row in self.rows.items():
            if worst[check].rank // 2 == _SKIPPED:
                names.append(check.label.render(self._lang))
            longer = f'IF({listed}={_BLANK},"",{listed}&", ")&A{row}'
            text = f"IF(INT(I{row}/2)={_SKIPPED},{longer},{listed})"
            self.sheet.put(row, [*[None] * 10, Formula(text, ", ".join(names) or NOTHING)], "line")
            listed = f"K{row}"
        return Formula(listed, ", ".join(names) or NOTHING)


def _if_valid(formula: Formula) -> Formula:
    return formula._replace(text=f"IF({VALID},{formula.text},{status_at(_UNSOUND)})")

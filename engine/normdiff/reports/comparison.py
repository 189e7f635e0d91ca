"""A comparison for the terminal: a row for each check, a column for each code, then the notes."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import chain

from normdiff.analysis.estimates import Range
from normdiff.analysis.results import CheckResult, CodeResult, MemberResult
from normdiff.analysis.working import NonPrinted
from normdiff.formula.trace import Step
from normdiff.notes import Note, Provenance
from normdiff.pack import registry
from normdiff.reports.layout import BLANK, Block, Grid, Paragraph, Styled, heading
from normdiff.spelling import printable
from normdiff.status import Status
from normdiff.text import Text, _, fixed, number

STATUS_NAMES = {
    Status.PASS: _("pass"),
    Status.FAIL: _("FAIL"),
    Status.NOT_PERMITTED: _("not permitted"),
    Status.OUT_OF_RANGE: _("out of range"),
    Status.NOT_COVERED: _("not covered"),
    Status.NOT_CHECKED: _("not checked"),
}
PROVENANCE_NAMES = {
    Provenance.RESTORED: _("restored"),
    Provenance.EXTERNAL: _("external"),
    Provenance.ASSUMED: _("assumed"),
}
_STYLES = {Status.PASS: "", Status.FAIL: "red", Status.NOT_CHECKED: "dim"}

DISCLAIMER = _(
    "normdiff is an aid to comparison and teaching, not a certified design tool. "
    "A pass is not a seismic design."
)
_LEGEND = _(
    "Figures are utilisations, demand over capacity. * governs; ! fails; - does not apply. "
    "Spread is how far the highest is above the lowest."
)


def report(members: Sequence[MemberResult], lang: str, *, steps: bool = False) -> Iterator[Block]:
    for member in members:
        each = MemberReport(member, lang)
        yield from chain(each.summary(), each.notes(), each.workings() if steps else ())
    yield Paragraph(DISCLAIMER.render(lang), style="dim")


def figure(utilisation: float, status: Status, lang: str) -> str:
    """A failure is marked, and never rounds to 1.000."""
    fails = status is Status.FAIL and utilisation > 1
    shown = max(utilisation, 1.001) if fails else utilisation
    return "!" * fails + (fixed(shown, lang, 3) if shown < 100 else number(shown, lang, 3))


def describe_origin(note: Note, lang: str) -> str:
    kind = PROVENANCE_NAMES[note.provenance].render(lang) if note.provenance else ""
    return f"{kind}: {note.render(lang)}"


def describe_non_printed(item: NonPrinted, lang: str) -> str:
    subjects = list(item.values)
    if item.clauses:
        subjects.append(_("formulas of {clauses}", clauses=item.clauses).render(lang))
    origin = f"{PROVENANCE_NAMES[item.provenance].render(lang)}: {item.note}"
    return f"{'; '.join(subjects)} ({origin})" if subjects else origin


def describe_range(found: Range) -> Text:
    varied = tuple(
        _("{option} from {low} to {high}", option=each.option, low=each.low, high=each.high)
        for each in found.varied
    )
    if found.low <= 1 < found.high:
        return _("the verdict depends on {varied}: set your own values", varied=varied)
    return _("the likely range is for {varied}; set your own values to close it", varied=varied)


class MemberReport:
    def __init__(self, member: MemberResult, lang: str) -> None:
        self._member = member
        self._codes = member.codes
        self._lang = lang
        self._checks = [
            check
            for check in registry.subject(member.kind).checks
            if any(check.id in result.checks for result in member.codes.values())
        ]
        self._labels = {check.id: check.label.render(lang) for check in self._checks}

    def summary(self) -> Iterator[Block]:
        lang = self._lang
        if self._member.name:
            yield from (heading(printable(self._member.name)), BLANK)
        yield self.grid()
        for caveat in self._member.caveats:
            yield from (BLANK, Paragraph(caveat, style="bold"))
        yield from (BLANK, Paragraph(_LEGEND.render(lang), style="dim"))
        if limits := tuple(check.label for check in self._checks if check.detailing):
            text = _(
                "A limit on {check} can fail a member, but is not its utilisation.", check=limits
            )
            yield Paragraph(text.render(lang), style="dim")
        yield BLANK

    def notes(self) -> Iterator[Block]:
        packs, lang = registry.installed(), self._lang
        for title, lines in (
            (_("Values behind the result"), {c: self._values(r) for c, r in self._codes.items()}),
            (_("Codes"), {code: [packs[code].title.render(lang)] for code in self._codes}),
            (_("Checks without a figure"), {c: self._reasons(r) for c, r in self._codes.items()}),
            (_("Assumptions"), {c: r.assumptions for c, r in self._codes.items()}),
            (
                _("Values and formulas that are not as printed in the code"),
                {c: map(self._origin, r.provenance) for c, r in self._codes.items()},
            ),
        ):
            if paragraphs := list(self._merged(lines)):
                yield from (heading(title.render(lang)), *paragraphs, BLANK)

    def grid(self) -> Grid:
        lang, results = self._lang, list(self._codes.values())
        rows = [
            self._row(
                Styled(self._labels[check.id], key=check.id),
                [result.checks.get(check.id) for result in results],
                [result.governing == check.id for result in results],
            )
            for check in self._checks
        ]
        overall = self._row(_("utilisation").render(lang), results, [False] * len(results))
        verdicts = [
            Styled(STATUS_NAMES[r.status].render(lang), "bold " + _STYLES.get(r.status, "yellow"))
            for r in results
        ]
        summary: list[list[str | Styled]] = [overall, [_("verdict").render(lang), *verdicts, ""]]
        if any(result.range for result in results):
            ranges = [
                f"{fixed(r.low, lang, 2)}-{fixed(r.high, lang, 2)}" if r else "-"
                for r in (result.range for result in results)
            ]
            summary.insert(1, [_("likely range").render(lang), *ranges, ""])
        return Grid(
            [_("check").render(lang), *self._codes, _("spread").render(lang)],
            "<" + ">" * (len(results) + 1),
            [rows, summary],
        )

    def _values(self, result: CodeResult) -> Iterator[str]:
        if result.values:
            yield "; ".join(value.render(self._lang) for value in result.values)
        if result.range:
            yield describe_range(result.range).render(self._lang)

    def _row(
        self,
        label: str | Styled,
        results: Sequence[CheckResult | CodeResult | None],
        governs: list[bool],
    ) -> list[str | Styled]:
        cells = [self._cell(result, mark) for result, mark in zip(results, governs, strict=True)]
        figures = [r.utilisation for r in results if r and r.utilisation is not None]
        spread = ""
        if len(figures) > 1 and min(figures) > 0:
            spread = fixed(100 * (max(figures) / min(figures) - 1), self._lang, 0) + "%"
        return [label, *cells, spread]

    def _cell(self, result: CheckResult | CodeResult | None, governs: bool) -> Styled:
        """Marks go before a figure, so that the figures line up."""
        if result is None or (isinstance(result, CodeResult) and result.utilisation is None):
            return Styled("-", "dim")
        style = _STYLES.get(result.status, "yellow") + (" bold" if governs else "")
        if result.utilisation is None:
            return Styled(STATUS_NAMES[result.status].render(self._lang), style)
        return Styled("*" * governs + figure(result.utilisation, result.status, self._lang), style)

    def _reasons(self, result: CodeResult) -> list[str]:
        checks: dict[tuple[Status, str], list[str]] = {}
        for name, check in result.checks.items():
            if check.reason:
                checks.setdefault((check.status, check.reason), []).append(self._labels[name])
        return [
            f"{', '.join(names)}: {STATUS_NAMES[status].render(self._lang)}; {reason}"
            for (status, reason), names in checks.items()
        ]

    def _origin(self, item: NonPrinted) -> str:
        return describe_non_printed(item, self._lang)

    def _merged(self, lines: Mapping[str, Iterable[str]]) -> Iterator[Paragraph]:
        """A line that several codes share is given once, after their names."""
        sharers: dict[str, list[str]] = {}
        for code, texts in lines.items():
            for text in texts:
                sharers.setdefault(text, []).append(code)
        order = list(self._codes)
        ranked = sorted(
            sharers.items(), key=lambda s: (len(s[1]) < len(order), order.index(s[1][0]))
        )
        for text, codes in ranked:
            names = ", ".join(map(self._short, codes))
            if len(codes) == len(order) > 1:
                names = _("all").render(self._lang)
            yield Paragraph(text, lead=f"  {names}: ")

    def _short(self, code: str) -> str:
        prefix = code.partition("-")[0]
        return prefix if sum(c.partition("-")[0] == prefix for c in self._codes) == 1 else code

    def workings(self) -> Iterator[Block]:
        for code, result in self._codes.items():
            for name, check in result.checks.items():
                if check.status is not Status.NOT_CHECKED:
                    title = ", ".join(filter(None, (code, self._labels[name], check.combination)))
                    yield heading(title)
                    yield from (Paragraph(self._step(step), lead="  ") for step in check.steps)
                    yield BLANK

    def _step(self, step: Step) -> str:
        parts = (step.symbol, step.formula, step.substituted, number(step.value, self._lang))
        table = _("table {table}", table=step.table).render(self._lang) if step.table else ""
        source = ", ".join(filter(None, (step.label, table or step.clause)))
        return (
            f"{' = '.join(dict.fromkeys(filter(None, parts)))} {step.unit}".rstrip()
            + f"  [{source}]"
        )

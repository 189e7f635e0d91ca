"""A comparison for the terminal: a row for each check, a column for each code, then the notes."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from itertools import chain
from typing import TypeVar

from normdiff.analysis.defaults import default_lines
from normdiff.analysis.estimates import Range
from normdiff.analysis.results import CheckResult, CodeResult, MemberResult
from normdiff.analysis.working import NonPrinted
from normdiff.formula.trace import Step
from normdiff.notes import PROVENANCE_NAMES
from normdiff.pack import registry
from normdiff.reports.layout import BLANK, Block, Grid, Paragraph, Styled, heading
from normdiff.reports.verdicts import unused_line, verdict
from normdiff.spelling import printable
from normdiff.status import STATUS_NAMES, Status
from normdiff.text import Text, _, fixed, number

T = TypeVar("T")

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
        titles = {code: [packs[code].title.render(lang)] for code in self._codes}
        for title, lines in (
            (_("Checks without a figure"), self._merged(self._each(self._reasons))),
            (_("Inputs that a code does not use"), self._unused()),
            (_("Values behind the result"), self._merged(self._each(self._values))),
            (_("Assumptions"), self._assumptions()),
            (_("Codes"), self._merged(titles)),
            (
                _("Values and formulas that are not as printed in the code"),
                self._merged(self._each(lambda result: map(self._origin, result.provenance))),
            ),
        ):
            if paragraphs := list(lines):
                yield from (heading(title.render(lang)), *paragraphs, BLANK)

    def _each(self, find: Callable[[CodeResult], Iterable[T]]) -> dict[str, Iterable[T]]:
        return {code: find(result) for code, result in self._codes.items()}

    def _unused(self) -> Iterator[Paragraph]:
        given = self._each(lambda result: result.unused if result.has_rules else ())
        for lead, fields in self._shared(given).items():
            yield Paragraph(unused_line(fields).render(self._lang), lead=lead)

    def _assumptions(self) -> Iterator[Paragraph]:
        """The defaults that decide a verdict come first."""
        lang = self._lang
        decisive = self._each(lambda r: (d for d in r.defaults if d.fails_with is not None))
        for lead, defaults in self._shared(decisive).items():
            yield from (Paragraph(d.text.render(lang), lead, "bold") for d in defaults)
        # The member's own defaults are the same whichever code reads them.
        read = (d for result in self._codes.values() for d in result.defaults if not d.is_option)
        member = dict.fromkeys(d for d in read if d.fails_with is None)
        yield from (Paragraph(text.render(lang), "  ") for text in default_lines(member))
        options = self._each(lambda r: (d for d in r.defaults if d.is_option))
        for lead, defaults in self._shared(options).items():
            yield from (Paragraph(text.render(lang), lead) for text in default_lines(defaults))
        yield from self._merged(self._each(lambda result: result._readings))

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
        verdicts = list(map(self._verdict, results))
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
            list(self._verdict_lines()),
        )

    def _verdict(self, result: CodeResult) -> Styled:
        style = "yellow" if result.is_partial else _STYLES.get(result.status, "yellow")
        return Styled(verdict(result, self._labels).render(self._lang), f"bold {style}")

    def _verdict_lines(self) -> Iterator[Paragraph]:
        """Needed only where a pass has more to say than a cell holds."""
        if any(result.is_partial for result in self._codes.values()):
            label = _("verdict").render(self._lang)
            for lead, [said] in self._shared(self._each(lambda r: [self._verdict(r)])).items():
                yield Paragraph(said.text, label + lead, said.style)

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
        for lead, texts in self._shared(lines).items():
            yield from (Paragraph(text, lead) for text in texts)

    def _shared(self, items: Mapping[str, Iterable[T]]) -> dict[str, list[T]]:
        """What several codes share is given once, after their names; first what all of them do."""
        sharers: dict[T, dict[str, None]] = {}
        for code, own in items.items():
            for item in own:
                sharers.setdefault(item, {})[code] = None
        order, found = list(self._codes), dict[str, list[T]]()
        for item, codes in sorted(
            sharers.items(), key=lambda s: (len(s[1]) < len(order), min(map(order.index, s[1])))
        ):
            names = ", ".join(map(self._short, codes))
            if len(codes) == len(order) > 1:
                names = _("all").render(self._lang)
            found.setdefault(f"  {names}: ", []).append(item)
        return found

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

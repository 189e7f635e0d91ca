"""The calculation report: the summary, the waterfalls, and the codes' steps side by side."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from normdiff.analysis import causes
from normdiff.analysis.explain import explain_result
from normdiff.analysis.results import CheckResult, MemberResult
from normdiff.formula.symbols import Cause
from normdiff.formula.trace import Step
from normdiff.pack import registry
from normdiff.pack.contract import Subject
from normdiff.reports import explanation
from normdiff.reports.comparison import DISCLAIMER, MemberReport, figure
from normdiff.reports.inputs import inputs
from normdiff.reports.layout import Block, Drawn, Paragraph, heading
from normdiff.status import STATUS_NAMES, Status
from normdiff.text import _, number


def report(
    members: Sequence[MemberResult], subjects: Sequence[Subject], lang: str
) -> Iterator[Block]:
    for member, subject in zip(members, subjects, strict=True):
        parts = MemberReport(member, lang)
        yield from parts.summary()
        yield from (
            heading(_("Inputs").render(lang)),
            Drawn("inputs", list(inputs(subject, lang))),
        )
        first, *others = member.codes
        if others:
            yield Drawn("part", _("Why the codes differ").render(lang))
        for other in others:
            found = explain_result(member, first, other, None, lang)
            yield from explanation.report(replace(found, name=""))
        yield Drawn("part", _("What the results rest on").render(lang))
        yield from parts.notes()
        yield Drawn("part", _("Calculations, in N, mm and MPa").render(lang))
        for check in registry.subject(member.kind).checks:
            results = [result.checks.get(check.id) for result in member.codes.values()]
            if any(result and result.status is not Status.NOT_CHECKED for result in results):
                yield side_by_side(check.label.render(lang), list(member.codes), results, lang)
    yield Paragraph(DISCLAIMER.render(lang), style="dim")


def side_by_side(
    title: str, codes: list[str], results: Sequence[CheckResult | None], lang: str
) -> Drawn:
    """A row for each cause, so that like stands beside like."""
    steps = [result.steps if result else [] for result in results]
    names: dict[str | None, Any] = {cause: causes.WORDING[cause].label for cause in Cause}
    rows = [
        (label.render(lang), cells)
        for cause, label in (names | {None: _("formulas")}).items()
        for cells in [[[_line(s, lang) for s in each if s.cause == cause] for each in steps]]
        if any(cells)
    ]
    verdicts = [_verdict(result, lang) for result in results]
    cases = [(result and result.combination) or "" for result in results]
    data = {"title": title, "codes": codes, "cases": cases, "rows": rows, "verdicts": verdicts}
    return Drawn("steps", data | {"result": _("result").render(lang)})


def _line(step: Step, lang: str) -> tuple[tuple[str, ...], str]:
    table = _("table {table}", table=step.table).render(lang) if step.table else ""
    return step._parts, ", ".join(filter(None, (step.label, table or step.clause)))


def _verdict(result: CheckResult | None, lang: str) -> tuple[str, str]:
    if result is None:
        return "", "-"
    status = STATUS_NAMES[result.status].render(lang)
    if result.utilisation is None or result.demand is None or result.capacity is None:
        return result.status, f"{status}: {result.reason}"
    sides = " / ".join(number(value, lang, 4) for value in (result.demand, result.capacity))
    ratio = figure(result.utilisation, result.status, lang)
    return result.status, f"{sides} = {ratio}; {status} [{result.clause}]"

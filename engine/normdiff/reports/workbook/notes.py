"""The last sheets: assumptions and readings; version and disclaimer."""

from collections.abc import Iterable, Mapping
from importlib.metadata import version

from normdiff.analysis.results import CodeResult, assumption_lines
from normdiff.pack.contract import AnyPack, Options
from normdiff.pack.fields import Choice, kind_of
from normdiff.reports.comparison import DISCLAIMER, describe_non_printed, describe_range
from normdiff.reports.verdicts import unused_line
from normdiff.reports.workbook.book import Book, status_name
from normdiff.reports.workbook.verdicts import STATUSES
from normdiff.status import BY_SEVERITY, Status
from normdiff.text import Text, _, fixed

_MEANINGS = {
    Status.PASS: _("computed, and within the limit"),
    Status.NOT_CHECKED: _("it needs an input that was not given"),
    Status.NOT_COVERED: _("the code has no such rule or material"),
    Status.OUT_OF_RANGE: _("beyond a table or a formula's range, or an input is not valid"),
    Status.NOT_PERMITTED: _("the code forbids it"),
    Status.FAIL: _("over the limit, or unstable"),
}
_HOW_TO_READ = (
    _("Calculations are in N, mm and MPa. Each has every branch and every combination."),
    _(
        "Where a code gives no value, the cell shows a status, and the column of refusals has its "
        "code. The case with the greatest rank governs."
    ),
)


def about_lines(packs: Iterable[AnyPack], caveats: Iterable[Text]) -> list[tuple[str | Text, ...]]:
    return [
        ("normdiff", version("normdiff")),
        *(("", text) for text in (DISCLAIMER, *caveats)),
        *((pack.id, pack.title) for pack in packs),
    ]


def write_assumptions(
    book: Book, results: Mapping[AnyPack, CodeResult], options: Mapping[AnyPack, Options]
) -> None:
    sheet, lang = book.sheet(_("Assumptions"), [13, 16, 80]), book.lang
    sheet.add([_("code"), _("kind"), _("for the inputs as they were saved")], "heading")
    for pack, result in results.items():
        if found := result.range:
            span = f"{fixed(found.low, lang, 2)}-{fixed(found.high, lang, 2)}"
            sheet.add([pack.id, _("likely range"), f"{span}; {describe_range(found).render(lang)}"])
        if result.unused and result.has_rules:
            sheet.add([pack.id, _("unused"), unused_line(result.unused)])
        for text in assumption_lines(result, lang):
            sheet.add([pack.id, _("assumption"), text])
        for item in result.provenance:
            sheet.add([pack.id, _("provenance"), describe_non_printed(item, lang)])
        for name, info in pack.options.model_fields.items():
            kind, value = kind_of(info), getattr(options[pack], name)
            if isinstance(kind, Choice) and value is not None:
                sheet.add([pack.id, _("reading"), f"{name} = {value}. {kind.label.render(lang)}"])


def write_about(book: Book, packs: Iterable[AnyPack], caveats: Iterable[Text]) -> None:
    sheet = book.sheet(_("About"), [16, 90], None)
    for line in (*about_lines(packs, caveats), (), *(("", text) for text in _HOW_TO_READ), ()):
        sheet.add(line)
    rows = [
        sheet.add([status_name(status, book.lang), _MEANINGS[status]]) for status in BY_SEVERITY
    ]
    book.define(STATUSES, sheet, f"A{rows[0]}:A{rows[-1]}")

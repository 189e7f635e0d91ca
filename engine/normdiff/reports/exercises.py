"""The task sheet for students, and the key."""

from collections.abc import Iterator

from normdiff.analysis.compare import Compared
from normdiff.analysis.grouping import leaves
from normdiff.pack import registry
from normdiff.reports.calculation import side_by_side
from normdiff.reports.comparison import DISCLAIMER, MemberReport, figure
from normdiff.reports.inputs import inputs, name_of, value_of
from normdiff.reports.layout import Block, Drawn, Grid, Paragraph, heading
from normdiff.reports.verdicts import PARTIAL_MARK
from normdiff.text import _


def tasks(title: str, found: Compared) -> Iterator[Block]:
    lang, members = found.lang, found._subjects
    given = [{leaf.path: leaf for leaf in leaves(member) if leaf.is_set} for member in members]
    varying = [p for p, leaf in given[0].items() if any(g[p].value != leaf.value for g in given)]
    yield heading(title)
    task = _(
        "Check your variant under each of these codes. For each, find the utilisations and the "
        "governing check, and say whether the member passes. Then explain why the codes differ."
    )
    yield Paragraph(task.render(lang))
    for code in found.members[0].codes:
        yield Paragraph(registry.installed()[code].title.render(lang), lead=f"  {code}: ")
    yield heading(_("For all variants").render(lang))
    shared = (leaf for path, leaf in given[0].items() if path not in varying and path != "kind")
    yield Drawn(
        "inputs",
        [(name_of(leaf, members[0], lang), value_of(leaf, members[0], lang)) for leaf in shared],
    )
    headings = [
        _("variant").render(lang),
        *(name_of(given[0][path], members[0], lang) for path in varying),
    ]
    rows = [
        [str(n), *(value_of(each[path], members[0], lang) for path in varying)]
        for n, each in enumerate(given, 1)
    ]
    yield Grid(headings, ">" * len(headings), [rows])


def key(title: str, found: Compared) -> Iterator[Block]:
    lang, codes = found.lang, list(found.members[0].codes)
    rows = [
        [
            m.name,
            *(
                "-"
                if r.utilisation is None
                else PARTIAL_MARK * r.is_partial + figure(r.utilisation, r.status, lang)
                for r in m.codes.values()
            ),
        ]
        for m in found.members
    ]
    yield heading(_("Key: {title}", title=title).render(lang))
    yield Grid([_("variant").render(lang), *codes], "<" + ">" * len(codes), [rows])
    for member, subject in zip(found.members, found._subjects, strict=True):
        parts = MemberReport(member, lang)
        yield Drawn("part", _("Variant {number}", number=member.name).render(lang))
        yield Drawn("inputs", list(inputs(subject, lang)))
        yield parts.grid()
        governing = {result.governing for result in member.codes.values()}
        for check in (check for check in subject.checks if check.id in governing):
            results = [result.checks.get(check.id) for result in member.codes.values()]
            yield side_by_side(check.label.render(lang), codes, results, lang)
    yield Drawn("part", _("Assumptions, as for variant 1").render(lang))
    yield from MemberReport(found.members[0], lang).notes()
    yield from (
        Paragraph(t.render(lang), style="dim") for t in (*found._subjects[0].caveats, DISCLAIMER)
    )

"""A clause in our own words, with its formulas, its provenance and its matches."""

from collections.abc import Iterator, Sequence
from typing import Any

from normdiff.analysis import clauses
from normdiff.notes import describe_origin
from normdiff.pack.contract import AnyPack
from normdiff.pack.ledger import Clause
from normdiff.reports.layout import BLANK, Block, Grid, Paragraph, heading
from normdiff.reports.reference import CLAUSE_STATUSES
from normdiff.text import _, render

Found = Sequence[tuple[AnyPack, Clause]]


def as_data(pack: AnyPack, clause: Clause, lang: str) -> dict[str, Any]:
    def say(text: str, of: Any = pack.ledger) -> str:
        return str(of.catalogue(text).render(lang))

    origin = pack.ledger.origin(clause.id)
    return {
        "code": pack.id,
        "clause": clause.id,
        "status": clause.status,
        "topic": say(clause.topic),
        "text": " ".join(filter(None, (say(clause.text), say(clause.reason)))),
        "formulas": [
            {
                "symbol": each.symbol.sign,
                "label": each.symbol.label.render(lang),
                "formula": each.text,
                "number": each.numbers,
                "name": each.name,
                "source": each.source,
            }
            for each in clauses.formulas(pack, clause)
        ],
        "values": [each for each in values_data(pack, lang) if each["clause"] == clause.id],
        "tables": [
            {"table": t.data.number, "title": say(t.data.title, t), "text": say(t.data.text, t)}
            for t in clauses.tables_of(pack, clause)
        ],
        "provenance": origin.provenance if origin else "printed",
        "origin": describe_origin(origin, lang) if origin else _("printed").render(lang),
        "matches": [
            {"code": other.id, "clause": each.id, "topic": say(each.topic, other.ledger)}
            for other, each in clauses.matches(pack, clause)
        ],
    }


def values_data(pack: AnyPack, lang: str) -> list[dict[str, Any]]:
    """A value with no provenance of its own has that of its clause."""
    return [
        {
            "name": entry.name,
            "value": entry.written,
            "clause": entry.clause,
            "provenance": origin.provenance if origin else "printed",
            "origin": describe_origin(origin, lang) if origin else _("printed").render(lang),
        }
        for entry in clauses.values(pack)
        for origin in [entry.origin or pack.ledger.origin(entry.clause)]
    ]


def values_report(pack: AnyPack, lang: str) -> Iterator[Block]:
    yield from (heading(f"{pack.id}: {_('Coefficients and limits').render(lang)}"), BLANK)
    place = {clause: index for index, clause in enumerate(pack.ledger.clauses)}
    for each in sorted(values_data(pack, lang), key=lambda each: place.get(each["clause"], 0)):
        text = f"{each['name']} = {_with_origin(each, lang)}"
        yield Paragraph(text, lead=f"  {each['clause']}: ")


def _with_origin(value: dict[str, Any], lang: str) -> str:
    shown = render(value["value"], lang)
    return shown if value["provenance"] == "printed" else f"{shown} ({value['origin']})"


def _formula_lines(formula: dict[str, Any]) -> Iterator[tuple[str, str]]:
    yield f"{formula['symbol']} = ", f"{formula['formula']}  {formula['number']}".rstrip()
    where = f"{formula['name']}, {formula['source']}" if formula["source"] else ""
    yield "    ", "; ".join(filter(None, (formula["label"], where)))


def report(found: Found, lang: str) -> Iterator[Block]:
    for pack, clause in found:
        data = as_data(pack, clause, lang)
        yield heading(f"{pack.id} {clause.id}: {data['topic']}")
        yield Paragraph(
            f"{pack.title.render(lang)}; {CLAUSE_STATUSES[clause.status].render(lang)}", style="dim"
        )
        yield from (BLANK, Paragraph(data["text"])) if data["text"] else ()
        sections = {
            _("Formulas, in N, mm and MPa"): [
                line for each in data["formulas"] for line in _formula_lines(each)
            ],
            _("Coefficients and limits"): [
                (f"{v['name']} = ", _with_origin(v, lang)) for v in data["values"]
            ],
            _("Tables"): [(f"{t['table']}: ", t["text"] or t["title"]) for t in data["tables"]],
            _("Provenance"): [("", data["origin"])] * (clause.status == "implemented"),
            _("In the other codes"): [
                (f"{m['code']} {m['clause']}: ", m["topic"]) for m in data["matches"]
            ],
        }
        for title, lines in sections.items():
            if lines:
                yield from (BLANK, heading(title.render(lang)))
                yield from (Paragraph(text, lead=f"  {lead}") for lead, text in lines)
        yield BLANK
    yield Paragraph(
        _("The text is our own, model-written and unofficial.").render(lang), style="dim"
    )


def listing(found: Found, lang: str) -> Iterator[Block]:
    rows = [
        [
            pack.id,
            c.id,
            CLAUSE_STATUSES[c.status].render(lang),
            pack.ledger.catalogue(c.topic).render(lang),
        ]
        for pack, c in found
    ]
    headings = [text.render(lang) for text in (_("code"), _("clause"), _("status"), _("topic"))]
    yield Grid(headings, "<<<<", [rows])

"""Why two codes give different utilisations: a waterfall from one to the other."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from dataclasses import asdict, dataclass
from typing import Any

from normdiff.analysis import causes
from normdiff.analysis.compare import Member, compare
from normdiff.analysis.results import CheckResult, MemberResult
from normdiff.analysis.working import Working
from normdiff.errors import invalid
from normdiff.formula.difference import Factor, Terms, by_cause, factors_of, opened
from normdiff.formula.nodes import Expr, Noted, Quantity, Where
from normdiff.formula.symbols import Cause
from normdiff.notes import Note, Provenance, describe_origin
from normdiff.pack import registry
from normdiff.spelling import choose
from normdiff.status import STATUS_NAMES
from normdiff.text import _

_NOISE = 1e-11
CODES, ASSUMPTIONS = "codes", "assumptions"


@dataclass(frozen=True)
class Value:
    symbol: str
    label: str
    value: float
    unit: str
    clause: str


@dataclass(frozen=True)
class Step:
    """``origin`` says whether it comes from the codes, or from this project's assumptions."""

    cause: str
    ratio: float
    label: str
    sentence: str
    origin: str
    group: str | None
    before: tuple[Value, ...]
    after: tuple[Value, ...]
    notes: tuple[str, ...]


@dataclass(frozen=True)
class End:
    code: str
    utilisation: float | None
    status: str | None
    combination: str | None
    clause: str | None


@dataclass(frozen=True)
class Explained:
    """The ratios of ``steps`` multiply to the utilisation at ``end`` over that at ``start``."""

    name: str
    check: str
    label: str
    start: End
    end: End
    steps: tuple[Step, ...]
    remarks: tuple[str, ...]
    lang: str

    @property
    def subtotals(self) -> dict[str, float]:
        """The product of each group that has several steps."""
        ratios = [step.ratio for step in self.steps if step.group]
        return {causes.STRENGTH: math.prod(ratios)} if len(ratios) > 1 else {}

    def to_dict(self) -> dict[str, Any]:
        """What ``normdiff explain --format json`` prints."""
        names = {"before": "from", "after": "to"}
        return {
            "check": self.check,
            "from": asdict(self.start),
            "to": asdict(self.end),
            "steps": [{names.get(k, k): v for k, v in asdict(s).items()} for s in self.steps],
            "subtotals": self.subtotals,
            "remarks": list(self.remarks),
        }


def explain(
    member: Member,
    codes: str | Iterable[str] | None = None,
    check: str | None = None,
    *,
    lang: str = "en",
) -> Explained:
    """The figures of :func:`normdiff.explain`."""
    comparison = compare(member, codes, lang=lang)
    [result] = comparison.members
    if len(result.codes) != 2:
        raise invalid(_("name two different codes, as in ru,en"), "codes")
    first, second = result.codes
    return explain_result(result, first, second, check, comparison.lang)


def explain_result(
    member: MemberResult, first: str, second: str, check: str | None, lang: str
) -> Explained:
    known = {each.id: each for each in registry.subject(member.kind).checks}
    name = choose(check, known, "check") if check else _default_check(member, first, second)
    results = {code: member.codes[code].checks.get(name) for code in (first, second)}
    start, end = (_end(code, result) for code, result in results.items())
    a, b = results.values()
    steps: tuple[Step, ...] = ()
    if a and b and a.utilisation and b.utilisation:
        waterfall = _Waterfall(_Side(first, a), _Side(second, b), lang)
        steps, remarks = tuple(waterfall.steps()), waterfall.remarks()
        if math.isclose(a.utilisation, b.utilisation, rel_tol=1e-9):
            remarks.insert(0, _("The codes agree.").render(lang))
    else:
        remarks = [_lack(code, r, lang) for code, r in results.items() if not (r and r.utilisation)]
    remarks += [f"{code}: {text}" for code in results for text in member.codes[code]._settings]
    label = known[name].label.render(lang)
    return Explained(member.name, name, label, start, end, steps, (*remarks, *member.caveats), lang)


def _default_check(member: MemberResult, first: str, second: str) -> str:
    def weight(check: Any) -> tuple[bool, bool, int, float]:
        found = [member.codes[code].checks.get(check.id) for code in (first, second)]
        figures = [result.utilisation for result in found if result and result.utilisation]
        return any(found), not check.detailing, len(figures), max(figures, default=0)

    return max(registry.subject(member.kind).checks, key=weight).id


def _end(code: str, result: CheckResult | None) -> End:
    if result is None:
        return End(code, None, None, None, None)
    return End(code, result.utilisation, result.status.value, result.combination, result.clause)


def _lack(code: str, result: CheckResult | None, lang: str) -> str:
    if result is None or result.reason is None:
        return _("{code} has no such check for this member.", code=code).render(lang)
    text = _(
        "{code} has no figure to compare: {status}; {reason}.",
        code=code,
        status=STATUS_NAMES[result.status],
        reason=result.reason,
    )
    return text.render(lang)


class _Side:
    """One code's governing case, opened up."""

    def __init__(self, code: str, result: CheckResult) -> None:
        self.code = code
        self.result = result
        self.working = result._working
        self.terms = self._opened(self.working)

    @staticmethod
    def _opened(working: Working) -> Terms:
        demand, capacity = working.roots
        return opened(demand / capacity, working.values, working.row)

    def under(self, combination: str | None) -> Terms | None:
        working = self.result._under(combination)
        return None if working is None else self._opened(working)

    def factors(self, cause: str) -> list[Factor]:
        return [f for f in factors_of(self.terms) if f.quantity.symbol.cause == cause]

    def values(self, cause: str) -> tuple[Value, ...]:
        found = (
            Value(figure.symbol, figure.label, figure.value, figure.unit, factor.quantity.clause)
            for factor in self.factors(cause)
            if (figure := self.working.figure(factor.quantity))
        )
        return tuple(dict.fromkeys(found))

    def notes(self, cause: str) -> list[Note]:
        """Those on its factors, and on what they are calculated from as far as other causes."""
        found = [note for factor in self.factors(cause) for note in factor.notes]
        pending: list[Expr] = [factor.quantity for factor in self.factors(cause)]
        for node in pending:
            found += node.notes if isinstance(node, Noted) else ()
            children = self.working.values.taken(node, self.working.row)
            pending += (
                child
                for child in children[-1:] * isinstance(node, Where) or children
                if not isinstance(child, Quantity) or child.symbol.cause in (None, cause)
            )
        return list(dict.fromkeys(found))

    def is_judged(self, cause: str) -> bool:
        """Whether all its values are themselves this project's judgement."""
        notes = [self.working.own_notes(factor.quantity) for factor in self.factors(cause)]
        assumed = (any(n.provenance is Provenance.ASSUMED for n in each) for each in notes)
        return bool(notes) and all(assumed)

    def shares(self) -> dict[Quantity, float]:
        """For each strength of a stand-in grade, its share of the strength of the given one."""
        return {
            f.quantity: math.prod(
                note.share for note in {*f.notes, *self.working.own_notes(f.quantity)}
            )
            for f in self.factors(Cause.BASE_STRENGTH)
        }

    def formulas(self) -> list[tuple[Note, str]]:
        """The restored formulas behind the case, with their clauses."""
        notes = self.working.notes()
        return [(n, c) for n, _value, c in notes if c and n.provenance is Provenance.RESTORED]


class _Waterfall:
    def __init__(self, a: _Side, b: _Side, lang: str) -> None:
        self._a, self._b = a, b
        self._lang = lang

    def steps(self) -> Iterator[Step]:
        a, b = self._a, self._b
        logs: dict[str, float] = {str(c): x for c, x in by_cause(a.terms, b.terms).items()}
        whole = math.log((b.result.utilisation or 1) / (a.result.utilisation or 1))
        logs[causes.FORMULA] = whole - sum(logs.values())
        shares = a.shares() | b.shares()
        paired = by_cause(a.terms, b.terms, lambda f: shares.get(f.quantity, 1))[
            Cause.BASE_STRENGTH
        ]
        moved = {
            causes.PAIRING: (Cause.BASE_STRENGTH, paired),
            causes.COMBINATION: (Cause.LOADS, self._by_combination(logs)),
        }
        for name, (cause, part) in moved.items():
            logs[name], logs[cause] = part, logs.get(cause, 0) - part
        found = [
            self._step(cause, logs[cause])
            for cause in causes.WORDING
            if abs(logs.get(cause, 0)) > _NOISE
        ]
        yield from sorted(found, key=lambda step: step.origin != CODES and step.group is None)

    def _by_combination(self, logs: dict[str, float]) -> float:
        """The part of the loads' step that would go if both codes took the same combination."""
        a, b = self._a, self._b
        if a.result.combination == b.result.combination:
            return 0
        pairs = (a.terms, b.under(a.result.combination)), (a.under(b.result.combination), b.terms)
        alike = [by_cause(x, y)[Cause.LOADS] for x, y in pairs if x is not None and y is not None]
        return logs.get(Cause.LOADS, 0) - sum(alike) / (len(alike) or 1)

    def _step(self, cause: str, logarithm: float) -> Step:
        a, b, lang = self._a, self._b, self._lang
        source = {causes.PAIRING: Cause.BASE_STRENGTH, causes.COMBINATION: Cause.LOADS}.get(
            cause, cause
        )
        judged = source != cause or a.is_judged(cause) or b.is_judged(cause)
        if cause == causes.FORMULA:
            judged = bool(a.formulas() or b.formulas())
        before, after = self._values(a, b, source), self._values(b, a, source)
        wording = causes.WORDING[cause]
        return Step(
            cause=str(cause),
            ratio=math.exp(logarithm),
            label=wording.label.render(lang),
            sentence=wording.sentence.render(lang),
            origin=ASSUMPTIONS if judged else CODES,
            group=causes.STRENGTH if cause in causes.STRENGTH_CAUSES else None,
            before=before,
            after=after,
            notes=(*self._notes(a, b, cause, source), *self._notes(b, a, cause, source)),
        )

    def _values(self, side: _Side, other: _Side, cause: str) -> tuple[Value, ...]:
        """Without those that change nothing, unless that leaves nothing to show."""
        if cause == causes.FORMULA:
            result = side.result
            return (Value("", "", result.utilisation or 0, "", result.clause),)
        own, theirs = side.values(cause), {(v.value, v.unit) for v in other.values(cause)}
        differing = tuple(v for v in own if (v.value, v.unit) not in {*theirs, (1, "")})
        return differing or tuple(v for v in own if (v.value, v.unit) not in theirs) or own

    def _notes(self, side: _Side, other: _Side, cause: str, source: str) -> Iterator[str]:
        if cause == causes.COMBINATION:
            yield f"{side.code}: {side.result.combination}"
            return
        for note in side.notes(source):
            shown = (
                note.share != 1
                if cause == causes.PAIRING
                else note.provenance is not Provenance.EXTERNAL
            )
            if shown and note not in {n for n, _value, _clause in other.working.notes()}:
                text = (
                    describe_origin(note, self._lang)
                    if note.provenance
                    else note.render(self._lang)
                )
                yield f"{side.code}: {text}"

    def remarks(self) -> list[str]:
        remarks = []
        for side in (self._a, self._b):
            if clauses := tuple(dict.fromkeys(clause for _note, clause in side.formulas())):
                text = _(
                    "{code}: the formulas of {clauses} are restored from a damaged copy. Where "
                    "they come from a sibling code, agreement with it is partly by construction.",
                    code=side.code,
                    clauses=clauses,
                )
                remarks.append(text.render(self._lang))
        return remarks

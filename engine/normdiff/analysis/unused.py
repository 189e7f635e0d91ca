"""The fields that were given, and that do not enter a code's rules.

A number is unused if no expression holds it. A word is unused if the rules never look at it, or
build the same expressions for its other values. Neither depends on a member's numbers, so a whole
group shares the answer.
"""

from collections.abc import Hashable, Iterable, Mapping
from itertools import zip_longest
from typing import Any

from normdiff.analysis.alternatives import Alternative, alternatives, other_words
from normdiff.analysis.grouping import Leaf, leaves_for
from normdiff.analysis.rules import Rules
from normdiff.formula.nodes import Expr, Input, Quantity, Refusal, lift
from normdiff.formula.sharing import Fingerprints, bare
from normdiff.pack.contract import Case
from normdiff.pack.fields import Choice
from normdiff.status import Status

# A word that changes nothing costs a whole run of the rules for each of its other values. So of a
# long list, such as that of species, only the ends are tried; and likewise if there are many cases.
_MOST_CASES, _MOST_VALUES = 240, 8


def unused_fields(rules: Rules, inputs: Mapping[str, Any]) -> tuple[str, ...]:
    """Their paths, as ``--set`` takes them. ``inputs`` are the numbers of the group."""
    given = [
        leaf
        for leaf in leaves_for(rules.pack, rules.member, rules.options)
        if leaf.is_set and leaf.path != "kind"
    ]
    numbers = {leaf.path for leaf in given if isinstance(leaf.value, Expr)}
    held = held_numbers(rules, numbers)
    trial = _Trial(rules, inputs)
    return tuple(leaf.path for leaf in given if leaf.path not in held and not trial.matters(leaf))


def held_numbers(rules: Rules, wanted: set[str]) -> set[str]:
    """Those of the wanted inputs that the expressions hold."""
    roots = [*rules.shown, *rules.roots()]
    missing, seen = set(wanted), set(roots)
    while roots and missing:
        node = roots.pop()
        if isinstance(node, Input):
            missing.discard(node.path)
        for child in node.children:
            if child not in seen:
                seen.add(child)
                roots.append(child)
    return wanted - missing


class _Trial:
    """Runs the rules again with one field changed, as far as the first case that differs."""

    def __init__(self, rules: Rules, inputs: Mapping[str, Any]) -> None:
        self._rules = rules
        self._inputs = inputs
        self._fingerprint = Fingerprints()

    def matters(self, leaf: Leaf) -> bool:
        if isinstance(leaf.kind, Choice) and len(leaf.kind.words) == 1:
            return True  # such as the kind: it is stated, and there is nothing to choose
        if leaf.name not in self._rules.read and not leaf.is_in_group:
            return False
        is_number = isinstance(leaf.value, Expr)
        if leaf.is_required:
            return not is_number
        words = other_words(leaf)
        if len(words) > min(_MOST_CASES // max(len(self._rules.items), 1), _MOST_VALUES):
            words = list(dict.fromkeys([words[-1], words[0]]))
        else:
            words.reverse()  # the last is the most unlike the usual one
        # A number that no expression holds may still choose a rule by being there.
        values = [*words, *[None] * (leaf.default is None)]
        tried = set()
        for other in alternatives(self._rules, self._inputs, leaf.path, values):
            if self._differs(other, if_broken=not is_number):
                return True
            tried.add(other.value)
        # A word that needs further fields could not be tried, and may be the one that matters.
        return not is_number and not (tried and tried.issuperset(words))

    def _differs(self, other: Alternative, if_broken: bool) -> bool:
        try:
            items = self._rules.pack.rules(other.member, other.options)
            pairs = zip_longest(self._keys(self._rules.items), self._keys(items))
            return any(ours != theirs for ours, theirs in pairs)
        except Exception:  # a subject's own validator, which is not run here, may bar the value
            return if_broken

    def _keys(self, items: Iterable[Case | Quantity]) -> Iterable[Hashable]:
        for item in items:
            if not isinstance(item, Case):
                yield self._fingerprint(item)
            elif not _says_it_has_no_rule(item):
                parts = item.when, item.demand, item.capacity
                yield item.check.id, *(self._fingerprint(lift(part)) for part in parts)


def _says_it_has_no_rule(case: Case) -> bool:
    """To answer that a field is not covered is not to use it."""
    demand = bare(case.demand)
    return isinstance(demand, Refusal) and demand.status is Status.NOT_COVERED

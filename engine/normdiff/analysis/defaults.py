"""The defaults that a code's rules read, and those of them on which a pass depends."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from normdiff.analysis.alternatives import alternatives, other_words
from normdiff.analysis.grouping import Leaf, leaves, option_path
from normdiff.analysis.rules import Rules
from normdiff.analysis.verdicts import judge_code
from normdiff.formula.evaluate import Array, Evaluator
from normdiff.pack.contract import by_default
from normdiff.reading.members import as_typed
from normdiff.status import AGAINST, Status
from normdiff.text import Text, _

# Each value that is tried costs a run of the rules. So only switches and short lists are tried,
# until so many cases have been run for a code: first those that have no value, then the shortest.
_MOST_CASES, _MOST_VALUES = 160, 3

_AGAINST = [status.severity for status in AGAINST]


@dataclass(frozen=True)
class Default:
    """A field that was not given. ``value`` is None where the member is taken to lack the thing.

    ``fails_with`` is another value of it, if one is known with which the member does not pass.
    """

    field: str
    value: str | float | bool | None
    fails_with: str | bool | None = None
    is_option: bool = False  # of the code, and not a field of the member

    @property
    def plain_text(self) -> Text:
        if self.value is None:
            return _("{field} is not given", field=self.field)
        return by_default(self.field, self.value)

    @property
    def text(self) -> Text:
        if self.fails_with is None:
            return self.plain_text
        return _(
            "{default}; with {field} = {value} the member does not pass",
            default=self.plain_text,
            field=self.field,
            value=as_typed(self.fails_with),
        )


class Defaults:
    """Those of a group of members.

    A default can change a result only if the rules read it, so the list misses none. It may hold
    some that cannot raise the result. An option with no default stands for the code's own value.
    """

    def __init__(self, rules: Rules, inputs: Mapping[str, Any], size: int) -> None:
        self._rules = rules
        self._inputs = inputs
        self._size = size

    def of(self, row: int, status: Status) -> tuple[Default, ...]:
        """Those that decide one member's verdict come first."""
        found = {
            x.path: Default(x.name if x.is_option else x.path, x.default, None, x.is_option)
            for x in self._leaves
        }
        for path, value, against in reversed(self._trials if status is Status.PASS else ()):
            if against[row]:
                found[path] = replace(found[path], fails_with=value)
        return tuple(sorted(found.values(), key=lambda default: default.fails_with is None))

    @cached_property
    def _leaves(self) -> list[Leaf]:
        rules = self._rules
        found = [
            *leaves(rules.member, with_empty=True),
            *leaves(rules.options, option_path(rules.pack.id)),
        ]
        return [
            leaf
            for leaf in found
            if leaf.name in rules.read and leaf.path != "kind"
            if isinstance(leaf.default, str | int | float | None)
            if leaf.value is None or not leaf.is_set
            if leaf.value is not None or not leaf.is_in_group  # a load that is not there
        ]

    @cached_property
    def _trials(self) -> list[tuple[str, Any, Array]]:
        """A path, another value, and the members that do not pass with it."""
        rules, found = self._rules, list[tuple[str, Any, Array]]()
        short = [x for x in self._leaves if not x.is_option and len(other_words(x)) <= _MOST_VALUES]
        tried = (
            (leaf.path, other)
            for leaf in sorted(short, key=lambda x: (x.value is not None, len(other_words(x))))
            for other in alternatives(rules, self._inputs, leaf.path, other_words(leaf))
        )
        runs = _MOST_CASES // max(len(rules.items) - len(rules.shown), 1)
        for _run, (path, other) in zip(range(runs), tried, strict=False):
            try:
                changed = Rules(rules.pack, other.member, other.options, excusable=False)
            except Exception:  # a subject's own validator, which is not run here, may bar the value
                continue
            checks = changed.judge(Evaluator(self._inputs), self._size)
            severity = judge_code(checks, self._size).severity
            against = np.isin(severity, _AGAINST) & other.valid
            found.append((path, other.value, np.broadcast_to(against, self._size)))
        return found


def default_lines(defaults: Iterable[Default]) -> Iterator[Text]:
    """Many defaults in two lines: those that have a value, and those that have none."""
    defaults = list(defaults)
    if valued := [d for d in defaults if d.value is not None]:
        pairs = (_("{field} = {value}", field=d.field, value=as_typed(d.value)) for d in valued)
        yield _("by default, {fields}", fields=tuple(pairs))
    if absent := tuple(d.field for d in defaults if d.value is None):
        yield _("not given: {fields}", fields=absent)

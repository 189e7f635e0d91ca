"""The same group of members with another value in one field."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple, TypeVar

import numpy as np

from normdiff.analysis.grouping import Leaf, option_path
from normdiff.analysis.rules import Rules
from normdiff.formula.evaluate import Evaluator
from normdiff.formula.nodes import lift
from normdiff.pack.contract import Options, Subject
from normdiff.pack.fields import Choice, Fields, Switch

F = TypeVar("F", bound=Fields)


class Alternative(NamedTuple):
    """``valid`` says for which members of the group the value goes with the other fields."""

    value: str | bool | None
    member: Subject
    options: Options
    valid: Any


def other_words(leaf: Leaf) -> list[str | bool]:
    """The values that a choice or a switch does not have. A number has none to list."""
    if isinstance(leaf.kind, Switch):
        return [value for value in (True, False) if value != leaf.value]
    if isinstance(leaf.kind, Choice):
        return [word for word in leaf.kind.words if word != leaf.value]
    return []


def alternatives(
    rules: Rules, inputs: Mapping[str, Any], path: str, values: Sequence[str | bool | None]
) -> Iterator[Alternative]:
    """For each of these values that some member of the group can take. None empties the field."""
    own = option_path(rules.pack.id)
    for value in values:
        if path.startswith(own):
            options = _with_value(rules.options, path.removeprefix(own), value)
            yield Alternative(value, rules.member, options, True)
            continue
        member = _with_value(rules.member, path, value)
        valid = _without_faults(member, inputs)
        if np.any(valid):
            yield Alternative(value, member, rules.options, valid)


def _without_faults(member: Subject, inputs: Mapping[str, Any]) -> Any:
    values, valid = Evaluator(inputs), np.True_
    for fault in member.faults():
        valid = valid & np.logical_not(values(lift(fault.when)).number)
        if not np.any(valid):  # later faults may rely on this one
            break
    return valid


def _with_value(model: F, path: str, value: object) -> F:
    head, _dot, rest = path.partition(".")
    known = type(model).model_fields
    name = next(name for name, info in known.items() if (info.alias or name) == head)
    fields = {each: vars(model)[each] for each in known}
    fields[name] = _with_value(fields[name], rest, value) if rest else value
    given = model.model_fields_set
    given = given - {name} if fields[name] is None else given | {name}
    return type(model).model_construct(given, **fields)

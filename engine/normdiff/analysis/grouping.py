"""Sorting members into groups that differ only in their numbers, and so share expressions."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple, TypeVar

import numpy as np
from pydantic_core import PydanticUndefined

from normdiff.formula.evaluate import Array
from normdiff.formula.nodes import Input
from normdiff.pack.contract import AnyPack, Options, Subject
from normdiff.pack.fields import FieldKind, Fields, Measure, kind_of
from normdiff.reading.members import as_seen_by
from normdiff.units import UNITS

F = TypeVar("F", bound=Fields)

_NOT_CALCULATED = ("name", "codes")


@dataclass(frozen=True)
class Group:
    """A member and options that hold expressions, and a column for each of their numbers."""

    positions: list[int]
    member: Subject
    options: Options
    inputs: dict[str, Array]


class Leaf(NamedTuple):
    """A single field of a validated model."""

    path: str
    value: Any
    kind: FieldKind | None
    is_set: bool
    default: Any = None

    @property
    def name(self) -> str:
        return self.path.rpartition(".")[2]

    @property
    def is_option(self) -> bool:
        return self.path.startswith("codes.")

    @property
    def is_in_group(self) -> bool:
        """Such as a load. The rules go through a group's fields, not asking for each by name."""
        return "." in self.path and not self.is_option

    @property
    def is_required(self) -> bool:
        return self.default is PydanticUndefined

    @property
    def measure(self) -> Measure | None:
        """Its kind, if it holds a number."""
        is_number = isinstance(self.value, int | float)
        return self.kind if is_number and isinstance(self.kind, Measure) else None


def option_path(code: str) -> str:
    """What the paths of a pack's options start with."""
    return f"codes.{code}."


def leaves(model: Fields, prefix: str = "", *, with_empty: bool = False) -> Iterator[Leaf]:
    given, values = model.model_fields_set, vars(model)
    for name, info in type(model).model_fields.items():
        value, path = values[name], prefix + (info.alias or name)
        if isinstance(value, Fields):
            yield from leaves(value, path + ".", with_empty=with_empty)
        elif (with_empty or value is not None) and name not in _NOT_CALCULATED:
            yield Leaf(path, value, kind_of(info), name in given, info.default)


def leaves_for(pack: AnyPack, member: Subject, options: Options) -> list[Leaf]:
    return [*leaves(member), *leaves(options, option_path(pack.id))]


def group_members(pack: AnyPack, members: Sequence[Subject]) -> Iterator[Group]:
    seen = [as_seen_by(pack, member) for member in members]
    numbers: list[dict[str, float]] = []
    groups: dict[Hashable, list[int]] = {}
    for position, (member, options) in enumerate(seen):
        found = leaves_for(pack, member, options)
        numbers.append({leaf.path: leaf.value for leaf in found if leaf.measure})
        shape = tuple((x.path, Input if x.measure else x.value, x.is_set) for x in found)
        groups.setdefault(shape, []).append(position)
    for positions in groups.values():
        member, options = seen[positions[0]]
        inputs = {
            path: np.array([numbers[position][path] for position in positions])
            for path in numbers[positions[0]]
        }
        yield Group(positions, symbolic(member), symbolic(options, option_path(pack.id)), inputs)


def symbolic(model: F, prefix: str = "") -> F:
    """The same model, with an input expression in place of each number."""
    values = dict(model)
    for name, info in type(model).model_fields.items():
        value, path = values[name], prefix + (info.alias or name)
        if isinstance(value, Fields):
            values[name] = symbolic(value, path + ".")
        elif value is not None and (measure := Leaf(path, value, kind_of(info), True).measure):
            values[name] = measure.symbol.define(Input(path, UNITS[measure.symbol.unit].scale))
    return type(model).model_construct(model.model_fields_set, **values)

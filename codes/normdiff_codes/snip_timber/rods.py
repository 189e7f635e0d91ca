"""Glued-in rods that take the tension across the grain which the timber cannot."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from normdiff.formula import Expr, Operand, maximum, where
from normdiff.pack import Case
from normdiff_codes.subjects.timber.rods import ROD_FORCE, rod_capacity


def with_rods(bare: Sequence[Case], force: Expr, capacity: Operand, clause: str) -> Iterator[Case]:
    """The better of the rods and the timber alone counts."""
    demand = ROD_FORCE.define(force, clause)
    helps = demand / capacity < maximum(*(each.demand / each.capacity for each in bare))
    first = bare[0]
    # A refused strength must not bring a row to a member that the rule does not concern.
    helps = where(first.when, helps, False)
    yield replace(first, demand=demand, capacity=rod_capacity(capacity), when=helps & first.when)
    yield from (replace(each, when=~helps & each.when) for each in bare)

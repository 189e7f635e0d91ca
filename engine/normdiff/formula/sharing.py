"""Finding the nodes that are the same calculation, though a pack built them twice."""

from collections.abc import Hashable, Iterable

from normdiff.formula.nodes import (
    Apply,
    Cell,
    Constant,
    Expr,
    Input,
    Interpolation,
    Noted,
    Quantity,
    Refusal,
)


def twins(roots: Iterable[Expr]) -> dict[Expr, Expr]:
    """Every node, with the first one that is equal to it; children come before their parents."""
    first: dict[Hashable, Expr] = {}
    found: dict[Expr, Expr] = {}

    def visit(node: Expr) -> Expr:
        twin = found.get(node)
        if twin is None:
            key = (type(node), _own(node), *map(visit, node.children))
            twin = found[node] = first.setdefault(key, node)
        return twin

    for root in roots:
        visit(root)
    return found


class Fingerprints:
    """Numbers expressions, so that two get the same number if they compute alike.

    Names, notes, reasons and the place of a value in a table do not count.
    """

    def __init__(self) -> None:
        self._numbers: dict[Hashable, int] = {}
        self._found: dict[Expr, int] = {}

    def __call__(self, node: Expr) -> int:
        node = bare(node)
        found = self._found.get(node)
        if found is None:
            key = (_computed(node), *map(self, node.children))
            found = self._found[node] = self._numbers.setdefault(key, len(self._numbers))
        return found


def bare(node: Expr) -> Expr:
    """Without its names and notes."""
    while isinstance(node, Quantity | Noted):
        node = node.value
    return node


def _computed(node: Expr) -> Hashable:
    match node:
        case Cell():
            return node.value
        case Interpolation():
            return node.points, node.values
        case Refusal():
            return node.status
    return _own(node)


def _own(node: Expr) -> Hashable:
    """What tells a node from others of its type with the same children."""
    match node:
        case Apply():
            return node.op
        case Quantity():
            return node.symbol.sign, node.symbol.label.message, node.symbol.unit, node.clause
        case Constant():
            return node.value
        case Noted():
            return node.notes
        case Input():
            return node.path
        case Cell():
            return node.table, node.row, node.column
        case Interpolation():
            return node.table, node.row
        case Refusal():
            return node.status, node.reason
    return None

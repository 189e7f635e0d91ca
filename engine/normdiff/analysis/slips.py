"""Lengths in mm that were probably meant in metres, where a field's range has to accept them."""

from collections.abc import Iterator

from normdiff.analysis.grouping import Group, leaves
from normdiff.pack.fields import Measure
from normdiff.text import Text, _

_TINY = 2  # mm


def doubtful_lengths(group: Group) -> dict[str, float]:
    """The fields that take zero, each with the size below which a value is suspect."""
    return {
        leaf.path: min(_TINY, kind.high / 1000)
        for leaf in leaves(group.member)
        if leaf.is_set and leaf.path in group.inputs
        if isinstance(kind := leaf.kind, Measure) and kind.symbol.unit == "mm" and kind.low <= 0
    }


def slips(lengths: dict[str, float], group: Group, row: int) -> Iterator[Text]:
    for path, least in lengths.items():
        if 0 < abs(group.inputs[path][row]) < least:
            yield _('{field} is under 2 mm; if metres were meant, write "m" after it', field=path)

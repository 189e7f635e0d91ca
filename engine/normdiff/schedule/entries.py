"""From the columns of a table to the fields that they give, for each kind of member."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from normdiff.errors import invalid
from normdiff.pack.fields import Measure
from normdiff.schedule.cells import Cells, Unreadable, whole
from normdiff.schedule.headings import Heading, read_heading
from normdiff.schedule.layout import Table
from normdiff.schedule.lexicon import ANY_KIND, LOADS, Lexicon
from normdiff.spelling import quoted
from normdiff.text import _

# What a positive axial force is, by the place of its field in a subject's signed pair.
AXIAL = ("compression-positive", "tension-positive")

_PAIR = re.compile(
    r"([\d\s.,]+?)\s*([^\W\dxх]{1,2})??\s*[xх×*]\s*([\d\s.,]*\d)\s*(\D*)", re.IGNORECASE
)
_NOT_A_PAIR = Unreadable(_('expected two sizes, as in "100x200"'))
_NO_SIGN = _(
    "programs differ in the sign of N: set --axial compression-positive or tension-positive"
)


@dataclass(frozen=True, eq=False)
class Entry:
    """Cells that give one field. ``column`` is None for a default, which only fills a gap."""

    path: str
    cells: Cells
    is_amount: bool
    column: int | None


def is_force_table(table: Table, lexicons: Mapping[str, Lexicon]) -> bool:
    """It has forces of no named kind of load, and may have several rows for one member."""
    return any(
        heading.path == f"{LOADS}.{ANY_KIND}.{name}"
        and Cells.of_amounts(column, None).present.any()
        for heading, column in zip(table.headings, table.columns, strict=True)
        for name in {name for lexicon in lexicons.values() for name in lexicon.vocabulary.forces}
    )


class Reader:
    """Each column is read once, however many kinds of member use it."""

    def __init__(self, table: Table, axial: str | None, has_forces: bool) -> None:
        self._table = table
        self._axial = axial
        self._has_forces = has_forces
        self._read: dict[tuple[int, bool], Cells] = {}

    def entries(self, kind: str, lexicon: Lexicon) -> Iterator[Entry]:
        return self._without_zeros(list(self._of_columns(kind, lexicon)), lexicon)

    def defaults(self, given: Mapping[str, Any], kind: str, lexicon: Lexicon) -> Iterator[Entry]:
        return self._without_zeros(list(self._of_defaults(given, kind, lexicon)), lexicon)

    def _without_zeros(self, entries: list[Entry], lexicon: Lexicon) -> Iterator[Entry]:
        """A table of forces fills every cell, so a zero there is a force that the row lacks.

        But it stays beside the force that goes with it, as the moment does beside the shear at a
        pinned end. Otherwise the rules would ask for what the table has told them.
        """
        numbers = {entry.path: entry.cells.numbers for entry in entries if entry.is_amount}
        pairs = lexicon.vocabulary.companions
        companions = dict(pairs) | {second: first for first, second in pairs}
        for entry in entries:
            stem, _dot, name = entry.path.rpartition(".")
            own = entry.cells.numbers
            if self._has_forces and entry.is_amount and stem.startswith(LOADS) and own is not None:
                other = numbers.get(f"{stem}.{companions.get(name)}")
                stays = False if other is None else np.abs(other) > 0
                kept = np.where((own != 0) | stays, own, np.nan)
                yield replace(entry, cells=replace(entry.cells, numbers=kept))
            else:
                yield entry

    def _of_columns(self, kind: str, lexicon: Lexicon) -> Iterator[Entry]:
        for index, heading in enumerate(self._table.headings):
            if heading.objection or not heading.paths:
                continue
            if heading.harmless and kind not in heading.paths:
                continue
            # A value in the column of another kind of member is an unknown field of this one.
            paths = heading.paths.get(kind) or next(iter(heading.paths.values()))
            if paths[0] == "name":
                continue
            is_amount = isinstance(lexicon.kind_of(paths[0]), Measure)
            if (index, is_amount) not in self._read:
                self._read[index, is_amount] = _cells(
                    self._table.columns[index], heading, is_amount
                )
            cells = self._read[index, is_amount]
            if len(paths) > 1 and self._is_ambiguous(heading, lexicon):
                names = tuple(path.rpartition(".")[2] for path in paths)
                cause = _("the heading could mean {names}: add its unit", names=names)
                cells = Cells.refused(cells.present, cause)
            yield from self._split(Entry(paths[0], cells, is_amount, index), lexicon)

    def _of_defaults(
        self, given: Mapping[str, Any], kind: str, lexicon: Lexicon
    ) -> Iterator[Entry]:
        for name, value in given.items():
            heading = read_heading([name])
            if heading.objection or not heading.paths:
                raise invalid(_("unknown field"), f"--set {quoted(name)}")
            for path in heading.paths.get(kind, [])[:1]:
                is_amount = isinstance(lexicon.kind_of(path), Measure)
                one = _cells(np.array([value], object), heading, is_amount)
                numbers, codes = (
                    None if x is None else np.broadcast_to(x, len(self._table.numbers))
                    for x in (one.numbers, one.codes)
                )
                cells = replace(one, numbers=numbers, codes=codes)
                yield from self._split(Entry(path, cells, is_amount, None), lexicon)

    def _is_ambiguous(self, heading: Heading, lexicon: Lexicon) -> bool:
        """Beside other forces, Q may be a shear force. On its own it is q in capitals."""
        others = (p[0] for h in self._table.headings for p in h.paths.values() if h is not heading)
        forces = any(path.rpartition(".")[2] in lexicon.vocabulary.forces for path in others)
        return forces and heading.unit is None and not heading.text[-1:].islower()

    def _split(self, entry: Entry, lexicon: Lexicon) -> Iterator[Entry]:
        stem, dot, name = entry.path.rpartition(".")
        cells = entry.cells.mapped(partial(lexicon.value, entry.path))
        if name in lexicon.vocabulary.pairs:
            fields, parts = lexicon.vocabulary.pairs[name], self._halves(cells)
        elif name in lexicon.vocabulary.signed:
            fields, parts = lexicon.vocabulary.signed[name], self._by_sign(cells)
        else:
            yield replace(entry, cells=cells)
            return
        for field, part in zip(fields, parts, strict=False):
            yield replace(entry, path=stem + dot + field, cells=part)

    def _halves(self, cells: Cells) -> list[Cells]:
        if cells.numbers is not None and not np.isnan(cells.numbers).all():
            if cells.codes is None and self._has_forces:
                return []  # an analysis program numbers the sections along a member
            codes = np.where(
                np.isnan(cells.numbers),
                -1 if cells.codes is None else cells.codes,
                len(cells.texts),
            )
            cells = Cells(None, codes, [*cells.texts, _NOT_A_PAIR], cells.unit)

        def half(index: int, text: Any) -> Any:
            match = _PAIR.fullmatch(text) if isinstance(text, str) else None
            if match is None:
                return None if index else text if isinstance(text, Unreadable) else _NOT_A_PAIR
            units = match[2] or match[4], match[4] or match[2] or ""
            return f"{match[2 * index + 1]} {units[index]}".strip()

        return [cells.mapped(partial(half, index)) for index in (0, 1)]

    def _by_sign(self, cells: Cells) -> list[Cells]:
        if self._axial is None:
            is_zero = self._has_forces and cells.numbers is not None and cells.numbers == 0
            return [Cells.refused(cells.present & np.logical_not(is_zero), _NO_SIGN)]

        def side(sign: int) -> Cells:
            def size(text: Any) -> Any:
                negative = isinstance(text, str) and text.startswith(("-", "−", "–"))
                return None if negative != (sign < 0) else text[1:] if negative else text

            numbers = cells.numbers
            if numbers is not None:
                numbers = np.where(numbers * sign > 0, numbers * sign, np.nan)
            return replace(cells.mapped(size), numbers=numbers)

        return [side(1), side(-1)] if self._axial == AXIAL[0] else [side(-1), side(1)]


def _cells(column: Any, heading: Heading, is_amount: bool) -> Cells:
    if is_amount:
        return Cells.of_amounts(column, heading.unit)
    return Cells.of_words(column).mapped(_as_word)


def _as_word(cell: Any) -> Any:
    """Text that a program wrote for a whole number, such as "2.0", is that number too."""
    return re.sub(r"^(\d+)[.,]0+$", r"\1", cell) if isinstance(cell, str) else whole(cell)

"""What the rules for layered walls share: the masonry of a leaf, and limits on details."""

from collections.abc import Iterator
from dataclasses import replace

from normdiff.formula import Cause, Operand, Quantity, Symbol
from normdiff.pack import Case, Note, assumed
from normdiff_codes.snip_masonry import _
from normdiff_codes.snip_masonry.details import allowed
from normdiff_codes.snip_masonry.layered.utilisation import INSULATING
from normdiff_codes.snip_masonry.masonry import Masonry
from normdiff_codes.snip_masonry.options import SnipMasonryOptions
from normdiff_codes.subjects.detailing import DETAILING, limited
from normdiff_codes.subjects.masonry import MasonryMember
from normdiff_codes.subjects.masonry.section import Section

MORTAR = Symbol("M", _("grade of the mortar in the facing"))
_UNIT_MARK = Symbol("M_1", _("grade of the units in the main leaf"))

_LIGHT = (*INSULATING, "no-fines-block", "polystyrene-block")
_TESTED = ("r", "r_t", "r_tb", "r_tw", "r_sq", "alpha")
_FACING_ONLY = assumed(_("M75 to M100 is read as the least mortar, and for the facing alone"))


def leaf(piece: MasonryMember, options: SnipMasonryOptions) -> Masonry:
    return Masonry(piece, options, Section(piece))


def facing_leaf(piece: MasonryMember, options: SnipMasonryOptions) -> Masonry:
    """Tested values are those of the main leaf, so the facing does not take them."""
    return leaf(piece, options.model_copy(update=dict.fromkeys(_TESTED)))


def at_most(given: Operand | None, limit: Operand, clause: str) -> Iterator[Case]:
    if given is not None:
        demand = limited(given, clause)
        bound = _bound(demand, "max").define(limit, clause)
        yield Case(DETAILING, demand, bound)


def at_least(
    given: Operand | None, limit: Operand, clause: str, when: Operand = True
) -> Iterator[Case]:
    if given is not None:
        capacity = limited(given, clause)
        yield Case(DETAILING, _bound(capacity, "min").define(limit, clause), capacity, when=when)


def materials(main: Masonry, facing: Masonry) -> Iterator[Case]:
    """Of both leaves (9.34)."""
    for each in (main, facing):
        yield from allowed.cases(each)
    yield from facing_mortar(facing)
    if main.unit in _LIGHT:  # Table 6.4 pairs the class B2 with M25
        yield from at_least(_UNIT_MARK.define(main.unit_mark), 25, "9.34")


def facing_mortar(facing: Masonry) -> Iterator[Case]:
    return at_least(mortar_mark(facing, _FACING_ONLY), 75, "9.34")


def mortar_mark(facing: Masonry, *notes: Note) -> Quantity:
    """Mortar that has not set counts as M2, so that a ratio to it is finite."""
    return MORTAR.define(max(facing.mortar_mark, 2), "", *notes)


def _bound(given: Quantity, mark: str) -> Symbol:
    return replace(given.symbol.sub(mark), cause=Cause.LIMIT)

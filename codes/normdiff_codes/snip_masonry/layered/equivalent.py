"""A layered wall as a wall of one masonry, to which the rules of compression apply."""

from collections.abc import Iterator
from functools import cached_property

from normdiff.formula import Expr, Operand, some, where
from normdiff_codes.loads.snip import PARTLY_SUSTAINED, SUSTAINED
from normdiff_codes.snip_masonry import symbols as s
from normdiff_codes.snip_masonry.buckling import Buckling
from normdiff_codes.snip_masonry.compression import Compression
from normdiff_codes.snip_masonry.loads import load_code
from normdiff_codes.snip_masonry.masonry import Masonry
from normdiff_codes.subjects.masonry.forces import Forces, Loading
from normdiff_codes.subjects.masonry.section import Section, Side


class Notional(Buckling):
    """Buckling as of a solid wall of another thickness. ``gain`` adds to the compressed depth."""

    def __init__(
        self, masonry: Masonry, loading: Loading, thickness: Expr, gain: Expr | None = None
    ) -> None:
        super().__init__(masonry, loading)
        self._solid = Section(masonry.member.model_copy(update={"h": thickness})).sides[0]
        self._gain = gain

    def slenderness_of(
        self,
        side: Side,
        height: Expr,
        depth: Expr,
        radius: Expr,
        table: str = "7.1",
        mark: str = "",
    ) -> Expr:
        if not mark:
            depth = self._solid.depth
        elif self._gain is not None:
            depth = depth + self._gain
        return super().slenderness_of(self._solid, height, depth, radius, table, mark)

    def long_term_factor(self, side: Side, share: Expr, eccentricity: Expr | None) -> Expr:
        return super().long_term_factor(self._solid, share, eccentricity)


class Blend(Masonry):
    """Masonry whose properties are assigned, where those of the main leaf do not hold."""

    brittle: Operand = False

    @property
    def is_brittle(self) -> Operand:
        return some([self.brittle, super().is_brittle])


class OneOfThree(Compression):
    """A leaf of a three-layer wall, which has the smaller accidental eccentricity."""

    @cached_property
    def accidental(self) -> Expr | None:
        return s.E_ACCIDENTAL.define(where(self.section.thickness <= 250, 10, 0), "7.9")


def compressions(
    masonry: Masonry, buckling: Buckling, loading: Loading, rule: type[Compression] = Compression
) -> Iterator[Compression]:
    """The wall under each combination."""
    code = load_code(masonry.options)
    long_parts = {kind: code.long_part(kind) for kind in (*SUSTAINED, *PARTLY_SUSTAINED)}
    for combination in loading.ultimate(code):
        lasting = Forces(loading, combination, None, long_parts, "g")
        yield rule(masonry, buckling, Forces(loading, combination), lasting, True)

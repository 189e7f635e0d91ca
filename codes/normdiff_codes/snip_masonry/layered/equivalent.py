"""A layered wall as a wall of one masonry, to which the rules of compression apply."""

from collections.abc import Iterator
from functools import cached_property

from normdiff.formula import Expr, Operand, Quantity, some, where
from normdiff_codes.loads.snip import PARTLY_SUSTAINED, SUSTAINED
from normdiff_codes.snip_masonry import symbols as s
from normdiff_codes.snip_masonry.buckling import Buckling
from normdiff_codes.snip_masonry.compression import ACCIDENTAL, Compression
from normdiff_codes.snip_masonry.loads import load_code
from normdiff_codes.snip_masonry.masonry import Masonry
from normdiff_codes.snip_masonry.options import SnipMasonryOptions
from normdiff_codes.snip_masonry.tensile import Name, Tensile
from normdiff_codes.subjects.masonry import MasonryMember
from normdiff_codes.subjects.masonry.forces import Forces, MasonryLoading
from normdiff_codes.subjects.masonry.section import MasonrySection, Side


class Notional(Buckling):
    """Buckling as of a solid wall of another thickness. ``gain`` adds to the compressed depth."""

    def __init__(
        self, masonry: Masonry, loading: MasonryLoading, thickness: Expr, gain: Expr | None = None
    ) -> None:
        super().__init__(masonry, loading)
        self._solid = MasonrySection(masonry.member.model_copy(update={"h": thickness})).sides[0]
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


class ShapedLoading(MasonryLoading):
    """The loads of a solid wall, on a section of another shape."""

    def __init__(self, member: MasonryMember, section: MasonrySection) -> None:
        super().__init__(member)
        self.section = section


class Blend(Masonry):
    """The masonry of the main leaf, but for those properties of the whole wall that are given."""

    def __init__(
        self,
        loading: MasonryLoading,
        options: SnipMasonryOptions,
        *,
        strength: Quantity | None = None,
        alpha: Quantity | None = None,
        tensile: Tensile | None = None,
        brittle: Operand = False,
    ) -> None:
        super().__init__(loading.member, options, loading.section)
        self._brittle = brittle
        if strength is not None:
            self.strength = strength
        if alpha is not None:
            self.alpha, self.stocky_alpha = alpha, None
        if tensile is not None:
            self.tensile = tensile

    @property
    def is_brittle(self) -> Operand:
        return some([self._brittle, super().is_brittle])


class BedJoint(Masonry):
    """A joint through both leaves, which has their common ``bond`` in shear."""

    def __init__(
        self, loading: MasonryLoading, options: SnipMasonryOptions, bond: Expr, voids: Expr
    ) -> None:
        super().__init__(loading.member, options, loading.section)
        self.voids = voids
        self.tensile = _Bond(self, bond)


class _Bond(Tensile):
    def __init__(self, masonry: Masonry, bond: Expr) -> None:
        super().__init__(masonry)
        self._bond = bond

    def strength(self, name: Name, *, special: bool = False, for_cracks: bool = False) -> Expr:
        if name == "r_sq":
            return self._bond
        return super().strength(name, special=special, for_cracks=for_cracks)


class OneOfThree(Compression):
    """A leaf of a three-layer wall, which has the smaller accidental eccentricity."""

    @cached_property
    def accidental(self) -> Expr | None:
        thin = self.section.thickness <= ACCIDENTAL.thickness
        value = where(thin, ACCIDENTAL.one_of_three, 0)
        return s.E_ACCIDENTAL.define(value, ACCIDENTAL.clause)


def compressions(
    masonry: Masonry,
    buckling: Buckling,
    loading: MasonryLoading,
    rule: type[Compression] = Compression,
) -> Iterator[Compression]:
    """The wall under each combination."""
    code = load_code(masonry.options)
    long_parts = {kind: code.long_part(kind) for kind in (*SUSTAINED, *PARTLY_SUSTAINED)}
    for combination in loading.ultimate(code):
        lasting = Forces(loading, combination, None, long_parts, "g")
        yield rule(masonry, buckling, Forces(loading, combination), lasting, True)

"""Effective heights, and the factors for buckling and long-term load (7.2-7.7)."""

from functools import cached_property

from normdiff.formula import Expr, Symbol, given_or, maximum, minimum, sqrt, where
from normdiff.pack import assumed, assumption
from normdiff_codes.snip_masonry import TABLES, _
from normdiff_codes.snip_masonry import symbols as s
from normdiff_codes.snip_masonry.masonry import Masonry
from normdiff_codes.subjects.masonry import fields, materials
from normdiff_codes.subjects.masonry.forces import Loading
from normdiff_codes.subjects.masonry.section import Side

_HEIGHT_FACTORS = {
    "pinned-pinned": 1,
    "fixed-pinned": 0.8,
    "fixed-fixed": 0.8,
    "cantilever": 2,
    "precast-floors": 0.9,
    "cast-floors": 0.8,
    "sway-one-bay": 1.5,
    "sway-multi-bay": 1.25,
}
# 7.4: the levels between which φ and m_g have their full effect; at the ends beyond, they are 1.
_FULL_EFFECT = {
    "pinned-pinned": (1 / 3, 2 / 3),
    "sway-one-bay": (0, 0.7),
    "sway-multi-bay": (0, 0.7),
    "cantilever": (0, 0.5),
}
_LOW_CREEP = (*materials.CLAY, "concrete-block", *materials.NATURAL, *materials.IRREGULAR)

_BETWEEN = assumed(_("Table 7.1 has no rule between its values of α, so they are interpolated"))
_OWN_WEIGHT = assumption(_("own weight is the only vertical load, so l₀ takes 0.75"), "7.3")
_FIXED = assumption(_("fixed ends take 0.8H, the least that the code allows"), "7.3")


class Buckling:
    def __init__(self, masonry: Masonry, loading: Loading) -> None:
        self._masonry = masonry
        self._member = masonry.member
        self._loading = loading

    def levels(self) -> dict[float | None, bool]:
        """The sections to check, and whether each can buckle."""
        if not self._loading.varies:
            return {None: True}
        low, high = _FULL_EFFECT.get(self._member.supports, (0, 1))
        return {x: low <= x <= high for x in (0.5, high, low, 1, 0)}

    def height(self, side: Side) -> Expr:
        """The actual height. In its own plane a pier is as high as the openings beside it."""
        opening = None if side.along == "h" else self._masonry.section.opening_height
        return given_or(opening, self._member.length)

    def effective_height(self, side: Side) -> Expr:
        if side.along == "b" and (opening := self._masonry.section.opening_height) is not None:
            return s.L_0.sub("b").define(opening, "7.5")
        return self._effective_height

    @cached_property
    def _effective_height(self) -> Expr:
        member = self._member
        notes = [_FIXED] if member.supports.startswith("fixed") else []
        tabulated = s.HEIGHT_FACTOR.define(_HEIGHT_FACTORS[member.supports], "7.3", *notes)
        value = given_or(self._masonry.options.height_factor, tabulated) * member.length
        own_weight = member.self_weight and not self._loading.has("compression", "reaction")
        return s.L_0.define(0.75 * value.noting(_OWN_WEIGHT) if own_weight else value, "7.3")

    def slenderness(self, side: Side, table: str = "7.1") -> Expr:
        """λ_h. That of a section of another shape is read across from λ_i."""
        if (depth := self._stepped_depth(side)) is not None:
            return s.LAMBDA_H.define(self.effective_height(side) / depth, "7.2")
        return self.slenderness_of(
            side, self.effective_height(side), side.depth, side.radius, table
        )

    def _stepped_depth(self, side: Side) -> Expr | None:
        """7.6 а: between held ends, that of the least section in the middle third of the height."""
        member = self._member
        if member.upper_height is None or member.supports in fields.SWAYING:
            return None
        other = member.upper_h if side.along == "h" else member.upper_b
        if other is None:
            return None
        own = side.depth if side.is_rectangle else side.radius * sqrt(12)
        reaches = 3 * member.upper_height > member.length
        return s.REDUCED.define(where(reaches, minimum(own, other), maximum(own, other)), "7.6")

    def slenderness_of(
        self,
        side: Side,
        height: Expr,
        depth: Expr,
        radius: Expr,
        table: str = "7.1",
        mark: str = "",
    ) -> Expr:
        by_depth, by_radius = (x.sub(mark) if mark else x for x in (s.LAMBDA_H, s.LAMBDA_I))
        if side.is_rectangle:
            return by_depth.define(height / depth, "7.2")
        slenderness = by_radius.define(height / radius, "7.2")
        return TABLES[f"{table}-i"].interpolate(by_depth, "λ_h", slenderness)

    def alpha(self, side: Side) -> Expr:
        own, stocky = self._masonry.alpha, self._masonry.stocky_alpha
        return own if stocky is None else where(self.slenderness(side) <= 8, stocky, own)

    def factor(self, symbol: Symbol, alpha: Expr, slenderness: Expr) -> Expr:
        return TABLES["7.1"].interpolate_rows(symbol, alpha, slenderness, _BETWEEN)

    def long_term_factor(self, side: Side, share: Expr, eccentricity: Expr | None) -> Expr:
        """``share`` of the force is long-term, and acts at ``eccentricity``."""
        row = "clay" if self._masonry.unit in _LOW_CREEP else "silicate"
        loss = TABLES["7.3"].interpolate(s.ETA, row, self.slenderness(side, "7.3")) * share
        if eccentricity is not None:
            loss *= 1 + 1.2 * minimum(eccentricity, side.reach) / side.depth
        massive = side.depth >= 300 if side.is_rectangle else side.radius >= 87
        if (depth := self._stepped_depth(side)) is not None:
            massive = depth >= 300
        return s.M_G.define(where(massive, 1, 1 - loss), "7.7")

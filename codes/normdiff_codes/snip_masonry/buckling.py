"""Effective heights, and the factors for buckling and long-term load (7.2-7.7)."""

from functools import cached_property

from normdiff.formula import Expr, Operand, Symbol, given_or, maximum, minimum, product, sqrt, where
from normdiff.pack import assumed, assumption, formula
from normdiff_codes.loads.combinations import PERMANENT
from normdiff_codes.snip_masonry import TABLES, _, values
from normdiff_codes.snip_masonry import symbols as s
from normdiff_codes.snip_masonry.elasticity import ALPHA
from normdiff_codes.snip_masonry.masonry import Masonry
from normdiff_codes.subjects.masonry import fields, materials
from normdiff_codes.subjects.masonry.forces import MasonryLoading
from normdiff_codes.subjects.masonry.section import Side

HEIGHT_FACTORS = values("compression.height_factors")
FULL_EFFECT = values("compression.full_effect")
STEPPED = values("compression.stepped")
LONG_TERM = values("compression.long_term")

_LOW_CREEP = (*materials.CLAY, "concrete-block", *materials.NATURAL, *materials.IRREGULAR)

_BETWEEN = assumed(_("Table 7.1 has no rule between its values of α, so they are interpolated"))
_OWN_WEIGHT = assumption(_("own weight is the only vertical load, so l₀ takes 0.75"), "7.3")
_FIXED = assumption(_("fixed ends take 0.8H, the least that the code allows"), "7.3")


@formula(s.LAMBDA_I, "l_0 i", all="7.2: (7.2)")
def slenderness_by_radius(height: Expr, radius: Expr) -> Expr:
    return height / radius


@formula(s.LAMBDA_H, "l_0 h", all="7.2: (7.3)")
def slenderness_by_depth(height: Expr, depth: Expr) -> Expr:
    return height / depth


@formula(s.L_0, "μ_0 H", all="7.3")
def effective_height(factor: Expr, height: Operand) -> Expr:
    return factor * height


@formula(s.M_G, "η N_g/N e_0g h", all="7.7: (7.7)")
def long_term_load_factor(eta: Expr, share: Expr, e: Expr | None, depth: Expr) -> Expr:
    """A concentric force has no e₀g."""
    shifted = None if e is None else 1 + LONG_TERM.eccentricity_factor * e / depth
    return 1 - product([eta, share, shifted])


def _full_effect(supports: str) -> tuple[float, float]:
    """7.4: the levels between which φ and m_g hold in full; at the ends beyond, they are 1."""
    if supports == "pinned-pinned":
        return FULL_EFFECT.pinned_from, FULL_EFFECT.pinned_to
    if supports == "cantilever":
        return 0, FULL_EFFECT.cantilever_to
    return 0, FULL_EFFECT.swaying_to if supports.startswith("sway") else 1


class Buckling:
    def __init__(self, masonry: Masonry, loading: MasonryLoading) -> None:
        self._masonry = masonry
        self._member = masonry.member
        self._loading = loading

    def levels(self) -> dict[float | None, bool]:
        """The sections to check, and whether each can buckle."""
        if not self._loading.varies:
            return {None: True}
        low, high = _full_effect(self._member.supports)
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
        tabulated = s.HEIGHT_FACTOR.define(HEIGHT_FACTORS[member.supports], "7.3", *notes)
        factor = given_or(self._masonry.options.height_factor, tabulated)
        if self._carries_itself_alone:
            factor = HEIGHT_FACTORS.own_weight_alone * factor.noting(_OWN_WEIGHT)
        return effective_height(factor, member.length)

    @property
    def _carries_itself_alone(self) -> bool:
        """7.3 е. A partition's permanent load is its own weight (9.10), unless that is added."""
        member, loading = self._member, self._loading
        if member.self_weight:
            return not loading.has("compression", "reaction")
        if member.role != "partition" or member.element != "wall" or loading.has("reaction"):
            return False
        pressing = {kind for kind, load in loading.loads.items() if "compression" in load}
        return bool(pressing) and pressing <= set(PERMANENT)

    def slenderness(self, side: Side, table: str = "7.1") -> Expr:
        """λ_h. That of a section of another shape is read across from λ_i."""
        if (depth := self._stepped_depth(side)) is not None:
            return slenderness_by_depth(self.effective_height(side), depth)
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
        own = side.depth if side.is_rectangle else side.radius * sqrt(12)  # mechanics
        reaches = member.upper_height > STEPPED.middle_from * member.length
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
            return slenderness_by_depth.named(by_depth)(height, depth)
        slenderness = slenderness_by_radius.named(by_radius)(height, radius)
        return TABLES[f"{table}-i"].interpolate(by_depth, "λ_h", slenderness)

    def alpha(self, side: Side) -> Expr:
        own, stocky = self._masonry.alpha, self._masonry.stocky_alpha
        if stocky is None:
            return own
        return where(self.slenderness(side) <= ALPHA.stocky_slenderness, stocky, own)

    def factor(self, symbol: Symbol, alpha: Expr, slenderness: Expr) -> Expr:
        return TABLES["7.1"].interpolate_rows(symbol, alpha, slenderness, _BETWEEN)

    def long_term_factor(self, side: Side, share: Expr, eccentricity: Expr | None) -> Expr:
        """``share`` of the force is long-term, and acts at ``eccentricity``."""
        row = "clay" if self._masonry.unit in _LOW_CREEP else "silicate"
        eta = TABLES["7.3"].interpolate(s.ETA, row, self.slenderness(side, "7.3"))
        e = None if eccentricity is None else minimum(eccentricity, side.reach)
        if (depth := self._stepped_depth(side)) is not None:
            massive = depth >= LONG_TERM.massive_depth
        elif side.is_rectangle:
            massive = side.depth >= LONG_TERM.massive_depth
        else:
            massive = side.radius >= LONG_TERM.massive_radius
        value = long_term_load_factor.expression(eta, share, e, side.depth)
        return s.M_G.define(where(massive, 1, value), long_term_load_factor.clause)

"""The forces in one storey of a wall on rigid supports (9.14, Б.1)."""

from normdiff.formula import Expr, Symbol, product, total
from normdiff.pack import assumption
from normdiff_codes.loads.combinations import MARKS
from normdiff_codes.snip_masonry import _
from normdiff_codes.snip_masonry import symbols as s
from normdiff_codes.snip_masonry.buckling import Buckling
from normdiff_codes.subjects import loads
from normdiff_codes.subjects.masonry.forces import LOCAL, MOMENT, Forces, MasonryLoading
from normdiff_codes.subjects.masonry.member import MasonryMember
from normdiff_codes.subjects.masonry.section import Side
from normdiff_codes.subjects.masonry_kinds.building_wall.member import BuildingWall

_HINGED = assumption(_("each storey is a single span, hinged at the floors"), "9.14")


class StoreyLoading(MasonryLoading):
    """The eccentric forces of ``wall`` become moments at the top of the plain ``member``."""

    def __init__(self, wall: BuildingWall, member: MasonryMember) -> None:
        super().__init__(member, clause="9.14")
        shift, self.reaction_shift = self.reaction_shift, None
        self.scheme = "fixed-pinned" if wall.top_storey else "fixed-fixed"
        ratio = wall.end_moment_ratio
        notes = [_HINGED] if ratio is None else []
        for kind, load in self.loads.items():
            floor, whole = load.get(LOCAL), load.get("compression")
            moments = [load["moment"]] if "moment" in load else []
            if floor is not None and shift is not None:
                moments.append(floor * shift)
            if whole is not None and wall.eccentricity is not None:
                moments.append((whole if floor is None else whole - floor) * wall.eccentricity)
            if moments:
                top = MOMENT.sub(MARKS[kind]).define(total(moments), "9.14", *notes)
                load["moment"] = top
                if "shear" not in load:
                    change = product([top, None if ratio is None else 1 - ratio])
                    load["shear"] = loads.SHEAR.sub(MARKS[kind]).define(change / wall.length)


class HalfBuckling(Buckling):
    """In the middle of an end third, φ and m_g are half-way to 1 (7.4)."""

    def factor(self, symbol: Symbol, alpha: Expr, slenderness: Expr) -> Expr:
        full = super().factor(symbol, alpha, slenderness)
        return symbol.sub("x").define((1 + full) / 2, "7.4")

    def long_term_factor(self, side: Side, share: Expr, eccentricity: Expr | None) -> Expr:
        full = super().long_term_factor(side, share, eccentricity)
        return s.M_G.sub("x").define((1 + full) / 2, "7.4")


class StoreyForces(Forces):
    """Wind bends the storey as a beam with fixed ends; under the roof the top one is a hinge."""

    @property
    def span_share(self) -> float | None:
        x = self.level
        assert x is not None
        if self.loading.scheme == "fixed-pinned":
            return round(abs(1 - 5 * x + 4 * x**2), 4)  # mechanics
        return round(abs(1 - 6 * x * (1 - x)), 4)  # mechanics

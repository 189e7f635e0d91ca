"""A wall whose leaves work as one section (7.23, 7.25-7.29)."""

from collections.abc import Iterator
from dataclasses import replace

from normdiff.formula import (
    Expr,
    Operand,
    Quantity,
    every,
    maximum,
    minimum,
    total,
    where,
)
from normdiff.pack import Case, Reference, assumed, assumption
from normdiff_codes.snip_masonry import _, large_eccentricity, values
from normdiff_codes.snip_masonry import symbols as s
from normdiff_codes.snip_masonry.buckling import Buckling
from normdiff_codes.snip_masonry.compression import Compression
from normdiff_codes.snip_masonry.cornices.common import sliding
from normdiff_codes.snip_masonry.layered import formulas
from normdiff_codes.snip_masonry.layered.equivalent import (
    BedJoint,
    Blend,
    Notional,
    ShapedLoading,
    compressions,
)
from normdiff_codes.snip_masonry.layered.options import LayeredOptions
from normdiff_codes.snip_masonry.layered.section import Layer, Transformed
from normdiff_codes.snip_masonry.layered.utilisation import INSULATING, factors
from normdiff_codes.snip_masonry.masonry import Masonry
from normdiff_codes.snip_masonry.supports import node
from normdiff_codes.subjects.masonry import checks
from normdiff_codes.subjects.masonry.fields import E_H, THICKNESS
from normdiff_codes.subjects.masonry.forces import MasonryLoading
from normdiff_codes.subjects.masonry.surroundings import SLIDING
from normdiff_codes.subjects.masonry_kinds.layered_wall import LayeredWall

TOWARDS_INSULATION = values("layered.towards_insulation")
TOWARDS_MAIN_LEAF = values("layered.towards_main_leaf")
TOWARDS_FACING = values("layered.towards_facing")

WEAK_FILL = Reference(kg="7.25", ru="7.23")
UNLIKE_LEAVES = Reference(ru="7.24")
DIAPHRAGMS = Reference(kg="7.29")

_WEAKER = assumed(_("the diaphragms are taken to be of the weaker leaf's masonry"))
_NO_FILL = _("what lies between the leaves carries no load")
_ONE_LEAF = assumption(_("the force is so far inward that the wall counts as one leaf"), "7.28")


class Rigid:
    def __init__(
        self, wall: LayeredWall, main: Masonry, facing: Masonry, options: LayeredOptions
    ) -> None:
        self._wall = wall
        self._main = main
        self._facing = facing
        self._options = options
        self._m, m_i = factors(main, facing)
        self._strength = formulas.usable_strength(self._m, main.strength)
        self._h = THICKNESS.define(total([wall.h, wall.cavity, wall.facing_thickness]))

        b, h_2 = main.section.width, wall.facing_thickness
        width = formulas.transformed_width(
            b, m_i, s.R.sub("i").define(facing.strength), self._strength
        )
        self._ratio = width / b
        layers = [Layer(width, h_2, 0)]
        clause = "7.23"
        if wall.diaphragm_thickness is not None and wall.cavity is not None:
            clause, share = DIAPHRAGMS.clause, wall.diaphragm_thickness / total([wall.tie_spacing])
            web = formulas.WIDTH.sub("д").define(
                b * share * minimum(self._ratio, 1), clause, _WEAKER
            )
            layers.append(Layer(web, wall.cavity, h_2))
        elif wall.cavity is not None:
            clause = WEAK_FILL.clause
        self._layers = (*layers, Layer(b, wall.h, total([h_2, wall.cavity])))
        self._section = Transformed(wall.main(h=self._h), self._layers, clause)

    def cases(self) -> Iterator[Case | Quantity]:
        wall, section = self._wall, self._section
        shift = total([wall.eccentricity, section.sides[0].reach - self._h / 2])
        notes = [] if wall.cavity is None else [assumption(_NO_FILL, WEAK_FILL.clause)]
        shift = E_H.sub("red").define(shift, "7.23", *notes)
        loading = ShapedLoading(wall.loaded(h=self._h, eccentricity=shift), section)
        masonry = Blend(
            loading,
            self._options,
            strength=self._strength,
            alpha=self._mean_alpha() if section.has_webs else self._softer_alpha(),
            tensile=self._facing.tensile,  # only it can crack: the force may not go far towards it
            brittle=section.has_webs or self._facing.is_brittle,
        )
        yield from (masonry.strength, masonry.alpha)

        solid = MasonryLoading(wall.loaded(h=self._h))
        plain = Blend(solid, self._options, brittle=self._facing.is_brittle)
        for layered, single in zip(
            compressions(masonry, Notional(masonry, loading, section.for_buckling), loading),
            compressions(plain, Buckling(plain, solid), solid),
            strict=True,
        ):
            yield from self._limits(layered)
            yield from large_eccentricity.cases(masonry, layered)
            yield from self._sliding(layered)
            yield from node.cases(masonry, layered.forces, loading.member.built_in_floors)
            if wall.cavity is not None or self._facing.unit in INSULATING:
                yield from layered.cases()
                continue
            inward = self._is_inward(layered)
            for case in layered.cases():
                yield replace(case, when=where(inward, 0, case.when))
            for case in single.cases():
                demand = case.demand.symbol.define(case.demand, "7.28", _ONE_LEAF)
                yield replace(case, demand=demand, when=every([inward, case.when]))

    def _sliding(self, compression: Compression) -> Iterator[Case]:
        """(7.14) with the weaker bond. A widened facing must not count for more than its area."""
        loading, leaves = compression.forces.loading, (self._main, self._facing)
        if not loading.has("shear"):
            return
        bond = minimum(*(each.tensile.strength("r_sq") for each in leaves))
        voids = maximum(*(each.voids for each in leaves))
        masonry = BedJoint(loading, self._options, bond / maximum(self._ratio, 1), voids)
        # With diaphragms, shear is the row of their own check.
        check = SLIDING if self._wall.ties == "diaphragms" else checks.SHEAR
        yield from (replace(case, check=check) for case in sliding(masonry, compression))

    def _softer_alpha(self) -> Quantity | None:
        """(7.16), in a code that gives it for rigidly tied leaves."""
        main, facing, wall = self._main, self._facing, self._wall
        if not UNLIKE_LEAVES.applies or main.unit == facing.unit:
            return None
        mean = formulas.alpha_of_two_leaves(main.alpha, wall.h, facing.alpha, wall.facing_thickness)
        return s.ALPHA.sub("min").define(minimum(main.alpha, mean), UNLIKE_LEAVES.clause)

    def _mean_alpha(self) -> Quantity:
        outer, web, inner = self._layers
        own, other, area = self._main.alpha, self._facing.alpha, self._section.area

        def mean(outer_area: Operand, web_area: Operand) -> Expr:
            terms = own, inner.area, other, outer_area, minimum(own, other), web_area
            return formulas.alpha_with_diaphragms.expression(*terms, area)

        value = mean(inner.width * outer.depth, web.area / minimum(self._ratio, 1))
        if self._options.diaphragm_alpha == "capped":
            value = minimum(value, mean(outer.area, web.area))
        return s.ALPHA.sub("red").define(value, DIAPHRAGMS.clause)

    def _is_inward(self, compression: Compression) -> Expr:
        """The accidental eccentricity may act either way, so it does not help to get there."""
        side = self._section.sides[1]
        e = total([compression.forces.eccentricity(side)])
        return e > formulas.one_leaf_eccentricity.expression(side.reach, self._m)

    def _limits(self, compression: Compression) -> Iterator[Case]:
        outward, inward = self._section.sides
        limits = {outward: TOWARDS_FACING}
        if TOWARDS_MAIN_LEAF.applies:
            limits[inward] = TOWARDS_MAIN_LEAF
        for side, masonry in ((outward, self._facing), (inward, self._main)):
            if TOWARDS_INSULATION.applies and masonry.unit in INSULATING:
                limits[side] = TOWARDS_INSULATION
        combination = compression.forces.combination
        for side, limit in limits.items():
            e = compression.eccentricities[side]
            yield Case(
                checks.ECCENTRICITY,
                s.E_TOTAL.define(e, limit.clause),
                s.E_LIMIT.define(limit.eccentricity * side.reach, limit.clause),
                combination.name,
                every([combination.when, e > 0]),
            )

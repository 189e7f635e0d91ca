"""A wall whose leaves work as one section (7.23, 7.25-7.29)."""

from collections.abc import Iterator
from dataclasses import replace

from normdiff.formula import (
    Cause,
    Expr,
    Operand,
    Quantity,
    Symbol,
    every,
    maximum,
    minimum,
    total,
    where,
)
from normdiff.pack import Case, assumed, assumption
from normdiff_codes.snip_masonry import _, large_eccentricity
from normdiff_codes.snip_masonry import symbols as s
from normdiff_codes.snip_masonry.buckling import Buckling
from normdiff_codes.snip_masonry.compression import Compression
from normdiff_codes.snip_masonry.cornices.common import sliding
from normdiff_codes.snip_masonry.layered.equivalent import Blend, Notional, compressions
from normdiff_codes.snip_masonry.layered.options import LayeredOptions
from normdiff_codes.snip_masonry.layered.section import Layer, Transformed
from normdiff_codes.snip_masonry.layered.utilisation import INSULATING, factors
from normdiff_codes.snip_masonry.masonry import Masonry
from normdiff_codes.snip_masonry.supports import node
from normdiff_codes.subjects.masonry import checks
from normdiff_codes.subjects.masonry.fields import E_H, THICKNESS
from normdiff_codes.subjects.masonry.forces import Loading
from normdiff_codes.subjects.masonry.surroundings import SLIDING
from normdiff_codes.subjects.masonry_kinds.layered_wall import LayeredWall

WIDTH = Symbol("b_red", _("transformed width"), "mm", Cause.SECTION)

_WEAKER = assumed(_("the diaphragms are taken to be of the weaker leaf's masonry"))
_NO_FILL = assumption(_("what lies between the leaves carries no load"), "7.25")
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
        self._strength = s.R.sub("m").define(self._m * main.strength, "7.23")
        self._h = THICKNESS.define(total([wall.h, wall.cavity, wall.facing_thickness]))

        b, h_2 = main.section.width, wall.facing_thickness
        self._ratio = m_i * s.R.sub("i").define(facing.strength) / self._strength
        layers = [Layer(WIDTH.define(b * self._ratio, "7.23"), h_2, 0)]
        clause = "7.23" if wall.cavity is None else "7.25"
        if wall.diaphragm_thickness is not None and wall.cavity is not None:
            share = wall.diaphragm_thickness / total([wall.tie_spacing])
            width = WIDTH.sub("д").define(b * share * minimum(self._ratio, 1), "7.29", _WEAKER)
            layers.append(Layer(width, wall.cavity, h_2))
            clause = "7.29"
        self._layers = (*layers, Layer(b, wall.h, total([h_2, wall.cavity])))
        self._section = Transformed(wall.main(h=self._h), self._layers, clause)

    def cases(self) -> Iterator[Case | Quantity]:
        wall, section = self._wall, self._section
        shift = total([wall.eccentricity, section.sides[0].reach - self._h / 2])
        shift = E_H.sub("red").define(shift, "7.23", *([] if wall.cavity is None else [_NO_FILL]))
        loading = Loading(wall.loaded(h=self._h, eccentricity=shift))
        loading.section = section
        masonry = self._blend(loading)
        yield from (masonry.strength, masonry.alpha)

        solid = Loading(wall.loaded(h=self._h))
        plain = Blend(solid.member, self._options, solid.section)
        plain.brittle = self._facing.is_brittle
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
        options = self._options.model_copy(update={"r_sq": bond / maximum(self._ratio, 1)})
        masonry = Masonry(loading.member, options, self._section)
        masonry.voids = maximum(*(each.voids for each in leaves))
        # With diaphragms, shear is the row of their own check.
        check = SLIDING if self._wall.ties == "diaphragms" else checks.SHEAR
        yield from (replace(case, check=check) for case in sliding(masonry, compression))

    def _blend(self, loading: Loading) -> Blend:
        masonry, webs = Blend(loading.member, self._options, self._section), len(self._layers) == 3
        masonry.strength = self._strength
        masonry.brittle = webs or self._facing.is_brittle
        # Only the facing can crack: the force may not go far towards it.
        masonry.tensile = self._facing.tensile
        if webs:
            masonry.alpha, masonry.stocky_alpha = self._mean_alpha(), None
        return masonry

    def _mean_alpha(self) -> Quantity:
        outer, web, inner = self._layers
        own, other, area = self._main.alpha, self._facing.alpha, self._section.area

        def mean(outer_area: Operand, web_area: Operand) -> Expr:
            return (own * inner.area + other * outer_area + minimum(own, other) * web_area) / area

        value = mean(inner.width * outer.depth, web.area / minimum(self._ratio, 1))
        if self._options.diaphragm_alpha == "capped":
            value = minimum(value, mean(outer.area, web.area))
        return s.ALPHA.sub("red").define(value, "7.29")

    def _is_inward(self, compression: Compression) -> Expr:
        """The accidental eccentricity may act either way, so it does not help to get there."""
        side = self._section.sides[1]
        e = total([compression.forces.eccentricity(side)])
        return e > side.reach * maximum((1 - self._m) / (1 + self._m), 0.1)

    def _limits(self, compression: Compression) -> Iterator[Case]:
        outward, inward = self._section.sides
        limits = {outward: (0.5, "7.26") if self._facing.unit in INSULATING else (0.25, "7.28")}
        if self._main.unit in INSULATING:
            limits[inward] = 0.5, "7.26"
        combination = compression.forces.combination
        for side, (share, clause) in limits.items():
            e = compression.eccentricities[side]
            yield Case(
                checks.ECCENTRICITY,
                s.E_TOTAL.define(e, clause),
                s.E_LIMIT.define(share * side.reach, clause),
                combination.name,
                every([combination.when, e > 0]),
            )

"""Outer basement walls under earth pressure (9.71, 9.74)."""

from collections.abc import Iterator

from normdiff.formula import Expr, Operand, Quantity, given_or, lift, total, where
from normdiff.pack import Case, Status, assumption
from normdiff_codes.loads.combinations import Combination, ultimate
from normdiff_codes.loads.snip import PARTLY_SUSTAINED, SUSTAINED
from normdiff_codes.snip_masonry import _, large_eccentricity, values
from normdiff_codes.snip_masonry import symbols as s
from normdiff_codes.snip_masonry.buckling import FULL_EFFECT, Buckling
from normdiff_codes.snip_masonry.compression import Compression
from normdiff_codes.snip_masonry.cornices.common import WorkedForces, sliding
from normdiff_codes.snip_masonry.details import allowed
from normdiff_codes.snip_masonry.loads import load_code
from normdiff_codes.snip_masonry.masonry import Masonry
from normdiff_codes.snip_masonry.options import SnipMasonryOptions
from normdiff_codes.snip_masonry.proportions import Proportions
from normdiff_codes.snip_masonry.surroundings import coated
from normdiff_codes.subjects.detailing import DETAILING, limited
from normdiff_codes.subjects.masonry.forces import MasonryLoading
from normdiff_codes.subjects.masonry.member import piece_of
from normdiff_codes.subjects.masonry_kinds.basement_wall.earth import DEPTH, Earth
from normdiff_codes.subjects.masonry_kinds.basement_wall.member import SURCHARGE, BasementWall
from normdiff_codes.subjects.refusals import refused

THINNER = values("foundations.thinner_wall")
GROUND = values("foundations.ground")

_USUAL = assumption(_("the ground carries 1000 kgf/m²; if more, give surcharge"), "9.74")
_CENTRED = assumption(_("the load from above is concentric; if not, give moment"), "9.14")
_NO_SOIL = assumption(_("the wall without its backfill governs"), "9.74")


def rules(wall: BasementWall, options: SnipMasonryOptions) -> Iterator[Case | Quantity]:
    strip, code = _Strip(wall, options), load_code(options)
    masonry = strip.masonry
    yield from (masonry.strength, masonry.alpha)
    yield from allowed.cases(masonry, buried=True, protected=wall.silicate_protected)
    yield from coated(masonry)
    yield from Proportions(masonry).cases()
    thickest = wall.h + THINNER.greatest_step
    yield Case(
        DETAILING, limited(wall.h_above, THINNER.clause), thickest, when=wall.h_above > wall.h
    )
    if not wall.mesh_above:
        reason = _("the thicker wall above needs mesh just over the step: see mesh_above")
        yield refused(
            DETAILING, allowed.LEAST, "9.71", Status.NOT_PERMITTED, reason, wall.h_above > wall.h
        )
    for combination in ultimate(code, strip.loading.loads, wall.load_basis, True):
        yield from strip.cases(combination)


class _Strip:
    def __init__(self, wall: BasementWall, options: SnipMasonryOptions) -> None:
        self._wall = wall
        piece = piece_of(
            wall,
            element="wall",
            role="load-bearing",
            supports="pinned-pinned",
            self_weight=True,
            **{n: getattr(wall, n) for n in ("h", "length", "wall_length", "density", "loads")},
        )
        self.loading = MasonryLoading(piece)
        self.masonry = Masonry(piece, options, self.loading.section)
        self._buckling = Buckling(self.masonry, self.loading)
        self._width = self.loading.section.width
        usual = SURCHARGE.define(GROUND.surcharge, GROUND.clause, _USUAL)
        self._earth = Earth(wall, given_or(wall.surcharge, usual), "9.74")
        step = where(wall.h < wall.h_above, THINNER.accidental_eccentricity, 0)
        self._shift = s.E_ACCIDENTAL.sub("s").define(step, THINNER.clause)
        code = load_code(options)
        self._long_parts = {kind: code.long_part(kind) for kind in (*SUSTAINED, *PARTLY_SUSTAINED)}

    def cases(self, combination: Combination) -> Iterator[Case]:
        length, earth, width = self._wall.length, self._earth, self._width
        # The part of each reaction that balances the moment at the top.
        couple = total([self.loading.factored(combination, "moment")]) / length
        upper = earth.upper_reaction + couple / width
        # M/N peaks where the shear equals e times the weight of a unit height; two steps find it.
        shifted = earth.depth_of(upper)
        weight = total([self.loading.factored(combination, "weight")]) / length
        for _step in range(2):
            force, moment = self._forces(combination, shifted, True)
            e = moment / force
            shifted = earth.depth_of(upper - e * weight / width)
        # Likewise for the stresses on the compressed part, and at the face in tension.
        core = self._wall.h / 6  # mechanics
        arms = 2 * (e + self._shift) - self._wall.h / 2, core - self._shift
        peaks = [earth.depth_of(upper - arm * weight / width) for arm in arms]

        lower = earth.lower_reaction * width - couple
        for depth, shear in ((lift(0), upper * width), (lift(length), lower)):
            compression = self._compression(combination, DEPTH.define(depth), True, abs(shear))
            yield from self._checked(compression)
            yield from sliding(self.masonry, compression)
        shares = FULL_EFFECT.pinned_from, FULL_EFFECT.pinned_to
        thirds = [DEPTH.define(length * share, FULL_EFFECT.clause) for share in shares]
        for depth in (shifted, *peaks, *thirds):
            yield from self._checked(self._compression(combination, depth, True))
        if self.loading.has("moment"):  # the soil may relieve it
            for depth in thirds:
                yield from self._checked(self._compression(combination, depth, False))

    def _checked(self, compression: Compression) -> Iterator[Case]:
        yield from compression.cases()
        yield from large_eccentricity.cases(self.masonry, compression)

    def _forces(
        self, combination: Combination, depth: Operand, filled: bool, lasting: bool = False
    ) -> tuple[Expr, Expr]:
        """A positive moment compresses the outer face."""
        parts, share = self._long_parts if lasting else None, lift(depth) / self._wall.length
        top, weight, applied = (
            self.loading.factored(combination, name, parts)
            for name in ("compression", "weight", "moment")
        )
        soil = self._earth.moment(depth) * self._width if filled else lift(0).noting(_NO_SOIL)
        moment = soil.noting(_CENTRED) if applied is None else soil - applied * (1 - share)
        return total([top, None if weight is None else weight * share]), moment

    def _compression(
        self, combination: Combination, depth: Expr, filled: bool, shear: Expr | None = None
    ) -> Compression:
        """A shear force is given only at the supports, where the wall does not buckle."""
        forces, lasting = (
            WorkedForces(
                self.loading,
                combination,
                self._forces(combination, depth, filled, mark == "g"),
                "9.74",
                mark=mark,
                shift=self._shift,
                shear=shear,
            )
            for mark in "dg"
        )
        return Compression(self.masonry, self._buckling, forces, lasting, shear is None)

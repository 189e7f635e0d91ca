"""The main leaf of a wall whose facing shares no load (7.24, 9.91)."""

from collections.abc import Iterator

from normdiff.formula import Quantity, total
from normdiff.pack import Case, assumption
from normdiff_codes.snip_masonry import _, large_eccentricity
from normdiff_codes.snip_masonry.compression import Compression
from normdiff_codes.snip_masonry.cornices.common import sliding
from normdiff_codes.snip_masonry.layered.equivalent import Blend, Notional, OneOfThree, compressions
from normdiff_codes.snip_masonry.layered.formulas import (
    THICKNESS,
    alpha_of_two_leaves,
    notional_thickness,
)
from normdiff_codes.snip_masonry.layered.tied import HORIZONTAL_JOINTS
from normdiff_codes.snip_masonry.masonry import Masonry
from normdiff_codes.snip_masonry.proportions import Proportions
from normdiff_codes.snip_masonry.supports import node
from normdiff_codes.subjects.masonry.fields import E_H
from normdiff_codes.subjects.masonry.forces import MasonryLoading
from normdiff_codes.subjects.masonry_kinds.layered_wall import LayeredWall

_ALONE = assumption(_("a facing with a joint at each storey does not stiffen the wall"), "9.91")
_CONTINUOUS = assumption(_("the facing has no horizontal joints"), "7.24")


def cases(wall: LayeredWall, main: Masonry, facing: Masonry) -> Iterator[Case | Quantity]:
    loading = MasonryLoading(wall.loaded())
    if wall.ties != "flexible":  # Its eccentricity is given from the middle of the whole wall.
        shift = total([wall.eccentricity, total([wall.cavity, wall.facing_thickness]) / 2])
        loading = MasonryLoading(
            wall.loaded(eccentricity=E_H.sub("1").define(shift, HORIZONTAL_JOINTS.clause))
        )
    h_1, h_2 = wall.h, wall.facing_thickness
    if wall.facing_support == "each-storey":
        masonry = Blend(loading, main.options)
        thickness = THICKNESS.define(h_1, HORIZONTAL_JOINTS.clause, _ALONE)
        buckling = Notional(masonry, loading, thickness)
    else:
        alpha = alpha_of_two_leaves(main.alpha, h_1, facing.alpha, h_2)
        masonry = Blend(loading, main.options, alpha=alpha)
        thickness = notional_thickness.named(None, _CONTINUOUS)(h_1, h_2)
        buckling = Notional(masonry, loading, thickness, thickness - h_1)

    yield from (masonry.strength, masonry.alpha)
    yield from Proportions(masonry).cases()
    rule = Compression if wall.cavity is None or wall.ties != "flexible" else OneOfThree
    for compression in compressions(masonry, buckling, loading, rule):
        yield from compression.cases()
        yield from large_eccentricity.cases(masonry, compression)
        yield from sliding(masonry, compression)
        yield from node.cases(masonry, compression.forces, loading.member.built_in_floors)

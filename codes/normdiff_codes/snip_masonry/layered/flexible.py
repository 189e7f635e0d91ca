"""The main leaf of a wall whose facing shares no load (7.24, 9.91)."""

from collections.abc import Iterator

from normdiff.formula import Quantity, maximum, total
from normdiff.pack import Case, assumption
from normdiff_codes.snip_masonry import _, large_eccentricity
from normdiff_codes.snip_masonry import symbols as s
from normdiff_codes.snip_masonry.compression import Compression
from normdiff_codes.snip_masonry.cornices.common import sliding
from normdiff_codes.snip_masonry.layered.equivalent import Blend, Notional, OneOfThree, compressions
from normdiff_codes.snip_masonry.layered.section import THICKNESS
from normdiff_codes.snip_masonry.masonry import Masonry
from normdiff_codes.snip_masonry.proportions import Proportions
from normdiff_codes.snip_masonry.supports import node
from normdiff_codes.subjects.masonry.fields import E_H
from normdiff_codes.subjects.masonry.forces import Loading
from normdiff_codes.subjects.masonry_kinds.layered_wall import LayeredWall

_ALONE = assumption(_("a facing with a joint at each storey does not stiffen the wall"), "9.91")
_CONTINUOUS = assumption(_("the facing has no horizontal joints"), "7.24")


def cases(wall: LayeredWall, main: Masonry, facing: Masonry) -> Iterator[Case | Quantity]:
    loading = Loading(wall.loaded())
    if wall.ties != "flexible":  # Its eccentricity is given from the middle of the whole wall.
        shift = total([wall.eccentricity, total([wall.cavity, wall.facing_thickness]) / 2])
        loading = Loading(wall.loaded(eccentricity=E_H.sub("1").define(shift, "9.91")))
    masonry = Blend(loading.member, main.options, loading.section)
    h_1, h_2 = wall.h, wall.facing_thickness
    if wall.facing_support == "each-storey":
        buckling = Notional(masonry, loading, THICKNESS.define(h_1, "9.91", _ALONE))
    else:
        thickness = THICKNESS.define(maximum(0.7 * (h_1 + h_2), h_1), "7.24", _CONTINUOUS)
        buckling = Notional(masonry, loading, thickness, thickness - h_1)
        mean = (main.alpha * h_1 + facing.alpha * h_2) / (h_1 + h_2)
        masonry.alpha, masonry.stocky_alpha = s.ALPHA.sub("red").define(mean, "7.24"), None

    yield from (masonry.strength, masonry.alpha)
    yield from Proportions(masonry).cases()
    rule = Compression if wall.cavity is None or wall.ties != "flexible" else OneOfThree
    for compression in compressions(masonry, buckling, loading, rule):
        yield from compression.cases()
        yield from large_eccentricity.cases(masonry, compression)
        yield from sliding(masonry, compression)
        yield from node.cases(masonry, compression.forces, loading.member.built_in_floors)

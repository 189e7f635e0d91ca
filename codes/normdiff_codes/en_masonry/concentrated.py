"""A concentrated load on a wall (6.1.3)."""

from normdiff.formula import Expr, Operand, given_or, lift, maximum, minimum, require, where
from normdiff.pack import Status, assumed
from normdiff_codes.en_masonry import _
from normdiff_codes.en_masonry import symbols as s
from normdiff_codes.en_masonry.masonry import Masonry
from normdiff_codes.subjects import loads
from normdiff_codes.subjects.masonry.common import LOADED_AREA, bears_all_along, loaded_size, spread

SPREAD = 0.5 / 3**0.5  # over the height: at 60°, down to mid-height
_NO_GAIN = assumed(_("the rule is for a plain wall, so this layout gets no gain"))
_SLAB = assumed(_("a seat along the whole wall is no concentrated load, and is held to f_d"))


def resistance(masonry: Masonry) -> Expr:
    length, depth = loaded_size(masonry.member)
    area = LOADED_AREA.define(length * depth, "6.1.3")
    if masonry.member.bearing_layout in ("pilaster", "pilaster-and-wall", "complex"):
        beta = s.BETA.define(1, "", _NO_GAIN)
    else:
        # The clear distance from the face plus half the depth places the load across the wall.
        t, offset = masonry.section.thickness, given_or(masonry.member.bearing_offset, 0)
        central = t / 2 - offset - depth / 2 <= t / 4
        reason = _("the load must lie within a quarter of the thickness from the wall's centre")
        gain = where(masonry.is_group_1, _gain(masonry, area), 1)
        slab = bears_all_along(masonry.member)
        at_edge = require(slab, lift(1).noting(_SLAB), Status.OUT_OF_RANGE, reason)
        beta = s.BETA.define(where(central, gain, at_edge), "6.1.3")
    return loads.REACTION.sub("R").define(beta * area * masonry.f_d, "6.1.3")


def _gain(masonry: Masonry, area: Expr) -> Expr:
    member, length = masonry.member, loaded_size(masonry.member)[0]
    height = member.length
    each_side: Operand = SPREAD * height
    if member.bearing_spacing is not None:
        each_side = minimum(each_side, (member.bearing_spacing - length) / 2)
    if member.bearing_layout in ("wall-end", "corner"):
        edge: Operand = 0
        gained = each_side if member.b is None else minimum(each_side, member.b - length)
    else:
        # From a distance of one height on, the gain is at its cap.
        far = height if member.b is None else (member.b - length) / 2
        edge, gained = given_or(member.bearing_edge, far), spread(member, each_side)
    effective = s.A_EF.define((length + gained) * masonry.section.thickness, "6.1.3")
    value = (1 + 0.3 * edge / height) * (1.5 - 1.1 * minimum(area / effective, 0.45))
    return maximum(minimum(value, 1.25 + edge / (2 * height), 1.5), 1)

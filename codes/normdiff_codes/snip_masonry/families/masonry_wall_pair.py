"""Uneven shortening of bonded walls."""

from normdiff.pack import Family
from normdiff_codes.snip_masonry.options import SnipMasonryOptions
from normdiff_codes.snip_masonry.shortening import rules
from normdiff_codes.subjects.masonry_kinds.wall_pair import WallPair


def family(options: type[SnipMasonryOptions]) -> Family[WallPair, SnipMasonryOptions]:
    return Family(WallPair, options, rules)

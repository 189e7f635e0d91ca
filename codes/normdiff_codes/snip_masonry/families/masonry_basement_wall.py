"""Basement walls."""

from normdiff.pack import Family
from normdiff_codes.snip_masonry.cornices.basement import rules
from normdiff_codes.snip_masonry.frost_kinds import with_frost
from normdiff_codes.snip_masonry.options import SnipMasonryOptions
from normdiff_codes.subjects.masonry_kinds.basement_wall import BasementWall


def family(options: type[SnipMasonryOptions]) -> Family[BasementWall, SnipMasonryOptions]:
    return Family(BasementWall, options, with_frost(rules))

"""Layered and faced walls."""

from normdiff.pack import Family
from normdiff_codes.snip_masonry.frost_kinds import with_frost
from normdiff_codes.snip_masonry.layered.options import LayeredOptions
from normdiff_codes.snip_masonry.layered.wall import rules
from normdiff_codes.snip_masonry.options import SnipMasonryOptions
from normdiff_codes.subjects.masonry_kinds.layered_wall import LayeredWall


def family(options: type[SnipMasonryOptions]) -> Family[LayeredWall, LayeredOptions]:
    return Family(LayeredWall, options.plus(LayeredOptions), with_frost(rules))

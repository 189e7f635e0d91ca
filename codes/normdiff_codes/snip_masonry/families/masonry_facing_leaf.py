"""Facing leaves on flexible ties."""

from normdiff.pack import Family
from normdiff_codes.snip_masonry.frost_kinds import with_frost
from normdiff_codes.snip_masonry.layered.facing import rules
from normdiff_codes.snip_masonry.options import SnipMasonryOptions
from normdiff_codes.subjects.masonry_kinds.facing_leaf import FacingLeaf


def family(options: type[SnipMasonryOptions]) -> Family[FacingLeaf, SnipMasonryOptions]:
    return Family(FacingLeaf, options, with_frost(rules))

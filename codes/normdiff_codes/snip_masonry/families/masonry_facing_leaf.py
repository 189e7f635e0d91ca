"""Facing leaves on flexible ties."""

from normdiff.pack import Family
from normdiff_codes.snip_masonry.frost_kinds import with_frost
from normdiff_codes.snip_masonry.layered.facing import rules
from normdiff_codes.snip_masonry.options import SnipMasonryOptions
from normdiff_codes.subjects.masonry_kinds.facing_leaf import FacingLeaf

FAMILY = Family(FacingLeaf, SnipMasonryOptions, with_frost(rules))

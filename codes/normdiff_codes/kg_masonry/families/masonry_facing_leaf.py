"""Facing leaves on flexible ties."""

from normdiff.pack import Family
from normdiff_codes.kg_masonry.frost_kinds import with_frost
from normdiff_codes.kg_masonry.layered.facing import rules
from normdiff_codes.kg_masonry.options import KgMasonryOptions
from normdiff_codes.subjects.masonry_kinds.facing_leaf import FacingLeaf

FAMILY = Family(FacingLeaf, KgMasonryOptions, with_frost(rules))

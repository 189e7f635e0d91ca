"""Basement walls."""

from normdiff.pack import Family
from normdiff_codes.kg_masonry.cornices.basement import rules
from normdiff_codes.kg_masonry.frost_kinds import with_frost
from normdiff_codes.kg_masonry.options import KgMasonryOptions
from normdiff_codes.subjects.masonry_kinds.basement_wall import BasementWall

FAMILY = Family(BasementWall, KgMasonryOptions, with_frost(rules))

"""Stepped footings."""

from normdiff.pack import Family
from normdiff_codes.kg_masonry.cornices.footing import rules
from normdiff_codes.kg_masonry.frost_kinds import with_frost
from normdiff_codes.kg_masonry.options import KgMasonryOptions
from normdiff_codes.subjects.masonry_kinds.footing import Footing

FAMILY = Family(Footing, KgMasonryOptions, with_frost(rules))

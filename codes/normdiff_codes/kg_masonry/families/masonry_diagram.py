"""The stress-strain diagram."""

from normdiff.pack import Family
from normdiff_codes.kg_masonry.diagram import rules
from normdiff_codes.kg_masonry.frost_kinds import with_frost
from normdiff_codes.kg_masonry.options import KgMasonryOptions
from normdiff_codes.subjects.masonry_kinds.diagram import Diagram

FAMILY = Family(Diagram, KgMasonryOptions, with_frost(rules))

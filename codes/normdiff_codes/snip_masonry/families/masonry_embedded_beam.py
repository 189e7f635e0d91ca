"""Embedded beams."""

from normdiff.pack import Family
from normdiff_codes.snip_masonry.supports.embedded_beam import EmbeddedOptions, rules
from normdiff_codes.subjects.masonry_kinds.embedded_beam import EmbeddedBeam

FAMILY = Family(EmbeddedBeam, EmbeddedOptions, rules)

"""Embedded beams."""

from normdiff.pack import Family
from normdiff_codes.snip_masonry.options import SnipMasonryOptions
from normdiff_codes.snip_masonry.supports.embedded_beam import EmbeddedOptions, rules
from normdiff_codes.subjects.masonry_kinds.embedded_beam import EmbeddedBeam


def family(options: type[SnipMasonryOptions]) -> Family[EmbeddedBeam, EmbeddedOptions]:
    return Family(EmbeddedBeam, options.plus(EmbeddedOptions), rules)

"""Stepped footings."""

from normdiff.pack import Family
from normdiff_codes.snip_masonry.cornices.footing import rules
from normdiff_codes.snip_masonry.frost_kinds import with_frost
from normdiff_codes.snip_masonry.options import SnipMasonryOptions
from normdiff_codes.subjects.masonry_kinds.footing import Footing


def family(options: type[SnipMasonryOptions]) -> Family[Footing, SnipMasonryOptions]:
    return Family(Footing, options, with_frost(rules))

"""The strain of coatings."""

from normdiff.pack import Family
from normdiff_codes.snip_masonry.coating import rules
from normdiff_codes.snip_masonry.options import SnipMasonryOptions
from normdiff_codes.subjects.masonry_kinds.coating import Coating


def family(options: type[SnipMasonryOptions]) -> Family[Coating, SnipMasonryOptions]:
    return Family(Coating, options, rules)

"""Masonry laid in frost."""

from normdiff.pack import Family
from normdiff_codes.snip_masonry.options import SnipMasonryOptions
from normdiff_codes.snip_masonry.winter import rules
from normdiff_codes.subjects.masonry_kinds.winter import WinterMember


def family(options: type[SnipMasonryOptions]) -> Family[WinterMember, SnipMasonryOptions]:
    return Family(WinterMember, options, rules)

"""Piers of outer walls under wind (Appendix Д)."""

from normdiff.pack import Family
from normdiff_codes.snip_masonry.buildings.wind_pier import rules
from normdiff_codes.snip_masonry.frost_kinds import with_frost
from normdiff_codes.snip_masonry.options import SnipMasonryOptions
from normdiff_codes.subjects.masonry_kinds.wind_pier import WindPier


def family(options: type[SnipMasonryOptions]) -> Family[WindPier, SnipMasonryOptions]:
    return Family(WindPier, options, with_frost(rules))

"""Walls and columns in a rigid or an elastic scheme (9.11-9.14, Appendix Б)."""

from normdiff.pack import Family
from normdiff_codes.snip_masonry.buildings.building_wall import rules
from normdiff_codes.snip_masonry.options import SnipMasonryOptions
from normdiff_codes.subjects.masonry_kinds.building_wall import BuildingWall


def family(options: type[SnipMasonryOptions]) -> Family[BuildingWall, SnipMasonryOptions]:
    return Family(BuildingWall, options, rules)

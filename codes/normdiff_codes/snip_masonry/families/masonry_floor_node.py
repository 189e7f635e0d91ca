"""Floor nodes and anchors."""

from normdiff.pack import Family
from normdiff_codes.snip_masonry.options import SnipMasonryOptions
from normdiff_codes.snip_masonry.supports.floor_node import rules
from normdiff_codes.subjects.masonry_kinds.floor_node import FloorNode

FAMILY = Family(FloorNode, SnipMasonryOptions, rules)

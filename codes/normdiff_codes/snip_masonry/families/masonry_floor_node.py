"""Floor nodes and anchors."""

from normdiff.pack import Family
from normdiff_codes.snip_masonry.options import SnipMasonryOptions
from normdiff_codes.snip_masonry.supports.floor_node import rules
from normdiff_codes.subjects.masonry_kinds.floor_node import FloorNode


def family(options: type[SnipMasonryOptions]) -> Family[FloorNode, SnipMasonryOptions]:
    return Family(FloorNode, options, rules)

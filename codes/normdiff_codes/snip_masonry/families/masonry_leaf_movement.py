"""The differential movement of leaves."""

from normdiff.pack import Family
from normdiff_codes.snip_masonry.layered.movement import rules
from normdiff_codes.snip_masonry.layered.options import MovementOptions
from normdiff_codes.snip_masonry.options import SnipMasonryOptions
from normdiff_codes.subjects.masonry_kinds.leaf_movement import LeafMovement


def family(options: type[SnipMasonryOptions]) -> Family[LeafMovement, MovementOptions]:
    return Family(LeafMovement, options.plus(MovementOptions), rules)

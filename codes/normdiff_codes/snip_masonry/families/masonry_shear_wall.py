"""Cross walls under load in their plane (9.15-9.19)."""

from normdiff.pack import Family
from normdiff_codes.snip_masonry.buildings.shear_wall import ShearWallOptions, rules
from normdiff_codes.snip_masonry.options import SnipMasonryOptions
from normdiff_codes.subjects.masonry_kinds.shear_wall import ShearWall


def family(options: type[SnipMasonryOptions]) -> Family[ShearWall, ShearWallOptions]:
    return Family(ShearWall, options.plus(ShearWallOptions), rules)

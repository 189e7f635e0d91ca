"""Cross walls under load in their plane (9.15-9.19)."""

from normdiff.pack import Family
from normdiff_codes.snip_masonry.buildings.shear_wall import ShearWallOptions, rules
from normdiff_codes.subjects.masonry_kinds.shear_wall import ShearWall

FAMILY = Family(ShearWall, ShearWallOptions, rules)

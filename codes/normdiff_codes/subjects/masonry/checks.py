"""The checks of a masonry member, in the order in which they are shown."""

from normdiff.pack import Check, since
from normdiff_codes.subjects import _
from normdiff_codes.subjects.detailing import DETAILING
from normdiff_codes.subjects.masonry import surroundings as a

COMPRESSION = Check("compression", _("compression"))
BEARING = Check("bearing", _("bearing"))
BENDING = Check("bending", _("bending"))
TENSION = Check("tension", _("tension"))
SHEAR = Check("shear", _("shear force"))
CRACKING = Check("cracking", _("crack opening"))
ECCENTRICITY = Check("eccentricity", _("eccentricity"), detailing=True)
SLENDERNESS = Check("slenderness", _("slenderness"), detailing=True)

ALL: tuple[Check, ...] = (
    COMPRESSION,
    BEARING,
    BENDING,
    TENSION,
    SHEAR,
    CRACKING,
    ECCENTRICITY,
    SLENDERNESS,
    *since(2, a.OVERTURNING, a.SLIDING, a.EARTH, a.STRAIN, a.GRADES, a.MESH, a.JOINTS, DETAILING),
)

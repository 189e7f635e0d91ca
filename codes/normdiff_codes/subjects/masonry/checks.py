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
DIAGONAL = Check("principal-tension", _("principal tension"))
SPLITTING = Check("splitting", _("splitting"))
SEAT = Check("useful-seat", _("useful seat"), detailing=True)
MAIN_LOAD = Check("bearing-with-main-load", _("bearing with the main load"))
NODE = Check("floor-node", _("floor node"))
RIBS = Check("ribs", _("slab ribs"))
METHOD = Check("winter-method", _("winter method"), detailing=True)
RESERVE = Check("winter-reserve", _("winter reserve"), detailing=True)
THAW = Check("thaw", _("first thaw"), detailing=True)
SCHEME = Check("rigid-scheme", _("rigid scheme"), detailing=True)

OF_FROST = since(2, METHOD, RESERVE, THAW)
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
    *since(2, DIAGONAL, SPLITTING, SEAT, NODE, RIBS),
    *OF_FROST,
    *since(2, SCHEME),
)


def without(*own: Check) -> tuple[Check, ...]:
    """For a kind that had some of a plain member's checks first, and lists them itself."""
    return tuple(check for check in ALL if check not in own)

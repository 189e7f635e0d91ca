"""The checks of a joint, in the order in which they are shown."""

from normdiff.pack import Check, since
from normdiff_codes.subjects import _
from normdiff_codes.subjects.detailing import DETAILING
from normdiff_codes.subjects.timber.checks import COMBINED, NET_SECTION, SOLID_SECTION, TENSION
from normdiff_codes.subjects.timber.laminations import LAMINATIONS
from normdiff_codes.subjects.timber_kinds.tie_bolts import BOLTS, WASHERS
from normdiff_codes.subjects.timber_kinds.ties import STEEL_PARTS

FASTENER = Check("fastener", _("fastener"))
WITHDRAWAL = Check("withdrawal", _("withdrawal"))
SPLITTING = Check("splitting", _("splitting"))
BLOCK_SHEAR = Check("block-shear", _("block shear"))
SLIP = Check("slip", _("slip"))
SPACING = Check("spacing", _("spacing"), detailing=True)
DISTANCES = Check("distances", _("edge distances"), detailing=True)
SPLICE = Check("splice", _("splice"), detailing=True)
NAIL_USE = Check("nail-use", _("use of nails"), detailing=True)
END_GRAIN = Check("end-grain", _("reinforcement of end grain"), detailing=True)

ALL = (
    FASTENER,
    WITHDRAWAL,
    COMBINED,
    SPLITTING,
    BLOCK_SHEAR,
    *since(2, TENSION),
    SLIP,
    SPACING,
    DISTANCES,
    DETAILING,
    *since(2, SPLICE, BOLTS, WASHERS, NAIL_USE, STEEL_PARTS, LAMINATIONS),
    *since(2, NET_SECTION, SOLID_SECTION, END_GRAIN),
)

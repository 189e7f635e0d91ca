"""The checks of joints with glued-in rods and dowels."""

from normdiff.pack import Check
from normdiff_codes.subjects import _

PULL_OUT = Check("pull-out", _("pull-out"))
ROD = Check("rod", _("rod"))
ROD_BENDING = Check("rod-bending", _("rod bending"))
DOWEL = Check("dowel", _("dowel"))
MOISTURE = Check("moisture", _("moisture"), detailing=True)
GLUING = Check("gluing", _("gluing"), detailing=True)

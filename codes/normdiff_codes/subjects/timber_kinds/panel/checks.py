"""The checks that members with sheets add to those of a plain member."""

from normdiff.pack import Check
from normdiff_codes.subjects import _

GLUE_LINE = Check("glue-line", _("glue line"))
LOCAL_BENDING = Check("local-bending", _("local bending"))
SKIN_DEFLECTION = Check("skin-deflection", _("skin deflection"))
WEB_STRESS = Check("web-stress", _("web stress"))
WEB_BUCKLING = Check("web-buckling", _("web buckling"))
SPLICES = Check("splices", _("splices"), detailing=True)

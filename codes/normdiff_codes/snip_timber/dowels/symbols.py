"""The symbols of dowel-type joints in the SNiP family."""

from normdiff.formula import Cause, Symbol
from normdiff_codes.snip_timber import _
from normdiff_codes.subjects.timber_kinds.joint.symbols import CRUSHED_MIDDLE, CRUSHED_OUTER

_BASE = Cause.BASE_STRENGTH

T_OUTER = Symbol("T_см,1", CRUSHED_OUTER, "kN", _BASE)
T_MIDDLE = Symbol("T_см,2", CRUSHED_MIDDLE, "kN", _BASE)
T_BENDING = Symbol("T_и", _("the fastener bends"), "kN", _BASE)
T_PLANE = Symbol("T", _("design capacity of one shear plane"), "kN")
T_WITHDRAWAL = Symbol("T_в", _("design capacity of one fastener in withdrawal"), "kN")
R_WITHDRAWAL = Symbol("R_в", _("withdrawal strength"), "MPa", _BASE)
N_SPLITTING = Symbol("N_ск,90", _("characteristic splitting capacity"), "kN", _BASE)

TABULATED = Symbol("k", _("tabulated coefficient"), cause=_BASE)
K_THIN = Symbol("k_н", _("factor for the thinner member"), cause=_BASE)
K_ANGLE = Symbol("k_α", _("factor for the angle to the grain"), cause=_BASE)
M_STEEL = Symbol("m_и", _("factor for stronger steel"), cause=_BASE)
M_ALL = Symbol("m", _("product of the working factors"))
M_MIXED = Symbol("m_d", _("factor for mixed diameters"), cause=Cause.CONDITIONS)
M_END = Symbol("m_торц", _("factor for a joint at an end"), cause=Cause.CONDITIONS)
CLAMPED = Symbol("l_1", _("working length in the last member"), "mm", Cause.SECTION)
FULL_SLIP = Symbol("δ_0", _("slip at full capacity"), "mm", Cause.STIFFNESS)

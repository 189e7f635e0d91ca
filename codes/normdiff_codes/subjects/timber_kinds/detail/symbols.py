"""The numbers that describe details."""

from normdiff.formula import Cause, Symbol
from normdiff_codes.subjects import _

SPAN = Symbol("l", _("span"), "m")
HEIGHT = Symbol("H", _("height of the building or mast"), "m")
STOREYS = Symbol("n_s", _("number of storeys"))

MOISTURE = Symbol("w", _("moisture content"), "%")
DOWEL_MOISTURE = Symbol("w_d", _("moisture of wooden dowels and inserts"), "%")
RING = Symbol("a_r", _("width of the growth rings"), "mm")
LATEWOOD = Symbol("s_l", _("share of latewood"), "%")
PITH = Symbol("a_p", _("depth free of pith at the tension edge"), "mm")

OFFSET = Symbol("a_j", _("offset of edge joints in adjacent laminations"), "mm")
FINGERS = Symbol("s_f", _("share of laminations finger-jointed in one section"), "%")
FINGERS_IN_TENSION = Symbol("s_t", _("share of finger-jointed laminations in tension"), "%")
CORNER = Symbol("α", _("inner angle of a finger-jointed corner"), "°")

AIR_HUMIDITY = Symbol("φ", _("relative humidity of the air"), "%")
ROD_TEMPERATURE = Symbol("T_r", _("temperature of a rod as it is glued in"), "°C")
MIXING_TEMPERATURE = Symbol("T_g", _("temperature at which epoxy is mixed"), "°C")
GLUE_AGE = Symbol("t_g", _("time from mixing epoxy to using it"), "min")
GLUE_BATCH = Symbol("m_g", _("mass of one batch of epoxy, in kg"))
WELD_TIME = Symbol("t_a", _("time of one unbroken weld on a glued-in rod"), "sec")

BOLTS_PER_SIDE = Symbol("n_b", _("tie bolts on each side of a dowelled splice"))

TIE_FORCE = Symbol("N_t", _("design force in a steel tie"), "kN", Cause.LOADS)
TIE_AREA = Symbol("A_t", _("net area of all rods of the tie"), "mm²", Cause.SECTION)
TIE_STRENGTH = Symbol("R_s", _("design strength of the tie's steel"), "MPa", Cause.BASE_STRENGTH)
SLIDING = Symbol("T", _("design force along the contact"), "kN", Cause.LOADS)
PRESSING = Symbol("N", _("design force that presses the faces together"), "kN")

SEAT = Symbol("l_s", _("seat of a roof panel"), "mm")
BAYS = Symbol("l_b", _("distance between braced bays"), "m")
WALL = Symbol("t_b", _("thickness of a self-supporting block wall"), "mm")
INFILL = Symbol("R_i", _("compressive strength of a frame's infill"), "MPa")
COVER = Symbol("t_c", _("thickness of a cover board against condensation"), "mm")
PLINTH = Symbol("h_p", _("height of wall panels above the paving"), "mm")
EAVES = Symbol("l_e", _("overhang of eaves with no gutter"), "mm")

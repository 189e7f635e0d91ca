"""The numbers that describe details of masonry."""

from normdiff.formula import Symbol
from normdiff_codes.subjects import _

FILL = Symbol("R_f", _("strength of insulating concrete"), "MPa")
INSERT = Symbol("R_i", _("strength of insulating inserts and slabs"), "MPa")
HEADERS = Symbol("n_h", _("courses to each header course"))
UNIT_LAP = Symbol("l_u", _("lap of the units"), "mm")
DYNAMIC = Symbol("k_d", _("dynamic factor on the own weight"))

LEAF = Symbol("t_l", _("thickness of a brick layer of a panel"), "mm")
RENDER = Symbol("t_r", _("thickness of the render over the insulation"), "mm")
CAGE_RIB = Symbol("b_r", _("width of the ribs that hold the cages"), "mm")
PANEL_STEEL = Symbol("A_s", _("steel in a metre of the panel, the lesser way"), "cm²")
TIE_COVER = Symbol("c", _("mortar cover of the ties between panels"), "mm")
STOREYS = Symbol("n", _("number of storeys"))
STOREY = Symbol("H_s", _("height of a storey"), "m")

MESH_LAP = Symbol("l_s", _("lap of the meshes"), "mm")
BED = Symbol("t_j", _("thickness of a reinforced joint"), "mm")

SPACING = Symbol("L", _("distance between movement joints"), "m")
COLD = Symbol("T_5", _("mean temperature of the coldest five days"), "°C")
INCLUSION = Symbol("l_i", _("length of the longest concrete or steel inclusion"), "m")
PIER = Symbol("b_p", _("width of the narrowest pier"), "m")

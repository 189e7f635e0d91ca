"""The checks of details, and the fields that call for them."""

from normdiff.pack import Check
from normdiff_codes.subjects import _

MOISTURE = Check("moisture", _("moisture"))
WOOD = Check("wood-quality", _("wood quality"))
STOCK = Check("stock-size", _("stock size"))
GLUE = Check("glue", _("glue"))
LAMINATIONS = Check("laminations", _("laminations"))
GLUED_JOINTS = Check("glued-joints", _("glued joints"))
BOLTS = Check("bolts", _("bolts"))
STEEL_TIE = Check("steel-tie", _("steel tie"))
FRICTION = Check("friction", _("friction"))
SUPPORTS = Check("supports", _("supports"))
BRACING = Check("bracing", _("bracing"))
SEISMIC = Check("seismic-frame", _("seismic frame"))
WALLS = Check("walls", _("walls"))
PROTECTION = Check("protection", _("protection"))

ROD_GLUING = ("rod_temperature", "mixing_temperature", "glue_age", "glue_batch", "weld_time")
CALLED_FOR = {
    "moisture": MOISTURE,
    "dowel_moisture": MOISTURE,
    "air_humidity": MOISTURE,
    "ring_width": WOOD,
    "latewood": WOOD,
    "pith": WOOD,
    "pith_distance": WOOD,
    "stock": STOCK,
    "glue_type": GLUE,
    "resin": GLUE,
    **dict.fromkeys(ROD_GLUING, GLUE),
    "lamination": LAMINATIONS,
    "glued_rods": LAMINATIONS,
    "edge_joint_offset": GLUED_JOINTS,
    "finger_joints": GLUED_JOINTS,
    "finger_joints_in_tension": GLUED_JOINTS,
    "corner_angle": GLUED_JOINTS,
    "bolt_diameter": BOLTS,
    "washer_size": BOLTS,
    "washer_thickness": BOLTS,
    "bolts_per_joint": BOLTS,
    "bolts_per_side": BOLTS,
    "tie_force": STEEL_TIE,
    "sliding_force": FRICTION,
    "bearings": SUPPORTS,
    "panel_seat": SUPPORTS,
    "braced_bay_spacing": BRACING,
    "seismic_frame": SEISMIC,
    "glued_blocks": WALLS,
    "block_wall_thickness": WALLS,
    "infill_strength": WALLS,
    "build": PROTECTION,
    "cover_board": PROTECTION,
    "plinth_height": PROTECTION,
    "eaves_overhang": PROTECTION,
}
ALL = tuple(dict.fromkeys(CALLED_FOR.values()))

"""The checks that arches and frames add to those of a plain member."""

from normdiff.pack import Check
from normdiff_codes.subjects import _

BETWEEN_SECTIONS = Check("between-sections", _("peak between sections"))
HINGES = Check("hinges", _("hinges"))
THRUST = Check("thrust", _("thrust"))
KNEE_JOINT = Check("knee-joint", _("knee joint"))
TAPERED_PARTS = Check("tapered-parts", _("tapered parts"))
SNOW_DRIFT = Check("snow-drift", _("snow drift"))
WIND = Check("wind", _("wind"))
SEISMIC = Check("seismic-frame", _("seismic frame"), detailing=True)

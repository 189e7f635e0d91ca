"""Plate dowels."""

from normdiff.pack import Family
from normdiff_codes.snip_timber.carpentry.seam import seam_cases
from normdiff_codes.snip_timber.details.bolts import UZ_BOLTS
from normdiff_codes.subjects.timber_kinds.plate_dowels import PlateDowels
from normdiff_codes.uz_timber.pack import UzOptions, UzTimber

FAMILY = Family(
    PlateDowels,
    UzOptions,
    lambda seam, options: seam_cases(seam, UzTimber(seam.piece(), options), "5.28", UZ_BOLTS),
)

"""Plate dowels."""

from normdiff.pack import Family
from normdiff_codes.ru_timber.pack import RuOptions, RuTimber
from normdiff_codes.snip_timber.carpentry.seam import seam_cases
from normdiff_codes.snip_timber.details.bolts import SP64_BOLTS
from normdiff_codes.subjects.timber_kinds.plate_dowels import PlateDowels

FAMILY = Family(
    PlateDowels,
    RuOptions,
    lambda seam, options: seam_cases(seam, RuTimber(seam.piece(), options), "8.32", SP64_BOLTS),
)

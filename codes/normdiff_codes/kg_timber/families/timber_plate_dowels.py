"""Plate dowels."""

from normdiff.pack import Family
from normdiff_codes.kg_timber.pack import KgOptions, KgTimber
from normdiff_codes.snip_timber.carpentry.seam import seam_cases
from normdiff_codes.snip_timber.details.bolts import SP64_BOLTS
from normdiff_codes.subjects.timber_kinds.plate_dowels import PlateDowels

FAMILY = Family(
    PlateDowels,
    KgOptions,
    lambda seam, options: seam_cases(seam, KgTimber(seam.piece(), options), "8.32", SP64_BOLTS),
)

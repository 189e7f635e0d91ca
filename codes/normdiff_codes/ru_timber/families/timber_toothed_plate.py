"""Toothed metal plates."""

from normdiff.pack import Family
from normdiff_codes.ru_timber.pack import RuOptions, RuTimber
from normdiff_codes.snip_timber.carpentry.toothed_plate import toothed_plate_cases
from normdiff_codes.subjects.timber_kinds.toothed_plate import ToothedPlate

FAMILY = Family(
    ToothedPlate,
    RuOptions,
    lambda joint, options: toothed_plate_cases(joint, RuTimber, options),
)

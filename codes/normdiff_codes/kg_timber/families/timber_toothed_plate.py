"""Toothed metal plates."""

from normdiff.pack import Family
from normdiff_codes.kg_timber.pack import KgOptions, KgTimber
from normdiff_codes.snip_timber.carpentry.toothed_plate import toothed_plate_cases
from normdiff_codes.snip_timber.details.laminations import ClassOptions
from normdiff_codes.subjects.timber_kinds.toothed_plate import ToothedPlate


class KgPlateOptions(KgOptions, ClassOptions):
    pass


FAMILY = Family(
    ToothedPlate,
    KgPlateOptions,
    lambda joint, options: toothed_plate_cases(joint, KgTimber, options),
)

"""Toothed metal plates."""

from normdiff.pack import Family
from normdiff_codes.snip_timber.carpentry.toothed_plate import toothed_plate_cases
from normdiff_codes.snip_timber.details.laminations import ClassOptions
from normdiff_codes.snip_timber.options import SnipOptions
from normdiff_codes.snip_timber.timber import TimberOf
from normdiff_codes.subjects.timber_kinds.toothed_plate import ToothedPlate


def family(timber_of: TimberOf, options: type[SnipOptions]) -> Family[ToothedPlate, SnipOptions]:
    with_class = options if issubclass(options, ClassOptions) else options.plus(ClassOptions)
    return Family(
        ToothedPlate,
        with_class,
        lambda joint, chosen: toothed_plate_cases(joint, timber_of, chosen),
    )

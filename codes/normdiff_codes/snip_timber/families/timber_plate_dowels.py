"""Plate dowels."""

from normdiff.pack import Family
from normdiff_codes.snip_timber.carpentry.seam import seam_cases
from normdiff_codes.snip_timber.options import SnipOptions
from normdiff_codes.snip_timber.timber import TimberOf
from normdiff_codes.subjects.timber_kinds.plate_dowels import PlateDowels


def family(timber_of: TimberOf, options: type[SnipOptions]) -> Family[PlateDowels, SnipOptions]:
    return Family(
        PlateDowels, options, lambda seam, chosen: seam_cases(seam, timber_of(seam.piece(), chosen))
    )

"""Solid plates."""

from functools import partial

from normdiff.pack import Family
from normdiff.pack.contract import AnyFamily
from normdiff_codes.snip_timber.options import SnipOptions
from normdiff_codes.snip_timber.panels.plate import plate_cases
from normdiff_codes.snip_timber.timber import TimberOf
from normdiff_codes.subjects.timber_kinds.plate import Plate


def family(timber_of: TimberOf, options: type[SnipOptions]) -> AnyFamily:
    return Family(Plate, options, partial(plate_cases, timber_of))

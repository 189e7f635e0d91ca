"""Notched beam ends, with the readings of the formulas for rods."""

from functools import partial

from normdiff.pack import Family
from normdiff.pack.contract import AnyFamily
from normdiff_codes.snip_timber.notch import NotchOptions, notch_cases
from normdiff_codes.snip_timber.options import SnipOptions
from normdiff_codes.snip_timber.timber import TimberOf
from normdiff_codes.subjects.timber_kinds.notch import Notch


def family(timber_of: TimberOf, options: type[SnipOptions]) -> AnyFamily:
    return Family(Notch, options.plus(NotchOptions), partial(notch_cases, timber_of))

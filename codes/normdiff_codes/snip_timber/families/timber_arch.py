"""Arches."""

from functools import partial

from normdiff.pack import Family
from normdiff.pack.contract import AnyFamily
from normdiff_codes.snip_timber.arches.hinged import arch_cases
from normdiff_codes.snip_timber.options import SnipOptions
from normdiff_codes.snip_timber.timber import TimberOf
from normdiff_codes.subjects.timber_kinds.arch import TimberArch


def family(timber_of: TimberOf, options: type[SnipOptions]) -> AnyFamily:
    return Family(TimberArch, options, partial(arch_cases, timber_of))

"""Tapered columns."""

from functools import partial

from normdiff.pack import Family
from normdiff.pack.contract import AnyFamily
from normdiff_codes.snip_timber.arches.column import tapered_column_cases
from normdiff_codes.snip_timber.options import SnipOptions
from normdiff_codes.snip_timber.timber import TimberOf
from normdiff_codes.subjects.timber_kinds.tapered_column import TaperedColumn


def family(timber_of: TimberOf, options: type[SnipOptions]) -> AnyFamily:
    return Family(TaperedColumn, options, partial(tapered_column_cases, timber_of))

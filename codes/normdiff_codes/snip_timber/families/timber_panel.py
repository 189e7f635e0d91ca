"""Stressed-skin panels."""

from functools import partial

from normdiff.pack import Family
from normdiff.pack.contract import AnyFamily
from normdiff_codes.snip_timber.options import SnipOptions
from normdiff_codes.snip_timber.panels.panel import panel_cases
from normdiff_codes.snip_timber.timber import TimberOf
from normdiff_codes.subjects.timber_kinds.panel import Panel


def family(timber_of: TimberOf, options: type[SnipOptions]) -> AnyFamily:
    return Family(Panel, options, partial(panel_cases, timber_of))

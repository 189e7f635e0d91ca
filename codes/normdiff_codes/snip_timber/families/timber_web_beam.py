"""Beams with thin webs."""

from functools import partial

from normdiff.pack import Family
from normdiff.pack.contract import AnyFamily
from normdiff_codes.snip_timber.options import SnipOptions
from normdiff_codes.snip_timber.panels.web_beam import web_beam_cases
from normdiff_codes.snip_timber.timber import TimberOf
from normdiff_codes.subjects.timber_kinds.web_beam import WebBeam


def family(timber_of: TimberOf, options: type[SnipOptions]) -> AnyFamily:
    return Family(WebBeam, options, partial(web_beam_cases, timber_of))

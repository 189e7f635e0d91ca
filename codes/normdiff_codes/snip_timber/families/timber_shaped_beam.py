"""Straight, tapered and curved glulam beams."""

from functools import partial

from normdiff.pack import Family
from normdiff.pack.contract import AnyFamily
from normdiff_codes.snip_timber.options import SnipOptions
from normdiff_codes.snip_timber.shaped_beam.rules import shaped_beam_cases
from normdiff_codes.snip_timber.timber import TimberOf
from normdiff_codes.subjects.timber_kinds.shaped_beam import ShapedBeam


def family(timber_of: TimberOf, options: type[SnipOptions]) -> AnyFamily:
    return Family(ShapedBeam, options, partial(shaped_beam_cases, timber_of))

"""Three-hinged frames."""

from functools import partial

from normdiff.pack import Family
from normdiff.pack.contract import AnyFamily
from normdiff_codes.snip_timber.arches.hinged import frame_cases
from normdiff_codes.snip_timber.options import SnipOptions
from normdiff_codes.snip_timber.timber import TimberOf
from normdiff_codes.subjects.timber_kinds.frame import TimberFrame


def family(timber_of: TimberOf, options: type[SnipOptions]) -> AnyFamily:
    return Family(TimberFrame, options, partial(frame_cases, timber_of))

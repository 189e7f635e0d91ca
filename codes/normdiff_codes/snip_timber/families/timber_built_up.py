"""Built-up beams, columns and beam-columns."""

from functools import partial

from normdiff.pack import Family
from normdiff.pack.contract import AnyFamily
from normdiff_codes.snip_timber.built_up.rules import built_up_cases
from normdiff_codes.snip_timber.options import SnipOptions
from normdiff_codes.snip_timber.timber import TimberOf
from normdiff_codes.subjects.timber_kinds.built_up import BuiltUp


def family(timber_of: TimberOf, options: type[SnipOptions]) -> AnyFamily:
    return Family(BuiltUp, options, partial(built_up_cases, timber_of))

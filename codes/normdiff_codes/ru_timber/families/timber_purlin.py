"""The code has no rules for purlins but those for any beam."""

from functools import partial

from normdiff.pack import Family
from normdiff_codes.ru_timber.pack import RuOptions, RuTimber
from normdiff_codes.snip_timber.purlin import purlin_cases
from normdiff_codes.subjects.timber_kinds.purlin import Purlin

FAMILY = Family(Purlin, RuOptions, partial(purlin_cases, RuTimber))

"""The code has no rules for purlins but those for any beam."""

from functools import partial

from normdiff.pack import Family
from normdiff_codes.snip_timber.purlin import purlin_cases
from normdiff_codes.subjects.timber_kinds.purlin import Purlin
from normdiff_codes.uz_timber.pack import UzOptions, UzTimber

FAMILY = Family(Purlin, UzOptions, partial(purlin_cases, UzTimber))

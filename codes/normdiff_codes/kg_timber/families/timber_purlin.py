"""The code has no rules for purlins but those for any beam."""

from functools import partial

from normdiff.pack import Family
from normdiff_codes.kg_timber.pack import KgOptions, KgTimber
from normdiff_codes.snip_timber.purlin import purlin_cases
from normdiff_codes.subjects.timber_kinds.purlin import Purlin

FAMILY = Family(Purlin, KgOptions, partial(purlin_cases, KgTimber))

"""Members of trusses."""

from functools import partial

from normdiff.pack import Family
from normdiff_codes.ru_timber.pack import RuOptions, RuTimber
from normdiff_codes.snip_timber.truss_member import truss_cases
from normdiff_codes.subjects.timber_kinds.truss_member import TrussMember

FAMILY = Family(TrussMember, RuOptions, partial(truss_cases, RuTimber))

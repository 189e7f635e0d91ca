"""The course has no rules for trusses but its slenderness limits, and borrows that of EN 1995."""

from functools import partial

from normdiff.pack import Family
from normdiff_codes.by_timber.pack import ByOptions, ByTimber
from normdiff_codes.eurocode_timber.truss import truss_cases
from normdiff_codes.subjects.timber_kinds.truss_member import TrussMember

FAMILY = Family(TrussMember, ByOptions, partial(truss_cases, ByTimber))

"""Members of trusses."""

from functools import partial

from normdiff.pack import Family
from normdiff_codes.snip_timber.truss_member import truss_cases
from normdiff_codes.subjects.timber_kinds.truss_member import TrussMember
from normdiff_codes.uz_timber.pack import UzOptions, UzTimber

FAMILY = Family(TrussMember, UzOptions, partial(truss_cases, UzTimber))

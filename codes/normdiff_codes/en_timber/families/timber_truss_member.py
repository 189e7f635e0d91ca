"""Members of trusses."""

from functools import partial

from normdiff.pack import Family
from normdiff_codes.en_timber.pack import EnTimber
from normdiff_codes.eurocode_timber.options import EurocodeOptions
from normdiff_codes.eurocode_timber.truss import truss_cases
from normdiff_codes.subjects.timber_kinds.truss_member import TrussMember

FAMILY = Family(TrussMember, EurocodeOptions, partial(truss_cases, EnTimber))

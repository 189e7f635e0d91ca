"""Boarding and battens."""

from normdiff.pack import Family
from normdiff_codes.en_timber.pack import EnTimber
from normdiff_codes.eurocode_timber.options import EurocodeOptions
from normdiff_codes.eurocode_timber.rules import member_cases
from normdiff_codes.subjects.timber.boarding import Trodden
from normdiff_codes.subjects.timber_kinds.boarding import Boarding

FAMILY = Family(
    Boarding,
    EurocodeOptions,
    lambda member, options: member_cases(EnTimber(member.as_board(), options), Trodden),
)

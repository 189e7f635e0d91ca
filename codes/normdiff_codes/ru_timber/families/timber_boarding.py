"""Boarding and battens."""

from normdiff.pack import Family
from normdiff_codes.ru_timber.pack import RuOptions, RuTimber
from normdiff_codes.snip_timber.rules import member_cases
from normdiff_codes.subjects.timber.boarding import Trodden
from normdiff_codes.subjects.timber_kinds.boarding import Boarding

FAMILY = Family(
    Boarding,
    RuOptions,
    lambda member, options: member_cases(RuTimber(member.as_board(), options), Trodden),
)

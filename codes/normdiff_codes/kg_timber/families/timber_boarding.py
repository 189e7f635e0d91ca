"""Boarding and battens."""

from normdiff.pack import Family
from normdiff_codes.kg_timber.pack import KgOptions, KgTimber
from normdiff_codes.snip_timber.rules import member_cases
from normdiff_codes.subjects.timber.boarding import Trodden
from normdiff_codes.subjects.timber_kinds.boarding import Boarding

FAMILY = Family(
    Boarding,
    KgOptions,
    lambda member, options: member_cases(KgTimber(member.as_board(), options), Trodden),
)

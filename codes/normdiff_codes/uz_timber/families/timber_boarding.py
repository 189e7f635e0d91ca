"""Boarding and battens."""

from normdiff.pack import Family
from normdiff_codes.snip_timber.rules import member_cases
from normdiff_codes.subjects.timber.boarding import Trodden
from normdiff_codes.subjects.timber_kinds.boarding import Boarding
from normdiff_codes.uz_timber.pack import UzOptions, UzTimber

FAMILY = Family(
    Boarding,
    UzOptions,
    lambda member, options: member_cases(UzTimber(member.as_board(), options), Trodden),
)

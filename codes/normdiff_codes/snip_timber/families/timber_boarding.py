"""Boarding and battens."""

from normdiff.pack import Family
from normdiff_codes.snip_timber.options import SnipOptions
from normdiff_codes.snip_timber.rules import member_cases
from normdiff_codes.snip_timber.timber import TimberOf
from normdiff_codes.subjects.timber.boarding import Trodden
from normdiff_codes.subjects.timber_kinds.boarding import Boarding


def family(timber_of: TimberOf, options: type[SnipOptions]) -> Family[Boarding, SnipOptions]:
    return Family(
        Boarding,
        options,
        lambda member, chosen: member_cases(timber_of(member.as_board(), chosen), Trodden),
    )

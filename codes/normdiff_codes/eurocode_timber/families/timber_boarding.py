"""Boarding and battens."""

from collections.abc import Iterator

from normdiff.formula import Quantity
from normdiff.pack import Case, Family
from normdiff.pack.contract import AnyFamily
from normdiff_codes.eurocode_timber.options import EurocodeOptions
from normdiff_codes.eurocode_timber.rules import member_cases
from normdiff_codes.eurocode_timber.timber import TimberOf
from normdiff_codes.subjects.timber.boarding import Trodden
from normdiff_codes.subjects.timber_kinds.boarding import Boarding


def family(timber_of: TimberOf, options: type[EurocodeOptions]) -> AnyFamily:
    def rules(member: Boarding, chosen: EurocodeOptions) -> Iterator[Case | Quantity]:
        return member_cases(timber_of(member.as_board(), chosen), Trodden)

    return Family(Boarding, options, rules)

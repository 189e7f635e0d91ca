"""Notched beam ends, by the rules of EN 1995-1-1."""

from collections.abc import Iterator

from normdiff.formula import Quantity
from normdiff.pack import Case, Family
from normdiff.pack.contract import AnyFamily
from normdiff_codes.eurocode_timber.notch import notch_cases
from normdiff_codes.eurocode_timber.options import EurocodeOptions
from normdiff_codes.eurocode_timber.timber import TimberOf
from normdiff_codes.subjects.timber_kinds.notch import Notch


def family(timber_of: TimberOf, options: type[EurocodeOptions]) -> AnyFamily:
    def rules(member: Notch, chosen: EurocodeOptions) -> Iterator[Case | Quantity]:
        return notch_cases(member, timber_of(member.piece(), chosen))

    return Family(Notch, options, rules)

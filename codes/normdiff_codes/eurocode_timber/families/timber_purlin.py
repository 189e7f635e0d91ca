"""Purlins, by the rules for any beam."""

from collections.abc import Iterator

from normdiff.formula import Quantity
from normdiff.pack import Case, Family
from normdiff.pack.contract import AnyFamily
from normdiff_codes.eurocode_timber.options import EurocodeOptions
from normdiff_codes.eurocode_timber.rules import member_cases
from normdiff_codes.eurocode_timber.timber import TimberOf
from normdiff_codes.subjects.timber_kinds.purlin import Purlin
from normdiff_codes.subjects.timber_kinds.purlin.statics import beam, spans


def family(timber_of: TimberOf, options: type[EurocodeOptions]) -> AnyFamily:
    def rules(member: Purlin, chosen: EurocodeOptions) -> Iterator[Case | Quantity]:
        return member_cases(timber_of(beam(member), chosen), spans(member))

    return Family(Purlin, options, rules)

"""Built-up members. The course has no values for slip, so it borrows the annexes of EN 1995-1-1."""

from collections.abc import Iterator

from normdiff.formula import Quantity
from normdiff.pack import Case, Family
from normdiff.pack.contract import AnyFamily
from normdiff_codes.eurocode_timber.built_up.rules import built_up_cases
from normdiff_codes.eurocode_timber.built_up.slip import BuiltUpOptions
from normdiff_codes.eurocode_timber.options import EurocodeOptions
from normdiff_codes.eurocode_timber.timber import TimberOf
from normdiff_codes.subjects.timber_kinds.built_up import BuiltUp


def family(timber_of: TimberOf, options: type[EurocodeOptions]) -> AnyFamily:
    def rules(member: BuiltUp, chosen: BuiltUpOptions) -> Iterator[Case | Quantity]:
        return built_up_cases(member, timber_of(member.as_plain(), chosen), chosen)

    return Family(BuiltUp, options.plus(BuiltUpOptions), rules)

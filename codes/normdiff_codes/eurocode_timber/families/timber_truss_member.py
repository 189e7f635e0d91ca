"""Members of trusses. The course adds only its limits of slenderness to EN 1995-1-1."""

from collections.abc import Iterator

from normdiff.formula import Quantity
from normdiff.pack import Case, Family
from normdiff.pack.contract import AnyFamily
from normdiff_codes.eurocode_timber.options import EurocodeOptions
from normdiff_codes.eurocode_timber.timber import TimberOf
from normdiff_codes.eurocode_timber.truss import truss_cases
from normdiff_codes.subjects.timber_kinds.truss_member import TrussMember


def family(timber_of: TimberOf, options: type[EurocodeOptions]) -> AnyFamily:
    def rules(member: TrussMember, chosen: EurocodeOptions) -> Iterator[Case | Quantity]:
        return truss_cases(member, timber_of(member, chosen))

    return Family(TrussMember, options, rules)

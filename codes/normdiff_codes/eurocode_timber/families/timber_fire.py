"""Members in fire. The course has no rule, so EN 1995-1-2 is used with the course's classes."""

from collections.abc import Iterator

from normdiff.formula import Quantity
from normdiff.pack import Case, Family
from normdiff.pack.contract import AnyFamily
from normdiff_codes.eurocode_timber.fire import FireOptions, fire_cases
from normdiff_codes.eurocode_timber.options import EurocodeOptions
from normdiff_codes.eurocode_timber.timber import TimberOf
from normdiff_codes.subjects.timber.member import piece_of
from normdiff_codes.subjects.timber_kinds.fire import MemberInFire


def family(timber_of: TimberOf, options: type[EurocodeOptions]) -> AnyFamily:
    def rules(member: MemberInFire, chosen: FireOptions) -> Iterator[Case | Quantity]:
        return fire_cases(member, timber_of(piece_of(member), chosen))

    return Family(MemberInFire, options.plus(FireOptions), rules)

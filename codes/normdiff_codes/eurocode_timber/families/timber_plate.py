"""Solid plates."""

from collections.abc import Iterator

from normdiff.formula import Quantity
from normdiff.pack import Case, Family
from normdiff.pack.contract import AnyFamily
from normdiff_codes.eurocode_timber.options import EurocodeOptions
from normdiff_codes.eurocode_timber.panels.plate import plate_cases
from normdiff_codes.eurocode_timber.panels.sheets import Sheets
from normdiff_codes.eurocode_timber.timber import TimberOf
from normdiff_codes.subjects.timber_kinds.plate import Plate


def family(timber_of: TimberOf, options: type[EurocodeOptions]) -> AnyFamily:
    def rules(member: Plate, chosen: EurocodeOptions) -> Iterator[Case | Quantity]:
        return plate_cases(Sheets(member, timber_of(member.piece(), chosen)), member)

    return Family(Plate, options, rules)

"""Arches."""

from collections.abc import Iterator

from normdiff.formula import Quantity
from normdiff.pack import Case, Family
from normdiff.pack.contract import AnyFamily
from normdiff_codes.eurocode_timber.arches.formulas import ARCH
from normdiff_codes.eurocode_timber.arches.rules import hinged_cases
from normdiff_codes.eurocode_timber.options import EurocodeOptions
from normdiff_codes.eurocode_timber.timber import TimberOf
from normdiff_codes.subjects.timber_kinds.arch import TimberArch
from normdiff_codes.subjects.timber_kinds.arch.outline import ArchOutline


def family(timber_of: TimberOf, options: type[EurocodeOptions]) -> AnyFamily:
    def rules(member: TimberArch, chosen: EurocodeOptions) -> Iterator[Case | Quantity]:
        outline = ArchOutline(member, ARCH.sources)
        return hinged_cases(timber_of(member.piece(), chosen), ARCH, outline)

    return Family(TimberArch, options, rules)

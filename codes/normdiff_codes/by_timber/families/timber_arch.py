"""Arches."""

from collections.abc import Iterator

from normdiff.formula import Quantity
from normdiff.pack import Case, Family
from normdiff_codes.by_timber.arches import arch_proportions
from normdiff_codes.by_timber.pack import ByOptions, ByTimber
from normdiff_codes.eurocode_timber.arches.formulas import ARCH
from normdiff_codes.eurocode_timber.arches.rules import hinged_cases
from normdiff_codes.subjects.timber_kinds.arch import TimberArch
from normdiff_codes.subjects.timber_kinds.arch.outline import ArchOutline


def _rules(member: TimberArch, options: ByOptions) -> Iterator[Case | Quantity]:
    outline = ArchOutline(member, ARCH.sources)
    yield from hinged_cases(ByTimber(member.piece(), options), ARCH, outline)
    yield from arch_proportions(outline)


FAMILY = Family(TimberArch, ByOptions, _rules)

"""Arches."""

from normdiff.pack import Family
from normdiff_codes.ru_timber.families.timber_detail import RuDetails
from normdiff_codes.ru_timber.pack import RuOptions, RuTimber
from normdiff_codes.snip_timber.arches.hinged import arch_cases
from normdiff_codes.subjects.timber_kinds.arch import TimberArch

FAMILY = Family(
    TimberArch,
    RuOptions,
    lambda member, options: arch_cases(RuTimber, member, options, RuDetails.indeterminate_frame),
)

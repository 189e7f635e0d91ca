"""Arches."""

from normdiff.pack import Family
from normdiff_codes.kg_timber.families.timber_detail import KgDetails
from normdiff_codes.kg_timber.pack import KgOptions, KgTimber
from normdiff_codes.snip_timber.arches.hinged import arch_cases
from normdiff_codes.subjects.timber_kinds.arch import TimberArch

FAMILY = Family(
    TimberArch,
    KgOptions,
    lambda member, options: arch_cases(KgTimber, member, options, KgDetails.indeterminate_frame),
)

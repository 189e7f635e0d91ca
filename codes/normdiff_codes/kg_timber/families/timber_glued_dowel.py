"""Glued-in dowels, 8.53-8.55."""

from collections.abc import Iterator

from normdiff.pack import Case, Family
from normdiff_codes.kg_timber.families.timber_joint import KgFastening
from normdiff_codes.kg_timber.gluing import KgGluedTimber, KgGluing
from normdiff_codes.kg_timber.pack import KgOptions
from normdiff_codes.snip_timber.glued.dowels import DowelJoint, DowelTables
from normdiff_codes.snip_timber.glued.options import DowelOptions
from normdiff_codes.snip_timber.glued.timber import around
from normdiff_codes.subjects.timber_kinds.glued_dowel import GluedDowels

_TABLES = DowelTables(capacity="8.4", angle="8.2", thin="8.3")


class KgDowelOptions(KgOptions, DowelOptions):
    pass


def rules(joint: GluedDowels, options: KgDowelOptions) -> Iterator[Case]:
    timber = KgGluedTimber(around(joint, joint.h), options)
    plain = KgFastening(joint.as_plain(), options)
    return DowelJoint(joint, options, timber, _TABLES).cases(KgGluing(joint, timber), plain)


FAMILY = Family(GluedDowels, KgDowelOptions, rules)

"""Glued-in dowels, 8.53-8.55."""

from collections.abc import Iterator

from normdiff.pack import Case, Family
from normdiff_codes.kg_timber.families.timber_joint import KgFastening
from normdiff_codes.kg_timber.gluing import KgGluing
from normdiff_codes.kg_timber.pack import KgOptions, KgTimber
from normdiff_codes.snip_timber.glued.dowels import DowelJoint, DowelTables
from normdiff_codes.snip_timber.glued.options import DowelOptions
from normdiff_codes.subjects.timber_kinds.glued_dowel import GluedDowels
from normdiff_codes.subjects.timber_kinds.glued_rod.piece import around

_TABLES = DowelTables(capacity="8.4", angle="8.2", thin="8.3")


def rules(joint: GluedDowels, options: DowelOptions) -> Iterator[Case]:
    timber = KgTimber(around(joint, joint.h), options)
    plain = KgFastening(joint.as_plain(), KgTimber, options)
    return DowelJoint(joint, options, timber, _TABLES).cases(KgGluing(joint, timber), plain)


FAMILY = Family(GluedDowels, KgOptions.plus(DowelOptions), rules)

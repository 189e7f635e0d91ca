"""Glued-in dowels, 8.53-8.55."""

from collections.abc import Iterator

from normdiff.pack import Case, Family
from normdiff_codes.ru_timber.families.timber_joint import RuFastening
from normdiff_codes.ru_timber.gluing import RuGluedTimber, RuGluing
from normdiff_codes.ru_timber.pack import RuOptions
from normdiff_codes.snip_timber.glued.dowels import DowelJoint, DowelTables
from normdiff_codes.snip_timber.glued.options import DowelOptions
from normdiff_codes.snip_timber.glued.timber import around
from normdiff_codes.subjects.timber_kinds.glued_dowel import GluedDowels

_TABLES = DowelTables(capacity="21", angle="19", thin="20")


class RuDowelOptions(RuOptions, DowelOptions):
    pass


def rules(joint: GluedDowels, options: RuDowelOptions) -> Iterator[Case]:
    timber = RuGluedTimber(around(joint, joint.h), options)
    plain = RuFastening(joint.as_plain(), options)
    return DowelJoint(joint, options, timber, _TABLES).cases(RuGluing(joint, timber), plain)


FAMILY = Family(GluedDowels, RuDowelOptions, rules)

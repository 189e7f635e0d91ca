"""Glued-in dowels, 8.53-8.55."""

from collections.abc import Iterator

from normdiff.pack import Case, Family
from normdiff_codes.ru_timber.families.timber_joint import RuFastening
from normdiff_codes.ru_timber.gluing import RuGluing
from normdiff_codes.ru_timber.pack import RuOptions, RuTimber
from normdiff_codes.snip_timber.glued.dowels import DowelJoint, DowelTables
from normdiff_codes.snip_timber.glued.options import DowelOptions
from normdiff_codes.subjects.timber_kinds.glued_dowel import GluedDowels
from normdiff_codes.subjects.timber_kinds.glued_rod.piece import around

_TABLES = DowelTables(capacity="21", angle="19", thin="20")


def rules(joint: GluedDowels, options: DowelOptions) -> Iterator[Case]:
    timber = RuTimber(around(joint, joint.h), options)
    plain = RuFastening(joint.as_plain(), RuTimber, options)
    return DowelJoint(joint, options, timber, _TABLES).cases(RuGluing(joint, timber), plain)


FAMILY = Family(GluedDowels, RuOptions.plus(DowelOptions), rules)

"""Bearing at the supports of any kind of member, by the rule for a plain one."""

from collections.abc import Iterator

from normdiff.pack import Case
from normdiff_codes.snip_timber.column import Column
from normdiff_codes.snip_timber.strength import design_strength
from normdiff_codes.snip_timber.timber import Timber
from normdiff_codes.snip_timber.ultimate import Ultimate
from normdiff_codes.subjects.timber import Forces, checks, common
from normdiff_codes.subjects.timber.loading import Loading
from normdiff_codes.subjects.timber_kinds.seat import unchecked_bearing


def bearing_cases(timber: Timber, loading: Loading) -> Iterator[Case]:
    yield from unchecked_bearing(loading, design_strength.clause)
    if not common.why_no_bearing(loading):
        column = Column(timber, loading.geometry)
        for combination in loading.ultimate(timber.loads):
            cases = Ultimate(timber, column, Forces(loading, combination)).cases()
            yield from (case for case in cases if case.check is checks.BEARING)

"""The rules of a plain beam that do not depend on its section, for members with sheets."""

from collections.abc import Iterator

from normdiff.pack import Case
from normdiff_codes.eurocode_timber.bearing import bearing_stress
from normdiff_codes.eurocode_timber.column import Column
from normdiff_codes.eurocode_timber.rules import placed_cases
from normdiff_codes.eurocode_timber.timber import Timber
from normdiff_codes.eurocode_timber.ultimate import Ultimate
from normdiff_codes.subjects.timber import Forces, checks, common
from normdiff_codes.subjects.timber_kinds.panel.span import SpanLoads
from normdiff_codes.subjects.timber_kinds.seat import unchecked_bearing


def support_cases(timber: Timber, loads: SpanLoads) -> Iterator[Case]:
    """Bearing, uplift and vibration."""
    loading = loads.on(timber.member)
    yield from placed_cases(timber, loading)
    yield from unchecked_bearing(loading, bearing_stress.clause)
    if not common.why_no_bearing(loading):
        column = Column(timber, loading.geometry)
        for combination in loading.ultimate(timber.loads):
            cases = Ultimate(timber, column, Forces(loading, combination)).cases()
            yield from (case for case in cases if case.check is checks.BEARING)

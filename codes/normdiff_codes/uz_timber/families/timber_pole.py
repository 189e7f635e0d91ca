"""Power-line supports."""

from normdiff.pack import Family
from normdiff_codes.snip_timber.adjustment import Factors
from normdiff_codes.snip_timber.pole import LINE_LOADS, OnALine, as_member, pole_cases
from normdiff_codes.snip_timber.symbols import M_SHORT
from normdiff_codes.snip_timber.timber import ACROSS, Duration, Stress, Timber
from normdiff_codes.subjects.timber_kinds.pole import Pole
from normdiff_codes.uz_timber import TABLES
from normdiff_codes.uz_timber.pack import UzOptions, UzTimber


class _UnderLineLoads(OnALine):
    def duration_factors(
        self, usual: Factors, timber: Timber, stress: Stress, duration: Duration
    ) -> Factors:
        kinds = duration.kinds
        broken = self.pole.broken_wire and "imposed" in kinds
        if not broken and ("seismic" in kinds or kinds.isdisjoint(LINE_LOADS)):
            return usual
        row = "line-break" if broken else "line-ice"
        column = "bearing" if stress in ACROSS else "general"
        short = TABLES["6"].cell(M_SHORT, row, column, self.line_note(kinds))
        sustained, _usual_short = usual
        return [sustained, short]


FAMILY = Family(
    Pole,
    UzOptions,
    lambda pole, options: pole_cases(
        pole, UzTimber(as_member(pole), options, _UnderLineLoads(pole))
    ),
)

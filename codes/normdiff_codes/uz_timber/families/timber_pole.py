"""Power-line supports."""

from normdiff.formula import Expr
from normdiff.pack import Family
from normdiff_codes.snip_timber.pole import LINE_LOADS, PoleClauses, PoleTimber
from normdiff_codes.snip_timber.symbols import M_SHORT
from normdiff_codes.snip_timber.timber import ACROSS, Duration, Stress
from normdiff_codes.subjects.timber_kinds.pole import Pole
from normdiff_codes.uz_timber import TABLES
from normdiff_codes.uz_timber.pack import UzOptions, UzTimber


class UzPole(PoleTimber, UzTimber):
    clauses = PoleClauses(
        modes="3.2г T6",
        larch="3.1 T4",
        diameter="6.34",
        bolts="6.36",
        joints=None,
        species="2.1 (note)",
    )

    def duration_factors(self, stress: Stress, duration: Duration) -> list[Expr | None]:
        kinds = duration.kinds
        broken = self.pole.broken_wire and "imposed" in kinds
        if not broken and ("seismic" in kinds or kinds.isdisjoint(LINE_LOADS)):
            return super().duration_factors(stress, duration)
        row = "line-break" if broken else "line-ice"
        column = "bearing" if stress in ACROSS else "general"
        short = TABLES["6"].cell(M_SHORT, row, column, self.line_note(kinds))
        return [self.sustained_factor(duration), short]


FAMILY = Family(Pole, UzOptions, lambda pole, options: UzPole(pole, options).cases())

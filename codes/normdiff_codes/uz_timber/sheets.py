"""Plywood as this code has it."""

from functools import cached_property

from normdiff.formula import Expr
from normdiff_codes.snip_timber.panels.sheets import Figures, SheetClauses, Sheets, SheetTables
from normdiff_codes.snip_timber.symbols import E_MEAN
from normdiff_codes.snip_timber.timber import Duration, Timber
from normdiff_codes.subjects.timber.member import piece_of
from normdiff_codes.subjects.timber_kinds.panel.sheets import Glued
from normdiff_codes.uz_timber import TABLES
from normdiff_codes.uz_timber.pack import UzTimber


class UzSheets(Sheets, UzTimber):
    sheet_tables = SheetTables(strength="10", across_thickness="10-note", moduli="11")
    figures = Figures("app6.17", "app6.18", "app6.19")
    clauses = SheetClauses(
        sheet_modulus="3.5 T11",
        sheet_buckling="4.3 (7), (8)",
        flange_stability="4.15",
        skin_tension="4.24",
        section="4.25",
        skin_buckling="4.26",
        rib_shear="4.27",
        flanges="4.28",
        web_shear="4.29",
        web="4.30",
        deflection="4.34",
        scarf="5.6",
        board_width="5.8",
        web_detailing="6.20",
        density="App. 4 n3",
        seat="6.7",
    )
    i_beam_term = -6.9
    buckling_reduces_ribs = True
    kerfs_free_any_board = False

    @cached_property
    def as_glued(self) -> Timber:
        """Clause 2.7 counts timber with plywood glued to it among the glued structures."""
        material = "glulam" if isinstance(self.whole, Glued) else self.member.material
        return UzTimber(piece_of(self.member, material=material), self.options)

    def look_up_moisture_factor(self) -> Expr:
        return self.as_glued.moisture_factor

    @cached_property
    def temperature_factor(self) -> Expr | None:
        return self.as_glued.temperature_factor

    @property
    def timber_modulus(self) -> Expr:
        if self.member.material == "lvl":
            return self.modulus(Duration(frozenset(), False))  # its refusal
        return TABLES["moduli"].cell(E_MEAN, "timber", "e_mean")

    def sheet_modulus_factors(self, duration: Duration) -> list[Expr | None]:
        return [self.sustained_factor(duration), self.moisture_factor, self.temperature_factor]

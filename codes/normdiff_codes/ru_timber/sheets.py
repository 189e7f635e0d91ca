"""Plywood, and what only this code has: OSB and cross-laminated timber."""

from collections.abc import Iterator
from functools import cache

from normdiff.formula import Cause, Expr, Operand, Symbol, given_or, product, refuse, require, where
from normdiff.pack import Case, Note, Status, assumed
from normdiff_codes.ru_timber import TABLES, _
from normdiff_codes.ru_timber.pack import RuOptions, RuTimber
from normdiff_codes.snip_timber import symbols as s
from normdiff_codes.snip_timber.buckling import ColumnCurve, column_curve
from normdiff_codes.snip_timber.panels.plate import PlateRules, plate_cases
from normdiff_codes.snip_timber.panels.sheets import (
    E_SHEET,
    NO_RULE,
    SheetStress,
    SheetTables,
    Sp64Sheets,
)
from normdiff_codes.snip_timber.timber import Duration
from normdiff_codes.subjects.detailing import DETAILING
from normdiff_codes.subjects.timber_kinds.panel.sheets import PROPERTIES
from normdiff_codes.subjects.timber_kinds.panel.span import needs
from normdiff_codes.subjects.timber_kinds.plate import Plate
from normdiff_codes.subjects.timber_kinds.plate.section import Layered, cross_laminated

M_UNCOATED = Symbol("m_лкп", _("factor for uncoated CLT"), cause=Cause.CONDITIONS)
M_ACROSS = Symbol("m_90", _("factor for lasting shear across the grain"), "", Cause.LOAD_DURATION)
K_PLATE = Symbol("k_пл.4", _("factor for a square slab on four sides"), cause=Cause.SECTION)
LEAST_LAYERS = Symbol("n_min", _("least number of layers"), cause=Cause.LIMIT)

# The maker's value, and the row of the table of material factors.
_CLT = {
    SheetStress.bending: ("f_m", "bending"),
    SheetStress.compression: ("f_c", "compression"),
    SheetStress.rolling: ("f_r", "shear-across"),
    SheetStress.bearing: ("f_c_90", "bearing"),
}
_CURVE = assumed(_("the code gives no a for CLT: it is chosen so that the curves meet at λ = 70"))


class RuSheets(Sp64Sheets, RuTimber):
    sheet_tables = SheetTables(strength="8", across_thickness="8-notes", moduli="V.5")
    clauses = Sp64Sheets.clauses._replace(
        sheet_modulus="6.10 (ДПК, E_ф)", sheet_buckling="7.3 (ДПК, φ_ф)"
    )
    stiffness_share = None

    @property
    def _is_osb(self) -> bool:
        return self.whole.sheet == "osb-3"

    @property
    def sheet_clause(self) -> str:
        return "6.8а" if self._is_osb else super().sheet_clause

    def sheet_modulus(self, bent: bool = False) -> Expr:
        if not self._is_osb:
            return super().sheet_modulus(bent)
        return TABLES["V.7"].cell(E_SHEET, "bending" if bent else "axial", self.whole.face_grain)

    def sheet_density(self) -> Expr:
        return PROPERTIES["density"].define(600, "В.7") if self._is_osb else super().sheet_density()

    def sheet_base(self, stress: SheetStress, thickness: Operand, direction: str) -> Expr:
        if not self._is_osb:
            return super().sheet_base(stress, thickness, direction)
        table = TABLES["V.6"]
        listed = stress.name in table.rows and direction in table.data.columns
        return table.cell(s.R_TABLE, stress.name, direction) if listed else NO_RULE


class _Clt(RuSheets):
    whole: Plate

    @property
    def sheet_clause(self) -> str:
        return "6.14"

    @property
    def has_bearing_strength(self) -> bool:
        return True

    def sheet_curve(self) -> ColumnCurve:
        return column_curve("plywood") if self.whole.layers == "3" else ColumnCurve(1.208, 2000)

    def sheet_modulus(self, bent: bool = False) -> Expr:
        return given_or(self.whole.maker_e_m, needs("maker_e_m"))

    def sheet_density(self) -> Expr:
        return given_or(self.whole.maker_density, self.density())

    def creep(self, mode: str) -> float:
        return {"Б": 0.7, "В": 0.75}.get(mode) or super().creep(mode)

    def sheet_base(self, stress: SheetStress, thickness: Operand, direction: str) -> Expr:
        name, row = _CLT[stress]
        strength = given_or(self.whole.maker(name), needs(f"maker_{name}"))
        if not self.whole.coated:
            strength *= M_UNCOATED.define(0.9, "6.14")
        if stress is SheetStress.compression:
            strength = strength.noting(_CURVE)
        return strength / TABLES["6"].cell(s.GAMMA_M, row, "gamma_m")

    def sheet_duration(self, stress: SheetStress, duration: Duration) -> list[Expr | None]:
        if stress is not SheetStress.rolling:
            return super().sheet_duration(stress, duration)

        def factor(mode: str, *notes: Note) -> Expr:
            across = M_ACROSS.define(0.9, "6.1") if mode in "ВГК" else None
            lasting = product([TABLES["4"].cell(s.M_DURATION, mode, "m", *notes), across])
            return s.M_DURATION.sub("ск").define(lasting**1.5, "7.10 (ДПК)")

        return [self.by_mode(duration, factor)]


class _CltRules(PlateRules):
    def __init__(self, plate: Plate, options: RuOptions) -> None:
        super().__init__(_Clt(plate, plate.piece(), options), plate)
        self._sections = cache(lambda clause: cross_laminated(plate, f"{clause} (ДПК)"))

    def missing_for_seat(self) -> list[str]:
        strength = ["maker_f_c_90"] if self.plate.maker_f_c_90 is None else []
        return [*super().missing_for_seat(), *strength]

    def section(self, clause: str) -> Layered:
        return self._sections(clause)

    def shear_term(self) -> Operand:
        reason = _("give shear_term, the coefficient c of Table Е.5")
        return given_or(self.plate.shear_term, refuse(Status.NOT_COVERED, reason))

    def moment_factor(self) -> Expr | None:
        """Any slab but a square one of five or seven layers spans one way."""
        plate = self.plate
        if plate.supported_sides != "4":
            return None
        square = {"5": 0.85, "7": 0.75}.get(plate.layers or "", 1)
        value = where(plate.b <= plate.length + 1, square, 1)
        shorter = plate.face_grain == "along" and plate.length <= plate.b + 1
        reason = _("on four supports, the span and the face grain must follow the shorter side")
        return K_PLATE.define(require(shorter, value, Status.NOT_PERMITTED, reason), "9.39ж")

    def cases(self) -> Iterator[Case]:
        yield from super().cases()
        if self.plate.supported_sides != "2":
            yield Case(DETAILING, LEAST_LAYERS.define(5, "9.39е"), int(self.plate.layers or 0))


def ru_plate_cases(plate: Plate, options: RuOptions) -> Iterator[Case]:
    if plate.sheet == "clt":
        return _CltRules(plate, options).cases()
    return plate_cases(RuSheets, plate, options)

"""The strengths and moduli of sheets, which take some of the timber's working factors."""

from abc import abstractmethod
from collections.abc import Iterator
from enum import Enum
from typing import ClassVar, NamedTuple

from normdiff.formula import Cause, Expr, Operand, Quantity, Symbol, product, refuse, require, where
from normdiff.pack import Note, Status, assumption
from normdiff_codes.snip_timber import _
from normdiff_codes.snip_timber import symbols as s
from normdiff_codes.snip_timber.buckling import ColumnCurve, column_curve
from normdiff_codes.snip_timber.options import SnipOptions
from normdiff_codes.snip_timber.sp64 import Sp64Timber
from normdiff_codes.snip_timber.timber import Duration, Stress, Timber
from normdiff_codes.subjects.loading import DENSITY
from normdiff_codes.subjects.timber import TimberMember
from normdiff_codes.subjects.timber_kinds.panel.section import MODULAR_RATIO
from normdiff_codes.subjects.timber_kinds.panel.sheets import (
    CROSSWISE,
    PLYWOODS,
    PROPERTIES,
    Sheeted,
)

E_SHEET = Symbol("E_ф", _("sheet's modulus of elasticity"), "MPa", Cause.STIFFNESS)
M_SPLICE = Symbol("m_ф", _("factor for splices in a skin"), cause=Cause.CONDITIONS)
R_PEEL = Symbol("R_ф.р90", _("sheet's design strength in tension across its plies"), "MPa")

NO_RULE = refuse(Status.NOT_COVERED, _("the code has no such rule or value for this sheet"))
_TOO_THIN = _("the table of plywood has no row for this thickness")
_PLIES = assumption(_("birch plywood has 7 plies from 8 mm, and 5 plies from 5 to 7 mm"))


class SheetStress(Enum):
    """The names are those of the tables' columns."""

    tension = Symbol("R_ф.р", _("sheet's design strength in tension"), "MPa")
    compression = Symbol("R_ф.с", _("sheet's design strength in compression"), "MPa")
    bending = Symbol("R_ф.и", _("sheet's design strength in bending"), "MPa")
    rolling = Symbol("R_ф.ск", _("sheet's design strength in rolling shear"), "MPa")
    shear = Symbol("R_ф.ср", _("sheet's design strength in panel shear"), "MPa")
    bearing = Symbol("R_ф.см90", _("sheet's design strength in bearing"), "MPa")


class SheetClauses(NamedTuple):
    sheet_modulus: str
    sheet_buckling: str
    flange_stability: str
    skin_tension: str
    section: str
    skin_buckling: str
    rib_shear: str
    flanges: str
    web_shear: str
    web: str
    deflection: str
    scarf: str
    board_width: str
    web_detailing: str
    density: str
    seat: str


class SheetTables(NamedTuple):
    strength: str
    across_thickness: str
    moduli: str


class Figures(NamedTuple):
    """The tables of the graphs for webs. ``shear`` has a file for each plywood."""

    tension: str
    bending: str
    shear: str


class Sheets(Timber):
    """The timber of a member together with its sheets. Each pack mixes this into its timber."""

    clauses: ClassVar[SheetClauses]
    sheet_tables: ClassVar[SheetTables]
    figures: ClassVar[Figures]
    # What is left of the stiffness of a member with glued sheets.
    stiffness_share: ClassVar[float | None] = 0.7
    # The term in β of the shear coefficient of an I-beam.
    i_beam_term: ClassVar[float] = 6.9
    buckling_reduces_ribs: ClassVar[bool] = False
    kerfs_free_any_board: ClassVar[bool] = True

    def __init__(self, whole: Sheeted, piece: TimberMember, options: SnipOptions) -> None:
        super().__init__(piece, options)
        self.whole = whole
        self.is_plywood = whole.sheet in PLYWOODS

    @property
    @abstractmethod
    def timber_modulus(self) -> Expr:
        """The mean one, with no factors."""

    @property
    def as_glued(self) -> Timber:
        """The timber that a code's bans on glued structures look at."""
        return self

    @property
    def has_bearing_strength(self) -> bool:
        return self.is_plywood and self._veneer != "larch"

    @property
    def bakelised_splice(self) -> float:
        return 0.8

    def for_plywood(self, value: Expr) -> Expr:
        """A value from a rule that was made for plywood alone."""
        return value if self.is_plywood else NO_RULE

    def sheet_curve(self) -> ColumnCurve | None:
        return column_curve("plywood") if self.is_plywood else None

    def sheet_strength(
        self, stress: SheetStress, thickness: Operand, duration: Duration, direction: str = ""
    ) -> Quantity:
        """``direction`` is that of the stress to the face grain; by default that of the span."""
        base = self.sheet_base(stress, thickness, direction or self.whole.face_grain)
        factors = [base, *self.sheet_duration(stress, duration), *self._sheet_factors(stress)]
        symbol: Symbol = stress.value
        return symbol.define(product(factors), self.sheet_clause)

    def local_strength(self, thickness: Operand, duration: Duration) -> Quantity:
        """In bending across the span."""
        direction = CROSSWISE[self.whole.face_grain]
        return self.sheet_strength(SheetStress.bending, thickness, duration, direction)

    def peel_strength(self, duration: Duration) -> Quantity | None:
        """None if the code gives no value."""
        return None

    def sheet_modulus(self, bent: bool = False) -> Expr:
        if not self.is_plywood:
            return NO_RULE
        row = f"{self._veneer}-{self.whole.face_grain}"
        return self.tables[self.sheet_tables.moduli].cell(E_SHEET, row, "e")

    def modular_ratio(self) -> Quantity:
        return MODULAR_RATIO.define(
            self.timber_modulus / self.sheet_modulus(), self.clauses.section
        )

    def design_modulus(self, duration: Duration, bent: bool = False) -> Quantity:
        """The sheet's modulus takes the same factors as the timber's."""
        factors = self.sheet_modulus_factors(duration)
        value = product([self.sheet_modulus(bent), *factors])
        return s.E_DESIGN.sub("ф").define(value, self.clauses.sheet_modulus)

    def sheet_density(self) -> Expr:
        symbol, clause = PROPERTIES["density"], self.clauses.density
        if self._veneer == "bakelised":
            return symbol.define(1000, clause)
        if not self.is_plywood:
            return NO_RULE
        column = "dry" if self.is_kept_dry() else "wet"
        wood = self.tables[self.names.density].cell(DENSITY, self._veneer, column)
        return symbol.define(wood, clause)

    def splice_factor(self) -> Quantity:
        value = self.bakelised_splice if self._veneer == "bakelised" else 0.6
        return M_SPLICE.define(value, self.clauses.skin_tension)

    @abstractmethod
    def sheet_modulus_factors(self, duration: Duration) -> list[Expr | None]: ...

    @property
    def _veneer(self) -> str:
        return self.whole.sheet.removesuffix("-plywood")

    @property
    def sheet_clause(self) -> str:
        return self.tables[self.sheet_tables.strength].data.clause

    def sheet_base(self, stress: SheetStress, thickness: Operand, direction: str) -> Expr:
        if not self.is_plywood:
            return NO_RULE
        if stress is SheetStress.bearing:
            table = self.tables[self.sheet_tables.across_thickness]
            listed = self.has_bearing_strength
            return table.cell(s.R_TABLE, self._veneer, "bearing") if listed else NO_RULE

        def cell(row: str, fits: Operand) -> Expr:
            table = self.tables[self.sheet_tables.strength]
            value = table.cell(s.R_TABLE, f"{row}-{direction}", stress.name)
            return require(fits, value, Status.OUT_OF_RANGE, _TOO_THIN)

        if self._veneer != "birch":
            return cell(self._veneer, thickness >= (8 if self._veneer == "larch" else 7))
        thin = cell("birch-5", (thickness >= 5) & (thickness <= 7))
        return where(thickness >= 8, cell("birch-7", True), thin).noting(_PLIES)

    def sheet_duration(self, stress: SheetStress, duration: Duration) -> list[Expr | None]:
        across = stress is SheetStress.bearing
        return self.duration_factors(Stress.BEARING_ACROSS if across else Stress.BENDING, duration)

    def _sheet_factors(self, stress: SheetStress) -> Iterator[Expr | None]:
        yield self.moisture_factor
        yield self.temperature_factor
        if self.whole.fire_retardant:
            yield s.M_TREATMENT.define(0.9, self.cite.treatment)


class Sp64Sheets(Sheets, Sp64Timber):
    figures = Figures("D.1", "D.2", "D.3")
    clauses = SheetClauses(
        sheet_modulus="6.10 (E_ф)",
        sheet_buckling="7.3 (φ_ф)",
        flange_stability="7.15",
        skin_tension="7.26",
        section="7.27",
        skin_buckling="7.28",
        rib_shear="7.29",
        flanges="7.30",
        web_shear="7.31",
        web="7.32",
        deflection="7.36",
        scarf="8.6",
        board_width="8.8",
        web_detailing="9.22",
        density="Г.4",
        seat="9.7",
    )

    @property
    def timber_modulus(self) -> Expr:
        return self.tabulated_modulus

    def sheet_modulus_factors(self, duration: Duration) -> list[Expr | None]:
        def factor(mode: str, *notes: Note) -> Expr:
            return s.M_DURATION_E.define(self.creep(mode), self.clauses.sheet_modulus, *notes)

        lasting = self.by_mode(duration, factor)
        return [
            lasting,
            self.moisture_factor,
            self.temperature_factor,
            self.life_factor("bending"),
        ]

    def peel_strength(self, duration: Duration) -> Quantity | None:
        if not self.is_plywood:
            return None
        table = self.tables[self.sheet_tables.across_thickness]
        factors = [
            table.cell(s.R_TABLE, self._veneer, "tension"),
            *self.sheet_duration(SheetStress.tension, duration),
            *super()._sheet_factors(SheetStress.tension),
            self.life_factor("tension-across"),
        ]
        return R_PEEL.define(product(factors), self.sheet_clause)

    def creep(self, mode: str) -> float:
        return self.modulus_factors.get(mode, 1)

    def _sheet_factors(self, stress: SheetStress) -> Iterator[Expr | None]:
        yield from super()._sheet_factors(stress)
        brittle = stress in (SheetStress.tension, SheetStress.rolling, SheetStress.shear)
        yield self.life_factor("tension" if brittle else "bending")

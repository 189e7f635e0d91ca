"""Section 10, which the Russian and the Kyrgyz code number alike: strength after charring."""

from abc import abstractmethod
from collections.abc import Callable, Iterator
from typing import ClassVar

from normdiff.formula import Cause, Expr, Quantity, Symbol, maximum, product, require
from normdiff.pack import Case, Status, assumed
from normdiff_codes.snip_timber import _
from normdiff_codes.snip_timber import symbols as s
from normdiff_codes.snip_timber.column import Column
from normdiff_codes.snip_timber.sp64 import Sp64Timber
from normdiff_codes.snip_timber.timber import Duration, Stress
from normdiff_codes.snip_timber.ultimate import Ultimate
from normdiff_codes.subjects.detailing import DETAILING, limited
from normdiff_codes.subjects.timber import Forces, TimberMember, grades
from normdiff_codes.subjects.timber_kinds.fire import MemberInFire
from normdiff_codes.subjects.timber_kinds.fire.member import ROD_COVER
from normdiff_codes.subjects.timber_kinds.fire.residual import (
    CHAR_DEPTH,
    HOT_LAYER,
    LOST_DEPTH,
    Residual,
)

CHARRING_TIME = Symbol("t_об", _("time of charring"), "min", Cause.SECTION)
VARIATION = Symbol("v", _("coefficient of variation"), cause=Cause.MATERIAL_SAFETY)

_SAME_RULES = assumed(_("stability in fire is checked by the ordinary rules, on what is left"))
_ROWS = {Stress.COMPRESSION: "compression", Stress.TENSION: "tension", Stress.SHEAR: "shear"}


class TimberInFire(Sp64Timber):
    """Goes before a pack's timber. Working factors stay those of the whole section."""

    fire_mode: ClassVar[str]

    @abstractmethod
    def material_factor(self, row: str) -> Expr: ...

    def duration_factors(self, stress: Stress, duration: Duration) -> list[Expr | None]:
        mode = self.chosen_mode()[1] or self.fire_mode
        return [self.tables[self.sp64_names.modes].cell(s.M_DURATION, mode, "m")]

    @property
    def strength_clause(self) -> str:
        return "10.7"

    def base_strength(self, stress: Stress) -> Expr:
        row = _ROWS.get(stress, "bending")
        return self._characteristic(stress, row).noting(_SAME_RULES) / self.material_factor(row)

    def _characteristic(self, stress: Stress, row: str) -> Expr:
        member, symbol = self.member, s.R_CHARACTERISTIC
        if member.material == "lvl":
            if stress is Stress.SHEAR:
                row = "shear-edge" if member.slope is None else "shear-flat"
            return self.tables["V.2"].cell(symbol, row, grades.LVL[member.grade], grades.EDGEWISE)
        notes = self.pairing(self.grade, row)
        if member.grade not in grades.GRADES:
            notes += grades.class_ignores(member.species)
        if self.grade not in grades.GRADES:
            return self.class_cell(symbol, row, *notes)
        on_site = stress is Stress.TENSION and member.site_made and member.material != "glulam"
        site = s.M_SITE.define(0.7, self.cite.strength) if on_site else None
        value = self.tables["V.1"].cell(symbol, row, self.grade, *notes)
        return product([value, self.species_factor(stress), site])


def charring_time(member: MemberInFire, start: Expr) -> Quantity:
    reason = _("clause 10.7 is for fires of 15 to 120 min")
    time = member.fire_time
    time = require((time >= 15) & (time <= 120), time, Status.OUT_OF_RANGE, reason)
    return CHARRING_TIME.define(maximum(time - start, 0), "10.4")


def fire_cases(
    member: MemberInFire, timber_of: Callable[[TimberMember], TimberInFire], char: Expr
) -> Iterator[Case | Quantity]:
    char = CHAR_DEPTH.define(char, "10.4")
    lost = LOST_DEPTH.define(char + HOT_LAYER.define(7, "10.6"), "10.8")
    residual = Residual(member, lost, "10.8")
    timber, loading = timber_of(residual.before), residual.loading
    column = Column(timber, residual.geometry)
    for combination in loading.ultimate(timber.loads):
        yield from Ultimate(timber, column, Forces(loading, combination)).cases()
    yield from residual.common_cases(timber.cite.bending, timber.cite.shear, "10.9")
    yield from _details(member, char)


def _details(member: MemberInFire, char: Expr) -> Iterator[Case]:
    if member.metal_temperature is not None:
        yield Case(DETAILING, limited(member.metal_temperature, "10.10"), 270)
    if member.rod_cover is not None:
        yield Case(DETAILING, ROD_COVER.sub("min").define(char + 20, "10.11"), member.rod_cover)
    if member.open_gap is not None:
        yield Case(DETAILING, limited(member.open_gap, "10.12"), 7)

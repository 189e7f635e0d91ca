"""The design compressive strength by Tables 6.1 to 6.10 and their notes, for each kind of unit."""

from collections.abc import Iterator

from normdiff.formula import Expr, Operand, first_of, lift, product, refuse, require, some, where
from normdiff.pack import Case, Note, Status, assumed, assumption, restored
from normdiff_codes.snip_masonry import TABLES, _
from normdiff_codes.snip_masonry import symbols as s
from normdiff_codes.snip_masonry.make import Make, by_tests, untabulated
from normdiff_codes.subjects.detailing import DETAILING
from normdiff_codes.subjects.limits import met
from normdiff_codes.subjects.masonry import materials
from normdiff_codes.subjects.masonry.surroundings import GRADES

_OUT_OF_STEP = assumption(
    _("Table 6.5 prints 5.8 MPa for M300 on M200, well above the trend of 5.2: set r to use less")
)
_WEAKEST = restored(
    _("a range of mortar from 0.4 to 0.65 MPa, and no factor"),
    _("the unit is misplaced: SP 15.13330.2020 has 0.65 for mortar of up to 0.4 MPa"),
)
_LIGHT = assumed(_("the factor for light mortar is given up to M50, and is used above it too"))
_OWN_TABLE = assumed(_("6.13 names Table 6.5, but these units start from their own, lower table"))
_ONE_SIDE = assumption(_("soil presses on one face, so backfill gives no gain"), "6.11")
_SHORT_LIVED = {"gypsum-block": "6.6", "adobe": "6.17"}
_BY_EXPOSURE = {"interior": 0.8, "exterior-dry": 0.7}


def short_life(make: Make) -> Iterator[Case]:
    """6.6 and 6.17 hold for a member that needs no R, or takes it from tests, too."""
    if make.unit in _SHORT_LIVED:
        yield met(DETAILING, _SHORT_LIVED[make.unit], _if_short_lived(make, lift(0)))


def dashes(make: Make) -> Iterator[Case]:
    """A dash bars a pair of unit and mortar from a member that needs no R, too."""
    member = make.member
    for name, applies in _tables_of(make).items():
        table, mortar = TABLES[name], member.mortar_grade
        row = member.unit_grade if member.unit_grade in table.rows else make.twin_grade
        if row is None or row not in table.rows or mortar not in table.data.columns:
            continue
        is_dash = table.rows[row].values[table.data.columns.index(mortar)] == "-"
        if is_dash and member.mortar != "thin-layer" and make.options.r is None:
            cell = table.cell(s.R_TABLE, row, mortar)
            yield Case(GRADES, cell, cell, when=applies)


def _tables_of(make: Make) -> dict[str, Operand]:
    """The table that a unit's strength starts from, and for which members."""
    unit, low = make.unit, make.course <= 300
    if unit in materials.SMALL_UNITS:
        return {"6.1": make.member.compaction == "none" or unit not in materials.BRICKS}
    if unit == "large-clay-block":
        return {"6.2": make.member.void_shape != "large"}
    if unit in materials.CELLULAR:
        return {"6.3": low}
    if unit in (*materials.CONCRETE, "silicate-block", "gypsum-block"):
        return {"6.5": low & (make.voids <= 0), "6.6": low & (make.voids > 0)}
    return {}


def _if_short_lived(make: Make, value: Expr) -> Expr:
    life, reason = (
        make.member.service_life,
        _("these units are only for walls that last up to 25 years"),
    )
    value = require(make.section.is_wall, value, Status.NOT_PERMITTED, reason)
    if life is None:
        return value.noting(assumption(reason, _SHORT_LIVED[make.unit]))
    return require(life <= 25, value, Status.NOT_PERMITTED, reason)


class TabulatedStrength:
    """``mortar`` is the column to read, which for mesh is not always the member's own."""

    def __init__(self, make: Make, mortar: str) -> None:
        self._make = make
        self._member = make.member
        self._unit = make.unit
        self._mortar = mortar
        self._mark = materials.strength_of(mortar)

    def value(self) -> Expr:
        unit, thin = self._unit, self._member.mortar == "thin-layer"
        if unit == "large-clay-block" and self._member.void_shape == "large":
            return self._thin_jointed_clay()
        if unit == "polystyrene-block" or thin:
            return s.R_TABLE.define(by_tests("r"), "6.8")
        if unit in materials.SMALL_UNITS:
            return self._brickwork()
        if unit == "large-clay-block":
            return self._large_clay()
        if unit in materials.RUBBLE:
            return self._rubble()
        if unit == "rubble-concrete":
            return self._rubble_concrete()
        if unit in materials.CELLULAR:
            return self._cellular()
        if unit in (*materials.NATURAL, "adobe"):
            return self._stone()
        return self._concrete()

    def _cell(self, name: str, *notes: Note, row: str | None = None) -> Expr:
        table, grade = TABLES[name], self._member.unit_grade
        row = row or (grade if grade in table.rows else self._make.twin_grade)
        if row is None or row not in table.rows:
            return untabulated(grade, name, tuple(table.rows))
        if self._mortar not in table.data.columns:
            return untabulated(self._mortar, name, table.data.columns)
        if (name, row, self._mortar) == ("6.5", "M300", "M200"):
            notes += (_OUT_OF_STEP,)
        return table.cell(s.R_TABLE, row, self._mortar, *notes)

    def _by_course(self, *bands: tuple[float, float, Expr]) -> Expr:
        course = self._make.course
        reason = _("the tables of section 6 have no such course_height for these units")
        branches = (((course >= low) & (course <= high), value) for low, high, value in bands)
        return first_of(*branches, otherwise=refuse(Status.OUT_OF_RANGE, reason))

    def _voids_up_to(self, percent: float, value: Operand) -> Expr:
        reason = _(
            "the code gives no strength for these units above {voids} % voids", voids=percent
        )
        return require(self._make.voids <= percent / 100, value, Status.OUT_OF_RANGE, reason)

    def _by_mortar(self, *steps: tuple[float, float]) -> float:
        return next(factor for least, factor in steps if self._mark >= least)

    def _on_heavy_mortar(self, value: Expr) -> Expr:
        return by_tests("r") if self._member.mortar == "light" else value

    def _mean(self, low: Expr, high: Expr) -> Expr:
        return s.R_TABLE.define((low + high) / 2, "6.13")

    def _brickwork(self) -> Expr:
        if self._member.compaction != "none" and self._unit in materials.BRICKS:
            value = self._by_course((50, 150, self._vibrated()))
        else:
            table = self._table_6_1()
            value = self._by_course(
                (50, 150, table), (150, 199.9, self._mean(table, self._cell("6.5")))
            )
        return product([value, self._hollow_brick()])

    def _table_6_1(self) -> Expr:
        member, light = self._member, self._member.mortar == "light"
        factor = {"cement": 0.85, "light": 0.85, "plasticised-cement": 0.9}.get(member.mortar)
        if member.mortar == "lime" and member.mortar_age in ("hardening", "28-days"):
            factor = 0.85
        if factor is None or member.joints == "screeded" or not 4 <= self._mark <= 50 + 150 * light:
            return self._cell("6.1")
        notes = [_LIGHT] if self._mark > 50 else []
        return self._cell("6.1") * s.K_MORTAR.define(factor, "6.1", *notes)

    def _hollow_brick(self) -> Expr | None:
        voids = self._make.voids
        if self._member.voids is None:
            return None
        if self._unit in materials.SILICATE:
            factor = self._by_mortar((25, 1), (10, 0.9), (4, 0.85), (0, 0.8))
            return s.K_VOIDS.define(self._voids_up_to(25, where(voids > 0, factor, 1)), "6.2")
        narrow = self._member.void_shape in ("slots", "horizontal")
        if self._unit == "clay-stone" or self._member.void_shape == "large":
            return s.K_VOIDS.define(self._voids_up_to(27, 1) if narrow else by_tests("r"), "6.1")
        wide = lift(self._by_mortar((100, 0.9), (50, 0.8), (10, 0.75), (0, 0.65)))
        wide = wide.noting(*([_WEAKEST] if self._mark < 10 else []))
        wide = self._voids_up_to(48, where(voids > 0.38, wide * 0.9, wide))
        return s.K_VOIDS.define(where(voids <= 0.27 * narrow, 1, wide), "6.1")

    def _vibrated(self) -> Expr:
        section, reason = (
            self._make.section,
            _("vibrated brickwork this narrow may not carry floors"),
        )
        unloaded = self._member.role != "load-bearing"
        narrow = require((section.width >= 250) & unloaded, 0.8, Status.NOT_PERMITTED, reason)
        factors = [
            1.05 if self._member.compaction == "table-vibrated" else None,
            where(section.thickness > 300, 0.85, 1),
            where(section.width >= 400, 1, narrow),
        ]
        factor = s.K_VIBRATED.define(product(factors), "6.9")
        return self._on_heavy_mortar(self._cell("6.7") * factor)

    def _large_clay(self) -> Expr:
        return self._on_heavy_mortar(
            self._by_course((200, 250, self._voids_up_to(55, self._cell("6.2"))))
        )

    def _thin_jointed_clay(self) -> Expr:
        strengths, grade = {"M75": 0.9, "M50": 0.7}, self._member.unit_grade
        if grade not in strengths:
            return untabulated(grade, "6.2", tuple(strengths))
        value = s.R_TABLE.define(strengths[grade], "6.3")
        set_hard = require(self._mark >= 50, value, Status.OUT_OF_RANGE, _("needs mortar of M50"))
        return self._by_course((0, 220, self._voids_up_to(62, set_hard)))

    def _blocks(self, stones: Expr, *notes: Note) -> list[tuple[float, float, Expr]]:
        """From stones 200-300 mm high to large blocks."""
        make, large = self._make, self._cell("6.4")
        if self._member.voids is not None:
            hollow = TABLES["hollow-blocks"].interpolate(s.K_VOIDS, "k", make.voids)
            large = where(make.voids > 0, large * hollow, large)
        between = stones + (large - stones) * (lift(make.course) - 300) / 200
        if self._member.joints == "screeded":
            large = large * s.K_MORTAR.define(1.2, "6.5")
        return [
            (200, 300, stones),
            (500, 1000, large),
            (300, 500, s.R_TABLE.define(between, "6.13", *notes)),
            (1000, 4000, large * s.K_UNIT.define(1.1, "6.5")),
        ]

    def _cellular(self) -> Expr:
        member = self._member
        reasons = (self._unit == "foam-block", member.mortar == "light", member.joints == "thick")
        value = self._cell("6.3")
        if any(reasons):
            value *= s.K_MORTAR.define(product(0.9 for holds in reasons if holds), "6.4")
        return self._by_course((150, 300, value), *self._blocks(value, _OWN_TABLE))

    def _concrete(self) -> Expr:
        voids, solid = self._make.voids, self._cell("6.5")
        factor = s.K_VOIDS.define(self._by_mortar((50, 0.8), (25, 0.7), (0, 0.6)), "6.7")
        hollow = self._cell("6.6")
        most = 25 if self._unit == "silicate-block" else 40
        hollow = where(voids <= 0.25, hollow, self._voids_up_to(most, hollow * factor))
        notes = [] if self._member.voids is None else [_OWN_TABLE]
        low = self._mean(self._table_6_1(), solid)
        value = self._by_course(
            *self._blocks(where(voids > 0, hollow, solid), *notes),
            (150, 200, self._voids_up_to(0, low)),
        )
        if self._unit == "slag-block":
            return value * s.K_UNIT.define(0.8, "6.6")
        return self._short_lived(value, "6.6") if self._unit == "gypsum-block" else value

    def _stone(self) -> Expr:
        low, weak = self._cell("6.8-1"), self._cell("6.8-2")
        if self._unit == "adobe":
            return self._short_lived(self._by_course((0, 150, low), (200, 300, weak)), "6.17")
        stones = weak if self._make.unit_mark <= 10 else self._cell("6.5")
        value = self._by_course(
            (0, 150, low), *self._blocks(stones), (150, 200, self._mean(self._table_6_1(), stones))
        )
        factor = {"semi-dressed": 0.8, "rough": 0.7}.get(self._member.dressing)
        if factor is None:
            return value
        return value * s.K_UNIT.define(factor, "6.16")

    def _short_lived(self, value: Expr, clause: str) -> Expr:
        """Gypsum and earth, which water weakens."""
        member = self._member
        factor = s.K_UNIT.define(_BY_EXPOSURE.get(member.exposure, 0.5), clause)
        return _if_short_lived(self._make, value * factor)

    def _rubble(self) -> Expr:
        member, value = self._member, self._cell("6.9")
        if member.mortar_age in ("hardening", "28-days") and self._mark >= 4:
            value *= s.K_MORTAR.define(0.8, "6.11")
        if self._unit == "flat-rubble":
            value *= s.K_UNIT.define(1.5, "6.11")
        gain = {"backfilled": 0.1, "trench": 0.2}.get(member.backfill)
        if gain is None:
            return value
        pressures = [
            abs(lift(load["q"])) > 0 for load in member.loads.given().values() if "q" in load
        ]
        one_sided = some(pressures) if pressures else False
        return where(one_sided, value.noting(_ONE_SIDE), value + s.R_BURIED.define(gain, "6.11"))

    def _rubble_concrete(self) -> Expr:
        row = materials.next_weaker(self._member.unit_grade, TABLES["6.10"].rows)
        value = self._cell("6.10", row=row)
        if self._member.compaction == "none":
            return value
        return value * s.K_VIBRATED.define(1.15, "6.12")

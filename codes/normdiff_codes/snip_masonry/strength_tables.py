"""The design compressive strength by Tables 6.1 to 6.10 and their notes, for each kind of unit."""

from collections.abc import Iterator

from normdiff.formula import (
    Cause,
    Expr,
    Operand,
    Symbol,
    first_of,
    lift,
    minimum,
    product,
    refuse,
    require,
    some,
    where,
)
from normdiff.pack import Case, Note, Reference, Status, assumed, assumption, formula
from normdiff.pack.values import Group
from normdiff_codes.snip_masonry import TABLES, _, values
from normdiff_codes.snip_masonry import symbols as s
from normdiff_codes.snip_masonry.make import LARGE_BLOCKS, STONES, Make, by_tests, untabulated
from normdiff_codes.snip_masonry.options import Sp15Options
from normdiff_codes.subjects.detailing import DETAILING
from normdiff_codes.subjects.limits import met
from normdiff_codes.subjects.masonry import materials
from normdiff_codes.subjects.masonry.fields import HIGHEST_COURSE
from normdiff_codes.subjects.masonry.surroundings import GRADES

BRICKWORK = values("strength.brickwork")
STIFF_MORTAR = values("strength.stiff_mortar")
UNIT_TESTING = values("strength.unit_testing")
THICK_BRICK = values("strength.thick_brick")
BRICK_IN_COURSE = values("strength.brick_in_course")
HOLLOW_BRICK = values("strength.hollow_brick")
HOLLOW_BRICK_ON_WEAK_MORTAR = values("strength.hollow_brick_on_weak_mortar")
AMENDED_HOLLOW_BRICK = values("strength.amended_hollow_brick")
HOLLOW_SILICATE = values("strength.hollow_silicate")
LARGE_CLAY = values("strength.large_clay")
WEAK_MORTAR = values("strength.large_clay_on_weak_mortar")
SET_MORTAR = values("strength.set_mortar")
THIN_JOINTED_CLAY = values("strength.thin_jointed_clay")
CELLULAR = values("strength.cellular")
HOLLOW_CONCRETE = values("strength.hollow_concrete")
VIBRATED = values("strength.vibrated")
NATURAL_STONE = values("strength.natural_stone")
RUBBLE = values("strength.rubble")
RUBBLE_CONCRETE = values("strength.rubble_concrete")
BETWEEN_TABLES = values("strength.between_tables")
DRESSING = values("strength.dressing")

SCREEDED_WAIVER = Reference(kg="6.1")

K_TESTING = Symbol("k_t", _("factor for how the units were tested"), cause=Cause.CONDITIONS)
K_THICK = Symbol("k_h", _("factor for the thickness of the brick"), cause=Cause.CONDITIONS)

_AMENDED = assumed(
    _(
        "6.1 has two sets of factors for hollow brick, and that of amendment 1 is used; "
        "see hollow_brick"
    )
)
_OUT_OF_STEP = assumption(
    _("Table 6.5 prints 5.8 MPa for M300 on M200, well above the trend of 5.2: set r to use less")
)
_LIGHT = assumed(_("the factor for light mortar is given up to M50, and is used above it too"))
_OWN_TABLE = assumed(_("6.13 names Table 6.5, but these units start from their own, lower table"))
_ONE_SIDE = assumption(_("soil presses on one face, so backfill gives no gain"), "6.11")
_SHORT_LIVED = {"gypsum-block": values("strength.gypsum"), "adobe": values("strength.adobe")}

Band = tuple[float, float, Expr]  # the lowest and the highest course, and the strength


@formula(K_THICK, "h", ru="6.1")
def thick_brick_factor(thickness: Expr) -> Expr:
    thin, thick = THICK_BRICK.thin, THICK_BRICK.thick
    return 1 + THICK_BRICK.gain * minimum((thickness - thin) / (thick - thin), 1)


@formula(s.R_TABLE, "R_6.1 R_6.5", all="6.13")
def strength_between_brick_and_stones(of_brick: Expr, of_stones: Expr) -> Expr:
    return (of_brick + of_stones) / 2


@formula(s.R_TABLE, "R_6.5 R_6.4 h", all="6.13")
def strength_between_stones_and_blocks(of_stones: Expr, of_blocks: Expr, course: Expr) -> Expr:
    low, high = STONES.highest_course, LARGE_BLOCKS.lowest_course
    return of_stones + (of_blocks - of_stones) * (course - low) / (high - low)


def _courses(units: Group, value: Expr) -> Band:
    return units.lowest_course, units.highest_course, value


def short_life(make: Make) -> Iterator[Case]:
    """6.6 and 6.17 hold for a member that needs no R, or takes it from tests, too."""
    if make.unit in _SHORT_LIVED:
        yield met(DETAILING, _SHORT_LIVED[make.unit].clause, _if_short_lived(make, lift(0)))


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
    unit, low = make.unit, make.course <= STONES.highest_course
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
    life, units = make.member.service_life, _SHORT_LIVED[make.unit]
    reason = _("these units are only for walls that last up to 25 years")
    value = require(make.section.is_wall, value, Status.NOT_PERMITTED, reason)
    if life is None:
        return value.noting(assumption(reason, units.clause))
    return require(life <= units.longest_life, value, Status.NOT_PERMITTED, reason)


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
            return s.R_TABLE.define(self._by_tests(), "6.8")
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

    def _cell(
        self, name: str, *notes: Note, row: str | None = None, column: str | None = None
    ) -> Expr:
        table, grade, mortar = TABLES[name], self._member.unit_grade, column or self._mortar
        row = row or (grade if grade in table.rows else self._make.twin_grade)
        if row is None or row not in table.rows:
            return untabulated(grade, name, tuple(table.rows))
        if mortar not in table.data.columns:
            return untabulated(mortar, name, table.data.columns)
        if (name, row, mortar) == ("6.5", "M300", "M200"):
            notes += (_OUT_OF_STEP,)
        return table.cell(s.R_TABLE, row, mortar, *notes)

    def _by_course(self, *bands: Band) -> Expr:
        course = self._make.course
        reason = _("the tables of section 6 have no such course_height for these units")
        branches = (((course >= low) & (course <= high), value) for low, high, value in bands)
        return first_of(*branches, otherwise=refuse(Status.OUT_OF_RANGE, reason))

    def _voids_up_to(self, most: float, value: Operand) -> Expr:
        percent = round(100 * most)  # units
        reason = _(
            "the code gives no strength for these units above {voids} % voids", voids=percent
        )
        return require(self._make.voids <= most, value, Status.OUT_OF_RANGE, reason)

    def _by_mortar(self, *groups: Group) -> float:
        """The factor that is given for this grade of mortar, or else for the next weaker."""
        given = {g: each[g] for each in groups for g in materials.MORTAR_GRADES if g in each}
        return given[materials.next_weaker(f"M{self._mark:g}", given) or "M0"]

    def _by_tests(self) -> Expr:
        if self._make.options.r is None:
            return by_tests("r")
        reason = _("r is for the member's own mortar, and no table gives this masonry on another")
        return refuse(Status.NOT_COVERED, reason)

    def _on_heavy_mortar(self, value: Expr) -> Expr:
        return self._by_tests() if self._member.mortar == "light" else value

    def _brickwork(self) -> Expr:
        if self._member.compaction != "none" and self._unit in materials.BRICKS:
            value = self._by_course(_courses(BRICKWORK, self._vibrated()))
        else:
            table = self._table_6_1()
            mean = strength_between_brick_and_stones(table, self._cell("6.5"))
            higher = BRICKWORK.highest_course, BETWEEN_TABLES.highest_small_course, mean
            value = self._by_course(_courses(BRICKWORK, table), higher)
        return product([value, self._hollow_brick()])

    def _table_6_1(self) -> Expr:
        member, mortar = self._member, self._member.mortar
        aged = mortar == "lime" and member.mortar_age not in ("hardening", "28-days")
        stiff = mortar in STIFF_MORTAR and not aged
        stiff = stiff and not (SCREEDED_WAIVER.applies and member.joints == "screeded")
        value = self._for_these_bricks(self._cell("6.1"), "6.1")
        strong = self._mark > STIFF_MORTAR.to_grade
        if not stiff or self._mark < STIFF_MORTAR.from_grade or (strong and mortar != "light"):
            return value
        notes = [_LIGHT] if strong else []
        return value * s.K_MORTAR.define(STIFF_MORTAR[mortar], "6.1", *notes)

    def _for_these_bricks(self, value: Expr, clause: str) -> Expr:
        """The notes that Tables 6.1 and 6.7 share: how the units were tested, and how thick."""
        member = self._member
        if UNIT_TESTING.applies and self._make.may_be_overgraded:
            value *= K_TESTING.define(UNIT_TESTING.not_levelled, clause)
        if (
            THICK_BRICK.applies
            and self._unit in materials.BRICKS
            and member.course_height is not None
        ):
            joint = BRICK_IN_COURSE["thick_joint" if member.joints == "thick" else "joint"]
            brick = lift(member.course_height - joint)
            thick = (brick > THICK_BRICK.thin) & (brick <= BRICK_IN_COURSE.thickest)
            value = where(thick, value * thick_brick_factor.named(clause=clause)(brick), value)
        return value

    def _hollow_brick(self) -> Expr | None:
        voids = self._make.voids
        if self._member.voids is None:
            return None
        if self._unit in materials.SILICATE:
            factor = where(voids > 0, self._by_mortar(HOLLOW_SILICATE), 1)
            return s.K_VOIDS.define(self._voids_up_to(HOLLOW_SILICATE.most_voids, factor), "6.2")
        narrow = self._member.void_shape in ("slots", "horizontal")
        if self._unit == "clay-stone" or self._member.void_shape == "large":
            factor = self._voids_up_to(BRICKWORK.most_voids, 1) if narrow else self._by_tests()
            return s.K_VOIDS.define(factor, "6.1")
        wide = lift(self._by_mortar(HOLLOW_BRICK, HOLLOW_BRICK_ON_WEAK_MORTAR))
        wide = where(voids > HOLLOW_BRICK.many_voids, wide * HOLLOW_BRICK.many_voids_factor, wide)
        if (
            isinstance(options := self._make.options, Sp15Options)
            and options.hollow_brick == "amended"
        ):
            new = AMENDED_HOLLOW_BRICK
            amended = where(voids <= new.many_voids, new.factor, self._by_mortar(new))
            wide = where(voids > BRICKWORK.most_voids, lift(amended).noting(_AMENDED), wide)
        wide = self._voids_up_to(HOLLOW_BRICK.most_voids, wide)
        return s.K_VOIDS.define(where(voids <= BRICKWORK.most_voids * narrow, 1, wide), "6.1")

    def _vibrated(self) -> Expr:
        section = self._make.section
        reason = _("vibrated brickwork this narrow may not carry floors")
        allowed = (section.width >= VIBRATED.least_width) & (self._member.role != "load-bearing")
        narrow = require(allowed, VIBRATED.narrow, Status.NOT_PERMITTED, reason)
        factors = [
            VIBRATED.on_a_table if self._member.compaction == "table-vibrated" else None,
            where(section.thickness > VIBRATED.thick_above, VIBRATED.thick, 1),
            where(section.width >= VIBRATED.narrow_below, 1, narrow),
        ]
        factor = s.K_VIBRATED.define(product(factors), "6.9")
        return self._on_heavy_mortar(self._for_these_bricks(self._cell("6.7"), "6.9") * factor)

    def _large_clay(self) -> Expr:
        value = self._cell("6.2")
        if (weak := self._weak_mortar()) is not None:
            value = self._cell("6.2", column=f"M{WEAK_MORTAR.below_grade:g}") * weak
        value = self._voids_up_to(LARGE_CLAY.most_voids, value)
        return self._on_heavy_mortar(self._by_course(_courses(LARGE_CLAY, value)))

    def _weak_mortar(self) -> Expr | None:
        """The factor that takes large clay blocks below the mortars of Table 6.2."""
        if not WEAK_MORTAR.applies or self._mark >= WEAK_MORTAR.below_grade:
            return None
        factor = s.K_MORTAR.define(WEAK_MORTAR.factor, WEAK_MORTAR.clause)
        has_set = lift(self._mark) >= SET_MORTAR.least_grade
        return where(has_set, factor, untabulated(self._mortar, "6.2", TABLES["6.2"].data.columns))

    def _thin_jointed_clay(self) -> Expr:
        units, grade = THIN_JOINTED_CLAY, self._member.unit_grade
        grades = tuple(each for each in reversed(materials.UNIT_GRADES) if f"R_{each}" in units)
        if grade not in grades:
            return untabulated(grade, "6.2", grades)
        value: Expr = s.R_TABLE.define(units[f"R_{grade}"], "6.3")
        if (weak := self._weak_mortar()) is not None:
            value *= weak
        else:
            strong = self._mark >= units.least_mortar_grade
            value = require(strong, value, Status.OUT_OF_RANGE, _("needs mortar of M50"))
        return self._by_course(
            (0, units.highest_course, self._voids_up_to(units.most_voids, value))
        )

    def _blocks(self, stones: Expr, *notes: Note) -> list[Band]:
        """From stones 200-300 mm high to large blocks."""
        make, large = self._make, self._cell("6.4")
        if self._member.voids is not None:
            hollow = TABLES["hollow-blocks"].interpolate(s.K_VOIDS, "k", make.voids)
            large = where(make.voids > 0, large * hollow, large)
        course = lift(make.course)
        between = strength_between_stones_and_blocks.named(None, *notes)(stones, large, course)
        if self._member.joints == "screeded":
            large = large * s.K_MORTAR.define(LARGE_BLOCKS.screeded_joints, "6.5")
        higher = large * s.K_UNIT.define(LARGE_BLOCKS.higher_course, "6.5")
        return [
            _courses(STONES, stones),
            _courses(LARGE_BLOCKS, large),
            (STONES.highest_course, LARGE_BLOCKS.lowest_course, between),
            (LARGE_BLOCKS.highest_course, HIGHEST_COURSE, higher),
        ]

    def _cellular(self) -> Expr:
        member = self._member
        reasons = (self._unit == "foam-block", member.mortar == "light", member.joints == "thick")
        value = self._cell("6.3")
        if any(reasons):
            value *= s.K_MORTAR.define(
                product(CELLULAR.factor for holds in reasons if holds), "6.4"
            )
        return self._by_course(_courses(CELLULAR, value), *self._blocks(value, _OWN_TABLE))

    def _concrete(self) -> Expr:
        voids, solid, hollow = self._make.voids, self._cell("6.5"), self._cell("6.6")
        factor = s.K_VOIDS.define(self._by_mortar(HOLLOW_CONCRETE), "6.7")
        tabulated = HOLLOW_CONCRETE.tabulated_voids
        most = tabulated if self._unit == "silicate-block" else HOLLOW_CONCRETE.most_voids
        hollow = where(voids <= tabulated, hollow, self._voids_up_to(most, hollow * factor))
        notes = [] if self._member.voids is None else [_OWN_TABLE]
        low: Expr = strength_between_brick_and_stones(self._table_6_1(), solid)
        reason = _("the code gives no strength for hollow blocks with a course_height under 200 mm")
        low = require(voids <= 0, low, Status.OUT_OF_RANGE, reason)
        value = self._by_course(
            *self._blocks(where(voids > 0, hollow, solid), *notes),
            (BRICKWORK.highest_course, STONES.lowest_course, low),
        )
        if self._unit == "slag-block":
            return value * s.K_UNIT.define(STONES.slag, "6.6")
        return self._short_lived(value) if self._unit == "gypsum-block" else value

    def _stone(self) -> Expr:
        low, weak = (0, NATURAL_STONE.low_course, self._cell("6.8-1")), self._cell("6.8-2")
        if self._unit == "adobe":
            return self._short_lived(self._by_course(low, _courses(STONES, weak)))
        stones = weak if self._make.unit_mark <= NATURAL_STONE.weak_grade else self._cell("6.5")
        mean = strength_between_brick_and_stones(self._table_6_1(), stones)
        value = self._by_course(
            low, *self._blocks(stones), (BRICKWORK.highest_course, STONES.lowest_course, mean)
        )
        if self._member.dressing not in DRESSING:
            return value
        return value * s.K_UNIT.define(DRESSING[self._member.dressing], "6.16")

    def _short_lived(self, value: Expr) -> Expr:
        """Gypsum and earth, which water weakens."""
        units, exposure = _SHORT_LIVED[self._unit], self._member.exposure
        factor = units[exposure if exposure in units else "exterior"]
        return _if_short_lived(self._make, value * s.K_UNIT.define(factor, units.clause))

    def _rubble(self) -> Expr:
        member, value = self._member, self._cell("6.9")
        if member.mortar_age in ("hardening", "28-days") and self._mark >= RUBBLE.young_from_grade:
            value *= s.K_MORTAR.define(RUBBLE.young_mortar, "6.11")
        if self._unit == "flat-rubble":
            value *= s.K_UNIT.define(RUBBLE.flat_bedded, "6.11")
        if member.backfill not in RUBBLE:
            return value
        gain = s.R_BURIED.define(RUBBLE[member.backfill], "6.11")
        pressures = [
            abs(lift(load["q"])) > 0 for load in member.loads.given().values() if "q" in load
        ]
        one_sided = some(pressures) if pressures else False
        return where(one_sided, value.noting(_ONE_SIDE), value + gain)

    def _rubble_concrete(self) -> Expr:
        row = materials.next_weaker(self._member.unit_grade, TABLES["6.10"].rows)
        value = self._cell("6.10", row=row)
        if self._member.compaction == "none":
            return value
        return value * s.K_VIBRATED.define(RUBBLE_CONCRETE.vibrated, "6.12")

"""Tests of a material: laboratory works 1 and 2, and the methods of EN 408 in lecture 3."""

from collections.abc import Iterator
from typing import Annotated

from normdiff.formula import (
    Cause,
    Expr,
    Operand,
    Quantity,
    Symbol,
    first_of,
    given_or,
    lift,
    maximum,
    minimum,
    product,
    refuse,
    require,
    where,
)
from normdiff.pack import Case, Choice, Options, Status, assumed, assumption, formula
from normdiff_codes.by_timber import TABLES, _, values
from normdiff_codes.by_timber.laboratory.classes import class_value
from normdiff_codes.subjects.notes import taken_as
from normdiff_codes.subjects.timber import grades
from normdiff_codes.subjects.timber_kinds.specimen import Specimen
from normdiff_codes.subjects.timber_kinds.specimen import member as m
from normdiff_codes.subjects.timber_kinds.specimen.readings import (
    MODULUS,
    Readings,
    reading,
    unlisted,
)

SLOPE = Symbol("α_T", _("strength lost for each degree"), "MPa", Cause.CONDITIONS)
WARMTH = Symbol("f_20", _("strength at 20 °C"), "MPa")
DRYNESS = Symbol("f_12", _("strength at 12 % moisture"), "MPa")
K_SIZE = Symbol("k_size", _("size factor"), cause=Cause.SIZE)
TESTED = Symbol("f_k", _("characteristic strength from the test"), "MPa")
BEST_CLASS = Symbol("C", _("highest softwood class that this strength reaches"))

CLEAR = values("laboratory.clear_wood")
MODULI = values("laboratory.moduli")
PANEL_VARIATION = values("laboratory.panel_variation")
SCALE = values("laboratory.temperature_scale")
SIZE = values("laboratory.glulam_size")
TEMPERATURE = values("laboratory.temperature")

_ROUNDING = 1e-6  # units
_COLUMNS = {
    **dict.fromkeys(m.BENT, "f_m"),
    "tension": "f_t_0",
    "compression": "f_c_0",
    "tension-across": "f_t_90",
    "compression-across": "f_c_90",
    "shear": "f_v",
}
_FRACTILE = assumed(_("the 5 % value is found as in laboratory work 1"))
_KNOTS = assumption(_("clear wood is stronger than timber with knots, which a class describes"))


@formula(WARMTH, "f_T α_T T", by="L1 (1.2): (1.2)")
def strength_at_standard_temperature(strength: Expr, loss: Expr, temperature: Operand) -> Expr:
    return strength + loss * (temperature - TEMPERATURE.standard)


@formula(K_SIZE, "b h", by="L3.4.1")
def specimen_size_factor(b: Expr, h: Expr) -> Expr:
    by_width = minimum(b / SIZE.width, 1) ** SIZE.width_exponent
    return by_width * minimum(h / SIZE.depth, 1) ** SIZE.depth_exponent


@formula(DRYNESS, "f_20 W", by="LAB1")
def strength_at_standard_moisture(strength: Expr, moisture: Operand) -> Expr:
    return strength * (
        1 + CLEAR.loss_per_percent * (100 * moisture - 100 * CLEAR.standard_moisture)
    )


@formula(TESTED, "k_size f_12 C_v", by="LAB1")
def tested_strength(k_size: Expr | None, mean: Expr, variation: Expr) -> Expr:
    return product([k_size, mean, 1 - CLEAR.fractile * variation])


class SpecimenOptions(Options):
    temperature_loss: Annotated[
        str,
        Choice(
            _(
                "The course prints up to 4.5 MPa for each degree, which would leave no strength "
                "at 40 °C. The figures fit kgf/cm², so a tenth is used"
            ),
            ("tenth", "printed"),
        ),
    ] = "tenth"


class Reduction:
    def __init__(self, specimen: Specimen, options: SpecimenOptions) -> None:
        self._specimen = specimen
        self._options = options
        self._readings = Readings(specimen)
        self._work = ("LAB2" if specimen.is_panel else "LAB1") if specimen.is_small_beam else ""

    def cases(self) -> Iterator[Case | Quantity]:
        specimen, clause = self._specimen, self._work or "L3.3 strengths"
        mean = self._readings.strength(clause)
        if isinstance(mean, Quantity):
            yield mean
        standard = self._at_12_percent(self._at_20_degrees(mean))
        step = tested_strength.named(None, *([] if self._work else [_FRACTILE]), clause=clause)
        tested = step(self._size_factor(), standard, self._variation())
        yield tested
        required = self._required("required_strength", _COLUMNS[specimen.test])
        yield Case(m.STRENGTH, m.REQUIRED_STRENGTH.define(required, clause), tested)
        if self._work == "LAB1":
            yield _best_class(tested)
        if specimen.load_step is not None:
            yield from self._stiffness()

    def _stiffness(self) -> Iterator[Case | Quantity]:
        specimen, value = self._specimen, self._readings.modulus()
        clause = self._work or "L3.3 moduli"
        if not self._work:
            most = (MODULI.greatest_load + _ROUNDING) * reading(specimen.failure_load)
            elastic = reading(specimen.load_step) <= most
            reason = _("a modulus is measured below 0.4 of the failure load")
            value = require(elastic, value, Status.OUT_OF_RANGE, reason)
        modulus = MODULUS.define(value, clause)
        yield modulus
        column = "e_90" if specimen.test in m.ACROSS else "e_mean"
        required = self._required("required_modulus", column)
        yield Case(m.STIFFNESS, m.REQUIRED_MODULUS.define(required, clause), modulus)

    def _required(self, field: str, column: str) -> Expr:
        specimen = self._specimen
        given: Operand | None = getattr(specimen, field)
        if given is not None:
            return lift(given)
        value = class_value(specimen.material, specimen.grade, column)
        if value is None:
            return unlisted(field)
        return value.noting(*([_KNOTS] if specimen.material == "clear" else []))

    def _variation(self) -> Expr:
        if not self._work:
            return reading(self._specimen.variation)
        material = self._specimen.material
        usual = CLEAR.variation if material == "clear" else PANEL_VARIATION[material]
        note = taken_as("variation", f"{100 * usual:g} %")  # units
        fixed = m.VARIATION.define(usual, self._work, note)
        return given_or(self._specimen.variation, fixed)

    def _at_20_degrees(self, strength: Expr) -> Expr:
        """The losses are absolute, so they fit only the clear wood that they were found on."""
        specimen, given = self._specimen, self._specimen.temperature
        has_rule = specimen.test in (*m.BENT, "compression", "shear")
        if given is None or specimen.material != "clear" or not has_rule:
            return self._readings.uncorrected(strength, "temperature")
        loss = lift(TEMPERATURE.shear if specimen.test == "shear" else TEMPERATURE.bending)
        if specimen.test == "compression":
            safe = assumption(_("of 2.5 to 4.5, the loss that gives the lower strength is taken"))
            least, greatest = TEMPERATURE.compression_least, TEMPERATURE.compression_greatest
            loss = where(given > TEMPERATURE.standard, least, greatest).noting(safe)
        if self._options.temperature_loss == "tenth":
            loss /= SCALE.divisor
        slope = SLOPE.define(loss, TEMPERATURE.clause)
        value = strength_at_standard_temperature.expression(strength, slope, given)
        reason = _("the correction for temperature leaves no strength")
        return WARMTH.define(require(value > 0, value, Status.OUT_OF_RANGE, reason), slope.clause)

    def _at_12_percent(self, strength: Expr) -> Expr:
        moisture = self._specimen.moisture
        if moisture is None or self._work != "LAB1":
            return self._readings.uncorrected(strength, "moisture")
        return strength_at_standard_moisture(strength, moisture)

    def _size_factor(self) -> Expr | None:
        specimen = self._specimen
        if not specimen.has_size_effect:
            return None
        b, h = reading(specimen.b), reading(specimen.h)
        if specimen.test == "tension":
            b, h = minimum(b, h), maximum(b, h)
        return specimen_size_factor(b, h)


def _best_class(strength: Expr) -> Quantity:
    numbers = sorted(map(grades.bending_strength, TABLES["softwood"].rows), reverse=True)
    none = refuse(Status.NOT_COVERED, _("the course does not list this class"))
    return BEST_CLASS.define(
        first_of(*((strength >= n, n) for n in numbers), otherwise=none), "LAB1"
    )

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
from normdiff.pack import Case, Choice, Note, Options, Status, assumed, assumption
from normdiff_codes.by_timber import TABLES, _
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

_TEMPERATURE = "L1 (1.2)"
_VARIATION = {"clear": 17.5, "plywood": 15, "particleboard": 16}
_COLUMNS = {
    **dict.fromkeys(m.BENT, "f_m"),
    "tension": "f_t_0",
    "compression": "f_c_0",
    "tension-across": "f_t_90",
    "compression-across": "f_c_90",
    "shear": "f_v",
}
_TENTH = assumed(_("a tenth of the printed loss for each degree is used: see temperature_loss"))
_FRACTILE = assumed(_("the 5 % value is found as in laboratory work 1"))
_KNOTS = assumption(_("clear wood is stronger than timber with knots, which a class describes"))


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
        value = product([self._size_factor(), standard, 1 - 1.65 * self._variation()])
        tested = TESTED.define(value, clause, *([] if self._work else [_FRACTILE]))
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
            elastic = reading(specimen.load_step) <= 0.400001 * reading(specimen.failure_load)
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
        usual = _VARIATION[self._specimen.material]
        fixed = m.VARIATION.define(usual / 100, self._work, taken_as("variation", f"{usual} %"))
        return given_or(self._specimen.variation, fixed)

    def _at_20_degrees(self, strength: Expr) -> Expr:
        """The losses are absolute, so they fit only the clear wood that they were found on."""
        specimen, given = self._specimen, self._specimen.temperature
        has_rule = specimen.test in (*m.BENT, "compression", "shear")
        if given is None or specimen.material != "clear" or not has_rule:
            return self._readings.uncorrected(strength, "temperature")
        loss = lift(0.4 if specimen.test == "shear" else 4.5)
        if specimen.test == "compression":
            safe = assumption(_("of 2.5 to 4.5, the loss that gives the lower strength is taken"))
            loss = where(given > 20, 2.5, 4.5).noting(safe)
        notes: list[Note] = []
        if self._options.temperature_loss == "tenth":
            loss, notes = loss / 10, [_TENTH]
        value = strength + SLOPE.define(loss, _TEMPERATURE, *notes) * (given - 20)
        reason = _("the correction for temperature leaves no strength")
        return WARMTH.define(require(value > 0, value, Status.OUT_OF_RANGE, reason), _TEMPERATURE)

    def _at_12_percent(self, strength: Expr) -> Expr:
        moisture = self._specimen.moisture
        if moisture is None or self._work != "LAB1":
            return self._readings.uncorrected(strength, "moisture")
        return DRYNESS.define(strength * (1 + 0.04 * (100 * moisture - 12)), "LAB1")

    def _size_factor(self) -> Expr | None:
        specimen = self._specimen
        if not specimen.has_size_effect:
            return None
        b, h = reading(specimen.b), reading(specimen.h)
        if specimen.test == "tension":
            b, h = minimum(b, h), maximum(b, h)
        return K_SIZE.define(minimum(b / 150, 1) ** 0.05 * minimum(h / 600, 1) ** 0.1, "L3.4.1")


def _best_class(strength: Expr) -> Quantity:
    numbers = sorted(map(grades.bending_strength, TABLES["softwood"].rows), reverse=True)
    none = refuse(Status.NOT_COVERED, _("the course does not list this class"))
    return BEST_CLASS.define(
        first_of(*((strength >= n, n) for n in numbers), otherwise=none), "LAB1"
    )

"""Appendix С: the life of an existing structure from its wear, and of a new one from its stress."""

from collections.abc import Iterator
from statistics import NormalDist

from normdiff.formula import Expr, Operand, Quantity, Symbol, exp, lift, ln, refuse, require
from normdiff.pack import Case, Family, Options, Status, assumption, formula
from normdiff_codes import snip_timber
from normdiff_codes.ru_timber import TABLES, _, values
from normdiff_codes.subjects.detailing import limited
from normdiff_codes.subjects.limits import unruled
from normdiff_codes.subjects.timber_kinds.service_life import member as m

RELIABILITY = Symbol("y", _("relative reliability"))
LEAST_RELIABILITY = Symbol("y_min", _("least relative reliability"))
WEAR_RATE = Symbol("λ", _("wear constant, per year"))
RESOURCE = Symbol("t_ГПР", _("gamma-percent life"), "years")
LIFE = Symbol("t_сс", _("calculated service life"), "years")
EXPONENT = Symbol("x", _("logarithm of the time under stress"))
MEAN_EXPONENT = Symbol("x_ср", _("logarithm of the mean time to failure"))
GREATEST_EXPONENT = Symbol("x_max", _("greatest x at the least probability of survival"))
VARIATION = Symbol("v", _("coefficient of variation"))
LEAST_INDEX = Symbol("β_min", _("argument of the Laplace function at that probability"))

TEMPERATURE = snip_timber.values("strength.temperature")
WEAR = values("service_life.wear")
RELIABLE = values("service_life.least_reliability")
CONSTANTS = values("service_life.constants")
SURVIVAL = values("service_life.least_survival")

_ZERO_CELSIUS = 273.15  # units
_KILO = 1000  # units: the fields are in kJ


@formula(LIFE, "t_ГПР t_ф", ru="С.2: (С.1)")
def remaining_life(resource: Expr, age: Operand) -> Expr:
    return resource - age


@formula(RESOURCE, "y_min λ", ru="С.3: (С.2)")
def gamma_percent_life(least: Expr, rate: Expr) -> Expr:
    return -ln(least) / rate


@formula(WEAR_RATE, "y t_ф", ru="С.3: (С.3)")
def wear_constant(reliability: Expr, age: Operand) -> Expr:
    return -ln(reliability) / age


@formula(RELIABILITY, "p", ru="С.4: (С.4)")
def relative_reliability(p: Operand) -> Operand:
    """The cubic turns up past p = 0.85, but stays below both least values."""
    return WEAR.cube * p**3 - WEAR.square * p**2 + WEAR.linear * p + WEAR.constant


@formula(GREATEST_EXPONENT, "x_ср v β_min", ru="С.6: (С.6)")
def greatest_time_exponent(mean: Expr, variation: Expr, index: Expr) -> Expr:
    """P ≥ P_min is β ≥ β_min, which is solved for x; so nothing is iterated."""
    return mean * (1 - variation * index)


@formula(MEAN_EXPONENT, "U_0 γ σ T", ru="С.6: (С.7)")
def mean_time_exponent(energy: Operand, gamma: Operand, stress: Operand, kelvin: Expr) -> Expr:
    """The energy is in J/mol."""
    return (energy - gamma * stress) / (CONSTANTS.gas_constant * kelvin)


@formula(EXPONENT, "t_сс,пр", ru="С.6: (С.8)")
def time_exponent(time: Operand) -> Expr:
    return ln(lift(time) / CONSTANTS.atomic_period)


def _remaining(life: m.ServiceLife, age: Operand, p: Operand) -> Iterator[Case | Quantity]:
    assert life.end_condition
    no_value = refuse(Status.NOT_COVERED, _("С.5 is for the limited or the emergency condition"))
    value = no_value if life.end_condition == "serviceable" else RELIABLE[life.end_condition]
    least, y = LEAST_RELIABILITY.define(value, RELIABLE.clause), relative_reliability(p)
    years = remaining_life.expression(gamma_percent_life(least, wear_constant(y, age)), age)
    reason = _("the structure has already reached this condition")
    left = LIFE.define(require(y > least, years, Status.FAIL, reason), remaining_life.clause)
    yield Case(m.REMAINING, limited(life.service_life, remaining_life.clause), left)
    yield left


def _survival(life: m.ServiceLife, stress: Operand) -> Iterator[Case | Quantity]:
    assert life.end_condition
    assert life.stress_kind
    assert life.activation_energy is not None
    assert life.structural_factor is not None
    assert life.temperature is not None
    time = life.load_time
    if time is None:
        whole = assumption(_("the design stress acts for the whole life: see load_time"))
        time = m.LOAD_TIME.define(life.service_life * m.SECONDS_A_YEAR, "С.6", whole)
    reason = _("4.5 allows no timber in air hotter than 50 °C")
    kelvin = require(
        life.temperature <= TEMPERATURE.hottest,
        life.temperature + _ZERO_CELSIUS,
        Status.NOT_PERMITTED,
        reason,
    )
    energy, gamma = _KILO * life.activation_energy, _KILO * life.structural_factor
    mean = mean_time_exponent(energy, gamma, stress, kelvin)
    index = LEAST_INDEX.define(NormalDist().inv_cdf(SURVIVAL[life.end_condition]), SURVIVAL.clause)
    v = TABLES["6"].cell(VARIATION, life.stress_kind, "v")
    greatest = greatest_time_exponent(mean, v, index)
    yield Case(m.SURVIVAL, time_exponent(time), greatest)
    yield LIFE.define(life.service_life * CONSTANTS.atomic_period * exp(greatest) / time, "С.6")


def _rules(life: m.ServiceLife, _options: Options) -> Iterator[Case | Quantity]:
    if life.age is not None and life.wear is not None:
        yield from _remaining(life, life.age, life.wear)
    if life.stress is not None:
        yield from _survival(life, life.stress)
    if life.building:
        yield unruled(m.INDICATIVE, "building")


FAMILY = Family(m.ServiceLife, Options, _rules)

"""What a strength class demands, and the properties that follow from the three main ones."""

from collections.abc import Iterator
from dataclasses import replace

from normdiff.formula import Expr, Operand, Quantity, Symbol, lift, minimum, refuse
from normdiff.pack import Case, Status, formula
from normdiff_codes.by_timber import TABLES, _, values
from normdiff_codes.eurocode_timber.symbols import PROPERTIES
from normdiff_codes.subjects.timber import grades
from normdiff_codes.subjects.timber_kinds.specimen.member import (
    REQUIRED_MODULUS,
    REQUIRED_STRENGTH,
    STIFFNESS,
    STRENGTH,
)
from normdiff_codes.subjects.timber_kinds.specimen.readings import listed
from normdiff_codes.subjects.timber_kinds.strength_class import ClassClaim
from normdiff_codes.subjects.timber_kinds.strength_class.member import DENSITY

REQUIRED_DENSITY = Symbol("ρ_req", _("density to be reached"), "kg/m³")
SYMBOLS = {
    **PROPERTIES,
    "e_90": replace(PROPERTIES["e_mean"], sign="E_90,mean", label=_("modulus across the grain")),
}

DERIVED = values("laboratory.derived")


@formula(SYMBOLS["f_t_0"], "f_m,k", by="L3 (1)-(11): (1)")
def derived_tension(f_m: Expr) -> Expr:
    return DERIVED.tension * f_m


@formula(SYMBOLS["f_c_0"], "f_m,k", by="L3 (1)-(11): (2)")
def derived_compression(f_m: Expr) -> Expr:
    return DERIVED.compression * f_m**DERIVED.compression_exponent


@formula(SYMBOLS["f_v"], "f_m,k", by="L3 (1)-(11): (3)")
def derived_shear(f_m: Expr) -> Expr:
    return minimum(DERIVED.greatest_shear, DERIVED.shear * f_m**DERIVED.shear_exponent)


@formula(SYMBOLS["f_t_90"], "ρ_k", by="L3 (1)-(11): (4)")
def derived_tension_across(density: Expr) -> Expr:
    return minimum(DERIVED.greatest_tension_across, DERIVED.tension_across * density)


@formula(SYMBOLS["f_c_90"], "k ρ_k", by="L3 (1)-(11): (5), (6)")
def derived_compression_across(of_wood: Operand, density: Expr) -> Expr:
    return of_wood * density


@formula(SYMBOLS["e_05"], "k E_0,mean", by="L3 (1)-(11): (7), (8)")
def derived_low_modulus(of_wood: Operand, modulus: Expr) -> Expr:
    return of_wood * modulus


@formula(SYMBOLS["e_90"], "E_0,mean k", by="L3 (1)-(11): (9), (10)")
def derived_modulus_across(modulus: Expr, of_wood: Operand) -> Expr:
    return modulus / of_wood


@formula(SYMBOLS["g_mean"], "E_0,mean", by="L3 (1)-(11): (11)")
def derived_shear_modulus(modulus: Expr) -> Expr:
    return modulus / DERIVED.modulus_over_shear_modulus


def class_value(material: str, grade: str | None, column: str) -> Quantity | None:
    """None if the course does not list the class."""
    sawn = "hardwood" if grade in grades.HARDWOOD else "softwood"
    table = TABLES["glulam" if material == "glulam" else sawn]
    found = None if material == "lvl" else listed(grade, table.rows)
    return None if found is None else table.cell(SYMBOLS[column], found[0], column, *found[1])


def class_cases(claim: ClassClaim) -> Iterator[Case | Quantity]:
    clause = "L3.4.1" if claim.material == "glulam" else DERIVED.clause
    absent = refuse(Status.NOT_COVERED, _("the course does not list this class"))
    for check, symbol, column, given in (
        (STRENGTH, REQUIRED_STRENGTH, "f_m", claim.bending_strength),
        (STIFFNESS, REQUIRED_MODULUS, "e_mean", claim.modulus),
        (DENSITY, REQUIRED_DENSITY, "density_k", claim.density),
    ):
        value = class_value(claim.material, claim.grade, column)
        yield Case(check, symbol.define(absent if value is None else value, clause), given)
    if claim.material == "solid":
        yield from _derived(claim)


def _derived(claim: ClassClaim) -> Iterator[Quantity]:
    f_m, modulus, density = lift(claim.bending_strength), lift(claim.modulus), lift(claim.density)
    wood = "hardwood" if claim.grade in grades.HARDWOOD else "softwood"
    yield derived_tension(f_m)
    yield derived_compression(f_m)
    yield derived_shear(f_m)
    yield derived_tension_across(density)
    yield derived_compression_across(DERIVED[f"{wood}_compression_across"], density)
    yield derived_low_modulus(DERIVED[f"{wood}_low_modulus"], modulus)
    yield derived_modulus_across(modulus, DERIVED[f"{wood}_along_over_across"])
    yield derived_shear_modulus(modulus)

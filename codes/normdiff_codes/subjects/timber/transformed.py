"""A section of timber and sheets, transformed to the material of the sheets."""

from normdiff.formula import Cause, Expr, Symbol
from normdiff.pack import formula
from normdiff_codes.subjects import _

_INERTIA = Symbol("I_ef", _("second moment of the transformed section"), "mm⁴", Cause.SECTION)


@formula(_INERTIA, "I_ф I (E/E_ф)", ru_kg="7.27: (51)", uz="4.25: (40)")
def transformed_inertia(of_sheets: Expr, of_timber: Expr, ratio: Expr) -> Expr:
    return of_sheets + of_timber * ratio

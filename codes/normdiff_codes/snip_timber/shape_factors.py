"""Lateral stability of a tapered or curved length: for beams, arches and frames alike."""

from typing import Literal

from normdiff.formula import Cause, Expr, Operand, Quantity, Symbol, product, where
from normdiff.pack import Reference, formula
from normdiff_codes.snip_timber import _
from normdiff_codes.snip_timber import symbols as s
from normdiff_codes.snip_timber.lateral import (
    braced_bending_factor,
    lateral_stability_factor,
)
from normdiff_codes.snip_timber.own_tables import table_by_code
from normdiff_codes.subjects.timber.bracing import BRACES

TaperShape = Literal["single", "double"]
MomentDiagram = Literal["constant", "linear", "point-load", "uniform-load", "cantilever"]

K_TAPER_M = Symbol("k_жM", _("taper factor"), cause=Cause.STABILITY)
TAPER_ROOT = Symbol("n_ж", _("degree of the root in the taper factor"), cause=Cause.STABILITY)

_ROOTS = table_by_code(ru_kg="E.3", uz="app5.2-taper")
_CENTRAL_ANGLE = Reference(ru_kg="7.14 (k_жM, α_p)", uz="4.14 α_p")


@formula(K_TAPER_M, "β n_ж", ru_kg="7.14 (k_жM, α_p)", uz="4.14 k_жM")
def taper_factor_in_bending(beta: Expr, root: Expr) -> Expr:
    return beta ** (1 / root)


def taper_factor(beta: Expr, taper: TaperShape, diagram: MomentDiagram) -> Quantity:
    """``beta`` is the least depth over the greatest; a double taper is deepest midway."""
    return taper_factor_in_bending(beta, _ROOTS().cell(TAPER_ROOT, diagram, taper))


def unless_held_all_along(k_taper: Operand | None, braces: Operand | None) -> Operand | None:
    """Braces that count as a continuous one cancel a taper factor."""
    if k_taper is None or braces is None:
        return k_taper
    return where(braces >= BRACES.continuous_from, 1, k_taper)


def lateral_factor(
    b: Operand,
    h: Operand,
    length: Operand,
    k_shape: Operand,
    *,
    k_taper: Operand | None = None,
    braces: Operand | None = None,
    angle: Operand = 0,
) -> Quantity:
    """φ_M with k_жM and k_пM; ``h`` is the greatest depth, and ``angle`` is α_p."""
    factors = [
        lateral_stability_factor.expression(b, length, h, k_shape),
        unless_held_all_along(k_taper, braces),
    ]
    if braces is not None:
        braced = braced_bending_factor.named(clause=_CENTRAL_ANGLE.clause)
        factors.append(braced(length, h, angle, braces))
    return s.PHI_M.define(product(factors), lateral_stability_factor.clause)

"""The formulas for an edge that is sawn at an angle to the grain. ``slope`` is its tangent."""

from normdiff.formula import Cause, Expr, Operand, Symbol
from normdiff.pack import formula
from normdiff_codes.snip_timber import _
from normdiff_codes.snip_timber import symbols as s
from normdiff_codes.snip_timber.curved import RADIAL_STRESS
from normdiff_codes.subjects.timber.common import SHEAR_STRESS

K_EDGE = Symbol("k_α", _("factor for the straight edge of a taper"), cause=Cause.SECTION)


@formula(SHEAR_STRESS, "σ_x tgβ", ru_kg="9.14: (83)")
def shear_at_sloping_edge(stress: Expr, slope: Expr) -> Expr:
    return stress * slope


@formula(RADIAL_STRESS, "σ_0 tgβ", ru_kg="9.14: (84)")
def stress_across_at_sloping_edge(stress: Expr, slope: Expr) -> Expr:
    return stress * slope**2


@formula(K_EDGE, "c tgα", ru_kg="9.21: (89)")
def straight_edge_factor(c: Operand, slope: Expr) -> Expr:
    """On M/W. The code prints c = 1."""
    return 1 + c * slope**2


@formula(s.STRESS.sub("с,α"), "c tgα σ_и", ru_kg="9.21: (90)")
def sawn_edge_stress(c: Operand, slope: Expr, stress: Expr) -> Expr:
    """``stress`` is M/W. The code prints c = 4."""
    return (1 - c * slope**2) * stress

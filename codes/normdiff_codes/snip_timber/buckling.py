"""The formulas of buckling, and of the moment that an axial force adds."""

from typing import NamedTuple

from normdiff.formula import Expr, Operand, lift, where
from normdiff.pack import formula
from normdiff_codes.snip_timber import symbols as s
from normdiff_codes.snip_timber import values
from normdiff_codes.subjects.timber.common import SLENDERNESS

CURVE = values("members.column_curve")
XI_CORRECTION = values("members.xi_correction")


class ColumnCurve(NamedTuple):
    a: float
    A: float


def column_curve(material: str) -> ColumnCurve:
    """``material`` is timber or plywood."""
    return ColumnCurve(CURVE[f"a_{material}"], CURVE[f"A_{material}"])


@formula(s.PHI, "λ a A", ru_kg="7.3: (13), (14)", uz="4.3: (7), (8)")
def buckling_factor(slenderness: Expr, a: Operand, big_a: Operand) -> Expr:
    """A parabola for stocky members, Euler's hyperbola for slender ones."""
    stocky = 1 - a * (slenderness / 100) ** 2
    return where(slenderness <= CURVE.knee, stocky, big_a / slenderness**2)


@formula(s.PHI_EULER, "λ A", ru_kg="7.3: (14)", uz="4.3: (8)")
def euler_factor(slenderness: Operand, big_a: Operand) -> Operand:
    """The hyperbola at any slenderness, as beam-columns take it. It may exceed 1."""
    return big_a / slenderness**2


@formula(SLENDERNESS, "l_0 r", ru_kg="7.4: (15)", uz="4.4: (9)")
def slenderness_ratio(effective_length: Expr, radius: Operand) -> Expr:
    return effective_length / radius


@formula(s.XI, "N φ R_с F_бр", ru_kg="7.17: (38)", uz="4.17: (30)")
def xi_factor(force: Expr, phi: Expr, strength: Expr, gross_area: Operand) -> Expr:
    """At zero the member has buckled."""
    return 1 - force / (phi * strength * gross_area)


@formula(s.K_XI, "α_н ξ", ru_kg="7.17: (39)", uz="4.17: (31)")
def xi_correction(alpha: Operand, xi: Expr) -> Expr:
    return alpha + xi * (1 - lift(alpha))

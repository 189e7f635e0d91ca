"""Lateral stability of a rectangular beam, and of a beam-column out of its plane."""

from functools import cached_property

from normdiff.formula import (
    Expr,
    Operand,
    Quantity,
    Symbol,
    given_or,
    lift,
    maximum,
    minimum,
    product,
    total,
    where,
)
from normdiff_codes.snip_timber import symbols as s
from normdiff_codes.snip_timber.column import Column
from normdiff_codes.snip_timber.timber import Timber
from normdiff_codes.subjects.timber.bracing import full_bracing_n, with_braces
from normdiff_codes.subjects.timber.common import SLENDERNESS
from normdiff_codes.subjects.timber.diagram import AS_SIMPLE_SPAN, Diagram, Shape, free_tip
from normdiff_codes.subjects.timber.geometry import Geometry
from normdiff_codes.subjects.timber.section import Plane

K_SIMPLE_SPAN = {Shape.UNIFORM: 1.13, Shape.POINT: 1.35}
_K_HELD_TIP = {Shape.UNIFORM: 2.54, Shape.POINT: 1.75}
# Critical moments of a cantilever over π·√(EI·GI_t)/l: 6.43/π and 4.01/π; ½ under an end moment.
K_FREE_TIP = {Shape.UNIFORM: 2.04, Shape.POINT: 1.27}


def stability_factor(plane: Plane, length: Operand, shape_factor: Operand) -> Expr:
    """φ_M. The code does not cap it at 1."""
    return 140 * plane.width**2 / (length * plane.depth) * shape_factor


def at_most_one(phi_m: Expr, clause: str) -> Quantity:
    """φ_M in a beam's own check (30). Above 1 it would show a reserve that bending takes away."""
    return s.PHI_M_BEAM.define(minimum(phi_m, 1), clause)


def full_bracing_m(ratio: Expr, angle: Operand | None = None) -> Expr:
    """k_пM of an edge held all along. ``ratio`` is l_p/h, and ``angle`` is α_p of a curve."""
    return total([0.142 * ratio + 1.76 / ratio, None if angle is None else 1.4 * lift(angle)])


class Lateral:
    def __init__(self, timber: Timber, geometry: Geometry, diagram: Diagram) -> None:
        self._timber = timber
        self._geometry = geometry
        self._diagram = diagram
        self._plane = geometry.middle.about["y"]
        self._length = s.FREE_LENGTH.define(diagram.free_length, timber.cite.lateral_stability)
        self.braced = diagram.tension_edge_braced

    @cached_property
    def phi_m(self) -> Expr:
        """As printed, for a beam-column."""
        return self._credited(self._unbraced)

    @cached_property
    def phi_m_of_beam(self) -> Expr:
        """For the beam's own check. A held tension edge is a reserve that only these codes give."""
        if self.braced is False:
            return at_most_one(self.phi_m, self._timber.cite.lateral_stability)
        return self._credited(minimum(self._unbraced, 1))

    @cached_property
    def _unbraced(self) -> Expr:
        shape = given_or(self._timber.options.k_f, self._diagram.by_free_shape(self._shape_factor))
        return stability_factor(self._plane, self._length, shape)

    def _credited(self, phi_m: Expr) -> Expr:
        """Times k_пM of formula (32), where the tension edge is held."""
        timber, ratio = self._timber, self._length / self._plane.depth
        clause = timber.cite.lateral_stability
        bracing = self._bracing(s.K_BRACED_M, full_bracing_m(ratio), clause, self.braced)
        value, spacing = product([phi_m, bracing]), self._geometry.restraint
        if bracing is not None and spacing is not None and not self._diagram.is_simple_span:
            # In the span the top edge is the compressed one, and can tip between its restraints.
            value = minimum(value, stability_factor(self._plane, spacing, 1))
        return s.PHI_M.define(value, clause)

    def phi(self, column: Column) -> Expr:
        """Out of plane. A cantilever sways over more than the free length of its edge."""
        return self._phi(column, self._length, self.braced)

    def phi_on_one_edge(self, column: Column) -> Expr:
        """Under the axial force alone, a member twists about the one edge that is held."""
        return self._phi(column, self._geometry.length, self._geometry.is_braced_along_one_edge)

    def _phi(self, column: Column, free_length: Expr, braced: Operand) -> Expr:
        clause, ratio = self._timber.cite.out_of_plane, free_length / self._plane.depth
        sways = self._geometry.is_held_on_one_edge and self._timber.member.supports == "cantilever"
        lengths = [v for axis, v in column.lengths.items() if axis == "z" or sways]
        radius = self._geometry.middle.about["z"].radius
        slenderness = SLENDERNESS.sub("p").define(maximum(free_length, *lengths) / radius, clause)
        bracing = self._bracing(s.K_BRACED_N, full_bracing_n(ratio), clause, braced)
        return product([column.euler_factor(slenderness), bracing])

    def _bracing(
        self, symbol: Symbol, fully_braced: Expr, clause: str, braced: Operand
    ) -> Expr | None:
        if braced is False:
            return None
        value, spacing = fully_braced, self._geometry.restraint
        if spacing is not None:
            m = s.BRACES.define(self._geometry.length / spacing - 1, clause)
            value = with_braces(value, m)
        return symbol.define(where(braced, value, 1), clause)

    def _shape_factor(self, shape: Shape) -> Expr:
        timber, supports = self._timber, self._timber.member.supports
        cantilever = supports == "cantilever"
        if shape is Shape.SEGMENT:
            value: Expr | None = lift(1)
        elif cantilever and timber.options.cantilever_tip == "free":
            value = lift(K_FREE_TIP.get(shape, 0.5)).noting(*free_tip(shape))
        elif cantilever and shape in _K_HELD_TIP:
            value = lift(_K_HELD_TIP[shape])
        else:
            value = timber.tabulated_shape_factor(shape)
        if value is None:
            borrowed = shape in K_SIMPLE_SPAN and supports != "pinned-pinned"
            value = lift(K_SIMPLE_SPAN.get(shape, 1)).noting(
                *([AS_SIMPLE_SPAN] if borrowed else [])
            )
        return s.K_SHAPE.define(value, timber.cite.moment_shape)

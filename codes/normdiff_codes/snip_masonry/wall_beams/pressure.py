"""The pressure in a wall over one support of its beam (9.54-9.58)."""

from typing import NamedTuple

from normdiff.formula import (
    Cause,
    Expr,
    Operand,
    Quantity,
    Symbol,
    lift,
    maximum,
    minimum,
    product,
    require,
    where,
)
from normdiff.pack import Status, assumed, formula
from normdiff_codes.snip_masonry import _, values
from normdiff_codes.snip_masonry import symbols as s
from normdiff_codes.snip_masonry.elasticity import initial_modulus, strength_modulus
from normdiff_codes.snip_masonry.masonry import Masonry
from normdiff_codes.subjects.masonry_kinds.wall_beam import WallBeam

STIFFNESS = values("wall_beams.stiffness")
INNER = values("wall_beams.inner_support")
END = values("wall_beams.end_support")

BELT = Symbol("H_0", _("depth of masonry as stiff as the beam"), "mm", Cause.STIFFNESS)
COUNTED = Symbol("a_1", _("length of the support that counts"), "mm", Cause.SECTION)
_REACH = Symbol("s", _("reach of the pressure past the support"), "mm", Cause.SECTION)
_BASE = Symbol("L_c", _("length of the pressure diagram"), "mm", Cause.SECTION)
_HIDDEN = Symbol("u", _("length of the diagram within the opening"), "mm", Cause.SECTION)
_STRESS = Symbol("σ_c", _("greatest pressure on the beam"), "MPa", Cause.LOADS)

_HALF_SPAN = assumed(_("the pressure reaches no further than mid-span"))
_BOTH_SIDES = assumed(_("at an inner support an opening is taken on both sides"))


@formula(BELT, "E_b I_red E h", all="9.54: (9.19)")
def concrete_beam_belt(beam: Operand, inertia: Expr, masonry: Expr, h: Operand) -> Expr:
    return 2 * (STIFFNESS.concrete_modulus * beam * inertia / (masonry * h)) ** (lift(1) / 3)


@formula(BELT, "E_s I_s E h", all="9.54")
def steel_beam_belt(beam: Operand, inertia: Expr, masonry: Expr, h: Operand) -> Expr:
    return 2 * (beam * inertia / (masonry * h)) ** (lift(1) / 3)


@formula(_STRESS, "N a s h", all="9.55: (9.20), (9.21)")
def inner_support_pressure(force: Expr, a: Expr, reach: Expr, h: Expr) -> Expr:
    """A triangle over a short support, a trapezoid over a long one."""
    return where(a <= 2 * reach, 2 * force / ((a + 2 * reach) * h), force / (a * h))


@formula(_REACH, "H_0", all="9.55")
def inner_reach(belt: Expr) -> Expr:
    return INNER.reach * belt


@formula(_BASE, "a_1 s_1", all="9.56: (9.22)")
def end_pressure_length(a: Expr, reach: Expr) -> Expr:
    return a + reach


@formula(_REACH.sub("1"), "H_0", all="9.56")
def end_reach(belt: Expr) -> Expr:
    return END.reach * belt


@formula(_STRESS, "N a_1 s_1 h", all="9.56: (9.23)")
def end_support_pressure(force: Expr, a: Expr, reach: Expr, h: Expr) -> Expr:
    return 2 * force / ((a + reach) * h)


@formula(BELT.sub("1"), "H_0 H_1", all="9.57")
def raised_belt(belt: Expr, level: Operand) -> Expr:
    return belt + level


@formula(s.PSI.sub("o"), "ψ L_c L_c,o Δl", all="9.58")
def fullness_beside_opening(psi: Expr, base: Expr, left: Expr, lost: Expr) -> Expr:
    """The triangles within the opening, of area ``lost`` at a unit peak, spread over the rest."""
    return psi * base / (left + lost)


class WallPressure(NamedTuple):
    """``fullness`` is the mean pressure over the greatest.

    ``parts`` are the support and the reach, unless an opening may cut the diagram.
    """

    length: Expr
    fullness: Expr
    parts: tuple[Expr, Expr] | None = None

    def greatest(self, force: Expr, width: Expr, *, inner: bool) -> Quantity:
        if self.parts is None:
            return _STRESS.define(force / (self.fullness * self.length * width), "9.57")
        pressure = inner_support_pressure if inner else end_support_pressure
        return pressure.named(clause="9.57")(force, *self.parts, width)


def equivalent_depth(wall: WallBeam, masonry: Masonry) -> Expr:
    modulus = strength_modulus(initial_modulus(masonry.alpha, masonry.mean_strength))
    # No section has more than all of its outline at the extreme fibres.
    possible = wall.beam_inertia <= wall.beam_width * wall.beam_depth**3 / 4  # mechanics
    reason = _("beam_inertia is too great for a beam of this width and depth")
    inertia = require(possible, wall.beam_inertia, Status.OUT_OF_RANGE, reason)
    belt = concrete_beam_belt if wall.beam_material == "concrete" else steel_beam_belt
    return belt(wall.beam_modulus, inertia, modulus, wall.h)


def diagram(
    wall: WallBeam, belt: Expr, level: Operand | None, opened: Operand = False
) -> WallPressure:
    """At ``level`` above the beam, where the opening counts if ``opened``."""
    inner = wall.position == "inner"
    clause = (INNER if inner else END).clause
    depth = belt if level is None else raised_belt(belt, level)
    free, half = (inner_reach if inner else end_reach).expression(depth), wall.length / 2
    reach = _REACH.define(where(free <= half, free, lift(half).noting(_HALF_SPAN)), clause)
    most = INNER.longest * reach if inner else END.longest * wall.beam_depth
    support = COUNTED.define(minimum(wall.support_length, most), clause)
    slopes = 2 if inner else None
    base = (
        _BASE.define(support + 2 * reach, clause) if inner else end_pressure_length(support, reach)
    )
    psi = s.PSI.define(maximum(0.5, support / base) if inner else 0.5, clause)
    if opened is False or wall.opening_distance is None:
        return WallPressure(base, psi, (support, reach))

    notes = [_BOTH_SIDES] if inner else []
    hidden = _HIDDEN.define(where(opened, maximum(reach - wall.opening_distance, 0), 0), "9.58")
    run = minimum(base / 2, 2 * reach) if inner else base
    left = _BASE.sub("o").define(base - product([slopes, hidden]), "9.58", *notes)
    lost = product([slopes, hidden**2]) / (2 * run)
    return WallPressure(left, fullness_beside_opening(psi, base, left, lost))

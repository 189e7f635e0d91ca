"""Cross-sections. The y axis lies along b, so that M_y bends the member in the plane of h."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from normdiff.formula import PI, Cause, Expr, Operand, Symbol, atan, cos, lift, sin, sqrt
from normdiff_codes.subjects import _

Axis = Literal["y", "z"]

AREA = Symbol("A", _("gross area"), "mm²", Cause.SECTION)
MODULUS = Symbol("W", _("gross section modulus"), "mm³", Cause.SECTION)
INERTIA = Symbol("I", _("second moment of area"), "mm⁴", Cause.SECTION)
RADIUS = Symbol("i", _("radius of gyration"), "mm", Cause.SECTION)


class Plane(NamedTuple):
    """What resists bending about one axis."""

    depth: Expr
    width: Expr
    modulus: Expr
    inertia: Expr
    radius: Expr


@dataclass(frozen=True)
class Section:
    """``shear_peak`` is the greatest shear stress over the mean one: S·A/(I·b)."""

    area: Expr
    about: dict[Axis, Plane]
    shear_peak: Expr


def rectangle(b: Operand, h: Operand) -> Section:
    def plane(axis: Axis, depth: Expr, width: Expr) -> Plane:
        return Plane(
            depth,
            width,
            MODULUS.sub(axis).define(width * depth**2 / 6),
            INERTIA.sub(axis).define(width * depth**3 / 12),
            RADIUS.sub(axis).define(depth / sqrt(12)),
        )

    b, h = lift(b), lift(h)
    return Section(AREA.define(b * h), {"y": plane("y", h, b), "z": plane("z", b, h)}, lift(1.5))


def circle(d: Expr, mark: str) -> Section:
    plane = Plane(
        d,
        d,
        MODULUS.sub(mark).define(PI * d**3 / 32),
        INERTIA.sub(mark).define(PI * d**4 / 64),
        RADIUS.sub(mark).define(d / 4),
    )
    return Section(AREA.sub(mark).define(PI * d**2 / 4), {"y": plane, "z": plane}, lift(4) / 3)


def half_arc(d: Operand, cut: Operand) -> Expr:
    """Half the angle of the arc that a flat cut of this depth takes off a circle."""
    return 2 * atan(sqrt(cut / (d - cut)))


def segment_area(d: Operand, arc: Expr) -> Expr:
    """What that cut takes off, from its ``half_arc``."""
    return d**2 / 4 * (arc - sin(arc) * cos(arc))

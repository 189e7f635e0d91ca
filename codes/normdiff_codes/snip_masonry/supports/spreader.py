"""The pressure under a spreader plate (Ж.8-Ж.11)."""

from functools import cached_property
from typing import NamedTuple

from normdiff.formula import (
    PI,
    Cause,
    Expr,
    Operand,
    Symbol,
    first_of,
    lift,
    maximum,
    minimum,
    product,
    sqrt,
    total,
    where,
)
from normdiff.pack import assumed
from normdiff_codes.snip_masonry import _
from normdiff_codes.snip_masonry import symbols as s
from normdiff_codes.snip_masonry.masonry import Masonry
from normdiff_codes.subjects.masonry.common import loaded_size
from normdiff_codes.subjects.masonry.reaction import pressure_point
from normdiff_codes.subjects.masonry_kinds.beam_seat import BeamSeat

HEIGHT = Symbol("H_0", _("height of masonry as stiff as the plate"), "mm", Cause.STIFFNESS)
RADIUS = Symbol("s", _("radius of influence of the load"), "mm")
ARM = Symbol("ν", _("from the edge of the seat to the force"), "mm")
NEAR = Symbol("a_1", _("from the force to the nearer edge of the plate"), "mm")
HALF = Symbol("a_0", _("equivalent half-length of the plate"), "mm")
WIDTH = Symbol("w", _("width over which the force would give this pressure"), "mm")
PRESSED = Symbol("l_ef", _("size of the pressed part"), "mm", Cause.SECTION)

_HELD = assumed(
    _(
        "the sketch of row 5 is lost: u is read as the length of plate under the wall above, "
        "whose weight must cancel the tension there"
    )
)


class Diagram(NamedTuple):
    """Pressures from a unit force per unit width, linear from the force to each end."""

    near: Expr
    far: Expr
    at_near: Expr
    under: Expr
    at_far: Expr

    def at(self, beyond: Expr) -> Expr:
        """At a distance from the force towards the far end. Masonry takes no tension."""
        return maximum(self.under + (self.at_far - self.under) * beyond / self.far, 0)


class Spreader:
    """A plate that is centred under the beam, and whose front edge is that of the beam's seat.

    In a section that lies ``lower`` than its underside, only the masonry under the plate counts.
    """

    def __init__(self, seat: BeamSeat, masonry: Masonry, lower: Operand | None = None) -> None:
        assert seat.beam_width is not None
        assert seat.beam_seat is not None
        assert seat.plate_thickness is not None
        self._seat, self._width = seat, lift(seat.beam_width)
        self._length, self._depth = loaded_size(seat)
        plate = product([0.85 if seat.plate == "concrete" else None, seat.plate_modulus])
        below = s.E_STRENGTH.define(0.5 * masonry.alpha * masonry.mean_strength, "6.25")
        ratio = (plate / (12 * below)) ** (lift(1) / 3)  # I_p/d = t³/12, in either direction
        self._height = total([HEIGHT.define(2 * seat.plate_thickness * ratio, "Ж.9"), lower])
        self._radius = RADIUS.define(PI * self._height / 2, "Ж.10")
        self.arm = ARM.define(pressure_point(seat.beam_seat), "Ж.8")

    @cached_property
    def along(self) -> tuple[Expr, Expr]:
        """The pressed length along the wall, and its ψ, by rows 6 to 9 of Table Ж.1."""
        b, radius, length = self._width, self._radius, self._length
        reach = b + 2 * radius
        pressed = PRESSED.sub("b").define(minimum(length, reach), "Ж.10")
        narrow = 1 / (1 + (pressed / reach) ** 2)
        wide = b / pressed / (1 + (reach - pressed) ** 2 / (8 * pressed * radius))
        return pressed, s.PSI.sub("b").define(where(b < 2 * radius, narrow, wide), "Ж.10")

    @cached_property
    def across(self) -> tuple[Expr, Expr]:
        """The pressed depth into the wall, and its ψ."""
        depth, share = self._depth, self._seat.opposite_share
        one = self._diagram(total([self._seat.pad_offset, self.arm]))
        if share is None:
            pressed = PRESSED.sub("h").define(one.near + one.far, "Ж.10")
            peak = maximum(one.under, one.at_near)
            return pressed, s.PSI.sub("h").define(1 / (peak * pressed), "Ж.10")
        # Both diagrams are linear between these points, and the larger force is on this side.
        apart = depth - 2 * (self.arm + total([self._seat.pad_offset]))
        edge = (1 - share) * one.at_near + share * one.at(apart + one.near)
        under = (1 - share) * one.under + share * one.at(apart)
        pressed = PRESSED.sub("h").define(minimum(depth, 2 * (one.near + one.far)), "Ж.11")
        return pressed, s.PSI.sub("h").define(1 / (maximum(edge, under) * pressed), "Ж.11")

    def peak(self, force: Expr) -> Expr:
        (length, along), (depth, across) = self.along, self.across
        return force / (along * across * length * depth)

    def at_the_back(self, force: Expr) -> Expr:
        """The pressure at the back edge, if the beam bore with its very end."""
        assert self._seat.beam_seat is not None
        end, (length, psi) = lift(self._seat.beam_seat), self.along
        one = self._diagram(end)
        ordinate = where(2 * end > self._depth, one.at_near, one.at_far)
        return force * maximum(ordinate, 0) / (psi * length)

    def _is_held_down(self, place: Operand, long_enough: Expr) -> Operand:
        """Row 5. The wall holds the back of the plate, so the force must be near its front."""
        u, height = self._seat.held_length, self._height
        if u is None:
            return False
        fresh = self._seat.mortar_age == "hardening"
        enough = (u >= 240) & (u >= 2 * height) if fresh else (u >= 120) & (u > height)
        return enough & long_enough & (2 * place < self._depth)

    def _diagram(self, place: Operand) -> Diagram:
        """Rows 1 and 3 to 5 of Table Ж.1. Row 2 is row 3 with the force in the middle."""
        depth, radius, height = self._depth, self._radius, self._height
        a1 = NEAR.define(minimum(place, depth - place), "Ж.10")
        a2, free, lifts = depth - a1, a1 >= radius, 3 * a1 < depth
        reach = 0.4 * a1 + 0.6 * radius
        held = self._is_held_down(place, a2 > reach)
        lifting = where(held, HALF.define(0.15 * radius + 0.85 * a1, "Ж.10 (5)", _HELD), 1.125 * a1)
        a0 = HALF.define(where(lifts, lifting, depth**4 / (8 * (a1**3 + a2**3))), "Ж.10")
        value = where(free, height / 0.64, 2 * a0 / (1 + 0.41 * (a0 / height) ** 2))
        width = WIDTH.sub("0").define(value, "Ж.10")
        base = where(held, a1 + reach, sqrt(4 * a1 * width))
        at_near = where(lifts, (2 - base / width) / a1, (2 * a2 / depth - depth / (2 * width)) / a1)
        return Diagram(
            near=minimum(a1, radius),
            far=first_of((free, radius), (lifts, base - a1), otherwise=a2),
            at_near=where(free, 0, at_near),
            under=1 / width,
            at_far=where(free | lifts, 0, (2 * a1 / depth - depth / (2 * width)) / a2),
        )

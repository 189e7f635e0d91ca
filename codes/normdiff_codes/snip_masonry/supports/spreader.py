"""The pressure under a spreader plate (Ж.8-Ж.11)."""

from functools import cached_property
from typing import NamedTuple

from normdiff.formula import (
    Expr,
    Operand,
    Symbol,
    first_of,
    lift,
    maximum,
    minimum,
    product,
    total,
    where,
)
from normdiff.pack import assumed
from normdiff_codes.snip_masonry import _, values
from normdiff_codes.snip_masonry import symbols as s
from normdiff_codes.snip_masonry.elasticity import initial_modulus, strength_modulus
from normdiff_codes.snip_masonry.masonry import Masonry
from normdiff_codes.snip_masonry.supports import plate_pressure as table
from normdiff_codes.snip_masonry.supports.plate_pressure import HALF, HELD, PRESSED, WIDTH
from normdiff_codes.subjects.masonry.common import loaded_size
from normdiff_codes.subjects.masonry.reaction import pressure_point
from normdiff_codes.subjects.masonry_kinds.beam_seat import BeamSeat

SPREADER = values("supports.spreader")

ARM = Symbol("ν", _("from the edge of the seat to the force"), "mm")
NEAR = Symbol("a_1", _("from the force to the nearer edge of the plate"), "mm")

_UNDER_THE_WALL = assumed(
    _(
        "the sketch of row 5 is lost: u is read as the length of plate under the wall above, "
        "whose weight must cancel the tension there"
    )
)


class PlatePressure(NamedTuple):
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
        cracked = SPREADER.concrete_modulus if seat.plate == "concrete" else None
        plate = product([cracked, seat.plate_modulus])
        below = strength_modulus(initial_modulus(masonry.alpha, masonry.mean_strength))
        # For a unit width, which serves in either direction.
        inertia = seat.plate_thickness**3 / 12  # mechanics
        self._height = total([table.plate_equivalent_height(plate, inertia, below, 1), lower])
        self._radius = table.influence_radius(self._height)
        self.arm = ARM.define(pressure_point(seat.beam_seat), "Ж.8")

    @cached_property
    def along(self) -> tuple[Expr, Expr]:
        """The pressed length along the wall, and its ψ, by rows 6 to 9 of Table Ж.1."""
        b, radius, length = self._width, self._radius, self._length
        pressed = PRESSED.sub("b").define(minimum(length, b + 2 * radius), "Ж.10")
        narrow = table.narrow_load_fullness.expression(pressed, b, radius)
        wide = table.wide_load_fullness.expression(pressed, b, radius)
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
        if self._seat.mortar_age == "hardening":
            enough = (u >= HELD.fresh_held_length) & (u >= HELD.fresh_held_ratio * height)
        else:
            enough = (u >= HELD.held_length) & (u > height)
        return enough & long_enough & (2 * place < self._depth)

    def _diagram(self, place: Operand) -> PlatePressure:
        """Rows 1 and 3 to 5 of Table Ж.1. Row 2 is row 3 with the force in the middle."""
        depth, radius, height = self._depth, self._radius, self._height
        a1 = NEAR.define(minimum(place, depth - place), "Ж.10")
        a2, free = depth - a1, a1 >= radius
        lifts = 3 * a1 < depth  # mechanics: the force is outside the core
        reach = table.held_reach.expression(a1, radius)
        held = self._is_held_down(place, a2 > reach)
        of_held = table.held_half_length.named(None, _UNDER_THE_WALL)(radius, a1)
        lifting = where(held, of_held, table.lifting_half_length.expression(a1))
        a0 = HALF.define(where(lifts, lifting, table.seated_half_length.expression(a1, a2)), "Ж.10")
        value = where(
            free,
            table.free_pressure_width.expression(height),
            table.bounded_pressure_width.expression(a0, height),
        )
        width = WIDTH.sub("0").define(value, "Ж.10")
        base = where(held, a1 + reach, table.lifting_pressed_length.expression(a1, width))
        at_near = where(
            lifts,
            table.lifting_edge_pressure.expression(a1, base, width),
            table.seated_edge_pressure.expression(a1, a2, width),
        )
        return PlatePressure(
            near=minimum(a1, radius),
            far=first_of((free, radius), (lifts, base - a1), otherwise=a2),
            at_near=where(free, 0, at_near),
            under=1 / width,
            at_far=where(free | lifts, 0, table.seated_edge_pressure.expression(a2, a1, width)),
        )

"""Bearing where the pressure varies in two directions (Ж.6)."""

from normdiff.formula import Expr, Operand, minimum, where
from normdiff.pack import formula
from normdiff_codes.snip_masonry import symbols as s
from normdiff_codes.snip_masonry.bearing import Bearing
from normdiff_codes.snip_masonry.masonry import Masonry
from normdiff_codes.snip_masonry.options import SnipMasonryOptions
from normdiff_codes.snip_masonry.supports.plate_pressure import PRESSED
from normdiff_codes.snip_masonry.supports.spreader import Spreader
from normdiff_codes.subjects.masonry.section import MasonrySection
from normdiff_codes.subjects.masonry_kinds.beam_seat import BeamSeat


@formula(PRESSED.sub("t"), "b e", all="Ж.6")
def useful_width(width: Expr, e: Operand) -> Expr:
    return minimum(width, 3 * (width / 2 - e))


@formula(s.PSI.sub("t"), "b e", all="Ж.6")
def sideways_fullness(width: Expr, e: Operand) -> Expr:
    return where(6 * e < width, 1 / (1 + 6 * e / width), 0.5)


@formula(s.PSI.sub("2"), "ψ ψ_t", all="Ж.6")
def two_way_fullness(one_way: Expr, sideways: Expr) -> Expr:
    return one_way * sideways


class SeatBearing(Bearing):
    def __init__(self, seat: BeamSeat, options: SnipMasonryOptions) -> None:
        self.masonry = Masonry(seat, options, MasonrySection(seat))
        super().__init__(self.masonry)
        self.spreader = None if seat.plate is None else Spreader(seat, self.masonry)
        self._sideways: Expr | None = None
        if self.spreader is not None:
            self.length, self._sideways = self.spreader.along
        elif (e := seat.cross_eccentricity) is not None:
            whole = self.depth if seat.lintel else self.length
            useful, self._sideways = useful_width(whole, e), sideways_fullness(whole, e)
            if seat.lintel:
                self.depth = useful
            else:
                self.length = useful

    def local_strength(self, force: Expr) -> Expr:
        length, depth = self.pressed(force)
        return self.strength_over("local", depth, length * depth)

    def contact(self, force: Expr) -> tuple[Expr, Expr]:
        if self.spreader is None:
            return super().contact(force)
        depth, psi = self.spreader.across
        return depth, self.unevenness(psi)

    def unevenness(self, psi: Expr) -> Expr:
        if self._sideways is not None:
            psi = two_way_fullness(psi, self._sideways)
        return super().unevenness(psi)

    def allowed(self, capacity: Expr) -> Expr:
        """A plate lifts the least depth of bearing on large clay blocks."""
        return super().allowed(capacity) if self.spreader is None else capacity

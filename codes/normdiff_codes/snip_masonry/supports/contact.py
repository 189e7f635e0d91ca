"""Bearing where the pressure varies in two directions (Ж.6)."""

from normdiff.formula import Expr, minimum, product, where
from normdiff_codes.snip_masonry import symbols as s
from normdiff_codes.snip_masonry.bearing import Bearing
from normdiff_codes.snip_masonry.masonry import Masonry
from normdiff_codes.snip_masonry.options import SnipMasonryOptions
from normdiff_codes.snip_masonry.supports.spreader import PRESSED, Spreader
from normdiff_codes.subjects.masonry.section import Section
from normdiff_codes.subjects.masonry_kinds.beam_seat import BeamSeat


class Contact(Bearing):
    def __init__(self, seat: BeamSeat, options: SnipMasonryOptions) -> None:
        self.masonry = Masonry(seat, options, Section(seat))
        super().__init__(self.masonry)
        self.spreader = None if seat.plate is None else Spreader(seat, self.masonry)
        self._sideways: Expr | None = None
        if self.spreader is not None:
            self.length, self._sideways = self.spreader.along
        elif (e := seat.cross_eccentricity) is not None:
            whole = self.depth if seat.lintel else self.length
            useful = PRESSED.sub("t").define(minimum(whole, 3 * (whole / 2 - e)), "Ж.6")
            fullness = where(6 * e < whole, 1 / (1 + 6 * e / whole), 0.5)
            self._sideways = s.PSI.sub("t").define(fullness, "Ж.6")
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
            psi = s.PSI.sub("2").define(product([psi, self._sideways]), "Ж.6")
        return super().unevenness(psi)

    def allowed(self, capacity: Expr) -> Expr:
        """A plate lifts the least depth of bearing on large clay blocks."""
        return super().allowed(capacity) if self.spreader is None else capacity

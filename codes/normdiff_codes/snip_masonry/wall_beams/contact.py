"""The bearing strength of 7.13-7.16 under a pressure diagram whose shape is known."""

from collections.abc import Iterator, Sequence
from typing import Any

from normdiff.formula import Expr, Operand, Symbol, maximum, minimum
from normdiff.pack import Case, Status
from normdiff_codes.loads.combinations import Combination
from normdiff_codes.snip_masonry import _
from normdiff_codes.snip_masonry.bearing import Bearing, bearing_capacity
from normdiff_codes.snip_masonry.masonry import Masonry
from normdiff_codes.snip_masonry.options import SnipMasonryOptions
from normdiff_codes.snip_masonry.supports import detailing, hollow_units
from normdiff_codes.snip_masonry.supports.splitting import Splitting
from normdiff_codes.subjects.masonry.common import LOADED_AREA
from normdiff_codes.subjects.masonry.fields import BEARING_DEPTH
from normdiff_codes.subjects.masonry.member import piece_of
from normdiff_codes.subjects.masonry.section import MasonrySection
from normdiff_codes.subjects.masonry_kinds.lintel import Lintel
from normdiff_codes.subjects.masonry_kinds.wall_beam import WallBeam

_CAPACITY = Symbol("N_R", _("resistance in bearing"), "kN")


def contact_width(member: Lintel | WallBeam) -> Expr:
    return BEARING_DEPTH.define(minimum(member.beam_width, member.h))


def wall_of(member: Lintel | WallBeam, options: SnipMasonryOptions, **fields: Any) -> Masonry:
    """With a width ``b`` it is a pier, which is weaker if it is small."""
    piece = piece_of(member, element="pier" if "b" in fields else "wall", h=member.h, **fields)
    return Masonry(piece, options, MasonrySection(piece))


class WallBearing(Bearing):
    """The load is at the end of the wall, unless ``fields`` give another ``bearing_layout``."""

    def __init__(
        self, member: Lintel | WallBeam, options: SnipMasonryOptions, length: Operand, **fields: Any
    ) -> None:
        area = {"bearing_length": length, "bearing_depth": contact_width(member)}
        super().__init__(wall_of(member, options, **{"bearing_layout": "wall-end"} | area | fields))

    def capacity(self, psi: Expr) -> Expr:
        area = LOADED_AREA.define(self.length * self.depth, "7.13")
        strength = self.strength_over("local", self.depth, area)
        value = bearing_capacity.expression(self.unevenness(psi), strength, area)
        return _CAPACITY.define(self.allowed(value), "7.13")

    def allowed(self, capacity: Expr) -> Expr:
        return hollow_units.allowed(self._member, capacity, below=isinstance(self, SupportBearing))


class SupportBearing(WallBearing):
    """The masonry under a beam, which needs what any reaction calls for (9.49, Ж.4, Ж.13, Ж.18)."""

    def __init__(
        self, beam: Lintel | WallBeam, options: SnipMasonryOptions, length: Operand, pier: Operand
    ) -> None:
        fields = {
            name: vars(beam)[name] for name in ("bearing_mesh", "bed_grade", "vertical_shear")
        }
        plate = 0 if beam.bearing_plate is None else beam.bearing_plate
        super().__init__(beam, options, length, b=pier, bearing_plate=plate, **fields)

    def details(
        self, loaded: Sequence[tuple[Combination, Case]], *, single_span: bool = True
    ) -> Iterator[Case]:
        """``loaded`` are its cases of bearing."""
        member, masonry = self._member, self._masonry
        splitting, cases = Splitting(member, masonry.options), [case for _each, case in loaded]
        for combination, case in loaded:
            yield from splitting.cases(combination, case.demand, self.length, self.depth)
        yield from splitting.shear()
        yield from detailing.bed_grade(member, masonry, Status.NOT_CHECKED)
        if single_span:
            yield from detailing.unplated(member, maximum(*(case.demand for case in cases)))
        if not member.bearing_mesh:
            yield from detailing.meshes(member, masonry, cases)

"""Horizontal tension and vertical shear beside a local load (Ж.13)."""

from collections.abc import Iterator

from normdiff.formula import (
    PI,
    Cause,
    Expr,
    Operand,
    Symbol,
    every,
    first_of,
    given_or,
    maximum,
    minimum,
    some,
    where,
)
from normdiff.pack import Case, Status, assumption, formula
from normdiff_codes.loads.combinations import Combination
from normdiff_codes.snip_masonry import _, values
from normdiff_codes.snip_masonry.bond import unit_share
from normdiff_codes.snip_masonry.masonry import Masonry
from normdiff_codes.snip_masonry.mesh import Mesh
from normdiff_codes.snip_masonry.options import SnipMasonryOptions
from normdiff_codes.snip_masonry.supports import hollow_units
from normdiff_codes.snip_masonry.supports.detailing import is_edge_load
from normdiff_codes.subjects.detailing import limited
from normdiff_codes.subjects.masonry import MasonryMember
from normdiff_codes.subjects.masonry.checks import SPLITTING
from normdiff_codes.subjects.masonry.common import loaded_size
from normdiff_codes.subjects.masonry.fields import EDGE_LAYOUTS, VERTICAL_SHEAR
from normdiff_codes.subjects.masonry.reaction import is_slab_strip
from normdiff_codes.subjects.masonry.section import MasonrySection
from normdiff_codes.subjects.masonry_kinds.beam_seat.member import (
    LAYERS,
    BeamSeat,
)
from normdiff_codes.subjects.refusals import refused

SPLIT = values("supports.splitting")
MESHES = values("supports.splitting_meshes")

PRESSURE = Symbol("q", _("mean pressure on the masonry"), "MPa", Cause.LOADS)
SHARE = Symbol("ν", _("loaded share of the length"), cause=Cause.SECTION)
ZONE = Symbol("b_t", _("height of the zone in tension"), "mm")
TENSION = Symbol("σ_t", _("splitting stress"), "MPa", Cause.LOADS)
LIMIT = Symbol("σ_R", _("greatest stress allowed"), "MPa")

_COUNTED = assumption(_("the first mesh lies one spacing below the seat"), "Ж.13")


@formula(ZONE, "a ν", all="Ж.13: (Ж.17)")
def tension_zone(size: Expr, nu: Expr) -> Expr:
    return size * (SPLIT.zone_square * nu**2 - SPLIT.zone_linear * nu + SPLIT.zone_constant)


@formula(TENSION, "q ν", all="Ж.13: (Ж.18)")
def splitting_stress(pressure: Expr, nu: Expr) -> Expr:
    divisor = SPLIT.stress_square * nu**2 - SPLIT.stress_linear * nu + 1
    return SPLIT.stress_share * pressure / divisor


@formula(LIMIT, "R_tb", all="Ж.13: (Ж.19)")
def splitting_strength(strength: Expr) -> Expr:
    return SPLIT.strength_share * (SPLIT.k * strength)


@formula(LIMIT, "n d R_s C b_t", all="Ж.13")
def meshed_splitting_strength(
    count: Expr, wire: Expr, steel: Expr, pitch: Expr, zone: Expr
) -> Expr:
    """The peak of the triangle of tension that the meshes within it can carry."""
    return 2 * count * (PI * wire**2 / 4) * steel / (pitch * zone)


def _of_meshes(member: MasonryMember, steel: Expr, zone: Expr) -> Expr:
    wire, pitch, spacing = (
        given_or(v, 0) for v in (member.mesh_wire, member.mesh_pitch, member.mesh_spacing)
    )
    fewer = ((zone >= n * spacing, n) for n in range(int(MESHES.most) - 1, 0, -1))
    within = first_of((zone >= int(MESHES.most) * spacing, MESHES.most), *fewer, otherwise=0)
    if isinstance(member, BeamSeat) and member.mesh_layers is not None:
        within = minimum(within, member.mesh_layers)
    count = LAYERS.sub("ef").define(within, "Ж.13", _COUNTED)
    return meshed_splitting_strength.expression(count, wire, steel, pitch, zone)


class Splitting:
    def __init__(self, seat: MasonryMember, options: SnipMasonryOptions) -> None:
        self._seat, self._section = seat, MasonrySection(seat)
        turned = seat.model_copy(update={"direction": "horizontal"})  # the crack crosses the bond
        self._masonry = Masonry(turned, options, self._section)

    def cases(
        self, combination: Combination, force: Expr, length: Expr, depth: Expr
    ) -> Iterator[Case]:
        """Through the wall, and along it under a plate or near its end."""
        seat, section = self._seat, self._section
        pressure = PRESSURE.define(force / (length * depth), "Ж.13")
        through = section.sides[0].depth if seat.is_on_pilaster else section.thickness
        along = seat.rib_width if seat.is_on_pilaster else seat.b
        for mark, size, whole, applies in (
            ("h", depth, through, True),
            ("b", length, along, self._splits_along),
        ):
            ratio = SPLIT.least_nu if whole is None else maximum(size / whole, SPLIT.least_nu)
            nu = SHARE.sub(mark).define(ratio, "Ж.13")
            stress = splitting_stress.named(mark)(pressure, nu)
            limit = self._limit(mark, size, nu)
            at_edge = some([self._plated, is_edge_load(seat)])
            when = every([combination.when, force > 0, at_edge, applies, nu < SPLIT.harmless_nu])
            if self._undescribed_mesh:
                reason = _(
                    "the meshes must take the splitting: describe them in a masonry-beam-seat"
                )
                unknown = every([when, stress > limit])
                yield refused(SPLITTING, TENSION, "Ж.13", Status.NOT_CHECKED, reason, unknown)
                when = every([when, stress <= limit])
            yield Case(SPLITTING, stress, LIMIT.define(limit, "Ж.13"), combination.name, when)

    def _limit(self, mark: str, size: Expr, nu: Expr) -> Expr:
        """(Ж.19), or the meshes within the zone (Ж.17)."""
        seat = self._seat
        limit = splitting_strength.expression(self._masonry.tensile.strength("r_tb"))
        if seat.mesh_steel is None or seat.mesh_wire is None:
            return limit
        zone = tension_zone.named(mark)(size, nu)
        return maximum(limit, _of_meshes(seat, Mesh(self._masonry).steel, zone))

    def shear(self) -> Iterator[Case]:
        masonry, seat = self._masonry, self._seat
        if seat.vertical_shear is not None:
            limit = LIMIT.define(unit_share(masonry) * masonry.tensile.strength("r_sq"), "Ж.13")
            yield Case(SPLITTING, limited(seat.vertical_shear, "Ж.13"), limit)
        elif seat.voids is not None:
            reason = _("for such hollow units give vertical_shear: the code has no formula for it")
            strengthened = seat.mesh_steel is not None or self._undescribed_mesh or self._plated
            shallow = hollow_units.is_shallow(loaded_size(seat)[1])
            hollow = hollow_units.needs_shear_check(masonry.voids, shallow, strengthened)
            yield refused(SPLITTING, VERTICAL_SHEAR, "Ж.13", Status.NOT_COVERED, reason, hollow)

    @property
    def _plated(self) -> Operand:
        seat = self._seat
        if isinstance(seat, BeamSeat) and seat.plate is not None:
            return True
        return False if seat.plate_as_seat is None else seat.plate_as_seat > 0

    @property
    def _undescribed_mesh(self) -> bool:
        seat = self._seat
        if isinstance(seat, BeamSeat) or seat.mesh_wire is not None:
            return False
        return seat.bearing_mesh or seat.mesh_steel is not None

    @property
    def _splits_along(self) -> Operand:
        """Not under a slab, whose pressure has no room to spread along the wall."""
        seat = self._seat
        due = seat.bearing_layout in EDGE_LAYOUTS or some([self._plated, self._near_the_end])
        return where(is_slab_strip(seat), 0, due)

    @property
    def _near_the_end(self) -> Operand:
        seat = self._seat
        if seat.bearing_edge is not None:
            return seat.bearing_edge < self._section.thickness
        room = self._section.width - given_or(seat.bearing_length, 0)
        return seat.b is not None and room < 2 * self._section.thickness

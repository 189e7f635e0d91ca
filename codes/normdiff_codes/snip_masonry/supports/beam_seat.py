"""Which checks the seat of a beam gets."""

from collections.abc import Iterator

from normdiff.formula import Cause, Expr, Operand, Quantity, Symbol, given_or, maximum, require
from normdiff.pack import Case, Status, assumption, formula
from normdiff_codes.loads.combinations import Combination
from normdiff_codes.snip_masonry import _, values
from normdiff_codes.snip_masonry import plain as member
from normdiff_codes.snip_masonry.loads import load_code
from normdiff_codes.snip_masonry.options import SnipMasonryOptions
from normdiff_codes.snip_masonry.supports import detailing, hollow_units
from normdiff_codes.snip_masonry.supports.contact import SeatBearing
from normdiff_codes.snip_masonry.supports.embedded_beam import PEAK
from normdiff_codes.snip_masonry.supports.splitting import LIMIT, Splitting
from normdiff_codes.snip_masonry.supports.spreader import Spreader
from normdiff_codes.subjects.loads import REACTION
from normdiff_codes.subjects.masonry import materials
from normdiff_codes.subjects.masonry.common import loaded_size
from normdiff_codes.subjects.masonry.forces import Forces, MasonryLoading
from normdiff_codes.subjects.masonry_kinds.beam_seat.member import PLATE, BeamSeat

PLATE_SIZE = values("supports.plate_size")

AT_THE_BACK = Symbol("σ_1", _("pressure at the back edge of the plate"), "MPa", Cause.LOADS)
ON_TOP = Symbol("σ_pl", _("pressure of the beam on the plate"), "MPa")
LOWER_DOWN = Symbol("σ_H", _("greatest pressure from the reaction at section_depth"), "MPa")

_LOOSE = assumption(_("the plate is centred under the beam and does not turn with it"), "Ж.8")


@formula(ON_TOP, "Q ν b", all="Ж.8")
def pressure_on_plate(force: Expr, arm: Expr, width: Operand) -> Expr:
    return force / (2 * arm * width)


@formula(LIMIT, "ξ R_u", all="Ж.12: (Ж.16)")
def greatest_plate_pressure(xi: Expr, mean_strength: Expr) -> Expr:
    return PLATE_SIZE.peak_share * xi * mean_strength


def rules(seat: BeamSeat, options: SnipMasonryOptions) -> Iterator[Case | Quantity]:
    return member.as_built(seat, lambda each: _cases(each, options))


def _cases(seat: BeamSeat, options: SnipMasonryOptions) -> Iterator[Case | Quantity]:
    wall, loading = seat.without_mesh(), MasonryLoading(seat, clause="9.14")
    yield from member.cases(wall, options, seat=False)

    plain, splitting = SeatBearing(wall, options), Splitting(seat, options)
    gains = seat.mesh_steel is not None and seat.unit in (*materials.BRICKS, "clay-stone")
    meshed = SeatBearing(seat, options) if gains else None
    reactions = []
    unmeshed: list[Case] = []
    for combination in loading.ultimate(load_code(options)):
        forces = Forces(loading, combination)
        if forces.reaction is None:
            continue
        force = REACTION.define(forces.reaction, "7.13")
        reactions.append(forces.reaction)
        unmeshed += plain.cases(forces, alone=True)
        yield from (meshed or plain).cases(forces)
        yield from _plate_size(seat, plain, combination, force)
        loaded = plain.pressed(force) if seat.plate is None else loaded_size(seat)
        yield from splitting.cases(combination, force, *loaded)

    greatest = maximum(*reactions)
    yield from splitting.shear()
    yield from detailing.bed(seat, plain.masonry)
    yield from detailing.plate(seat, plain.masonry, greatest)
    yield from detailing.meshes(seat, plain.masonry, unmeshed)
    yield from detailing.layers(seat)
    if seat.plate is None and not seat.lintel:
        yield from hollow_units.in_doubt(seat)
        yield from detailing.useful_seat(seat)
    if plain.spreader is not None and seat.beam_width is not None:
        own = greatest if seat.opposite_share is None else greatest * (1 - seat.opposite_share)
        yield pressure_on_plate(own, plain.spreader.arm, seat.beam_width)
    if seat.section_depth is not None:
        lower = Spreader(seat, plain.masonry, seat.section_depth)
        yield LOWER_DOWN.define(lower.peak(greatest), "Ж.10")


def _plate_size(
    seat: BeamSeat, contact: SeatBearing, combination: Combination, force: Expr
) -> Iterator[Case]:
    spreader, masonry = contact.spreader, contact.masonry
    if spreader is None:
        return
    peak = PEAK.define(spreader.peak(force), "Ж.12", _LOOSE)
    gain = contact.local_strength(force) / masonry.strength
    limit = greatest_plate_pressure(gain, masonry.mean_strength)
    yield Case(PLATE, peak, limit, combination.name, combination.when)
    if seat.pad_offset is not None:
        return
    section, plate = masonry.section, loaded_size(seat)[1]
    whole = section.sides[0].depth if seat.is_on_pilaster else section.thickness
    reason = _("the plate must reach beyond the end of the beam")
    longer = given_or(seat.beam_seat, 0) < plate
    edge = AT_THE_BACK.define(
        require(longer, spreader.at_the_back(force), Status.FAIL, reason), "Ж.12"
    )
    yield Case(PLATE, edge, masonry.strength, combination.name, (plate < whole) & combination.when)

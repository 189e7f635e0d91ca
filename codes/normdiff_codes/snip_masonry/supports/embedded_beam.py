"""Cantilevers and built-in beam ends (9.52, Ж.7)."""

from collections.abc import Iterator
from typing import Annotated

from normdiff.formula import (
    Cause,
    Expr,
    Operand,
    Quantity,
    Symbol,
    every,
    given_or,
    lift,
    maximum,
    minimum,
    require,
    sqrt,
    total,
    where,
)
from normdiff.pack import Case, Choice, Status, assumed, formula
from normdiff_codes.loads.combinations import Combination
from normdiff_codes.snip_masonry import _, frost, values
from normdiff_codes.snip_masonry.bearing import Bearing
from normdiff_codes.snip_masonry.details import allowed
from normdiff_codes.snip_masonry.loads import load_code
from normdiff_codes.snip_masonry.masonry import Masonry
from normdiff_codes.snip_masonry.options import SnipMasonryOptions
from normdiff_codes.snip_masonry.supports import detailing, hollow_units
from normdiff_codes.snip_masonry.supports.splitting import Splitting
from normdiff_codes.subjects.loading import LoadSet
from normdiff_codes.subjects.loads import REACTION
from normdiff_codes.subjects.masonry import checks
from normdiff_codes.subjects.masonry.forces import MOMENT
from normdiff_codes.subjects.masonry.member import piece_of
from normdiff_codes.subjects.masonry.section import MasonrySection
from normdiff_codes.subjects.masonry.surroundings import OVERTURNING
from normdiff_codes.subjects.masonry_kinds.embedded_beam import EmbeddedBeam
from normdiff_codes.subjects.refusals import lacking
from normdiff_codes.subjects.statics import Span

EMBEDMENT = values("supports.embedment")
HOLDING = values("supports.holding_weight")

PEAK = Symbol("σ_max", _("greatest pressure on the masonry"), "MPa", Cause.LOADS)
NEEDED = Symbol("a_req", _("embedment needed"), "mm")
UPLIFT = Symbol("F_up", _("force with which the beam lifts the masonry above it"), "kN")

_PADS = assumed(_("Figure 9.4 is lost, so the pads are put at the two ends of the embedment"))


# These take Q·e₀ and Q·c as moments, so that they hold for a moment alone too.
_CENTRAL = Symbol("Q·e_0", MOMENT.label, MOMENT.unit)


@formula(PEAK, "Q (Q·e_0) a b", all="9.52: (9.16)")
def embedded_pressure(force: Expr, moment: Expr, a: Operand, b: Operand) -> Expr:
    """As a stress, which must stay within R_c."""
    return (6 * moment / a + force) / (a * b)


@formula(_CENTRAL, "(Q·c) Q a", all="9.52")
def cantilever_moment(at_face: Expr, force: Expr, a: Operand) -> Expr:
    """About the middle of the embedment."""
    return at_face + force * a / 2


@formula(NEEDED, "Q (Q·c) R_c b", all="9.52: (9.17)")
def cantilever_embedment(force: Expr, moment: Expr, strength: Expr, b: Operand) -> Expr:
    per_depth = strength * b
    return 2 * force / per_depth + sqrt(4 * force**2 / per_depth**2 + 6 * moment / per_depth)


@formula(PEAK, "(Q·e_0) a b", all="9.52: (9.18)")
def long_arm_pressure(moment: Expr, a: Operand, b: Operand) -> Expr:
    return 6 * moment / (a**2 * b)


@formula(PEAK, "Q (Q·e_0) a a_p b", all="9.52")
def pad_pressure(force: Expr, moment: Expr, a: Operand, pad: Operand, b: Operand) -> Expr:
    """Uniform under each of two pads, at the ends of the embedment."""
    return (force / 2 + moment / (a - pad)) / (pad * b)


@formula(_CENTRAL, "M", all="Ж.7: (Ж.12)")
def built_in_moment(fixing: Expr) -> Expr:
    """e₀ = M/Q, multiplied through by Q."""
    return fixing


@formula(MOMENT, "q l", all="Ж.7: (Ж.13)")
def fixing_moment(q: Expr, length: Operand) -> Expr:
    """Its size."""
    return q * length**2 / 12


@formula(NEEDED, "Q M R_c b", all="Ж.7")
def built_in_embedment(force: Expr, moment: Expr, strength: Expr, b: Operand) -> Expr:
    """(9.16) with (Ж.12), solved for a."""
    half = force / (2 * strength * b)
    return half + sqrt(half**2 + 6 * moment / (strength * b))


class EmbeddedOptions(SnipMasonryOptions):
    long_arm: Annotated[
        str,
        Choice(
            _("Where e₀ exceeds 2a, formula (9.18) may leave out the direct pressure"),
            ("full", "moment-only"),
        ),
    ] = "full"


class _Socket(Bearing):
    def strength(self, name: str = "local", *, padded: bool) -> Expr:
        value = self.strength_over(name, self.depth, self.length * self.depth)
        return value if padded else self.allowed(value)


def rules(beam: EmbeddedBeam, options: EmbeddedOptions) -> Iterator[Case | Quantity]:
    masonry, items = _masonry(beam, options), list(cases(beam, options))
    yield from allowed.cases(masonry)
    yield from frost.if_frozen(beam, [*items, *_around(beam, masonry)])
    yield from _seat(beam, masonry, [each for each in items if isinstance(each, Case)])


def _around(beam: EmbeddedBeam, masonry: Masonry) -> Iterator[Case]:
    """The wall's own load on the seat (7.15), splitting below it (Ж.13), and the lift above it."""
    options, loads = masonry.options, LoadSet(beam.loads)
    assert isinstance(options, EmbeddedOptions)
    splitting = Splitting(masonry.member, options)
    for combination in loads.combinations(load_code(options), beam.load_basis):
        force, moment = _at_the_face(beam, loads, combination)
        central, name, when = _central(beam, force, moment), combination.name, combination.when
        if beam.main_stress is not None:
            peak = _pressure(beam, options, force, central) + beam.main_stress
            strength = _Socket(masonry).strength("both", padded=beam.pad_depth is not None)
            yield Case(checks.MAIN_LOAD, PEAK.sub("sum").define(peak, "7.15"), strength, name, when)
        uplift = UPLIFT.define(_uplift(beam, force, central), "9.52")
        yield Case(OVERTURNING, uplift, _holding(beam), name, every([when, uplift > 0]))
        pressed = lift(beam.contact_length), _pressed_depth(beam, force, central)
        yield from splitting.cases(combination, force + uplift, *pressed)
    yield from splitting.shear()
    if beam.main_stress is None:
        yield detailing.no_main_stress()


def _holding(beam: EmbeddedBeam) -> Expr:
    if beam.holding_weight is None:
        return lacking(Status.NOT_CHECKED, "holding_weight")
    return HOLDING.share * lift(beam.holding_weight)


def _pressed_depth(beam: EmbeddedBeam, force: Expr, moment: Expr) -> Expr:
    """From the face to where the pressure under the beam ends, in the diagram of (9.16)."""
    if beam.pad_depth is not None:
        return lift(beam.pad_depth)
    a = beam.bearing_depth
    lifts = 6 * moment > force * a  # mechanics
    return where(lifts, a / 2 + force * a**2 / (12 * moment), a)  # mechanics


def _central(beam: EmbeddedBeam, force: Expr, moment: Expr) -> Expr:
    if beam.supports == "cantilever":
        return cantilever_moment.named(MOMENT.sub("0"))(moment, force, beam.bearing_depth)
    return built_in_moment.named(MOMENT.sub("0"))(moment)


def _seat(beam: EmbeddedBeam, masonry: Masonry, bearing: list[Case]) -> Iterator[Case]:
    """Ж.4, Ж.18 and 9.49 hold under a built-in end as under any other."""
    seat, loads = masonry.member, LoadSet(beam.loads)
    combinations = loads.combinations(load_code(masonry.options), beam.load_basis)
    greatest = maximum(*(_at_the_face(beam, loads, each)[0] for each in combinations))
    yield from detailing.unplated(seat, greatest, described=beam.pad_depth is None)
    if beam.pad_depth is None:
        yield from hollow_units.in_doubt(seat)
    yield from detailing.bed_grade(seat, masonry, Status.NOT_CHECKED)
    if not beam.bearing_mesh:
        yield from detailing.meshes(seat, masonry, bearing)


def cases(beam: EmbeddedBeam, options: EmbeddedOptions) -> Iterator[Case | Quantity]:
    padded, loads = beam.pad_depth is not None, LoadSet(beam.loads)
    strength = _Socket(_masonry(beam, options)).strength(padded=padded)
    embedment = cantilever_embedment if beam.supports == "cantilever" else built_in_embedment
    depths, uplifts = [], []
    for combination in loads.combinations(load_code(options), beam.load_basis):
        force, moment = _at_the_face(beam, loads, combination)
        central = _central(beam, force, moment)
        depths.append(embedment.expression(force, moment, strength, beam.bearing_length))
        uplifts.append(_uplift(beam, force, central))
        peak = PEAK.define(_pressure(beam, options, force, central), "9.52")
        yield Case(checks.BEARING, peak, strength, combination.name, combination.when)
    yield UPLIFT.define(maximum(*uplifts), "9.52")
    if not padded:
        yield NEEDED.define(maximum(*depths), "9.52")


def _masonry(beam: EmbeddedBeam, options: SnipMasonryOptions) -> Masonry:
    names = {"b", "h", "bearing_layout", "bearing_spacing", "bearing_edge"} & beam.model_fields_set
    piece = piece_of(
        beam,
        element="wall" if beam.b is None else "pier",
        bearing_length=beam.contact_length,
        bearing_pressure="beam-end" if beam.pad_depth is None else "triangular",
        bearing_depth=given_or(beam.pad_depth, beam.bearing_depth),
        **{name: vars(beam)[name] for name in ("bed_grade", "bearing_mesh", "vertical_shear")},
        bearing_plate=None if beam.pad_depth is None else beam.bearing_plate,
        **{name: getattr(beam, name) for name in names},
    )
    return Masonry(piece, options, MasonrySection(piece))


def _at_the_face(beam: EmbeddedBeam, loads: LoadSet, combination: Combination) -> tuple[Expr, Expr]:
    q, point, shear, moment = (
        loads.factored(combination, name) for name in ("q", "point", "shear", "moment")
    )
    forces, moments = [shear], [moment]
    for line, single in ((q, None), (None, point)):
        if beam.length is not None and (line is not None or single is not None):
            span = Span(beam.supports, lift(beam.length), line, single)
            forces.append(span.shear())
            if line is not None and beam.supports == "fixed-fixed":
                moments.append(fixing_moment.expression(abs(line), beam.length))
            else:
                moments.append(span.moment())
    return REACTION.define(total(forces)), MOMENT.define(total(moments))


def _uplift(beam: EmbeddedBeam, force: Expr, moment: Expr) -> Expr:
    """The resultant of the pressure on top of the tail, in the diagram that (9.16) implies."""
    a = beam.bearing_depth
    if beam.pad_depth is not None:
        pad = minimum(beam.pad_depth, EMBEDMENT.widest_pad * a)
        return maximum(moment / (a - pad) - force / 2, 0)
    excess = 6 * moment - force * a  # mechanics
    return where(excess > 0, excess**2 / (24 * moment * a), 0)  # mechanics


def _pressure(beam: EmbeddedBeam, options: EmbeddedOptions, force: Expr, moment: Expr) -> Expr:
    a, b, pad = beam.bearing_depth, beam.contact_length, beam.pad_depth
    if pad is not None:
        value = pad_pressure.expression(force, moment, a, pad, b).noting(_PADS)
        reason = _("a pad may take up at most a third of the embedment")
        return require(pad <= EMBEDMENT.widest_pad * a, value, Status.OUT_OF_RANGE, reason)
    full = embedded_pressure.expression(force, moment, a, b)
    if options.long_arm == "full":
        return full
    far = moment > EMBEDMENT.long_arm * a * force
    return where(far, long_arm_pressure.expression(moment, a, b), full)

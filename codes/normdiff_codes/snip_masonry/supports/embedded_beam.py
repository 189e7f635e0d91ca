"""Cantilevers and built-in beam ends (9.52, Ж.7)."""

from collections.abc import Iterator
from typing import Annotated

from normdiff.formula import (
    Cause,
    Expr,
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
from normdiff.pack import Case, Choice, Status, assumed
from normdiff_codes.loads.combinations import Combination
from normdiff_codes.snip_masonry import _, frost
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
from normdiff_codes.subjects.masonry.section import Section
from normdiff_codes.subjects.masonry.surroundings import OVERTURNING
from normdiff_codes.subjects.masonry_kinds.embedded_beam import EmbeddedBeam
from normdiff_codes.subjects.refusals import lacking
from normdiff_codes.subjects.statics import Span

PEAK = Symbol("σ_max", _("greatest pressure on the masonry"), "MPa", Cause.LOADS)
NEEDED = Symbol("a_req", _("embedment needed"), "mm")
UPLIFT = Symbol("F_up", _("force with which the beam lifts the masonry above it"), "kN")

_STEADYING = assumed(_("9.52 has no rule for overturning, so 0.9 of the weight holds the beam"))
_PADS = assumed(_("Figure 9.4 is lost, so the pads are put at the two ends of the embedment"))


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
    return (0.9 * lift(beam.holding_weight)).noting(_STEADYING)


def _pressed_depth(beam: EmbeddedBeam, force: Expr, moment: Expr) -> Expr:
    """From the face to where the pressure under the beam ends, in the diagram of (9.16)."""
    if beam.pad_depth is not None:
        return lift(beam.pad_depth)
    a = beam.bearing_depth
    return where(6 * moment > force * a, a / 2 + force * a**2 / (12 * moment), a)


def _central(beam: EmbeddedBeam, force: Expr, moment: Expr) -> Expr:
    """Q·e₀, about the middle of the embedment."""
    if beam.supports == "cantilever":
        return MOMENT.sub("0").define(moment + force * beam.bearing_depth / 2, "9.52")
    return MOMENT.sub("0").define(moment, "Ж.7")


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
    depths, uplifts = [], []
    for combination in loads.combinations(load_code(options), beam.load_basis):
        force, moment = _at_the_face(beam, loads, combination)
        per_depth = strength * beam.bearing_length
        central = _central(beam, force, moment)
        half = 2 * force / per_depth if beam.supports == "cantilever" else force / (2 * per_depth)
        depths.append(half + sqrt(half**2 + 6 * moment / per_depth))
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
    return Masonry(piece, options, Section(piece))


def _at_the_face(beam: EmbeddedBeam, loads: LoadSet, combination: Combination) -> tuple[Expr, Expr]:
    q, point, shear, moment = (
        loads.factored(combination, name) for name in ("q", "point", "shear", "moment")
    )
    forces, moments = [shear], [moment]
    for line, single in ((q, None), (None, point)):
        if beam.length is not None and (line is not None or single is not None):
            span = Span(beam.supports, lift(beam.length), line, single)
            forces.append(span.shear())
            moments.append(span.moment())
    return REACTION.define(total(forces)), MOMENT.define(total(moments))


def _uplift(beam: EmbeddedBeam, force: Expr, moment: Expr) -> Expr:
    """The resultant of the pressure on top of the tail, in the diagram that (9.16) implies."""
    a = beam.bearing_depth
    if beam.pad_depth is not None:
        return maximum(moment / (a - minimum(beam.pad_depth, a / 3)) - force / 2, 0)
    excess = 6 * moment - force * a
    return where(excess > 0, excess**2 / (24 * moment * a), 0)


def _pressure(beam: EmbeddedBeam, options: EmbeddedOptions, force: Expr, moment: Expr) -> Expr:
    """(9.16) as a stress, with Q·e₀ as a moment, so that it holds for a moment alone too."""
    a, b, pad = beam.bearing_depth, beam.contact_length, beam.pad_depth
    if pad is not None:
        value = ((force / 2 + moment / (a - pad)) / (pad * b)).noting(_PADS)
        reason = _("a pad may take up at most a third of the embedment")
        return require(3 * pad <= a, value, Status.OUT_OF_RANGE, reason)
    turning = 6 * moment / (a**2 * b)
    full = force / (a * b) + turning
    return full if options.long_arm == "full" else where(moment > 2 * a * force, turning, full)

"""Stresses at the edges of a shaped beam, and across the grain of its curved part."""

from collections.abc import Iterator

from normdiff.formula import Expr, Quantity, Symbol, maximum, minimum, refuse, require, some
from normdiff.pack import Case, Note, Status, assumed, assumption
from normdiff_codes.snip_timber import _, sloping_edge, stresses, values
from normdiff_codes.snip_timber import symbols as s
from normdiff_codes.snip_timber.curved import (
    K_INNER,
    RADIAL_STRESS,
    CurvedBar,
    inner_edge_stress,
    radial_rod_force,
    radial_share,
)
from normdiff_codes.snip_timber.rods import with_rods
from normdiff_codes.snip_timber.shaped_beam.setting import BeamOptions, Setting
from normdiff_codes.snip_timber.sloping_edge import EDGE
from normdiff_codes.snip_timber.strength import bearing_strength_at_angle
from normdiff_codes.snip_timber.tension_across import tension_across
from normdiff_codes.snip_timber.timber import Duration, Stress
from normdiff_codes.subjects.timber import checks
from normdiff_codes.subjects.timber.diagram import Diagram
from normdiff_codes.subjects.timber_kinds.shaped_beam import member as m
from normdiff_codes.subjects.timber_kinds.shaped_beam.profile import tan

R_AT_ANGLE = Symbol("R_с,α", _("design strength in compression at an angle"), "MPa")
STRESS_ACROSS = Symbol("σ_с90", _("compressive stress across the grain"), "MPa")

_CORRECTED = values("beams.straight_edge_corrected")
_WITHOUT_A_RULE = values("beams.edge_without_a_rule")

_NOISE = 1e-12  # units: a slope given exactly at the limit is within it
_NO_EDGE_RULE = _("the code has no rule for the stresses at a sloping edge")
_PAST_THE_CURVE = _("rod_zone is longer than the curve")
_LEAST_DEPTH = assumed(_("the curved part takes its least depth and the greatest moment"))


def bending_cases(at: Setting) -> Iterator[Case]:
    profile = at.profile
    for x in at.statics.critical(profile):
        moment, duration = at.statics.moment(x), at.duration_at(x)
        modulus = profile.beam.b * profile.depth(x) ** 2 / 6  # mechanics
        stress = stresses.bending_stress(abs(moment), modulus)
        strength = Diagram(at.forces).noting_restraints(at.strength(Stress.BENDING, duration))
        if profile.is_tapered and EDGE.applies:
            yield from _sloping_edge(at, stress, moment, duration)
            stress = sloping_edge.straight_edge_stress(_straight_edge(at), stress)
        elif profile.is_tapered:
            refusal = refuse(Status.NOT_COVERED, _NO_EDGE_RULE)
            yield at.case(
                m.SLOPING_EDGE, stress, refusal, _may_govern(at, stress, moment, duration)
            )
        yield at.case(checks.BENDING, stress, strength.noting(*_notes(at)))


def curved_cases(at: Setting) -> Iterator[Case]:
    profile, beam = at.profile, at.profile.beam
    if profile.radius is None:
        return
    h = profile.h
    if profile.is_tapered:
        h = minimum(profile.depth(profile.curve_start, "r"), h).noting(_LEAST_DEPTH)
    modulus, radial = beam.b * h**2 / 6, radial_share(beam.b, h, profile.radius)  # mechanics
    for x in at.statics.peaks():
        moment, duration = at.statics.moment(x), at.duration_at(x)
        pulled = RADIAL_STRESS.define(radial * moment / modulus, radial.clause)
        across: Expr = tension_across(at.core, duration)
        if radial_rod_force.applies and beam.rod_zone is not None:
            fits = beam.rod_zone <= 2 * profile.radius * profile.slope
            across = require(fits, across, Status.OUT_OF_RANGE, _PAST_THE_CURVE)
        bare = at.case(m.RADIAL_TENSION, pulled, across, moment > 0)
        if radial_rod_force.applies and beam.rod_capacity is not None and beam.rod_zone is not None:
            force = radial_rod_force.expression(pulled, across, beam.b, h, beam.rod_zone)
            yield from with_rods(
                [bare], maximum(0, force), beam.rod_capacity, radial_rod_force.clause
            )
        else:
            yield bare
        if inner_edge_stress.applies:  # (27) always exceeds (28)
            share = CurvedBar(beam.b, h, profile.radius).inner_stress(modulus)
            value = K_INNER.define(share, inner_edge_stress.clause) * abs(moment) / modulus
            stress = s.BENDING_STRESS.sub("θ").define(value, inner_edge_stress.clause)
            strength = at.strength(Stress.BENDING, duration).noting(*_notes(at))
            yield at.case(checks.BENDING, stress, Diagram(at.forces).noting_restraints(strength))


def _notes(at: Setting) -> tuple[Note, ...]:
    return (assumption(_NO_EDGE_RULE),) if at.profile.is_tapered and not EDGE.applies else ()


def _slope(at: Setting) -> Expr:
    reason = _("the formulas for a sloping edge hold up to 10°")
    taper = at.profile.taper
    return tan(require(taper <= EDGE.steepest + _NOISE, taper, Status.OUT_OF_RANGE, reason))


def _straight_edge(at: Setting) -> Expr:
    assert isinstance(at.timber.options, BeamOptions)
    printed = at.timber.options.taper_stress == "printed"
    correction = None if printed else _CORRECTED.factor
    return sloping_edge.straight_edge_factor(_slope(at), correction=correction)


def _pressed_strength(at: Setting, duration: Duration) -> Quantity:
    along = at.strength(Stress.COMPRESSION, duration, core=True)
    across = at.core.strength(Stress.COMPRESSION_ACROSS, duration)
    return bearing_strength_at_angle.named(R_AT_ANGLE)(along, across, at.profile.taper)


def _may_govern(at: Setting, stress: Expr, moment: Expr, duration: Duration) -> Expr:
    """For a code with no rule: the edge is steep, in tension, or beyond that code's strengths."""
    taper = at.profile.taper
    shear = sloping_edge.shear_at_sloping_edge.expression(stress, tan(taper))
    pressed = sloping_edge.sawn_edge_stress.expression(
        tan(taper), stress, borrowed=_WITHOUT_A_RULE.sawn_edge
    )
    sheared = shear > at.core.strength(Stress.SHEAR, duration)
    steep = taper > _WITHOUT_A_RULE.steepest + _NOISE
    return some([moment < 0, steep, sheared, pressed > _pressed_strength(at, duration)])


def _sloping_edge(at: Setting, stress: Expr, moment: Expr, duration: Duration) -> Iterator[Case]:
    """The top edge cuts the grain, and so lays the core bare; uplift puts it in tension."""
    timber, slope, check = at.core, _slope(at), m.SLOPING_EDGE
    across = timber.strength(Stress.COMPRESSION_ACROSS, duration)
    pressed = sloping_edge.sawn_edge_stress(slope, stress)
    yield at.case(check, pressed, _pressed_strength(at, duration), moment >= 0)
    shear = sloping_edge.shear_at_sloping_edge.named("Δ")(stress, slope)
    yield at.case(check, shear, timber.strength(Stress.SHEAR, duration))
    squeezed = sloping_edge.stress_across_at_sloping_edge.named(STRESS_ACROSS)(stress, slope)
    yield at.case(check, squeezed, across, moment >= 0)
    pulled = sloping_edge.stress_across_at_sloping_edge.named("Δ")(stress, slope)
    yield at.case(check, pulled, tension_across(timber, duration), moment < 0)

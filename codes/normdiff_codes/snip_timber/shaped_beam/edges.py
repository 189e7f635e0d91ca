"""Stresses at the edges of a shaped beam, and across the grain of its curved part."""

from collections.abc import Iterator
from math import radians

from normdiff.formula import Cause, Expr, Quantity, Symbol, minimum, refuse, require, some
from normdiff.pack import Case, Note, Status, assumed, assumption
from normdiff_codes.snip_timber import _
from normdiff_codes.snip_timber import symbols as s
from normdiff_codes.snip_timber.rods import excess, with_rods
from normdiff_codes.snip_timber.shape_factors import (
    K_INNER,
    RADIAL_STRESS,
    CurvedBar,
    radial_tension,
)
from normdiff_codes.snip_timber.shaped_beam.setting import BeamOptions, Setting
from normdiff_codes.snip_timber.tension_across import at_angle, tension_across
from normdiff_codes.snip_timber.timber import Duration, Stress
from normdiff_codes.subjects.timber import checks
from normdiff_codes.subjects.timber.common import SHEAR_STRESS
from normdiff_codes.subjects.timber.diagram import Diagram
from normdiff_codes.subjects.timber_kinds.shaped_beam import member as m
from normdiff_codes.subjects.timber_kinds.shaped_beam.profile import tan

R_AT_ANGLE = Symbol("R_с,α", _("design strength in compression at an angle"), "MPa")
K_EDGE = Symbol("k_α", _("factor for the straight edge of a taper"), cause=Cause.SECTION)
STRESS_ACROSS = Symbol("σ_с90", _("compressive stress across the grain"), "MPa")

_STEEPEST = radians(10) + 1e-12
_NO_EDGE_RULE = _("the code has no rule for the stresses at a sloping edge")
_PAST_THE_CURVE = _("rod_zone is longer than the curve")
_CORRECTED = assumed(_("formula (89) is taken with 4·tg²α: see taper_stress"))
_LEAST_DEPTH = assumed(_("the curved part takes its least depth and the greatest moment"))


def bending_cases(at: Setting) -> Iterator[Case]:
    profile, timber = at.profile, at.timber
    for x in at.statics.critical(profile):
        moment, duration = at.statics.moment(x), at.duration_at(x)
        value = 6 * abs(moment) / (profile.beam.b * profile.depth(x) ** 2)
        stress = s.BENDING_STRESS.define(value, timber.cite.bending)
        strength = Diagram(at.forces).noting_restraints(at.strength(Stress.BENDING, duration))
        if profile.is_tapered and at.is_sp64:
            yield from _sloping_edge(at, stress, moment, duration)
            stress = s.BENDING_STRESS.sub("0").define(_straight_edge(at) * stress, "9.21")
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
    for x in at.statics.peaks():
        moment, duration = at.statics.moment(x), at.duration_at(x)
        pulled, limit = radial_tension(at.core, duration, moment, beam.b, h, profile.radius)
        across: Expr = limit
        if at.is_sp64 and beam.rod_zone is not None:
            fits = beam.rod_zone <= 2 * profile.radius * profile.slope
            across = require(fits, across, Status.OUT_OF_RANGE, _PAST_THE_CURVE)
        bare = at.case(m.RADIAL_TENSION, pulled, across, moment > 0)
        if at.is_sp64 and beam.rod_capacity is not None and beam.rod_zone is not None:
            area = 5 * beam.b * h**2 / beam.rod_zone
            yield from with_rods([bare], excess([bare]) * area, beam.rod_capacity, "7.13")
        else:
            yield bare
        if at.is_sp64:  # (27) always exceeds (28)
            modulus = beam.b * h**2 / 6
            share = CurvedBar(beam.b, h, profile.radius).inner_stress(modulus)
            value = K_INNER.define(share, "7.13") * abs(moment) / modulus
            stress = s.BENDING_STRESS.sub("θ").define(value, "7.13")
            strength = at.strength(Stress.BENDING, duration).noting(*_notes(at))
            yield at.case(checks.BENDING, stress, Diagram(at.forces).noting_restraints(strength))


def _notes(at: Setting) -> tuple[Note, ...]:
    return (assumption(_NO_EDGE_RULE),) if at.profile.is_tapered and not at.is_sp64 else ()


def _slope(at: Setting) -> Expr:
    reason = _("the formulas for a sloping edge hold up to 10°")
    taper = at.profile.taper
    return tan(require(taper <= _STEEPEST, taper, Status.OUT_OF_RANGE, reason))


def _straight_edge(at: Setting) -> Expr:
    assert isinstance(at.timber.options, BeamOptions)
    if at.timber.options.taper_stress == "printed":
        return K_EDGE.define(1 + _slope(at) ** 2, "9.21")
    return K_EDGE.define(1 + 4 * _slope(at) ** 2, "9.21", _CORRECTED)


def _pressed_strength(at: Setting, duration: Duration) -> Quantity:
    along = at.strength(Stress.COMPRESSION, duration, core=True)
    value = at_angle(along, at.core.strength(Stress.COMPRESSION_ACROSS, duration), at.profile.taper)
    return R_AT_ANGLE.define(value, at.core.cite.bearing_at_angle)


def _may_govern(at: Setting, stress: Expr, moment: Expr, duration: Duration) -> Expr:
    """For a code with no rule: the edge is steep, in tension, or beyond that code's strengths."""
    taper = at.profile.taper
    sheared = stress * tan(taper) > at.core.strength(Stress.SHEAR, duration)
    crushed = (1 - 4 * tan(taper) ** 2) * stress > _pressed_strength(at, duration)
    return some([moment < 0, taper > _STEEPEST, sheared, crushed])


def _sloping_edge(at: Setting, stress: Expr, moment: Expr, duration: Duration) -> Iterator[Case]:
    """The top edge cuts the grain, and so lays the core bare; uplift puts it in tension."""
    timber, slope, check = at.core, _slope(at), m.SLOPING_EDGE
    across = timber.strength(Stress.COMPRESSION_ACROSS, duration)
    pressed = s.STRESS.sub("с,α").define((1 - 4 * slope**2) * stress, "9.21")
    yield at.case(check, pressed, _pressed_strength(at, duration), moment >= 0)
    shear = SHEAR_STRESS.sub("Δ").define(stress * slope, "9.14")
    yield at.case(check, shear, timber.strength(Stress.SHEAR, duration))
    yield at.case(check, STRESS_ACROSS.define(stress * slope**2, "9.14"), across, moment >= 0)
    pulled = RADIAL_STRESS.sub("Δ").define(stress * slope**2, "9.14")
    yield at.case(check, pulled, tension_across(timber, duration), moment < 0)

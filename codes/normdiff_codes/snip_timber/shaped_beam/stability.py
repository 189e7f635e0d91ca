"""Lateral stability of a tapered or curved beam."""

from collections.abc import Iterator

from normdiff.formula import Expr, Operand, given_or, maximum, minimum, where
from normdiff.pack import Case, assumed
from normdiff_codes.snip_timber import _
from normdiff_codes.snip_timber import symbols as s
from normdiff_codes.snip_timber.lateral import at_most_one
from normdiff_codes.snip_timber.moment_shapes import SIMPLE_SPAN, of_a_simple_span
from normdiff_codes.snip_timber.shape_factors import TaperShape, lateral_factor, taper_factor
from normdiff_codes.snip_timber.shaped_beam.setting import Setting
from normdiff_codes.snip_timber.stresses import lateral_stress
from normdiff_codes.snip_timber.timber import Stress
from normdiff_codes.subjects.timber import checks
from normdiff_codes.subjects.timber.bracing import BRACES
from normdiff_codes.subjects.timber.diagram import Diagram, Shape
from normdiff_codes.subjects.timber.spans import POSITION
from normdiff_codes.subjects.timber_kinds.shaped_beam.statics import DEPTH_RATIO

_BAYS = assumed(_("bays are tried from the most stressed section to mid-span"))


def stability_cases(at: Setting) -> Iterator[Case]:
    profile, statics, diagram = at.profile, at.statics, Diagram(at.forces)
    if diagram.can_tip is False:
        return
    free, greatest = diagram.free_length, statics.span.moment()
    if not profile.is_tapered:
        yield _case(at, diagram, statics.middle, greatest, profile.h, None)
        return

    single = profile.beam.shape == "single-tapered"
    h = profile.h if single else profile.middle_depth
    k_taper = _over_the_span(at, diagram, h, "single" if single else "double")
    yield _case(at, diagram, statics.middle, greatest, h, k_taper, free >= profile.length)
    if profile.beam.lateral_restraint is None:
        return
    first = statics.most_stressed(profile)
    for end in (first, (first + statics.middle) / 2, statics.middle):
        x = POSITION.sub("p").define(minimum(maximum(end, free), statics.middle), "", _BAYS)
        h, least = profile.depth(x), profile.depth(maximum(x - free, 0), "min")
        k_taper = taper_factor(_beta(least, h), "single", "constant")
        moment = where(statics.opposed, greatest, abs(statics.moment(x)))
        yield _case(at, diagram, x, moment, h, k_taper, free < profile.length)


def _beta(least: Expr, greatest: Expr) -> Expr:
    return DEPTH_RATIO.define(minimum(least / greatest, 1))


def _over_the_span(at: Setting, diagram: Diagram, h: Expr, taper: TaperShape) -> Expr:
    beta = _beta(at.profile.end_depth, h)

    def factor(shape: Shape) -> Expr:
        if shape is Shape.POINT:
            return taper_factor(beta, taper, "point-load")
        return taper_factor(beta, taper, "uniform-load" if shape is Shape.UNIFORM else "constant")

    return diagram.by_shape(factor)


def _case(
    at: Setting,
    diagram: Diagram,
    x: Expr,
    moment: Expr,
    h: Expr,
    k_taper: Expr | None,
    when: Operand = True,
) -> Case:
    timber, profile = at.timber, at.profile
    clause, b = lateral_stress.clause, profile.beam.b
    tabulated = diagram.by_free_shape(
        lambda shape: s.K_SHAPE.define(of_a_simple_span(shape), SIMPLE_SPAN.clause)
    )
    phi = lateral_factor(
        b,
        h,
        s.FREE_LENGTH.define(profile.along(diagram.free_length), clause),
        given_or(timber.options.k_f, tabulated),
        k_taper=k_taper,
        braces=_braces(at, diagram),
        angle=2 * profile.slope,
    )
    demand = lateral_stress(moment, at_most_one(phi), b * h**2 / 6)  # mechanics
    strength = at.strength(Stress.BENDING, at.duration_at(x))
    return at.case(checks.LATERAL_STABILITY, demand, strength, diagram.can_tip, when)


def _braces(at: Setting, diagram: Diagram) -> Expr | None:
    """On the tension edge, under uplift."""
    if diagram.tension_edge_braced is False:
        return None
    spacing = at.forces.loading.geometry.restraint
    count = BRACES.continuous_from if spacing is None else at.profile.length / spacing - 1
    return s.BRACES.define(where(diagram.tension_edge_braced, count, 0), lateral_stress.clause)

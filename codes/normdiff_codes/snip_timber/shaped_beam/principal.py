"""The sections of a shaped beam at which Appendix И is applied."""

from collections.abc import Iterator

from normdiff.formula import Expr, maximum, minimum, where
from normdiff_codes.snip_timber.curved import CurvedBar, curvature_factor
from normdiff_codes.snip_timber.principal import WHERE, StressedZone, is_narrow, on_the_support
from normdiff_codes.snip_timber.shaped_beam.setting import Setting
from normdiff_codes.snip_timber.timber import Stress
from normdiff_codes.subjects.timber.spans import POSITION


def zones(at: Setting) -> Iterator[StressedZone]:
    profile, statics, member = at.profile, at.statics, at.core.member
    reaction = on_the_support(member, abs(statics.reaction))
    x = minimum(profile.end_depth, statics.middle)
    yield _zone(at, x, reaction, profile.end_depth, is_narrow(member))
    if (point := statics.span.point) is not None:
        x = maximum(statics.middle - profile.middle_depth, 0)
        yield _zone(at, x, abs(point), profile.middle_depth, abs(point) > 0)


def _zone(at: Setting, where_at: Expr, force: Expr, depth: Expr, applies: Expr) -> StressedZone:
    profile, x = at.profile, POSITION.define(where_at, "", WHERE)
    h, moment, shear = profile.depth(x), at.statics.moment(x), at.statics.shear(x)
    duration = at.duration(lambda statics: statics.shear(x))
    zone = StressedZone(at.forces.combination, duration, h, depth, moment, shear, force, applies)
    if profile.radius is None:
        return zone
    radial = CurvedBar(profile.beam.b, h, profile.radius).radial_stress(maximum(moment, 0))
    return zone._replace(
        radial=where(x >= profile.curve_start, radial, 0),
        curvature=curvature_factor(at.core, Stress.TENSION, profile.radius),
    )

"""Principal tension in glulam near the supports and under a point load: Appendix И."""

from collections.abc import Callable, Iterable, Iterator
from math import radians
from typing import NamedTuple

from normdiff.formula import (
    PI,
    Cause,
    Expr,
    Operand,
    Quantity,
    Symbol,
    atan,
    cos,
    first_of,
    lift,
    maximum,
    product,
    refuse,
    some,
    sqrt,
    total,
    where,
)
from normdiff.pack import Case, Status, assumed
from normdiff_codes.loads.combinations import Combination
from normdiff_codes.snip_timber import _
from normdiff_codes.snip_timber import symbols as s
from normdiff_codes.snip_timber.rods import excess, with_rods
from normdiff_codes.snip_timber.sp64 import Sp64Timber
from normdiff_codes.snip_timber.tension_across import at_angle, tension_across
from normdiff_codes.snip_timber.timber import Duration, Stress, Timber
from normdiff_codes.subjects.detailing import PROPORTIONS
from normdiff_codes.subjects.timber import TimberMember, checks, rods
from normdiff_codes.subjects.timber.common import SHEAR_STRESS

PRINCIPAL = Symbol("σ_1", _("principal tensile stress"), "MPa")
DIRECTION = Symbol("α_1", _("angle of the principal stress to the grain"), "°")
R_AT_ANGLE = Symbol("R_рα", _("design strength in tension at an angle"), "MPa")
LEVEL = Symbol("ζ", _("distance from the neutral layer over the depth"), cause=Cause.SECTION)
ORDINATE = Symbol("η_1", _("ordinate of the stress under a unit force"), cause=Cause.SECTION)
K_END_FACE = Symbol("k_т", _("factor for a force on the end face"), cause=Cause.CONDITIONS)
NEEDED = Symbol("N_р", _("force for which inclined rods are needed"), "kN")
ANGLE_LIMIT = Symbol("β_lim", _("limit of the angle"), "°", Cause.LIMIT)
FIRST_ROD = Symbol("x_s", _("distance from the support to the first rod"), "mm")
REINFORCED = Symbol("l_s", _("length over which the rods are spread"), "mm")

WHERE = assumed(
    _("the stress is found one depth from the force, at several levels in the middle half")
)
_GRADE_3 = assumed(
    _("grade 3 has no strength in tension along the grain, so that across it is used")
)

# The timber is most used on the compressed side, where σ_x is -0.3·τ to -0.7·τ.
_TIMBER_LEVELS = (0.15, 0.35)
# The excess that rods take peaks on the tension side. These are shares of the depth.
_ROD_LEVELS = (-0.05, -0.1, -0.15, -0.2, -0.25)


class StressedZone(NamedTuple):
    """The section one depth from a force, under one combination. ``depth`` is that under the force.

    ``radial`` is a further stress across the grain, and ``curvature`` is m_гн; both are of a curve.
    """

    combination: Combination
    duration: Duration
    h: Expr
    depth: Expr
    moment: Expr
    shear: Expr
    force: Expr
    applies: Operand
    radial: Expr | None = None
    curvature: Expr | None = None


def has_the_rule(timber: Timber) -> bool:
    return isinstance(timber, Sp64Timber) and timber.member.material == "glulam"


def is_narrow(member: TimberMember) -> Expr:
    """И.1 concerns the supports of a beam with h/b ≥ 4."""
    assert member.h is not None
    assert member.b is not None
    return lift(member.h) >= 4 * member.b


def on_the_support(member: TimberMember, reaction: Expr) -> Expr:
    """И.4: a force on part of the end face splits it more readily."""
    return product([reaction, K_END_FACE.define(1.4, "И.4") if member.end_supported else None])


def principal_cases(
    timber: Timber, zones: Iterable[StressedZone], field: str = "inclined_rod_capacity"
) -> Iterator[Case | Quantity]:
    """(И.1) in each zone. Where it fails, rods must take the force of (И.6), given in ``field``."""
    member, needs = timber.member, []
    for zone in zones:
        bare, further = _levels(timber, zone)
        force = excess([*bare, *further]) * (2 * lift(_width(member)) * zone.h)
        if member.inclined_rod_capacity is not None:
            yield from with_rods(bare, force, member.inclined_rod_capacity, "И.5")
            continue
        yield from bare
        fails = some(each.demand > each.capacity for each in bare)
        # Nested, so that a refused strength does not reach a zone that the rule does not concern.
        needs.append(where(bare[0].when, where(fails, force, 0), 0))
    if needs:
        greatest = maximum(*needs)
        reason = _("И.5 asks for rods at 40-45° to take the force N_р: give {field}", field=field)
        missing = refuse(Status.NOT_CHECKED, reason)
        needed = NEEDED.define(where(greatest > 0, greatest, missing), "И.5")
        yield Case(checks.INCLINED_RODS, needed, missing, when=greatest > 0)
        yield needed


def rod_layout(member: TimberMember, h: Operand) -> Iterator[Case | Quantity]:
    """И.5: the angle, the length and the place of the rods; ``h`` is the depth at the support."""
    if member.inclined_rod_capacity is None:
        return
    angle, length, check = member.rod_angle, member.rod_length, PROPORTIONS
    assert angle is not None
    assert length is not None
    yield Case(check, ANGLE_LIMIT.define(radians(40), "И.5"), angle)
    yield Case(check, rods.ROD_ANGLE.define(angle, "И.5"), ANGLE_LIMIT.define(radians(45), "И.5"))
    yield Case(check, rods.LEAST.define(0.7 * h / cos(angle), "И.5"), length)
    yield FIRST_ROD.define(1.1 * h, "И.5")
    yield REINFORCED.define(0.7 * h, "И.5")


def principal_stress(along: Expr, across: Expr, shear: Expr) -> tuple[Quantity, Quantity]:
    """(И.1) and (И.3): σ_1 and its angle to the grain, for a shear stress that is not negative."""
    gap = along - across
    turn = atan(2 * shear / gap)
    angle = first_of((gap > 0, turn / 2), (gap < 0, (PI + turn) / 2), otherwise=PI / 4)
    stress = 0.5 * (along + across + sqrt(gap**2 + 4 * shear**2))
    return PRINCIPAL.define(stress, "И.1"), DIRECTION.define(angle, "И.2")


def _levels(timber: Timber, zone: StressedZone) -> tuple[list[Case], list[Case]]:
    """The levels at which the timber is checked, and those that matter only for the rods."""
    b, h, combination = _width(timber.member), zone.h, zone.combination
    peak = SHEAR_STRESS.sub("0").define(1.5 * abs(zone.shear) / (b * h), "7.10")
    edge = s.BENDING_STRESS.define(6 * abs(zone.moment) / (b * h**2), "7.9")
    strength, when = _strength(timber, zone), lift(zone.applies) & combination.when

    def level_of(share: float) -> Expr:
        """Where σ_x is 2·share·τ, within the range of (И.5)."""
        return where(share * peak < 0.25 * edge, share * peak / edge, 0.25)

    def case_at(value: Operand) -> Case:
        level = LEVEL.define(value)
        ordinate = ORDINATE.define(level**3 + 0.1 * level**2 + 0.016, "И.3")
        across = total([2 * zone.force * ordinate / (b * zone.depth), zone.radial])
        stress, angle = principal_stress(
            s.STRESS.sub("x").define(-2 * level * edge),
            s.STRESS.sub("y").define(across, "И.3"),
            SHEAR_STRESS.sub("xy").define(peak * (1 - 4 * level**2)),
        )
        return Case(checks.PRINCIPAL_TENSION, stress, strength(angle), combination.name, when)

    bare = [case_at(0), *(case_at(level_of(share)) for share in _TIMBER_LEVELS)]
    return bare, [case_at(level) for level in (*_ROD_LEVELS, -level_of(0.5))]


def _strength(timber: Timber, zone: StressedZone) -> Callable[[Operand], Expr]:
    """R_рα by 6.6, as a function of the angle."""
    assert isinstance(timber, Sp64Timber)
    across = tension_across(timber, zone.duration)
    if timber.grade == "3":
        return lambda _angle: R_AT_ANGLE.define(across, "", _GRADE_3)
    along = product([timber.strength(Stress.TENSION, zone.duration), zone.curvature])
    return lambda angle: R_AT_ANGLE.define(at_angle(along, across, angle), "6.6")


def _width(member: TimberMember) -> Operand:
    assert member.b is not None
    return member.b

"""The single step joint of lecture 7, which EN 1995-1-1 does not have."""

from collections.abc import Iterator
from math import radians

from normdiff.formula import (
    Cause,
    Expr,
    Operand,
    Quantity,
    Symbol,
    cos,
    equal,
    product,
    require,
    sin,
)
from normdiff.pack import Case, Check, Family, Status, assumed, assumption
from normdiff_codes.by_timber import _
from normdiff_codes.by_timber.pack import ByOptions, ByTimber
from normdiff_codes.eurocode_timber import symbols as s
from normdiff_codes.loads.combinations import Combination
from normdiff_codes.subjects.detailing import DETAILING, limited
from normdiff_codes.subjects.limits import at_least
from normdiff_codes.subjects.timber import checks
from normdiff_codes.subjects.timber.common import BEARING_STRESS, INTERACTION, SHEAR_STRESS
from normdiff_codes.subjects.timber.member import LENGTH
from normdiff_codes.subjects.timber_kinds.step_joint import StepJoint
from normdiff_codes.subjects.timber_kinds.step_joint.notch import (
    LEVER_ARM,
    SHORTEST,
    UNEVENNESS,
    Notch,
)
from normdiff_codes.subjects.timber_kinds.tie_bolts import BOLTS
from normdiff_codes.subjects.timber_kinds.ties import unchecked

F_MEAN = Symbol("f_v,mod,d", _("mean design strength of the shear plane"), "MPa")
K_MEAN = Symbol("k_v", _("mean over peak shear stress"), cause=Cause.SECTION)
STEEPEST = Symbol("α_max", _("greatest angle of the strut"), "°", Cause.LIMIT)

_FORCES, _SHEAR, _GEOMETRY = "L7 (3)-(4)", "L7 (5)", "L7 step geometry"
_CRACKS = assumed(_("the formula is lost, so k_cr is applied to be safe; k_cr = 1 leaves it out"))
_LONG_CHORD = assumption(_("the chord is taken as 12 m long"))


def _cases(joint: StepJoint, options: ByOptions) -> Iterator[Case]:
    notch = Notch(joint, _GEOMETRY)
    timber = ByTimber(notch.chord(LENGTH.define(12000, "", _LONG_CHORD)), options)
    for combination in notch.loads.combinations(timber.loads, joint.load_basis):
        for check, demand, capacity in _strength(notch, timber, combination):
            yield Case(check, demand, capacity, combination.name, combination.when)
    yield from notch.limits(_GEOMETRY)
    yield Case(DETAILING, SHORTEST.define(1.5 * joint.depth, _GEOMETRY), notch.length)
    steepest = STEEPEST.define(radians(45), _GEOMETRY)
    yield Case(DETAILING, limited(joint.angle, _GEOMETRY), steepest)
    if joint.tie_bolts is None:
        yield unchecked(BOLTS, _GEOMETRY, "tie_bolts")
    else:
        yield at_least(BOLTS, joint.tie_bolts, 1, _GEOMETRY)


def _strength(
    notch: Notch, timber: ByTimber, combination: Combination
) -> Iterator[tuple[Check, Quantity, Operand]]:
    k_mod, angle = timber.k_mod(combination.factors), notch.joint.angle
    strut, thrust = notch.strut(combination), notch.thrust(combination)
    if strut is not None and thrust is not None:
        along = timber.strength("f_c_0", k_mod)
        across = product([timber.options.k_c_90, timber.strength("f_c_90", k_mod)])
        value = along / (along / across * sin(angle) ** 2 + cos(angle) ** 2)
        strength = s.F_AT_ANGLE.define(value, timber.cite.bearing_at_angle)
        yield checks.BEARING, BEARING_STRESS.define(strut / notch.bearing_area, _FORCES), strength

        stress = thrust / (timber.k_cr.noting(_CRACKS) * notch.shear_area)
        strength = F_MEAN.define(timber.strength("f_v", k_mod) * _mean_over_peak(notch), _SHEAR)
        yield checks.SHEAR, SHEAR_STRESS.define(stress, _SHEAR), strength

    if (force := notch.tension(combination)) is not None:
        demand = s.TENSILE_STRESS.define(force / notch.net_area, _FORCES)
        strength = timber.strength("f_t_0", k_mod)
        if notch.off_centre is None:
            yield checks.TENSION, demand, strength
        else:
            offset, modulus = notch.off_centre
            bending = s.BENDING_STRESS.define(force * offset / modulus, _FORCES)
            value = demand / strength + bending / timber.strength("f_m", k_mod)
            yield checks.TENSION, INTERACTION.define(value, timber.cite.tension_with_bending), 1


def _mean_over_peak(notch: Notch) -> Expr:
    joint, notes = notch.joint, []
    if joint.shear_plane == "clamped":
        notes.append(assumption(_("the course gives no gain for a clamped shear plane")))
    arm = LEVER_ARM.define(0.5 * joint.depth, _SHEAR)
    beta = UNEVENNESS.define(0.25, _SHEAR, *notes)
    value = K_MEAN.define(1 / (1 + beta * notch.length / arm), _SHEAR)
    along = True if joint.shear_angle is None else equal(joint.shear_angle, 0)
    reason = _("the course has a rule only for one notch, sheared along the grain")
    return require(joint.notches == 1 and along, value, Status.NOT_COVERED, reason)


FAMILY = Family(StepJoint, ByOptions, _cases)

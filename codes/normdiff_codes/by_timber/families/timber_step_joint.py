"""The single step joint of lecture 7, which EN 1995-1-1 does not have."""

from collections.abc import Iterator

from normdiff.formula import (
    Cause,
    Expr,
    Operand,
    Quantity,
    Symbol,
    equal,
    product,
    require,
)
from normdiff.pack import Case, Check, Family, Status, assumed, assumption, formula
from normdiff_codes.by_timber import _, values
from normdiff_codes.by_timber.pack import ByOptions, ByTimber
from normdiff_codes.eurocode_timber import symbols as s
from normdiff_codes.eurocode_timber.bearing import strength_at_angle
from normdiff_codes.eurocode_timber.stresses import bending_stress, tension_with_bending
from normdiff_codes.loads.combinations import Combination
from normdiff_codes.subjects.detailing import DETAILING, limited
from normdiff_codes.subjects.limits import at_least
from normdiff_codes.subjects.timber import checks
from normdiff_codes.subjects.timber.common import BEARING_STRESS, SHEAR_STRESS
from normdiff_codes.subjects.timber.member import LENGTH
from normdiff_codes.subjects.timber_kinds.step_joint import StepJoint
from normdiff_codes.subjects.timber_kinds.step_joint.notch import (
    LEVER_ARM,
    SHORTEST,
    UNEVENNESS,
    StepNotch,
)
from normdiff_codes.subjects.timber_kinds.tie_bolts import BOLTS
from normdiff_codes.subjects.timber_kinds.ties import unchecked

F_MEAN = Symbol("f_v,mod,d", _("mean design strength of the shear plane"), "MPa")
K_MEAN = Symbol("k_v", _("mean over peak shear stress"), cause=Cause.SECTION)
STEEPEST = Symbol("α_max", _("greatest angle of the strut"), "°", Cause.LIMIT)

CHORD = values("joints.step_chord")
GEOMETRY = values("joints.step_geometry")
SHEAR = values("joints.step_shear")

_CRACKS = assumed(_("the formula is lost, so k_cr is applied to be safe; k_cr = 1 leaves it out"))
_LONG_CHORD = assumption(_("the chord is taken as 12 m long"))


@formula(BEARING_STRESS, "N_c,Ed A_b", by="L7 (3)-(4): (3)")
def step_bearing_stress(strut: Expr, area: Expr) -> Expr:
    """The area is b·h_1/cos α."""
    return strut / area


@formula(s.TENSILE_STRESS, "N_t,Ed A_net", by="L7 (3)-(4): (4)")
def notched_chord_stress(force: Expr, net_area: Expr) -> Expr:
    return force / net_area


@formula(SHEAR_STRESS, "V_Ed k_cr A_v", by="L7 (5): (5)")
def step_shear_stress(thrust: Expr, k_cr: Expr, area: Expr) -> Expr:
    return thrust / (k_cr * area)


@formula(F_MEAN, "f_v,d k_v", by="L7 (5): (5)")
def mean_shear_strength(f_v: Expr, k_v: Expr) -> Expr:
    return f_v * k_v


@formula(K_MEAN, "β l_v e", by="L7 (5): (5)")
def mean_over_peak_shear(beta: Expr, length: Expr, arm: Expr) -> Expr:
    return 1 / (1 + beta * length / arm)


def _cases(joint: StepJoint, options: ByOptions) -> Iterator[Case]:
    notch = StepNotch(joint)
    timber = ByTimber(notch.chord(LENGTH.define(CHORD.length, "", _LONG_CHORD)), options)
    for combination in notch.loads.combinations(timber.loads, joint.load_basis):
        for check, demand, capacity in _strength(notch, timber, combination):
            yield Case(check, demand, capacity, combination.name, combination.when)
    yield from notch.limits()
    shortest = SHORTEST.define(GEOMETRY.shortest_shear_plane * joint.depth, GEOMETRY.clause)
    yield Case(DETAILING, shortest, notch.length)
    steepest = STEEPEST.define(GEOMETRY.steepest_strut, GEOMETRY.clause)
    yield Case(DETAILING, limited(joint.angle, GEOMETRY.clause), steepest)
    if joint.tie_bolts is None:
        yield unchecked(BOLTS, GEOMETRY.clause, "tie_bolts")
    else:
        yield at_least(BOLTS, joint.tie_bolts, GEOMETRY.fewest_bolts, GEOMETRY.clause)


def _strength(
    notch: StepNotch, timber: ByTimber, combination: Combination
) -> Iterator[tuple[Check, Quantity, Operand]]:
    k_mod, angle = timber.k_mod(combination.factors), notch.joint.angle
    strut, thrust = notch.strut(combination), notch.thrust(combination)
    if strut is not None and thrust is not None:
        along = timber.strength("f_c_0", k_mod)
        across = product([timber.options.k_c_90, timber.strength("f_c_90", k_mod)])
        strength = strength_at_angle(along, across, angle)
        yield checks.BEARING, step_bearing_stress(strut, notch.bearing_area), strength

        stress = step_shear_stress(thrust, timber.k_cr.noting(_CRACKS), notch.shear_area)
        strength = mean_shear_strength(timber.strength("f_v", k_mod), _mean_over_peak(notch))
        yield checks.SHEAR, stress, strength

    if (force := notch.tension(combination)) is not None:
        demand = notched_chord_stress(force, notch.net_area)
        strength = timber.strength("f_t_0", k_mod)
        if notch.off_centre is None:
            yield checks.TENSION, demand, strength
        else:
            offset, modulus = notch.off_centre
            bending = bending_stress.named(clause=demand.clause)(force * offset, modulus)
            f_m = timber.strength("f_m", k_mod)
            both = tension_with_bending(demand, strength, bending, f_m, None, None, None)
            yield checks.TENSION, both, 1


def _mean_over_peak(notch: StepNotch) -> Expr:
    joint, notes = notch.joint, []
    if joint.shear_plane == "clamped":
        notes.append(assumption(_("the course gives no gain for a clamped shear plane")))
    arm = LEVER_ARM.define(SHEAR.lever_arm * joint.depth, SHEAR.clause)
    beta = UNEVENNESS.define(SHEAR.unevenness, SHEAR.clause, *notes)
    value = mean_over_peak_shear(beta, notch.length, arm)
    along = True if joint.shear_angle is None else equal(joint.shear_angle, 0)
    reason = _("the course has a rule only for one notch, sheared along the grain")
    return require(joint.notches == 1 and along, value, Status.NOT_COVERED, reason)


FAMILY = Family(StepJoint, ByOptions, _cases)

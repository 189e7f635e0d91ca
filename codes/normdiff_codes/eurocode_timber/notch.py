"""A notched beam end: the shear strength is reduced by fracture mechanics."""

from collections.abc import Iterator
from dataclasses import replace

from normdiff.formula import Cause, Expr, Operand, Symbol, lift, minimum, sqrt, total
from normdiff.pack import Case, assumption, formula
from normdiff_codes.eurocode_timber import _, values
from normdiff_codes.eurocode_timber.bearing import SPREAD, BearingSeat, bearing
from normdiff_codes.eurocode_timber.rules import UPLIFT
from normdiff_codes.eurocode_timber.stresses import RECTANGLE, bending_stress, shear_stress
from normdiff_codes.eurocode_timber.symbols import BENDING_STRESS
from normdiff_codes.eurocode_timber.timber import Timber
from normdiff_codes.subjects.loading import LoadSet
from normdiff_codes.subjects.timber.checks import BEARING, BENDING, SHEAR
from normdiff_codes.subjects.timber.placement import uplift_cases
from normdiff_codes.subjects.timber_kinds.notch.member import NOTCH, Notch

K_N = Symbol("k_n", _("notch constant of the material"), cause=Cause.SIZE)
K_V = Symbol("k_v", _("notch factor"), cause=Cause.SIZE)
SHARE_LEFT = Symbol("α", _("depth left over the full depth"), cause=Cause.SIZE)
F_NOTCHED = Symbol("f_v,n,d", _("limit for a notched end"), "MPa")

FRACTURE = values("shapes.notch")

_APART = assumption(_("no point load acts within two depths of the support"))


@formula(F_NOTCHED, "k_v f_v,d", by="EN 6.5.2: (6.60)", en="6.5.2: (6.60)")
def notched_strength(k_v: Expr, f_v: Expr) -> Expr:
    return k_v * f_v


@formula(K_V, "k_n i h α x", by="EN 6.5.2: (6.62)", en="6.5.2: (6.62)")
def notch_factor(k_n: Expr, slope: Expr, h: Expr, alpha: Expr, x: Operand) -> Expr:
    """The formula is empirical, with h in mm."""
    above = k_n * (1 + FRACTURE.slope * slope**FRACTURE.slope_exponent / sqrt(h))
    lever = FRACTURE.distance * x / h * sqrt(1 / alpha - alpha**2)
    return minimum(1, above / (sqrt(h) * (sqrt(alpha * (1 - alpha)) + lever)))


def notch_cases(notch: Notch, timber: Timber) -> Iterator[Case]:
    loads, k_v = LoadSet(notch.loads), _k_v(notch, timber)
    # Past the corner of a notch underneath there is no wood for the stress to spread into.
    clear = notch.notch_distance - notch.bearing_length / 2
    room = lift(clear if notch.notch_side == "bottom" else SPREAD.each_side)
    seat = BearingSeat("end", room, True, (_APART,))
    for combination in loads.combinations(timber.loads, notch.load_basis):
        reaction, name = loads.factored(combination, "reaction"), combination.name
        assert reaction is not None
        force, k_mod = notch.size_of(reaction), timber.k_mod(combination.factors)
        bent = BENDING_STRESS.define(notch.bending_stress(force), bending_stress.clause)
        yield Case(BENDING, bent, timber.strength("f_m", k_mod), name, combination.when)
        stress = shear_stress(RECTANGLE, force, timber.k_cr, notch.b * notch.depth_left())
        strength = timber.strength("f_v", k_mod)
        yield Case(SHEAR, stress, strength, name, combination.when)
        demand, reduced = replace(stress, clause=FRACTURE.clause), notched_strength(k_v, strength)
        yield Case(NOTCH, demand, reduced, name, notch.opened_by(reaction) & combination.when)
        seated = (reaction > 0) & combination.when
        yield Case(BEARING, *bearing(timber, k_mod, force, seat), name, seated)
    lifting = loads.combinations(timber.loads.for_equilibrium(), notch.load_basis)
    reactions = {each: total([loads.factored(each, "reaction")]) for each in lifting}
    yield from uplift_cases(reactions, notch.anchor_capacity, UPLIFT.clause)


def _k_v(notch: Notch, timber: Timber) -> Expr:
    k_n = K_N.define(FRACTURE[f"k_n_{timber.wood.product}"], FRACTURE.clause)
    alpha = SHARE_LEFT.define(notch.depth_left() / notch.h, FRACTURE.clause)
    slope = lift(notch.notch_run) / notch.notch_depth
    return notch_factor(k_n, slope, lift(notch.h), alpha, notch.notch_distance)

"""A notched beam end: the shear strength is reduced by fracture mechanics."""

from collections.abc import Iterator

from normdiff.formula import Cause, Expr, Symbol, lift, minimum, sqrt, total
from normdiff.pack import Case, assumption
from normdiff_codes.eurocode_timber import _
from normdiff_codes.eurocode_timber.bearing import Seat, bearing
from normdiff_codes.eurocode_timber.symbols import BENDING_STRESS
from normdiff_codes.eurocode_timber.timber import Timber
from normdiff_codes.subjects.loading import LoadSet
from normdiff_codes.subjects.timber.checks import BEARING, BENDING, SHEAR
from normdiff_codes.subjects.timber.common import SHEAR_STRESS
from normdiff_codes.subjects.timber.placement import uplift_cases
from normdiff_codes.subjects.timber_kinds.notch.member import NOTCH, Notch

K_N = Symbol("k_n", _("notch constant of the material"), cause=Cause.SIZE)
K_V = Symbol("k_v", _("notch factor"), cause=Cause.SIZE)
SHARE_LEFT = Symbol("α", _("depth left over the full depth"), cause=Cause.SIZE)
F_NOTCHED = Symbol("f_v,n,d", _("limit for a notched end"), "MPa")

_APART = assumption(_("no point load acts within two depths of the support"))
_K_N = {"solid": 5, "glulam": 6.5, "lvl": 4.5}


def notch_cases(notch: Notch, timber: Timber, clause: str) -> Iterator[Case]:
    loads, k_v = LoadSet(notch.loads), _notch_factor(notch, timber, clause)
    # Past the corner of a notch underneath there is no wood for the stress to spread into.
    room = lift(
        notch.notch_distance - notch.bearing_length / 2 if notch.notch_side == "bottom" else 30
    )
    seat = Seat("end", room, True, (_APART,))
    for combination in loads.combinations(timber.loads, notch.load_basis):
        reaction, name = loads.factored(combination, "reaction"), combination.name
        assert reaction is not None
        force, k_mod = notch.size_of(reaction), timber.k_mod(combination.factors)
        bent = BENDING_STRESS.define(notch.bending_stress(force), timber.cite.bending)
        yield Case(BENDING, bent, timber.strength("f_m", k_mod), name, combination.when)
        stress = 1.5 * force / (timber.k_cr * notch.b * notch.depth_left())
        strength = timber.strength("f_v", k_mod)
        demand = SHEAR_STRESS.define(stress, timber.cite.shear)
        yield Case(SHEAR, demand, strength, name, combination.when)
        demand, reduced = (
            SHEAR_STRESS.define(stress, clause),
            F_NOTCHED.define(k_v * strength, clause),
        )
        yield Case(NOTCH, demand, reduced, name, notch.opened_by(reaction) & combination.when)
        seated = (reaction > 0) & combination.when
        yield Case(BEARING, *bearing(timber, k_mod, force, seat), name, seated)
    lifting = loads.combinations(timber.loads.for_equilibrium(), notch.load_basis)
    reactions = {each: total([loads.factored(each, "reaction")]) for each in lifting}
    yield from uplift_cases(reactions, notch.anchor_capacity, timber.cite.uplift)


def _notch_factor(notch: Notch, timber: Timber, clause: str) -> Expr:
    """The formula is empirical, with h in mm."""
    h, alpha = lift(notch.h), SHARE_LEFT.define(notch.depth_left() / notch.h, clause)
    slope = lift(notch.notch_run) / notch.notch_depth
    above = K_N.define(_K_N[timber.wood.product], clause) * (1 + 1.1 * slope**1.5 / sqrt(h))
    lever = 0.8 * notch.notch_distance / h * sqrt(1 / alpha - alpha**2)
    return K_V.define(minimum(1, above / (sqrt(h) * (sqrt(alpha * (1 - alpha)) + lever))), clause)

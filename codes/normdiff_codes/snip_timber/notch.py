"""A notched beam end: a flat limit on the reaction, or glued-in rods."""

from collections.abc import Iterator
from functools import partial
from typing import Annotated

from normdiff.formula import (
    Cause,
    Expr,
    Operand,
    Quantity,
    Symbol,
    lift,
    maximum,
    refuse,
    require,
    some,
)
from normdiff.pack import Case, Choice, Options, Status, assumed
from normdiff_codes.loads.combinations import Combination
from normdiff_codes.snip_timber import _, principal
from normdiff_codes.snip_timber.bearing import bearing
from normdiff_codes.snip_timber.details.laminations import lamination_cases
from normdiff_codes.snip_timber.duration import duration_of
from normdiff_codes.snip_timber.rules import outdoor_cases
from normdiff_codes.snip_timber.sp64 import Sp64Timber
from normdiff_codes.snip_timber.symbols import BENDING_STRESS
from normdiff_codes.snip_timber.timber import Duration, Stress, Timber
from normdiff_codes.snip_timber.ultimate import EDGE_CUTS
from normdiff_codes.subjects.detailing import PROPORTIONS
from normdiff_codes.subjects.loading import LoadSet
from normdiff_codes.subjects.refusals import refused
from normdiff_codes.subjects.timber import rods
from normdiff_codes.subjects.timber.checks import BEARING, BENDING, SHEAR
from normdiff_codes.subjects.timber.common import SHEAR_STRESS
from normdiff_codes.subjects.timber.placement import uplift_cases
from normdiff_codes.subjects.timber.rods import GREATEST, LEAST
from normdiff_codes.subjects.timber_kinds.notch import member as m

MEAN_SHEAR = Symbol("τ_A", _("reaction over the full section"), "MPa")
SEAT = Symbol("c", _("length of the notched seat"), "mm", Cause.SECTION)
NOTCH_LIMIT = Symbol("τ_max", _("limit for a notched end"), "MPa", Cause.BASE_STRENGTH)

_NO_FORCE = assumed(_("formula (88) is corrected to give a force: see notch_rod_force"))
_COPIES_DIFFER = assumed(_("0.7h is read as the least length: see notch_rod_length"))
_WHOLE_REACTION = assumed(_("the shear force one depth from the support is the whole reaction"))
_STEADY_CLIMATES = ("heated-very-dry", "heated-dry", "heated", "heated-humid")


class NotchOptions(Options):
    notch_rod_length: Annotated[
        str,
        Choice(
            _("Copies of formula (86) differ on whether 0.7h is the least or the greatest length"),
            ("at-least", "at-most"),
        ),
    ] = "at-least"
    notch_rod_force: Annotated[
        str,
        Choice(
            _(
                "Formula (88) as printed does not give a force. cubed divides by h³; "
                "squared squares h - a, which gives less"
            ),
            ("cubed", "squared"),
        ),
    ] = "cubed"


def notch_cases(notch: m.Notch, timber: Timber) -> Iterator[Case | Quantity]:
    """The Uzbek code has the rule for solid timber only, and without rods."""
    newer = isinstance(timber, Sp64Timber)
    clause, reinforced = "9.18" if newer else "6.15", newer and notch.rod_capacity is not None
    limit: Expr = NOTCH_LIMIT.define(0.4, clause)
    if not newer and notch.material != "solid":
        limit = refuse(Status.NOT_COVERED, _("the rule for notches is for solid timber only"))
    loads, opened, zones = LoadSet(notch.loads), [], []
    reactions: dict[Combination, Expr] = {}
    for combination in loads.combinations(timber.loads, notch.load_basis):
        reaction = loads.factored(combination, "reaction")
        assert reaction is not None
        reactions[combination] = reaction
        force, name = notch.size_of(reaction), combination.name
        duration = duration_of(timber, combination, partial(loads.factored, field="reaction"))
        shear = SHEAR_STRESS.define(1.5 * force / (notch.b * notch.depth_left()), timber.cite.shear)
        yield Case(SHEAR, shear, timber.strength(Stress.SHEAR, duration), name, combination.when)
        bent = BENDING_STRESS.define(notch.bending_stress(force), timber.cite.bending)
        yield Case(BENDING, bent, timber.strength(Stress.BENDING, duration), name, combination.when)
        seated = (reaction > 0) & combination.when
        yield Case(BEARING, *bearing(timber, duration, force, "end"), name, seated)
        zones.append(_support_zone(timber, combination, duration, force))

        opens = notch.opened_by(reaction) & combination.when
        opened.append(opens)
        if reinforced:
            for demand, capacity in _rod_forces(notch, timber, force):
                yield Case(m.NOTCH, rods.ROD_FORCE.define(demand, clause), capacity, name, opens)
        else:
            stress = MEAN_SHEAR.define(force / (notch.b * notch.h), clause)
            yield Case(m.NOTCH, stress, limit, name, opens)

    if newer or notch.material == "solid":
        reach = maximum(notch.notch_distance + notch.bearing_length / 2, notch.bearing_length)
        seat = SEAT.define(reach, clause), GREATEST.define(notch.h, clause)
        sizes = _rod_sizes(notch, timber, clause) if reinforced else _cut_sizes(notch, clause)
        for size, bound in (seat, *sizes):
            yield Case(PROPORTIONS, size, bound, when=some(opened))
    if principal.has_the_rule(timber):
        yield from principal.principal_cases(timber, zones, "support_rod_capacity")
    if (
        (ban := timber.cite.no_edge_cuts)
        and notch.material == "solid"
        and notch.notch_side == "top"
    ):
        # 6.15 lifts the ban only for a notch in the tension zone.
        yield refused(BENDING, BENDING_STRESS, ban, Status.NOT_PERMITTED, EDGE_CUTS)
    yield from uplift_cases(reactions, notch.anchor_capacity, "")
    yield from outdoor_cases(timber)
    has_rods = notch.model_fields_set & {"rod_capacity", "support_rod_capacity"}
    yield from lamination_cases(timber, notch, may_be_grooved=not has_rods)


def _support_zone(
    timber: Timber, combination: Combination, duration: Duration, force: Expr
) -> principal.StressedZone:
    member = timber.member
    assert member.h is not None
    h, shear = lift(member.h), force.noting(principal.WHERE, _WHOLE_REACTION)
    applies = principal.is_narrow(member)
    return principal.StressedZone(combination, duration, h, h, force * h, shear, force, applies)


def _rod_forces(notch: m.Notch, timber: Timber, force: Expr) -> Iterator[tuple[Expr, Expr]]:
    """Formulas (87) and (88): each of two rods across the grain, and one inclined rod."""
    assert notch.rod_capacity is not None
    assert notch.inclined_rod_capacity is not None
    a, h = lift(notch.notch_depth), lift(notch.h)
    yield 0.7 * force * a / h, rods.rod_capacity(notch.rod_capacity)
    share = a**2 * (h - a) / h**3
    if _options(timber).notch_rod_force == "squared":
        share = a**2 * (h - a) ** 2 / h**4
    yield (25 * force * share).noting(_NO_FORCE), rods.rod_capacity(notch.inclined_rod_capacity)


def _cut_sizes(notch: m.Notch, clause: str) -> Iterator[tuple[Quantity, Operand]]:
    a, run = notch.notch_depth, lift(notch.notch_run)
    yield m.NOTCH_DEPTH.define(a, clause), GREATEST.define(0.25 * notch.h, clause)
    reason = _("a square notch needs a sloping cut: give notch_run, at least twice its depth")
    yield LEAST.define(2 * a, clause), require(run > 0, run, Status.NOT_PERMITTED, reason)


def _rod_sizes(notch: m.Notch, timber: Timber, clause: str) -> Iterator[tuple[Quantity, Operand]]:
    length, distance = notch.rod_length, notch.rod_distance
    assert length is not None
    assert distance is not None
    # 30 mm of the rod at the notch are taken as unglued.
    yield LEAST.define(2 * maximum(notch.notch_depth - 30, 0), clause), length
    if _options(timber).notch_rod_length == "at-least":
        yield LEAST.define(0.7 * notch.h, clause, _COPIES_DIFFER), length
    else:
        yield rods.ROD_LENGTH.define(length, clause), GREATEST.define(0.7 * notch.h, clause)
    yield LEAST.define(80 if notch.climate in _STEADY_CLIMATES else 120, clause), distance
    yield m.ROD_DISTANCE.define(distance, clause), GREATEST.define(120, clause)


def _options(timber: Timber) -> NotchOptions:
    assert isinstance(timber.options, NotchOptions)
    return timber.options

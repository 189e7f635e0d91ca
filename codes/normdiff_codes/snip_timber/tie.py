"""The net section of a timber that a joint pulls."""

from collections.abc import Callable

from normdiff.formula import Expr, every
from normdiff.pack import Case, Check
from normdiff_codes.loads.combinations import Combination
from normdiff_codes.snip_timber import symbols as s
from normdiff_codes.snip_timber.duration import duration_of
from normdiff_codes.snip_timber.stresses import tension_stress
from normdiff_codes.snip_timber.timber import Stress, Timber
from normdiff_codes.subjects.timber.checks import TENSION
from normdiff_codes.subjects.timber_kinds.ties import Tie


def tie_case(
    timber: Timber,
    tie: Tie,
    combination: Combination,
    pull: Callable[[Combination], Expr | None],
    check: Check = TENSION,
) -> Case:
    """``timber`` is of the tie's piece."""
    force = pull(combination)
    assert force is not None
    strength = timber.strength(Stress.TENSION, duration_of(timber, combination, pull))
    demand = s.STRESS.define(tie.stress(force), tension_stress.clause)
    when = every([combination.when, tie.when, force > 0])
    return Case(check, demand, strength, combination.name, when)

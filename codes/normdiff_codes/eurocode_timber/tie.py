"""The net section of a timber that a joint pulls."""

from normdiff.formula import Expr, every
from normdiff.pack import Case, Check
from normdiff_codes.eurocode_timber import symbols as s
from normdiff_codes.eurocode_timber.timber import Timber
from normdiff_codes.loads.combinations import Combination
from normdiff_codes.subjects.timber.checks import TENSION
from normdiff_codes.subjects.timber_kinds.ties import Tie


def tie_case(
    timber: Timber, tie: Tie, combination: Combination, force: Expr, check: Check = TENSION
) -> Case:
    """EN 1995-1-1, 6.1.2 (6.1). ``timber`` is of the tie's piece."""
    demand = s.TENSILE_STRESS.define(tie.stress(force), timber.cite.tension)
    strength = timber.strength("f_t_0", timber.k_mod(combination.factors))
    acts = every([combination.when, tie.when, force > 0])
    return Case(check, demand, strength, combination.name, acts)

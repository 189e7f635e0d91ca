"""The net section of a timber that a joint pulls."""

from normdiff.formula import Expr, every
from normdiff.pack import Case, Check
from normdiff_codes.eurocode_timber.stresses import tensile_stress
from normdiff_codes.eurocode_timber.timber import Timber
from normdiff_codes.loads.combinations import Combination
from normdiff_codes.subjects.timber.checks import TENSION
from normdiff_codes.subjects.timber_kinds.ties import Tie


def tie_case(
    timber: Timber, tie: Tie, combination: Combination, force: Expr, check: Check = TENSION
) -> Case:
    """``timber`` is of the tie's piece."""
    demand = tensile_stress.symbol.define(tie.stress(force), tensile_stress.clause)
    strength = timber.strength("f_t_0", timber.k_mod(combination.factors))
    acts = every([combination.when, tie.when, force > 0])
    return Case(check, demand, strength, combination.name, acts)

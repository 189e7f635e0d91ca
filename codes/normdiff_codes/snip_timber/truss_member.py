"""A member of a truss that another crosses, and a post whose load is spread along it."""

from collections.abc import Iterator
from functools import partial

from normdiff.formula import Expr, Quantity, maximum, sqrt
from normdiff.pack import Case, assumption
from normdiff_codes.snip_timber import _
from normdiff_codes.snip_timber import symbols as s
from normdiff_codes.snip_timber.options import SnipOptions
from normdiff_codes.snip_timber.rules import member_cases
from normdiff_codes.snip_timber.timber import Timber, TrussRules
from normdiff_codes.subjects.timber.common import SLENDERNESS
from normdiff_codes.subjects.timber.geometry import Geometry
from normdiff_codes.subjects.timber.section import Axis
from normdiff_codes.subjects.timber_kinds.truss_member.lengths import InTruss, longer_part
from normdiff_codes.subjects.timber_kinds.truss_member.member import TrussMember

_EQUAL_PULL = assumption(_("the crossing member is pulled at least as hard as this one is pushed"))


def truss_cases(
    code: type[Timber], member: TrussMember, options: SnipOptions
) -> Iterator[Case | Quantity]:
    if options.mu is None and member.role == "column" and member.spread_load:
        spread = code.tables["mu"].cell(s.MU, f"{member.supports}-spread", "mu")
        options = options.model_copy(update={"mu": s.MU.sub("q").define(spread, code.truss.spread)})
    lengths = partial(_lengths, code.truss, member)
    return member_cases(code(member, options), partial(InTruss, lengths))


def _lengths(rules: TrussRules, member: TrussMember, geometry: Geometry) -> dict[Axis, Expr]:
    if member.crossing is not None:
        part = longer_part(member, rules.crossing)
        if member.crossing == "idle":
            # The formula is for a crossing at mid-length; none is better than a rigid support.
            return {"y": part, "z": maximum(_idle(rules, member, geometry) * member.length, part)}
        held = member.crossing == "tensioned"
        return {"y": part, "z": part.noting(_EQUAL_PULL) if held else geometry.length}
    return {}


def _idle(rules: TrussRules, member: TrussMember, geometry: Geometry) -> Expr:
    """An unloaded crossing member is a spring, as stiff as it is in bending."""
    l_2, lambda_2, f_2 = member.crossing_length, member.crossing_slenderness, member.crossing_area
    assert l_2 is not None
    assert lambda_2 is not None
    assert f_2 is not None
    l_1, section = geometry.length, geometry.middle
    lambda_1 = SLENDERNESS.sub("1").define(l_1 / section.about["z"].radius, rules.crossing)
    stiffness = l_1 * lambda_1**2 * f_2 / (l_2 * lambda_2**2 * section.area)
    return s.MU.sub("z").define(maximum(1 / sqrt(1 + stiffness), 0.5), rules.crossing)

"""A member of a truss that another crosses, and a post whose load is spread along it."""

from collections.abc import Iterator
from functools import partial

from normdiff.formula import Expr, Operand, Quantity, maximum, sqrt
from normdiff.pack import Case, Family, Reference, assumption, formula
from normdiff_codes.snip_timber import _, values
from normdiff_codes.snip_timber import symbols as s
from normdiff_codes.snip_timber.adjustment import Adjustment
from normdiff_codes.snip_timber.options import SnipOptions
from normdiff_codes.snip_timber.rules import member_cases
from normdiff_codes.snip_timber.timber import Timber, TimberOf
from normdiff_codes.subjects.timber.common import SLENDERNESS
from normdiff_codes.subjects.timber.geometry import Geometry
from normdiff_codes.subjects.timber.section import Axis
from normdiff_codes.subjects.timber_kinds.truss_member.lengths import InTruss, longer_part
from normdiff_codes.subjects.timber_kinds.truss_member.member import TrussMember

_SPREAD = Reference(ru_kg="7.23 (q)", uz="4.21 μ_0")
_CROSSING = values("trusses.crossing")

_EQUAL_PULL = assumption(_("the crossing member is pulled at least as hard as this one is pushed"))


@formula(s.MU, "l_1 λ_1 F_1 l_2 λ_2 F_2", ru_kg="7.23 (48): (48)", uz="4.21 (37): (37)")
def crossed_length_factor(
    l_1: Expr, lambda_1: Expr, f_1: Expr, l_2: Operand, lambda_2: Operand, f_2: Operand
) -> Expr:
    """An unloaded crossing member is a spring, as stiff as it is in bending."""
    stiffness = l_1 * lambda_1**2 * f_2 / (l_2 * lambda_2**2 * f_1)
    return maximum(1 / sqrt(1 + stiffness), _CROSSING.least_factor)


class _SpreadLoad(Adjustment):
    def __init__(self, timber: Timber) -> None:
        self._mu = timber.tables["mu"].cell(s.MU, f"{timber.member.supports}-spread", "mu")

    def length_factor(self, usual: Expr) -> Expr:
        return s.MU.sub("q").define(self._mu, _SPREAD.clause)


def family(timber_of: TimberOf, options: type[SnipOptions]) -> Family[TrussMember, SnipOptions]:
    def rules(member: TrussMember, chosen: SnipOptions) -> Iterator[Case | Quantity]:
        timber = timber_of(member, chosen)
        if chosen.mu is None and member.role == "column" and member.spread_load:
            timber = timber.adjusted(_SpreadLoad(timber))
        return member_cases(timber, partial(InTruss, partial(_lengths, member)))

    return Family(TrussMember, options, rules)


def _lengths(member: TrussMember, geometry: Geometry) -> dict[Axis, Expr]:
    if member.crossing is not None:
        part = longer_part(member, _CROSSING.clause)
        if member.crossing == "idle":
            # The formula is for a crossing at mid-length; none is better than a rigid support.
            return {"y": part, "z": maximum(_idle(member, geometry) * member.length, part)}
        held = member.crossing == "tensioned"
        return {"y": part, "z": part.noting(_EQUAL_PULL) if held else geometry.length}
    return {}


def _idle(member: TrussMember, geometry: Geometry) -> Expr:
    l_2, lambda_2, f_2 = member.crossing_length, member.crossing_slenderness, member.crossing_area
    assert l_2 is not None
    assert lambda_2 is not None
    assert f_2 is not None
    l_1, section = geometry.length, geometry.middle
    lambda_1 = SLENDERNESS.sub("1").define(l_1 / section.about["z"].radius, _CROSSING.clause)
    return crossed_length_factor.named("z")(l_1, lambda_1, section.area, l_2, lambda_2, f_2)

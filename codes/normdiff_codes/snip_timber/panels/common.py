"""Deflection, buckling and detailing, as all members with sheets have them."""

from collections.abc import Callable, Iterator

from normdiff.formula import Cause, Expr, Operand, Quantity, Symbol, lift, maximum, product
from normdiff.pack import Case, Status, assumed
from normdiff_codes.loads.combinations import Combination
from normdiff_codes.snip_timber import _, buckling
from normdiff_codes.snip_timber import symbols as s
from normdiff_codes.snip_timber.buckling import ColumnCurve
from normdiff_codes.snip_timber.deflection import (
    binding_limit,
    deflection_loads,
    noting_the_stricter_limit,
)
from normdiff_codes.snip_timber.details.exposure import open_section_cases
from normdiff_codes.snip_timber.details.laminations import lamination_cases
from normdiff_codes.snip_timber.details.supports import seat_case
from normdiff_codes.snip_timber.duration import duration_of
from normdiff_codes.snip_timber.panels.sheets import Sheets
from normdiff_codes.snip_timber.rules import placed_cases
from normdiff_codes.snip_timber.seat import bearing_cases
from normdiff_codes.snip_timber.timber import Duration
from normdiff_codes.subjects.detailing import DETAILING
from normdiff_codes.subjects.statics import LoadShape, Span, shear_weight
from normdiff_codes.subjects.timber import checks
from normdiff_codes.subjects.timber.common import DEFLECTION, DEFLECTION_LIMIT, SHEAR_TERM
from normdiff_codes.subjects.timber_kinds.panel import Panel
from normdiff_codes.subjects.timber_kinds.panel.sheets import Glued
from normdiff_codes.subjects.timber_kinds.panel.span import (
    SpanLoads,
    case_in,
    no_deflection,
    refused_stress,
    scarf_cases,
)
from normdiff_codes.subjects.timber_kinds.plate import Plate

K_STIFFNESS = Symbol("k_EI", _("share of the stiffness that counts"), cause=Cause.STIFFNESS)
FLANGE_SHARE = Symbol("γ", _("area of the flanges over that of the web"), cause=Cause.SECTION)

_I_BEAM = assumed(_("c is that of an I-beam, and no less than that of a rectangle"))


def buckling_factor(slenderness: Expr, curve: ColumnCurve, clause: str) -> Quantity:
    return s.PHI.define(buckling.buckling_factor.expression(slenderness, *curve), clause)


def rectangle_term(timber: Sheets) -> Expr:
    table = timber.tables[timber.names.shear_deflection]
    row = "span-uniform"
    return table.cell(s.C_FIRST, row, "c0") + table.cell(s.C_SECOND, row, "c1")


def deflection_cases(
    timber: Sheets, loads: SpanLoads, deflection: Callable[[Combination, Span, Duration], Quantity]
) -> Iterator[Case]:
    """Under the same loads and limit as a plain beam."""
    member, code = loads.member, timber.loads
    if member.load_basis == "design":
        yield no_deflection(timber.cite.deflection)
        return
    clause, length, ratio = timber.cite.deflection_limit, member.length, member.deflection_limit
    of_code = DEFLECTION_LIMIT.define(length / code.span_ratio(length), clause)
    cases = []
    for each, long_term in deflection_loads(timber, loads.loads, ratio):
        if span := loads.span(each):
            duration = Duration(frozenset(), True)
            if not long_term:
                duration = duration_of(timber, each, loads.signed_moment)
            limit = binding_limit(timber, of_code, length, ratio, long_term=long_term)
            case = case_in(each, checks.DEFLECTION, deflection(each, span, duration), limit)
            cases.append((case, long_term))
    yield from noting_the_stricter_limit(timber, length, cases)
    if not cases:
        reason = _("no load that counts for deflection bends the member")
        yield refused_stress(checks.DEFLECTION, Status.NOT_CHECKED, reason)


def glued_deflection(
    timber: Sheets, loads: SpanLoads, inertia: Expr, depth: Operand, flange_share: Operand
) -> Iterator[Case]:
    clause, share = timber.clauses.deflection, timber.stiffness_share
    i_beam = (45.3 + lift(timber.i_beam_term)) * FLANGE_SHARE.define(flange_share)
    c = SHEAR_TERM.define(maximum(i_beam, rectangle_term(timber)), timber.cite.deflection, _I_BEAM)
    reduction = None if share is None else K_STIFFNESS.define(share, clause)

    def growth(load: LoadShape) -> Expr:
        weight = shear_weight("pinned-pinned", load) / shear_weight("pinned-pinned", "uniform")
        ratio = depth / loads.member.length
        return 1 + product([None if load == "uniform" else weight, c, ratio**2])

    def deflection(_combination: Combination, span: Span, duration: Duration) -> Quantity:
        stiffness = product([reduction, timber.design_modulus(duration), inertia])
        return DEFLECTION.define(span.deflection(stiffness, growth), clause)

    return deflection_cases(timber, loads, deflection)


def glued_member_cases(timber: Sheets, loads: SpanLoads) -> Iterator[Case]:
    """What a panel and a web beam share with a plain beam, and the ban on their open section."""
    loading = loads.on(timber.member)
    yield from bearing_cases(timber, loading)
    yield from placed_cases(timber, loading)
    yield from open_section_cases(checks.SOLID_SECTION, timber.as_glued)
    yield from lamination_cases(timber, loads.member)


def roof_slab_cases(timber: Sheets, loads: SpanLoads, slab: Panel | Plate) -> Iterator[Case]:
    """9.7; 6.7 of the Uzbek code: the least seat of a roof slab, and its fixings against uplift."""
    if slab.is_roof:
        yield from loads.uplift(timber.loads, slab.anchor_capacity)
        if slab.bearing_length is not None:
            yield seat_case(checks.SUPPORTS, slab.bearing_length)


def scarfs(timber: Sheets, member: Glued, thickness: Operand) -> Iterator[Case]:
    clause = timber.clauses.scarf
    if member.scarf_length is not None and member.face_grain == "across":
        reason = _("a scarf joint is allowed only along the face grain")
        yield refused_stress(DETAILING, Status.NOT_PERMITTED, reason, clause)
    else:
        yield from scarf_cases(member, thickness, 10, clause)

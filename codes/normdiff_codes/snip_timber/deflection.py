"""Deflection: the second group of limit states."""

from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import replace
from functools import cache, partial

from normdiff.formula import Expr, Operand, Quantity, lift, refuse, some, where
from normdiff.pack import Case, Reference, Status, assumed, assumption, formula
from normdiff_codes.loads.combinations import Combination, LoadsByKind
from normdiff_codes.snip_timber import _, values
from normdiff_codes.snip_timber import symbols as s
from normdiff_codes.snip_timber.column import Column
from normdiff_codes.snip_timber.duration import Durations, moment_about
from normdiff_codes.snip_timber.timber import Duration, Stress, Timber
from normdiff_codes.subjects.refusals import refused
from normdiff_codes.subjects.statics import LoadShape, shear_weight
from normdiff_codes.subjects.timber import checks, common
from normdiff_codes.subjects.timber.forces import Forces
from normdiff_codes.subjects.timber.loading import Loading

_FIXED_ENDS = assumed(_("c has no row for fixed ends, and is scaled from a simple span by statics"))
_LOOSER = assumption(
    _("deflection_limit is looser than the limit of the load code, which still holds")
)
_STRICTER = assumption(
    _(
        "the deflection passes because n in l/n is interpolated; by the wording of SP 20.13330, "
        'limit_interpolation = "limit", it fails'
    )
)
_ROUND = assumed(_("c of a rectangle is used for a log, on the safe side"))
_IN_A_WALL = _(
    "wind bends the member by more than the load code allows in a wall: give "
    "deflection_limit, 200 for a post, a girt or a panel of a wall"
)

_WALL = values("beams.wall_in_wind")
WIND_ALONE = Combination({"wind": None})
LOAD_CODE_LIMIT = Reference(ru_kg="7.34", uz="4.32")


@formula(common.DEFLECTION, "f ξ", ru_kg="7.37: (62)", uz="4.35: (51)")
def second_order_deflection(first_order: Expr, xi: Expr) -> Expr:
    return first_order / xi


def deflection_cases(timber: Timber, column: Column, loading: Loading) -> Iterator[Case]:
    member, limit = timber.member, cache(partial(limit_of, timber, loading))
    c, cases = cache(partial(shear_term, timber)), []

    def deflection(bending: Forces, forces: Forces, *, long_term: bool) -> Quantity:
        """Of the loads of ``bending``, which act as a part of ``forces``."""
        about = loading.geometry.middle.about
        causes = (moment_about(axis, about[axis].modulus) for axis in forces.moments)
        duration = (
            Duration(frozenset(), True) if long_term else Durations(timber, forces).of(*causes)
        )
        parts = common.deflection(bending, timber.modulus(duration), c)
        clause = common.deflection_with_shear.clause
        if forces.compression:
            force, r_c = forces.compression, timber.strength(Stress.COMPRESSION, duration)
            for axis in parts.keys() & column.slenderness.keys():
                first_order = common.DEFLECTION.sub(axis).define(parts[axis], clause)
                xi = column.xi(axis, force.size, r_c)
                grown = second_order_deflection.expression(first_order, xi)
                parts[axis] = where(force.acts, grown, first_order)
            clause = second_order_deflection.clause
        return common.DEFLECTION.define(common.resultant(list(parts.values())), clause)

    def of_wind(combination: Combination) -> Quantity:
        wind, whole = (Forces(loading, each, "н") for each in (WIND_ALONE, combination))
        return deflection(wind, whole, long_term=False)

    for combination, long_term in deflection_loads(timber, loading.loads, member.deflection_limit):
        forces = Forces(loading, combination, "н")
        if not any(forces.spans.values()) and not forces.eccentric_moment:
            continue
        demand = deflection(forces, forces, long_term=long_term)
        case = common.case_of(forces, checks.DEFLECTION, demand, limit(long_term=long_term))
        cases.append((case, long_term))
    yield from noting_the_stricter_limit(timber, common.limiting_span(loading), cases)
    if cases:
        span, ratio = common.limiting_span(loading), member.deflection_limit
        yield from wall_in_wind(timber, loading.loads, span, ratio, of_wind)
    else:
        reason = _("no long-term load bends the member: give deflection_limit for the full loads")
        if member.deflection_limit is not None:
            reason = _("no load that counts for deflection bends the member")
        demand = common.DEFLECTION.define(
            refuse(Status.NOT_CHECKED, reason), common.deflection_with_shear.clause
        )
        yield Case(checks.DEFLECTION, demand, limit())


def wall_in_wind(
    timber: Timber,
    loads: LoadsByKind,
    span: Operand,
    ratio: Operand | None,
    of_wind: Callable[[Combination], Expr],
) -> Iterator[Case]:
    """Wind is no long-term load, but has a limit of its own in a wall. Snow marks a roof.

    ``ratio`` is the user's limit. ``of_wind`` gives the wind's deflection within a combination.
    """

    def bends(kind: str) -> bool:
        return any(name in loads.get(kind, {}) for name in ("q", "point", "pressure"))

    if ratio is not None or not bends("wind") or (bends("snow") and timber.member.role != "column"):
        return
    windy = (each for each in timber.loads.in_service(loads) if "wind" in each.factors)
    too_far = some(of_wind(each) > span / _WALL.span_ratio for each in windy)
    status = Status.NOT_CHECKED
    yield refused(checks.DEFLECTION, common.DEFLECTION, _WALL.clause, status, _IN_A_WALL, too_far)


def limit_of(timber: Timber, loading: Loading, *, long_term: bool = True) -> Expr:
    member = timber.member
    of_code = common.limit_of_the_code(loading, timber.loads.span_ratio, LOAD_CODE_LIMIT.clause)
    return binding_limit(
        timber, of_code, loading.geometry.length, member.deflection_limit, long_term=long_term
    )


def binding_limit(
    timber: Timber, of_code: Expr, length: Operand, ratio: Operand | None, *, long_term: bool = True
) -> Expr:
    """The load code's limit is mandatory under the loads that it is for.

    ``ratio`` is the user's. It stands alone under the full loads that it alone brings in.
    """
    if ratio is None:
        return of_code
    own = common.DEFLECTION_LIMIT.define(length / ratio)
    if not long_term and not _code_takes_full_loads(timber):
        return own
    return where(own > of_code, of_code.noting(_LOOSER), own)


def noting_the_stricter_limit(
    timber: Timber, span: Operand, cases: Sequence[tuple[Case, bool]]
) -> Iterator[Case]:
    """Says so where a deflection passes only because n is interpolated, and not the limit.

    Each case comes with whether its loads are long-term.
    """
    if not cases or timber.options.limit_interpolation == "limit":
        yield from (case for case, _long_term in cases)
        return
    strict = timber.loads.interpolated_limit(span)
    bound = [case for case, long_term in cases if long_term or _code_takes_full_loads(timber)]
    for case, _long_term in cases:
        # A case under the user's own limit may govern, and then speaks for the others.
        judged = [each for each in bound if each is case] or bound
        turns = some(each.demand > strict for each in judged) & (case.demand <= case.capacity)
        limit = lift(case.capacity)
        yield replace(case, capacity=where(turns, limit.noting(_STRICTER), limit))


def _code_takes_full_loads(timber: Timber) -> bool:
    """The clause on boarding asks for deflection under the snow itself."""
    choice = timber.options.deflection_loads
    as_boarding = timber.adjustment.deflects_as_boarding(timber.member.role == "boarding")
    return choice == "full" or (choice == "auto" and as_boarding)


def deflection_loads(
    timber: Timber, kinds: Collection[str], limit: Operand | None
) -> Iterator[tuple[Combination, bool]]:
    """Each combination, and whether all of it is long-term. ``limit`` is the user's own."""
    yield from ((each, True) for each in timber.loads.in_the_long_term(kinds))
    asked = limit is not None and timber.options.deflection_loads == "auto"
    if asked or _code_takes_full_loads(timber):
        yield from ((each, False) for each in timber.loads.in_service(kinds))


def shear_term(timber: Timber, load: LoadShape) -> Expr:
    """c of a prismatic beam: the table's two terms at β = 1."""
    table, supports = timber.tables[timber.names.shear_deflection], timber.member.supports
    row = f"{'cantilever' if supports == 'cantilever' else 'span'}-{load}"
    c = table.cell(s.C_FIRST, row, "c0") + table.cell(s.C_SECOND, row, "c1")
    notes = [_ROUND] if timber.member.material == "log" else []
    if supports.startswith("fixed"):
        c *= shear_weight(supports, load) / shear_weight("pinned-pinned", load)
        notes.append(_FIXED_ENDS)
    return common.SHEAR_TERM.define(c, table.data.clause, *notes)

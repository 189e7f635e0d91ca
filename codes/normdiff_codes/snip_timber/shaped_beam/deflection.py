"""Deflection of a beam whose depth varies."""

from collections.abc import Iterator

from normdiff.formula import Expr, Operand, Symbol, refuse
from normdiff.pack import Case, Reference, Status, assumed
from normdiff_codes.loads.combinations import Combination
from normdiff_codes.snip_timber import _
from normdiff_codes.snip_timber.deflection import (
    WIND_ALONE,
    deflection_loads,
    limit_of,
    noting_the_stricter_limit,
    wall_in_wind,
)
from normdiff_codes.snip_timber.shaped_beam.setting import Setting
from normdiff_codes.snip_timber.timber import Duration, Timber
from normdiff_codes.subjects.statics import LoadShape
from normdiff_codes.subjects.timber import checks, common
from normdiff_codes.subjects.timber.forces import Forces
from normdiff_codes.subjects.timber.loading import Loading
from normdiff_codes.subjects.timber_kinds.shaped_beam import statics
from normdiff_codes.subjects.timber_kinds.shaped_beam.profile import Profile

_TAPERED = Reference(ru_kg="7.35", uz="4.33 k")
_NO_ROW = assumed(
    _("the table has no row for this shape: a double taper stands in, on the safe side")
)


def deflection_terms(timber: Timber, row: str, beta: Operand) -> tuple[Expr, Expr]:
    """k and c of a row of the table, both linear in β."""
    table = timber.tables[f"{timber.names.shear_deflection}-taper"]

    def term(symbol: Symbol, name: str) -> Expr:
        first, second = (table.cell(symbol.sub(n), row, name + n) for n in "01")
        return symbol.define(first + second * beta, table.data.clause)

    return term(statics.K_STIFFNESS, "k"), term(common.SHEAR_TERM, "c")


def deflection_cases(timber: Timber, profile: Profile, loading: Loading) -> Iterator[Case]:
    clause = _TAPERED.clause
    notes = [_NO_ROW] if profile.beam.shape in ("single-tapered", "pitched-cambered") else []

    def terms(load: LoadShape, beta: Expr) -> tuple[Expr, Expr]:
        return deflection_terms(timber, f"span-{load}", beta)

    combinations = deflection_loads(timber, loading.loads, timber.member.deflection_limit)
    found = [(Forces(loading, each, "н"), lasting) for each, lasting in combinations]

    def deflection(forces: Forces, *, lasting: bool) -> Expr:
        duration = Duration(frozenset(), True)
        if not lasting:
            duration = Setting(timber, timber, profile, forces).duration_at(profile.length / 2)
        return statics.deflection(forces, profile, timber.modulus(duration), terms)

    def of_wind(_combination: Combination) -> Expr:
        return deflection(Forces(loading, WIND_ALONE, "н"), lasting=False)

    cases = []
    for forces, lasting in found:
        demand = common.DEFLECTION.define(deflection(forces, lasting=lasting), clause, *notes)
        limit = limit_of(timber, loading, long_term=lasting)
        cases.append((common.case_of(forces, checks.DEFLECTION, demand, limit), lasting))
    yield from noting_the_stricter_limit(timber, common.limiting_span(loading), cases)
    if found:
        ratio = timber.member.deflection_limit
        yield from wall_in_wind(timber, loading.loads, profile.length, ratio, of_wind)
    else:
        reason = _("no load that counts for deflection bends the member")
        demand = common.DEFLECTION.define(refuse(Status.NOT_CHECKED, reason), clause)
        yield Case(checks.DEFLECTION, demand, limit_of(timber, loading))

"""Solid plates. For CLT the course has the factor for bearing, and nothing else."""

from collections.abc import Iterator

from normdiff.formula import given_or
from normdiff.pack import Case, Family, assumed
from normdiff_codes.by_timber import TABLES, _
from normdiff_codes.by_timber.boarding import DECK_SPAN_RATIO
from normdiff_codes.by_timber.pack import ByOptions
from normdiff_codes.by_timber.sheets import BySheets
from normdiff_codes.eurocode_timber import symbols as s
from normdiff_codes.eurocode_timber.panels.plate import clt_loads, plate_cases, uncovered
from normdiff_codes.subjects.timber import checks
from normdiff_codes.subjects.timber.boarding import PERSON
from normdiff_codes.subjects.timber.common import BEARING_STRESS
from normdiff_codes.subjects.timber_kinds.panel.span import case_in, needs
from normdiff_codes.subjects.timber_kinds.plate import Plate

_AS_GLULAM = assumed(_("CLT takes the factors of glulam, on the area of contact alone"))


class _Deck(BySheets):
    final_span_ratio = instant_span_ratio = DECK_SPAN_RATIO


def _rules(plate: Plate, options: ByOptions) -> Iterator[Case]:
    timber = (_Deck if plate.is_roof_deck else BySheets)(plate, plate.piece(), options)
    if plate.sheet != "clt":
        yield from plate_cases(timber, plate, PERSON.define(1000, "PR2.1"))
        return
    loads = clt_loads(timber, plate)
    yield from uncovered(loads, "q", "compression")
    table = TABLES["clt-bearing"]
    tabulated = table.cell(s.K_C_90, plate.bearing_at, "k_c_90")
    gamma_m = timber.gamma_m_of("glulam")
    characteristic = given_or(plate.maker_f_c_90, needs("maker_f_c_90"))
    for combination in loads.combinations(timber.loads, plate.load_basis):
        if (force := loads.amount(combination, "reaction")) is not None:
            value = timber.within_scope(
                timber.k_mod(combination.factors) * characteristic / gamma_m
            )
            strength = s.DESIGN_STRENGTHS["f_c_90"].define(value, "L2.8", _AS_GLULAM)
            demand = BEARING_STRESS.define(force / plate.bearing_area(), table.data.clause)
            capacity = given_or(options.k_c_90, tabulated) * strength
            yield case_in(combination, checks.BEARING, demand, capacity)


FAMILY = Family(Plate, ByOptions, _rules)

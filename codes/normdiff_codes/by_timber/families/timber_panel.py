"""Stressed-skin panels: the course adds its limits, and the stiffness of the skins."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Annotated

from normdiff.formula import Cause, Expr, Operand, Symbol, given_or, maximum, minimum
from normdiff.pack import Case, Family, assumed
from normdiff_codes.by_timber import _
from normdiff_codes.by_timber.pack import ByOptions
from normdiff_codes.by_timber.sheets import BySheets
from normdiff_codes.eurocode_timber.panels.panel import PanelRules
from normdiff_codes.loads.combinations import Combination
from normdiff_codes.subjects.timber.common import DEFLECTION_LIMIT
from normdiff_codes.subjects.timber.member import SPAN_RATIO, SpanFraction
from normdiff_codes.subjects.timber_kinds.panel import Panel
from normdiff_codes.subjects.timber_kinds.panel.checks import SKIN_DEFLECTION
from normdiff_codes.subjects.timber_kinds.panel.section import LOAD_ON, by_bays
from normdiff_codes.subjects.timber_kinds.panel.span import (
    at_least,
    no_deflection,
    scarf_cases,
    unknown_splices,
)

SKIN_RATIO = Symbol("n_s", _("rib spacing over the skin's deflection limit"), cause=Cause.LIMIT)

_CLAUSE = "PR2.4"
_DECK = assumed(_("the course's 1/400 is for asbestos cement, so its limit for decks is used"))


class ByPanelOptions(ByOptions):
    skin_deflection_limit: Annotated[Operand | None, SpanFraction(SKIN_RATIO, 50, 2000)] = None


class _PanelSheets(BySheets):
    final_span_ratio = instant_span_ratio = SPAN_RATIO.define(250, _CLAUSE)


def _rules(panel: Panel, options: ByPanelOptions) -> Iterator[Case]:
    timber, skins = _PanelSheets(panel, panel.rib(whole=False), options), panel.skins()
    rules = PanelRules(timber, panel)
    yield from rules.cases()
    yield from scarf_cases(panel, maximum(*skins.values()), 8, _CLAUSE)
    yield from unknown_splices(panel, _CLAUSE)
    if timber.family == "plywood":
        yield at_least(minimum(*skins.values()), 6, _CLAUSE)
    if panel.load_basis == "design":
        yield replace(no_deflection(_CLAUSE), check=SKIN_DEFLECTION)
        return
    ratio = given_or(options.skin_deflection_limit, SKIN_RATIO.define(150, "", _DECK))
    limit = DEFLECTION_LIMIT.define(rules.spacing / ratio, _CLAUSE)
    for side, thickness in skins.items():
        stiffness = timber.value("e_m", thickness, crosswise=True) * panel.b * thickness**3 / 12

        def sag(each: Combination, side: str = side, stiffness: Expr = stiffness) -> Expr | None:
            if (q := rules.loads.factored(each, LOAD_ON[side])) is None:
                return None
            return by_bays(panel, 0.0069, 0.01302) * abs(q) * rules.spacing**4 / stiffness

        parts = [(timber.sheet_k_def, sag)]
        yield from timber.deflections(SKIN_DEFLECTION, rules.loads, parts, limit, final=True)


FAMILY = Family(Panel, ByPanelOptions, _rules)

"""Stressed-skin panels: the course adds its limits, and the stiffness of the skins."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Annotated

from normdiff.formula import Cause, Expr, Operand, Symbol, given_or, maximum, minimum
from normdiff.pack import Case, Family
from normdiff_codes.by_timber import _, values
from normdiff_codes.by_timber.pack import ByOptions, ByTimber
from normdiff_codes.eurocode_timber.panels.panel import PanelRules
from normdiff_codes.eurocode_timber.panels.sheets import Sheets
from normdiff_codes.eurocode_timber.timber import SpanRatios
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

PANELS = values("roofs.panels")
SKINS = values("roofs.skin_deflection")


class ByPanelOptions(ByOptions):
    skin_deflection_limit: Annotated[Operand | None, SpanFraction(SKIN_RATIO, 50, 2000)] = None


def _rules(panel: Panel, options: ByPanelOptions) -> Iterator[Case]:
    clause, skins = PANELS.clause, panel.skins()
    ribs = SPAN_RATIO.define(PANELS.span_ratio, clause)
    sheets = Sheets(panel, ByTimber(panel.rib(whole=False), options), SpanRatios(ribs, ribs))
    rules = PanelRules(sheets, panel)
    yield from rules.cases()
    yield from scarf_cases(panel, maximum(*skins.values()), PANELS.shortest_scarf, clause)
    yield from unknown_splices(panel, clause)
    if sheets.family == "plywood":
        yield at_least(minimum(*skins.values()), PANELS.thinnest_plywood, clause)
    if panel.load_basis == "design":
        yield replace(no_deflection(clause), check=SKIN_DEFLECTION)
        return
    ratio = given_or(options.skin_deflection_limit, SKIN_RATIO.define(SKINS.span_ratio))
    limit = DEFLECTION_LIMIT.define(rules.spacing / ratio, clause)
    for side, thickness in skins.items():
        inertia = panel.b * thickness**3 / 12  # mechanics
        stiffness = sheets.value("e_m", thickness, crosswise=True) * inertia

        def sag(each: Combination, side: str = side, stiffness: Expr = stiffness) -> Expr | None:
            if (q := rules.loads.factored(each, LOAD_ON[side])) is None:
                return None
            share = by_bays(panel, 0.0069, 0.01302)  # mechanics
            return share * abs(q) * rules.spacing**4 / stiffness  # mechanics

        parts = [(sheets.k_def, sag)]
        yield from sheets.deflections(SKIN_DEFLECTION, rules.loads, parts, limit, final=True)


FAMILY = Family(Panel, ByPanelOptions, _rules)

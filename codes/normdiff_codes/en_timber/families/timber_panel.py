"""This code's rules for stressed-skin panels."""

from collections.abc import Iterator

from normdiff.pack import Case, Family
from normdiff_codes.en_timber.sheets import EnSheets
from normdiff_codes.eurocode_timber.options import EurocodeOptions
from normdiff_codes.eurocode_timber.panels.panel import PanelRules
from normdiff_codes.subjects.timber_kinds.panel import Panel


def _rules(panel: Panel, options: EurocodeOptions) -> Iterator[Case]:
    return PanelRules(EnSheets(panel, panel.rib(whole=False), options), panel).cases()


FAMILY = Family(Panel, EurocodeOptions, _rules)

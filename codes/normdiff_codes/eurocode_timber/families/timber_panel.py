"""Stressed-skin panels."""

from collections.abc import Iterator

from normdiff.formula import Quantity
from normdiff.pack import Case, Family
from normdiff.pack.contract import AnyFamily
from normdiff_codes.eurocode_timber.options import EurocodeOptions
from normdiff_codes.eurocode_timber.panels.panel import PanelRules
from normdiff_codes.eurocode_timber.panels.sheets import Sheets
from normdiff_codes.eurocode_timber.timber import TimberOf
from normdiff_codes.subjects.timber_kinds.panel import Panel


def family(timber_of: TimberOf, options: type[EurocodeOptions]) -> AnyFamily:
    def rules(member: Panel, chosen: EurocodeOptions) -> Iterator[Case | Quantity]:
        return PanelRules(
            Sheets(member, timber_of(member.rib(whole=False), chosen)), member
        ).cases()

    return Family(Panel, options, rules)

"""Beams with thin webs."""

from collections.abc import Iterator

from normdiff.formula import Quantity
from normdiff.pack import Case, Family
from normdiff.pack.contract import AnyFamily
from normdiff_codes.eurocode_timber.options import EurocodeOptions
from normdiff_codes.eurocode_timber.panels.sheets import Sheets
from normdiff_codes.eurocode_timber.panels.web_beam import WebBeamRules
from normdiff_codes.eurocode_timber.timber import TimberOf
from normdiff_codes.subjects.timber_kinds.web_beam import WebBeam


def family(timber_of: TimberOf, options: type[EurocodeOptions]) -> AnyFamily:
    def rules(member: WebBeam, chosen: EurocodeOptions) -> Iterator[Case | Quantity]:
        # The size factor of the flanges is that of the whole depth, on the safe side.
        timber = timber_of(member.piece(member.b, member.h, member.b), chosen)
        return WebBeamRules(Sheets(member, timber), member).cases()

    return Family(WebBeam, options, rules)

"""An explanation that prints, and saves as a page."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from normdiff.analysis import explain as analysis
from normdiff.analysis.compare import Member
from normdiff.api.displayed import Displayed
from normdiff.reports.layout import Block


@dataclass(frozen=True, repr=False)
class Explanation(Displayed, analysis.Explained):
    """The ratios of ``steps`` multiply to the utilisation at ``end`` over that at ``start``."""

    def _blocks(self) -> Iterable[Block]:
        from normdiff.reports import explanation

        return explanation.report(self)


def explain(
    member: Member,
    codes: str | Iterable[str] | None = None,
    check: str | None = None,
    *,
    lang: str = "en",
) -> Explanation:
    """Go from the utilisation under the first of two codes to that under the second.

    ``check`` defaults to the most utilised one for which both codes have a figure.
    """
    return Explanation(**vars(analysis.explain(member, codes, check, lang=lang)))

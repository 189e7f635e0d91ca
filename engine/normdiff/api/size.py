"""The smallest sections, which print and save as a page."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from normdiff.analysis import size as analysis
from normdiff.analysis.compare import Member
from normdiff.analysis.variation import Vary
from normdiff.api.displayed import Displayed
from normdiff.reports.layout import Block


@dataclass(frozen=True, repr=False)
class Sizing(Displayed, analysis.Sized):
    """``source`` says where the sections that were tried come from. Areas are in mm²."""

    def _blocks(self) -> Iterable[Block]:
        from normdiff.reports import sizing

        return sizing.report(self)


def size(
    member: Member,
    vary: Vary = (),
    codes: str | Iterable[str] | None = None,
    *,
    sections: Iterable[Mapping[str, float | str]] | None = None,
    lang: str = "en",
) -> Sizing:
    """Try every candidate, because a larger section is not always a stronger one.

    ``vary`` names the fields that take standard sizes (``"h"``, ``"b,h"``), or lists their values
    (``"h=150,175,200"``). ``sections`` are whole candidates instead: ``[{"b": 50, "h": 200}]``.
    """
    return Sizing(**vars(analysis.size(member, vary, codes, sections=sections, lang=lang)))

"""A sweep that prints, plots, and saves as a page or a workbook."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING

from normdiff.analysis import sweep as analysis
from normdiff.analysis.compare import Member
from normdiff.analysis.variation import Vary
from normdiff.api.displayed import Displayed
from normdiff.reports.layout import Block
from normdiff.saving import save

if TYPE_CHECKING:
    import matplotlib.figure


@dataclass(frozen=True, repr=False)
class Sweep(Displayed, analysis.Swept):
    """``members`` are the results at ``points``. ``y`` and ``x`` name quantities to plot."""

    def plot(self, path: str | PathLike[str] | None = None) -> matplotlib.figure.Figure:
        """It is also saved, as .png, .svg or .pdf, if a path is given."""
        from normdiff.reports import plots

        figure = plots.sweep_figure(self)
        if path is not None:
            save(Path(path), plots.picture(figure, Path(path).suffix))
        return figure

    def to_excel(self, path: str | PathLike[str]) -> None:
        from normdiff.reports.workbook.sweep import sweep_workbook

        save(Path(path), sweep_workbook(self))

    def _blocks(self) -> Iterable[Block]:
        from normdiff.reports import sweep

        return sweep.report(self)


def sweep(
    member: Member,
    vary: Vary,
    codes: str | Iterable[str] | None = None,
    *,
    check: str | None = None,
    y: str | None = None,
    x: str | None = None,
    lang: str = "en",
) -> Sweep:
    """Vary one or two inputs: ``"length=2..8 m"``, ``"h=150,200"`` or ``{"length": [2, 3, 4]}``.

    The curves are the governing utilisation, or that of ``check``. ``y`` and ``x`` plot named
    quantities instead, such as ``y="buckling-factor", x="slenderness"``.
    """
    return Sweep(**vars(analysis.sweep(member, vary, codes, check=check, y=y, x=x, lang=lang)))

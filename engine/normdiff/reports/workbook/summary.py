"""The first sheet: the codes side by side, with a chart."""

from collections.abc import Mapping, Sequence
from typing import Any

from openpyxl.chart import BarChart, Reference
from openpyxl.chart.data_source import AxDataSource, NumData, NumVal, StrData, StrRef, StrVal
from openpyxl.chart.series import SeriesLabel
from openpyxl.chart.shapes import GraphicalProperties
from openpyxl.drawing.line import LineProperties
from openpyxl.utils import get_column_letter

from normdiff.formula.symbols import Symbol
from normdiff.pack.contract import Subject
from normdiff.reports.comparison import DISCLAIMER
from normdiff.reports.layout import COLOURS
from normdiff.reports.workbook.book import NOTHING, Book, Formula, Sheet, mark_verdicts, quoted
from normdiff.reports.workbook.calculation import Calculation
from normdiff.reports.workbook.inputs import VALID
from normdiff.text import Text, _
from normdiff.units import UNITS

_HEADINGS = 3
_CHART_ROWS = 19


class Summary:
    def __init__(self, book: Book, count: int) -> None:
        self._book = book
        self._widths = [26, *[max(18, 50 / count)] * count, 9]
        self._sheet = book.sheet(_("Summary"), self._widths, "B4")
        worksheet = self._sheet.worksheet
        worksheet.sheet_view.showGridLines = False
        worksheet.page_setup.orientation, worksheet.page_setup.fitToHeight = "portrait", 1

    def write(self, member: Subject, codes: Mapping[str, Calculation]) -> None:
        sheet, lang = self._sheet, self._book.lang
        sheet.add([member.name or "normdiff"], "title")
        intro = _(
            "Utilisations, demand over capacity. Change the yellow cells of the inputs."
        ).render(lang)
        broken = _("An input is not valid: see the last column of the inputs.").render(lang)
        sheet.add([Formula(f"IF({VALID},{quoted(intro)},{quoted(broken)})", intro)], "line")
        sheet.add([_("check"), *codes, _("spread")], "heading")
        checks = [c for c in member.checks if any(c in x.verdicts.rows for x in codes.values())]
        for check in checks:
            rows = {code: x.verdicts.rows.get(check) for code, x in codes.items()}
            label = _("{check} (a limit)", check=check.label) if check.detailing else check.label
            self._row(label, codes, "D", rows, "ratio", f"u_{{}}_{check.id}")
        overall = {code: x.verdicts.overall for code, x in codes.items()}
        self._row(_("utilisation"), codes, "D", overall, "total", "u_{}")
        self._row(_("verdict"), codes, "F", overall, "total", "verdict_{}")
        for code, calculation in codes.items():
            self._book.define(f"status_{code}", calculation.verdicts.sheet, f"H{overall[code]}")
        last = f"{get_column_letter(len(codes) + 1)}{sheet.next_row - 1}"
        mark_verdicts(sheet.worksheet, f"B{_HEADINGS + 1}:{last}", lang)
        self._row(_("governing check"), codes, "B", overall, "ratio")
        self._row(_("combination"), codes, "G", overall, "ratio")
        for text in (*member.caveats, DISCLAIMER):
            row = sheet.add([text], "note")
            sheet.worksheet.merge_cells(f"A{row}:{get_column_letter(len(codes) + 2)}{row}")
            sheet.worksheet.row_dimensions[row].height = 30
        self._chart(len(checks), list(codes))
        self._values(codes)

    def _row(
        self,
        label: Text,
        codes: Mapping[str, Calculation],
        column: str,
        rows: Mapping[str, int | None],
        style: str,
        name: str = "",
    ) -> None:
        sheet, row = self._sheet, self._sheet.next_row
        cells: list[Any] = []
        for index, (code, calculation) in enumerate(codes.items(), 2):
            place = f"{column}{rows[code]}"
            cells.append(_link(calculation.verdicts.sheet, place) if rows[code] else NOTHING)
            if name and rows[code]:
                self._book.define(name.format(code), sheet, f"{get_column_letter(index)}{row}")
        spread: Formula | str = ""
        if column == "D":
            span = f"B{row}:{get_column_letter(len(codes) + 1)}{row}"
            found = [
                c.value for c in cells if isinstance(c, Formula) and not isinstance(c.value, str)
            ]
            now = max(found) / min(found) - 1 if len(found) > 1 and min(found) > 0 else NOTHING
            several = f"AND(COUNT({span})>1,MIN({span})>0)"
            text = f"IF({several},MAX({span})/MIN({span})-1,{quoted(NOTHING)})"
            spread = Formula(text, now)
        sheet.add([label, *cells, spread], " ".join(["label", *[style] * len(cells), "percent"]))

    def _values(self, codes: Mapping[str, Calculation]) -> None:
        """What the packs show beside their results. Codes that share a symbol share its row."""
        rows: list[tuple[Symbol, list[Formula | None]]] = []
        for index, calculation in enumerate(codes.values()):
            for quantity, row in calculation.shown:
                symbol = quantity.symbol
                free = (cells for each, cells in rows if each == symbol and cells[index] is None)
                cells = next(free, None)
                if cells is None:
                    cells = [None] * len(codes)
                    rows.append((symbol, cells))
                link = _link(calculation.verdicts.sheet, f"D{row}")
                cells[index] = _scaled(link, UNITS[symbol.unit].scale)
        if rows:
            self._sheet.add([_("Values behind the result"), *codes], "heading")
        for symbol, links in rows:
            unit = UNITS[symbol.unit].label.render(self._book.lang)
            self._sheet.add([", ".join(filter(None, (symbol.sign, unit))), *links], "text number")

    def _chart(self, count: int, codes: Sequence[str]) -> None:
        """The values are stored in the chart too, for viewers that do not calculate."""
        sheet, first, last = self._sheet, _HEADINGS + 1, _HEADINGS + count
        if not count:
            return
        chart: Any = BarChart()
        chart.add_data(Reference(sheet.worksheet, 2, first, len(codes) + 1, last))
        names = [StrVal(n, sheet.worksheet.cell(first + n, 1).value) for n in range(count)]
        for index, (series, code) in enumerate(zip(chart.series, codes, strict=True)):
            letter = get_column_letter(index + 2)
            now = [sheet.results.get(f"{letter}{first + n}") for n in range(count)]
            points = [NumVal(n, v=v) for n, v in enumerate(now) if isinstance(v, float)]
            series.val.numRef.numCache = NumData(ptCount=count, pt=points)
            labels = StrRef(sheet.address(f"A{first}:A{last}"), StrData(count, names))
            series.cat, series.tx = AxDataSource(strRef=labels), SeriesLabel(v=code)
            series.graphicalProperties.solidFill = COLOURS[index % len(COLOURS)]
        chart.x_axis.delete = chart.y_axis.delete = False
        chart.y_axis.scaling.min, chart.y_axis.number_format = 0, "0.0"
        chart.y_axis.numFmt.sourceLinked = False
        chart.y_axis.majorGridlines.spPr = GraphicalProperties(
            ln=LineProperties(solidFill="DDDDDD")
        )
        chart.legend.position, chart.roundedCorners = "b", False
        chart.width, chart.height = 0.195 * sum(self._widths), 9
        sheet.worksheet.add_chart(chart, f"A{sheet.next_row}")
        sheet.next_row += _CHART_ROWS


def _link(sheet: Sheet, cell: str) -> Formula:
    return Formula(sheet.address(cell), sheet.results[cell])


def _scaled(link: Formula, scale: float) -> Formula:
    if scale == 1:
        return link
    now = link.value if isinstance(link.value, str) else link.value / scale
    return Formula(f"IFERROR({link.text}/{scale},{link.text})", now)

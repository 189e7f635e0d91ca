import re
import zipfile

import normdiff
from members import beam


def test_the_chart_starts_with_its_style_as_the_schema_requires(tmp_path):
    normdiff.sweep(beam(), "length=3..5:3", "ru").to_excel(path := tmp_path / "sweep.xlsx")
    with zipfile.ZipFile(path) as workbook:
        chart = workbook.read("xl/charts/chart1.xml").decode()
    assert re.search(r'scatterChart><(c:)?scatterStyle val="lineMarker"', chart)

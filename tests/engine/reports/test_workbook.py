import re
from pathlib import Path

import openpyxl
import pandas as pd
import pytest

import normdiff
from members import CODES, beam
from normdiff.reading.examples import examples

# All are in Excel 2016 and in LibreOffice.
FUNCTIONS = {
    "ABS", "AND", "ATAN", "COS", "COUNT", "EXACT", "EXP", "FORECAST", "IF", "IFERROR", "INDEX",
    "INT", "ISNUMBER", "LN", "MATCH", "MAX", "MEDIAN", "MIN", "MOD", "NA", "NOT", "OR", "PI",
    "ROUND", "SIN", "SQRT",
}  # fmt: skip


@pytest.fixture
def saved(tmp_path):
    def save(member, lang="en"):
        normdiff.compare(member, lang=lang).to_excel(tmp_path / "out.xlsx")
        return tmp_path / "out.xlsx"

    return save


def cells(workbook):
    return (
        c for sheet in workbook for row in sheet.iter_rows() for c in row if c.value is not None
    )


def test_the_sheets_and_their_set_up(saved):
    workbook = openpyxl.load_workbook(saved(beam()))
    assert workbook.sheetnames == ["Summary", "Inputs", *CODES, "Tables", "Assumptions", "About"]
    assert {"in_h", "in_snow_q", "u_ru_timber_bending"} <= workbook.defined_names.keys()
    assert len(workbook["Summary"]._charts[0].series) == len(CODES)
    assert workbook["Summary"].conditional_formatting
    assert {sheet.page_setup.paperSize for sheet in workbook} == {9}
    assert all(sheet.freeze_panes for sheet in workbook.worksheets[:-1])


def test_a_reader_that_does_not_calculate_sees_numbers(saved):
    summary = pd.read_excel(saved(beam()), header=2, index_col=0)
    assert summary.loc["bending", "ru-timber"] == pytest.approx(9 / 13.2)
    assert summary.loc["bearing", "en-timber"] == "not-checked"
    assert summary.loc["verdict", "uz-timber"] == "pass; bearing, deflection not checked"


def test_headings_follow_the_language_and_numbers_stay_numbers(saved):
    summary = openpyxl.load_workbook(saved(beam(), "ru"), data_only=True).worksheets[0]
    assert [cell.value for cell in summary[4]][:2] == ["изгиб", pytest.approx(9 / 13.2)]


@pytest.mark.parametrize("name", ["wall-column", "purlin", "mesh-column", "window-pier"])
def test_every_derived_cell_is_a_plain_formula_with_a_value(saved, name):
    path = saved(normdiff.load(examples()[name]))
    workbook, values = (openpyxl.load_workbook(path, data_only=flag) for flag in (False, True))
    for cell in cells(workbook):
        if cell.data_type == "f":
            bare = re.sub(r'"[^"]*"', "", cell.value)
            assert set(re.findall(r"([A-Z.]+)\(", bare)) <= FUNCTIONS
            assert len(cell.value) < 8192
            assert values[cell.parent.title][cell.coordinate].value is not None
        elif cell.parent.title.endswith(("timber", "masonry")) and cell.column_letter == "D":
            assert isinstance(cell.value, str)


@pytest.mark.parametrize("name", ["=1+1", "@x", "a\x07b"])
def test_a_name_stays_text(saved, name):
    cell = openpyxl.load_workbook(saved(beam(name=name)))["Summary"]["A1"]
    assert (cell.value, cell.data_type) == (name.replace("\x07", " "), "s")


def test_several_members_give_a_table_of_values(saved):
    members = pd.read_excel(saved([beam(name="A"), beam(name="B", h=100)]))
    assert list(members["ru-timber status"]) == ["pass", "fail"]


def test_a_file_that_excel_holds_open(cli, beam_file, monkeypatch):
    def locked(self, target):
        raise PermissionError(13, "Access is denied")

    path = beam_file.with_name("out.xlsx")
    path.write_text("old")
    monkeypatch.setattr(Path, "replace", locked)
    status, _out, err = cli("compare", beam_file, "-o", path)
    assert (status, path.read_text()) == (2, "old")
    assert "open in Excel, close it" in err
    assert {file.name for file in path.parent.iterdir()} == {"beam.toml", "out.xlsx"}


def test_codes_share_the_row_of_a_value_that_each_shows(saved):
    path = saved(normdiff.load(examples()["floor-beam-in-fire"]))
    summary = pd.read_excel(path, header=2, index_col=0)
    # 45 minutes at 0.7 mm a minute, and 7 mm of no strength: EN 1995-1-2, (4.1).
    charred = summary.loc["d_ef, mm", ["by-timber", "en-timber"]]
    assert list(charred) == pytest.approx([38.5, 38.5])

import codecs
import json
import tomllib

import pytest

import normdiff
from members import BEAM_TOML

AS_TYPED = (
    BEAM_TOML.replace('"C24"', '"С24"')
    .replace("1.2 kN/m", "1,2 кН/м")
    .replace("1.8 kN/m", "1,800кH/м")
    .replace("4 m", "4\u00a0000 мм")
    .replace("100 mm", " 10 СМ ")
    .replace("heated-dry", "Heated dry")
)


@pytest.mark.parametrize(
    "raw",
    [
        AS_TYPED.encode("utf-8"),
        AS_TYPED.encode("utf-8-sig"),
        AS_TYPED.replace("\n", "\r\n").encode("utf-16"),
        codecs.BOM_UTF16_BE + AS_TYPED.encode("utf-16-be"),
        AS_TYPED.encode("utf-16-le"),
        AS_TYPED.encode("utf-16-be"),
        AS_TYPED.replace("\n", "\r\n").encode("cp1251"),
        AS_TYPED.replace("\n", "\r").encode(),
        json.dumps(tomllib.loads(AS_TYPED), ensure_ascii=False).encode("utf-8-sig"),
    ],
    ids=["utf-8", "mark", "utf-16", "be", "le, no mark", "be, no mark", "cp1251", "cr", "json"],
)
def test_a_file_reads_the_same_however_it_was_saved(raw, beam_file):
    path = beam_file.with_name("beam.toml.txt")
    path.write_bytes(raw)
    assert normdiff.load(path) == normdiff.load(beam_file)


@pytest.mark.parametrize("grade", ["2", "2.0", '"2"'])
def test_a_grade_may_be_a_number(grade, beam_file):
    beam_file.write_text(BEAM_TOML.replace('"C24"', grade), encoding="utf-8")
    assert normdiff.load(beam_file).grade == "2"


def test_the_name_defaults_to_that_of_the_file(beam_file):
    beam_file.write_text(BEAM_TOML.replace('name = "Балка"', ""), encoding="utf-8")
    assert normdiff.load(beam_file).name == "beam"


def test_no_break_spaces_from_a_web_page(beam_file):
    clean = normdiff.load(beam_file)
    beam_file.write_text(BEAM_TOML.replace(" ", "\xa0"), encoding="utf-8")
    assert normdiff.load(beam_file) == clean


def test_one_bad_byte_does_not_turn_utf8_into_another_encoding(tmp_path):
    path = tmp_path / "beam.toml"
    path.write_bytes('name = "Балка"\n'.encode() + b"# 20 \xb0C\n")
    with pytest.raises(normdiff.InputError, match="line 2 has a byte that is not UTF-8"):
        normdiff.load(path)

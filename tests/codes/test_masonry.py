import json

import pytest

import normdiff
from masonry_members import MASONRY_CODES, column
from members import beam
from normdiff import InputError, Status
from normdiff.reading.members import read_member

WALL = column(element="wall", b=None, h=380, length=3, loads={"permanent": {"compression": 300}})


def f_d(**options):
    result = normdiff.compare(column(codes={"en": options}), "en")["en-masonry"]
    return {figure.symbol: figure.value for figure in result.values}["f_d"]


def test_a_prefix_picks_the_pack_that_fits():
    assert list(normdiff.compare(column(), "kg").members[0].codes) == ["kg-masonry"]
    assert list(normdiff.compare(beam(), "kg").members[0].codes) == ["kg-timber"]
    assert list(normdiff.compare(column()).members[0].codes) == MASONRY_CODES


@pytest.mark.parametrize("code", ["kg-timber", "uz"])
def test_a_timber_pack_refuses_masonry(code):
    with pytest.raises(InputError, match=f"{code} has no rules for a masonry-member"):
        normdiff.compare(column(), code)


def test_a_wall_is_given_and_answered_per_metre():
    stated = WALL | {"loads": {"permanent": {"compression": "300 кН/м"}}}
    for code, result in normdiff.compare(read_member(stated)).members[0].codes.items():
        check = result.checks["compression"]
        assert (check.demand, check.unit) == (pytest.approx(300), "kN/m"), code


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ({"gamma_m": 3, "fb": 8.1}, 0.44 * 8.1**0.7 * 5**0.3 / 3),
        ({"gamma_m": 2, "shape_factor": 1.12}, 0.44 * 11.2**0.7 * 5**0.3 / 2),
        ({"fm": 2.5}, 0.44 * 10**0.7 * 2.5**0.3 / 2.5),
    ],
)
def test_the_user_sets_the_eurocode_strength(options, expected):
    assert f_d(**options) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("options", "varied", "low", "high"),
    [
        ({}, ["gamma_m", "shape_factor"], 2 / 2.5 / 1.12**0.7, 3 / 2.5 / 0.81**0.7),
        ({"fb": 10}, ["gamma_m"], 2 / 2.5, 3 / 2.5),
        ({"gamma_m": 2.5}, ["shape_factor"], 1.12**-0.7, 0.81**-0.7),
    ],
)
def test_the_range_covers_what_the_user_has_not_set(options, varied, low, high):
    result = normdiff.compare(column(codes={"en": options}))["en-masonry"]
    assert [each.option for each in result.range.varied] == varied
    assert result.range.low == pytest.approx(low * result.utilisation)
    assert result.range.high == pytest.approx(high * result.utilisation)


def test_no_estimate_no_range():
    codes = normdiff.compare(column(codes={"en": {"fb": 10, "gamma_m": 2}})).members[0].codes
    assert [result.range for result in codes.values()] == [None] * len(MASONRY_CODES)


def test_the_assumptions_stand_beside_the_result(cli):
    out = " ".join(cli("compare", "--example", "brick-column").out.split())
    beside = out.partition("Codes")[0]
    assert "f_b = 10 MPa; f_m = 5 MPa; γ_M = 2.5" in beside
    assert "likely range" in beside
    assert "the verdict depends on gamma_m from 2 to 3" in beside


@pytest.mark.parametrize("form", ["table", "json", "csv"])
def test_every_report_says_that_a_pass_is_not_seismic(cli, form):
    out = cli("compare", "--example", "brick-wall", "--format", form).out
    assert "A pass is not a seismic check" in out


def test_the_moduli():
    # R = 1.5, k = 2, α = 1000, ν = 2.2; ε = -(1.1 / 1000) × ln(1 - 1 / 2.2).
    data = json.loads(json.dumps(normdiff.compare(WALL, "kg").to_dict()))
    values = {v["symbol"]: v["value"] for v in data["members"][0]["codes"]["kg-masonry"]["values"]}
    assert values == pytest.approx(
        {
            "R": 1.5, "R_u": 3, "α": 1000, "E_0": 3000, "E_0.5": 1500, "E_0.8": 2400,
            "E_tan": 1636.36, "G": 1200, "ε": 0.66675, "E_long": 1363.64, "ε_long": 1.1,
            "ε_sh": 0, "α_t": 5e-6,
        },
        rel=1e-4,
    )  # fmt: skip


def test_an_untabulated_grade_is_refused_with_the_valid_ones():
    check = normdiff.compare(column(unit_grade="M500"))["kg-masonry"].checks["compression"]
    assert check.status is Status.OUT_OF_RANGE
    assert "table 6.1 does not have M500; it has M300, M250" in check.reason


@pytest.mark.parametrize("grade", ["М100", "m100", 100, 100.0, "М-100"])
def test_spellings_of_a_grade(grade):
    assert read_member(column(unit_grade=grade)).unit_grade == "M100"


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"unit_grade": "M110"}, 'unit_grade: "M110" is unknown; did you mean "M100"? Valid: M4,'),
        ({"unit_grade": "B7,5"}, 'unit_grade: with unit = "clay-brick" the valid values are M4'),
        ({"mortar_grade": "B5"}, "mortar_grade: with unit"),
        ({"b": None}, 'b: a value is required; for a wall per metre, set element = "wall"'),
        ({"b": 250, "h": 2000}, "h: h is the thickness of a wall"),
        ({"voids": 0.25}, 'voids: this is a percentage; did you mean "25 %"?'),
        ({"unit": "clay-stone"}, "voids: a value is required with unit"),
        ({"rib_width": 250}, "rib_depth: a value is required with rib_width"),
        ({"mesh_ratio": 0.2}, "mesh_steel: a value is required with mesh_ratio"),
        ({"self_weight": True}, "density: a value is required with self_weight"),
        ({"bearing_length": 600, "bearing_depth": 100}, "bearing_length: the loaded area"),
        ({"b": None, "h": None, "d": 510, "eccentricity": 20}, "eccentricity: a round column"),
        ({"loads": {}}, "loads: the member has no loads"),
        (
            {"element": "wall", "b": None, "loads": {"snow": {"compression": "3 kN"}}},
            'loads.snow.compression: the unit "kN" does not fit here',
        ),
        (
            {"element": "wall", "b": None, "loads": {"snow": {"compresion": 3}}},
            'loads.snow.compresion: unknown field; did you mean "compression"?',
        ),
    ],
)
def test_bad_input(changes, message):
    with pytest.raises(InputError) as raised:
        read_member(column(**changes))
    assert str(raised.value).startswith(message)


def test_a_ratio_typed_for_a_percentage_is_offered_as_one():
    member = {"kind": "masonry-member", "mesh_ratio": 0.002}
    with pytest.raises(normdiff.InputError, match=r'did you mean "0\.2 %"'):
        normdiff.compare(member)

"""Formulas beside their clauses, coefficients as data, and variants that change either."""

import json
import math
from dataclasses import replace
from pathlib import Path

import pytest

import normdiff
import normdiff_codes
from members import beam
from normdiff.pack import Amendments, Catalogue, Code, Values, registry, variant
from normdiff.pack.datafile import PackError
from normdiff.pack.values import entries_of
from normdiff.text import _

POST = beam(b=100, h=100, length=3, loads={"permanent": {"compression": 20}})
# λ = 3000 / (100 / √12), so φ = 3000 / λ² = 1 / 3.6, and σ = 2 MPa / φ.
STRESS = 7.2


@pytest.fixture
def install(monkeypatch):
    def installed(base="ru-timber", name="xx-timber", **changes):
        pack = variant(registry.installed()[base], id=name, title=_("name"), **changes)
        monkeypatch.setitem(registry.installed(), name, pack)
        return pack

    return installed


def stresses(*codes, member=POST):
    found = normdiff.compare(member, codes)
    return [found[code].checks["buckling"].demand for code in codes]


def clause(cli, code, number):
    [found] = json.loads(cli("clause", code, number, "--format", "json").out)
    return found


def test_a_variant_changes_a_value_and_its_base_keeps_its_own(install, cli):
    install(values={"members.column_curve.A_timber": 2500})
    assert stresses("xx-timber", "ru-timber") == pytest.approx([STRESS * 1.2, STRESS])
    assumed = normdiff.compare(POST, "xx")["xx-timber"].assumptions
    assert "members.column_curve.A_timber is this variant's own" in assumed
    shown = {each["name"]: each for each in clause(cli, "xx-timber", "7.3")["values"]}
    assert [shown["members.column_curve.A_timber"][key] for key in ("value", "provenance")] == [
        2500,
        "assumed",
    ]


def test_a_variant_replaces_a_formula_under_every_kind(install, cli):
    def half(slenderness, a, big_a):
        return 0.5

    install(formulas={"buckling_factor": half})
    assert stresses("xx-timber", "ru-timber") == pytest.approx([4, STRESS])
    chord = POST | {"kind": "timber-truss-member", "role": "chord", "lateral_restraint": 3}
    assert stresses("xx-timber", member=chord) == pytest.approx([4])
    [shown] = [f for f in clause(cli, "xx-timber", "7.3")["formulas"] if f["formula"] == "0.5"]
    assert "test_formulas.py:" in shown["source"]


def test_a_pack_amends_a_shared_formula_for_itself_alone(monkeypatch):
    own = Amendments(formulas={"buckling_factor": lambda slenderness, a, big_a: 0.25})
    amended = replace(registry.installed()["kg-timber"], amendments=own)
    monkeypatch.setitem(registry.installed(), "kg-timber", amended)
    assert stresses("kg-timber", "ru-timber") == pytest.approx([8, STRESS])


def test_a_variant_of_a_variant_keeps_both_changes(install):
    install(values={"members.column_curve.A_timber": 2500, "members.column_curve.knee": 200})
    install("xx-timber", "yy-timber", values={"members.column_curve.knee": 70})
    assert stresses("yy-timber") == pytest.approx([STRESS * 1.2])


@pytest.mark.parametrize(
    "changes", [{"values": {"members.nothing": 1}}, {"formulas": {"nil": abs}}]
)
def test_a_misspelt_name_is_an_error(install, changes):
    with pytest.raises(PackError, match="ru-timber has no"):
        install(**changes)


@pytest.mark.parametrize(
    ("code", "number", "symbol", "formula", "printed"),
    [
        ("ru-timber", "7.17", "ξ", "1 - N / (φ · R_с · F_бр)", "(38)"),
        ("uz-timber", "4.17", "ξ", "1 - N / (φ · R_с · F_бр)", "(30)"),
        ("ru-timber", "7.16", "σ", "N / F_расч + M_д · R_р / (W_расч · R_и)", "(35)"),
        ("uz-timber", "4.16", "σ", "N / F_расч + M · R_р / (W_расч · R_и)", "(27)"),
        ("uz-timber", "5.29", "T", "t_пл · b_пл · Πm_i", "(58)"),
        ("ru-timber", "8.41", "k_d", "1.12 - 10 · d / 1000", "(79)"),
        ("ru-timber", "8.41", "T_a", "F_a · R_a", "(76)"),
        ("ru-timber", "8.47", "T_a", "F_a · R_a", ""),
        ("kg-masonry", "7.1", "N_R", "m_g · φ · R · A", "(7.1)"),
        ("kg-masonry", "7.31", "N_R", "m_g · φ · R_sk · A", "(7.22)"),
        ("kg-masonry", "7.7", "φ_1", "(φ + φ_c) / 2", "(7.6)"),
    ],
)
def test_a_clause_shows_its_general_form_and_where_it_is(
    cli, code, number, symbol, formula, printed
):
    found = clause(cli, code, number)["formulas"]
    [shown] = [each for each in found if (each["symbol"], each["formula"]) == (symbol, formula)]
    assert shown["number"] == printed
    file, line = shown["source"].split(":")
    source = (Path(normdiff_codes.__file__).parents[1] / file).read_text(encoding="utf-8")
    assert source.splitlines()[int(line) - 1].startswith("@formula(")


def test_values_are_read_in_internal_units_for_the_code_in_force(tmp_path):
    (tmp_path / "x.toml").write_text(
        '[limits]\nclause = { aa = "1", bb = "2" }\nheight = { aa = "0.9 m", all = "250 mm" }\n'
        'share = "1/3"\nangle = "30 °"\nwrong = "3 cubits"\n',
        encoding="utf-8",
    )
    values = Values(tmp_path, Catalogue(tmp_path))
    limits, first, second = values("x.limits"), Code("aa", {}, (values,)), Code("bb", {}, (values,))
    assert first.run(lambda: (limits.height, limits.clause)) == (900, "1")
    assert second.run(lambda: (limits.height, limits.clause)) == (250, "2")
    assert first.run(lambda: (limits.share, limits.angle)) == pytest.approx((1 / 3, math.pi / 6))
    assert entries_of(Code("cc", {}, (values,))) == []
    for key, message in (("wrong", "not a number with a unit"), ("none", "aa has no value")):
        with pytest.raises(PackError, match=message):
            first.run(lambda key=key: limits[key])
    with pytest.raises(PackError, match="no code is in force"):
        limits["share"]

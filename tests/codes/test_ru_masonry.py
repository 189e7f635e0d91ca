"""SP 15 and the Kyrgyz code: equal where their texts agree, and apart only where they do not."""

import json
import tomllib

import pytest

import normdiff
from masonry_members import column, random_masonry
from normdiff import Status
from normdiff.pack import registry
from normdiff.reading.examples import examples
from normdiff_codes.kg_masonry import TABLES as KG
from normdiff_codes.ru_masonry import TABLES as RU
from normdiff_codes.subjects.masonry import materials

EXAMPLES = {name: tomllib.loads(path.read_text("utf-8")) for name, path in examples().items()}
ONLY_CHARACTERISTIC = ("masonry-coating", "masonry-cornice")
LEFT_TO_SP_327 = ("brick-facing", "cavity-wall", "leaf-movement")
# The limits of 9.34 are left to it too, and 7.26 is reworded.
APART = {"faced-wall": {"grades", "detailing", "eccentricity"}}


def rows(result):
    return {name: (check.status, check.utilisation) for name, check in result.checks.items()}


def apart(member):
    """The ids of the checks on which the two codes part."""
    codes = normdiff.compare(member, "kg,ru")
    kg, ru = rows(codes["kg-masonry"]), rows(codes["ru-masonry"])
    return {name for name in kg | ru if kg.get(name) != ru.get(name)}


def meets_a_difference(member):
    """Each line is a clause in which the texts differ."""
    unit, voids = member["unit"], member.get("voids", 0)
    return any(
        [
            unit in materials.CLAY_BRICKS and voids > 27,  # 6.1
            member.get("joints") == "screeded",  # Table 6.1, note 2
            unit == "large-clay-block",  # 6.3, 9.47
            member.get("h", 1000) <= 200,  # 6.14 л, Table 6.15
            "mesh_steel" in member and member["unit_grade"] == "M50",  # 9.81а
        ]
    )


@pytest.mark.parametrize("name", [n for n, m in EXAMPLES.items() if "masonry" in m["kind"]])
def test_an_example_gets_the_same_figures(name):
    member = EXAMPLES[name]
    if name in LEFT_TO_SP_327:
        result = normdiff.compare(member, "ru")["ru-masonry"]
        assert (result.status, result.utilisation) == (Status.NOT_COVERED, None)
        assert any("SP 327" in (check.reason or "") for check in result.checks.values())
        return
    # The load codes differ. Kinds that need characteristic loads take factors that they share.
    designed = member.get("load_basis") and member["kind"] not in ONLY_CHARACTERISTIC
    member = member | {"load_basis": "design"} if designed else member
    assert apart(member) == APART.get(name, set())


def test_random_members_get_the_same_figures():
    drawn = (random_masonry(seed) | {"load_basis": "design"} for seed in range(150))
    members = [member for member in drawn if not meets_a_difference(member)]
    assert len(members) > 80
    assert [(member, found) for member in members if (found := apart(member))] == []


def test_only_the_tables_that_differ_do():
    def cells(table):
        return table.data.headings, [row.values for row in table.data.row]

    assert set(KG) - set(RU) == {"9.8", "snip-2.01.07"}
    shared = set(KG) & set(RU)
    assert {name for name in shared if cells(KG[name]) != cells(RU[name])} == {"6.15", "6.17"}


def test_how_the_bricks_were_tested_is_shown_or_named_as_unused():
    by_default = normdiff.compare(column(), "ru")["ru-masonry"]
    assert any("unit_testing = levelled" in line for line in by_default.assumptions)
    given = normdiff.compare(column(unit_testing="unknown"))
    assert given["ru-masonry"].utilisation == pytest.approx(given["kg-masonry"].utilisation / 0.9)
    assert "unit_testing" in given["kg-masonry"].unused


def test_the_properties_that_the_kyrgyz_code_lacks():
    values = {v.symbol: v.value for v in normdiff.compare(column(), "ru")["ru-masonry"].values}
    assert (values["ν_p"], values["α_t"], values["α_t,лиц"]) == pytest.approx((0.2, 5e-6, 6.5e-6))


def test_a_formula_from_the_sibling_says_so():
    notes = [item.note for item in normdiff.compare(column(), "ru")["ru-masonry"].provenance]
    assert any("by construction" in note for note in notes)
    assert not any("SP 15.13330.2020 has" in note for note in notes)


def test_most_kinds_are_compared():
    def has_two_figures(path):
        codes = normdiff.compare(normdiff.load(path)).members[0].codes.values()
        return sum(result.utilisation is not None for result in codes) > 1

    files = (registry.subject(kind).example_files() for kind in registry.kinds())
    assert sum(any(map(has_two_figures, paths)) for paths in files) >= 40


@pytest.mark.parametrize("command", ["clause ru 7.3", "table ru", "readings ru", "coverage ru"])
def test_a_look_up_by_ru_alone_is_still_of_timber(cli, command):
    said = cli(*command.split(), "--format", "json")
    assert said.status == 0
    assert said.out == cli(*command.replace("ru", "ru-timber").split(), "--format", "json").out


def test_ru_names_the_pack_that_fits_a_member(cli, tmp_path):
    result = normdiff.compare(column(codes={"ru": {"r": 1}}), "ru")["ru-masonry"]
    assert result.status is Status.FAIL
    schedule = tmp_path / "mixed.csv"
    schedule.write_text(
        "name,material,grade,unit,unit_grade,mortar_grade,b,h,length,load_basis,"
        "loads.snow.compression,ru.gamma_snow\n"
        "T,solid,2,,,,150,150,3,characteristic,50,2\n"
        "M,,,clay-brick,M100,M50,640,640,2.4,characteristic,300,2\n",
        encoding="utf-8",
    )
    members = json.loads(cli("compare", schedule, "--codes", "ru", "--format", "json").out)[
        "members"
    ]
    assert [list(member["codes"]) for member in members] == [["ru-timber"], ["ru-masonry"]]
    assert members[1]["codes"]["ru-masonry"]["utilisation"] == pytest.approx(600 / 614.4)

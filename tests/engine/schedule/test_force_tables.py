"""Forces from an analysis program. C24, 100 × 200 mm: A = 20 000 mm², W = 666 667 mm³."""

import json

import pandas as pd
import pytest

import normdiff

MEMBER = {
    "material": "solid",
    "grade": "C24",
    "length": 2,
    "load_basis": "design",
    "climate": "heated-dry",
}
FORCES = pd.DataFrame(
    [
        ["K1", "100x200", -40, 0, 0, 3, 4],
        [None, None, 20, 0, 0, 0, 0],
        ["K2", "100x200", 0, 1, 0, 1, 0],
        ["K1", None, 0, -4, 0, 1, 0],
        ["K2", None, 0, 0, 0, 0, 0],
    ],
    columns=["name", "section", "N, kN", "My, kN·m", "Mz", "Qz", "Qy"],
)


def run(frame=FORCES, **more):
    more.setdefault("axial", "tension-positive")
    return normdiff.compare_frame(frame, "en", defaults=MEMBER | more.pop("defaults", {}), **more)


def test_the_rows_of_a_member_are_enveloped():
    first, second = run().to_dict("records")
    assert (first["name"], second["name"]) == ("K1", "K2")
    # With no kind of load, the forces are permanent: k_mod = 0.6.
    assert first["compression"] == pytest.approx(2 / (0.6 * 21 / 1.3))
    assert first["tension"] == pytest.approx(1 / (0.6 * 14.5 / 1.3))
    assert first["bending"] == first["utilisation"] == pytest.approx(6 / (0.6 * 24 / 1.3))
    assert first["shear"] == pytest.approx(1.5 * 5000 / (0.67 * 20000) / (0.6 * 4 / 1.3))
    assert pd.isna(first["combined"])  # no row has both
    assert (second["status"], second["bending"]) == ("pass", pytest.approx(first["bending"] / 4))


def test_the_sign_of_n_is_never_guessed():
    found = run(axial=None)
    assert list(found["status"]) == ["error", "pass"]
    assert "set --axial" in found["remarks"][0]
    assert run(axial="compression-positive")["compression"][0] == pytest.approx(
        1 / (0.6 * 21 / 1.3)
    )


def test_a_zero_beside_its_companion_is_a_given_force():
    """At the support of a simple span the moment is zero, and at its middle the shear is."""
    rows = [["B", "100x200", 0, 0, 0, 4, 0], ["B", None, 0, 2, 0, 0, 0]]
    [found] = run(pd.DataFrame(rows, columns=FORCES.columns)).to_dict("records")
    assert found["bending"] == pytest.approx(3 / (0.6 * 24 / 1.3))
    assert found["shear"] == pytest.approx(1.5 * 4000 / (0.67 * 20000) / (0.6 * 4 / 1.3))
    assert found["unchecked"] == "bearing, deflection"


def test_the_kind_of_load():
    assert "taken as permanent" in run().attrs["notices"][-1]
    assert run(defaults={"load": "wind"})["bending"][0] == pytest.approx(6 / (0.9 * 24 / 1.3))
    assert run(FORCES.assign(load="снег"))["bending"][0] == pytest.approx(6 / (0.8 * 24 / 1.3))


def test_one_bad_row_spoils_its_member():
    found = run(FORCES.assign(Mz=[0, 0, 0, "?", 0]))
    assert list(found["status"]) == ["error", "pass"]
    assert found.loc[0, "utilisation":"slenderness"].isna().all()


def test_a_member_with_no_force_at_all_is_an_error():
    assert list(run(FORCES.tail(1).assign(section="100x200"))["status"]) == ["error"]


def test_a_capital_q_beside_forces_needs_its_unit():
    assert "could mean q and shear" in run(FORCES.rename(columns={"Qz": "Q"}))["remarks"][0]
    assert run(FORCES.rename(columns={"Qz": "Q, кН"}))["shear"][0] == run()["shear"][0]


def test_json_has_the_envelope_too(tmp_path, cli):
    FORCES.assign(**MEMBER).ffill().to_csv(tmp_path / "forces.csv", index=False)
    ran = cli("compare", tmp_path / "forces.csv", "--axial", "tension-positive", "--format", "json")
    result = json.loads(ran.out)["members"][0]["codes"]["en-timber"]
    assert result["governing"] == "bending"
    demands = {
        name: result["checks"][name]["demand"] for name in ("tension", "compression", "bending")
    }
    assert demands == pytest.approx({"tension": 1, "compression": 2, "bending": 6})

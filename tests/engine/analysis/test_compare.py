import pytest

import normdiff
from members import CODES, beam
from normdiff import InputError, Status
from normdiff_codes.subjects.timber import TimberMember


def test_the_frame_has_a_row_for_each_code(beam_file):
    frame = normdiff.compare(normdiff.load(beam_file)).to_frame()
    assert list(frame.columns[:5]) == ["name", "code", "status", "utilisation", "governing"]
    assert list(frame["code"]) == CODES
    assert set(frame["name"]) == {"Балка"}
    assert list(frame["shear"]) == pytest.approx([0.3409, 0.3409, 0.2813, 0.4366, 0.2729], abs=1e-4)
    assert frame["tension"].isna().all()
    assert frame["tension"].dtype == float


@pytest.mark.parametrize(
    "codes", ["en,ru", "EN, ru", ["en-timber", "ru", "en"], iter(["en", "ru"])]
)
def test_codes_are_chosen_by_id_or_prefix_in_the_order_given(codes):
    assert list(normdiff.compare(beam(), codes).members[0].codes) == ["en-timber", "ru-timber"]


def test_a_model_can_be_built_in_python_and_read_back():
    member = TimberMember(**beam(length="400 cm", loads={"long-term": {"q": 1}}))
    assert member.length == 4
    assert TimberMember(**member.model_dump()).loads == member.loads
    assert normdiff.compare(member)["ru-timber"].checks["bending"].demand == pytest.approx(3)


def test_a_copied_model_is_validated_again():
    with pytest.raises(InputError, match="h: must be greater than zero"):
        normdiff.compare(TimberMember(**beam()).model_copy(update={"h": -200}))


def test_settings_for_one_code_change_that_code_alone_and_are_listed():
    section = {"k_cr": 1.0, "h": "250 mm", "loads": {"snow": {"q": 2.8}}}
    result = normdiff.compare(beam(codes={"en": section}))
    assert result["en-timber"].checks["shear"].demand == pytest.approx(1.5 * 8000 / 25000)
    assert result["by-timber"].checks["shear"].demand == pytest.approx(0.45 / 0.67)
    assert "loads.snow.q = 2.8 is set for this code alone" in result["en-timber"].assumptions


def test_one_refusal_does_not_hide_the_other_codes():
    [member] = normdiff.compare(beam(grade=3, loads={"permanent": {"tension": 10}})).members
    assert [r.status for r in member.codes.values()] == [Status.NOT_PERMITTED] * 3 + [
        Status.PASS
    ] * 2


def test_only_the_notes_of_the_branch_taken_are_listed():
    def notes(depth):
        member = beam(material="glulam", grade=2, b=140, h=depth)
        result = normdiff.compare(member, "ru")["ru-timber"]
        return [item.values for item in result.provenance if item.provenance == "assumed"]

    assert notes(500) == []
    assert notes(501) == [("R_табл = 19.5 MPa",)]


def test_a_restored_value_is_listed_with_what_the_copy_shows():
    result = normdiff.compare(beam(grade=1, loads={"snow": {"tension": 10}}), "uz")["uz-timber"]
    [item] = [item for item in result.provenance if "R_табл = 10 MPa" in item.values]
    assert item.provenance == "restored"
    assert "16" in item.note


def test_the_language_is_an_argument():
    russian, english = (normdiff.compare(beam(), "uz", lang=lang) for lang in ("ru", "en"))
    assert "grade C24 is taken as 2" in " ".join(english["uz-timber"].assumptions)
    assert not set(russian["uz-timber"].assumptions) & set(english["uz-timber"].assumptions)

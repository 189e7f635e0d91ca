import re
from pathlib import Path

import pytest

import normdiff
from normdiff_codes.subjects.loads import Load
from normdiff_codes.subjects.masonry import MasonryMember
from normdiff_codes.subjects.timber import TimberMember

ROOT = Path(__file__).parent.parent


def read(name):
    return (ROOT / name).read_text(encoding="utf-8")


def test_the_readme_shows_real_output(cli):
    shown = re.search(r"```text\n(.*?)```", read("README.md"), re.DOTALL)[1]
    assert cli("compare", "--example", "checked-roof-beam").out.startswith(shown)
    assert cli("compare", "--example", "checked-roof-beam", "--complete").status == 0


@pytest.mark.parametrize(
    ("model", "name"),
    [(TimberMember, "member-file"), (Load, "member-file"), (MasonryMember, "masonry-member")],
)
def test_the_manual_lists_every_field(model, name):
    page = read(f"docs/{name}.md")
    fields = model.model_fields.keys() - {"kind", "name", "loads", "codes"}
    assert [name for name in fields if f"`{name}`" not in page] == []


def test_the_member_file_of_the_manual_works(tmp_path):
    path = tmp_path / "beam.toml"
    path.write_text(re.search(r"```toml\n(.*?)```", read("docs/member-file.md"), re.DOTALL)[1])
    result = normdiff.compare(normdiff.load(path))["en-timber"]
    assert round(result.checks["bending"].capacity, 6) == round(0.8 * 24 / 1.25, 6)


def test_links_between_pages_lead_somewhere():
    for page in [ROOT / "README.md", *(ROOT / "docs").rglob("*.md")]:
        for target in re.findall(r"\]\(([^)#:]+)[#)]", page.read_text(encoding="utf-8")):
            assert (page.parent / target).exists(), (page.name, target)

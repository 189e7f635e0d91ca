"""What users made with a release still opens. Its verdict may change; see docs/upgrade.md."""

import json
import os
import subprocess
import sys

import pytest

import normdiff
from interface import Interface
from normdiff import Status
from normdiff.kit import interpreters
from normdiff.pack import registry

pytestmark = pytest.mark.xdist_group("released")


def test_its_examples_open_and_get_a_figure(files):
    paths = sorted(files.glob("examples/*.toml"))
    assert len(paths) > 70
    for path in paths:
        member = normdiff.load(path)
        results = (normdiff.compare(member, p.id)[p.id] for p in registry.select(None, member.kind))
        assert any(r.status in (Status.PASS, Status.FAIL) for r in results), path.name


def test_its_templates_open(files):
    paths = sorted(files.glob("templates/*.xlsx"))
    assert len(paths) > 40
    for path in paths:
        headings, *rows = Interface.template_results(path)
        statuses = {row[headings.index("status")] for row in rows}
        assert statuses, path.name
        assert statuses <= set(Status), (path.name, rows)


@pytest.mark.parametrize("name", ["xa-timber", "xb-masonry"])
def test_its_new_packs_conform(files, cli, monkeypatch, name):
    """A variant's cases are its base's old results, so only those that stand alone must."""
    monkeypatch.setattr(interpreters, "office", lambda: None)
    status, out, _err = cli("pack", "check", files / "packs" / name)
    assert status == 0, out


def test_its_new_packs_install_and_run(files, tmp_path):
    packs = sorted(files.glob("packs/*"))
    # With dependencies: one that asked for the old version would be sought, and not found.
    install = [sys.executable, "-m", "pip", "install", "-q", "--no-index", "--no-build-isolation"]
    subprocess.run([*install, "--target", tmp_path, *packs], check=True)
    path = os.pathsep.join(filter(None, [str(tmp_path), os.environ.get("PYTHONPATH")]))
    template = files / "templates" / "en.plain.xlsx"
    ran = subprocess.run(
        [sys.executable, "-m", "normdiff", "compare", template, "--format", "json"],
        env=os.environ | {"PYTHONPATH": path},
        capture_output=True,
        encoding="utf-8",
        check=True,
    )
    assert "warning" not in ran.stderr
    codes = {k: v for m in json.loads(ran.stdout)["members"] for k, v in m["codes"].items()}
    assert {pack.name for pack in packs} <= codes.keys()
    for variant, base in (("xc-timber", "ru-timber"), ("xd-masonry", "kg-masonry")):
        assert codes[variant]["utilisation"] == pytest.approx(codes[base]["utilisation"])

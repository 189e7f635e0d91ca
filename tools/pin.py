"""Pin a release in tests/released/<version>/. Run it with the Python that has that release.

RELEASE/.venv/bin/python tools/pin.py RELEASE
"""

import contextlib
import io
import json
import shutil
import sys
import tarfile
import tempfile
import zipfile
from importlib.metadata import version
from itertools import cycle
from pathlib import Path
from typing import Any

import normdiff
from interface import Interface, run
from normdiff.languages import LANGUAGES
from normdiff.pack import registry
from normdiff.reading.examples import examples

PINS = Path(__file__).absolute().parent.parent / "tests" / "released"
PACKS = ("xa-timber", "xb-masonry", "xc-timber --from ru-timber", "xd-masonry --from kg-masonry")


def main(checkout: Path) -> None:
    if not _same_source(checkout):
        sys.exit(f"this Python's normdiff is not that of {checkout}")
    target = PINS / version("normdiff")
    target.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as folder:
        files = Path(folder)
        _save_files(files)
        with tarfile.open(target / "files.tar.xz", "w:xz") as archive:
            for path in sorted(files.glob("*/**/*")):
                if path.is_file():
                    entry = tarfile.TarInfo(path.relative_to(files).as_posix())
                    entry.size = path.stat().st_size
                    archive.addfile(entry, io.BytesIO(path.read_bytes()))
        interface = Interface(files, checkout / "pyproject.toml")
        for part in Interface.PARTS:
            text = _written(_compact(getattr(interface, part)()))
            (target / f"{part}.json").write_text(text + "\n", encoding="utf-8")


def _same_source(checkout: Path) -> bool:
    installed, source = Path(normdiff.__file__).parent, checkout / "engine" / "normdiff"
    pairs = ((path, installed / path.relative_to(source)) for path in source.rglob("*.py"))
    return source.is_dir() and all(
        b.is_file() and a.read_bytes() == b.read_bytes() for a, b in pairs
    )


def _save_files(files: Path) -> None:
    for name in ("examples", "templates", "packs"):
        (files / name).mkdir()
    for path in examples().values():
        shutil.copy(path, files / "examples")
    further = [kind for kind in registry.kinds() if kind not in registry.main_kinds()]
    for kind, lang in [*(("", x) for x in LANGUAGES), *zip(further, cycle(LANGUAGES))]:
        path = files / "templates" / f"{lang}.{kind or 'plain'}.xlsx"
        run("template", path, "--lang", lang, *(["--kind", kind] if kind else []))
        _inflate(path)
    with contextlib.chdir(files / "packs"):
        for arguments in PACKS:
            run("pack", "new", *arguments.split())


def _inflate(path: Path) -> None:
    """The same parts with no compression of their own, so that the archive is a tenth as large."""
    with (
        zipfile.ZipFile(io.BytesIO(path.read_bytes())) as source,
        zipfile.ZipFile(path, "w") as target,
    ):
        for name in source.namelist():
            target.writestr(zipfile.ZipInfo(name), source.read(name))


def _compact(facts: Any) -> Any:
    """Keys with the same facts are joined, and empty lists that promise nothing are left out."""
    if not isinstance(facts, dict):
        return facts
    names: dict[str, list[str]] = {}
    for name, each in facts.items():
        if each != [] or name == "required":
            names.setdefault(json.dumps(_compact(each)), []).append(name)
    return {" | ".join(same): json.loads(text) for text, same in names.items()}


def _written(facts: Any, indent: str = "") -> str:
    """JSON with a line for each small group of facts."""
    text = json.dumps(facts, ensure_ascii=False)
    if not isinstance(facts, dict) or len(text) < 200:
        return text
    lines = (f"{indent} {_written(k)}: {_written(v, indent + ' ')}" for k, v in facts.items())
    return "{\n" + ",\n".join(lines) + f"\n{indent}}}"


if __name__ == "__main__":
    main(Path(sys.argv[1]).absolute())

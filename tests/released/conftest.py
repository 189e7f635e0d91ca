import tarfile
from pathlib import Path

import pytest

PINS = sorted(path.parent for path in Path(__file__).parent.glob("*/files.tar.xz"))


@pytest.fixture(scope="session", params=PINS, ids=lambda path: path.name)
def pin(request):
    """The folder that tools/pin.py made of a release."""
    return request.param


@pytest.fixture(scope="session")
def files(pin, tmp_path_factory):
    """That release's examples, templates and new packs."""
    folder = tmp_path_factory.mktemp("released")
    with tarfile.open(pin / "files.tar.xz") as archive:
        for entry in archive:
            (folder / entry.name).parent.mkdir(parents=True, exist_ok=True)
            (folder / entry.name).write_bytes(archive.extractfile(entry).read())
    return folder

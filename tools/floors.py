"""Print the lowest versions that pyproject.toml allows a user to have, as requirements for pip."""

import re
import tomllib
from pathlib import Path

PROJECT = Path(__file__).parent.parent / "pyproject.toml"


def floors() -> list[str]:
    project = tomllib.loads(PROJECT.read_text(encoding="utf-8"))["project"]
    found = []
    for requirement in (*project["dependencies"], *project["optional-dependencies"]["web"]):
        parts = re.fullmatch(r"([\w.-]+)>=([\d.]+)(,.+)?", requirement)
        if parts is None:
            raise ValueError(f"{requirement} must start with its lowest version: name>=1.2")
        found.append(f"{parts[1]}=={parts[2]}")
    return found


if __name__ == "__main__":
    print(*floors(), sep="\n")

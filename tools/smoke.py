"""Use an install as its owner would: every example, each kind of file, and the page.

It needs no test libraries, so CI runs it on the lowest versions of the dependencies.
"""

import contextlib
import json
import os
import re
import subprocess
import sys
import tempfile
import traceback
import urllib.request
from pathlib import Path

from normdiff.cli import main
from normdiff.pack import registry

_SWEEP = "sweep --example roof-beam --vary length=3..6:4"
_COMMANDS = (
    "compare --example roof-beam --steps -o beam.xlsx",
    "compare --example brick-column --lang ru -o column.xlsx",
    "compare --example wall-column --lang uz -o column.html",
    "compare template.xlsx -o results.xlsx",
    "compare template.xlsx -o results.csv",
    "explain --example roof-beam --codes ru,en -o explain.html",
    f"{_SWEEP} -o sweep.png",
    f"{_SWEEP} --vary h=150..250:3 -o sweep.svg",
    f"{_SWEEP} -o sweep.xlsx",
    "size --example roof-beam -o sizes.csv",
    "clause ru-timber 7.9",
    "readings",
)
_ADDRESSES = (
    "?example=brick-column&lang=ru",
    "static/page.js",
    "result?example=brick-column",
    "check?example=roof-beam&check=bending",
    "sweep?example=roof-beam&vary=h&low=150&high=250",
    "workbook.xlsx?example=roof-beam",
    "report.html?example=roof-beam",
)


def run(line: str) -> str:
    """What a command prints; it must succeed, and complain of nothing.

    Each has a process of its own, since pydantic builds a model on its first use, and so one
    command could hide a fault of the next. A fork saves the time of the imports.
    """
    out, err = Path("stdout"), Path("stderr")
    sys.stdout.flush()
    if (child := os.fork()) == 0:
        status: object = 1
        with (
            out.open("w", encoding="utf-8") as sys.stdout,
            err.open("w", encoding="utf-8") as sys.stderr,
        ):
            try:
                main.main(["--lang", "en", *line.split()])
            except SystemExit as stop:
                status = stop.code
            except BaseException:
                traceback.print_exc()
        os._exit(1 if status else 0)
    failed, complaints = os.waitpid(child, 0)[1], err.read_text(encoding="utf-8")
    if failed or complaints:
        sys.exit(f"normdiff {line}\n{complaints}")
    return out.read_text(encoding="utf-8")


def as_json(line: str) -> object:
    printed = run(f"{line} --format json")
    try:
        return json.loads(printed)
    except ValueError:
        sys.exit(f"normdiff {line} printed more than JSON:\n{printed[:300]}")


def try_page() -> None:
    command = [sys.executable, "-m", "normdiff", "serve", "--port", "0", "--lang", "en"]
    client = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            assert server.stdout
            [address] = re.findall(r"http://127\.0\.0\.1:\d+/", server.stdout.readline())
            for each in _ADDRESSES:
                assert client.open(address + each, timeout=120).read(), each
            template = client.open(f"{address}template.xlsx", timeout=120).read()
            assert json.load(client.open(f"{address}schedule", template, timeout=120))["html"]
        finally:
            server.terminate()


def try_everything() -> None:
    kinds = "|".join(registry.kinds())
    names = re.findall(rf"^(\S+) +(?:{kinds})\b", run("example"), re.MULTILINE)
    assert "roof-beam" in names
    for name in names:
        as_json(f"compare --example {name}")
    run("template template.xlsx --lang ru")
    for line in _COMMANDS:
        as_json(line)
    for line in ("compare --example roof-beam --steps", "compare template.xlsx", "--help"):
        assert run(line)
    try_page()
    print(f"{len(names)} examples, {len(_COMMANDS)} other commands and the page ran")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        try_everything()

"""The public interface of the installed normdiff, as data, and what a later one breaks of it.

This also runs against released versions, so it uses nothing that they lack.
"""

import ast
import contextlib
import csv
import dataclasses
import enum
import importlib
import inspect
import io
import json
import tempfile
import textwrap
import tomllib
from collections.abc import Callable, Iterator, Mapping
from functools import cache, cached_property
from pathlib import Path
from typing import Any

import openpyxl
import pandas as pd
import typer
from fastapi.testclient import TestClient
from pydantic import BaseModel

import normdiff
from normdiff.cli import main
from normdiff.pack import Choice, Measure, registry
from normdiff.pack.fields import kind_of
from normdiff.reading.examples import examples
from normdiff.reading.validation import group_of
from normdiff.web.app import application

Facts = dict[str, Any]

_MODULES = (
    "normdiff",
    "normdiff.formula",
    "normdiff.pack",
    "normdiff_codes.subjects.timber",
    "normdiff_codes.subjects.masonry",
)
_OPERATORS = (
    "init call getitem iter len contains str abs neg invert lt le gt ge add radd sub rsub mul rmul "
    "truediv rtruediv pow rpow and rand or ror"
)
_SPECIAL = {f"__{name}__" for name in _OPERATORS.split()} | {"_repr_html_"}

# A member of each plain kind, and a row that cannot be read.
_SCHEDULE = """name,material,grade,unit,unit_grade,mortar_grade,element,b,h,length,load_basis,\
permanent.q,permanent.compression,colour
B1,solid,C24,,,,,100,200,4,design,2,,red
C1,,,clay-brick,M100,M50,column,380,380,3,design,,100,
B2,solid,C24,,,,,100,tall,4,design,2,,
"""
_SWEEP = "sweep roof-beam.toml --codes ru,en --vary length=3..7:3"
_JSON = (
    "compare roof-beam.toml --steps",
    "compare brick-column.toml",
    "compare schedule.csv",
    "explain roof-beam.toml --codes ru,en",
    _SWEEP,
    "size roof-beam.toml --codes ru,en",
    "clause ru-timber 7.9",
    "codes",
    "table ru-timber 3",
    "table en-masonry",
    "coverage en-timber",
    "readings en-timber",
)
_CSV = (
    "compare roof-beam.toml --codes ru",
    "compare schedule.csv",
    _SWEEP,
    "sweep column.toml --codes ru --vary length=2..3:2 --y buckling-factor --x slenderness",
    "size roof-beam.toml --codes ru,en",
)
_WORKBOOKS = (
    "compare roof-beam.toml --set codes.en.gamma_m=1.25",
    "compare brick-column.toml --lang ru",
    "compare bolted-splice.toml --codes kg --lang ky",
    "compare schedule.csv",
    _SWEEP,
)
_BEAM = (
    "kind=timber-member&material=solid&grade=C24&b=100&h=200&length=4&load_basis=design"
    "&loads.snow.q=2&codes.en-timber.gamma_m=1.25"
)
# Each request, and the parameters of which the pin notes that they change the answer.
_REQUESTS = {
    "GET /?example=column&lang=ru": "example lang",
    "GET /?kind=masonry-member": "kind",
    f"GET /?{_BEAM}&check=shear&first=kg-timber&second=uz-timber&vary=h&low=150&high=250": (
        "check first second vary low high"
    ),
    f"GET /result?{_BEAM}&lang=ru": "lang loads.snow.q codes.en-timber.gamma_m",
    "GET /result?example=column&format=json&sheet=1&axial=tension-positive": "example",
    "GET /result?kind=timber-member&b=wide": "",
    f"GET /check?{_BEAM}&check=shear&first=kg-timber&second=uz-timber": "check first second",
    "GET /sweep?example=brick-column&vary=length&low=2&high=3": "vary low high",
    "GET /workbook.xlsx?example=brick-column": "",
    "GET /report.html?example=brick-column": "example",
    "GET /template.xlsx?kind=timber-joint&lang=ru": "",
    "GET /static/page.js": "",
    "GET /static/page.css": "",
    "POST /schedule?lang=ru&axial=tension-positive": "lang axial",
    "POST /schedule?axial=tension-positive&sheet=Other": "sheet",
    "POST /schedule?axial=tension-positive&format=xlsx": "format",
}


def breaches(pinned: Any, now: Any, path: tuple[str, ...] = ()) -> Iterator[str]:
    """Anything may be added. A list's key says what else may happen to it."""
    place, rule = " > ".join(path), path[-1] if path else ""
    if isinstance(pinned, dict) and isinstance(now, dict):
        for names, facts in pinned.items():
            for name in names.split(" | "):
                if name in now:
                    yield from breaches(facts, now[name], (*path, name))
                else:
                    yield f"{place} > {name} is gone"
    elif not (isinstance(pinned, list) and isinstance(now, list)):
        if pinned != now:
            yield f"{place} was {pinned!r}, and is {now!r}"
    elif rule == "in order":
        if now[: len(pinned)] != pinned:
            yield f"{place} must start with {pinned}, and is {now}"
    elif rule == "required":
        yield from (f"{place} now has {name}" for name in now if name not in pinned)
    elif rule == "range":
        if now[0] > pinned[0] or now[1] < pinned[1]:
            yield f"{place} was {pinned}, and is only {now}"
    else:
        yield from (f"{place} lacks {name}" for name in pinned if name not in now)


def run(*arguments: object) -> str:
    """What a command prints."""
    out = io.TextIOWrapper(io.BytesIO(), "utf-8", write_through=True)
    with (
        contextlib.redirect_stdout(out),
        contextlib.redirect_stderr(io.StringIO()),
        contextlib.suppress(SystemExit),
    ):
        main.main(["--lang", "en", *map(str, arguments)])
    out.seek(0)
    return out.read()


class Interface:
    """``files`` has a release's ``examples/`` and ``templates/``; ``project`` is its pyproject."""

    PARTS = (
        "python",
        "commands",
        "entry_points",
        "routes",
        "json_keys",
        "columns",
        "workbooks",
        "kinds",
        "fields",
        "options",
    )

    def __init__(self, files: Path, project: Path) -> None:
        self._files, self._project = files, project

    def python(self) -> Facts:
        facts: Facts = {}
        for module in map(importlib.import_module, _MODULES):
            facts[module.__name__] = {n: _exported(getattr(module, n)) for n in module.__all__}
        facts["results"] = {name: _class(type(each)) for name, each in self._results().items()}
        return facts

    def _results(self) -> dict[str, object]:
        """Their classes are reached through the public functions, and may move or be renamed."""
        beam, column = (self._example(name) for name in ("roof-beam", "brick-column"))
        comparison, estimated = normdiff.compare(beam), normdiff.compare(column)["en-masonry"]
        check = comparison["ru-timber"].checks["bending"]
        explanation = normdiff.explain(beam, "ru,en")
        sweep = normdiff.sweep(beam, "length=3..7:3", "ru,en")
        sizing = normdiff.size(beam, "h", "ru")
        try:
            normdiff.compare({})
        except normdiff.InputError as error:
            problem = error.problems[0]
        assert estimated.range
        return {
            "member": comparison.members[0],
            "code": estimated,
            "check": check,
            "check's step": check.steps[0],
            "value": estimated.values[0],
            "provenance": estimated.provenance[0],
            "range": estimated.range,
            "varied": estimated.range.varied[0],
            "explanation": explanation,
            "explanation's step": explanation.steps[0],
            "explanation's end": explanation.start,
            "sweep": sweep,
            "crossing": sweep.crossings[0],
            "sizing": sizing,
            "size": sizing["ru-timber"],
            "problem": problem,
        }

    def commands(self) -> Facts:
        return dict(_commands("normdiff", typer.main.get_command(main._application("en"))))

    def entry_points(self) -> Facts:
        project = tomllib.loads(self._project.read_text(encoding="utf-8"))["project"]
        return {
            "name": project["name"],
            "extras": list(project["optional-dependencies"]),
            "scripts": project["scripts"],
            **project["entry-points"],
        }

    def routes(self) -> Facts:
        book, content = openpyxl.Workbook(), io.BytesIO()
        for sheet, name in ((book.worksheets[0], "T1"), (book.create_sheet("Other"), "T2")):
            sheet.append(["name", "material", "grade", "b", "h", "length", "load_basis", "N"])
            sheet.append([name, "solid", "C24", 100, 200, 4, "design", 20])
        book.save(content)
        client = TestClient(application())

        def ask(request: str, without: str = "") -> Any:
            method, address = request.split()
            route, _mark, query = address.partition("?")
            kept = "&".join(p for p in query.split("&") if p.partition("=")[0] != without)
            body = content.getvalue() if method == "POST" else None
            return client.request(method, f"{route}?{kept}", content=body)

        facts: Facts = {}
        for request, names in _REQUESTS.items():
            answer = ask(request)
            media = answer.headers["content-type"].partition(";")[0]
            facts[request] = {
                "status": answer.status_code,
                "type": media,
                "keys": _keys(answer.json()) if media == "application/json" else [],
                "reads": [n for n in names.split() if ask(request, n).content != answer.content],
            }
        return facts

    def json_keys(self) -> Facts:
        return {line: _keys(json.loads(self._run(f"{line} --format json"))) for line in _JSON}

    def columns(self) -> Facts:
        printed = {line: self._run(f"{line} --format csv") for line in _CSV}
        columns = {line: next(csv.reader(io.StringIO(text))) for line, text in printed.items()}
        columns["compare_frame"] = list(
            normdiff.compare_frame(pd.read_csv(io.StringIO(_SCHEDULE))).columns
        )
        for path in sorted(self._files.glob("templates/*.xlsx")):
            columns[f"template {path.stem}"] = self.template_results(path)[0]
        members = map(normdiff.load, sorted(self._files.glob("examples/*.toml")))
        for kind, member in {member.kind: member for member in members}.items():
            comparison = normdiff.compare(member, _first_code(kind))
            columns[f"to_frame {kind}"] = list(comparison.to_frame().columns)
        return {name: {"in order": each} for name, each in columns.items()}

    @staticmethod
    @cache
    def template_results(path: Path) -> list[list[str]]:
        """The CSV of a template that is named ``<language>.<kind>.xlsx``."""
        kind = path.stem.partition(".")[2]
        codes = ["--codes", _first_code(kind)] if kind in registry.kinds() else []
        return list(csv.reader(io.StringIO(run("compare", path, *codes, "--format", "csv"))))

    def workbooks(self) -> Facts:
        facts: Facts = {}
        with tempfile.TemporaryDirectory() as folder:
            for index, line in enumerate([*(f"{each} -o" for each in _WORKBOOKS), "template"]):
                self._run(line, path := Path(folder, f"{index}.xlsx"))
                book = openpyxl.load_workbook(io.BytesIO(path.read_bytes()), read_only=True)
                facts[line] = {"sheets": book.sheetnames, "names": sorted(book.defined_names)}
        return facts

    def kinds(self) -> Facts:
        facts: Facts = {"examples": sorted(examples())}
        for kind in registry.kinds():
            subject = registry.subject(kind)
            facts[kind] = {
                "checks": [check.id for check in subject.checks],
                "codes": [p.id for p in self._packs if kind in (p.kind, *p.families)],
                "groups": {prefix: _required(model) for prefix, model in _groups(subject)},
            }
        return facts

    def fields(self) -> Facts:
        """By field and then by kind, since most kinds agree."""
        facts: Facts = {}
        for kind in registry.kinds():
            for path, field in _fields(registry.subject(kind)):
                facts.setdefault(path, {})[kind] = field
        return facts

    def options(self) -> Facts:
        facts: Facts = {}
        for pack in (part for each in self._packs for part in registry.parts(each)):
            for path, field in _fields(pack.options):
                facts.setdefault(path, {}).setdefault(pack.id, {})[pack.kind] = field
        return facts

    @cached_property
    def _packs(self) -> list[Any]:
        return list(registry.installed().values())

    def _example(self, name: str) -> Any:
        return normdiff.load(self._files / "examples" / f"{name}.toml")

    def _run(self, line: str, *more: object) -> str:
        schedule = self._files / "schedule.csv"
        schedule.write_text(_SCHEDULE, encoding="utf-8")
        places = {path.name: path for path in (schedule, *self._files.glob("examples/*"))}
        return run(*(places.get(word, word) for word in line.split()), *more)


def _first_code(kind: str) -> str:
    return next(p.id for p in registry.installed().values() if kind in (p.kind, *p.families))


def _exported(item: Any) -> Any:
    if inspect.ismodule(item):  # the checks of a subject
        return {n: each.id for n, each in vars(item).items() if type(each).__name__ == "Check"}
    if inspect.isclass(item):
        return _class(item)
    return signature(item) if inspect.isfunction(item) else {}


def _class(cls: type) -> Facts:
    if issubclass(cls, enum.Enum):
        return {member.name: member.value for member in cls}
    own = [base for base in cls.__mro__ if base.__module__.startswith("normdiff")]
    names = {name for base in own for name in (*vars(base), *_assigned(base))}
    names |= {name for base in own for name in inspect.get_annotations(base)}
    if issubclass(cls, BaseModel):
        names -= {*dir(BaseModel), "model_post_init"}
    facts: Facts = {"attributes": []}
    for name in sorted(n for n in names if n in _SPECIAL or not n.startswith("_")):
        item = inspect.getattr_static(cls, name, None)
        if name == "__init__":
            continue
        if inspect.isfunction(item) or isinstance(item, classmethod | staticmethod):
            facts[name] = signature(getattr(cls, name))
        else:
            facts["attributes"].append(name)
    is_record = dataclasses.is_dataclass(cls) or issubclass(cls, tuple)
    if is_record or "__init__" in names:
        made = signature(cls)
        # Only the engine can make an object that needs private arguments.
        if not any(name.startswith("_") for name in made["required"]):
            facts["__init__"] = made
    return facts


def _assigned(cls: type) -> set[str]:
    """The attributes that ``__init__`` gives to ``self``."""
    if "__init__" not in vars(cls) or dataclasses.is_dataclass(cls):
        return set()
    tree = ast.parse(textwrap.dedent(inspect.getsource(vars(cls)["__init__"])))
    nodes = (node for node in ast.walk(tree) if isinstance(node, ast.Attribute))
    return {
        n.attr for n in nodes if isinstance(n.ctx, ast.Store) and ast.unparse(n.value) == "self"
    }


def signature(function: Callable[..., Any]) -> Facts:
    every = inspect.signature(function).parameters.values()
    single = [p for p in every if p.kind not in (p.VAR_POSITIONAL, p.VAR_KEYWORD)]
    public = [p for p in single if not p.name.startswith("_")]
    facts = {
        "in order": [p.name for p in public if p.kind is not p.KEYWORD_ONLY],
        "by name": [p.name for p in public if p.kind is not p.POSITIONAL_ONLY],
        "any more": [p.kind.name for p in every if p not in single],
        "defaults": {
            p.name: p.default for p in public if isinstance(p.default, str | int | float | None)
        },
    }
    return facts | {"required": [p.name for p in single if p.default is p.empty]}


def _commands(name: str, command: Any) -> Iterator[tuple[str, Facts]]:
    arguments = [p for p in command.params if p.param_type_name == "argument"]
    flags = {
        flag: {"switch": p.is_flag, "repeats": p.multiple, "default": _plain(p.default)}
        for p in command.params
        if p not in arguments
        for flag in (*p.opts, *p.secondary_opts)
    }
    required = [p.name for p in command.params if p.required]
    yield name, {"in order": [p.name for p in arguments], "required": required, **flags}
    for word, each in getattr(command, "commands", {}).items():
        yield from _commands(f"{name} {word}", each)


def _plain(value: object) -> object:
    return str(value) if isinstance(value, Path) else value


def _keys(data: Any) -> list[str]:
    """The path and type of every value. Keys that are data, such as a code's id, become ``*``."""

    def walk(value: Any, path: str) -> Iterator[str]:
        if isinstance(value, Mapping):
            free = path.endswith((".codes", ".checks", ".subtotals", ".units", ".keys"))
            for key, each in value.items():
                yield from walk(each, f"{path}.{'*' if free else key}")
        elif isinstance(value, list):
            for each in value:
                yield from walk(each, f"{path}[]")
        if isinstance(value, str | int | float):
            yield f"{path}: {'number' if type(value) in (int, float) else type(value).__name__}"
        elif not value:
            yield path

    paths = set(walk(data, ""))
    # A value that is null or empty today may be filled tomorrow, and its key stays.
    stems = {p[:cut] for p in paths for cut, mark in enumerate(p) if mark in ".[:" and cut}
    return sorted(paths | stems)


def _groups(model: type[BaseModel], prefix: str = "") -> Iterator[tuple[str, type[BaseModel]]]:
    yield prefix, model
    for name, info in model.model_fields.items():
        if group := group_of(model, name):
            yield from _groups(group, f"{prefix}{info.alias or name}.")


def _required(model: type[BaseModel]) -> Facts:
    return {"required": [name for name, info in model.model_fields.items() if info.is_required()]}


def _fields(root: type[BaseModel]) -> Iterator[tuple[str, Facts]]:
    for prefix, model in _groups(root):
        for name, info in model.model_fields.items():
            kind, facts = kind_of(info), dict[str, Any]()
            if isinstance(kind, Measure):
                facts = {"unit": kind.symbol.unit, "range": [kind.low, kind.high]}
                facts["words"] = list(kind.words)
            elif isinstance(kind, Choice):
                facts = {"words": [*kind.words, *kind.aliases]}
            elif kind:
                facts = {"words": ["true", "false"]}
            yield prefix + (info.alias or name), facts

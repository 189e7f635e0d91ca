"""Writing a new pack that works at once: standing alone, or as a variant of another."""

import json
import re
from collections.abc import Iterator
from importlib.metadata import entry_points
from pathlib import Path
from string import Template

from normdiff.analysis.clauses import sample_members
from normdiff.analysis.compare import fields_of
from normdiff.api.compare import compare
from normdiff.errors import invalid
from normdiff.formula.nodes import Cell
from normdiff.kit import catalogues
from normdiff.languages import MAINTAINED
from normdiff.pack import registry
from normdiff.pack.contract import AnyPack
from normdiff.reading.members import flattened
from normdiff.spelling import choose, quoted
from normdiff.text import _

_STARTERS = Path(__file__).parent / "starter"


def new_pack(pack_id: str, parent: Path, base: str | None = None, kind: str | None = None) -> Path:
    """Gives the new folder. By default the kind of member is the one that the id ends in."""
    if not re.fullmatch(r"[a-z][a-z0-9]*(-[a-z0-9]+)*", pack_id) or len(pack_id) > 31:
        cause = _("an id has up to 31 lower-case Latin letters, digits and hyphens, as in kz-name")
        raise invalid(cause, quoted(pack_id))
    folder = parent / pack_id
    if pack_id in registry.installed() or folder.exists():
        raise invalid(_("a pack or a folder of this name exists; choose another"), pack_id)
    package = "normdiff_" + pack_id.replace("-", "_")
    names = {"id": pack_id, "package": package}
    if base is None:
        own = dict(_filled([_STARTERS / "alone", _starter_for(pack_id, kind)], names))
    else:
        own = _variant(registry.only(base, _subject_word(pack_id)), names)
    files = dict(_filled([_STARTERS / "common"], names)) | {
        Path(package) / k: v for k, v in own.items()
    }
    try:
        for name, text in files.items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_text(text, encoding="utf-8")
        (folder / package / "locale").mkdir()
        for lang in MAINTAINED:
            catalogues.update(folder / package, lang, catalogues.known(lang))
    except OSError as error:
        raise invalid(
            _("cannot be written: {why}", why=error.strerror or ""), str(folder)
        ) from None
    return folder


def _subject_word(pack_id: str) -> str | None:
    return next(
        (k for k in registry.main_kinds() if k.partition("-")[0] in pack_id.split("-")), None
    )


def _starter_for(pack_id: str, kind: str | None) -> Path:
    starters = {
        k: folder / "starter"
        for k in registry.main_kinds()
        if (folder := registry.subject(k).folder)
    }
    starters = {k: folder for k, folder in starters.items() if folder.is_dir()}
    return starters[
        choose(kind or _subject_word(pack_id) or next(iter(starters)), starters, "--kind")
    ]


def _filled(folders: list[Path], names: dict[str, str]) -> Iterator[tuple[Path, str]]:
    for folder in folders:
        for path in sorted(folder.rglob("*.txt")):
            text = Template(path.read_text(encoding="utf-8")).substitute(names)
            yield path.relative_to(folder).with_suffix(""), text


def _variant(base: AnyPack, names: dict[str, str]) -> dict[Path, str]:
    """With a copy of a table that matters, and the base's results as its first worked cases."""
    [entry, *_others] = entry_points(group=registry.GROUP, name=base.id)
    names = names | {"base": base.id, "base_module": entry.module, "base_name": entry.attr}
    files = dict(_filled([_STARTERS / "variant"], names))
    text = (
        f'source = "The results of {base.id}. As the variant departs from it, work these anew."\n'
    )
    wanted, numbers = {check.id for check in base.subject.checks}, []
    for member in sample_members(base.subject):
        checks = compare(member, base.id)[base.id].checks
        new = {k: check for k, check in checks.items() if k in wanted and check.utilisation}
        wanted -= new.keys()
        numbers += [n.table for c in new.values() for n in c._working.nodes if isinstance(n, Cell)]
        if new:
            text += f"\n[[case]]\ntitle = {json.dumps(member.name or 'A sample')}\nexpect = [\n"
            for name, check in new.items():
                figure = f"{check.utilisation:.5g}"
                text += (
                    f'    {{ code = "{names["id"]}", check = "{name}", utilisation = {figure} }},\n'
                )
            fields = flattened(fields_of(member)).items()
            text += "]\n\n[case.member]\n" + "".join(f"{k} = {json.dumps(v)}\n" for k, v in fields)
    files[Path("cases/first.toml")] = text
    own = (t for n in numbers for t in base.tables.values() if t.data.number == n and t.data.clause)
    for table in own:
        if base.folder and table.path.is_relative_to(base.folder):
            files[Path("tables") / table.path.name] = table.path.read_text(encoding="utf-8")
            break
    return files

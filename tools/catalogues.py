"""Bring every ``locale/<language>.po`` up to date with the code and the data files beside it.

Run ``python tools/catalogues.py`` after changing user-facing text, then fill in the empty entries.
A translation that several packages of normdiff_codes have goes into their shared catalogue, and
follows its message from one package to another.
"""

import argparse
import tomllib
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

from normdiff.kit import catalogues
from normdiff.languages import MAINTAINED

ROOT = Path(__file__).parent.parent
ENGINE, CODES = Path("engine/normdiff"), Path("codes/normdiff_codes")

Entries = dict[str, str]


def packages(root: Path = ROOT) -> list[Path]:
    """The folders that have messages of their own."""
    return [root / ENGINE, *(folder.parent for folder in sorted((root / CODES).glob("*/locale")))]


def supplied(files: Iterable[Path], lang: str) -> Entries:
    key = lang.partition("-")[0]
    tables = (tomllib.loads(file.read_text(encoding="utf-8-sig")) for file in files)
    return {t["en"]: t[key] for table in tables for t in table.get("t", []) if t.get(key)}


def arranged(
    root: Path, messages: Mapping[Path, Sequence[str]], lang: str, given: Entries, replace: bool
) -> dict[Path, Entries]:
    """What each catalogue should hold. ``messages`` are those of each package."""
    engine, codes = root / ENGINE, root / CODES
    old = {package: catalogues.translations(package, lang) for package in (codes, *messages)}
    forced = given if replace else {}
    # Words may mean something else in the engine than in a code, so they cross over last.
    of_codes = [entries for package, entries in old.items() if package != engine]
    new: dict[Path, Entries] = {}
    for package, wanted in messages.items():
        near = [] if package == engine else of_codes
        sources = [forced, old[package], *near, given, *old.values()]
        new[package] = {m: next((s[m] for s in sources if s.get(m)), "") for m in wanted}
    sharing = [entries for package, entries in new.items() if package != engine]
    shared: Entries = {}
    counts = Counter(pair for entries in sharing for pair in entries.items())
    for (message, translation), count in counts.most_common():
        if count > 1:
            shared.setdefault(message, translation)
    for entries in sharing:
        for message, _translation in entries.items() & shared.items():
            del entries[message]
    return new | {codes: dict(sorted(shared.items()))}


def main(arguments: Sequence[str] | None = None, root: Path = ROOT) -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--from",
        dest="files",
        metavar="FILE",
        nargs="+",
        type=Path,
        default=[],
        help="fill empty entries from TOML files of [[t]] entries with the keys en, ru, ky, uz",
    )
    parser.add_argument(
        "--replace", action="store_true", help="let those files replace translations too"
    )
    options = parser.parse_args(arguments)
    try:
        given = {lang: supplied(options.files, lang) for lang in MAINTAINED}
    except (OSError, tomllib.TOMLDecodeError, KeyError) as error:
        parser.error(f"--from takes TOML files whose [[t]] entries each have en: {error}")
    messages = {package: catalogues.messages(package) for package in packages(root)}
    for lang in MAINTAINED:
        found = arranged(root, messages, lang, given[lang], options.replace)
        for package, entries in found.items():
            if missing := catalogues.write(package, lang, entries):
                print(f"{package.relative_to(root)}, {lang}: {missing} to translate")


if __name__ == "__main__":
    main()

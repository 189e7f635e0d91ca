"""What a schedule may call a subject's fields and values, in each language."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

from pydantic import Field

from normdiff.languages import file_language, in_script
from normdiff.pack.datafile import Record, read_record


class Words(Record):
    """One ``<language>.toml``. The first spelling of each is the one that a template shows."""

    fields: dict[str, tuple[str, ...]] = Field(default_factory=dict)
    load_kinds: dict[str, tuple[str, ...]] = Field(default_factory=dict)
    load_fields: dict[str, tuple[str, ...]] = Field(default_factory=dict)
    load_words: tuple[str, ...] = ()  # which only say that a column is a load
    weights: tuple[str, ...] = ()  # words for loads that have no kind of their own
    ignored: tuple[str, ...] = ()  # headings that look like a field or a load, and are neither
    values: dict[str, dict[str, tuple[str, ...]]] = Field(default_factory=dict)


@dataclass(frozen=True)
class Vocabulary:
    """Fields are always known by their own names and labels; ``folders`` add other spellings.

    ``pairs`` are columns that hold two fields, as "100x200" does. ``signed`` are columns whose
    sign chooses between two fields of a load. ``forces`` are the load fields by which a table from
    an analysis program is known, and ``default_load`` the kind of a load that names none.
    ``template`` are the columns of a starter workbook. ``companions`` are forces of which the
    rules ask for one beside the other.
    """

    folders: tuple[Path, ...] = ()
    pairs: Mapping[str, tuple[str, str]] = field(default_factory=dict)
    signed: Mapping[str, tuple[str, str]] = field(default_factory=dict)
    forces: tuple[str, ...] = ()
    default_load: str = ""
    template: tuple[str, ...] = ()
    companions: tuple[tuple[str, str], ...] = ()

    def words(self, lang: str) -> list[Words]:
        paths = (folder / f"{file_language(lang)}.toml" for folder in self.folders)
        return [_read(path, lang) for path in paths if path.is_file()]


@cache
def _read(path: Path, lang: str) -> Words:
    def respelt(words: Any) -> Any:
        if isinstance(words, dict):
            return {name: respelt(each) for name, each in words.items()}
        return [in_script(word, lang) for word in words]

    return Words.model_validate(respelt(read_record(Words, path).model_dump()))

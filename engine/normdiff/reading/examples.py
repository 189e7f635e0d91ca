"""The example members that subjects bring with them."""

from collections.abc import Iterator
from itertools import chain
from pathlib import Path

from normdiff.pack import registry
from normdiff.spelling import choose


def examples() -> dict[str, Path]:
    return {path.stem: path for path in _paths()}


def find_example(name: str) -> Path:
    name = name.removesuffix(".toml")
    exact = next((path for path in chain(_built_in(), _paths()) if path.stem == name), None)
    return exact or examples()[choose(name, examples(), "example")]


def _paths() -> Iterator[Path]:
    return (path for kind in registry.kinds() for path in registry.subject(kind).example_files())


def _built_in() -> Iterator[Path]:
    """The built-in subjects lie side by side, so their examples are found without loading them."""
    packs = [pack for pack in registry.installed().values() if pack.id in registry.built_in()]
    for folder in {pack.subject.folder.parent for pack in packs if pack.subject.folder}:
        yield from folder.glob("*/examples/*.toml")
        yield from folder.glob("*/*/examples/*.toml")

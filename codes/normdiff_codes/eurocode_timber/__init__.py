"""Rules that EN 1995-1-1 and the Belarusian course share."""

from pathlib import Path

from normdiff.pack import Catalogue, Tables, Values

_ = Catalogue(Path(__file__).parent / "locale")
values = Values(Path(__file__).parent / "values", _)
TABLES = Tables(Path(__file__).parent / "tables", _)

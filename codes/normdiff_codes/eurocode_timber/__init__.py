"""Rules that EN 1995-1-1 and the Belarusian course share."""

from pathlib import Path

from normdiff.pack import Catalogue, Tables, Values

FOLDER = Path(__file__).parent

_ = Catalogue(FOLDER / "locale")
values = Values(FOLDER / "values", _)
TABLES = Tables(FOLDER / "tables", _)

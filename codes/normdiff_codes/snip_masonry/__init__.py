"""Rules that the descendants of SNiP II-22-81 share. They number clauses and tables alike."""

from pathlib import Path

from normdiff.pack import Catalogue, TablesInForce, Values

FOLDER = Path(__file__).parent

_ = Catalogue(FOLDER / "locale")
values = Values(FOLDER / "values", _)
TABLES = TablesInForce()

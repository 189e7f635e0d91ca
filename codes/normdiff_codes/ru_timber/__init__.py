"""SP 64.13330.2017 with amendments 1-4."""

from pathlib import Path

from normdiff.pack import Catalogue, Ledger, Tables, Values
from normdiff_codes import loads

FOLDER = Path(__file__).parent

_ = Catalogue(FOLDER / "locale")
values = Values(FOLDER / "values", _)
LEDGER = Ledger(FOLDER / "clauses.toml", _)
TABLES = Tables(FOLDER / "tables", _).including(
    loads.TABLES, "sp-20", "deflection-limits", "deflection-limits-low"
)

"""KMK 2.03.08-98."""

from pathlib import Path

from normdiff.pack import Catalogue, Ledger, Tables, Values
from normdiff_codes import loads

FOLDER = Path(__file__).parent

_ = Catalogue(FOLDER / "locale")
values = Values(FOLDER / "values", _)
LEDGER = Ledger(FOLDER / "clauses.toml", _)
TABLES = Tables(FOLDER / "tables", _).including(
    loads.TABLES, "snip-2.01.07", "deflection-limits", "deflection-limits-low"
)

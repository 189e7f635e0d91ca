"""KR KE 54-101:2023 (SP KR 54-101:2023)."""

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

"""EN 1996-1-1:2005 with its recommended values."""

from pathlib import Path

from normdiff.pack import Catalogue, Ledger, Tables, Values
from normdiff_codes import loads

FOLDER = Path(__file__).parent

_ = Catalogue(FOLDER / "locale")
values = Values(FOLDER / "values", _)
LEDGER = Ledger(FOLDER / "clauses.toml", _)
TABLES = Tables(FOLDER / "tables", _).including(
    loads.TABLES, "load-factors", "en-1990", "en-1990-psi"
)

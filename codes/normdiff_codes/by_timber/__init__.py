"""The Eurocode-style course of Brest State Technical University: a teaching pack."""

from pathlib import Path

from normdiff.pack import Catalogue, Ledger, Tables, Values
from normdiff_codes import eurocode_timber, loads

FOLDER = Path(__file__).parent

_ = Catalogue(FOLDER / "locale")
values = Values(FOLDER / "values", _)
LEDGER = Ledger(FOLDER / "clauses.toml", _)
TABLES = (
    Tables(FOLDER / "tables", _)
    .including(loads.TABLES, "en-1990", "en-1990-psi")
    .including(eurocode_timber.TABLES, *eurocode_timber.TABLES)
)

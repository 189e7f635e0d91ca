"""SP 15.13330.2020 with amendment 1, masonry and reinforced masonry."""

from pathlib import Path

from normdiff.pack import Catalogue, Ledger, Tables
from normdiff_codes import loads

FOLDER = Path(__file__).parent

_ = Catalogue(FOLDER / "locale")
LEDGER = Ledger(FOLDER / "clauses.toml", _)
TABLES = Tables(FOLDER / "tables", _).including(loads.TABLES, "sp-20")

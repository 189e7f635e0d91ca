"""Where the course states the rules for sheets, or borrows them."""

from normdiff_codes.by_timber.pack import ByTimber
from normdiff_codes.eurocode_timber.panels.sheets import SheetClauses, Sheets


class BySheets(Sheets, ByTimber):
    clauses = SheetClauses(sheets="L2.8", webs="EN 9.1.1", skins="EN 9.1.2", local="PR2.4")

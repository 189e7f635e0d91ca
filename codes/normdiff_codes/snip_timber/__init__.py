"""Rules that the three descendants of SNiP II-25-80 share."""

from pathlib import Path

from normdiff.pack import Catalogue, Values

FOLDER = Path(__file__).parent

_ = Catalogue(FOLDER / "locale")
values = Values(FOLDER / "values", _)

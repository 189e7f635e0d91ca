"""Rules that the three descendants of SNiP II-25-80 share."""

from pathlib import Path

from normdiff.pack import Catalogue, Values

_ = Catalogue(Path(__file__).parent / "locale")
values = Values(Path(__file__).parent / "values", _)

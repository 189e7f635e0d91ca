"""The values of the SNiP rules that the European packs borrow where their own codes are silent."""

from pathlib import Path

from normdiff.pack import Values
from normdiff_codes.subjects import _

values = Values(Path(__file__).parent / "values", _)

"""This code's rules for solid plates."""

from normdiff.pack import Family, external
from normdiff_codes.en_timber import _
from normdiff_codes.en_timber.sheets import EnSheets
from normdiff_codes.eurocode_timber.options import EurocodeOptions
from normdiff_codes.eurocode_timber.panels.plate import plate_cases
from normdiff_codes.subjects.timber.boarding import PERSON
from normdiff_codes.subjects.timber_kinds.plate import Plate

_PERSON = PERSON.define(1000, "", external(_("EN 1991-1-1, Table 6.10"), seen=False))

FAMILY = Family(
    Plate,
    EurocodeOptions,
    lambda plate, options: plate_cases(EnSheets(plate, plate.piece(), options), plate, _PERSON),
)

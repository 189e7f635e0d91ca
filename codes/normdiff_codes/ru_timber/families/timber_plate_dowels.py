"""Plate dowels."""

from normdiff.pack import Family
from normdiff_codes.ru_timber.pack import RuOptions, RuTimber
from normdiff_codes.snip_timber.carpentry.seam import seam_cases
from normdiff_codes.snip_timber.details.bolts import SP64_BOLTS
from normdiff_codes.subjects.timber.softwood import CONIFERS
from normdiff_codes.subjects.timber_kinds.plate_dowels import PlateDowels


class RuSeam(RuTimber):
    @property
    def is_hardwood(self) -> bool:
        """No grade or class enters 8.33, which goes by the species alone."""
        return self.member.species not in CONIFERS


FAMILY = Family(
    PlateDowels,
    RuOptions,
    lambda seam, options: seam_cases(seam, RuSeam(seam.piece(), options), "8.32", SP64_BOLTS),
)

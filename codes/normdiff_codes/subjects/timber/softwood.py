"""Some rules hold for conifers alone, and some for dense hardwoods."""

from normdiff_codes.subjects.timber import grades
from normdiff_codes.subjects.timber.wood import SPECIES, Wooden

CONIFERS = SPECIES[: SPECIES.index("oak")]
_DENSE = SPECIES[SPECIES.index("oak") : SPECIES.index("alder")]


def is_dense_hardwood(timber: Wooden) -> bool:
    """The species that SP 64.13330 and KMK 2.03.08 weigh at 700 kg/m³, and any D class."""
    return timber.species in _DENSE or timber.grade in grades.HARDWOOD


def is_softwood(timber: Wooden) -> bool:
    return timber.species in CONIFERS and timber.grade not in grades.HARDWOOD

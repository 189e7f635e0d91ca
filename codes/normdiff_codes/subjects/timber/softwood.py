"""Some rules hold for conifers alone."""

from normdiff_codes.subjects.timber import grades
from normdiff_codes.subjects.timber.wood import SPECIES, Wooden

CONIFERS = SPECIES[: SPECIES.index("oak")]


def is_softwood(timber: Wooden) -> bool:
    return timber.species in CONIFERS and timber.grade not in grades.HARDWOOD

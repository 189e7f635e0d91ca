"""The checks of section 7 at one level of a member."""

from collections.abc import Iterator

from normdiff.pack import Case
from normdiff_codes.loads.snip import PARTLY_SUSTAINED, SUSTAINED, SnipLoads
from normdiff_codes.snip_masonry import large_eccentricity
from normdiff_codes.snip_masonry.compression import Compression
from normdiff_codes.snip_masonry.flexure import Flexure
from normdiff_codes.snip_masonry.masonry import Masonry
from normdiff_codes.subjects.masonry.forces import Forces


def lasting(forces: Forces, code: SnipLoads) -> Forces:
    parts = {kind: code.long_part(kind) for kind in (*SUSTAINED, *PARTLY_SUSTAINED)}
    return type(forces)(forces.loading, forces.combination, forces.level, parts, "g")


def section_cases(masonry: Masonry, compression: Compression) -> Iterator[Case]:
    if masonry.member.direction == "vertical" and compression.forces.axial is not None:
        yield from compression.cases()
        yield from large_eccentricity.cases(masonry, compression)
    yield from Flexure(masonry, compression).cases()

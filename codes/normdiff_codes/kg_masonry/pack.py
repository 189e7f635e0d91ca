"""Which checks a member gets, under which loads."""

from collections.abc import Iterator

from normdiff.formula import Quantity
from normdiff.pack import Case, Pack, Status, families_in
from normdiff_codes.kg_masonry import FOLDER, LEDGER, TABLES, _, surroundings
from normdiff_codes.kg_masonry.bearing import Bearing
from normdiff_codes.kg_masonry.buckling import Buckling
from normdiff_codes.kg_masonry.compression import Compression
from normdiff_codes.kg_masonry.masonry import Masonry
from normdiff_codes.kg_masonry.options import KgMasonryOptions
from normdiff_codes.kg_masonry.proportions import Proportions
from normdiff_codes.kg_masonry.sections import lasting, section_cases
from normdiff_codes.loads.snip import SnipLoads
from normdiff_codes.subjects.masonry import MasonryMember, checks
from normdiff_codes.subjects.masonry.common import ALONG_BEDS, unchecked
from normdiff_codes.subjects.masonry.forces import AXIAL, Forces, Loading
from normdiff_codes.subjects.refusals import refused


def rules(member: MasonryMember, options: KgMasonryOptions) -> Iterator[Case | Quantity]:
    loading, code = Loading(member), SnipLoads("snip-2.01.07", options)
    masonry = Masonry(member, options, loading.section)
    buckling = Buckling(masonry, loading)
    bearing = None if member.bearing_length is None else Bearing(masonry)

    yield from masonry.properties()
    yield from unchecked(loading, compression="7.1", bearing="7.13", shear="7.20")
    yield from surroundings.cases(masonry, loading, code)
    if member.direction == "vertical":
        yield from Proportions(masonry).cases()
    elif loading.has("compression"):
        yield refused(checks.COMPRESSION, AXIAL, "7.1", Status.NOT_COVERED, ALONG_BEDS)
    for combination in loading.ultimate(code):
        if bearing:
            yield from bearing.cases(Forces(loading, combination))
        for level, buckles in buckling.levels().items():
            forces = Forces(loading, combination, level)
            compression = Compression(masonry, buckling, forces, lasting(forces, code), buckles)
            yield from section_cases(masonry, compression)


PACK = Pack(
    id="kg-masonry",
    title=_("KR KCh 51-01:2024, also SN KR 51-01:2024 (Kyrgyzstan)"),
    subject=MasonryMember,
    options=KgMasonryOptions,
    rules=rules,
    tables=TABLES,
    ledger=LEDGER,
    order=60,
    folder=FOLDER,
    families=families_in("normdiff_codes.kg_masonry.families", FOLDER / "families"),
)

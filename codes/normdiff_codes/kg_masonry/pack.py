"""The pack, with the rules of a plain member."""

from collections.abc import Iterator

from normdiff.formula import Quantity
from normdiff.pack import Case, Pack, families_in
from normdiff_codes.kg_masonry import FOLDER, LEDGER, TABLES, _, plain
from normdiff_codes.kg_masonry.options import KgMasonryOptions
from normdiff_codes.subjects.masonry import MasonryMember
from normdiff_codes.subjects.slips import families_noting_slips, noting_slips


def rules(member: MasonryMember, options: KgMasonryOptions) -> Iterator[Case | Quantity]:
    return plain.as_built(member, lambda each: plain.cases(each, options))


PACK = Pack(
    id="kg-masonry",
    title=_("KR KCh 51-01:2024, also SN KR 51-01:2024 (Kyrgyzstan)"),
    subject=MasonryMember,
    options=KgMasonryOptions,
    rules=noting_slips(rules),
    tables=TABLES,
    ledger=LEDGER,
    order=60,
    folder=FOLDER,
    families=families_noting_slips(
        families_in("normdiff_codes.kg_masonry.families", FOLDER / "families")
    ),
)

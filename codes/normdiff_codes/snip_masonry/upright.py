"""Height over thickness and buckling, for kinds whose own rules need no height."""

from collections.abc import Iterator, Mapping

from normdiff.formula import Expr
from normdiff.pack import Case, Status
from normdiff_codes.snip_masonry import symbols as s
from normdiff_codes.snip_masonry import thaw_limits
from normdiff_codes.snip_masonry.buckling import Buckling
from normdiff_codes.snip_masonry.layered.equivalent import compressions
from normdiff_codes.snip_masonry.masonry import Masonry
from normdiff_codes.snip_masonry.options import SnipMasonryOptions
from normdiff_codes.snip_masonry.proportions import Proportions
from normdiff_codes.subjects.masonry import MasonryMember, checks
from normdiff_codes.subjects.masonry.forces import MasonryLoading
from normdiff_codes.subjects.refusals import lacking, refusal_case


class _Pressed(MasonryLoading):
    def __init__(self, piece: MasonryMember, forces: Mapping[str, Expr]) -> None:
        super().__init__(piece)
        self.loads = {kind: {"compression": force} for kind, force in forces.items()}


def cases(
    piece: MasonryMember, options: SnipMasonryOptions, forces: Mapping[str, Expr]
) -> Iterator[Case]:
    """``forces`` are the compressions of each kind of load."""
    loading = _Pressed(piece, forces)
    masonry = Masonry(piece, options, loading.section)
    yield from Proportions(masonry).cases()
    yield from thaw_limits.against_the_word(masonry, loading)
    for compression in compressions(masonry, Buckling(masonry, loading), loading):
        yield from compression.cases()


def no_height() -> Case:
    return refusal_case(checks.SLENDERNESS, s.RATIO, lacking(Status.NOT_CHECKED, "length"), "9.20")

"""Three-hinged frames."""

from collections.abc import Iterator

from normdiff.formula import Quantity
from normdiff.pack import Case, Family
from normdiff_codes.by_timber.arches import (
    frame_proportions,
    is_shallower_than_advised,
    wind_on_walls,
)
from normdiff_codes.by_timber.pack import ByOptions, ByTimber
from normdiff_codes.eurocode_timber.arches.formulas import FRAME
from normdiff_codes.eurocode_timber.arches.rules import hinged_cases
from normdiff_codes.subjects.timber_kinds.frame import TimberFrame
from normdiff_codes.subjects.timber_kinds.frame.outline import FrameOutline


def _rules(member: TimberFrame, options: ByOptions) -> Iterator[Case | Quantity]:
    outline = FrameOutline(member)
    timber = ByTimber(member.piece(), options)
    yield from hinged_cases(timber, FRAME, outline, is_shallower_than_advised(member))
    yield from wind_on_walls(member)
    yield from frame_proportions(outline)


FAMILY = Family(TimberFrame, ByOptions, _rules)

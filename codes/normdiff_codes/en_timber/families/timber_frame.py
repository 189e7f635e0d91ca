"""Three-hinged frames."""

from collections.abc import Iterator

from normdiff.formula import Quantity
from normdiff.pack import Case, Family
from normdiff_codes.en_timber.arches import FRAME
from normdiff_codes.en_timber.pack import EnTimber
from normdiff_codes.eurocode_timber.arches.rules import hinged_cases
from normdiff_codes.eurocode_timber.options import EurocodeOptions
from normdiff_codes.subjects.timber_kinds.frame import TimberFrame
from normdiff_codes.subjects.timber_kinds.frame.outline import FrameOutline


def _rules(member: TimberFrame, options: EurocodeOptions) -> Iterator[Case | Quantity]:
    return hinged_cases(EnTimber(member.piece(), options), FRAME, FrameOutline(member))


FAMILY = Family(TimberFrame, EurocodeOptions, _rules)

"""Three-hinged frames."""

from collections.abc import Iterator

from normdiff.formula import Quantity
from normdiff.pack import Case, Family
from normdiff.pack.contract import AnyFamily
from normdiff_codes.eurocode_timber.arches.formulas import FRAME
from normdiff_codes.eurocode_timber.arches.rules import hinged_cases
from normdiff_codes.eurocode_timber.options import EurocodeOptions
from normdiff_codes.eurocode_timber.timber import TimberOf
from normdiff_codes.subjects.timber_kinds.frame import TimberFrame
from normdiff_codes.subjects.timber_kinds.frame.outline import FrameOutline


def family(timber_of: TimberOf, options: type[EurocodeOptions]) -> AnyFamily:
    def rules(member: TimberFrame, chosen: EurocodeOptions) -> Iterator[Case | Quantity]:
        return hinged_cases(timber_of(member.piece(), chosen), FRAME, FrameOutline(member))

    return Family(TimberFrame, options, rules)

"""Straight, tapered and curved glulam beams, by the rules of EN 1995-1-1."""

from collections.abc import Iterator

from normdiff.formula import Quantity
from normdiff.pack import Case, Family
from normdiff.pack.contract import AnyFamily
from normdiff_codes.eurocode_timber.options import EurocodeOptions
from normdiff_codes.eurocode_timber.shaped_beam import beam_cases
from normdiff_codes.eurocode_timber.timber import TimberOf
from normdiff_codes.subjects.timber_kinds.shaped_beam import ShapedBeam
from normdiff_codes.subjects.timber_kinds.shaped_beam.statics import core_piece


def family(timber_of: TimberOf, options: type[EurocodeOptions]) -> AnyFamily:
    def rules(member: ShapedBeam, chosen: EurocodeOptions) -> Iterator[Case | Quantity]:
        return beam_cases(member, timber_of(core_piece(member), chosen))

    return Family(ShapedBeam, options, rules)

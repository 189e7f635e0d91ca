"""Seats of beams."""

from normdiff.pack import Family
from normdiff_codes.snip_masonry.options import SnipMasonryOptions
from normdiff_codes.snip_masonry.supports.beam_seat import rules
from normdiff_codes.subjects.masonry_kinds.beam_seat import BeamSeat


def family(options: type[SnipMasonryOptions]) -> Family[BeamSeat, SnipMasonryOptions]:
    return Family(BeamSeat, options, rules)

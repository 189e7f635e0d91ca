"""Limits on how a structure rests on its supports."""

from normdiff.formula import Operand, lift
from normdiff.pack import Case, Check
from normdiff_codes.snip_timber import values
from normdiff_codes.subjects.limits import at_least, at_most, met
from normdiff_codes.subjects.timber_kinds.ties import unchecked

SLIDING = values("details.sliding")
PANEL_SEAT = values("details.panel_seat")


def sliding_case(check: Check, span: Operand, bearings: str | None) -> Case:
    """A long span with no thrust needs a bearing that slides."""
    longest, clause = SLIDING.longest_held_span, SLIDING.clause
    if bearings is None:
        return unchecked(check, clause, "bearings", when=lift(span) > longest)
    if bearings == "both-held":
        return at_most(check, span, longest, clause)
    return met(check, clause)


def seat_case(check: Check, seat: Operand) -> Case:
    """The least seat of a roof panel."""
    return at_least(check, seat, PANEL_SEAT.least, PANEL_SEAT.clause)

"""Limits on how a structure rests on its supports."""

from normdiff.formula import Operand, lift
from normdiff.pack import Case, Check
from normdiff_codes.subjects.limits import at_least, at_most, met
from normdiff_codes.subjects.timber_kinds.ties import unchecked

_LONGEST_HELD = 30_000  # mm


def sliding_case(check: Check, span: Operand, bearings: str | None, clause: str) -> Case:
    """9.3; 6.2 of the Uzbek code: a long span with no thrust needs a bearing that slides."""
    if bearings is None:
        return unchecked(check, clause, "bearings", when=lift(span) > _LONGEST_HELD)
    if bearings == "both-held":
        return at_most(check, span, _LONGEST_HELD, clause)
    return met(check, clause)


def seat_case(check: Check, seat: Operand, clause: str) -> Case:
    """9.7; 6.7 of the Uzbek code: the least seat of a roof panel."""
    return at_least(check, seat, 55, clause)

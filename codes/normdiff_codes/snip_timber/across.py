"""The further factor for load duration that a code may have across the grain."""

from normdiff.formula import Cause, Expr, Symbol
from normdiff.pack import Note
from normdiff_codes.snip_timber import _
from normdiff_codes.snip_timber.sp64 import DURATION_ACROSS, Sp64Timber
from normdiff_codes.snip_timber.timber import Duration, Timber

M_ACROSS = Symbol("m_90", _("further duration factor across the grain"), cause=Cause.LOAD_DURATION)


def duration_across(timber: Timber, duration: Duration) -> Expr | None:
    if not (DURATION_ACROSS.applies and isinstance(timber, Sp64Timber)):
        return None

    def factor(mode: str, *_notes: Note) -> Expr:
        is_listed = mode in DURATION_ACROSS
        return M_ACROSS.define(DURATION_ACROSS[mode] if is_listed else 1, DURATION_ACROSS.clause)

    return timber.by_mode(duration, factor)

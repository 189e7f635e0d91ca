"""The piece of timber that bars are glued into."""

from normdiff.formula import Operand, given_or, lift
from normdiff_codes.subjects.notes import taken_as
from normdiff_codes.subjects.timber.member import TimberMember, piece_of
from normdiff_codes.subjects.timber_kinds.glued_rod.glued import GluedIn

_DEEP = 5000


def around(joint: GluedIn, depth: Operand | None = None) -> TimberMember:
    """Timber of unknown depth counts as deep, which earns no exemption in very dry air."""
    return piece_of(joint, h=given_or(depth, lift(_DEEP).noting(taken_as("h", _DEEP))))

"""What a joint cannot pass without: the timber that it pulls, and its steel parts."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Annotated, NamedTuple

from normdiff.formula import Expr, Operand, cos, lift, refuse, require
from normdiff.pack import Case, Check, Status, Switch, assumption
from normdiff_codes.subjects import _
from normdiff_codes.subjects.limits import met
from normdiff_codes.subjects.refusals import lacking
from normdiff_codes.subjects.timber.member import LENGTH, TimberMember, piece_of
from normdiff_codes.subjects.timber.wood import Wooden

STEEL_PARTS = Check("steel-parts", _("steel parts"), detailing=True)

# An angle is a right angle from here on, whatever the rounding of its radians.
SQUARE = math.pi / 2 - 1e-9
# Directions closer than this count as one, as they do for glued-in rods (SP 64, 8.34).
ALIGNED = math.radians(20) - 1e-9

SteelChecked = Annotated[bool, Switch(_("the plates and welds are checked to the steel code"))]

_LONG = assumption(_("the tie is taken as 12 m long"))
_CENTRED = assumption(_("the tie carries the force of this joint alone, along its axis"))


class Tie(NamedTuple):
    """A timber member that a joint pulls along its grain, at its weakest section.

    ``angle`` is that of the force to the grain; only the part along the grain pulls.
    """

    piece: TimberMember
    net_area: Expr
    angle: Operand | None = None

    @property
    def when(self) -> Operand:
        return has_part_along(self.angle)

    def stress(self, force: Expr) -> Expr:
        reason = _("the holes leave nothing of the tie")
        if self.angle is not None:
            force = force * cos(self.angle)
        return force / require(self.net_area > 0, self.net_area, Status.FAIL, reason)


def has_part_along(angle: Operand | None) -> Operand:
    return angle is None or angle < SQUARE


def tie_of(
    joint: Wooden,
    b: Operand,
    h: Operand,
    net_area: Operand,
    net_area_ratio: Operand | None = None,
    angle: Operand | None = None,
) -> Tie:
    length = LENGTH.define(12000, "", _LONG)
    piece = piece_of(joint, b=b, h=h, length=length, net_area_ratio=net_area_ratio)
    return Tie(piece, lift(net_area).noting(_CENTRED), angle)


def unchecked(check: Check, clause: str, *fields: str, when: Operand = True) -> Case:
    """A row that names the inputs which its rule lacks."""
    return replace(met(check, clause, lacking(Status.NOT_CHECKED, *fields)), when=when)


def steel_cases(is_checked: bool, clause: str) -> Iterator[Case]:
    """A timber code leaves plates and welds to the steel code, so only the user can close this."""
    if not is_checked:
        reason = _("check the plates and welds to the steel code, then set steel_checked = true")
        yield met(STEEL_PARTS, clause, refuse(Status.NOT_CHECKED, reason))

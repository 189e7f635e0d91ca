"""What a joint cannot pass without: the timber that it pulls, and its steel parts."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Annotated, NamedTuple

from normdiff.formula import Expr, Operand, lift, refuse, require
from normdiff.pack import Case, Check, Status, Switch, assumption
from normdiff_codes.subjects import _
from normdiff_codes.subjects.limits import met
from normdiff_codes.subjects.refusals import lacking
from normdiff_codes.subjects.timber.member import LENGTH, TimberMember, piece_of
from normdiff_codes.subjects.timber.wood import Wooden

STEEL_PARTS = Check("steel-parts", _("steel parts"), detailing=True)

SteelChecked = Annotated[bool, Switch(_("the plates and welds are checked to the steel code"))]

_LONG = assumption(_("the tie is taken as 12 m long"))
_CENTRED = assumption(_("the tie carries the force of this joint alone, along its axis"))


class Tie(NamedTuple):
    """A timber member that a joint pulls along its grain, at its weakest section."""

    piece: TimberMember
    net_area: Expr
    when: Operand = True

    def stress(self, force: Expr) -> Expr:
        reason = _("the holes leave nothing of the tie")
        return force / require(self.net_area > 0, self.net_area, Status.FAIL, reason)


def tie_of(
    joint: Wooden,
    b: Operand,
    h: Operand,
    net_area: Operand,
    net_area_ratio: Operand | None = None,
    when: Operand = True,
) -> Tie:
    length = LENGTH.define(12000, "", _LONG)
    piece = piece_of(joint, b=b, h=h, length=length, net_area_ratio=net_area_ratio)
    return Tie(piece, lift(net_area).noting(_CENTRED), when)


def unchecked(check: Check, clause: str, *fields: str, when: Operand = True) -> Case:
    """A row that names the inputs which its rule lacks."""
    return replace(met(check, clause, lacking(Status.NOT_CHECKED, *fields)), when=when)


def steel_cases(is_checked: bool, clause: str) -> Iterator[Case]:
    """A timber code leaves plates and welds to the steel code, so only the user can close this."""
    if not is_checked:
        reason = _("check the plates and welds to the steel code, then set steel_checked = true")
        yield met(STEEL_PARTS, clause, refuse(Status.NOT_CHECKED, reason))

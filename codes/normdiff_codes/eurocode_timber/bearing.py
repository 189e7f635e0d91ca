"""Bearing across the grain, or at an angle to it."""

from typing import NamedTuple

from normdiff.formula import (
    Expr,
    Operand,
    Quantity,
    cos,
    given_or,
    lift,
    minimum,
    product,
    sin,
    where,
)
from normdiff.pack import Note, external
from normdiff_codes.eurocode_timber import _
from normdiff_codes.eurocode_timber import symbols as s
from normdiff_codes.eurocode_timber.timber import Timber
from normdiff_codes.subjects.timber.common import BEARING_STRESS, bearing_width
from normdiff_codes.subjects.timber.softwood import is_softwood

_SPREAD = external(_("EN 1995-1-1, 6.1.5"), seen=True)


class Seat(NamedTuple):
    """``place`` is a value of ``bearing_at``, and ``room`` how far the stress can spread.

    ``apart`` holds if the next support or point load is at least two depths away.
    """

    place: str
    room: Expr
    apart: Operand
    notes: tuple[Note, ...] = ()


def bearing(timber: Timber, k_mod: Expr, force: Expr, seat: Seat) -> tuple[Quantity, Quantity]:
    """EN 1995 6.1.5 and 6.2.2: the stress and the strength."""
    member, clause, angle = timber.member, timber.cite.bearing, timber.member.bearing_angle
    assert member.bearing_length is not None
    contact, sides = lift(member.bearing_length), None if seat.place == "end" else 2
    spread = product(
        [sides, minimum(30, contact, seat.room), None if angle is None else sin(angle)]
    )
    length = s.BEARING_LENGTH.define(contact + spread, clause, _SPREAD, *seat.notes)

    across = _k_c_90(timber, contact, seat) * timber.strength("f_c_90", k_mod)
    strength = s.BEARING_STRENGTH.define(across, clause)
    if angle is not None:
        clause, along = timber.cite.bearing_at_angle, timber.strength("f_c_0", k_mod)
        value = along / (along / strength * sin(angle) ** 2 + cos(angle) ** 2)
        strength = s.F_AT_ANGLE.define(value, clause)
    return BEARING_STRESS.define(force / (bearing_width(member) * length), clause), strength


def _k_c_90(timber: Timber, contact: Expr, seat: Seat) -> Expr:
    """Above 1 only for softwood. A graded hardwood is paired with a C class, but is not one."""
    on_a_bed, family = seat.place == "local", timber.wood.family
    raised: Operand = 1
    if family == "softwood" and is_softwood(timber.member):
        raised = 1.25 if on_a_bed else 1.5
    elif family == "glulam" and is_softwood(timber.member):
        raised = 1.5 if on_a_bed else where(contact <= 400, 1.75, 1)
    value = s.K_C_90.define(where(seat.apart, raised, 1), timber.cite.bearing)
    return given_or(timber.options.k_c_90, value)

"""Bearing across the grain, or at an angle to it."""

from normdiff.formula import Expr, Quantity, given_or, maximum, where
from normdiff.pack import Note, assumption
from normdiff_codes.snip_timber import _
from normdiff_codes.snip_timber import symbols as s
from normdiff_codes.snip_timber.strength import (
    bearing_strength_at_angle,
    design_strength,
    local_bearing_factor,
)
from normdiff_codes.snip_timber.timber import Duration, Stress, Timber
from normdiff_codes.subjects.timber.common import BEARING_STRESS, bearing_width

_CLEAR_OF_THE_ENDS = assumption(
    _("on each side of the local load, a length of at least h and the bearing length is unloaded")
)


def bearing(
    timber: Timber, duration: Duration, force: Expr, place: str, *notes: Note
) -> tuple[Quantity, Quantity]:
    """The stress and the strength; ``place`` is a value of ``bearing_at``."""
    member, clause = timber.member, design_strength.clause
    assert member.bearing_length is not None
    strength = timber.strength(Stress.BEARING_ACROSS, duration)
    if place == "local":
        clause = local_bearing_factor.clause
        whole_face = timber.strength(Stress.COMPRESSION_ACROSS, duration)
        strength = s.R_BEARING_ACROSS.define(whole_face * _local_gain(timber), clause)
    if member.bearing_angle is not None:
        clause, along = bearing_strength_at_angle.clause, timber.strength(Stress.BEARING, duration)
        strength = bearing_strength_at_angle(along, strength, member.bearing_angle)
    stress = force / (bearing_width(member) * member.bearing_length)
    return BEARING_STRESS.define(stress, clause, *notes), strength


def _local_gain(timber: Timber) -> Quantity:
    """It needs unloaded wood on both sides of the patch."""
    member = timber.member
    assert member.bearing_length is not None
    patch, depth = member.bearing_length, given_or(member.h, given_or(member.d, 0))
    has_room = (member.length - patch) / 2 >= maximum(patch, depth)
    gain = local_bearing_factor.expression(patch).noting(_CLEAR_OF_THE_ENDS)
    return s.M_LOCAL.define(where(has_room, gain, 1), local_bearing_factor.clause)

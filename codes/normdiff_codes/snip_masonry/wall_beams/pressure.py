"""The pressure in a wall over one support of its beam (9.54-9.58)."""

from typing import NamedTuple

from normdiff.formula import (
    Cause,
    Expr,
    Operand,
    Symbol,
    lift,
    maximum,
    minimum,
    product,
    require,
    total,
    where,
)
from normdiff.pack import Status, assumed
from normdiff_codes.snip_masonry import _
from normdiff_codes.snip_masonry import symbols as s
from normdiff_codes.snip_masonry.masonry import Masonry
from normdiff_codes.subjects.masonry_kinds.wall_beam import WallBeam

BELT = Symbol("H_0", _("depth of masonry as stiff as the beam"), "mm", Cause.STIFFNESS)
COUNTED = Symbol("a_1", _("length of the support that counts"), "mm", Cause.SECTION)
_REACH = Symbol("s", _("reach of the pressure past the support"), "mm", Cause.SECTION)
_BASE = Symbol("L_c", _("length of the pressure diagram"), "mm", Cause.SECTION)
_HIDDEN = Symbol("u", _("length of the diagram within the opening"), "mm", Cause.SECTION)

_HALF_SPAN = assumed(_("the pressure reaches no further than mid-span"))
_BOTH_SIDES = assumed(_("at an inner support an opening is taken on both sides"))


class Diagram(NamedTuple):
    """``fullness`` is the mean pressure over the greatest."""

    length: Expr
    fullness: Expr


def equivalent_depth(wall: WallBeam, masonry: Masonry) -> Expr:
    modulus = s.E_STRENGTH.define(0.5 * masonry.alpha * masonry.mean_strength, "6.25")
    # No section has more than all of its outline at the extreme fibres.
    possible = wall.beam_inertia <= wall.beam_width * wall.beam_depth**3 / 4
    reason = _("beam_inertia is too great for a beam of this width and depth")
    inertia = require(possible, wall.beam_inertia, Status.OUT_OF_RANGE, reason)
    cracked = 0.85 if wall.beam_material == "concrete" else None
    stiffness = product([cracked, wall.beam_modulus, inertia])
    return BELT.define(2 * (stiffness / (modulus * wall.h)) ** (lift(1) / 3), "9.54")


def diagram(wall: WallBeam, belt: Expr, level: Operand | None, opened: Operand = False) -> Diagram:
    """At ``level`` above the beam, where the opening counts if ``opened``."""
    inner = wall.position == "inner"
    clause = "9.55" if inner else "9.56"
    depth = belt if level is None else BELT.sub("1").define(total([belt, level]), "9.57")
    free, half = (1.57 if inner else 0.9) * depth, wall.length / 2
    reach = _REACH.define(where(free <= half, free, lift(half).noting(_HALF_SPAN)), clause)
    most = 3 * reach if inner else 1.5 * wall.beam_depth
    support = COUNTED.define(minimum(wall.support_length, most), clause)
    slopes = 2 if inner else None
    base = _BASE.define(support + product([slopes, reach]), clause)
    psi = s.PSI.define(maximum(0.5, support / base) if inner else 0.5, clause)
    if opened is False or wall.opening_distance is None:
        return Diagram(base, psi)

    notes = [_BOTH_SIDES] if inner else []
    hidden = _HIDDEN.define(where(opened, maximum(reach - wall.opening_distance, 0), 0), "9.58")
    run = minimum(base / 2, 2 * reach) if inner else base
    left = _BASE.sub("o").define(base - product([slopes, hidden]), "9.58", *notes)
    # The triangles within the opening are spread evenly over the rest, which raises the peak.
    lost = product([slopes, hidden**2]) / (2 * run)
    return Diagram(left, s.PSI.sub("o").define(psi * base / (left + lost), "9.58"))

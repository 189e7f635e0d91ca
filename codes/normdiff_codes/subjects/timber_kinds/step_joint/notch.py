"""The areas and forces of a step joint, which are the same under every code."""

from collections.abc import Iterator
from functools import cached_property

from normdiff.formula import (
    PI,
    Cause,
    Expr,
    Quantity,
    Symbol,
    cos,
    minimum,
    product,
    sin,
)
from normdiff.pack import Case
from normdiff_codes.loads.combinations import Combination
from normdiff_codes.subjects import _
from normdiff_codes.subjects.detailing import DETAILING, limited
from normdiff_codes.subjects.loading import LoadSet
from normdiff_codes.subjects.loads import COMPRESSION, SHEAR, TENSION
from normdiff_codes.subjects.timber.coefficients import values
from normdiff_codes.subjects.timber.geometry import NET_AREA, NET_MODULUS_OF
from normdiff_codes.subjects.timber.member import ECCENTRICITY, TimberMember, piece_of
from normdiff_codes.subjects.timber.section import half_arc, segment_area
from normdiff_codes.subjects.timber_kinds.step_joint.member import (
    StepJoint,
)

CUT_AREA = Symbol("A_1", _("area that the notch cuts away"), "mm²", Cause.SECTION)
BEARING_AREA = Symbol("A_b", _("bearing area"), "mm²", Cause.SECTION)
SHEAR_AREA = Symbol("A_v", _("area of the shear plane"), "mm²", Cause.SECTION)
COUNTED_LENGTH = Symbol("l_v,ef", _("length of the shear plane that counts"), "mm", Cause.SECTION)
LEVER_ARM = Symbol("e_v", _("lever arm of the shear forces"), "mm", Cause.SECTION)
UNEVENNESS = Symbol("β", _("factor for uneven shear stress"), cause=Cause.CONDITIONS)
HALF_ARC = Symbol("θ", _("half the arc that the notch cuts off"), "°")
SHORTEST = Symbol("l_v,min", _("least length of the shear plane"), "mm", Cause.LIMIT)
DEEPEST = Symbol("h_1,max", _("greatest depth of the notch"), "mm", Cause.LIMIT)

_PLANE = values("joints.shear_plane")
_NOTCH = values("joints.step_notch")


class StepNotch:
    def __init__(self, joint: StepJoint) -> None:
        self.joint = joint
        self.loads = LoadSet(joint.loads)
        depth, cut = joint.depth, joint.notch_depth
        if joint.b is None:
            self._arc = arc = HALF_ARC.define(half_arc(depth, cut))
            self.gross_area, width = PI * depth**2 / 4, depth * sin(arc)
            cut_area = CUT_AREA.define(segment_area(depth, arc))
        else:
            self.gross_area, width = product([joint.b, depth]), product([joint.b])
            cut_area = CUT_AREA.define(joint.b * cut)
        self._twice = 2 if joint.notches == 2 else None
        self.bearing_area = BEARING_AREA.define(cut_area / cos(joint.angle))
        self.net_area = NET_AREA.define(self.gross_area - product([self._twice, cut_area]))
        counted = minimum(joint.shear_length, _PLANE.longest_counted * cut)
        self.length = COUNTED_LENGTH.define(counted, _PLANE.clause)
        self.shear_area = SHEAR_AREA.define(width * self.length)

    def chord(self, length: Expr | None = None) -> TimberMember:
        joint, ratio = self.joint, self.net_area / self.gross_area
        return piece_of(joint, b=joint.b, h=joint.h, d=joint.d, length=length, net_area_ratio=ratio)

    def strut(self, combination: Combination, mark: str = "d") -> Expr | None:
        force = self.loads.factored(combination, "compression")
        return None if force is None else COMPRESSION.sub(mark).define(force)

    def thrust(self, combination: Combination, mark: str = "d") -> Expr | None:
        """The part of one strut's force that acts along the chord."""
        force = self.strut(combination, mark)
        return None if force is None else SHEAR.sub(mark).define(force * cos(self.joint.angle))

    def tension(self, combination: Combination, mark: str = "d") -> Expr | None:
        if self.joint.node == "inner":
            force = self.loads.factored(combination, "tension")
        else:
            thrust = self.thrust(combination, mark)
            force = None if thrust is None else product([self._twice, thrust])
        if force is None:
            return None
        return TENSION.sub(mark).define(force)

    @cached_property
    def off_centre(self) -> tuple[Quantity, Quantity] | None:
        """The offset of the force from the net section's centre; the modulus at the notch."""
        joint = self.joint
        if joint.centred_on == "net" or joint.notches == 2:
            return None
        cut = joint.notch_depth
        if joint.b is not None:
            modulus = joint.b * (joint.depth - cut) ** 2 / 6
            return ECCENTRICITY.define(cut / 2), NET_MODULUS_OF.define(modulus)
        d, arc = joint.depth, self._arc
        offset = ECCENTRICITY.define((d * sin(arc)) ** 3 / (12 * self.net_area))
        inertia = d**4 / 64 * (PI - arc + sin(4 * arc) / 4) - self.net_area * offset**2
        return offset, NET_MODULUS_OF.define(inertia / (d / 2 - cut + offset))

    def limits(self) -> Iterator[Case]:
        """Those that every code has."""
        joint, clause = self.joint, _NOTCH.clause
        shortest = SHORTEST.define(_NOTCH.shortest_shear_plane * joint.depth, clause)
        yield Case(DETAILING, shortest, joint.shear_length)
        share = _NOTCH.deepest_at_inner_node if joint.node == "inner" else _NOTCH.deepest
        deepest = DEEPEST.define(share * joint.depth, clause)
        yield Case(DETAILING, limited(joint.notch_depth, clause), deepest)

"""What follows from a joint's sizes under every code."""

from functools import cached_property
from typing import NamedTuple

from normdiff.formula import (
    Expr,
    Operand,
    Quantity,
    Symbol,
    given_or,
    lift,
    maximum,
    minimum,
    sin,
    where,
)
from normdiff.pack import assumption
from normdiff_codes.subjects import _
from normdiff_codes.subjects.notes import taken_as, unused
from normdiff_codes.subjects.timber.member import TimberMember, piece_of
from normdiff_codes.subjects.timber_kinds.joint import symbols as s
from normdiff_codes.subjects.timber_kinds.joint.member import TimberJoint

# The deepest glulam that any rule distinguishes; it stands for a depth that is not given.
DEEP = 1200


class JoinedTimber(NamedTuple):
    """A timber member of the joint; both outer ones together, in double shear."""

    width: Expr
    angle: Expr | None


class JointGeometry:
    def __init__(self, joint: TimberJoint) -> None:
        self.joint = joint
        self.d = lift(joint.d)
        self.t_outer = lift(joint.t_outer)
        self.t_middle = lift(joint.t_middle)
        self.t_last = self.t_middle if joint.is_single else self.t_outer
        self.planes = int(joint.shear_planes)
        self.rows = self._counted(s.ROWS, "rows", "row_spacing")
        self.per_row = self._counted(s.PER_ROW, "per_row", "spacing")
        self.count = s.COUNT.define(self.rows * self.per_row)

    def _counted(self, symbol: Symbol, field: str, spacing: str) -> Expr:
        number = given_or(getattr(self.joint, field), symbol.define(1, "", taken_as(field, 1)))
        if not self.joint.gives(spacing):
            return number
        return where(number > 1, number, number.noting(unused((spacing,))))

    def piece(self) -> TimberMember:
        joint = self.joint
        depths = [depth for depth in (joint.h, joint.tie_depth) if depth is not None]
        depth = maximum(*depths) if depths else lift(DEEP).noting(taken_as("tie_depth", DEEP))
        return piece_of(joint, b=self.t_middle, h=depth, length=lift(3000))

    @cached_property
    def fu(self) -> Expr:
        usual = 600 if self.joint.is_nailed else 360
        return given_or(self.joint.fu, s.STEEL.define(usual, "", taken_as("fu", usual)))

    @cached_property
    def angle_outer(self) -> Expr | None:
        """None along the grain, and in a member that has no grain."""
        angle = self.joint.angle
        return None if angle is None or self.joint.outer != "timber" else lift(angle)

    @cached_property
    def angle_middle(self) -> Expr | None:
        joint = self.joint
        if joint.angle_middle is not None:
            return lift(joint.angle_middle)
        if joint.angle is None or joint.middle != "timber":
            return None
        both = [taken_as("angle_middle", "angle")] if joint.outer == "timber" else []
        return lift(joint.angle).noting(*both)

    @cached_property
    def parts(self) -> list[JoinedTimber]:
        outer = self.t_outer if self.joint.is_single else 2 * self.t_outer
        both = (
            (self.joint.outer, JoinedTimber(outer, self.angle_outer)),
            (self.joint.middle, JoinedTimber(self.t_middle, self.angle_middle)),
        )
        return [part for material, part in both if material == "timber"]

    @cached_property
    def crossing(self) -> Expr | None:
        """The angle between the grains of two timber members; None if they are parallel."""
        outer, middle = self.angle_outer, self.joint.angle_middle
        if middle is None or self.joint.outer != "timber":
            return None
        return lift(middle) if outer is None else abs(outer - middle)

    @cached_property
    def thinnest(self) -> Expr:
        """Of the timber members."""
        both = ((self.joint.outer, self.t_outer), (self.joint.middle, self.t_middle))
        return minimum(*(thickness for material, thickness in both if material == "timber"))

    @cached_property
    def reach(self) -> Expr:
        """How far the fastener goes past the last shear plane, in the timber or beyond it."""
        joint = self.joint
        if joint.fastener_length is None:
            text = _("the fastener works over the whole of each thickness; see fastener_length")
            return self.t_last.noting(*([assumption(text)] if joint.is_driven else []))
        before = self.t_outer if joint.is_single else self.t_outer + self.t_middle
        if joint.axis_angle is not None:
            before = before / sin(joint.axis_angle)
        return joint.fastener_length - before

    @cached_property
    def penetration(self) -> Expr:
        if self.joint.fastener_length is None:
            return self.reach
        return s.PENETRATION.define(minimum(self.reach, self.t_last))

    @cached_property
    def shank(self) -> Expr:
        """The length of smooth shank in the last member."""
        if self.joint.thread_length is None:
            return lift(0).noting(taken_as("thread_length", "fastener_length"))
        return minimum(maximum(self.reach - self.joint.thread_length, 0), self.penetration)

    @cached_property
    def thread(self) -> Quantity:
        """The length of thread in the last member."""
        return s.THREAD.sub("pen").define(self.penetration - self.shank)

    def working(self, last: Operand) -> tuple[Expr, Expr]:
        """The outer and the middle thickness, with ``last`` for that of the last member."""
        if self.joint.is_single:
            return self.t_outer, lift(last)
        return lift(last), self.t_middle

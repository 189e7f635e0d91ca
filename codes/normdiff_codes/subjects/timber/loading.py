"""All the loads on a member, its own weight included, and how they add up in a combination."""

from collections.abc import Callable, Iterator

from normdiff.formula import (
    Expr,
    cos,
    sin,
    some,
)
from normdiff.pack import assumption
from normdiff_codes.loads.combinations import MARKS, SELF_WEIGHT, Combination, LoadCode, ultimate
from normdiff_codes.subjects import _
from normdiff_codes.subjects.loading import NEWTONS_PER_MM3, LoadSet
from normdiff_codes.subjects.loads import COMPRESSION, LINE_LOAD
from normdiff_codes.subjects.timber.geometry import Geometry
from normdiff_codes.subjects.timber.member import TimberMember
from normdiff_codes.subjects.timber.section import Axis

_TRANSVERSE = ("q", "point")
_BENDING = (*_TRANSVERSE, "moment", "moment_z")
_SIGNED = (*_BENDING, "shear", "shear_y")

_NORMAL_WIND = assumption(_("wind acts at right angles to the roof; other loads are vertical"))
_FULL_SPAN = assumption(_("the load along the slope bends the member over its whole length"))


class Loading(LoadSet):
    def __init__(
        self, member: TimberMember, geometry: Geometry, density: Callable[[], Expr]
    ) -> None:
        self.member = member
        self.geometry = geometry
        super().__init__(member.loads)
        if member.self_weight:
            self.loads[SELF_WEIGHT] = self._own_weight(density())

    def is_given(self, *fields: str) -> bool:
        """Whether a load other than the member's own weight has one of these fields."""
        given = (load for kind, load in self.loads.items() if kind != SELF_WEIGHT)
        return any(name in load for load in given for name in fields)

    @property
    def is_beam(self) -> bool:
        """With no axial force, weight that bends a member makes it a beam, whatever its role.

        With no role to tell, a strut or a tie is a beam only if weight lies along it.
        """
        member = self.member
        unnamed = member.role in (None, "boarding")
        if member.carries("compression", "tension"):
            return unnamed and member.bears(*_TRANSVERSE)
        return self.has(*_BENDING) if unnamed else member.bears(*_BENDING)

    @property
    def works_as_a_beam(self) -> bool:
        """For the rules on stress and stiffness, which hold for a beam within a truss or a wall."""
        member = self.member
        unpressed = not member.carries("compression", "tension")
        return unpressed or member.role == "chord" or member.bears(*_TRANSVERSE)

    @property
    def is_bent_by_its_axial_force(self) -> bool:
        return self.has("compression", "tension") and self.member.eccentricity is not None

    @property
    def has_upward_load(self) -> Expr:
        loads = self.loads.values()
        return some(v < 0 for load in loads for k, v in load.items() if k in _TRANSVERSE)

    def ultimate(self, code: LoadCode) -> Iterator[Combination]:
        signed = [v for load in self.loads.values() for k, v in load.items() if k in _SIGNED]
        both_ways = self.has("tension") and self.has("compression")
        opposed = both_ways or some(value < 0 for value in signed)
        return ultimate(code, self.loads, self.member.load_basis, opposed)

    def combined(
        self, combination: Combination, field: str, axis: Axis | None = None
    ) -> Expr | None:
        """The factored sum of a field; with an axis, the part that bends the member about it."""
        kinds = (kind for kind in combination.factors if axis != "z" or self._is_inclined(kind))
        return self.factored(combination, field, {k: self._component(k, axis) for k in kinds})

    def _is_inclined(self, kind: str) -> bool:
        return self.member.slope is not None and kind != "wind"

    def _component(self, kind: str, axis: Axis | None) -> Expr | None:
        slope = self.member.slope
        if axis is None or slope is None or kind == "wind":
            return None
        if axis == "z":
            return sin(slope).noting(_FULL_SPAN)
        return cos(slope).noting(*([_NORMAL_WIND] if "wind" in self.loads else []))

    def _own_weight(self, density: Expr) -> dict[str, Expr]:
        weight = density * NEWTONS_PER_MM3 * self.geometry.middle.area
        role, mark = self.member.role, MARKS[SELF_WEIGHT]
        strut = self.has("compression") and not self.has(*_TRANSVERSE)
        if role == "column" or (role is None and strut):
            note = assumption(_("the member stands upright: its weight adds to the compression"))
            force = COMPRESSION.sub(mark).define(weight * self.geometry.length, "", note)
            return {"compression": force}
        note = assumption(_("the member lies level: its weight bends it"))
        return {"q": LINE_LOAD.sub(mark).define(weight, "", note)}

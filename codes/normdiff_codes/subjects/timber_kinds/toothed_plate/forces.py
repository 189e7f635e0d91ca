"""The design forces that a board passes to its pair of plates."""

from collections.abc import Iterator
from typing import NamedTuple

from normdiff.formula import Cause, Expr, Quantity, Symbol, maximum, sqrt
from normdiff.pack import assumed
from normdiff_codes.loads.combinations import Combination, LoadCode
from normdiff_codes.subjects import _
from normdiff_codes.subjects.loading import LoadSet
from normdiff_codes.subjects.timber_kinds.toothed_plate.member import ToothedPlate

FORCE = Symbol("N", _("force on the anchorage"), "kN", Cause.LOADS)

_RESULTANT = assumed(_("the teeth hold the resultant of the axial and the shear force"))


class PlateForces(NamedTuple):
    """Those of one combination; a force that none of its loads gives is None."""

    combination: Combination
    pull: Expr | None
    push: Expr | None
    shear: Expr | None

    def net_tension(self) -> Expr | None:
        return _less(self.pull, self.push)

    def net_compression(self) -> Expr | None:
        return _less(self.push, self.pull)

    def on_anchorage(self, clause: str) -> Quantity:
        pull, push = self.pull, self.push
        axial = pull if push is None else -push if pull is None else pull - push
        forces = [force for force in (axial, self.shear) if force is not None]
        if len(forces) == 1:
            return FORCE.define(abs(forces[0]), clause)
        return FORCE.define(sqrt(forces[0] ** 2 + forces[1] ** 2), clause, _RESULTANT)


def _less(force: Expr | None, relief: Expr | None) -> Expr | None:
    return force if force is None or relief is None else maximum(force - relief, 0)


def plate_forces(joint: ToothedPlate, code: LoadCode) -> Iterator[PlateForces]:
    loads = LoadSet(joint.loads)
    both_ways = loads.has("tension") and loads.has("compression")
    for combination in loads.combinations(code, joint.load_basis, opposed=both_ways):
        yield forces_in(loads, combination)


def forces_in(loads: LoadSet, combination: Combination) -> PlateForces:
    forces = (loads.factored(combination, name) for name in ("tension", "compression", "shear"))
    return PlateForces(combination, *forces)

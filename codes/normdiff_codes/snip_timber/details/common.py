"""The details that all three codes limit."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from typing import ClassVar, NamedTuple

from normdiff.formula import Cause, Quantity, Symbol, minimum, require
from normdiff.pack import Case, Status
from normdiff_codes.snip_timber import _
from normdiff_codes.snip_timber.details.bolts import IN_SPLICE, BoltRules
from normdiff_codes.snip_timber.details.supports import seat_case, sliding_case
from normdiff_codes.subjects.detailing import limited
from normdiff_codes.subjects.limits import at_least, at_most, met, only_if, unruled
from normdiff_codes.subjects.loading import DENSITY
from normdiff_codes.subjects.timber import grades
from normdiff_codes.subjects.timber.softwood import is_softwood
from normdiff_codes.subjects.timber_kinds.detail import Detail, checks

TABLE_MOISTURE = Symbol("w_s", _("greatest moisture in the service class, in %"))
FRICTION = Symbol("μ", _("coefficient of friction"), cause=Cause.CONDITIONS)
HOLDING = Symbol("T_f", _("force that friction holds"), "kN")
HARMFUL = Symbol("T_h", _("friction force, where it does harm"), "kN")

_LIGHT_HARDWOODS = ("alder", "lime", "aspen", "poplar")


class DetailClauses(NamedTuple):
    dowels: str
    wood: str
    green_density: str
    glued_joints: str
    sliding: str
    friction: str
    seat: str


def is_dense(detail: Detail) -> bool:
    """Whether the timber is of the dense hardwoods."""
    light = is_softwood(detail) or detail.species in _LIGHT_HARDWOODS
    return detail.grade in grades.HARDWOOD or not light


class Details(ABC):
    clauses: ClassVar[DetailClauses]
    bolts: ClassVar[BoltRules]
    # The fields for which the code has no rule.
    lacks: ClassVar[tuple[str, ...]]

    def __init__(self, detail: Detail) -> None:
        self.detail = detail

    @abstractmethod
    def own_cases(self) -> Iterator[Case | Quantity]: ...

    @abstractmethod
    def limits_rings(self) -> bool: ...

    def cases(self) -> Iterator[Case | Quantity]:
        detail = self.detail
        yield from (*self.own_cases(), *self._wood(), *self._joints(), *self._supports())
        for name in filter(detail.has, self.lacks):
            yield unruled(checks.CALLED_FOR[name], name)
        if detail.freshly_felled:
            yield DENSITY.define(1000 if is_dense(detail) else 850, self.clauses.green_density)

    def _wood(self) -> Iterator[Case]:
        detail, clause = self.detail, self.clauses.wood
        if detail.dowel_moisture is not None:
            yield at_most(checks.MOISTURE, detail.dowel_moisture, 0.12, self.clauses.dowels)
        rings, exempt = self.limits_rings(), met(checks.WOOD, clause)
        if detail.ring_width is not None:
            yield at_most(checks.WOOD, detail.ring_width, 5, clause) if rings else exempt
        if detail.latewood is not None:
            yield at_least(checks.WOOD, detail.latewood, 0.2, clause) if rings else exempt
        if detail.pith_distance is not None:
            assert detail.h is not None
            zone = at_least(checks.WOOD, detail.pith_distance, 0.15 * detail.h, clause)
            yield exempt if detail.grade == "3" else zone
        if detail.pith:
            assert detail.b is not None
            assert detail.h is not None
            reason = _("pith is not allowed in such timber up to 60 mm thick")
            yield only_if(checks.WOOD, minimum(detail.b, detail.h) > 60, clause, reason)

    def _joints(self) -> Iterator[Case]:
        detail, bolts = self.detail, self.bolts
        if (offset := detail.edge_joint_offset) is not None:
            assert detail.lamination is not None
            yield at_least(
                checks.GLUED_JOINTS, offset, detail.lamination, self.clauses.glued_joints
            )
        if (d := detail.bolt_diameter) is not None:
            yield bolts.diameter_case(checks.BOLTS, d)
            yield from bolts.washer_cases(
                checks.BOLTS, d, detail.washer_size, detail.washer_thickness
            )
        if detail.bolts_per_side is not None:
            yield at_least(checks.BOLTS, detail.bolts_per_side, IN_SPLICE, bolts.clause)

    def _supports(self) -> Iterator[Case | Quantity]:
        detail, cite = self.detail, self.clauses
        if detail.bearings:
            assert detail.span is not None
            yield sliding_case(checks.SUPPORTS, detail.span, detail.bearings, cite.sliding)
        if detail.panel_seat is not None:
            yield seat_case(checks.SUPPORTS, detail.panel_seat, cite.seat)
        if detail.sliding_force is not None and detail.pressing_force is not None:
            value = 0.3 if detail.contact == "end-on-side" else 0.2
            mu = FRICTION.define(value, cite.friction)
            reason = _("friction counts only under steady pressure, with no dynamic load")
            steady = require(not detail.dynamic, mu, Status.NOT_PERMITTED, reason)
            held = HOLDING.define(steady * detail.pressing_force, cite.friction)
            yield Case(checks.FRICTION, limited(detail.sliding_force, cite.friction), held)
            yield HARMFUL.define(0.6 * detail.pressing_force, cite.friction)

"""The forces at a section of an arch or a frame, wherever they come from."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator
from itertools import chain
from typing import NamedTuple, Self

from normdiff.formula import (
    Expr,
    Operand,
    Quantity,
    Symbol,
    atan,
    lift,
    maximum,
    require,
    sqrt,
)
from normdiff.pack import Case, Check, Note, Status, assumption
from normdiff_codes.loads.combinations import Combination
from normdiff_codes.subjects import _
from normdiff_codes.subjects.loading import LoadSet
from normdiff_codes.subjects.timber_kinds.arch.outline import (
    CrossSection,
    Outline,
    Sources,
    Station,
)
from normdiff_codes.subjects.timber_kinds.arch.peaks import peak_between

_IN_TENSION = _("the rules are for compression, and these loads cause tension")


class LoadPattern(NamedTuple):
    """The shares of a movable load on the near and the far half.

    Beside a drift, an imposed load that is ``halved`` lies on the heavier half only.
    """

    near: float = 1
    far: float = 1
    drifts: bool = False
    halved: bool = False


class HingedForces(NamedTuple):
    """``moment`` includes ``skew``, its antisymmetric part. Compression is positive."""

    axial: Expr
    moment: Expr
    skew: Expr | None
    shear: Expr

    @property
    def compression(self) -> Expr:
        return compressive(self.axial)

    def seated(self, slanted: bool) -> tuple[Expr, Expr | None]:
        """The force on the end of a half, and its angle to the grain."""
        if not slanted:
            return self.compression, None
        # The floor of one newton keeps the angle defined where there is no axial force.
        angle = atan(abs(self.shear) / maximum(self.axial, 1))
        return sqrt(self.compression**2 + self.shear**2), angle


class HingedLoading(ABC):
    """One combination of loads, in one position."""

    def __init__(
        self,
        outline: Outline,
        loads: LoadSet,
        sources: Sources,
        combination: Combination,
        pattern: LoadPattern,
    ) -> None:
        self.outline = outline
        self.combination = combination
        self.loads = loads
        self.sources = sources
        self.pattern = pattern
        self.is_part = False
        self._found: dict[Station, HingedForces] = {}
        self._others: dict[frozenset[str], Self] = {}

    @property
    @abstractmethod
    def stations(self) -> list[Station]: ...

    @property
    @abstractmethod
    def sheared(self) -> list[Station]: ...

    @property
    @abstractmethod
    def hinges(self) -> list[tuple[Station, bool]]:
        """Each with whether its end is slanted."""

    @property
    @abstractmethod
    def buckling_force(self) -> Expr:
        """Negative in tension."""

    @property
    @abstractmethod
    def thrust(self) -> Expr: ...

    @abstractmethod
    def forces(self, station: Station) -> HingedForces: ...

    @property
    def knee(self) -> Station:
        """Of a frame whose knee is sharp."""
        return self.stations[1 if self.outline.member.has_span_loads else 0]

    def along(self, cases_at: Callable[[Station], Iterable[Case]]) -> Iterator[Case]:
        """The cases of every station, and the peaks between them."""
        found = [list(cases_at(station)) for station in self.stations]
        yield from chain.from_iterable(found)
        for run in self.outline.runs if self.outline.member.has_span_loads else ():
            yield peak_between([found[place] for place in run])

    def at(self, station: Station) -> HingedForces:
        if station not in self._found:
            self._found[station] = self.forces(station)
        return self._found[station]

    def under(self, part: Combination) -> Self:
        """The same position of the loads, under the combination or a part of it."""
        if part is self.combination:
            return self
        kinds = frozenset(part.factors)
        if kinds not in self._others:
            other = type(self)(self.outline, self.loads, self.sources, part, self.pattern)
            other.is_part = True
            self._others[kinds] = other
        return self._others[kinds]

    def case(self, check: Check, demand: Quantity, capacity: Operand, when: Operand = True) -> Case:
        return Case(check, demand, capacity, self.combination.name, when)

    def define(self, symbol: Symbol, value: Expr, clause: str = "", *notes: Note) -> Expr:
        """The sustained part of a force has its own subscript."""
        return (symbol.sub("дл") if self.is_part else symbol).define(value, clause, *notes)

    def whole(self, field: str) -> Expr | None:
        return self.loads.factored(self.combination, field)


def compressive(force: Expr) -> Expr:
    return require(force >= 0, force, Status.NOT_COVERED, _IN_TENSION)


def bearing_area(outline: Outline, cut: CrossSection) -> Expr:
    length = outline.member.bearing_length
    if length is None:
        return cut.section.area.noting(assumption(_("each hinge bears on the whole section")))
    return lift(cut.b) * length

"""The timber of a member as a Eurocode sees it: design strengths and their factors."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import ClassVar, NamedTuple

from normdiff.formula import (
    Expr,
    Operand,
    Quantity,
    given_or,
    lift,
    maximum,
    minimum,
    product,
    require,
    where,
)
from normdiff.pack import Case, Note, Status, Table, Tables, assumption, external
from normdiff_codes.eurocode_timber import _
from normdiff_codes.eurocode_timber import symbols as s
from normdiff_codes.eurocode_timber.classes import StrengthClass
from normdiff_codes.eurocode_timber.options import DURATIONS, EurocodeOptions
from normdiff_codes.loads.eurocode import EurocodeLoads
from normdiff_codes.subjects.timber import TimberMember
from normdiff_codes.subjects.timber.boarding import Strength
from normdiff_codes.subjects.timber.section import Axis

_CLASS_OF_CLIMATE = {
    "heated-very-dry": "1",
    "heated-dry": "1",
    "heated": "1",
    "heated-humid": "2",
    "heated-wet": "2",
    "unheated": "2",
    "outdoor": "3",
    "ground": "3",
    "water": "3",
}

_SYSTEM = external(_("EN 1995-1-1, 6.6"), seen=False)
_KERTO = external(_("the maker's value for Kerto LVL"), seen=True)


class Clauses(NamedTuple):
    """Where a code states each shared rule."""

    service_class: str
    duration: str
    design_strength: str
    solid_size: str
    glulam_size: str
    lvl_size: str
    system: str
    tension: str
    compression: str
    buckling_area: str
    effective_length: str
    slenderness: str
    relative_slenderness: str
    buckling: str
    bearing: str
    bearing_at_angle: str
    bending: str
    biaxial: str
    lateral_stability: str
    lateral_length: str
    critical_stress: str
    k_crit: str
    shear: str
    stocky_beam_column: str
    slender_beam_column: str
    beam_column_out_of_plane: str
    tension_with_bending: str
    deflection: str
    deflection_limit: str
    vibration: str
    uplift: str
    truss_lengths: str


class Timber(ABC):
    """Each pack subclasses this with its own tables, clause numbers and departures."""

    cite: ClassVar[Clauses]
    tables: ClassVar[Tables]
    # A beam-column is checked out of plane above this relative slenderness in bending.
    tips_above: ClassVar[float]
    # Span over deflection, where the user gives no limit; the final one is with creep.
    final_span_ratio: ClassVar[Quantity]
    instant_span_ratio: ClassVar[Quantity]

    def __init__(self, member: TimberMember, options: EurocodeOptions) -> None:
        self.member = member
        self.options = options
        self._strengths: dict[tuple[str, Axis, Expr], Quantity] = {}
        self._k_mods: dict[str, Expr] = {}

    @property
    @abstractmethod
    def loads(self) -> EurocodeLoads: ...

    @abstractmethod
    def buckling_area(self, gross: Expr, net: Expr) -> Expr:
        """For a member with holes or cuts."""

    @abstractmethod
    def boarding_cases(self, strength: Strength) -> Iterator[Case]:
        """What the code adds for a member whose role is boarding."""

    def span_ratios(self) -> tuple[Quantity, Quantity]:
        """For the final deflection and the instantaneous one."""
        return self.final_span_ratio, self.instant_span_ratio

    @property
    def slenderness_limits(self) -> Table | None:
        return None

    @cached_property
    def wood(self) -> StrengthClass:
        return StrengthClass(self.member, self.options, self.tables)

    def k_mod(self, kinds: Iterable[str]) -> Expr:
        """That of the shortest load of a combination."""
        if self.options.k_mod is not None:
            return lift(self.options.k_mod)
        kind = max(kinds, key=lambda kind: DURATIONS.index(self.duration(kind)))
        if kind not in self._k_mods:
            duration, (service_class, notes) = self.duration(kind), self.service_class
            if duration != "permanent":
                text = _("{kind} has load-duration class {name}", kind=kind, name=duration)
                notes += (assumption(text, self.cite.duration),)
            self._k_mods[kind] = self.tables["k-mod"].cell(s.K_MOD, service_class, duration, *notes)
        return self._k_mods[kind]

    def strength(self, name: str, k_mod: Expr, axis: Axis = "y") -> Quantity:
        """A design strength, by the column of its characteristic value."""
        if (name, axis, k_mod) not in self._strengths:
            factors = [k_mod, self.k_sys, self._size_factor(name, axis), self.wood[name]]
            symbol = s.DESIGN_STRENGTHS[name]
            self._strengths[name, axis, k_mod] = (
                symbol.sub("z") if axis == "z" else symbol
            ).define(self.within_scope(product(factors) / self.gamma_m), self.cite.design_strength)
        return self._strengths[name, axis, k_mod]

    @cached_property
    def k_def(self) -> Expr:
        service_class, notes = self.service_class
        tabulated = self.tables["k-def"].cell(s.K_DEF, self.wood.product, service_class, *notes)
        return given_or(self.options.k_def, tabulated)

    @cached_property
    def k_cr(self) -> Expr:
        value = 1 if self.wood.product == "lvl" else 0.67
        return given_or(
            self.options.k_cr, s.K_CR.define(value, self.cite.shear, *self.k_cr_notes())
        )

    def k_cr_notes(self) -> list[Note]:
        return []

    @cached_property
    def service_class(self) -> tuple[str, tuple[Note, ...]]:
        if self.options.service_class:
            return self.options.service_class, ()
        name = _CLASS_OF_CLIMATE[self.member.climate]
        return name, self.member.as_service_class(name, self.cite.service_class)

    def duration(self, kind: str) -> str:
        return {
            "long-term": "long",
            "imposed": self.options.imposed_duration,
            "snow": self.options.snow_duration,
            "wind": self.options.wind_duration,
            "erection": "short",
            "seismic": "instantaneous",
        }.get(kind, "permanent")

    @cached_property
    def gamma_m(self) -> Expr:
        return self.gamma_m_of(self.wood.product)

    def gamma_m_of(self, row: str) -> Expr:
        """The partial factor of a material or a kind of connection, unless the user sets one."""
        tabulated = self.tables["gamma-m"].cell(s.GAMMA_M, row, "gamma_m")
        return given_or(self.options.gamma_m, tabulated)

    @cached_property
    def k_sys(self) -> Operand | None:
        if self.options.k_sys is not None or not self.member.load_sharing:
            return self.options.k_sys
        return s.K_SYS.define(1.1, self.cite.system, _SYSTEM)

    def _size_factor(self, name: str, axis: Axis) -> Operand | None:
        """By the depth in bending, and by the larger side in tension."""
        b, h, wood = self.member.b, self.member.h, self.wood
        if name not in ("f_m", "f_t_0") or b is None or h is None:
            return None
        if self.options.k_h is not None:
            return self.options.k_h
        size = maximum(b, h) if name == "f_t_0" else lift(h if axis == "y" else b)
        symbol = s.K_H.sub("z") if axis == "z" else s.K_H
        if wood.product == "lvl":
            return self._lvl_size_factor(name, axis)
        if wood.product == "glulam":
            value = where(size < 600, minimum((600 / size) ** 0.1, 1.1), 1)
            return symbol.define(value, self.cite.glulam_size)
        small = size < 150
        if wood.family == "hardwood":
            small &= wood["density_k"] <= 700
        return symbol.define(
            where(small, minimum((150 / size) ** 0.2, 1.3), 1), self.cite.solid_size
        )

    def _lvl_size_factor(self, name: str, axis: Axis) -> Expr | None:
        member, clause = self.member, self.cite.lvl_size
        exponent = given_or(self.options.size_exponent, s.SIZE_EXPONENT.define(0.12, "", _KERTO))
        if name == "f_t_0":
            return s.K_L.define(minimum((3000 / member.length) ** (exponent / 2), 1.1), clause)
        assert member.h is not None
        return (
            s.K_H.define(minimum((300 / member.h) ** exponent, 1.2), clause)
            if axis == "y"
            else None
        )

    def within_scope(self, strength: Expr) -> Expr:
        member = self.member
        if member.temperature is None:
            return strength
        reason = _("EN 1995-1-1 does not cover lasting temperatures above 60 °C")
        return require(member.temperature <= 60, strength, Status.OUT_OF_RANGE, reason)

"""A member of a power-line support: its own load modes, species, slenderness and least sizes."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import ClassVar, NamedTuple

from normdiff.formula import Cause, Expr, Operand, Quantity, Symbol, lift, refuse, require, where
from normdiff.pack import Case, Note, Status, assumed, assumption
from normdiff_codes.snip_timber import _
from normdiff_codes.snip_timber.options import SnipOptions
from normdiff_codes.snip_timber.rules import member_cases
from normdiff_codes.snip_timber.sp64 import Sp64Timber
from normdiff_codes.snip_timber.timber import Stress, Timber
from normdiff_codes.subjects.limits import only_if
from normdiff_codes.subjects.timber import checks, grades
from normdiff_codes.subjects.timber.common import SLENDERNESS_LIMIT, has_edge_cuts
from normdiff_codes.subjects.timber_kinds.pole.member import BOLT, BOLTS, DIAMETER, JOINTS, Pole

M_LARCH = Symbol("m_л", _("factor for untreated larch"), cause=Cause.CONDITIONS)
LEAST_DIAMETER = Symbol("d_min", _("least diameter allowed"), "mm", Cause.LIMIT)
GREATEST_DIAMETER = Symbol("d_max", _("greatest diameter allowed"), "mm", Cause.LIMIT)

# The kinds of load that stand for ice, erection, and the pull of the wires.
LINE_LOADS = ("snow", "erection", "imposed")

# An imposed load is the pull of wires, and 9.40 allows any sawn timber in the open air.
_OF_BUILDINGS = (checks.VIBRATION, checks.UPLIFT, checks.SOLID_SECTION)
_NOTCHED = _("cuts at the edges are taken as notched joints, which a support may not have")
_UPRIGHT = ("post", "stub")
_SLENDERNESS_ROWS = {"post": "6", "stub": "6", "strut": "6", "bracing": "8"}
_BETWEEN = assumed(_("a line between 35 and 110 kV takes the limit of 110 kV"))
_SPECIES = _("a support must be of pine or larch; up to 35 kV, minor parts may be spruce or fir")


class PoleClauses(NamedTuple):
    modes: str
    larch: str
    diameter: str = "9.41"
    bolts: str = "9.43"
    joints: str | None = "9.42"
    species: str = "5.1 (note)"


class PoleTimber(Timber):
    """Goes before a pack's own timber among the bases of a class."""

    clauses: ClassVar[PoleClauses]

    def __init__(self, pole: Pole, options: SnipOptions) -> None:
        self.pole = pole
        role = "column" if pole.role in _UPRIGHT else None
        super().__init__(pole.model_copy(update={"role": role}), options)

    def cases(self) -> Iterator[Case | Quantity]:
        row = _SLENDERNESS_ROWS.get(self.pole.role, "7")
        limit = self.tables[self.names.slenderness].cell(SLENDERNESS_LIMIT, row, "limit")
        for item in member_cases(self):
            if not isinstance(item, Case):
                yield item
            elif item.check == checks.SLENDERNESS:
                yield replace(item, capacity=limit)
            elif item.check not in _OF_BUILDINGS:
                yield item
        yield from self._joints()
        if self.pole.d is not None:
            least = LEAST_DIAMETER.define(self._least_diameter(), self.clauses.diameter)
            yield Case(DIAMETER, least, self.pole.d)
        yield from self._bolts()

    def line_note(self, kinds: frozenset[str]) -> Note:
        text = _("snow stands for ice, and imposed for the pull of cold wires")
        if self.pole.broken_wire and "imposed" in kinds:
            text = _("snow stands for ice, and imposed for the pull of a broken wire")
        return assumption(text, self.clauses.modes)

    def base_strength(self, stress: Stress) -> Expr:
        pole = self.pole
        base = super().base_strength(stress)
        if pole.grade in grades.HARDWOOD:
            return refuse(Status.NOT_PERMITTED, _SPECIES)
        if pole.species.endswith("larch"):
            return base if pole.preserved else base * self._untreated()
        if pole.species == "pine":
            return base
        buried = pole.role == "stub" or (pole.role == "post" and pole.climate != "outdoor")
        minor = pole.species in ("spruce", "fir") and not buried and pole.role != "cross-arm"
        allowed = pole.voltage <= 35 if minor else False
        base = require(allowed, base, Status.NOT_PERMITTED, _SPECIES)
        return base.noting(assumption(_SPECIES, self.clauses.species))

    def _untreated(self) -> Expr:
        return M_LARCH.define(0.85, self.clauses.larch)

    def _least_diameter(self) -> Operand:
        role, voltage = self.pole.role, self.pole.voltage
        if role in ("secondary", "bracing"):
            return 140
        if role == "stub":
            return where(voltage < 35, 160, 180)
        return where(voltage <= 35, 160, where(voltage < 110, lift(180).noting(_BETWEEN), 180))

    def _joints(self) -> Iterator[Case]:
        if self.clauses.joints and self.pole.weakening == "edge":
            yield only_if(JOINTS, ~has_edge_cuts(self.pole), self.clauses.joints, _NOTCHED)

    def _bolts(self) -> Iterator[Case]:
        bolt, clause = self.pole.bolt_diameter, self.clauses.bolts
        if bolt is None:
            bolt = refuse(Status.NOT_CHECKED, _("give {field}", field="bolt_diameter"))
        yield Case(BOLTS, LEAST_DIAMETER.define(16, clause), bolt)
        yield Case(BOLTS, BOLT.define(bolt, clause), GREATEST_DIAMETER.define(27, clause))


class Sp64Pole(PoleTimber, Sp64Timber):
    iced_mode: ClassVar[str]
    broken_mode: ClassVar[str]

    def modes_of_loads(self) -> Mapping[str, str]:
        """Wind has its ordinary mode only where it acts with none of the line's own loads."""
        broken = {"imposed": self.broken_mode} if self.pole.broken_wire else {}
        iced = {kind: self.iced_mode for kind in LINE_LOADS if kind not in broken}
        return broken | {"seismic": self.modes["seismic"]} | iced | {"wind": self.modes["wind"]}

    def mode_notes(self, kinds: frozenset[str]) -> list[Note]:
        return [self.line_note(kinds)] if kinds & set(LINE_LOADS) else []

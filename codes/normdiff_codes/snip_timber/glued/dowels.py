"""Glued-in dowels under SP 64.13330.2017 and the Kyrgyz code. The table is in cm and kN."""

from collections.abc import Iterator
from functools import cached_property, partial
from typing import NamedTuple

from normdiff.formula import (
    Expr,
    Operand,
    first_of,
    lift,
    maximum,
    minimum,
    product,
    require,
    sqrt,
    where,
)
from normdiff.pack import Case, Status, assumed, assumption
from normdiff_codes.loads.combinations import Combination
from normdiff_codes.snip_timber import _
from normdiff_codes.snip_timber.dowels.fastening import Fastening
from normdiff_codes.snip_timber.dowels.rules import splitting_case
from normdiff_codes.snip_timber.duration import duration_of
from normdiff_codes.snip_timber.glued import symbols as s
from normdiff_codes.snip_timber.glued.gluing import RIBBED_ONLY, Gluing, as_a400
from normdiff_codes.snip_timber.glued.limits import at_least
from normdiff_codes.snip_timber.glued.options import DowelOptions
from normdiff_codes.snip_timber.glued.tie import tie_cases
from normdiff_codes.snip_timber.glued.timber import GluedTimber
from normdiff_codes.snip_timber.timber import Duration, Stress
from normdiff_codes.subjects.detailing import LAYOUT
from normdiff_codes.subjects.loading import LoadSet
from normdiff_codes.subjects.timber_kinds.glued_dowel import GluedDowels
from normdiff_codes.subjects.timber_kinds.glued_rod import checks
from normdiff_codes.subjects.timber_kinds.glued_rod import glued as g
from normdiff_codes.subjects.timber_kinds.joint.common import across_the_grain
from normdiff_codes.subjects.timber_kinds.joint.pattern import Pattern

_MPA = 10  # in 1 kN/cm²
_ALONG = assumption(_("the force is taken to act along the grain"))
_END = assumed(_("the distance to the end is taken as the spacing along the grain"))


class DowelTables(NamedTuple):
    capacity: str
    angle: str
    thin: str


class DowelJoint:
    def __init__(
        self, joint: GluedDowels, options: DowelOptions, timber: GluedTimber, names: DowelTables
    ) -> None:
        self._joint, self._options, self._timber, self._names = joint, options, timber, names
        self._outer, self._middle = lift(joint.t_outer), lift(joint.t_middle)

    def cases(self, gluing: Gluing, plain: Fastening) -> Iterator[Case]:
        joint, loads = self._joint, LoadSet(self._joint.loads)
        effect = partial(loads.factored, field="force")
        planes = product([joint.count, joint.planes, gluing.early_factor()])
        for combination in loads.combinations(self._timber.loads, joint.load_basis):
            if (force := effect(combination)) is not None:
                duration = duration_of(self._timber, combination, effect)
                capacity = self._capacity(duration)
                demand = s.DOWEL_FORCE.define(abs(force) / planes, "8.53")
                capacity = gluing.permitted(capacity)
                yield Case(checks.DOWEL, demand, capacity, combination.name, combination.when)
                yield from self._splitting(plain, abs(force), duration, combination)
        yield at_least(LAYOUT, g.COUNT, joint.count, 2, "8.53")
        for symbol, value, holes in (
            (g.SPACING, joint.spacing, 8),
            (g.END, lift(joint.end_distance).noting(_END), 8),
            (g.ROW_SPACING, joint.row_spacing, 3),
            (g.EDGE, joint.edge_distance, 3),
        ):
            if value is not None:
                yield at_least(LAYOUT, symbol, value, holes * joint.bore, "8.55")
        if joint.h is not None and joint.h_e is not None:
            edge = 3 * joint.bore
            yield from self._pattern.fit_cases(LAYOUT, joint.h, joint.h_e, (edge, edge), "8.55")
        yield from gluing.cases()
        yield from tie_cases(joint, self._timber, joint.angle)

    @cached_property
    def _pattern(self) -> Pattern:
        """With both spacings, the number of rows is not known."""
        joint = self._joint
        pitch = 0 if joint.row_spacing is None else joint.row_spacing
        most = (lift(joint.count) - 1) * pitch
        least = most if joint.spacing is None else minimum(most, pitch)
        return Pattern(joint.edge_distance, least, most)

    def _splitting(
        self, plain: Fastening, force: Expr, duration: Duration, combination: Combination
    ) -> Iterator[Case]:
        """The table waives only shear along the grain; 8.15 holds for any round dowel."""
        if (angle := self._joint.angle) is not None:
            demand = across_the_grain(plain.joint, force, angle, "8.15")
            width = minimum(*(part.width for part in plain.geometry.parts))
            yield splitting_case(plain, self._pattern, demand, width, duration, combination)

    def _capacity(self, duration: Duration) -> Expr:
        joint, timber = self._joint, self._timber
        if joint.rod not in g.RIBBED:
            return RIBBED_ONLY
        factors = [timber.duration_factor(duration), timber.conditions(Stress.BEARING)]
        factor = product([*factors, self._angle_factor])
        bearing = s.BEARING_CAPACITY.define(self._bearing * factor, "8.53")
        bending = s.BENDING_CAPACITY.define(self._bending * sqrt(factor), "8.53", *as_a400(joint))
        deep = minimum(self._outer, self._middle) >= 6 * joint.d
        reason = _("a glued-in dowel needs a length of 6d in each member")
        least = require(deep, minimum(bearing, bending), Status.OUT_OF_RANGE, reason)
        return s.DOWEL_CAPACITY.define(least, "8.53", *([_ALONG] if joint.angle is None else []))

    @cached_property
    def _bearing(self) -> Expr:
        a, c = self._outer, self._middle
        if self._joint.arrangement == "symmetric":
            widths = self._k("1a") * c, self._k("1b") * a
        elif self._joint.arrangement == "asymmetric":
            low, high = self._k("2b"), self._k("2a")
            rising = low + (high - low) * (2 * a / c - 1)
            middle = first_of((a <= 0.5 * c, low), (a < c, rising), otherwise=high)
            widths = middle * c, self._thinner(a, c) * a
        else:
            a, c = minimum(a, c), maximum(a, c)
            widths = (
                product([self._k("2a"), c, self._thicker_at_angle(a, c)]),
                self._thinner(a, c) * a,
            )
        return _MPA * minimum(*widths) * self._joint.bore

    def _thinner(self, a: Expr, c: Expr) -> Expr:
        printed = self._options.thin_outer == "printed"
        k_thin = self._timber.tables[self._names.thin].interpolate(s.K_THIN, "metal", a / c)
        return first_of(
            (a <= 0.35 * c, self._k("2c" if printed else "1b")),
            (a < c, self._k("2d") * k_thin),
            otherwise=self._k("2a"),
        )

    def _thicker_at_angle(self, a: Expr, c: Expr) -> Expr | None:
        if (angle := self._joint.angle) is None:
            return None
        value = first_of((angle <= 0, 1), (c <= a, 1), (c < 1.5 * a, 0.9), otherwise=0.75)
        return s.K_ANGLE.sub("c").define(value, "8.54")

    @cached_property
    def _bending(self) -> Expr:
        joint = self._joint
        row = "A300" if joint.rod == "A300" else "A400"
        counted: Operand = 0.6 * self._middle if joint.arrangement == "asymmetric" else self._middle
        length = g.EMBEDMENT.sub("н").define(minimum(self._outer, counted), "8.53")
        value = self._k(row) * joint.d**2 + self._k("length") * length**2
        return _MPA * minimum(value, self._k(f"{row}-cap") * joint.d**2)

    @cached_property
    def _angle_factor(self) -> Expr | None:
        if (angle := self._joint.angle) is None:
            return None
        table = self._timber.tables[self._names.angle]
        tabulated = table.interpolate_rows(s.K_ANGLE, self._joint.d, angle)
        return s.K_ANGLE.define(where(angle > 0, tabulated, 1), "8.54")

    def _k(self, row: str) -> Expr:
        return self._timber.tables[self._names.capacity].cell(s.K_TABLE.sub(row), row, "k")

"""One fastener in shear: the least of crushing and bending, from the code's table."""

from abc import abstractmethod
from functools import cached_property
from typing import ClassVar

from normdiff.formula import (
    Expr,
    Operand,
    Quantity,
    first_of,
    lift,
    maximum,
    minimum,
    product,
    refuse,
    require,
    sin,
    sqrt,
    where,
)
from normdiff.pack import Note, Status, assumed, assumption
from normdiff_codes.snip_timber import _
from normdiff_codes.snip_timber.details.bolts import BoltRules
from normdiff_codes.snip_timber.dowels import symbols as s
from normdiff_codes.snip_timber.dowels.names import JointClauses, JointTables
from normdiff_codes.snip_timber.options import SnipOptions
from normdiff_codes.snip_timber.symbols import M_SPECIES
from normdiff_codes.snip_timber.timber import Duration, Stress, Timber
from normdiff_codes.subjects.refusals import no_rule
from normdiff_codes.subjects.timber_kinds.joint import TimberJoint
from normdiff_codes.subjects.timber_kinds.joint.common import weakest
from normdiff_codes.subjects.timber_kinds.joint.geometry import Geometry
from normdiff_codes.subjects.timber_kinds.joint.member import OTHER_DOWELS, PANELS
from normdiff_codes.subjects.timber_kinds.joint.symbols import SLIP_MODULUS, SPLITTING_FORCE

_BENDING_ROWS = dict(zip(OTHER_DOWELS, ("3c", "3d", "3e", "3f"), strict=True))
_NO_GAIN = assumed(_("the rule names no species factor, so only one below 1 is applied"))
_FACTORS = assumption(
    _("crushing takes the working factors m and bending their root; the grade has no effect")
)
_ONE_PLANE = _(
    "a nail held over less than 4d works in its first shear plane only; half of the nails must be "
    "driven from each side"
)


class Fastening(Timber):
    """Each pack mixes this into its own timber. Sizes in the tables are in cm, forces in kN."""

    joint_cite: ClassVar[JointClauses]
    joint_tables: ClassVar[JointTables]
    bolt_rules: ClassVar[BoltRules]
    # The pack's timber as a member has it, with its own grade.
    plain: ClassVar[type[Timber]]

    def __init__(self, joint: TimberJoint, options: SnipOptions) -> None:
        self.joint = joint
        self.geometry = Geometry(joint)
        piece = self.geometry.piece()
        if joint.material != "lvl":
            # The table ignores a strength class, so a class cannot stand in for the species.
            piece = piece.model_copy(update={"grade": "2"})
        super().__init__(piece, options)

    @abstractmethod
    def further_factors(self) -> list[Expr | None]:
        """Those beside species, moisture, temperature and load duration."""

    @abstractmethod
    def withdrawal_strength(self, row: str) -> Expr:
        """Of a ``nail``, a nail in ``green`` timber, or a ``screw``."""

    @abstractmethod
    def slip_divisors(self, duration: Duration) -> list[Expr | None]: ...

    @property
    def acts_as_nail(self) -> bool:
        return self.joint.is_nailed

    def per_plane(self, duration: Duration) -> Quantity:
        """The design capacity of one fastener in one shear plane."""
        m = self.working_factor(duration, self.species_in_shear)
        values = [mode * (sqrt(m) if mode.symbol is s.T_BENDING else m) for mode in self.failures]
        return s.T_PLANE.define(weakest(self.failures, values), self.joint_cite.capacity, _FACTORS)

    def slip_modulus(self, duration: Duration) -> Quantity:
        """Of one fastener in one shear plane: its capacity over the slip at that capacity."""
        full = self.tables[self.joint_tables.slip].cell(s.FULL_SLIP, "dowels", "slip")
        modulus = product([self.per_plane(duration), *self.slip_divisors(duration)]) / full
        return SLIP_MODULUS.define(modulus, self.joint_cite.slip)

    def working_factor(self, duration: Duration, species: Expr | None) -> Quantity:
        factors = [species, self.moisture_factor, self.temperature_factor, *self.further_factors()]
        value = product([*self.duration_factors(Stress.BEARING, duration), *factors])
        return s.M_ALL.define(value, self.joint_cite.factors)

    def withdrawal_factor(self, duration: Duration) -> Expr:
        return self.working_factor(duration, self.weak_species)

    def splitting_force(self, force: Expr, angle: Operand) -> Quantity:
        """With no rule it only tells when the row applies, so ``shear_share`` plays no part."""
        return SPLITTING_FORCE.define(force * sin(angle), self.joint_cite.splitting)

    def splitting_capacity(self, width: Expr, h: Operand, h_e: Operand, load: Duration) -> Expr:
        return refuse(Status.NOT_COVERED, _("the code has no rule for splitting"))

    @cached_property
    def failures(self) -> list[Quantity]:
        """The capacity in each way of failing, before the working factors."""
        if self._is_short is None or self.gap() is not None:
            return self._modes()
        lap = type(self)(self.joint.model_copy(update={"shear_planes": "1"}), self.options)
        return [
            both.symbol.define(
                where(self._is_short, one.value, both.value), self.joint_cite.capacity
            )
            for one, both in zip(lap.failures, self._modes(), strict=True)
        ]

    @cached_property
    def planes(self) -> Expr:
        """8.24; 5.20 of the Uzbek code: the plane next to a hold of under 4d does not count."""
        if self._is_short is None:
            return lift(self.geometry.planes)
        note = assumption(_ONE_PLANE, self.joint_cite.penetration)
        return where(self._is_short, lift(1).noting(note), 2)

    @cached_property
    def _is_short(self) -> Expr | None:
        """Of a nail in double shear, which has another plane to work in."""
        joint = self.joint
        if not joint.is_nailed or joint.is_single:
            return None
        return self._hold < 4 * self.geometry.d

    def _modes(self) -> list[Quantity]:
        joint, geometry = self.joint, self.geometry
        if (gap := self.gap()) is not None:
            return [s.T_BENDING.define(gap, self.joint_cite.capacity)]
        a, c = geometry.working(self.clamped)
        crushed = []
        if joint.outer == "timber":
            crushed.append((s.T_OUTER, self._outer(a, c), geometry.angle_outer, a, c))
        if joint.middle == "timber" and not joint.end_grain:
            crushed.append((s.T_MIDDLE, self._middle(a, c), geometry.angle_middle, c, a))
        modes = [
            symbol.define(
                product([k, t / 10, self.d / 10, 1000, self._crushing_angle(angle, t, other)]),
                self.joint_cite.capacity,
            )
            for symbol, k, angle, t, other in crushed
        ]
        return [*modes, self._bending(a, c)]

    def gap(self) -> Expr | None:
        """A refusal, if the code has no rule for a joint of this make."""
        joint = self.joint
        if joint.outer in PANELS:
            return no_rule(f"outer = {joint.outer}")
        return no_rule("fastener = staple") if joint.fastener == "staple" else None

    @cached_property
    def clamped(self) -> Expr:
        if not self.joint.is_nailed:
            return self.geometry.penetration
        reason = _("a nail held over less than 4d does not count in its last shear plane")
        return require(self._hold >= 4 * self.geometry.d, self._hold, Status.NOT_PERMITTED, reason)

    @cached_property
    def _hold(self) -> Expr:
        """A nail loses its point, and 2 mm in each seam."""
        geometry = self.geometry
        if self.joint.fastener_length is None:
            return geometry.penetration
        inside = minimum(geometry.reach - lift(2) * geometry.planes, geometry.t_last)
        return s.CLAMPED.define(inside - 1.5 * geometry.d, self.joint_cite.penetration)

    @cached_property
    def weak_species(self) -> Expr | None:
        factor = self.species_of_crushing
        return None if factor is None else M_SPECIES.define(self._at_most_one(factor))

    @property
    def species_in_shear(self) -> Expr | None:
        return self.weak_species

    @cached_property
    def species_of_crushing(self) -> Expr | None:
        along = None if self.joint.material == "lvl" else self.species_factor(Stress.BEARING)
        across = self.species_factor(Stress.BEARING_ACROSS)
        if along is None or across is None or self._steepest is None:
            return along
        return where(self._steepest > 0, minimum(along, across), along)

    @staticmethod
    def _at_most_one(factor: Expr) -> Expr:
        return first_of(
            (factor > 1, lift(1).noting(_NO_GAIN)),
            (factor < 1, factor.noting(_NO_GAIN)),
            otherwise=1,
        )

    @property
    def d(self) -> Expr:
        return self.geometry.d

    @property
    def _column(self) -> str:
        return "oak" if self.joint.fastener == "oak-dowel" else "metal"

    def coefficient(self, row: str, *notes: Note) -> Expr:
        table = self.tables[self.joint_tables.capacity]
        return table.cell(s.TABULATED, row, self._column, *notes)

    def _outer(self, a: Expr, c: Expr) -> Expr:
        if not self.joint.is_single and self.joint.symmetric:
            return self.coefficient("1b")
        return self._unsymmetric(a, c)

    def _middle(self, a: Expr, c: Expr) -> Expr:
        if self.joint.is_single:
            return self.coefficient("2a") if self.joint.has_steel else self._unsymmetric(c, a)
        if self.joint.symmetric:
            return self.coefficient("1a")
        equal, thick = self.coefficient("2a"), self.coefficient("2b")
        between = thick + (equal - thick) * (a / c - 0.5) / 0.5
        return first_of((a <= 0.5 * c, thick), (a < c, between), otherwise=equal)

    def _unsymmetric(self, own: Expr, other: Expr) -> Expr:
        k_thin = self.tables[self.joint_tables.thin].interpolate(
            s.K_THIN, self._column, own / other
        )
        return first_of(
            (own >= other, self.coefficient("2a")),
            (own <= 0.35 * other, self.coefficient("2c")),
            otherwise=self.coefficient("2d") * k_thin,
        )

    def _bending(self, a: Expr, c: Expr) -> Quantity:
        joint, cite = self.joint, self.joint_cite
        table, row = self.tables[f"{self.joint_tables.capacity}-3"], self.bending_row
        first, second, cap = (
            table.cell(s.TABULATED.sub(str(n)), row, column)
            for n, column in enumerate(table.data.columns, 1)
        )
        square = (self.d / 10) ** 2
        value = cap * square
        if not joint.has_steel:
            if joint.is_single or not joint.symmetric:
                a = minimum(a, c if joint.is_single else 0.6 * c)
            value = minimum(first * square + second * (a / 10) ** 2, value)
        steel = self._steel_factor() if row in ("3b", "4") else None
        value = product([value, 1000, self.bending_angle(), steel])
        return s.T_BENDING.define(value, cite.plates if joint.has_steel else cite.capacity)

    @property
    def bending_row(self) -> str:
        return "3a" if self.acts_as_nail else _BENDING_ROWS.get(self.joint.fastener, "3b")

    def _steel_factor(self) -> Expr:
        fu = self.geometry.fu
        reason = _("the table is for steel with fu of at least 360 MPa")
        factor = where(fu > 370, self.stronger_steel(fu), 1)
        return require(fu >= 360, factor, Status.OUT_OF_RANGE, reason)

    def stronger_steel(self, fu: Expr) -> Expr:
        return lift(1).noting(assumption(_("no gain is taken for stronger steel")))

    @cached_property
    def _steepest(self) -> Expr | None:
        angles = [part.angle for part in self.geometry.parts if part.angle is not None]
        return maximum(*angles) if angles else None

    def k_angle(self, angle: Operand) -> Expr:
        name = self.joint_tables.angle
        if self._column == "oak":
            return self.tables[f"{name}-oak"].interpolate(s.K_ANGLE, "oak", angle)
        return self.tables[name].interpolate_rows(s.K_ANGLE, self.d, angle)

    def in_veneer(self, factor: Expr, gain: float) -> Expr:
        return factor

    def _crushing_angle(self, angle: Expr | None, own: Expr, other: Expr) -> Expr | None:
        if angle is None or self.acts_as_nail:
            return None
        factor = self.in_veneer(self.k_angle(angle), 1.2)
        if self.joint.is_single:
            thicker = where(own < 1.5 * other, 0.9, 0.75)
            factor = where(own > other, factor * thicker, factor)
        return where(angle > 0, factor, 1)

    def bending_angle(self) -> Expr | None:
        if self._steepest is None or self.acts_as_nail:
            return None
        factor = self.in_veneer(sqrt(self.k_angle(self._steepest)), 1.1)
        return where(self._steepest > 0, factor, 1)

"""One fastener in shear: the least of crushing and bending, from the code's table."""

from abc import ABC, abstractmethod
from functools import cached_property
from typing import ClassVar, NamedTuple, Self

from normdiff.formula import (
    Expr,
    Operand,
    Quantity,
    first_of,
    lift,
    maximum,
    minimum,
    product,
    require,
    where,
)
from normdiff.pack import Note, Status, assumed, assumption
from normdiff_codes.snip_timber import _, values
from normdiff_codes.snip_timber.dowels import formulas as f
from normdiff_codes.snip_timber.dowels import symbols as s
from normdiff_codes.snip_timber.options import SnipOptions
from normdiff_codes.snip_timber.symbols import M_SPECIES
from normdiff_codes.snip_timber.timber import Duration, Stress, TimberOf
from normdiff_codes.subjects.refusals import no_rule
from normdiff_codes.subjects.timber_kinds.joint import TimberJoint
from normdiff_codes.subjects.timber_kinds.joint.common import weakest
from normdiff_codes.subjects.timber_kinds.joint.geometry import JointGeometry
from normdiff_codes.subjects.timber_kinds.joint.member import OTHER_DOWELS, PANELS

STEEL = values("dowels.steel")

_BENDING_ROWS = dict(zip(OTHER_DOWELS, ("3c", "3d", "3e", "3f"), strict=True))
_NO_GAIN = assumed(_("the rule names no species factor, so only one below 1 is applied"))
_FACTORS = assumption(
    _("crushing takes the working factors m and bending their root; the grade has no effect")
)
_ONE_PLANE = _(
    "a nail held over less than 4d works in its first shear plane only; half of the nails must be "
    "driven from each side"
)


class JointTables(NamedTuple):
    """``capacity`` has a further file for its item 3, and ``angle`` one for oak."""

    slip: str
    capacity: str
    angle: str
    thin: str


class Fastening(ABC):
    """A code's own class says which factors apply, and for which joints it has no rule."""

    names: ClassVar[JointTables]

    def __init__(self, joint: TimberJoint, timber_of: TimberOf, options: SnipOptions) -> None:
        self.joint, self.options, self._timber_of = joint, options, timber_of
        self.geometry = JointGeometry(joint)
        piece = self.geometry.piece()
        if joint.material != "lvl":
            # The table ignores a strength class, so a class cannot stand in for the species.
            piece = piece.model_copy(update={"grade": "2"})
        self.timber = timber_of(piece, options)
        self.tables = self.timber.tables

    def but(self, **fields: object) -> Self:
        """The fastening of a joint that differs in these fields."""
        return type(self)(self.joint.model_copy(update=fields), self._timber_of, self.options)

    @abstractmethod
    def splitting_force(self, force: Expr, angle: Operand) -> Quantity: ...

    @abstractmethod
    def splitting_capacity(self, b: Expr, h: Operand, h_e: Operand, load: Duration) -> Quantity: ...

    @abstractmethod
    def may_split(self, share: Operand) -> Operand:
        """``share`` is h_e over h."""

    def further_factors(self) -> list[Expr | None]:
        """Those beside species, moisture, temperature and load duration."""
        return []

    def slip_factor(self, duration: Duration) -> Expr | None:
        return None

    def withdrawal_strength(self) -> Expr:
        if not self.joint.is_nailed:
            return s.R_WITHDRAWAL.define(f.SCREW_WITHDRAWAL.strength, f.SCREW_WITHDRAWAL.clause)
        strength = f.NAIL_WITHDRAWAL["green" if self.joint.green else "dry"]
        return s.R_WITHDRAWAL.define(strength, f.NAIL_WITHDRAWAL.clause)

    @property
    def acts_as_nail(self) -> bool:
        return self.joint.is_nailed

    def per_plane(self, duration: Duration) -> Quantity:
        """The design capacity of one fastener in one shear plane."""
        m = self.working_factor(duration, self.species_in_shear)
        factored = [
            (f.factored_bending if mode.symbol is s.T_BENDING else f.factored_crushing).expression(
                mode, m
            )
            for mode in self.failures
        ]
        return s.T_PLANE.define(weakest(self.failures, factored), f.dowel_crushing.clause, _FACTORS)

    def slip_modulus(self, duration: Duration) -> Quantity:
        full = self.tables[self.names.slip].cell(s.FULL_SLIP, "dowels", "slip")
        return f.dowel_slip_modulus(self.per_plane(duration), self.slip_factor(duration), full)

    def working_factor(self, duration: Duration, species: Expr | None) -> Quantity:
        timber = self.timber
        factors = [
            species,
            timber.moisture_factor,
            timber.temperature_factor,
            *self.further_factors(),
        ]
        value = product([*timber.duration_factors(Stress.BEARING, duration), *factors])
        return s.M_ALL.define(value, f.factored_crushing.clause)

    def withdrawal_factor(self, duration: Duration) -> Expr:
        return self.working_factor(duration, self.weak_species)

    @cached_property
    def failures(self) -> list[Quantity]:
        """The capacity in each way of failing, before the working factors."""
        if self._is_short is None or self.gap() is not None:
            return self._modes()
        lap = self.but(shear_planes="1")
        return [
            both.symbol.define(
                where(self._is_short, one.value, both.value), f.dowel_crushing.clause
            )
            for one, both in zip(lap.failures, self._modes(), strict=True)
        ]

    @cached_property
    def planes(self) -> Expr:
        """The plane next to a short hold does not count."""
        if self._is_short is None:
            return lift(self.geometry.planes)
        note = assumption(_ONE_PLANE, f.NAIL_HOLD.clause)
        return where(self._is_short, lift(1).noting(note), 2)

    @cached_property
    def _is_short(self) -> Expr | None:
        """Of a nail in double shear, which has another plane to work in."""
        joint = self.joint
        if not joint.is_nailed or joint.is_single:
            return None
        return self._hold < f.NAIL_HOLD.least_d * self.geometry.d

    def _modes(self) -> list[Quantity]:
        joint, geometry = self.joint, self.geometry
        if (gap := self.gap()) is not None:
            return [s.T_BENDING.define(gap, f.dowel_crushing.clause)]
        a, c = geometry.working(self.clamped)
        crushed = []
        if joint.outer == "timber":
            crushed.append((s.T_OUTER, self._outer(a, c), geometry.angle_outer, a, c))
        if joint.middle == "timber" and not joint.end_grain:
            crushed.append((s.T_MIDDLE, self._middle(a, c), geometry.angle_middle, c, a))
        modes = [
            f.dowel_crushing.named(symbol)(k, t, self.d, self._crushing_angle(angle, t, other))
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
        is_held = self._hold >= f.NAIL_HOLD.least_d * self.geometry.d
        return require(is_held, self._hold, Status.NOT_PERMITTED, reason)

    @cached_property
    def _hold(self) -> Expr:
        geometry = self.geometry
        if self.joint.fastener_length is None:
            return geometry.penetration
        return f.nail_hold(geometry.reach, geometry.planes, geometry.t_last, geometry.d)

    @cached_property
    def weak_species(self) -> Expr | None:
        factor = self.species_of_crushing
        return None if factor is None else M_SPECIES.define(self._at_most_one(factor))

    @property
    def species_in_shear(self) -> Expr | None:
        return self.weak_species

    @cached_property
    def species_of_crushing(self) -> Expr | None:
        along = None if self.joint.material == "lvl" else self.timber.species_factor(Stress.BEARING)
        across = self.timber.species_factor(Stress.BEARING_ACROSS)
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
        table = self.tables[self.names.capacity]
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
        return f.unsymmetric_middle.expression(self.coefficient("2a"), self.coefficient("2b"), a, c)

    def _unsymmetric(self, own: Expr, other: Expr) -> Expr:
        k_thin = self.tables[self.names.thin].interpolate(s.K_THIN, self._column, own / other)
        return first_of(
            (own >= other, self.coefficient("2a")),
            (own <= f.UNSYMMETRIC.thin_outer * other, self.coefficient("2c")),
            otherwise=self.coefficient("2d") * k_thin,
        )

    def _bending(self, a: Expr, c: Expr) -> Quantity:
        joint = self.joint
        table, row = self.tables[f"{self.names.capacity}-3"], self.bending_row
        first, second, cap = (
            table.cell(s.TABULATED.sub(str(n)), row, column)
            for n, column in enumerate(table.data.columns, 1)
        )
        if joint.has_steel:
            value, clause = (
                f.bending_at_steel_plate.expression(cap, self.d),
                f.bending_at_steel_plate.clause,
            )
        else:
            if joint.is_single or not joint.symmetric:
                a = minimum(a, c if joint.is_single else f.UNSYMMETRIC.outer_in_bending * c)
            value, clause = (
                f.dowel_bending.expression(first, second, cap, self.d, a),
                f.dowel_bending.clause,
            )
        steel = self._steel_factor() if row in ("3b", "4") else None
        return s.T_BENDING.define(product([value, self.bending_angle(), steel]), clause)

    @property
    def bending_row(self) -> str:
        return "3a" if self.acts_as_nail else _BENDING_ROWS.get(self.joint.fastener, "3b")

    def _steel_factor(self) -> Expr:
        fu = self.geometry.fu
        reason = _("the table is for steel with fu of at least 360 MPa")
        factor = where(fu > STEEL.stronger_above, self.stronger_steel(fu), 1)
        return require(fu >= STEEL.weakest, factor, Status.OUT_OF_RANGE, reason)

    def stronger_steel(self, fu: Expr) -> Expr:
        return lift(1).noting(assumption(_("no gain is taken for stronger steel")))

    @cached_property
    def _steepest(self) -> Expr | None:
        angles = [part.angle for part in self.geometry.parts if part.angle is not None]
        return maximum(*angles) if angles else None

    def k_angle(self, angle: Operand) -> Expr:
        name = self.names.angle
        if self._column == "oak":
            return self.tables[f"{name}-oak"].interpolate(s.K_ANGLE, "oak", angle)
        return self.tables[name].interpolate_rows(s.K_ANGLE, self.d, angle)

    def in_veneer(self, factor: Expr, mode: str) -> Expr:
        """The factor for an angle in LVL; ``mode`` is crushing or bending."""
        return factor

    def _crushing_angle(self, angle: Expr | None, own: Expr, other: Expr) -> Expr | None:
        if angle is None or self.acts_as_nail:
            return None
        factor = self.in_veneer(self.k_angle(angle), "crushing")
        if self.joint.is_single:
            thicker = f.thicker_member_factor.expression(own, other)
            factor = where(own > other, factor * thicker, factor)
        return where(angle > 0, factor, 1)

    def bending_angle(self) -> Expr | None:
        if self._steepest is None or self.acts_as_nail:
            return None
        factor = self.in_veneer(
            f.bending_at_angle.expression(self.k_angle(self._steepest)), "bending"
        )
        return where(self._steepest > 0, factor, 1)

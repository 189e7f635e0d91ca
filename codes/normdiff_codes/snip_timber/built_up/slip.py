"""How the slip of connectors weakens a built-up member: tabulated factors, and its slenderness."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from normdiff.formula import (
    Cause,
    Expr,
    Operand,
    Quantity,
    Symbol,
    lift,
    maximum,
    minimum,
    refuse,
    sqrt,
    where,
)
from normdiff.pack import Status, Table, assumed, assumption
from normdiff_codes.snip_timber import _
from normdiff_codes.snip_timber.column import Column
from normdiff_codes.snip_timber.timber import Timber
from normdiff_codes.subjects.timber.common import SLENDERNESS
from normdiff_codes.subjects.timber.section import INERTIA, Axis
from normdiff_codes.subjects.timber_kinds.built_up.member import PLATE_DOWELS
from normdiff_codes.subjects.timber_kinds.built_up.span import GivenSection
from normdiff_codes.subjects.timber_kinds.built_up.stack import (
    EFFECTIVE_MODULUS,
    LEAF_SLENDERNESS,
    RIGID_SLENDERNESS,
    Stack,
)

K_W = Symbol("k_w", _("slip factor of the section modulus"), cause=Cause.SECTION)
K_I = Symbol("k_ж", _("slip factor of the stiffness"), cause=Cause.STIFFNESS)
NUMERATOR = Symbol("c", _("tabulated coefficient of slip"), cause=Cause.STABILITY)
K_SLIP = Symbol("k_c", _("coefficient of slip, with sizes in cm"), cause=Cause.STABILITY)
PER_METRE = Symbol("n_c", _("connectors in a metre of one seam"), cause=Cause.STABILITY)
MU_SLIP = Symbol("μ_y", _("slip factor of the slenderness"), cause=Cause.STABILITY)

_CANTILEVER = assumed(_("the length of the cantilever is taken as the span, on the safe side"))
_OWN_LEAF = assumed(_("between connectors, a filler does not hold a leaf that bears"))
_EMBEDDED = assumption(_("only nails that are embedded by 4d or more are counted"))


class Clauses(NamedTuple):
    column: str
    fillers: str
    bending: str
    connectors: str
    leaf: str
    connectors_with_compression: str
    deflection: str
    camber: str
    timbers: str


SP_64 = Clauses("7.6", "7.7", "7.9 (k_w)", "7.11", "7.21", "7.22", "7.35 (k_ж)", "9.23", "9.24")
SP_64_TIMBERS = (*PLATE_DOWELS, "toothed-plate", "inclined-rod", "inclined-screw")


@dataclass(frozen=True)
class Provisions:
    """One code's clauses and tables, and the connectors that it allows between beams of timbers.

    ``inclined_rods`` has the factors of such beams. ``rows`` replace rows of the ``slip`` table.
    """

    cite: Clauses
    slip: Table
    modulus: Table
    stiffness: Table
    for_timbers: tuple[str, ...]
    inclined_rods: Table | None = None
    rows: Mapping[str, str] | None = None
    cap_by_leaf_length: bool = False


def geometry_of(timber: Timber, stack: Stack, code: Provisions) -> GivenSection:
    member, cite = stack.member, code.cite

    def factor(symbol: Symbol, table: Table, row: str) -> Expr:
        value: Expr = table.interpolate_rows(symbol, member.leaves, member.length)
        if member.connector == "inclined-rod" and code.inclined_rods:
            rods = code.inclined_rods.interpolate(symbol, row, member.length)
            value = where(member.leaves <= 4, rods, value)
        return value.noting(_CANTILEVER) if member.supports == "cantilever" else value

    modulus = factor(K_W, code.modulus, "k_w") * 2 * stack.inertia / member.h
    inertia = factor(K_I, code.stiffness, "k_i") * stack.inertia
    radius, radius_z = sqrt(stack.inertia / stack.area), None
    if member.spacers == "fillers":
        fillers = member.b * member.h - stack.area
        across = INERTIA.sub("z").define(
            (stack.area + 0.5 * fillers) * member.b**2 / 12, cite.fillers
        )
        radius_z = sqrt(across / stack.area)
    section = stack.section(
        EFFECTIVE_MODULUS.define(modulus, cite.bending),
        INERTIA.sub("ef").define(inertia, cite.deflection),
        radius,
        radius_z,
    )
    return GivenSection(timber.member, section)


class BuiltUpColumn(Column):
    """Connectors slip more when the member also ``bends``."""

    def __init__(
        self, timber: Timber, geometry: GivenSection, stack: Stack, code: Provisions, bends: Operand
    ) -> None:
        super().__init__(timber, geometry)
        self._stack = stack
        self._code = code
        self._bends = bends

    @cached_property
    def slenderness(self) -> dict[Axis, Quantity]:
        """Never more than that of leaves that are not joined at all."""
        stack, clause, length = self._stack, self._code.cite.column, self.lengths["y"]
        rigid = RIGID_SLENDERNESS.define(length / self.geometry.middle.about["y"].radius, clause)
        joined = sqrt((self._mu * rigid) ** 2 + self.leaf_slenderness**2)
        loose = (stack.spacing if self._code.cap_by_leaf_length else length) / stack.leaf_radius
        if stack.member.spacers == "fillers":
            loose = maximum(loose, self.leaf_slenderness)
        value = SLENDERNESS.sub("y").define(minimum(joined, loose), clause)
        return super().slenderness | {"y": value}

    @cached_property
    def leaf_slenderness(self) -> Quantity:
        stack, member, radius = self._stack, self._stack.member, self._stack.leaf_radius
        if member.spacers == "fillers":
            of_all = radius * sqrt(stack.area / (member.b * member.h))
            radius = minimum(of_all, (stack.thickness / sqrt(12)).noting(_OWN_LEAF))
        value = where(stack.spacing < 7 * stack.thickness, 0, stack.spacing / radius)
        return LEAF_SLENDERNESS.define(value, self._code.cite.column)

    @property
    def _mu(self) -> Quantity:
        stack, member, clause = self._stack, self._stack.member, self._code.cite.column
        slip = where(self._bends, self._slip("bending"), self._slip("central"))
        notes = [_EMBEDDED] if member.connector == "nail" else []
        count = PER_METRE.define(member.per_group * 1000 / stack.spacing, clause, *notes)
        sizes = (member.b / 10) * (member.h / 10) * stack.seams / (self.lengths["y"] / 1000) ** 2
        return MU_SLIP.define(sqrt(1 + K_SLIP.define(slip, clause) * sizes / count), clause)

    def _slip(self, column: str) -> Expr:
        member, table = self._stack.member, self._code.slip
        connector, a = member.connector, self._stack.thinnest / 10

        def cell(row: str) -> Expr:
            return table.cell(NUMERATOR, (self._code.rows or {}).get(row, row), column)

        if connector not in table.rows:
            reason = _("table {table} has no row for this connector", table=table.data.number)
            return refuse(Status.NOT_COVERED, reason)
        if member.d is None:
            return cell(connector)
        d = lift(member.d) / 10
        if connector in ("dowel", "bolt"):
            thin = 7 * member.d <= self._stack.thinnest
            return where(thin, cell(connector) / d**2, cell("thick-dowel") / (a * d))
        if connector in PLATE_DOWELS:
            return cell(connector) / (d * member.b / (10 if connector == "plate-dowel" else 20))
        share = {"nail": 0.1, "oak-dowel": 0.25}.get(connector)
        return cell(connector) / (d if share is None else minimum(d, share * a)) ** 2

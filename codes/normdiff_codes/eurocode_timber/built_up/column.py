"""Annex C: the slenderness of a built-up column, and the shear that its connectors carry."""

from collections.abc import Iterable, Iterator
from functools import cached_property

from normdiff.formula import (
    Expr,
    Quantity,
    Symbol,
    first_of,
    given_or,
    maximum,
    minimum,
    refuse,
    require,
    sqrt,
)
from normdiff.pack import Case, Status
from normdiff_codes.eurocode_timber import _
from normdiff_codes.eurocode_timber.built_up.slip import COLUMNS, ETA, SlipOptions
from normdiff_codes.eurocode_timber.column import Column
from normdiff_codes.eurocode_timber.timber import Timber
from normdiff_codes.subjects.detailing import LAYOUT
from normdiff_codes.subjects.refusals import lacking
from normdiff_codes.subjects.timber.common import SLENDERNESS
from normdiff_codes.subjects.timber.section import Axis
from normdiff_codes.subjects.timber_kinds.built_up.member import GAP, PACK_CHECK, PACK_LENGTH
from normdiff_codes.subjects.timber_kinds.built_up.span import PER_GROUP, SPACING, GivenSection
from normdiff_codes.subjects.timber_kinds.built_up.stack import (
    LEAF_SLENDERNESS,
    RIGID_SLENDERNESS,
    Stack,
)

BUCKLING_SHEAR = Symbol("V_c,d", _("shear force from buckling"), "kN")

_NO_FILLERS = refuse(Status.NOT_COVERED, _("Annex C has no rule for leaves that do not bear"))


class BuiltUpColumn(Column):
    """``eta`` is None for leaves that touch, whose section already allows for slip."""

    def __init__(
        self, timber: Timber, geometry: GivenSection, stack: Stack, eta: Expr | None
    ) -> None:
        super().__init__(timber, geometry)
        self._stack = stack
        self._eta = eta

    @cached_property
    def slenderness(self) -> dict[Axis, Quantity]:
        stack, plain = self._stack, super().slenderness
        leaf = LEAF_SLENDERNESS.define(stack.spacing / stack.leaf_radius, COLUMNS)
        if self._eta is None:
            value = maximum(plain["y"].value, leaf)
        else:
            rigid = RIGID_SLENDERNESS.define(plain["y"].value, COLUMNS)
            value = sqrt(rigid**2 + self._eta * stack.member.leaves / 2 * maximum(leaf, 30) ** 2)
        return plain | {"y": SLENDERNESS.sub("y").define(value, COLUMNS)}

    def shear(self, force: Expr) -> Quantity:
        bounded = minimum(maximum(self.slenderness["y"], 30), 60)
        return BUCKLING_SHEAR.define(force * bounded / (3600 * self.factors["y"]), COLUMNS)

    def force_on_pack(self, force: Expr) -> Expr:
        """On the most loaded of the packs at one level."""
        stack, member = self._stack, self._stack.member
        assert member.gap is not None
        share = first_of((member.leaves < 3, 1), (member.leaves < 4, 0.5), otherwise=0.4)
        return share * self.shear(force) * stack.spacing / (stack.thickness + member.gap)


def eta_of(timber: Timber, stack: Stack, options: SlipOptions, kinds: Iterable[str]) -> Expr:
    """By the shortest load of the combination."""
    member, table, chosen = stack.member, timber.tables["C.1"], timber.options
    if member.spacers == "fillers":
        return _NO_FILLERS
    classes = {
        "imposed": chosen.imposed_duration,
        "snow": chosen.snow_duration,
        "wind": chosen.wind_duration,
        "erection": "short",
        "seismic": "short",
    }
    lasting = all(classes.get(kind, "long") in ("permanent", "long") for kind in kinds)
    tabulated = refuse(Status.NOT_COVERED, _("table C.1 has no row for this connector: set eta"))
    if member.connector in table.rows:
        tabulated = table.cell(ETA, member.connector, "long" if lasting else "short")
    reason = _("Annex C is for up to four spaced leaves")
    return require(member.leaves <= 4, given_or(options.eta, tabulated), Status.NOT_COVERED, reason)


def pack_limits(stack: Stack) -> Iterator[Case]:
    member = stack.member
    assert member.gap is not None
    yield Case(LAYOUT, GAP.define(member.gap, COLUMNS), 3 * stack.thickness)
    yield Case(LAYOUT, SPACING.define(member.connector_spacing, COLUMNS), member.length / 3)
    length = given_or(member.pack_length, lacking(Status.NOT_CHECKED, "pack_length"))
    yield Case(PACK_CHECK, PACK_LENGTH.sub("min").define(1.5 * member.gap, COLUMNS), length)
    if member.connector != "glue":
        least = 4 if member.connector in ("nail", "screw") else 2
        yield Case(LAYOUT, PER_GROUP.sub("min").define(least, COLUMNS), member.per_group)

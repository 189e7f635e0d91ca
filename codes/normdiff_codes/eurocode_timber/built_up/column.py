"""Annex C: the slenderness of a built-up column, and the shear that its connectors carry."""

from collections.abc import Iterable, Iterator
from functools import cached_property

from normdiff.formula import (
    Expr,
    Quantity,
    given_or,
    maximum,
    refuse,
    require,
)
from normdiff.pack import Case, Status
from normdiff_codes.eurocode_timber import _
from normdiff_codes.eurocode_timber.built_up import formulas
from normdiff_codes.eurocode_timber.built_up.formulas import COLUMNS, PACKS
from normdiff_codes.eurocode_timber.built_up.slip import ETA, BuiltUpOptions
from normdiff_codes.eurocode_timber.column import Column
from normdiff_codes.eurocode_timber.timber import Timber
from normdiff_codes.subjects.detailing import LAYOUT
from normdiff_codes.subjects.refusals import lacking
from normdiff_codes.subjects.timber.common import SLENDERNESS
from normdiff_codes.subjects.timber.section import Axis
from normdiff_codes.subjects.timber_kinds.built_up.member import GAP, PACK_CHECK, PACK_LENGTH
from normdiff_codes.subjects.timber_kinds.built_up.span import PER_GROUP, SPACING, GivenSection
from normdiff_codes.subjects.timber_kinds.built_up.stack import (
    RIGID_SLENDERNESS,
    Stack,
)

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
        leaf = formulas.leaf_slenderness(stack.spacing, stack.leaf_radius)
        if self._eta is None:
            value = maximum(plain["y"].value, leaf)
        else:
            rigid = RIGID_SLENDERNESS.define(plain["y"].value, COLUMNS.clause)
            value = formulas.spaced_slenderness.expression(
                rigid, self._eta, stack.member.leaves, leaf
            )
        return plain | {"y": SLENDERNESS.sub("y").define(value, COLUMNS.clause)}

    def shear(self, force: Expr) -> Quantity:
        return formulas.buckling_shear(force, self.slenderness["y"], self.factors["y"])

    def force_on_pack(self, force: Expr) -> Expr:
        stack, member = self._stack, self._stack.member
        assert member.gap is not None
        centres = stack.thickness + member.gap
        return formulas.pack_force.expression(
            member.leaves, self.shear(force), stack.spacing, centres
        )


def eta_of(timber: Timber, stack: Stack, options: BuiltUpOptions, kinds: Iterable[str]) -> Expr:
    """By the shortest load of the combination."""
    member, table = stack.member, timber.tables["C.1"]
    if member.spacers == "fillers":
        return _NO_FILLERS
    lasting = all(timber.duration(kind) in ("permanent", "long") for kind in kinds)
    tabulated = refuse(Status.NOT_COVERED, _("table C.1 has no row for this connector: set eta"))
    if member.connector in table.rows:
        tabulated = table.cell(ETA, member.connector, "long" if lasting else "short")
    reason = _("Annex C is for up to four spaced leaves")
    return require(
        member.leaves <= COLUMNS.most_leaves,
        given_or(options.eta, tabulated),
        Status.NOT_COVERED,
        reason,
    )


def pack_limits(stack: Stack) -> Iterator[Case]:
    member = stack.member
    assert member.gap is not None
    yield Case(LAYOUT, GAP.define(member.gap, COLUMNS.clause), PACKS.widest_gap * stack.thickness)
    yield Case(
        LAYOUT,
        SPACING.define(member.connector_spacing, COLUMNS.clause),
        member.length / PACKS.fewest_bays,
    )
    length = given_or(member.pack_length, lacking(Status.NOT_CHECKED, "pack_length"))
    yield Case(
        PACK_CHECK,
        PACK_LENGTH.sub("min").define(PACKS.shortest * member.gap, COLUMNS.clause),
        length,
    )
    if member.connector != "glue":
        least = PACKS.fewest_nails if member.connector in ("nail", "screw") else PACKS.fewest_bolts
        yield Case(LAYOUT, PER_GROUP.sub("min").define(least, COLUMNS.clause), member.per_group)

"""The fields of ``kind = "timber-notch"``."""

from collections.abc import Iterator
from pathlib import Path
from typing import Annotated

from normdiff.formula import Cause, Expr, Operand, Symbol, where
from normdiff.pack import Check, Choice, Fault, Measure, assumption, since
from normdiff_codes.subjects import _
from normdiff_codes.subjects.detailing import PROPORTIONS
from normdiff_codes.subjects.loads import REACTION, Amounts, ByKind
from normdiff_codes.subjects.needs import all_or_none
from normdiff_codes.subjects.schedules import vocabulary_of
from normdiff_codes.subjects.timber import checks, placement, rods
from normdiff_codes.subjects.timber.checks import BENDING, SHEAR
from normdiff_codes.subjects.timber.laminations import LAMINATIONS, ReliefGrooves
from normdiff_codes.subjects.timber.member import (
    BEARING_LENGTH,
    DEPTH,
    WIDTH,
    TimberMember,
    piece_of,
)
from normdiff_codes.subjects.timber.wood import Wooden

NOTCH = Check("notch", _("notch"))

NOTCH_DEPTH = Symbol("a", _("depth of the notch"), "mm", Cause.SECTION)
DISTANCE = Symbol("x", _("distance from the reaction to the notch"), "mm", Cause.SECTION)
RUN = Symbol("c_1", _("length of the sloping cut"), "mm", Cause.SECTION)
ROD_DISTANCE = Symbol("s", _("distance from the notch to the rods"), "mm")
SUPPORT_RODS = Symbol("T_p", _("capacity of the inclined rods for principal tension"), "kN")
DEPTH_LEFT = Symbol("h_ef", _("depth left at the notch"), "mm", Cause.SECTION)

ROD_FIELDS = ("rod_capacity", "inclined_rod_capacity", "rod_length", "rod_distance")

_UPLIFT = assumption(_("uplift is taken to open the notch, on whichever side it is"))
_ON_TOP = assumption(_("without uplift, only the depth of a notch on top matters"))
_TEMPLATE = (
    "material grade climate b h notch_depth notch_distance notch_run bearing_length load_basis "
    "loads.permanent.reaction loads.imposed.reaction loads.snow.reaction"
)


class Reaction(Amounts):
    """Positive when the beam presses on its support."""

    reaction: Annotated[Operand | None, Measure(REACTION, -5000, 5000)] = None


class Reactions(ByKind[Reaction]):
    pass


class Notch(Wooden):
    checks = (
        *(NOTCH, SHEAR, BENDING),
        *since(2, checks.BEARING, checks.PRINCIPAL_TENSION, checks.INCLINED_RODS, checks.UPLIFT),
        PROPORTIONS,
        *since(2, LAMINATIONS, checks.SOLID_SECTION),
    )
    caveats = (_("Only the end of the beam is checked: check its span and any rods too."),)
    folder = Path(__file__).parent
    vocabulary = vocabulary_of(
        Path(__file__).parent, _TEMPLATE, "timber_kinds/shaped_beam", "timber"
    )

    kind: Annotated[str, Choice(_("kind of member"), ("timber-notch",))] = "timber-notch"

    b: Annotated[Operand, Measure(WIDTH, 10, 3000)]
    h: Annotated[Operand, Measure(DEPTH, 10, 5000)]
    notch_depth: Annotated[Operand, Measure(NOTCH_DEPTH, 1, 3000)]
    notch_side: Annotated[str, Choice(_("notched edge"), ("bottom", "top"))] = "bottom"
    notch_distance: Annotated[Operand, Measure(DISTANCE, 5, 3000)]
    notch_run: Annotated[Operand, Measure(RUN, 0, 10000)] = 0.0
    bearing_length: Annotated[Operand, Measure(BEARING_LENGTH, 10, 3000)]

    rod_capacity: Annotated[Operand | None, Measure(rods.ROD_CAPACITY, 0.1, 5000)] = None
    inclined_rod_capacity: rods.InclinedCapacity = None
    rod_length: rods.RodLength = None
    rod_distance: Annotated[Operand | None, Measure(ROD_DISTANCE, 10, 1000)] = None

    load_basis: Annotated[str, Choice(_("load basis"), ("design", "characteristic"))]
    loads: Reactions = Reactions.model_construct()

    support_rod_capacity: Annotated[Operand | None, Measure(SUPPORT_RODS, 0.1, 5000)] = None
    anchor_capacity: placement.AnchorCapacity = None
    relief_grooves: ReliefGrooves = False

    def faults(self) -> Iterator[Fault]:
        if self.material == "log":
            yield Fault(_("the section must be rectangular"), "material")
        yield from super().faults()
        yield Fault(_("must be less than h"), "notch_depth", self.notch_depth >= self.h)
        if self.notch_side == "bottom":
            cause = _("must be at least half of bearing_length")
            yield Fault(cause, "notch_distance", 2 * self.notch_distance < self.bearing_length)
        yield from all_or_none(self, *ROD_FIELDS)
        if self.rod_capacity is not None and self.material == "solid":
            yield Fault(_("glued-in rods are for glulam and LVL"), "rod_capacity")
        if self.rod_length is not None:
            yield Fault(_("must be less than h"), "rod_length", self.rod_length >= self.h)
        cause = _('the member has no loads: add, for example, [loads.permanent] reaction = "5 kN"')
        yield Fault(cause, "loads", self.loads.is_empty)

    def piece(self) -> TimberMember:
        return piece_of(
            self,
            b=self.b,
            h=self.h,
            bearing_length=self.bearing_length,
            inclined_rod_capacity=vars(self)["support_rod_capacity"],
            **self.handed_on("relief_grooves"),
        )

    def depth_left(self) -> Expr:
        return DEPTH_LEFT.define(self.h - self.notch_depth)

    def bending_stress(self, force: Expr) -> Expr:
        """In the depth that is left, at the corner of the notch."""
        return 6 * force * self.notch_distance / (self.b * self.depth_left() ** 2)

    def opened_by(self, reaction: Expr) -> Expr:
        """Whether the notch may be in the tension zone."""
        return abs(reaction) > 0 if self.notch_side == "bottom" else reaction < 0

    def size_of(self, reaction: Expr) -> Expr:
        size = where(reaction < 0, (-reaction).noting(_UPLIFT), reaction)
        notes = () if self.notch_side == "bottom" else (_ON_TOP,)
        return REACTION.sub("d").define(size, "", *notes)

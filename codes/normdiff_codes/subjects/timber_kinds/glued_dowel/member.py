"""The fields of ``kind = "timber-glued-dowel"``."""

from collections.abc import Iterator
from pathlib import Path
from typing import Annotated

from normdiff.formula import Cause, Operand, Symbol
from normdiff.pack import Choice, Fault, Measure, since
from normdiff_codes.subjects import _
from normdiff_codes.subjects.detailing import LAYOUT
from normdiff_codes.subjects.loads import Amounts, ByKind
from normdiff_codes.subjects.schedules import vocabulary_of
from normdiff_codes.subjects.timber.checks import TENSION
from normdiff_codes.subjects.timber.laminations import LAMINATIONS
from normdiff_codes.subjects.timber.member import DEPTH
from normdiff_codes.subjects.timber.wood import Wooden
from normdiff_codes.subjects.timber_kinds.glued_rod import checks
from normdiff_codes.subjects.timber_kinds.glued_rod.glued import (
    ANGLE,
    END,
    FORCE,
    MISPLACED,
    NO_LOADS,
    REQUIRED,
    GluedIn,
    TieArea,
)
from normdiff_codes.subjects.timber_kinds.joint import TimberJoint
from normdiff_codes.subjects.timber_kinds.joint.checks import SPLITTING
from normdiff_codes.subjects.timber_kinds.joint.symbols import REACH, SHEAR_SHARE

OUTER = Symbol("t_1", _("length of a dowel in an outer member"), "mm", Cause.SECTION)
MIDDLE = Symbol("t_2", _("length of a dowel in the middle or second member"), "mm", Cause.SECTION)
ARRANGEMENTS = ("single", "symmetric", "asymmetric")
_SPLITTING_FIELDS = ("h", "h_e", "shear_share", "joint_at")

_TEMPLATE = (
    "material grade climate arrangement rod d t_outer t_middle angle count spacing row_spacing "
    "edge_distance end_distance moisture load_basis loads.permanent.force loads.snow.force"
)


class DowelLoad(Amounts):
    force: Annotated[Operand | None, Measure(FORCE, -20000, 20000)] = None


class DowelLoads(ByKind[DowelLoad]):
    pass


class GluedDowels(GluedIn):
    checks = (
        checks.DOWEL,
        SPLITTING,
        *since(2, TENSION),
        LAYOUT,
        checks.GLUING,
        *since(2, checks.MOISTURE, LAMINATIONS),
    )
    caveats = (_("The timber member is checked only as a tie, at the joint."),)
    folder = Path(__file__).parent
    vocabulary = vocabulary_of(Path(__file__).parent, _TEMPLATE, "timber_kinds/glued_rod", "timber")

    kind: Annotated[str, Choice(_("kind of member"), ("timber-glued-dowel",))] = (
        "timber-glued-dowel"
    )
    arrangement: Annotated[str, Choice(_("how the dowels are sheared"), ARRANGEMENTS)]
    t_outer: Annotated[Operand, Measure(OUTER, 10, 2000)]
    t_middle: Annotated[Operand, Measure(MIDDLE, 10, 2000)]
    angle: Annotated[Operand | None, Measure(ANGLE, 0, 90)] = None
    # Required, as the layout stands in for a check of the wood in shear.
    end_distance: Annotated[Operand, Measure(END, 5, 20000)]

    h: Annotated[Operand | None, Measure(DEPTH, 20, 5000)] = None
    h_e: Annotated[Operand | None, Measure(REACH, 5, 5000)] = None
    shear_share: Annotated[Operand | None, Measure(SHEAR_SHARE, 0.5, 5)] = None
    joint_at: Annotated[str, Choice(_("where on the member the joint is"), ("end", "span"))] = "end"

    loads: DowelLoads = DowelLoads.model_construct()

    net_area: TieArea = None

    @property
    def planes(self) -> int:
        return 1 if self.arrangement == "single" else 2

    @property
    def hole_depth(self) -> Operand:
        return self.planes * self.t_outer + self.t_middle

    def as_plain(self) -> TimberJoint:
        """The same joint with plain dowels, which splits the timber alike."""
        names = ("d", "t_outer", "t_middle", "angle", *_SPLITTING_FIELDS)
        same = {name: getattr(self, name) for name in names if name in self.model_fields_set}
        same |= {"angle_middle": self.angle, "shear_planes": str(self.planes)}
        return self.recast(TimberJoint, Wooden, fastener="dowel", **same)

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        for name in _SPLITTING_FIELDS if self.angle is None else ():
            if name in self.model_fields_set:
                yield Fault(MISPLACED, name)
        if self.h is not None and self.h_e is not None:
            yield Fault(_("must be less than h"), "h_e", self.h_e >= self.h)
        elif self.h is not None or self.h_e is not None:
            yield Fault(REQUIRED, "h" if self.h is None else "h_e")
        yield Fault(NO_LOADS, "loads", self.loads.is_empty)

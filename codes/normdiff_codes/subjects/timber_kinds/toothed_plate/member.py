"""The fields of ``kind = "timber-toothed-plate"``."""

from collections.abc import Iterator
from pathlib import Path
from typing import Annotated

from normdiff.formula import Cause, Operand, Symbol, lift
from normdiff.pack import Check, Choice, Fault, Measure, Switch, since
from normdiff_codes.subjects import _
from normdiff_codes.subjects.detailing import DETAILING
from normdiff_codes.subjects.loads import COMPRESSION, SHEAR, TENSION, Amounts, ByKind
from normdiff_codes.subjects.schedules import vocabulary_of
from normdiff_codes.subjects.timber import checks
from normdiff_codes.subjects.timber.geometry import NET_AREA
from normdiff_codes.subjects.timber.member import DEPTH, WIDTH
from normdiff_codes.subjects.timber.wood import Wooden
from normdiff_codes.subjects.timber_kinds.step_joint.member import SHEAR_LENGTH
from normdiff_codes.subjects.timber_kinds.ties import Tie, tie_of

ANCHORAGE = Check("anchorage", _("anchorage"))
BOARD = Check("board", _("board in tension"))
TRUSS_DEPTH = Check("truss-depth", _("truss depth"), detailing=True)
OVERLAP = Check("overlap", _("overlap of the plates"), detailing=True)
LEAST_FORCE = Check("least-force", _("least force on the joint"), detailing=True)

_MAKER = Cause.BASE_STRENGTH
THICKNESS = Symbol("t_p", _("thickness of the plate"), "mm")
TOOTH = Symbol("l_t", _("length of a tooth"), "mm")
PLATE_AREA = Symbol("A_p", _("area of one plate on this board"), "mm²", Cause.SECTION)
JOINT_LINE = Symbol("l_j", _("length of the joint lines under the plate"), "mm", Cause.SECTION)
PLATE_WIDTH = Symbol("b_p", _("width of the plate across the force"), "mm", Cause.SECTION)
R_ANCHORAGE = Symbol("R", _("maker's design strength of the anchorage"), "MPa", _MAKER)
R_TENSION = Symbol("R_p", _("maker's design strength in tension"), "N/mm", _MAKER)
R_SHEAR = Symbol("R_cp", _("maker's design strength in shear"), "N/mm", _MAKER)
PLATE_OVERLAP = Symbol("a_p", _("overlap of a plate on the board"), "mm")
SPAN_TO_DEPTH = Symbol("n", _("span of the truss over its depth"))

_TEMPLATE = (
    "material grade b h plate_thickness tooth_length plate_area joint_line plate_width "
    "anchorage_strength tensile_strength load_basis loads.permanent.tension loads.snow.tension"
)
_NEEDS = {
    "tension": ("plate_width", "tensile_strength"),
    "shear": ("shear_length", "shear_strength"),
}


class NodeLoad(Amounts):
    """Forces at right angles to each other, which the board passes to the pair of plates."""

    tension: Annotated[Operand | None, Measure(TENSION, 0, 1000)] = None
    compression: Annotated[Operand | None, Measure(COMPRESSION, 0, 1000)] = None
    shear: Annotated[Operand | None, Measure(SHEAR, -1000, 1000)] = None


class NodeLoads(ByKind[NodeLoad]):
    pass


class ToothedPlate(Wooden):
    """``b`` is the thickness of the board, and ``h`` its width in the plane of the truss."""

    checks = (
        ANCHORAGE,
        checks.TENSION,
        checks.COMPRESSION,
        checks.SHEAR,
        checks.COMBINED,
        *since(2, BOARD),
        DETAILING,
        TRUSS_DEPTH,
        *since(2, checks.NET_SECTION, checks.SOLID_SECTION, OVERLAP, LEAST_FORCE),
    )
    caveats = (_("Not checked: bending and buckling of the boards and of the plates."),)
    folder = Path(__file__).parent
    vocabulary = vocabulary_of(Path(__file__).parent, _TEMPLATE, "timber")

    kind: Annotated[str, Choice(_("kind of member"), ("timber-toothed-plate",))] = (
        "timber-toothed-plate"
    )

    b: Annotated[Operand, Measure(WIDTH, 15, 300)]
    h: Annotated[Operand, Measure(DEPTH, 40, 600)]
    plate_thickness: Annotated[Operand, Measure(THICKNESS, 0.5, 5)]
    tooth_length: Annotated[Operand, Measure(TOOTH, 4, 60)]
    plate_area: Annotated[Operand, Measure(PLATE_AREA, 500, 500000)]
    joint_line: Annotated[Operand, Measure(JOINT_LINE, 10, 3000)]
    plate_width: Annotated[Operand | None, Measure(PLATE_WIDTH, 20, 1500)] = None
    shear_length: Annotated[Operand | None, Measure(SHEAR_LENGTH, 20, 3000)] = None

    anchorage_strength: Annotated[Operand, Measure(R_ANCHORAGE, 0.1, 5)]
    tensile_strength: Annotated[Operand | None, Measure(R_TENSION, 10, 800)] = None
    shear_strength: Annotated[Operand | None, Measure(R_SHEAR, 10, 500)] = None

    span_to_depth: Annotated[Operand | None, Measure(SPAN_TO_DEPTH, 0.5, 40)] = None
    slip_analysed: Annotated[bool, Switch(_("the forces allow for the slip of the joints"))] = False

    load_basis: Annotated[str, Choice(_("load basis"), ("design", "characteristic"))]
    loads: NodeLoads = NodeLoads.model_construct()

    plate_overlap: Annotated[Operand | None, Measure(PLATE_OVERLAP, 5, 1500)] = None
    handling_checked: Annotated[
        bool, Switch(_("the joint is checked for the least force of handling"))
    ] = False

    def board(self) -> Tie:
        return tie_of(self, self.b, self.h, NET_AREA.define(lift(self.b) * self.h))

    def faults(self) -> Iterator[Fault]:
        if self.material != "solid":
            yield Fault(_("toothed plates are checked in sawn boards only"), "material")
        yield from super().faults()
        yield Fault(_("the member has no loads"), "loads", self.loads.is_empty)
        acting = {force for load in self.loads.given().values() for force in load}
        for force, names in _NEEDS.items():
            for name in names:
                given = getattr(self, name) is not None
                if given and name == "plate_width" and "compression" in acting:
                    continue
                if given != (force in acting):
                    cause = _("this field and a load with {force} go together", force=force)
                    yield Fault(cause, name)

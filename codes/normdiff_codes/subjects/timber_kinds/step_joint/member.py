"""The fields of ``kind = "timber-step-joint"``."""

from collections.abc import Iterator
from pathlib import Path
from typing import Annotated

from normdiff.formula import Cause, Operand, Symbol, equal, total
from normdiff.pack import Choice, Fault, Measure, since
from normdiff_codes.subjects import _
from normdiff_codes.subjects.detailing import DETAILING
from normdiff_codes.subjects.loads import COMPRESSION, TENSION, Amounts, ByKind
from normdiff_codes.subjects.schedules import vocabulary_of
from normdiff_codes.subjects.timber import checks
from normdiff_codes.subjects.timber.laminations import LAMINATIONS, ReliefGrooves
from normdiff_codes.subjects.timber.member import DEPTH, WIDTH
from normdiff_codes.subjects.timber.wood import Wooden
from normdiff_codes.subjects.timber_kinds.tie_bolts import (
    BOLTS,
    WASHERS,
    BoltCount,
    BoltDiameter,
    WasherSize,
    WasherThickness,
)

DIAMETER = Symbol("d", _("diameter of the section checked"), "mm", Cause.SECTION)
ANGLE = Symbol("α", _("angle between the strut and the chord"), "°")
NOTCH_DEPTH = Symbol("h_1", _("depth of the notch"), "mm", Cause.SECTION)
SHEAR_LENGTH = Symbol("l_v", _("length of the shear plane"), "mm", Cause.SECTION)
SHEAR_ANGLE = Symbol("α_v", _("angle of the shear force to the grain"), "°")

_TEMPLATE = (
    "material grade climate b h angle notch_depth shear_length centred_on load_basis "
    "loads.permanent.compression loads.snow.compression"
)


class StrutLoad(Amounts):
    """The force in one strut; at an inner node, also that in the chord at the notch."""

    compression: Annotated[Operand | None, Measure(COMPRESSION, 0, 5000)] = None
    tension: Annotated[Operand | None, Measure(TENSION, 0, 5000)] = None


class StrutLoads(ByKind[StrutLoad]):
    pass


class StepJoint(Wooden):
    """The section is that of the chord. The face of the step is square to the strut's force."""

    checks = (
        checks.SHEAR,
        checks.BEARING,
        checks.TENSION,
        DETAILING,
        *since(2, checks.NET_SECTION, BOLTS, WASHERS, LAMINATIONS, checks.SOLID_SECTION),
    )
    caveats = (
        _(
            "The strut must cover the step and never pull. Not checked: the strut, the support, "
            "and a compressed or bent chord."
        ),
    )
    folder = Path(__file__).parent
    vocabulary = vocabulary_of(Path(__file__).parent, _TEMPLATE, "timber")

    kind: Annotated[str, Choice(_("kind of member"), ("timber-step-joint",))] = "timber-step-joint"

    b: Annotated[Operand | None, Measure(WIDTH, 20, 1000)] = None
    h: Annotated[Operand | None, Measure(DEPTH, 40, 2000)] = None
    d: Annotated[Operand | None, Measure(DIAMETER, 60, 1000)] = None
    # The face of the step grows as 1/cos α, so a steeper strut cannot cover it.
    angle: Annotated[Operand, Measure(ANGLE, 0, 60)]
    notch_depth: Annotated[Operand, Measure(NOTCH_DEPTH, 5, 600)]
    shear_length: Annotated[Operand, Measure(SHEAR_LENGTH, 20, 10000)]
    node: Annotated[str, Choice(_("node of the truss"), ("support", "inner"))] = "support"
    centred_on: Annotated[
        str, Choice(_("section on which the chord's force is centred"), ("gross", "net"))
    ] = "gross"
    notched_faces: Annotated[str, Choice(_("faces that are notched"), ("one", "both"))] = "one"
    shear_plane: Annotated[str, Choice(_("kind of shear plane"), ("one-sided", "clamped"))] = (
        "one-sided"
    )
    shear_angle: Annotated[Operand | None, Measure(SHEAR_ANGLE, 0, 90)] = None

    load_basis: Annotated[str, Choice(_("load basis"), ("design", "characteristic"))]
    loads: StrutLoads = StrutLoads.model_construct()

    tie_bolts: BoltCount = None
    bolt_diameter: BoltDiameter = None
    washer_size: WasherSize = None
    washer_thickness: WasherThickness = None
    relief_grooves: ReliefGrooves = False

    @property
    def depth(self) -> Operand:
        depth = self.d if self.h is None else self.h
        assert depth is not None
        return depth

    @property
    def notches(self) -> int:
        return 2 if self.notched_faces == "both" else 1

    def faults(self) -> Iterator[Fault]:
        needed = "d" if self.material == "log" else "bh"
        for name in "bhd":
            if (getattr(self, name) is not None) != (name in needed):
                yield Fault(_("give d for a log, and b and h for any other member"), name)
        yield from super().faults()
        cause = _("the notch must end short of the middle of the chord")
        yield Fault(cause, "notch_depth", 2 * self.notch_depth >= self.depth)
        if self.shear_plane == "clamped" and self.node != "inner":
            cause = _('the end of a chord shears off one-sided: "clamped" needs node = "inner"')
            yield Fault(cause, "shear_plane")
        loads = self.loads.given().values()
        unloaded = equal(total(load.get("compression") for load in loads), 0)
        yield Fault(_("give compression, the force in the strut"), "loads", unloaded)
        if any("tension" in load for load in loads) != (self.node == "inner"):
            cause = _('tension, the force in the chord, and node = "inner" go together')
            yield Fault(cause, "loads")

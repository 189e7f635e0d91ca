"""The fields of ``kind = "masonry-coating"``."""

from collections.abc import Iterator
from pathlib import Path
from typing import Annotated

from normdiff.formula import Cause, Operand, Symbol
from normdiff.pack import Choice, Fault, Measure, Switch, since
from normdiff_codes.subjects import _, loads
from normdiff_codes.subjects.detailing import DETAILING
from normdiff_codes.subjects.masonry import fields as f
from normdiff_codes.subjects.masonry.laid import Laid
from normdiff_codes.subjects.masonry.surroundings import GRADES, STRAIN
from normdiff_codes.subjects.schedules import vocabulary_of

_THICKNESS = Symbol("t", _("thickness of the coating"), "mm", Cause.SECTION)
_COATINGS = ("waterproof-plaster", "acid-proof", "tiles-lengthwise", "tiles-crosswise")
_TEMPLATE = (
    "unit unit_grade mortar_grade b h coating coating_thickness load_basis loads.long-term.moment"
)


class LaterLoad(loads.Amounts):
    compression: Annotated[Operand | None, Measure(loads.COMPRESSION, 0, 20000)] = None
    tension: Annotated[Operand | None, Measure(loads.TENSION, 0, 20000)] = None
    moment: Annotated[Operand | None, Measure(loads.MOMENT_Y, -20000, 20000)] = None


class LaterLoads(loads.ByKind[LaterLoad]):
    pass


class Coating(Laid):
    """The loads are only those that come after the coating is applied."""

    caveats = (
        *Laid.caveats,
        _("Only the coating is checked; the masonry needs its own checks."),
    )
    checks = (STRAIN, *since(2, DETAILING, GRADES))
    folder = Path(__file__).parent
    vocabulary = vocabulary_of(Path(__file__).parent, _TEMPLATE, "masonry")

    kind: Annotated[str, Choice(_("kind of member"), ("masonry-coating",))] = "masonry-coating"

    element: Annotated[str | None, Choice(_("element"), ("column", "pier", "wall"))] = None
    b: Annotated[Operand, Measure(f.WIDTH, 50, 30000)]
    h: Annotated[Operand, Measure(f.THICKNESS, 50, 5000)]
    rib_width: Annotated[Operand | None, Measure(f.RIB_WIDTH, 50, 5000)] = None
    rib_depth: Annotated[Operand | None, Measure(f.RIB_DEPTH, 30, 3000)] = None
    coating: Annotated[str, Choice(_("coating"), _COATINGS)]
    coating_thickness: Annotated[Operand, Measure(_THICKNESS, 0, 200)]
    reinforced: Annotated[
        bool, Switch(_("the plaster is on mesh, or the masonry has longitudinal steel"))
    ] = False

    load_basis: Annotated[str, Choice(_("load basis"), ("characteristic",))]
    loads: LaterLoads = LaterLoads.model_construct()
    eccentricity: Annotated[Operand | None, Measure(f.E_H, -3000, 3000)] = None

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        for name, other in (("rib_width", "rib_depth"), ("rib_depth", "rib_width")):
            if getattr(self, name) is not None and getattr(self, other) is None:
                yield Fault(_("this field needs {field}", field=other), name)
        if self.rib_width is not None:
            cause = _("must not exceed {field}", field="b")
            yield Fault(cause, "rib_width", self.rib_width > self.b)
        if self.finish != "plain":
            yield Fault(_("{field} is not used here", field="finish"), "finish")
        given = self.loads.given()
        if "seismic" in given:
            yield Fault(_("{field} is not used here", field="loads.seismic"), "loads")
        if self.eccentricity is not None and all(set(x) == {"moment"} for x in given.values()):
            yield Fault(_("{field} is not used here", field="eccentricity"), "eccentricity")
        cause = _("the member has no loads: add, for example, [loads.permanent] compression = 300")
        yield Fault(cause, "loads", self.loads.is_empty)

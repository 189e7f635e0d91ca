"""The fields of ``kind = "masonry-floor-node"``."""

from collections.abc import Iterator
from pathlib import Path
from typing import Annotated

from normdiff.formula import Cause, Operand, Symbol, equal, total
from normdiff.pack import Check, Choice, Fault, Measure, Switch, since
from normdiff_codes.subjects import _
from normdiff_codes.subjects.detailing import DETAILING
from normdiff_codes.subjects.loads import COMPRESSION, MOMENT_Y, Amounts, ByKind
from normdiff_codes.subjects.masonry import checks, floors
from normdiff_codes.subjects.masonry import fields as f
from normdiff_codes.subjects.masonry.laid import Laid
from normdiff_codes.subjects.masonry.surroundings import GRADES
from normdiff_codes.subjects.schedules import vocabulary_of

ANCHORAGE = Check("anchorage", _("anchorage"))

ANCHOR_SPACING = Symbol("s_a", _("spacing of the anchors"), "m")
ANCHOR_AREA = Symbol("A_s", _("section of one anchor"), "mm²", Cause.SECTION)
ANCHOR_STRENGTH = Symbol("R_s", _("design strength of the steel by the concrete code"), "MPa")

_Number = Operand | None
_TEMPLATE = (
    "unit unit_grade mortar_grade element b h length floor bearing_depth anchor_spacing "
    "anchor_area anchor_strength load_basis loads.permanent.compression loads.permanent.moment"
)


class NodeLoad(Amounts):
    """On the whole of ``b``, at the level of the floor."""

    compression: Annotated[_Number, Measure(COMPRESSION, 0, 20000)] = None
    moment: Annotated[_Number, Measure(MOMENT_Y, -20000, 20000)] = None


class NodeLoads(ByKind[NodeLoad]):
    pass


class FloorNode(Laid):
    """``bearing_depth`` is the sum of the seats on both faces."""

    checks = (
        checks.COMPRESSION,
        checks.RIBS,
        ANCHORAGE,
        DETAILING,
        *since(2, GRADES),
        *checks.OF_FROST,
    )
    caveats = (
        *Laid.caveats,
        _("Not checked: the wall and the bearing below the floor, and pull-out of the anchors."),
    )
    folder = Path(__file__).parent
    vocabulary = vocabulary_of(Path(__file__).parent, _TEMPLATE, "masonry")

    kind: Annotated[str, Choice(_("kind of member"), ("masonry-floor-node",))] = (
        "masonry-floor-node"
    )

    element: Annotated[str, Choice(_("element"), ("column", "pier", "wall"))]
    b: Annotated[Operand, Measure(f.WIDTH, 200, 30000)]
    h: Annotated[Operand, Measure(f.THICKNESS, 85, 5000)]
    length: Annotated[Operand, Measure(f.HEIGHT, 1, 40)]
    floor: Annotated[str, floors.KIND]
    bearing_depth: Annotated[_Number, Measure(f.BEARING_DEPTH, 20, 5000)] = None
    bearing_length: Annotated[_Number, Measure(f.BEARING_LENGTH, 20, 30000)] = None
    same_depth: Annotated[bool, Switch(_("the floors on both faces are equally deep"))] = False
    rib_share: floors.RibShare = None
    concrete_strength: floors.ConcreteStrength = None
    concrete: floors.Concrete = None

    anchor_spacing: Annotated[Operand, Measure(ANCHOR_SPACING, 0.2, 18)]
    anchor_area: Annotated[Operand, Measure(ANCHOR_AREA, 10, 5000)]
    anchor_strength: Annotated[Operand, Measure(ANCHOR_STRENGTH, 100, 600)]

    load_basis: Annotated[str, Choice(_("load basis"), ("design", "characteristic"))]
    loads: NodeLoads = NodeLoads.model_construct()
    anchor_steel: Annotated[str | None, Choice(_("steel of the anchors"), f.STEELS)] = None

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        floor, seated = f'floor = "{self.floor}"', self.floor != "other"
        wanted = dict.fromkeys(
            ("rib_share", "concrete_strength", "concrete"), self.floor in floors.HOLLOW
        )
        wanted["bearing_depth"] = seated
        if self.floor not in floors.SLABS:
            wanted["bearing_length"] = seated
        clash = _("does not go with {field}", field=floor)
        for name, needed in wanted.items():
            if (getattr(self, name) is not None) != needed:
                missing = _("a value is required with {field}", field=floor)
                yield Fault(missing if needed else clash, name)
        if self.same_depth and not seated:
            yield Fault(clash, "same_depth")
        for name, bound in (("bearing_depth", "h"), ("bearing_length", "b")):
            if (size := getattr(self, name)) is not None:
                cause = _("must not exceed {field}", field=bound)
                yield Fault(cause, name, size > getattr(self, bound))
        force = total(load.get("compression") for load in self.loads.given().values())
        cause = _("the member has no loads: add, for example, [loads.permanent] compression = 300")
        yield Fault(cause, "loads", equal(force, 0))

"""The fields of ``kind = "masonry-detail"``."""

from collections.abc import Iterator
from pathlib import Path
from typing import Annotated

from normdiff.formula import Operand
from normdiff.pack import Choice, Fault, Measure, Switch, since
from normdiff_codes.subjects import _
from normdiff_codes.subjects.detailing import DETAILING
from normdiff_codes.subjects.masonry import fields as f
from normdiff_codes.subjects.masonry import materials
from normdiff_codes.subjects.masonry import surroundings as around
from normdiff_codes.subjects.masonry.checks import METHOD
from normdiff_codes.subjects.masonry.laid import Laid
from normdiff_codes.subjects.masonry_kinds.detail import checks
from normdiff_codes.subjects.masonry_kinds.detail import symbols as s
from normdiff_codes.subjects.schedules import vocabulary_of

FROST_MARKS = (10, 15, 25, 35, 50, 75, 100, 150, 200, 300)

_FROST_GRADES = {str(mark): f"F{mark}" for mark in FROST_MARKS}
_BY_ROOM = ("single-leaf", "facing-on-dense")
_PARTS = (
    *_BY_ROOM,
    "facing-on-light",
    "light-inner-leaf",
    "three-leaf-thin",
    "three-leaf-thick",
    "foundation",
)
_STEELS = ("A240", "A300", "A400", "A500", "B500", "stainless-wire", "mild-wire", "composite")
_USES = ("mesh", "bars", "facing-mesh", "flexible-ties")
_OUTER = ("outer-single", "outer-two-layer", "outer-three-layer")
_PANELS = (*_OUTER, "inner-single", "inner-two-layer")
_ABOVE_GROUND = ("heated", "unheated", "open")
_MORTARS = materials.MORTAR_GRADES, materials.spellings(materials.MORTAR_GRADES)
_TEMPLATE = "unit unit_grade mortar_grade service_life frost_grade part room header_interval"

# A detail that is given, or its value, with the fields that it needs and those that it may have.
_Uses = tuple[tuple[str, ...], tuple[str, ...]]
_GROUPS: dict[tuple[str, tuple[str, ...]], _Uses] = {
    ("frost_grade", ()): (("part", "service_life"), ("kept_dry", "northern_zone", "ocean_coast")),
    ("part", _BY_ROOM): (("room",), ()),
    ("room", ("humid", "wet")): ((), ("kept_dry",)),
    ("steel", ()): (("steel_use",), ()),
    ("dynamic_factor", ()): (("handling",), ("proven_in_use",)),
    ("panel", ()): (("h", "role"), ("panel_steel", "tie_cover", "joint_mortar_grade")),
    ("panel", _OUTER): ((), ("cage_rib",)),
    ("panel", ("outer-two-layer",)): (("leaf_thickness", "render_thickness", "render_grade"), ()),
    ("panel", ("outer-three-layer",)): (("leaf_thickness",), ()),
    ("large_blocks", ()): ((), ("wall_connection",)),
    ("large_blocks", ("built",)): (("joint_mortar_grade",), ()),
    ("wall_connection", ("bonded-and-anchored",)): (("storeys", "storey_height"), ()),
    ("mesh_wire", ()): ((), ("wires_uncrossed", "joint_thickness")),
    ("joint_spacing", ()): (("building",), ()),
    ("building", (*_ABOVE_GROUND, "buried")): (("coldest_days",), ("silicate_facing",)),
    ("building", _ABOVE_GROUND): (("inclusion_length", "pier_width"), ()),
}
_Number = Operand | None
_Word = str | None
FrostGrade = Annotated[
    _Word, Choice(_("frost grade of the units"), tuple(_FROST_GRADES.values()), _FROST_GRADES)
]
Room = Annotated[_Word, Choice(_("humidity of the rooms"), ("normal", "humid", "wet"))]
Northern = Annotated[bool, Switch(_("the site is in the northern climatic zone"))]


class MasonryDetail(Laid):
    """The grades are always checked; any other detail only if it is given."""

    caveats = (
        *Laid.caveats,
        _("Only the details given are checked; members and joints need their own checks."),
    )
    checks = (*checks.ALL, *since(2, DETAILING, METHOD))
    folder = Path(__file__).parent
    vocabulary = vocabulary_of(Path(__file__).parent, _TEMPLATE, "masonry")

    kind: Annotated[str, Choice(_("kind of member"), ("masonry-detail",))] = "masonry-detail"

    fill_strength: Annotated[_Number, Measure(s.FILL, 0.05, 20)] = None
    insert_strength: Annotated[_Number, Measure(s.INSERT, 0.05, 20)] = None
    frost_grade: FrostGrade = None
    part: Annotated[_Word, Choice(_("part of the building"), _PARTS)] = None
    room: Room = None
    kept_dry: Annotated[
        bool, Switch(_("a vapour barrier, or paving on dry ground, keeps the masonry dry"))
    ] = False
    northern_zone: Northern = False
    steel: Annotated[_Word, Choice(_("class of the reinforcement"), _STEELS)] = None
    steel_use: Annotated[_Word, Choice(_("use of the reinforcement"), _USES)] = None

    header_interval: Annotated[_Number, Measure(s.HEADERS, 1, 50)] = None
    unit_lap: Annotated[_Number, Measure(s.UNIT_LAP, 5, 1000)] = None
    dynamic_factor: Annotated[_Number, Measure(s.DYNAMIC, 1, 5)] = None
    handling: Annotated[_Word, Choice(_("handling"), ("transport", "lifting"))] = None
    proven_in_use: Annotated[bool, Switch(_("long use has proved a lower factor"))] = False

    panel: Annotated[_Word, Choice(_("kind of panel"), _PANELS)] = None
    h: Annotated[_Number, Measure(f.THICKNESS, 50, 1000)] = None
    role: Annotated[_Word, Choice(_("role in the structure"), f.ROLES)] = None
    leaf_thickness: Annotated[_Number, Measure(s.LEAF, 30, 1000)] = None
    render_thickness: Annotated[_Number, Measure(s.RENDER, 5, 200)] = None
    render_grade: Annotated[_Word, Choice(_("grade of the render"), *_MORTARS)] = None
    cage_rib: Annotated[_Number, Measure(s.CAGE_RIB, 5, 300)] = None
    panel_steel: Annotated[_Number, Measure(s.PANEL_STEEL, 0.01, 20)] = None
    tie_cover: Annotated[_Number, Measure(s.TIE_COVER, 1, 200)] = None
    joint_mortar_grade: Annotated[_Word, Choice(_("mortar of the erection joints"), *_MORTARS)] = (
        None
    )
    large_blocks: Annotated[_Word, Choice(_("large blocks"), ("one-piece", "built"))] = None
    wall_connection: Annotated[
        _Word, Choice(_("connection of the walls"), ("bonded-and-anchored", "welded"))
    ] = None
    storeys: Annotated[_Number, Measure(s.STOREYS, 1, 30)] = None
    storey_height: Annotated[_Number, Measure(s.STOREY, 1.5, 20)] = None

    mesh_ratio: Annotated[_Number, Measure(f.MESH_RATIO, 0.02, 2)] = None
    mesh_wire: Annotated[_Number, Measure(f.MESH_WIRE, 1, 16)] = None
    mesh_pitch: Annotated[_Number, Measure(f.MESH_PITCH, 15, 400)] = None
    mesh_spacing: Annotated[_Number, Measure(f.MESH_SPACING, 50, 2000)] = None
    mesh_lap: Annotated[_Number, Measure(s.MESH_LAP, 10, 2000)] = None
    wires_uncrossed: Annotated[bool, Switch(_("the wires do not cross in a joint"))] = False
    joint_thickness: Annotated[_Number, Measure(s.BED, 2, 50)] = None

    joint_spacing: Annotated[_Number, Measure(s.SPACING, 1, 500)] = None
    building: Annotated[
        _Word, Choice(_("kind of structure"), (*_ABOVE_GROUND, "buried", "below-frost"))
    ] = None
    coldest_days: Annotated[_Number, Measure(s.COLD, -70, 10)] = None
    inclusion_length: Annotated[_Number, Measure(s.INCLUSION, 0, 500)] = None
    pier_width: Annotated[_Number, Measure(s.PIER, 0.1, 100)] = None
    silicate_facing: Annotated[bool, Switch(_("faced with silicate or concrete units"))] = False
    soft_joint: around.SoftJoint = None
    silicate_protected: around.SilicateProtected = False
    ocean_coast: Annotated[
        bool, Switch(_("the site is within 100 km of the Arctic or the Pacific Ocean"))
    ] = False

    def _has(self, name: str) -> bool:
        return getattr(self, name) is not None and getattr(self, name) is not False

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        used = {"service_life", "part", "room", "role"}
        for (name, values), (needed, optional) in _GROUPS.items():
            if self._has(name) and (not values or getattr(self, name) in values):
                used |= {*needed, *optional}
                for other in needed:
                    if not self._has(other):
                        yield Fault(_("this field needs {field}", field=other), name)
        for (owner, values), (needed, optional) in _GROUPS.items():
            wanted = f"{owner} = {' | '.join(values)}" if values else owner
            for name in (*needed, *optional):
                if self._has(name) and name not in used:
                    yield Fault(_("this field needs {field}", field=wanted), name)
        if self.panel and self.large_blocks:
            yield Fault(_("does not go with {field}", field="panel"), "large_blocks")
        if self.unit_lap is not None and self.course_height is None:
            yield Fault(_("this field needs {field}", field="course_height"), "unit_lap")
        if self.leaf_thickness is not None and self.h is not None:
            cause = _("must not exceed {field}", field="h")
            yield Fault(cause, "leaf_thickness", self.leaf_thickness > self.h)

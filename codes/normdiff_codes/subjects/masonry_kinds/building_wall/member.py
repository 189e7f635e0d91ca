"""The fields of ``kind = "masonry-building-wall"``."""

from collections.abc import Iterator
from pathlib import Path
from typing import Annotated, ClassVar

from normdiff.formula import Operand, Symbol
from normdiff.pack import Check, Choice, Fault, Measure, Switch, Text
from normdiff_codes.subjects import _
from normdiff_codes.subjects.masonry import MasonryMember, checks
from normdiff_codes.subjects.masonry.fields import HINGED
from normdiff_codes.subjects.masonry.floors import LOAD
from normdiff_codes.subjects.needs import barred, needed
from normdiff_codes.subjects.schedules import vocabulary_of

SPACING = Symbol("l_st", _("spacing of the cross walls"), "m")
CROSS_THICKNESS = Symbol("h_st", _("thickness of the cross walls"), "mm")
BUILDING_HEIGHT = Symbol("H_b", _("height of the building"), "m")
BUILDING_WIDTH = Symbol("B", _("width of the building"), "m")
WIND_PRESSURE = Symbol("w_0", _("velocity pressure of the wind"), "kPa")

_Number = Operand | None
_FLOORS = ("monolithic", "precast", "timber", "light", "wind-braced")
_ELASTIC = ("sway-one-bay", "sway-multi-bay")
_BUILDING = ("cross_wall_spacing", "building_height", "building_width", "wind_pressure")
_TEMPLATE = (
    "unit unit_grade mortar_grade element b h length floor_load floors cross_walls "
    f"cross_wall_thickness {' '.join(_BUILDING)} bearing_length bearing_depth load_basis "
    "loads.permanent.compression loads.permanent.reaction loads.wind.q"
)


class BuildingWall(MasonryMember):
    """``reaction`` comes from the floor on this storey; ``eccentricity`` is that of the rest."""

    checks: ClassVar[tuple[Check, ...]] = (*checks.without(checks.SCHEME), checks.SCHEME)
    caveats: ClassVar[tuple[Text, ...]] = (
        *MasonryMember.caveats,
        _("Not checked: cross walls, bracing, anchors, and the wall before its floors are laid."),
    )
    folder = Path(__file__).parent
    vocabulary = vocabulary_of(Path(__file__).parent, _TEMPLATE, "masonry")

    kind: Annotated[str, Choice(_("kind of member"), ("masonry-building-wall",))] = (
        "masonry-building-wall"
    )

    floor_load: Annotated[str, LOAD]
    top_storey: Annotated[bool, Switch(_("the storey is the top one"))] = False
    floors: Annotated[str | None, Choice(_("floors and roof"), _FLOORS)] = None
    cross_walls: Annotated[
        str | None, Choice(_("cross walls"), ("masonry", "reinforced-concrete", "frames"))
    ] = None
    cross_wall_thickness: Annotated[_Number, Measure(CROSS_THICKNESS, 30, 3000)] = None
    cross_wall_spacing: Annotated[_Number, Measure(SPACING, 1, 300)] = None
    building_height: Annotated[_Number, Measure(BUILDING_HEIGHT, 1, 150)] = None
    building_width: Annotated[_Number, Measure(BUILDING_WIDTH, 1, 300)] = None
    wind_pressure: Annotated[_Number, Measure(WIND_PRESSURE, 0.1, 3)] = None

    @property
    def is_rigid(self) -> bool:
        return self.supports in HINGED

    @property
    def built_in_floors(self) -> str | None:
        if self.floors in ("timber", "light"):
            return None
        by_floors = {"precast": "precast", "monolithic": "precast"}  # type А may be precast too
        return super().built_in_floors or by_floors.get(self.floors or "")

    @property
    def best_supports(self) -> str:
        if self.floors in ("timber", "light") or super().best_supports == "pinned-pinned":
            return "pinned-pinned"
        return "precast-floors" if self.floors == "precast" else super().best_supports

    def faults(self) -> Iterator[Fault]:
        yield from needed(self, self.kind, "element", "b")
        yield from super().faults()
        for name, valid in {
            "supports": (*HINGED, *_ELASTIC),
            "role": ("load-bearing", "self-supporting"),
            "direction": ("vertical",),
        }.items():
            if getattr(self, name) not in valid:
                cause = _("with {field} the valid values are {valid}", field=self.kind, valid=valid)
                yield Fault(cause, name)
        if self.floor_load == "concentrated":
            because = 'floor_load = "concentrated"'
            yield from barred(self, because, "bearing_edge")
            if self.rib_width is None and not self._has("reaction"):
                yield from needed(self, because, "bearing_length")
        if self._has("reaction"):
            yield from needed(self, "reaction", "bearing_length")
        for kind, load in self.loads.given().items():
            if "reaction" in load:
                cause = _("give compression, the whole axial force with the reaction")
                yield Fault(cause, f"loads.{kind}", load["reaction"] > load.get("compression", 0))
                if self.role != "load-bearing":
                    yield Fault(_("does not go with {field}", field="reaction"), "role")
        if not self._has("compression") and not self.self_weight:
            yield Fault(_("give compression, the whole axial force with the reaction"), "loads")
        yield from self._rigid_faults() if self.is_rigid else self._elastic_faults()

    def _has(self, field: str) -> bool:
        return any(field in load for load in self.loads.given().values())

    def _rigid_faults(self) -> Iterator[Fault]:
        supports = f'supports = "{self.supports}"'
        yield from needed(self, supports, "floors", "cross_walls")
        by_spacing = barred if self.floors == "wind-braced" else needed
        yield from by_spacing(self, f'floors = "{self.floors}"', *_BUILDING)
        by_thickness = barred if self.cross_walls == "frames" else needed
        yield from by_thickness(self, f'cross_walls = "{self.cross_walls}"', "cross_wall_thickness")
        if self.building_height is not None:
            cause = _("must not exceed {field}", field="building_height")
            yield Fault(cause, "length", self.length > self.building_height)
        if self._has("point"):
            yield Fault(_("does not go with {field}", field="point"), "supports")
        if not self._has("reaction"):
            if self.floor_eccentricity is not None:
                yield Fault(_("give reaction, the force on the bearing area"), "floor_eccentricity")
        elif self.rib_width is not None and not self.bearing_layout.startswith("pilaster"):
            yield from needed(self, "rib_width", "floor_eccentricity")
        elif self.floor_eccentricity is None:
            yield from needed(self, "reaction", "bearing_depth")

    def _elastic_faults(self) -> Iterator[Fault]:
        supports = f'supports = "{self.supports}"'
        unused = ("floors", "cross_walls", "cross_wall_thickness", "floor_eccentricity")
        yield from barred(self, supports, *unused, *_BUILDING)
        if self.top_storey:
            yield Fault(_("does not go with {field}", field=supports), "top_storey")
        if not self._has("moment") or self._has("q") or self._has("point"):
            cause = _("on elastic supports, give moment from a frame analysis, and no q or point")
            yield Fault(cause, "loads")

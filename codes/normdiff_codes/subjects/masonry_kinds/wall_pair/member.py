"""The fields of ``kind = "masonry-wall-pair"``."""

from collections.abc import Iterator
from pathlib import Path
from typing import Annotated

from normdiff.formula import Cause, Operand, Symbol
from normdiff.pack import Check, Choice, Fault, Measure, since
from normdiff_codes.subjects import _
from normdiff_codes.subjects.detailing import DETAILING
from normdiff_codes.subjects.masonry import consistency, materials
from normdiff_codes.subjects.masonry import fields as f
from normdiff_codes.subjects.masonry.checks import COMPRESSION
from normdiff_codes.subjects.masonry.laid import Laid
from normdiff_codes.subjects.masonry.member import MasonryMember, piece_of
from normdiff_codes.subjects.masonry.surroundings import GRADES
from normdiff_codes.subjects.measures import Percentage
from normdiff_codes.subjects.schedules import vocabulary_of

SHORTENING = Check("shortening", _("uneven shortening"))

_STOREYS = Symbol("n", _("number of storeys"))
_STRESS = Symbol("σ_1", _("mean stress under long-term design loads"), "MPa", Cause.LOADS)
_ZONE = Symbol("H_z", _("height that is built of this masonry"), "m")
_REST = Symbol("δ_r,1", _("shortening of the rest of the height"), "mm")
_OTHER_STRESS = Symbol("σ_2", _("mean stress in the other wall"), "MPa", Cause.LOADS)
_OTHER_REST = Symbol("δ_r,2", _("shortening of the rest of the other wall"), "mm")
_OTHER_H = Symbol("h_2", _("thickness of the other wall"), "mm")
_OTHER_VOIDS = Symbol("v_2", _("voids in a unit of the other wall"), "%")
_OTHER_COURSE = Symbol("h_к,2", _("height of a course of the other wall"), "mm")

_OF_UNIT = ("unit", "unit_grade", "voids", "course_height")
_ZONED = ("zone_height", "rest_shortening", "other_rest_shortening")
_TEMPLATE = "unit unit_grade mortar_grade h stress other_h other_stress length storeys"


class WallPair(Laid):
    """The other wall is of the same masonry, except as its own fields say."""

    caveats = (
        *Laid.caveats,
        _("Only the junction is checked; each wall needs its own checks."),
    )
    checks = (SHORTENING, *since(2, COMPRESSION, DETAILING, GRADES))
    folder = Path(__file__).parent
    vocabulary = vocabulary_of(Path(__file__).parent, _TEMPLATE, "masonry")

    kind: Annotated[str, Choice(_("kind of member"), ("masonry-wall-pair",))] = "masonry-wall-pair"

    length: Annotated[Operand, Measure(f.HEIGHT, 2, 100)]
    storeys: Annotated[Operand, Measure(_STOREYS, 1, 30)]
    wall_length: Annotated[Operand | None, Measure(f.FREE_LENGTH, 0.3, 100)] = None
    h: Annotated[Operand, Measure(f.THICKNESS, 50, 5000)]
    stress: Annotated[Operand, Measure(_STRESS, 0.01, 10)]

    other_h: Annotated[Operand, Measure(_OTHER_H, 50, 5000)]
    other_stress: Annotated[Operand, Measure(_OTHER_STRESS, 0.01, 10)]
    other_unit: Annotated[str | None, Choice(_("units of the other wall"), materials.UNITS)] = None
    other_unit_grade: Annotated[
        str | None,
        Choice(
            _("grade of the other wall's units"),
            materials.UNIT_GRADES,
            materials.spellings(materials.UNIT_GRADES),
        ),
    ] = None
    other_mortar_grade: Annotated[
        str | None,
        Choice(
            _("grade of the other wall's mortar"),
            materials.MORTAR_GRADES,
            materials.spellings(materials.MORTAR_GRADES),
        ),
    ] = None
    other_voids: Annotated[Operand | None, Percentage(_OTHER_VOIDS, 0, 80)] = None
    other_course_height: Annotated[Operand | None, Measure(_OTHER_COURSE, 40, 4000)] = None

    zone_height: Annotated[Operand | None, Measure(_ZONE, 1, 100)] = None
    rest_shortening: Annotated[Operand | None, Measure(_REST, 0, 300)] = None
    other_rest_shortening: Annotated[Operand | None, Measure(_OTHER_REST, 0, 300)] = None

    def first_wall(self) -> MasonryMember:
        return piece_of(self, element="wall", h=self.h)

    def other_wall(self) -> MasonryMember:
        """Units of another kind do not take the voids and the courses of the first."""
        own = {name: getattr(self, f"other_{name}") for name in (*_OF_UNIT, "mortar_grade")}
        fields = {name: value for name, value in own.items() if value is not None}
        if self.other_unit not in (None, self.unit):
            fields = {"voids": None, "course_height": None, "void_shape": "slots"} | fields
        return piece_of(self, element="wall", h=self.other_h, **fields)

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        if self.other_unit is not None and self.other_unit_grade is None:
            yield Fault(_("this field needs {field}", field="other_unit_grade"), "other_unit")
        for fault in consistency.of_materials(self.other_wall()):
            yield fault._replace(place=f"other_{fault.place}")
        missing = [name for name in _ZONED if getattr(self, name) is None]
        if 0 < len(missing) < len(_ZONED):
            given = next(name for name in _ZONED if name not in missing)
            yield Fault(_("this field needs {field}", field=missing[0]), given)
        if self.zone_height is not None:
            cause = _("must not exceed {field}", field="length")
            yield Fault(cause, "zone_height", self.zone_height > self.length)

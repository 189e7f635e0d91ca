"""The fields and checks of the bolts that tie a joint together, which several kinds have."""

from typing import Annotated, Any, NamedTuple

from normdiff.formula import Operand, Symbol
from normdiff.pack import Check, Measure
from normdiff_codes.subjects import _
from normdiff_codes.subjects.measures import Whole

BOLTS = Check("bolts", _("bolts"), detailing=True)
WASHERS = Check("washers", _("washers"), detailing=True)

COUNT = Symbol("n_j", _("tie bolts in a joint"))
DIAMETER = Symbol("d_b", _("diameter of the bolts"), "mm")
WASHER = Symbol("a_w", _("side or diameter of a washer"), "mm")
WASHER_THICKNESS = Symbol("t_w", _("thickness of a washer"), "mm")

BoltCount = Annotated[Operand | None, Whole(COUNT, 0, 200)]
BoltDiameter = Annotated[Operand | None, Measure(DIAMETER, 4, 60)]
WasherSize = Annotated[Operand | None, Measure(WASHER, 8, 400)]
WasherThickness = Annotated[Operand | None, Measure(WASHER_THICKNESS, 0.5, 50)]


class TieBolts(NamedTuple):
    """By the names of the fields."""

    tie_bolts: Operand | None
    bolt_diameter: Operand | None
    washer_size: Operand | None
    washer_thickness: Operand | None

    @classmethod
    def of(cls, joint: Any) -> "TieBolts":
        return cls(*(getattr(joint, name) for name in cls._fields))

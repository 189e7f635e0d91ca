"""What lies under a local load: fields that several kinds share."""

from typing import Annotated

from normdiff.formula import Cause, Operand, Symbol
from normdiff.pack import Choice, Measure, Switch
from normdiff_codes.subjects import _
from normdiff_codes.subjects.masonry import fields
from normdiff_codes.subjects.masonry.materials import MORTAR_GRADES, spellings

MAIN_STRESS = Symbol("σ_m", _("design stress from the wall above the seat"), "MPa", Cause.LOADS)

MainStress = Annotated[Operand | None, Measure(MAIN_STRESS, 0, 20)]
Plate = Annotated[Operand | None, Measure(fields.PLATE, 0, 1000)]
Meshed = Annotated[bool, Switch(_("the joints under the seat have their meshes"))]
BedGrade = Annotated[
    str | None, Choice(_("grade of the mortar bed"), MORTAR_GRADES, spellings(MORTAR_GRADES))
]

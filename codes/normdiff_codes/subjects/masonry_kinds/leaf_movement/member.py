"""The fields of ``kind = "masonry-leaf-movement"``."""

from collections.abc import Iterator
from pathlib import Path
from typing import Annotated

from normdiff.formula import Cause, Operand, Symbol
from normdiff.pack import Check, Choice, Fault, Measure, since
from normdiff_codes.subjects import _
from normdiff_codes.subjects.detailing import DETAILING
from normdiff_codes.subjects.masonry import fields as f
from normdiff_codes.subjects.masonry import surroundings as around
from normdiff_codes.subjects.masonry_kinds.layered_wall.leaves import STOREYS, Together, TwoLeaves
from normdiff_codes.subjects.schedules import vocabulary_of

MOVEMENT = Check("movement", _("movement"))

STRESS = Symbol("σ_1", _("mean long-term stress in the main leaf"), "MPa", Cause.LOADS)
FACING_STRESS = Symbol("σ_2", _("mean long-term stress in the facing"), "MPa", Cause.LOADS)
BUILT = Symbol("t_1", _("age when the wall is finished, in days"))
FINAL = Symbol("t", _("age at which shrinkage is counted, in days"))
ALLOWED = Symbol("Δ_u", _("difference in movement that the ties allow"), "mm", Cause.LIMIT)

_TEMPLATE = (
    "unit unit_grade mortar_grade h facing_unit facing_unit_grade facing_thickness length "
    "stress facing_stress age_when_built final_age allowed_movement"
)


class LeafMovement(TwoLeaves):
    """``length`` is the height over which the facing has no horizontal joint."""

    checks = (MOVEMENT, *since(2, around.JOINTS, DETAILING, around.GRADES))
    caveats = (*TwoLeaves.caveats, _("Thermal movement and strength are not checked."))
    folder = Path(__file__).parent
    vocabulary = vocabulary_of(
        Path(__file__).parent, _TEMPLATE, "masonry_kinds/layered_wall", "masonry"
    )

    kind: Annotated[str, Choice(_("kind of member"), ("masonry-leaf-movement",))] = (
        "masonry-leaf-movement"
    )

    length: Annotated[Operand, Measure(f.HEIGHT, 0.5, 100)]
    stress: Annotated[Operand, Measure(STRESS, 0, 10)]
    facing_stress: Annotated[Operand, Measure(FACING_STRESS, 0, 10)]
    age_when_built: Annotated[Operand, Measure(BUILT, 3, 3650)]
    final_age: Annotated[Operand, Measure(FINAL, 3, 40000)]
    allowed_movement: Annotated[Operand, Measure(ALLOWED, 0.1, 100)]
    ties: Annotated[str | None, Choice(_("ties between the leaves"), ("flexible", "bonded"))] = None
    storeys: Annotated[Operand | None, Measure(STOREYS, 1, 30)] = None
    leaves_together: Together = False

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        cause = _("must not exceed {field}", field="final_age")
        yield Fault(cause, "age_when_built", self.age_when_built > self.final_age)

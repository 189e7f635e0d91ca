"""What beams and their notched ends share: reinforcing rods, and limits on sizes."""

from typing import Annotated

from normdiff.formula import Cause, Expr, Operand, Symbol, lift
from normdiff.pack import Measure, Switch, assumption
from normdiff_codes.subjects import _

ROD_CAPACITY = Symbol("T_90", _("capacity of rods across the grain"), "kN", Cause.BASE_STRENGTH)
INCLINED_CAPACITY = Symbol("T_45", _("capacity of inclined rods"), "kN", Cause.BASE_STRENGTH)
ROD_LENGTH = Symbol("l_a", _("length of a rod"), "mm")
ROD_ANGLE = Symbol("β_s", _("angle of the rods to the grain"), "°")
ROD_FORCE = Symbol("N_s", _("force in the rods"), "kN")
LEAST = Symbol("l_min", _("least size allowed"), "mm", Cause.LIMIT)
GREATEST = Symbol("l_max", _("greatest size allowed"), "mm", Cause.LIMIT)

# The rods that take the principal tension near a support.
INCLINED_RODS = ("inclined_rod_capacity", "rod_angle", "rod_length")
InclinedCapacity = Annotated[Operand | None, Measure(INCLINED_CAPACITY, 0.1, 5000)]
RodAngle = Annotated[Operand | None, Measure(ROD_ANGLE, 20, 70)]
RodLength = Annotated[Operand | None, Measure(ROD_LENGTH, 20, 5000)]
EndSupported = Annotated[bool, Switch(_("held by part of its end face"))]

_GIVEN = assumption(_("the rods' design capacity is taken as given, for every load duration"))


def rod_capacity(given: Operand) -> Expr:
    return lift(given).noting(_GIVEN)

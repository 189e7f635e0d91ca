"""The concrete floor that rests on a wall: fields that a member and a floor node share."""

from typing import Annotated

from normdiff.formula import Cause, Operand, Symbol
from normdiff.pack import Choice, Measure
from normdiff_codes.subjects import _

HOLLOW = ("round-voids", "oval-voids")
SLABS = ("solid-slab", *HOLLOW)

SEATS = Symbol("t_f", _("seats of the floor along h, both faces added"), "mm", Cause.SECTION)
RIB_SHARE = Symbol("k_n", _("area of the ribs over that of the seat"), cause=Cause.SECTION)
CONCRETE = Symbol("R_b", _("design compressive strength of the concrete"), "MPa")

KIND = Choice(_("kind of floor"), (*SLABS, "concrete-beams", "other"))
LOAD = Choice(_("load from the floor"), ("uniform", "concentrated"))
RibShare = Annotated[Operand | None, Measure(RIB_SHARE, 0.05, 1)]
ConcreteStrength = Annotated[Operand | None, Measure(CONCRETE, 1, 60)]
Concrete = Annotated[str | None, Choice(_("kind of concrete"), ("heavy", "lightweight"))]

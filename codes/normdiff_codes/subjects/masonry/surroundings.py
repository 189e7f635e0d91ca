"""What a wall stands on and what is around it: fields and checks that several kinds share."""

from typing import Annotated

from normdiff.formula import Cause, Operand, Symbol
from normdiff.pack import Check, Choice, Measure, Switch
from normdiff_codes.subjects import _

OVERTURNING = Check("overturning", _("overturning"))
SLIDING = Check("sliding", _("sliding"))
EARTH = Check("earth-pressure", _("earth pressure"))
STRAIN = Check("coating-strain", _("coating strain"))
GRADES = Check("grades", _("grades"), detailing=True)
MESH = Check("mesh", _("mesh"), detailing=True)
JOINTS = Check("movement-joints", _("movement joints"), detailing=True)

STRESS = Symbol("σ_t", _("tensile stress across the bed joints"), "MPa", Cause.LOADS)
HOLDING = Symbol("N_0", _("vertical force on the base"), "kN", Cause.LOADS)
TIPPING = Symbol("M_опр", _("overturning moment"), "kN·m", Cause.LOADS)
CONCENTRATION = Symbol("k_σ", _("factor for concentration of stress"), cause=Cause.CONDITIONS)
FRICTION = Symbol("μ", _("coefficient of friction"))
SAFETY = Symbol("n_удер", _("safety factor against sliding"), cause=Cause.MATERIAL_SAFETY)
SOFT_JOINT = Symbol("t_h", _("horizontal joint above a non-bearing wall"), "mm")

Base = Annotated[
    str | None, Choice(_("what the wall stands on"), ("slab", "membrane", "roof", "footing"))
]
Friction = Annotated[Operand | None, Measure(FRICTION, 0.05, 1)]
SlidingSafety = Annotated[Operand | None, Measure(SAFETY, 1, 3)]
SoftJoint = Annotated[Operand | None, Measure(SOFT_JOINT, 1, 200)]
SilicateProtected = Annotated[
    bool, Switch(_("the conditions for silicate blocks below ground are met"))
]

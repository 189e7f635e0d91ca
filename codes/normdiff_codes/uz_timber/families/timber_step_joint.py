"""Step joints."""

from normdiff.pack import Family
from normdiff_codes.snip_timber.carpentry.step_joint import (
    NotchedTimber,
    StepClauses,
    step_joint_cases,
)
from normdiff_codes.snip_timber.details.bolts import UZ_BOLTS
from normdiff_codes.subjects.timber_kinds.step_joint import StepJoint
from normdiff_codes.uz_timber.pack import UzOptions, UzTimber

_CLAUSES = StepClauses("3.1 (3)", "5.2", "5.3", "5.10", "5.11", "5.12", "5.9", UZ_BOLTS)


class UzNotched(NotchedTimber, UzTimber):
    pass


FAMILY = Family(
    StepJoint,
    UzOptions,
    lambda joint, options: step_joint_cases(
        joint, lambda chord: UzNotched(chord, options), _CLAUSES
    ),
)

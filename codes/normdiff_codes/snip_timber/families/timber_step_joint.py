"""Step joints."""

from normdiff.pack import Family
from normdiff_codes.snip_timber.carpentry.step_joint import step_joint_cases
from normdiff_codes.snip_timber.options import SnipOptions
from normdiff_codes.snip_timber.timber import TimberOf
from normdiff_codes.subjects.timber_kinds.step_joint import StepJoint


def family(timber_of: TimberOf, options: type[SnipOptions]) -> Family[StepJoint, SnipOptions]:
    return Family(
        StepJoint, options, lambda joint, chosen: step_joint_cases(joint, timber_of, chosen)
    )

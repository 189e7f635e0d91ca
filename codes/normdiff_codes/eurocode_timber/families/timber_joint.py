"""Dowel-type joints."""

from normdiff.pack import Family
from normdiff_codes.eurocode_timber.dowels.fastening import Fastening
from normdiff_codes.eurocode_timber.dowels.options import JointOptions
from normdiff_codes.eurocode_timber.dowels.rules import joint_cases
from normdiff_codes.eurocode_timber.options import EurocodeOptions
from normdiff_codes.eurocode_timber.timber import TimberOf
from normdiff_codes.subjects.timber_kinds.joint import TimberJoint


def family(
    timber_of: TimberOf, options: type[EurocodeOptions]
) -> Family[TimberJoint, JointOptions]:
    return Family(
        TimberJoint,
        options.plus(JointOptions),
        lambda joint, given: joint_cases(Fastening(joint, given, timber_of)),
    )

"""The timber that glued-in bars pull along its grain."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from normdiff.formula import Operand, given_or, lift
from normdiff.pack import Case, Status
from normdiff_codes.snip_timber.stresses import tension_stress
from normdiff_codes.snip_timber.tie import tie_case
from normdiff_codes.snip_timber.timber import Timber
from normdiff_codes.subjects.loading import LoadSet
from normdiff_codes.subjects.refusals import lacking
from normdiff_codes.subjects.timber_kinds.glued_dowel import GluedDowels
from normdiff_codes.subjects.timber_kinds.glued_rod import GluedRods
from normdiff_codes.subjects.timber_kinds.ties import ALIGNED, tie_of, unchecked

# The strength in tension takes no account of the section but that it has holes.
_WITH_HOLES = 0.5


def tie_cases(
    joint: GluedRods | GluedDowels, around: Timber, angle: Operand | None = None
) -> Iterator[Case]:
    """A positive force pulls the timber, by its part along the grain.

    At a steep ``angle`` the timber may be no tie, so only ``net_area`` brings the ban on grade 3.
    """
    area, depth = given_or(joint.net_area, lacking(Status.NOT_CHECKED, "net_area")), around.member.h
    assert depth is not None
    tie = tie_of(joint, depth, depth, area, _WITH_HOLES, angle)
    timber, loads = around.of(tie.piece), LoadSet(joint.loads)
    pull = partial(loads.factored, field="force")
    for combination in loads.combinations(timber.loads, joint.load_basis):
        if pull(combination) is None:
            continue
        case = tie_case(timber, tie, combination, pull)
        if angle is None or joint.net_area is not None:
            yield case
        else:
            steep = lift(angle) >= ALIGNED
            yield replace(case, when=~steep & case.when)
            yield unchecked(case.check, tension_stress.clause, "net_area", when=steep & case.when)

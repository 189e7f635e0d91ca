"""The timber that glued-in bars pull along its grain."""

from collections.abc import Iterator
from functools import partial

from normdiff.formula import Operand, given_or
from normdiff.pack import Case, Status
from normdiff_codes.snip_timber.glued.timber import GluedTimber
from normdiff_codes.snip_timber.tie import tie_case
from normdiff_codes.subjects.loading import LoadSet
from normdiff_codes.subjects.refusals import lacking
from normdiff_codes.subjects.timber_kinds.glued_dowel import GluedDowels
from normdiff_codes.subjects.timber_kinds.glued_rod import GluedRods
from normdiff_codes.subjects.timber_kinds.ties import tie_of

# The strength in tension takes no account of the section but that it has holes.
_ANY_WIDTH, _WITH_HOLES = 100, 0.9


def tie_cases(
    joint: GluedRods | GluedDowels, around: GluedTimber, when: Operand = True
) -> Iterator[Case]:
    """A positive force pulls the timber."""
    area, depth = given_or(joint.net_area, lacking(Status.NOT_CHECKED, "net_area")), around.member.h
    assert depth is not None
    tie = tie_of(joint, _ANY_WIDTH, depth, area, _WITH_HOLES, when)
    timber, loads = type(around)(tie.piece, around.options), LoadSet(joint.loads)
    pull = partial(loads.factored, field="force")
    for combination in loads.combinations(timber.loads, joint.load_basis):
        if pull(combination) is not None:
            yield tie_case(timber, tie, combination, pull)

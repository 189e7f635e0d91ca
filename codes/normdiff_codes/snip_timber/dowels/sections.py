"""The rules on a member's section that a joint shows enough of the member to apply."""

from collections.abc import Iterator
from dataclasses import replace

from normdiff.formula import lift
from normdiff.pack import Case
from normdiff_codes.snip_timber.details.exposure import massive_cases
from normdiff_codes.snip_timber.dowels.fastening import Fastening
from normdiff_codes.snip_timber.truss import least_net_area, net_section
from normdiff_codes.subjects.timber.checks import NET_SECTION
from normdiff_codes.subjects.timber_kinds.joint.ties import net_sections
from normdiff_codes.subjects.timber_kinds.ties import unchecked


def section_cases(fastening: Fastening) -> Iterator[Case]:
    joint = fastening.joint
    if not joint.secondary:
        main = joint.t_middle if joint.middle == "timber" else joint.t_outer
        yield from massive_cases(fastening.timber, main)
    if joint.in_truss or (joint.is_splice and "in_truss" not in joint.model_fields_set):
        yield from _in_truss(fastening)


def _in_truss(fastening: Fastening) -> Iterator[Case]:
    """A splice that would fail asks whether it is in a truss."""
    joint, geometry, clause = fastening.joint, fastening.geometry, least_net_area.clause
    if joint.tie_depth is None:
        if joint.in_truss:
            yield unchecked(NET_SECTION, clause, "tie_depth")
        return
    for gross, net in net_sections(geometry, geometry.d):
        case = net_section(fastening.timber, gross, net)
        if joint.in_truss:
            yield replace(case, when=net > 0)
        else:
            yield unchecked(NET_SECTION, clause, "in_truss", when=lift(case.demand) > net)

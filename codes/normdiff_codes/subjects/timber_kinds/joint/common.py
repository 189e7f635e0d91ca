"""The parts of a joint's checks that are the same under every code."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from normdiff.formula import (
    Expr,
    Operand,
    Quantity,
    cos,
    equal,
    every,
    first_of,
    maximum,
    minimum,
    refuse,
    sin,
)
from normdiff.pack import Case, Check, Status, Text, assumption
from normdiff_codes.loads.combinations import Combination
from normdiff_codes.subjects import _
from normdiff_codes.subjects.detailing import DETAILING
from normdiff_codes.subjects.loading import LoadSet
from normdiff_codes.subjects.notes import taken_as
from normdiff_codes.subjects.refusals import lacking, refusal_case
from normdiff_codes.subjects.timber_kinds.joint import checks
from normdiff_codes.subjects.timber_kinds.joint import symbols as s
from normdiff_codes.subjects.timber_kinds.joint.geometry import JointGeometry
from normdiff_codes.subjects.timber_kinds.joint.member import TimberJoint
from normdiff_codes.subjects.timber_kinds.joint.pattern import pattern_of


class Distances(NamedTuple):
    """The least that a code allows, by the field that each is for."""

    spacing: Operand
    row_spacing: Operand
    end_distance: Operand
    edge_distance: Operand
    far_edge_distance: Operand


class JointLoading(LoadSet):
    def size(self, combination: Combination, field: str) -> Expr | None:
        """Shear of either sign loads the fasteners; a force along them, only if it pulls."""
        signed = self.factored(combination, field)
        if signed is None:
            return None
        return abs(signed) if field == "force" else maximum(signed, 0)

    def reverses(self, combination: Combination) -> Operand:
        """Whether the force acts against that of the most lasting load."""
        forces = [load["force"] for load in self.loads.values() if "force" in load]
        signed = self.factored(combination, "force")
        if len(forces) < 2 or signed is None:
            return False
        usual = first_of(*((abs(each) > 0, each) for each in forces[:-1]), otherwise=forces[-1])
        return signed * usual < 0


def loaded(
    check: Check,
    demand: Quantity,
    capacity: Operand,
    combination: Combination,
    *when: Operand | None,
) -> Case:
    acts = every([combination.when, demand > 0, *when])
    return Case(check, demand, capacity, combination.name, acts)


def weakest(modes: Sequence[Quantity], values: Sequence[Expr] = ()) -> Expr:
    """The least of the modes, or of a value for each, with a note that names it."""
    values = values or modes
    least = minimum(*values)

    def named(mode: Quantity) -> Expr:
        text = _("{mode} governs: {what}", mode=mode.symbol.sign, what=mode.symbol.label)
        return least.noting(assumption(text))

    branches = [(equal(v, least), named(mode)) for mode, v in zip(modes, values, strict=True)]
    return first_of(*branches[:-1], otherwise=branches[-1][1])


def across_the_grain(joint: TimberJoint, force: Expr, angle: Operand, clause: str) -> Quantity:
    """The larger shear force beside the joint."""
    across = force * sin(angle)
    if joint.shear_share is None:
        return s.SPLITTING_FORCE.define(across, clause, taken_as("shear_share", 1))
    return s.SPLITTING_FORCE.define(joint.shear_share * across, clause)


def at_least(
    check: Check, given: Operand, least: Operand, clause: str, when: Operand = True
) -> Case:
    return Case(check, s.LEAST.define(least, clause), given, when=when)


def forbidden(reason: Text, clause: str, when: Operand = True) -> Case:
    refusal = refuse(Status.NOT_PERMITTED, reason)
    return refusal_case(DETAILING, s.LEAST, refusal, clause, when)


def slip_needs_service_loads(clause: str) -> Case:
    refusal = refuse(Status.NOT_CHECKED, _('needs load_basis = "characteristic"'))
    return refusal_case(checks.SLIP, s.SLIP, refusal, clause)


def turned(least: Distances, crossing: Expr | None) -> Distances:
    """In a member that crosses the rows, two rows are far enough apart along or across it."""
    if crossing is None:
        return least
    share = maximum(sin(crossing) / least.spacing, cos(crossing) / least.row_spacing)
    return least._replace(row_spacing=1 / share)


def unknown_length(joint: TimberJoint, clause: str, when: Operand = True) -> Iterator[Case]:
    """Without the length, no least penetration is known to be met."""
    if joint.fastener_length is None:
        refusal = lacking(Status.NOT_CHECKED, "fastener_length")
        yield refusal_case(DETAILING, s.LEAST, refusal, clause, when)


def distance_cases(geometry: JointGeometry, least: Distances, clause: str) -> Iterator[Case]:
    joint = geometry.joint
    needed: Mapping[str, Operand] = {
        "spacing": geometry.per_row > 1,
        "row_spacing": geometry.rows > 1,
        "far_edge_distance": joint.gives("far_edge_distance"),
    }
    absent = [f for f in ("row_spacing", "end_distance", "edge_distance") if not joint.gives(f)]
    for field, limit in least._asdict().items():
        check, when = checks.SPACING if field == "spacing" else checks.DISTANCES, needed.get(field)
        given = getattr(joint, field)
        if given is not None:
            yield at_least(check, given, limit, clause, every([when]))
        elif field in absent:
            refusal = lacking(Status.NOT_CHECKED, *absent[absent.index(field) :])
            yield refusal_case(check, s.LEAST, refusal, clause, every([when]))
    if joint.tie_depth is not None:
        rows = 0 if joint.row_spacing is None else (geometry.rows - 1) * joint.row_spacing
        beside = s.FAR_EDGE.define(maximum(joint.tie_depth - rows, 0) / 2, clause)
        yield at_least(checks.DISTANCES, beside, least.far_edge_distance, clause)
    if joint.h is not None and joint.h_e is not None:
        edges = least.edge_distance, least.far_edge_distance
        yield from pattern_of(geometry).fit_cases(
            checks.DISTANCES, joint.h, joint.h_e, edges, clause
        )

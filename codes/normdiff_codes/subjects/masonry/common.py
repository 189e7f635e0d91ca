"""The parts of masonry checks that are the same under every code."""

from collections.abc import Iterator

from normdiff.formula import Cause, Expr, Operand, Symbol, given_or, lift, minimum, require, some
from normdiff.pack import Case, Status, Text, assumption
from normdiff_codes.subjects import _, loads
from normdiff_codes.subjects.masonry import checks
from normdiff_codes.subjects.masonry.forces import AXIAL, MOMENT, MasonryLoading
from normdiff_codes.subjects.masonry.member import MasonryMember
from normdiff_codes.subjects.masonry.reaction import bears_all_along
from normdiff_codes.subjects.masonry.section import Side
from normdiff_codes.subjects.refusals import refused

LOADED_AREA = Symbol("A_b", _("loaded area"), "mm²", Cause.SECTION)

OUTSIDE = _("the force lies outside the section")
ALONG_BEDS = _("there is no rule for compression along the bed joints")
TENSION_WITH_BENDING = _("there is no rule for tension together with bending")
WITHIN_COMPRESSION = assumption(_("the compression that is given already includes the reaction"))

_CENTRED = assumption(
    _("the loaded area is far from the ends of the wall; if not, give bearing_edge")
)


def unchecked(
    loading: MasonryLoading, compression: str, bearing: str, shear: str
) -> Iterator[Case]:
    """Checks that the input calls for but cannot support. The arguments are clauses."""
    missing, placed = Status.NOT_CHECKED, loading.member.bearing_length is not None
    if loading.has("reaction") != placed:
        reason = _("give reaction, the force on the bearing area")
        reason = reason if placed else _("give bearing_length")
        yield refused(checks.BEARING, loads.REACTION, bearing, missing, reason)
    if loading.member.is_per_metre and loading.has("reaction") and not loading.gives_compression:
        reason = _("give compression, the whole axial force with the reaction")
        unknown = ~bears_all_along(loading.member) if loading.under_uniform_floor else True
        yield refused(checks.COMPRESSION, AXIAL, compression, missing, reason, unknown)
    if loading.has("moment", "moment_z") and not loading.has(*loads.SHEARING):
        yield refused(checks.SHEAR, loads.SHEAR, shear, missing, _("give shear beside the moment"))


def unbent(loading: MasonryLoading, clause: str) -> Iterator[Case]:
    """A shear force that is given without the moment that goes with it."""
    if bare := list(_shear_alone(loading)):
        reason = _("give moment beside the shear, 0 if there is none")
        yield refused(checks.BENDING, MOMENT, clause, Status.NOT_CHECKED, reason, some(bare))


def _shear_alone(loading: MasonryLoading) -> Iterator[Operand]:
    """Only on a cantilever does a shear force tell its moment."""
    if loading.member.supports == "cantilever":
        return
    for shear, moment in (("shear", "moment"), ("shear_y", "moment_z")):
        for load in loading.loads.values():
            if shear in load and moment not in load:
                yield abs(load[shear]) > 0


def inside(side: Side, eccentricity: Expr, reason: Text = OUTSIDE) -> Expr:
    """Masonry takes no tension, so a force outside the section overturns it."""
    return require(eccentricity < side.reach, eccentricity, Status.FAIL, reason)


def loaded_size(member: MasonryMember) -> tuple[Expr, Expr]:
    """The loaded area's length along the wall, and its depth into it."""
    assert member.bearing_length is not None
    assert member.h is not None
    return lift(member.bearing_length), given_or(member.bearing_depth, member.h)


def spread(member: MasonryMember, each_side: Operand, *, past_neighbours: bool = False) -> Expr:
    """What a load gains in length by spreading so far each way, up to the ends of the wall."""
    length, edge = loaded_size(member)[0], member.bearing_edge
    if member.bearing_spacing is not None and not past_neighbours:
        each_side = minimum(each_side, (member.bearing_spacing - length) / 2)
    if edge is None:
        room = None if member.b is None else member.b - length
        gain = lift(2 * each_side) if room is None else minimum(2 * each_side, room)
        return gain.noting(_CENTRED)
    far = each_side if member.b is None else minimum(each_side, member.b - length - edge)
    return minimum(each_side, edge) + far

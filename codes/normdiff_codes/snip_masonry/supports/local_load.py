"""Everything that a reaction calls for on a member that does not describe its seat in detail."""

from collections.abc import Iterator, Sequence

from normdiff.formula import maximum
from normdiff.pack import Case, Status
from normdiff_codes.snip_masonry.bearing import Bearing
from normdiff_codes.snip_masonry.masonry import Masonry
from normdiff_codes.snip_masonry.supports import detailing, hollow_units
from normdiff_codes.snip_masonry.supports.splitting import Splitting
from normdiff_codes.subjects.loads import REACTION
from normdiff_codes.subjects.masonry.forces import Forces


def cases(masonry: Masonry, tops: Sequence[Forces]) -> Iterator[Case]:
    """``tops`` are the forces under the seat, in each combination."""
    member, options = masonry.member, masonry.options
    if member.bearing_length is None:
        return
    bearing, splitting = Bearing(masonry), Splitting(member, options)
    bare = bearing
    if masonry.mesh is not None:
        bare = Bearing(Masonry(member.without_mesh(), options, masonry.section))
    reactions = []
    unmeshed: list[Case] = []
    for forces in tops:
        if forces.reaction is None:
            continue
        force = REACTION.define(forces.reaction, "7.13")
        reactions.append(forces.reaction)
        unmeshed += bare.cases(forces, alone=True)
        yield from bearing.cases(forces)
        yield from splitting.cases(forces.combination, force, *bearing.pressed(force))
    if reactions:
        yield from splitting.shear()
        yield from hollow_units.in_doubt(member)
        yield from detailing.useful_seat(member)
        yield from detailing.bed_grade(member, masonry, Status.NOT_CHECKED)
        yield from detailing.unplated(member, maximum(*reactions))
        if not member.bearing_mesh:
            yield from detailing.meshes(member, masonry, unmeshed)

"""A facing that hangs on its ties: its joints, its bricks and the ties (9.37, 9.40, 9.90)."""

from collections.abc import Iterator

from normdiff.formula import Operand, Symbol, lift, require
from normdiff.pack import Case, Status, assumption
from normdiff_codes.snip_masonry import _
from normdiff_codes.snip_masonry.layered.common import at_least, at_most, mortar_mark
from normdiff_codes.snip_masonry.masonry import Masonry
from normdiff_codes.subjects.detailing import DETAILING
from normdiff_codes.subjects.limits import met
from normdiff_codes.subjects.masonry import materials
from normdiff_codes.subjects.masonry.surroundings import JOINTS
from normdiff_codes.subjects.masonry_kinds.facing_leaf.member import BRICKS, SHELL, FacingLeaf
from normdiff_codes.subjects.masonry_kinds.layered_wall import LayeredWall
from normdiff_codes.subjects.masonry_kinds.layered_wall.leaves import STOREYS
from normdiff_codes.subjects.refusals import lacking, refusal_case, refused

_MAIN_MORTAR = Symbol("M_in", _("grade of the mortar in the main leaf"))

_COVERED = assumption(_("bricks with so thin a shell need the next higher frost grade"), "9.37")
_IN_MORTAR = assumption(
    _("composite ties lie in the mortar of the main leaf too; if not, set tie_anchors"), "9.40"
)


def unbroken(storeys: Operand | None, together: bool, when: Operand = True) -> Case:
    """9.90, for a facing on flexible ties that has no horizontal joint.

    The text leaves it open whether its exception for leaves that work together reaches such ties.
    """
    if together:
        return met(JOINTS, "9.90")
    if storeys is None:
        missing = lacking(Status.NOT_CHECKED, "storeys")
        return refusal_case(JOINTS, STOREYS, missing, "9.90", when)
    reason = _("give the facing a joint at each storey, or show 7.23 and set leaves_together")
    return met(JOINTS, "9.90", require(storeys <= 1, 0, Status.NOT_CHECKED, reason))


def is_hollow(facing: Masonry) -> Operand:
    """9.37 counts a brick with up to 13 % of voids as solid."""
    return facing.voids > 0.13


def bricks(wall: FacingLeaf | LayeredWall, facing: Masonry) -> Iterator[Case]:
    thin = facing.section.thickness <= 120
    if facing.unit not in materials.BRICKS:
        reason = _("9.37 names only bricks for a facing of up to 120 mm")
        yield refused(DETAILING, SHELL, "9.37", Status.NOT_COVERED, reason, thin)
    elif wall.void_protection != "blind":
        least = lift(12).noting(_COVERED) if wall.void_protection == "covered" else 20
        applies = thin & is_hollow(facing)
        yield from at_least(wall.outer_shell, least, "9.37", applies)
        if wall.outer_shell is None:
            reason = _("give outer_shell for a hollow brick")
            yield refused(BRICKS, SHELL, "9.37", Status.NOT_CHECKED, reason, applies)


def ties(wall: FacingLeaf | LayeredWall, facing: Masonry) -> Iterator[Case]:
    if wall.tie_form == "mesh":
        yield from at_most(wall.tie_spacing, 600, "9.40")
    else:
        yield from at_least(wall.tie_count, 5, "9.40")
    yield from at_most(wall.edge_tie_spacing, 250, "9.40")
    if wall.tie_material == "composite":
        yield from at_least(mortar_mark(facing), 100, "9.40")
        return
    yield from at_least(wall.tie_diameter, 5 if wall.tie_form == "single" else 3, "9.40")
    if wall.tie_form == "mesh":
        yield from at_most(wall.tie_diameter, 5, "9.40")


def anchorage(wall: LayeredWall, main: Masonry) -> Iterator[Case]:
    """9.40: a composite tie needs M100 at its other end too."""
    if wall.tie_material == "composite" and not wall.tie_anchors:
        mark = _MAIN_MORTAR.define(max(main.mortar_mark, 2), "", _IN_MORTAR)
        yield from at_least(mark, 100, "9.40")

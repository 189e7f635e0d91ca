"""Which checks a layered wall gets, and the rules for its ties (7.22, 7.29, 9.5, 9.34-9.39)."""

from collections.abc import Iterator

from normdiff.formula import Quantity, lift, minimum, total
from normdiff.pack import Case, Status, assumption
from normdiff_codes.snip_masonry import _
from normdiff_codes.snip_masonry import symbols as s
from normdiff_codes.snip_masonry.bond import header_interval, unit_share
from normdiff_codes.snip_masonry.layered import flexible, tied
from normdiff_codes.snip_masonry.layered.common import (
    at_least,
    at_most,
    facing_leaf,
    leaf,
    materials,
)
from normdiff_codes.snip_masonry.layered.options import LayeredOptions
from normdiff_codes.snip_masonry.layered.rigid import Rigid
from normdiff_codes.snip_masonry.masonry import Masonry
from normdiff_codes.snip_masonry.proportions import Proportions, masonry_group
from normdiff_codes.snip_masonry.supports import hollow_units
from normdiff_codes.snip_masonry.surroundings import coated
from normdiff_codes.subjects import limits
from normdiff_codes.subjects.detailing import DETAILING, limited
from normdiff_codes.subjects.limits import met, only_if
from normdiff_codes.subjects.masonry import checks
from normdiff_codes.subjects.masonry import surroundings as around
from normdiff_codes.subjects.masonry.forces import Loading
from normdiff_codes.subjects.masonry_kinds.layered_wall import LayeredWall
from normdiff_codes.subjects.masonry_kinds.layered_wall.member import TIES
from normdiff_codes.subjects.masonry_kinds.unpaired import unpaired
from normdiff_codes.subjects.refusals import lacking, refused

_GROUPS = ("I", "II", "III", "IV")
_MAY_BE_JOINTED = assumption(
    _('the facing may have horizontal joints; if not, give facing_support = "continuous"')
)


def rules(wall: LayeredWall, options: LayeredOptions) -> Iterator[Case | Quantity]:
    return wall.in_each_role(lambda each: _cases(each, options))


def _cases(wall: LayeredWall, options: LayeredOptions) -> Iterator[Case | Quantity]:
    main, facing = leaf(wall.main(), options), facing_leaf(wall.facing(), options)
    yield from materials(main, facing)
    loading, webs = Loading(wall.loaded()), wall.ties == "diaphragms"
    yield from unpaired(loading, "7.20", "7.18", around.SLIDING if webs else checks.SHEAR)
    for case in hollow_units.under_floor(loading.member, loading.member.built_in_floors):
        reason = _("on such hollow units, check the seat of the floor as a masonry-member")
        yield refused(case.check, case.demand.symbol, "7.14", Status.NOT_CHECKED, reason, case.when)
    if wall.eccentricity is not None or loading.has("moment"):
        yield from coated(main)
    if wall.exposure == "damp" and wall.cavity is not None and (webs or wall.ties == "flexible"):
        reason = _("9.3 bars insulated walls of three leaves from basements")
        yield only_if(DETAILING, False, "9.3", reason)
    if wall.ties == "flexible" or wall.facing_support == "each-storey":
        yield from _separate_facing(wall, facing)
        if wall.ties == "flexible":
            yield from tied.anchorage(wall, main)
        yield from flexible.cases(wall, main, facing)
        return
    yield from Rigid(wall, main, facing, options).cases()
    yield from _proportions(wall, main, facing)

    thinner = minimum(wall.h, wall.facing_thickness)
    if wall.ties == "bonded":
        spacings = (header_interval(each) * each.course for each in (main, facing))
        yield from at_most(wall.tie_spacing, minimum(*spacings), "7.22")
        yield from at_most(wall.cavity, 50, "9.5")
        if wall.facing_support is None:
            least, thickness = lift(85).noting(_MAY_BE_JOINTED), wall.facing_thickness
            yield from at_least(thickness, least, "9.38", thickness < 85)
    elif wall.ties == "header-courses":
        yield from at_most(wall.tie_spacing, 5 * thinner, "7.22")
        yield from at_least(wall.fill_strength, 2.5 if wall.fill == "stones" else 0.7, "7.22")
    else:
        yield from at_most(wall.tie_spacing, minimum(10 * thinner, 1200), "7.22")
        yield from _diaphragms(wall, options)


def _separate_facing(wall: LayeredWall, facing: Masonry) -> Iterator[Case]:
    """One that shares no load: on flexible ties (9.37), or cut at each storey (9.38)."""
    flexibly = wall.ties == "flexible"
    yield from at_least(wall.facing_thickness, 85, "9.37" if flexibly else "9.38")
    yield from tied.bricks(wall, facing)
    if wall.facing_support == "continuous":
        yield tied.unbroken(wall.storeys, wall.leaves_together)
    elif wall.horizontal_joint is None:
        yield met(around.JOINTS, "9.91", lacking(Status.NOT_CHECKED, "horizontal_joint"))
    else:
        yield limits.at_least(around.JOINTS, wall.horizontal_joint, 30, "9.91")
    if not flexibly:
        return
    yield from tied.ties(wall, facing)
    needs = ["tie_form", "tie_material", "edge_tie_spacing"]
    needs.append("tie_spacing" if wall.tie_form == "mesh" else "tie_count")
    needs += [] if wall.tie_material == "composite" else ["tie_diameter"]
    if missing := [name for name in needs if getattr(wall, name) is None]:
        yield met(TIES, "9.40", lacking(Status.NOT_CHECKED, *missing))


def _diaphragms(wall: LayeredWall, options: LayeredOptions) -> Iterator[Case]:
    yield from at_most(wall.mesh_spacing, 1000, "9.39")
    yield from at_most(wall.diaphragm_bar_spacing, 600, "9.39")
    yield from at_least(wall.diaphragm_bar, 3 if wall.diaphragm_steel == "mesh" else 5, "9.39")
    assert wall.diaphragm_shear is not None
    for each in (
        leaf(wall.main(direction="horizontal"), options),
        facing_leaf(wall.facing(direction="horizontal"), options),
    ):
        strength = s.R_SQ.sub("д").define(each.tensile.strength("r_sq") * unit_share(each), "7.20")
        yield Case(checks.SHEAR, limited(wall.diaphragm_shear, "7.29"), strength)


def _proportions(wall: LayeredWall, main: Masonry, facing: Masonry) -> Iterator[Case]:
    """The whole wall, in the weakest group of its leaves and of its kind of masonry."""
    mortar = min(main.mortar_mark, facing.mortar_mark)
    # Rows 6 and 7 of Table 9.1. Group I needs a class of concrete, which the fill does not tell.
    steps = {
        "bonded": {0: "I"},
        "header-courses": {50: "I" if wall.fill == "stones" else "II", 25: "II", 10: "III"},
        "diaphragms": {50: "I", 25: "II"},
    }[wall.ties]
    own = next((group for least, group in steps.items() if mortar >= least), None)
    groups = [g for g in (own, masonry_group(main), masonry_group(facing)) if g is not None]
    group = main.options.group or (max(groups, key=_GROUPS.index) if len(groups) == 3 else None)
    if group is None:
        reason = _("Table 9.1 has no group for such a wall on this mortar: set group")
        yield refused(checks.SLENDERNESS, s.RATIO, "9.9", Status.OUT_OF_RANGE, reason)
        return
    weaker = main if main.mortar_mark <= facing.mortar_mark else facing
    whole = wall.loaded(
        h=total([wall.h, wall.cavity, wall.facing_thickness]),
        mortar_grade=weaker.member.mortar_grade,
    )
    yield from Proportions(leaf(whole, main.options.model_copy(update={"group": group}))).cases()

"""A facing leaf on flexible ties: joints, thermal tension and details (7.30, 9.34-9.40, 9.92)."""

from collections.abc import Iterator
from dataclasses import replace

from normdiff.formula import (
    Cause,
    Expr,
    Operand,
    Symbol,
    every,
    first_of,
    lift,
    product,
    refuse,
    require,
    where,
)
from normdiff.pack import Case, Status, assumption
from normdiff_codes.snip_masonry import TABLES, _
from normdiff_codes.snip_masonry import symbols as s
from normdiff_codes.snip_masonry.details import allowed, grades
from normdiff_codes.snip_masonry.layered import tied
from normdiff_codes.snip_masonry.layered.common import (
    at_least,
    at_most,
    facing_mortar,
    leaf,
)
from normdiff_codes.snip_masonry.masonry import Masonry
from normdiff_codes.snip_masonry.options import SnipMasonryOptions
from normdiff_codes.subjects.detailing import DETAILING, limited
from normdiff_codes.subjects.masonry import checks, materials
from normdiff_codes.subjects.masonry.forces import RESISTANCE
from normdiff_codes.subjects.masonry.laid import Laid
from normdiff_codes.subjects.masonry.member import piece_of
from normdiff_codes.subjects.masonry.section import AREA
from normdiff_codes.subjects.masonry_kinds.detail import MasonryDetail
from normdiff_codes.subjects.masonry_kinds.facing_leaf.member import (
    FROST,
    JOINTS,
    SHELL,
    TIES,
    FacingLeaf,
)
from normdiff_codes.subjects.refusals import lacking, refusal_case, refused

SPACING = Symbol("L_max", _("greatest spacing of the joints"), "m", Cause.LIMIT)
GAMMA_COLD = Symbol("γ_t", _("working factor in severe cold"), cause=Cause.CONDITIONS)
CAPACITY = Symbol("N_R", RESISTANCE, "kN")

_SHRINKING = (*materials.SILICATE, *materials.CONCRETE, *materials.CELLULAR)
_NO_CRACKS = assumption(_("cracks of 0.5 mm are not accepted; see fine_cracks"), "9.92")
_LONG_LIFE = assumption(_("the service life is taken as 100 years"), "7.30")
_THREE_LEAF = assumption(_("the wall has three leaves; if not, give part"), "5.2")


def rules(facing: FacingLeaf, options: SnipMasonryOptions) -> Iterator[Case]:
    piece = piece_of(
        facing, element="wall", direction="horizontal", h=facing.h, length=facing.length
    )
    masonry = leaf(piece, options)
    cold = GAMMA_COLD.define(0.7, "9.34") if facing.severe_cold else None
    yield Case(JOINTS, limited(facing.joint_spacing, "9.92"), _joint_spacing(facing))
    yield from _tension(facing, masonry, cold)
    if facing.tie_force is not None:
        resistance = CAPACITY.define(product([cold, facing.tie_resistance]), "9.40")
        yield Case(TIES, limited(facing.tie_force, "9.40"), resistance)
    yield from allowed.cases(masonry)
    yield from _frost(facing, masonry)
    yield from facing_mortar(masonry)
    yield from _joints_and_meshes(facing)
    yield from _bricks(facing, masonry)
    yield from _ties(facing, masonry)


def _joint_spacing(facing: FacingLeaf) -> Expr:
    if facing.unit not in (*materials.CLAY, *materials.NATURAL, *_SHRINKING):
        return refuse(Status.NOT_COVERED, _("Table 9.8 does not have these units"))
    row = f"{'silicate' if facing.unit in _SHRINKING else 'clay'}-{facing.plan_shape}"
    table, change = TABLES["9.8"], facing.temperature_change
    value: Expr
    if facing.fine_cracks:
        value = table.interpolate(SPACING.sub("0"), row, change)
    else:
        value = 0.8 * table.interpolate(SPACING.sub("0"), row, 1.1 * change, _NO_CRACKS)
    reason = _("Table 9.8 is for a facing 120 to 250 mm thick and up to 3.5 m high")
    fits = (facing.h >= 120) & (facing.h <= 250) & (facing.length <= 3500)
    value = value * where(facing.h >= 190, 1.5, 1)
    return SPACING.define(require(fits, value, Status.OUT_OF_RANGE, reason), "9.92")


def _tension(facing: FacingLeaf, masonry: Masonry, cold: Expr | None) -> Iterator[Case]:
    if facing.thermal_tension is None or facing.tension_height is None:
        return
    force = limited(facing.thermal_tension, "7.30")
    area = AREA.define(facing.h * facing.tension_height, "7.30")
    capacity = CAPACITY.define(product([cold, masonry.tensile.strength("r_t"), area]), "7.30")
    yield Case(checks.TENSION, force, capacity)
    factor = s.GAMMA_R.define(_by_life(facing.service_life), "7.30")
    yield Case(checks.CRACKING, force, CAPACITY.sub("crc").define(factor * capacity, "7.30"))


def _by_life(life: Operand | None) -> Expr:
    if life is None:
        return lift(1.5).noting(_LONG_LIFE)
    beyond = refuse(Status.OUT_OF_RANGE, _("7.30 ends at a service life of 100 years"))
    return first_of((life <= 25, 3), (life <= 50, 2), (life <= 100, 1.5), otherwise=beyond)


def _joints_and_meshes(facing: FacingLeaf) -> Iterator[Case]:
    yield from at_least(facing.vertical_joint, 10, "9.92")
    yield from at_least(facing.horizontal_joint, 30, "9.91")
    yield from at_most(facing.base_mesh_spacing, 400, "9.39")
    yield from at_most(facing.mesh_spacing, 600, "9.39")
    if not isinstance(facing.corner_mesh, str):
        yield from at_least(facing.corner_mesh, 1000, "9.39")
    yield from at_least(facing.mesh_lap, 250, "9.39")
    if facing.mesh_material == "steel":
        yield from at_least(facing.zinc, 30, "9.34")


def _bricks(facing: FacingLeaf, masonry: Masonry) -> Iterator[Case]:
    yield from at_least(facing.h, 85, "9.37")
    tallest = 36e3 if facing.carried_by == "steel-brackets" else 50e3
    yield from at_most(facing.building_height, tallest, "9.37")
    yield from at_most(facing.overhang, 10, "9.37")
    if facing.recessed_joints:
        reason = _("hollow bricks may not have recessed joints")
        hollow = tied.is_hollow(masonry)
        yield refused(DETAILING, SHELL, "9.37", Status.NOT_PERMITTED, reason, hollow)
    yield from tied.bricks(facing, masonry)


def _frost(facing: FacingLeaf, masonry: Masonry) -> Iterator[Case]:
    """9.34 with Table 5.1, and the higher grade that 9.37 asks of a thin shell."""
    by_room = facing.part == "facing-on-dense"
    needs = ("frost_grade", *(["room"] if by_room else []))
    if missing := [name for name in needs if getattr(facing, name) is None]:
        refusal = lacking(Status.NOT_CHECKED, *missing)
        yield refusal_case(FROST, grades.FROST_GRADE, refusal, "9.34")
        return
    fields = {name: getattr(facing, name) for name in (*needs, "northern_zone")}
    life = facing.service_life
    fields["service_life"] = lift(100).noting(_LONG_LIFE) if life is None else life
    parts: dict[str, Operand] = {facing.part or "": True}
    if facing.part is None:
        parts = {"three-leaf-thin": facing.h < 250, "three-leaf-thick": facing.h >= 250}
    steps: dict[int, Operand] = {0: True}
    if facing.void_protection == "covered" and facing.outer_shell is not None:
        steps[1] = every([facing.outer_shell < 20, facing.h <= 120, tied.is_hollow(masonry)])
    for part, fits in parts.items():
        detail = facing.recast(MasonryDetail, Laid, part=part, **fields)
        for higher, applies in steps.items():
            case = grades.frost(detail, masonry, FROST, higher=higher)
            capacity = lift(case.capacity).noting(*([] if facing.part else [_THREE_LEAF]))
            yield replace(case, capacity=capacity, when=every([fits, applies]))


def _ties(facing: FacingLeaf, masonry: Masonry) -> Iterator[Case]:
    yield from tied.ties(facing, masonry)
    yield from at_least(facing.tie_clearance, 20, "9.40")
    yield from at_most(facing.tie_slip, 1, "9.40")
    yield from at_most(facing.course_offset, 5, "9.40")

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
from normdiff_codes.snip_masonry import TABLES, _, referred, values
from normdiff_codes.snip_masonry import symbols as s
from normdiff_codes.snip_masonry.details import allowed, grades
from normdiff_codes.snip_masonry.layered import tied
from normdiff_codes.snip_masonry.layered.common import (
    MATERIALS,
    at_least,
    at_most,
    facing_mortar,
    leaf,
)
from normdiff_codes.snip_masonry.layered.formulas import (
    CAPACITY,
    thermal_cracking_force,
    thermal_resistance,
)
from normdiff_codes.snip_masonry.layered.tied import FACING, HORIZONTAL_JOINTS
from normdiff_codes.snip_masonry.masonry import Masonry
from normdiff_codes.snip_masonry.options import SnipMasonryOptions
from normdiff_codes.subjects.detailing import DETAILING, limited
from normdiff_codes.subjects.masonry import checks, materials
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

CRACKS = values("layered.thermal_cracks")
MESH = values("layered.facing_mesh")
VERTICAL_JOINTS = values("layered.vertical_joints")

SPACING = Symbol("L_max", _("greatest spacing of the joints"), "m", Cause.LIMIT)
GAMMA_COLD = Symbol("γ_t", _("working factor in severe cold"), cause=Cause.CONDITIONS)

_SHRINKING = (*materials.SILICATE, *materials.CONCRETE, *materials.CELLULAR)
_NO_CRACKS = assumption(_("cracks of 0.5 mm are not accepted; see fine_cracks"), "9.92")
_LONG_LIFE = assumption(_("the service life is taken as 100 years"), "7.30")
_THREE_LEAF = assumption(_("the wall has three leaves; if not, give part"), "5.2")


def rules(facing: FacingLeaf, options: SnipMasonryOptions) -> Iterator[Case]:
    if referred.FLEXIBLE_TIES.applies:
        yield referred.elsewhere(JOINTS, referred.VERTICAL_JOINTS.clause)
        yield referred.elsewhere(checks.TENSION, referred.FLEXIBLE_TIES.clause)
        return
    piece = piece_of(
        facing, element="wall", direction="horizontal", h=facing.h, length=facing.length
    )
    masonry = leaf(piece, options)
    cold = (
        GAMMA_COLD.define(MATERIALS.severe_cold, MATERIALS.clause) if facing.severe_cold else None
    )
    yield Case(
        JOINTS, limited(facing.joint_spacing, VERTICAL_JOINTS.clause), _joint_spacing(facing)
    )
    yield from _tension(facing, masonry, cold)
    if facing.tie_force is not None:
        resistance = CAPACITY.define(product([cold, facing.tie_resistance]), tied.TIES.clause)
        yield Case(TIES, limited(facing.tie_force, tied.TIES.clause), resistance)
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
    table, change, joints = TABLES["9.8"], facing.temperature_change, VERTICAL_JOINTS
    value: Expr
    if facing.fine_cracks:
        value = table.interpolate(SPACING.sub("0"), row, change)
    else:
        change = joints.uncracked_temperature * change
        value = joints.uncracked_factor * table.interpolate(
            SPACING.sub("0"), row, change, _NO_CRACKS
        )
    reason = _("Table 9.8 is for a facing 120 to 250 mm thick and up to 3.5 m high")
    fits = (facing.h >= joints.least_thickness) & (facing.h <= joints.greatest_thickness)
    fits &= facing.length <= joints.greatest_height
    value = value * where(facing.h >= joints.thick, joints.thick_factor, 1)
    return SPACING.define(require(fits, value, Status.OUT_OF_RANGE, reason), joints.clause)


def _tension(facing: FacingLeaf, masonry: Masonry, cold: Expr | None) -> Iterator[Case]:
    if facing.thermal_tension is None or facing.tension_height is None:
        return
    force = limited(facing.thermal_tension, CRACKS.clause)
    area = AREA.define(facing.h * facing.tension_height, CRACKS.clause)
    strength = product([cold, masonry.tensile.strength("r_t")])
    yield Case(checks.TENSION, force, thermal_resistance(strength, area))
    factor = s.GAMMA_R.define(_by_life(facing.service_life), CRACKS.clause)
    yield Case(checks.CRACKING, force, thermal_cracking_force(factor, strength, area))


def _by_life(life: Operand | None) -> Expr:
    if life is None:
        return lift(CRACKS.factor_long).noting(_LONG_LIFE)
    beyond = refuse(Status.OUT_OF_RANGE, _("7.30 ends at a service life of 100 years"))
    steps = (
        (life <= CRACKS[f"{n}_life"], CRACKS[f"factor_{n}"]) for n in ("short", "medium", "long")
    )
    return first_of(*steps, otherwise=beyond)


def _joints_and_meshes(facing: FacingLeaf) -> Iterator[Case]:
    yield from at_least(facing.vertical_joint, VERTICAL_JOINTS.width, VERTICAL_JOINTS.clause)
    yield from at_least(facing.horizontal_joint, HORIZONTAL_JOINTS.width, HORIZONTAL_JOINTS.clause)
    yield from at_most(facing.base_mesh_spacing, MESH.spacing_at_base, MESH.clause)
    yield from at_most(facing.mesh_spacing, MESH.spacing, MESH.clause)
    if not isinstance(facing.corner_mesh, str):
        yield from at_least(facing.corner_mesh, MESH.round_corner, MESH.clause)
    yield from at_least(facing.mesh_lap, MESH.lap, MESH.clause)
    if facing.mesh_material == "steel":
        yield from at_least(facing.zinc, MATERIALS.zinc, MATERIALS.clause)


def _bricks(facing: FacingLeaf, masonry: Masonry) -> Iterator[Case]:
    yield from at_least(facing.h, FACING.least_thickness, FACING.clause)
    on_steel = facing.carried_by == "steel-brackets"
    tallest = FACING.height_on_steel if on_steel else FACING.height_on_concrete
    yield from at_most(facing.building_height, tallest, FACING.clause)
    yield from at_most(facing.overhang, FACING.overhang, FACING.clause)
    if facing.recessed_joints:
        reason = _("hollow bricks may not have recessed joints")
        hollow = tied.is_hollow(masonry)
        yield refused(DETAILING, SHELL, FACING.clause, Status.NOT_PERMITTED, reason, hollow)
    yield from tied.bricks(facing, masonry)


def _frost(facing: FacingLeaf, masonry: Masonry) -> Iterator[Case]:
    """9.34 with Table 5.1, and the higher grade that 9.37 asks of a thin shell."""
    by_room = facing.part == "facing-on-dense"
    needs = ("frost_grade", *(["room"] if by_room else []))
    if missing := [name for name in needs if getattr(facing, name) is None]:
        refusal = lacking(Status.NOT_CHECKED, *missing)
        yield refusal_case(FROST, grades.FROST_GRADE, refusal, MATERIALS.clause)
        return
    fields = {name: getattr(facing, name) for name in (*needs, "northern_zone")}
    life = facing.service_life
    fields["service_life"] = lift(CRACKS.long_life).noting(_LONG_LIFE) if life is None else life
    parts: dict[str, Operand] = {facing.part or "": True}
    if facing.part is None:
        thick = grades.FROST.thick_facing
        parts = {"three-leaf-thin": facing.h < thick, "three-leaf-thick": facing.h >= thick}
    steps: dict[int, Operand] = {0: True}
    if facing.void_protection == "covered" and facing.outer_shell is not None:
        thin = facing.outer_shell < FACING.shell, facing.h <= FACING.thin
        steps[1] = every([*thin, tied.is_hollow(masonry)])
    for part, fits in parts.items():
        detail = facing.recast(MasonryDetail, Laid, part=part, **fields)
        for higher, applies in steps.items():
            case = grades.frost(detail, masonry, FROST, higher=higher)
            capacity = lift(case.capacity).noting(*([] if facing.part else [_THREE_LEAF]))
            yield replace(case, capacity=capacity, when=every([fits, applies]))


def _ties(facing: FacingLeaf, masonry: Masonry) -> Iterator[Case]:
    yield from tied.ties(facing, masonry)
    yield from at_least(facing.tie_clearance, tied.TIES.clearance, tied.TIES.clause)
    yield from at_most(facing.tie_slip, tied.TIES.slip, tied.TIES.clause)
    yield from at_most(facing.course_offset, tied.TIES.course_offset, tied.TIES.clause)

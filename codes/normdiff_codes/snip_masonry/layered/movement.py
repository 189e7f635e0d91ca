"""The difference in the shortening of two leaves after the wall is finished (Appendix В)."""

from collections.abc import Iterator

from normdiff.formula import Cause, Expr, Operand, Quantity, Symbol, ln, maximum, refuse, require
from normdiff.pack import Case, Status, assumed, formula
from normdiff_codes.snip_masonry import _, referred, values
from normdiff_codes.snip_masonry import symbols as s
from normdiff_codes.snip_masonry.elasticity import initial_modulus
from normdiff_codes.snip_masonry.layered import common, tied
from normdiff_codes.snip_masonry.layered.common import at_least, facing_leaf, leaf
from normdiff_codes.snip_masonry.layered.options import CREEP_SCALE, MovementOptions
from normdiff_codes.snip_masonry.make import by_tests
from normdiff_codes.snip_masonry.masonry import Masonry
from normdiff_codes.subjects.masonry import materials
from normdiff_codes.subjects.masonry_kinds.leaf_movement.member import MOVEMENT, LeafMovement

CREEP = values("layered.creep")
SHRINKAGE = values("layered.shrinkage")
STOREY = values("layered.storey")

DIFFERENCE = Symbol("Δe", _("difference in the movement of the leaves"), "mm")
ETA = Symbol("η_плз", _("factor for creep after the wall is finished"), cause=Cause.LOAD_DURATION)

_SINCE = assumed(_("(В.4) is read in mm/m, and shrinkage counts from the end of building"))


@formula(DIFFERENCE, "Δe_N Δe_sh", kg="В: (В.1)")
def leaf_movement(by_load: Expr, by_drying: Expr) -> Expr:
    return abs(by_load + by_drying)


@formula(s.E_LONG, "E_0 η_плз", kg="В: (В.2)")
def leaf_long_term_modulus(initial: Expr, eta: Expr) -> Expr:
    return initial / eta


@formula(ETA, "t_1 C", kg="В: (В.3)")
def later_creep(age: Operand, scale: Expr) -> Expr:
    """``age`` is in days."""
    return (CREEP.constant - CREEP.slope * ln(age) / ln(10)) * scale  # mechanics


@formula(s.SHRINKAGE, "t", kg="В: (В.4)")
def shrinkage_by_age(age: Operand) -> Expr:
    """In mm/m, at an ``age`` in days."""
    return SHRINKAGE.slope * ln(age - SHRINKAGE.delay) - SHRINKAGE.offset


def rules(wall: LeafMovement, options: MovementOptions) -> Iterator[Case | Quantity]:
    if referred.LAYERED_WALLS.applies:
        yield referred.elsewhere(MOVEMENT, referred.LAYERED_WALLS.clause)
        return
    main, facing = leaf(wall.main(), options), facing_leaf(wall.facing(), options)
    yield from common.materials(main, facing)
    if wall.ties != "bonded":
        thickness, least = wall.facing_thickness, tied.FACING.least_thickness
        yield from at_least(thickness, least, tied.FACING.clause, thickness < least)
        yield tied.unbroken(wall.storeys, wall.leaves_together, wall.length > STOREY.height)
    creep = _carried(wall.stress, main) / _modulus(wall, main, "1", options.creep_c)
    creep -= _carried(wall.facing_stress, facing) / _modulus(wall, facing, "2", None)
    by_load = DIFFERENCE.sub("N").define(creep * wall.length, CREEP.clause)
    shrinkage = _shrinkage(wall, main, "1") - _shrinkage(wall, facing, "2")
    by_drying = DIFFERENCE.sub("sh").define(shrinkage * wall.length, SHRINKAGE.clause)
    yield from (by_load, by_drying)
    yield Case(MOVEMENT, leaf_movement(by_load, by_drying), wall.allowed_movement)


def _carried(stress: Operand, masonry: Masonry) -> Expr:
    """Creep is in proportion to the stress only under service loads."""
    reason = _("the stress is above the design strength of the leaf")
    return require(stress <= masonry.strength, stress, Status.OUT_OF_RANGE, reason)


def _modulus(wall: LeafMovement, masonry: Masonry, mark: str, tested: Operand | None) -> Expr:
    if tested is None and masonry.unit not in CREEP:
        return by_tests("creep_c") if mark == "1" else _lacking()
    scale = CREEP_SCALE.sub(mark).define(
        CREEP[masonry.unit] if tested is None else tested, CREEP.clause
    )
    left = later_creep.expression(wall.age_when_built, scale)
    left = require(left > 0, left, Status.OUT_OF_RANGE, _("(В.3) ends at an age of 1061 days"))
    eta = ETA.sub(mark).define(left, CREEP.clause)
    initial = initial_modulus.named(mark)(masonry.alpha, masonry.mean_strength)
    return leaf_long_term_modulus.named(mark)(initial, eta)


def _shrinkage(wall: LeafMovement, masonry: Masonry, mark: str) -> Expr:
    def by(age: Operand) -> Expr:
        return maximum(shrinkage_by_age.expression(age), 0)

    symbol = s.SHRINKAGE.sub(mark)
    if masonry.unit in materials.CLAY:
        return symbol.define(0, "6.30")
    if masonry.unit not in ("silicate-brick", *materials.CELLULAR):
        return _lacking()
    strain = (by(wall.final_age) - by(wall.age_when_built)) / 1000  # units
    return symbol.define(strain, SHRINKAGE.clause, _SINCE)


def _lacking() -> Expr:
    return refuse(Status.NOT_COVERED, _("Appendix В has no rule for these units"))

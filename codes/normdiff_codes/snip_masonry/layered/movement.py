"""The difference in the shortening of two leaves after the wall is finished (Appendix В)."""

from collections.abc import Iterator
from math import log

from normdiff.formula import Cause, Expr, Operand, Quantity, Symbol, ln, maximum, refuse, require
from normdiff.pack import Case, Status, assumed
from normdiff_codes.snip_masonry import _
from normdiff_codes.snip_masonry import symbols as s
from normdiff_codes.snip_masonry.layered import common, tied
from normdiff_codes.snip_masonry.layered.common import at_least, facing_leaf, leaf
from normdiff_codes.snip_masonry.layered.options import CREEP_SCALE, MovementOptions
from normdiff_codes.snip_masonry.make import by_tests
from normdiff_codes.snip_masonry.masonry import Masonry
from normdiff_codes.subjects.masonry import materials
from normdiff_codes.subjects.masonry_kinds.leaf_movement.member import MOVEMENT, LeafMovement

DIFFERENCE = Symbol("Δe", _("difference in the movement of the leaves"), "mm")
ETA = Symbol("η_плз", _("factor for creep after the wall is finished"), cause=Cause.LOAD_DURATION)

_CREEP = {"clay-stone": 0.46, "clay-brick": 0.7, "silicate-brick": 1.1}
_SINCE = assumed(_("(В.4) is read in mm/m, and shrinkage counts from the end of building"))


def rules(wall: LeafMovement, options: MovementOptions) -> Iterator[Case | Quantity]:
    main, facing = leaf(wall.main(), options), facing_leaf(wall.facing(), options)
    yield from common.materials(main, facing)
    if wall.ties != "bonded":
        yield from at_least(wall.facing_thickness, 85, "9.37", wall.facing_thickness < 85)
        # Table 9.8 takes 3.5 m as the height of a storey.
        yield tied.unbroken(wall.storeys, wall.leaves_together, wall.length > 3500)
    creep = _carried(wall.stress, main) / _modulus(wall, main, "1", options.creep_c)
    creep -= _carried(wall.facing_stress, facing) / _modulus(wall, facing, "2", None)
    by_load = DIFFERENCE.sub("N").define(creep * wall.length, "В")
    shrinkage = _shrinkage(wall, main, "1") - _shrinkage(wall, facing, "2")
    by_drying = DIFFERENCE.sub("sh").define(shrinkage * wall.length, "В")
    yield from (by_load, by_drying)
    yield Case(MOVEMENT, DIFFERENCE.define(abs(by_load + by_drying), "В"), wall.allowed_movement)


def _carried(stress: Operand, masonry: Masonry) -> Expr:
    """Creep is in proportion to the stress only under service loads."""
    reason = _("the stress is above the design strength of the leaf")
    return require(stress <= masonry.strength, stress, Status.OUT_OF_RANGE, reason)


def _modulus(wall: LeafMovement, masonry: Masonry, mark: str, tested: Operand | None) -> Expr:
    scale = _CREEP.get(masonry.unit) if tested is None else tested
    if scale is None:
        return by_tests("creep_c") if mark == "1" else _lacking()
    left = 3.51 - 1.16 * ln(wall.age_when_built) / log(10)
    left = require(left > 0, left, Status.OUT_OF_RANGE, _("(В.3) ends at an age of 1061 days"))
    eta = ETA.sub(mark).define(left * CREEP_SCALE.sub(mark).define(scale, "В"), "В")
    initial = s.E_0.sub(mark).define(masonry.alpha * masonry.mean_strength, "6.24")
    return s.E_LONG.sub(mark).define(initial / eta, "В")


def _shrinkage(wall: LeafMovement, masonry: Masonry, mark: str) -> Expr:
    def by(age: Operand) -> Expr:
        return maximum(0.056 * ln(age - 2.5) - 0.05, 0)

    symbol = s.SHRINKAGE.sub(mark)
    if masonry.unit in materials.CLAY:
        return symbol.define(0, "6.30")
    if masonry.unit not in ("silicate-brick", *materials.CELLULAR):
        return _lacking()
    return symbol.define((by(wall.final_age) - by(wall.age_when_built)) / 1000, "В", _SINCE)


def _lacking() -> Expr:
    return refuse(Status.NOT_COVERED, _("Appendix В has no rule for these units"))

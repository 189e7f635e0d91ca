"""The capacity of one oak or birch plate dowel in a seam between two timbers."""

from normdiff.formula import Cause, Expr, Operand, Quantity, Symbol, product, refuse
from normdiff.pack import Status
from normdiff_codes.snip_timber import _
from normdiff_codes.snip_timber import symbols as s
from normdiff_codes.snip_timber.sp64 import Sp64Timber
from normdiff_codes.snip_timber.timber import Duration, Stress, Timber

PLATE_WIDTH = Symbol("b_пл", _("width of a plate dowel"), "mm", Cause.SECTION)
PER_WIDTH = Symbol("t_пл", _("capacity per width of a plate dowel"), "kN/cm", Cause.BASE_STRENGTH)
CAPACITY = Symbol("T", _("capacity of one plate dowel"), "kN")

_KN_PER_CM = 100  # in N/mm


def plate_dowel_capacity(
    timber: Timber, b: Operand, duration: Duration, *, blind: bool = False
) -> Quantity:
    """``b`` is the width of the timbers. A blind plate goes half way through them."""
    member, modern = timber.member, isinstance(timber, Sp64Timber)
    clause = "8.33" if modern else "5.29"
    if member.material in ("log", "lvl"):
        reason = _("plate dowels are for squared timber")
        return CAPACITY.define(refuse(Status.NOT_COVERED, reason), clause)
    species = timber.tables[timber.names.species]
    factors: list[Expr | None] = [
        PER_WIDTH.define((1.15 if modern else 0.75) * _KN_PER_CM, clause),
        PLATE_WIDTH.define(0.5 * b if blind else b, clause),
        # No grade or class enters the formula, so the species always counts.
        species.cell(s.M_SPECIES, timber.species, "shear"),
        *timber.duration_factors(Stress.SHEAR, duration),
        timber.moisture_factor,
        timber.temperature_factor,
    ]
    if isinstance(timber, Sp64Timber):
        factors.append(timber.life_factor("tension"))
        if member.fire_retardant:
            factors.append(s.M_TREATMENT.define(0.9, timber.cite.treatment))
    return CAPACITY.define(product(factors), clause)

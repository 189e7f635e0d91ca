"""The capacity and the spacing of an oak or birch plate dowel in a seam between two timbers."""

from normdiff.formula import Cause, Expr, Operand, Quantity, Symbol, equal, product, refuse, require
from normdiff.pack import Case, Status
from normdiff_codes.snip_timber import _
from normdiff_codes.snip_timber import symbols as s
from normdiff_codes.snip_timber.sp64 import Sp64Timber
from normdiff_codes.snip_timber.timber import Duration, Stress, Timber
from normdiff_codes.subjects.refusals import lacking
from normdiff_codes.subjects.timber_kinds.joint.checks import SPACING
from normdiff_codes.subjects.timber_kinds.joint.symbols import LEAST
from normdiff_codes.subjects.timber_kinds.plate_dowels.member import THICKNESS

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


def plate_spacing_case(
    timber: Timber, spacing: Operand | None, thickness: Operand, *, blind: bool
) -> Case:
    """8.32, Figure 17. ``spacing`` runs from a plate to the next, on whichever face that is."""
    table, row = timber.tables["plate-dowels"], "blind" if blind else "through"
    reason = _(
        "the code's capacity is for plate dowels {thickness} mm thick",
        thickness=table.rows[row].numbers[0],
    )
    as_drawn = equal(thickness, table.cell(THICKNESS.sub("0"), row, "thickness"))
    given = lacking(Status.NOT_CHECKED, "dowel_spacing") if spacing is None else spacing
    capacity = require(as_drawn, given, Status.OUT_OF_RANGE, reason)
    return Case(SPACING, table.cell(LEAST, row, "spacing"), capacity)

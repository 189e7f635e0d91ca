"""The mean strength, the elastic characteristic and the moduli (6.23-6.32)."""

from collections.abc import Iterator

from normdiff.formula import Expr, Quantity, first_of, lift, ln, product, refuse, where
from normdiff.pack import Status, assumed
from normdiff_codes.snip_masonry import TABLES, _
from normdiff_codes.snip_masonry import symbols as s
from normdiff_codes.snip_masonry.make import Make, by_tests
from normdiff_codes.subjects.masonry import materials as m

# The rows of Table 6.16 for stones and for large blocks.
_ALPHA_ROWS = {
    **dict.fromkeys(("concrete-block", "natural-stone"), ("2", "1")),
    **dict.fromkeys(m.RUBBLE, ("2", "2")),
    **dict.fromkeys(("lightweight-block", "slag-block", "light-stone"), ("7", "3")),
    **dict.fromkeys(("silicate-block", "no-fines-block"), ("7", "3")),
    **dict.fromkeys(("clay-stone", "large-clay-block"), ("6", "6")),
    **dict.fromkeys(("clay-brick", "silicate-stone"), ("7", "7")),
    **dict.fromkeys(("gypsum-block", "adobe"), ("5b", "5b")),
    "aerated-block": ("5a", "4a"),
    "foam-block": ("5b", "4b"),
    "silicate-brick": ("8", "8"),
    "semi-dry-clay-brick": ("9", "9"),
}
_SOFTEST = assumed(_("Table 6.16 has no row for these units, so its lowest is used"))
_NEAREST = assumed(_("Table 6.16 has no row for these stones, so that of lightweight ones is used"))
_CREEP = {
    **dict.fromkeys(("clay-stone", "large-clay-block"), 1.8),
    **dict.fromkeys(m.CLAY_BRICKS, 2.2),
    "concrete-block": 2.8,
    **dict.fromkeys((*m.SILICATE, "lightweight-block", "slag-block"), 3.0),
    "aerated-block": 3.5,
    **dict.fromkeys(("foam-block", "polystyrene-block"), 4.0),
}
_SHRINKAGE = {
    **dict.fromkeys(m.CLAY, 0.0),
    **dict.fromkeys((*m.SILICATE, *m.CONCRETE), 3e-4),
    "aerated-block": 4e-4,  # made with sand; 6e-4 with ash
}
_EXPANSION_ROWS = {
    **dict.fromkeys(m.CLAY, "1"),
    **dict.fromkeys((*m.SILICATE, *m.CONCRETE, "rubble-concrete"), "2"),
    **dict.fromkeys((*m.NATURAL, *m.RUBBLE, *m.CELLULAR), "3"),
}


def elastic_characteristic(make: Make, unit: str) -> Quantity:
    """``unit`` is the member's own, or the one whose α it may borrow."""
    if make.options.alpha is not None:
        return s.ALPHA.define(make.options.alpha)
    if unit == "rubble-concrete":
        return s.ALPHA.define(2000, "6.24")
    if unit not in _ALPHA_ROWS:
        return s.ALPHA.define(by_tests("alpha"), "6.24")
    notes = [_SOFTEST] if unit in ("gypsum-block", "adobe") else []
    small_notes = [_NEAREST] if unit in ("silicate-block", "no-fines-block") else notes
    small, large = _ALPHA_ROWS[unit]
    table, column = TABLES["6.16"], make.mortar_column(25)
    value = where(
        make.course >= 500,
        table.cell(s.ALPHA, large, column, *notes),
        table.cell(s.ALPHA, small, column, *small_notes),
    )
    softer = (make.member.mortar == "light", unit == "large-clay-block")
    if isinstance(value, Quantity) and not any(softer):
        return value
    return s.ALPHA.define(product([value, *(0.7 for holds in softer if holds)]), "6.24")


def mean_strength(make: Make, strength: Expr) -> Quantity:
    def row(name: str) -> Expr:
        return TABLES["6.15"].cell(s.K_MEAN, name, "compression")

    thickness, reason = make.section.least_side, _("Table 6.15 starts at a thickness of 85 mm")
    k = first_of(
        (make.unit in m.CELLULAR, row("4")),
        (thickness < 85, refuse(Status.OUT_OF_RANGE, reason)),
        (thickness <= 200, row("3")),
        (make.voids > 0.55, row("2")),
        otherwise=row("1"),
    )
    return s.R_U.define(k * strength, "6.23")


def deformations(unit: str, alpha: Expr, strength: Expr, mean: Expr) -> Iterator[Quantity]:
    """Moduli and strains, as far as the code has them for these units."""
    e_0 = s.E_0.define(alpha * mean, "6.24")
    left = 1 - strength / (1.1 * mean)
    yield e_0
    yield s.E_STRENGTH.define(0.5 * e_0, "6.25")
    yield s.E_STIFFNESS.define(0.8 * e_0, "6.25")
    yield s.E_TANGENT.define(e_0 * left, "6.26")
    yield s.SHEAR_MODULUS.define(0.4 * e_0, "6.31")
    yield s.STRAIN.define(lift(-1.1) / alpha * ln(left), "6.26")
    if unit in _CREEP:
        creep = s.CREEP.define(_CREEP[unit], "6.27")
        yield s.E_LONG.define(e_0 / creep, "6.28")
        yield s.STRAIN_LONG.define(creep * strength / e_0, "6.27")
    if unit in _SHRINKAGE:
        yield s.SHRINKAGE.define(_SHRINKAGE[unit], "6.30")
    if unit in _EXPANSION_ROWS:
        yield TABLES["6.17"].cell(s.EXPANSION, _EXPANSION_ROWS[unit], "alpha_t")

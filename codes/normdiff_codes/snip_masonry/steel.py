"""The strength of steel in masonry (6.22)."""

from normdiff.formula import Expr, Operand, lift, minimum, where
from normdiff.pack import assumption, external
from normdiff_codes.snip_masonry import TABLES, _
from normdiff_codes.snip_masonry import symbols as s
from normdiff_codes.snip_masonry.make import Make

_DESIGN_STRENGTHS = {"A240": 210, "A300": 270, "B500": 435}
_CONCRETE_CODE = external(_("design strengths of bars, SP 63.13330 and SP 52-101"), seen=False)
_TOO_HIGH = assumption(
    _("the given strength is above that of its class of steel, whose own is used"), "6.22"
)
_ANY_STEEL = assumption(
    _("the anchors take the lowest γ_cs of any steel; see anchor_steel"), "6.22"
)


def within_class(strength: Operand, steel: str | None) -> Expr:
    """By note 1 to Table 6.14, no steel counts for more than B500."""
    most = _DESIGN_STRENGTHS[steel or "B500"]
    return where(strength > most, lift(most).noting(_TOO_HIGH, _CONCRETE_CODE), strength)


def anchor_factor(make: Make, steel: str | None) -> Expr:
    """γ_cs by row 3 of Table 6.14."""
    table, row = TABLES["6.14"], "3a" if make.mortar_mark >= 25 else "3b"
    if steel is not None:
        return table.cell(s.GAMMA_CS, row, steel)
    factors = (table.cell(s.GAMMA_CS.sub(name), row, name) for name in _DESIGN_STRENGTHS)
    return s.GAMMA_CS.define(minimum(*factors), "6.22", _ANY_STEEL)

"""How the units overlap: header courses, and what a plane across the bond cuts."""

from normdiff.formula import Expr, first_of, given_or
from normdiff.pack import assumed
from normdiff_codes.snip_masonry import _
from normdiff_codes.snip_masonry import symbols as s
from normdiff_codes.snip_masonry.make import Make
from normdiff_codes.subjects.masonry import materials

_HALF = assumed(_("in a bonded section every other course has a joint, so half of it is units"))


def header_interval(make: Make) -> Expr:
    """The most courses that one header course may serve (9.7)."""
    brick, course = make.unit in materials.BRICKS, make.course
    return first_of(
        ((course <= 80) & (make.voids <= 0) & brick, 6), ((course <= 105) & brick, 4), otherwise=3
    )


def unit_share(make: Make) -> Expr:
    """Only the units in a plane across the bond resist shear, less their voids."""
    half = s.UNIT_SHARE.define(0.5 * (1 - make.voids), "6.19", _HALF)
    return given_or(make.options.unit_share, half)

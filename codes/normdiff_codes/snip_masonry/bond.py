"""How the units overlap: header courses, and what a plane across the bond cuts."""

from normdiff.formula import Expr, first_of, given_or, lift
from normdiff_codes.snip_masonry import symbols as s
from normdiff_codes.snip_masonry import values
from normdiff_codes.snip_masonry.make import Make
from normdiff_codes.snip_masonry.mesh import COURSES
from normdiff_codes.subjects.masonry import materials

UNIT_SHARE = values("flexure.unit_share")
HEADERS = values("flexure.headers")


def header_interval(make: Make) -> Expr:
    """The most courses that one header course may serve (9.7)."""
    brick, course = make.unit in materials.BRICKS, make.course
    return first_of(
        ((course <= COURSES.brick) & make.is_solid & brick, HEADERS.solid_brick),
        ((course <= COURSES.thick_brick) & brick, HEADERS.thick_or_hollow_brick),
        otherwise=HEADERS.stones,
    )


def unit_share(make: Make) -> Expr:
    """Only the units in a plane across the bond resist shear, less their voids."""
    half = s.UNIT_SHARE.define(lift(UNIT_SHARE.solid) * (1 - make.voids), UNIT_SHARE.clause)
    return given_or(make.options.unit_share, half)

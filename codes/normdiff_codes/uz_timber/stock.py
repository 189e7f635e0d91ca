"""The standard sizes of sawn timber, Appendix 7."""

from normdiff.formula import PI, Expr, Operand, equal, every, lift, maximum, minimum, sin, some
from normdiff_codes.snip_timber.details.common import is_dense
from normdiff_codes.subjects.timber.softwood import is_softwood
from normdiff_codes.subjects.timber_kinds.detail import Detail
from normdiff_codes.uz_timber import TABLES, values

STOCK = values("details.stock")


def is_in_stock(detail: Detail) -> Expr:
    """The lesser side is the thickness."""
    assert detail.b is not None
    assert detail.h is not None
    thickness, width = minimum(detail.b, detail.h), maximum(detail.b, detail.h)
    if is_softwood(detail):
        rows = TABLES["app7"].rows
        section = some(
            equal(thickness, float(key)) & _among(width, row.numbers) for key, row in rows.items()
        )
        shortest, step = STOCK.shortest_softwood, STOCK.length_step
    else:
        rows = TABLES["app7-hardwood"].rows
        edged = _among(width, rows["width"].numbers)
        unedged = (width >= STOCK.narrowest_unedged) & _is_multiple(width, STOCK.width_step_unedged)
        wide = edged if detail.stock == "edged" else unedged
        section = _among(thickness, rows["thickness"].numbers) & wide
        dense = is_dense(detail) and detail.species != "birch"
        shortest, step = (
            STOCK.shortest_hardwood,
            STOCK["length_step_dense" if dense else "length_step"],
        )
    if detail.length is None:
        return section
    length = lift(detail.length)
    return every([section, length >= shortest, length <= STOCK.longest, _is_multiple(length, step)])


def _among(size: Operand, sizes: tuple[float, ...]) -> Expr:
    return some(equal(size, each) for each in sizes)


def _is_multiple(size: Expr, step: float) -> Expr:
    """Formulas have no remainder, but a sine is zero at every step."""
    return abs(sin(PI * size / step)) < 1e-6  # mechanics

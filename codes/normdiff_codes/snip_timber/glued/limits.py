"""Detailing limits as cases, and angles that compare cleanly."""

from collections.abc import Iterator
from math import degrees, pi

from normdiff.formula import Expr, Operand, Symbol, lift, refuse
from normdiff.pack import Case, Check, Status
from normdiff_codes.snip_timber import _

# An angle given as exactly 30° must not fall on either side of a limit by float noise.
_NOISE = 1e-11  # mechanics
RIGHT_ANGLE = pi / 2
_BOUND = Symbol("α_lim", _("limiting angle"), "°")


def reaches(angle: Operand, bound: float) -> Expr:
    return lift(angle) >= _BOUND.sub(f"{degrees(bound):g}").define(bound - _NOISE)


def exceeds(angle: Operand, bound: float) -> Expr:
    return lift(angle) > _BOUND.sub(f"{degrees(bound):g}").define(bound + _NOISE)


def given(value: Operand | None, field: str) -> Operand:
    return refuse(Status.NOT_CHECKED, _("give {field}", field=field)) if value is None else value


def at_least(
    check: Check, symbol: Symbol, value: Operand, limit: Operand, clause: str, when: Operand = True
) -> Case:
    return Case(check, symbol.sub("min").define(limit, clause), value, when=when)


def at_most(check: Check, symbol: Symbol, value: Operand, limit: Operand, clause: str) -> Case:
    return Case(check, symbol.define(value, clause), symbol.sub("max").define(limit, clause))


def between(
    check: Check, symbol: Symbol, value: Operand, low: Operand, high: Operand, clause: str
) -> Iterator[Case]:
    yield at_least(check, symbol, value, low, clause)
    yield at_most(check, symbol, value, high, clause)

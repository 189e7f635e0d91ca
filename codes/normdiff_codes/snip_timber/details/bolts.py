"""The bolts that tie a joint together, and their washers."""

from collections.abc import Iterator

from normdiff.formula import Operand, lift
from normdiff.pack import Case, Check, Note
from normdiff_codes.snip_timber import values
from normdiff_codes.subjects.limits import at_least
from normdiff_codes.subjects.timber_kinds import tie_bolts as t
from normdiff_codes.subjects.timber_kinds.ties import unchecked

BOLTS = values("details.tie_bolts")


def diameter_case(check: Check, d: Operand, *notes: Note) -> Case:
    return at_least(check, d, BOLTS.thinnest, BOLTS.clause, *notes)


def washer_cases(
    check: Check, d: Operand, size: Operand | None, thickness: Operand | None
) -> Iterator[Case]:
    for given, ratio in ((size, BOLTS.washer_side_d), (thickness, BOLTS.washer_thickness_d)):
        if given is not None:
            yield at_least(check, given, ratio * lift(d), BOLTS.clause)


def bolt_cases(
    bolts: t.TieBolts, fewest: float, *notes: Note, washers: bool = True
) -> Iterator[Case]:
    """All that a joint needs. Steel plates on both faces take no ``washers``."""
    if bolts.tie_bolts is not None:
        yield at_least(t.BOLTS, bolts.tie_bolts, fewest, BOLTS.clause, *notes)
    if bolts.bolt_diameter is not None:
        yield diameter_case(t.BOLTS, bolts.bolt_diameter, *notes)
    yield from _missing(t.BOLTS, bolts, "tie_bolts", "bolt_diameter")
    if not washers:
        return
    d = BOLTS.thinnest if bolts.bolt_diameter is None else bolts.bolt_diameter
    yield from washer_cases(t.WASHERS, d, bolts.washer_size, bolts.washer_thickness)
    yield from _missing(t.WASHERS, bolts, "bolt_diameter", "washer_size", "washer_thickness")


def _missing(check: Check, bolts: t.TieBolts, *fields: str) -> Iterator[Case]:
    if missing := [name for name in fields if getattr(bolts, name) is None]:
        yield unchecked(check, BOLTS.clause, *missing)

"""The bolts that tie a joint together, and their washers: 9.11; 6.11 of the Uzbek code."""

from collections.abc import Iterator
from typing import NamedTuple

from normdiff.formula import Operand, lift
from normdiff.pack import Case, Check, Note
from normdiff_codes.subjects.limits import at_least
from normdiff_codes.subjects.timber_kinds import tie_bolts as t
from normdiff_codes.subjects.timber_kinds.ties import unchecked

THINNEST = 12  # mm
IN_SPLICE = 3  # on each side of a splice on dowels


class BoltRules(NamedTuple):
    """``fewest`` is the number in a joint; ``washer`` is its side in diameters of the bolt."""

    clause: str
    fewest: int
    washer: float

    def diameter_case(self, check: Check, d: Operand, *notes: Note) -> Case:
        return at_least(check, d, THINNEST, self.clause, *notes)

    def washer_cases(
        self, check: Check, d: Operand, size: Operand | None, thickness: Operand | None
    ) -> Iterator[Case]:
        for given, ratio in ((size, self.washer), (thickness, 0.25)):
            if given is not None:
                yield at_least(check, given, ratio * lift(d), self.clause)

    def cases(
        self, bolts: t.TieBolts, fewest: int, *notes: Note, washers: bool = True
    ) -> Iterator[Case]:
        """All that a joint needs. Steel plates on both faces take no ``washers``."""
        if bolts.tie_bolts is not None:
            yield at_least(t.BOLTS, bolts.tie_bolts, fewest, self.clause, *notes)
        if bolts.bolt_diameter is not None:
            yield self.diameter_case(t.BOLTS, bolts.bolt_diameter, *notes)
        yield from self._missing(t.BOLTS, bolts, "tie_bolts", "bolt_diameter")
        if not washers:
            return
        d = THINNEST if bolts.bolt_diameter is None else bolts.bolt_diameter
        yield from self.washer_cases(t.WASHERS, d, bolts.washer_size, bolts.washer_thickness)
        yield from self._missing(
            t.WASHERS, bolts, "bolt_diameter", "washer_size", "washer_thickness"
        )

    def _missing(self, check: Check, bolts: t.TieBolts, *fields: str) -> Iterator[Case]:
        if missing := [name for name in fields if getattr(bolts, name) is None]:
            yield unchecked(check, self.clause, *missing)


SP64_BOLTS = BoltRules("9.11", fewest=2, washer=3)
UZ_BOLTS = BoltRules("6.11", fewest=1, washer=3.5)

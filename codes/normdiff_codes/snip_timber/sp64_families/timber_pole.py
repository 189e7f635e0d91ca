"""Power-line supports, whose loads have load modes of their own."""

from collections.abc import Callable, Iterator, Mapping
from typing import Any

from normdiff.formula import Cause, Quantity, Symbol
from normdiff.pack import Case, Family, Note
from normdiff_codes.snip_timber import _, values
from normdiff_codes.snip_timber.adjustment import Factors
from normdiff_codes.snip_timber.options import SnipOptions
from normdiff_codes.snip_timber.pole import LINE_LOADS, OnALine, as_member, pole_cases
from normdiff_codes.snip_timber.sp64 import LoadModes, Sp64Timber
from normdiff_codes.subjects.timber import TimberMember
from normdiff_codes.subjects.timber_kinds.pole import Pole

M_LINE = Symbol("m_лэп", _("factor for power-line supports"), cause=Cause.CONDITIONS)

_LINE = values("poles.line")


class _InLineModes(OnALine):
    def __init__(self, pole: Pole, modes: LoadModes) -> None:
        super().__init__(pole)
        self._modes = modes

    def modes(self, usual: Mapping[str, str]) -> Mapping[str, str]:
        """Wind has its ordinary mode only where it acts with none of the line's own loads."""
        broken = {"imposed": self._modes.broken_wire} if self.pole.broken_wire else {}
        iced = {kind: self._modes.iced_line for kind in LINE_LOADS if kind not in broken}
        return broken | {"seismic": usual["seismic"]} | iced | {"wind": usual["wind"]}

    def mode_notes(self, usual: list[Note], kinds: frozenset[str]) -> list[Note]:
        return [self.line_note(kinds)] if kinds & set(LINE_LOADS) else []

    def working_factors(self, usual: Factors) -> Factors:
        return [*usual, M_LINE.define(_LINE.factor, _LINE.clause) if _LINE.applies else None]


def family(
    timber_of: Callable[[TimberMember, Any], Sp64Timber], options: type[SnipOptions]
) -> Family[Pole, SnipOptions]:
    def rules(pole: Pole, chosen: SnipOptions) -> Iterator[Case | Quantity]:
        timber = timber_of(as_member(pole), chosen)
        return pole_cases(pole, timber.adjusted(_InLineModes(pole, timber.modes)))

    return Family(Pole, options, rules)

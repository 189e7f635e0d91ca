"""A code's formula as one pure function, with each sibling's clause and number beside it."""

import inspect
from collections.abc import Callable
from pathlib import Path
from typing import Any, Generic, ParamSpec

from normdiff.formula.nodes import Expr, Operand, Quantity, lift
from normdiff.formula.symbols import Symbol
from normdiff.notes import Note
from normdiff.pack.code import Code, Reference, amendments
from normdiff.pack.datafile import PackError

P = ParamSpec("P")

_DEFINED: list["Formula[Any]"] = []


class Formula(Reference, Generic[P]):
    """Call it for the named step, which cites the clause of the code in force."""

    def __init__(
        self, function: Callable[P, Operand], symbol: Symbol, signs: str, places: dict[str, str]
    ) -> None:
        super().__init__(**places)
        self.name = function.__name__
        self.symbol = symbol
        self._function = function
        self._signs = signs.split()
        self.__doc__ = function.__doc__
        if len(self._signs) != function.__code__.co_argcount:
            raise PackError(f"formula {self.name} needs one sign for each of its terms")

    def __call__(self, *terms: P.args, **named: P.kwargs) -> Quantity:
        return self.symbol.define(self.expression(*terms, **named), self.clause)

    def expression(self, *terms: P.args, **named: P.kwargs) -> Expr:
        """The value with no name, as for a capacity."""
        return lift(self._in_force(*terms, **named))

    def named(
        self, symbol: Symbol | str | None = None, *notes: Note, clause: str | None = None
    ) -> Callable[P, Quantity]:
        """The same step under another symbol or with a further subscript, and with notes.

        ``clause`` is cited in place of its own, where another clause calls for this formula.
        """
        own = self.symbol.sub(symbol) if isinstance(symbol, str) else symbol or self.symbol

        def step(*terms: P.args, **named: P.kwargs) -> Quantity:
            return own.define(self.expression(*terms, **named), clause or self.clause, *notes)

        return step

    def general_form(self) -> Expr:
        """In the code's own signs. A code must be in force."""
        label = self.symbol.label
        function: Callable[..., Operand] = self._in_force
        return lift(function(*(Symbol(sign, label).define(0) for sign in self._signs)))

    @property
    def source(self) -> str:
        """The file, from the root of its package, and the line."""
        function = self._in_force
        depth = function.__module__.count(".") + 1
        file = Path(inspect.getfile(function))
        parts = file.parts[-depth - (file.stem == "__init__") :]
        return f"{'/'.join(parts)}:{function.__code__.co_firstlineno}"

    def is_of(self, code: Code) -> bool:
        file = Path(inspect.getfile(self._function))
        ours = any(file.is_relative_to(values.folder.parent) for values in code.values)
        return ours and self.place_in(code) is not None

    @property
    def _in_force(self) -> Callable[P, Operand]:
        return amendments().formulas.get(self.name, self._function)


def formula(
    symbol: Symbol, signs: str, **places: str
) -> Callable[[Callable[P, Operand]], Formula[P]]:
    """Mark a function as a formula of the codes.

    ``symbol`` is what it gives, and ``signs`` are those of its terms, in order. ``places`` are as
    in a :class:`Reference`. The function does arithmetic on its terms and on the codes' values.
    """

    def define(function: Callable[P, Operand]) -> Formula[P]:
        _DEFINED.append(Formula(function, symbol, signs, places))
        return _DEFINED[-1]

    return define


def formulas_of(code: Code) -> list[Formula[Any]]:
    """Among the modules that have been imported."""
    return [each for each in _DEFINED if each.is_of(code)]

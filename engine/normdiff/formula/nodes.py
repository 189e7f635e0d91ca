"""The nodes of an expression. Each has an equivalent in an Excel formula, named beside it."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum
from typing import TYPE_CHECKING, NoReturn, TypeAlias

from normdiff.notes import Note
from normdiff.status import Status
from normdiff.text import Text

if TYPE_CHECKING:
    from normdiff.formula.symbols import Symbol


class Op(Enum):
    """The operations, with their Excel operators and functions as values."""

    ADD = "+"
    SUBTRACT = "-"
    MULTIPLY = "*"
    DIVIDE = "/"
    POWER = "^"
    LESS = "<"
    AT_MOST = "<="
    GREATER = ">"
    AT_LEAST = ">="
    EQUAL = "="
    AND = "AND"
    OR = "OR"
    NOT = "NOT"
    ABS = "ABS"
    SQRT = "SQRT"
    EXP = "EXP"
    LN = "LN"
    SIN = "SIN"
    COS = "COS"
    ATAN = "ATAN"
    MIN = "MIN"
    MAX = "MAX"
    PI = "PI"


class Expr:
    """An expression, built with ordinary arithmetic. Join conditions with ``&``, ``|``, ``~``."""

    __slots__ = ()

    @property
    def children(self) -> tuple[Expr, ...]:
        return ()

    def noting(self, *notes: Note) -> Expr:
        """The same value, with notes that a result lists whenever it depends on this value."""
        return Noted(self, notes) if notes else self

    def __bool__(self) -> NoReturn:
        raise TypeError("an expression stands for many members: use where() in place of 'if'")

    def __add__(self, other: Operand) -> Expr:
        return apply(Op.ADD, self, other)

    def __radd__(self, other: Operand) -> Expr:
        return apply(Op.ADD, other, self)

    def __sub__(self, other: Operand) -> Expr:
        return apply(Op.SUBTRACT, self, other)

    def __rsub__(self, other: Operand) -> Expr:
        return apply(Op.SUBTRACT, other, self)

    def __mul__(self, other: Operand) -> Expr:
        return apply(Op.MULTIPLY, self, other)

    def __rmul__(self, other: Operand) -> Expr:
        return apply(Op.MULTIPLY, other, self)

    def __truediv__(self, other: Operand) -> Expr:
        return apply(Op.DIVIDE, self, other)

    def __rtruediv__(self, other: Operand) -> Expr:
        return apply(Op.DIVIDE, other, self)

    def __pow__(self, other: Operand) -> Expr:
        return apply(Op.POWER, self, other)

    def __rpow__(self, other: Operand) -> Expr:
        return apply(Op.POWER, other, self)

    def __neg__(self) -> Expr:
        return apply(Op.MULTIPLY, -1, self)

    def __abs__(self) -> Expr:
        return apply(Op.ABS, self)

    def __lt__(self, other: Operand) -> Expr:
        return apply(Op.LESS, self, other)

    def __le__(self, other: Operand) -> Expr:
        return apply(Op.AT_MOST, self, other)

    def __gt__(self, other: Operand) -> Expr:
        return apply(Op.GREATER, self, other)

    def __ge__(self, other: Operand) -> Expr:
        return apply(Op.AT_LEAST, self, other)

    def __and__(self, other: Operand) -> Expr:
        return apply(Op.AND, self, other)

    def __rand__(self, other: Operand) -> Expr:
        return apply(Op.AND, other, self)

    def __or__(self, other: Operand) -> Expr:
        return apply(Op.OR, self, other)

    def __ror__(self, other: Operand) -> Expr:
        return apply(Op.OR, other, self)

    def __invert__(self) -> Expr:
        return apply(Op.NOT, self)


Operand: TypeAlias = Expr | float


@dataclass(eq=False, slots=True)
class Constant(Expr):
    """A number in a formula."""

    value: float


@dataclass(eq=False, slots=True)
class Input(Expr):
    """A numeric field of the member, scaled to internal units. Excel: a defined name."""

    path: str
    scale: float


@dataclass(eq=False, slots=True)
class Cell(Expr):
    """A value of a table, in internal units. Excel: a reference to the table's sheet."""

    table: str
    row: str
    column: str
    value: float


@dataclass(eq=False, slots=True)
class Interpolation(Expr):
    """Linear interpolation along a table's row, level past its ends. Excel: MATCH, FORECAST."""

    table: str
    row: str
    at: Expr
    points: tuple[float, ...]
    values: tuple[float, ...]

    @property
    def children(self) -> tuple[Expr, ...]:
        return (self.at,)


@dataclass(eq=False, slots=True)
class Apply(Expr):
    """An operator or a function."""

    op: Op
    operands: tuple[Expr, ...]

    @property
    def children(self) -> tuple[Expr, ...]:
        return self.operands


@dataclass(eq=False, slots=True)
class Where(Expr):
    """One of two values. What the other branch would refuse does not count. Excel: IF."""

    condition: Expr
    then: Expr
    otherwise: Expr

    @property
    def children(self) -> tuple[Expr, ...]:
        return (self.condition, self.then, self.otherwise)


@dataclass(eq=False, slots=True)
class Refusal(Expr):
    """No value, and why. It spreads to all that is computed from it. Excel: a second cell."""

    status: Status
    reason: Text


@dataclass(eq=False, slots=True)
class Noted(Expr):
    """A value with assumptions or provenance attached. Excel: the value itself."""

    value: Expr
    notes: tuple[Note, ...]

    @property
    def children(self) -> tuple[Expr, ...]:
        return (self.value,)


@dataclass(eq=False, slots=True)
class Quantity(Expr):
    """A named step of a calculation. Excel: a cell of its own."""

    symbol: Symbol
    value: Expr
    clause: str

    @property
    def children(self) -> tuple[Expr, ...]:
        return (self.value,)


class NotedNumber(float):
    """A number that brings a note into the expression that it enters."""

    __slots__ = ("note",)
    note: Note

    def __new__(cls, value: float, note: Note) -> NotedNumber:
        number = super().__new__(cls, value)
        number.note = note
        return number


def lift(value: Operand) -> Expr:
    """A plain number as an expression."""
    if isinstance(value, Expr):
        return value
    constant = Constant(float(value))
    return constant.noting(value.note) if isinstance(value, NotedNumber) else constant


def apply(op: Op, *operands: Operand) -> Expr:
    return Apply(op, tuple(map(lift, operands)))

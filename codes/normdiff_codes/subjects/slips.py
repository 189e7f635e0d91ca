"""A note on a length in mm that was probably meant in metres, where its range must accept it."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from functools import partial, wraps
from typing import Any, TypeVar

from normdiff.formula import Quantity, where
from normdiff.pack import Case, Family, Measure, Subject, assumption
from normdiff_codes.subjects import _

S = TypeVar("S", bound=Subject)
Rules = Callable[[S, Any], Iterable[Case | Quantity]]
Loader = Callable[[], Family[Any, Any]]

_TINY = 2  # mm


def noting_slips(rules: Rules[S]) -> Rules[S]:
    @wraps(rules)
    def noted(member: S, options: Any) -> Iterable[Case | Quantity]:
        return rules(_with_notes(member), options)

    return noted


def families_noting_slips(families: Mapping[str, Loader]) -> dict[str, Loader]:
    def load(loader: Loader) -> Family[Any, Any]:
        family = loader()
        return replace(family, rules=noting_slips(family.rules))

    return {kind: partial(load, loader) for kind, loader in families.items()}


def _with_notes(member: S) -> S:
    changes = {}
    for name, info in type(member).model_fields.items():
        value = vars(member)[name]  # not by getattr, which would count as reading the field
        if not isinstance(value, Quantity) or name not in member.model_fields_set:
            continue
        for kind in info.metadata:
            if isinstance(kind, Measure) and kind.symbol.unit == "mm" and kind.low <= 0:
                changes[name] = _noted(value, name, min(_TINY, kind.high / 1000))
    return member.model_copy(update=changes) if changes else member


def _noted(given: Quantity, name: str, below: float) -> Quantity:
    text = _('{field} is under 2 mm; if metres were meant, write "m" after it', field=name)
    tiny = (abs(given.value) > 0) & (abs(given.value) < below)
    return replace(given, value=where(tiny, given.value.noting(assumption(text)), given.value))

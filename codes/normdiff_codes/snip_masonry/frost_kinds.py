"""The rules for laying in frost, around those of a further kind."""

from collections.abc import Callable, Iterable, Iterator
from typing import TypeVar

from normdiff.formula import Quantity
from normdiff.pack import Case, Check, Options
from normdiff_codes.snip_masonry import frost
from normdiff_codes.subjects.masonry.laid import Laid

M = TypeVar("M", bound=Laid)
P = TypeVar("P", bound=Options)
Rules = Callable[[M, P], Iterable[Case | Quantity]]


def with_frost(rules: Rules[M, P], *of_steel: Check) -> Rules[M, P]:
    """Checks that are ``of_steel`` need no reserve for winter masonry."""

    def all_rules(member: M, options: P) -> Iterator[Case | Quantity]:
        own = list(rules(member, options))
        apart = [each for each in own if isinstance(each, Case) and each.check in of_steel]
        yield from frost.if_frozen(member, (each for each in own if each not in apart))
        yield from apart

    return all_rules

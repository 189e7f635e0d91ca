"""A pack's rules as expressions, for one group of members."""

import warnings
from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np

from normdiff.analysis.verdicts import Verdicts, judge_check, utilisation_of
from normdiff.formula.evaluate import Evaluator
from normdiff.formula.nodes import Expr, Quantity, lift
from normdiff.pack import registry
from normdiff.pack.contract import AnyPack, Case, Check, Options, Subject
from normdiff.pack.families import BROKEN, uncovered
from normdiff.pack.fields import noting_reads


class Rules:
    """``member`` and ``options`` hold expressions. Each case comes with its utilisation.

    ``items`` are all that the rules yielded, in order, and ``read`` the names that they looked at.
    """

    def __init__(
        self, pack: AnyPack, member: Subject, options: Options, *, excusable: bool = True
    ) -> None:
        self.pack, self.member, self.options = pack, member, options
        try:
            with noting_reads() as self.read:
                self._build(pack.rules(member, options), member)
        except Exception as error:
            if not (excusable and registry.is_excused(pack)):
                raise
            warnings.warn(f"pack {pack.id} is broken: {error!r}", stacklevel=1)
            self._build(uncovered(member, BROKEN), member)

    def _build(self, items: Iterable[Case | Quantity], member: Subject) -> None:
        cases: dict[Check, list[tuple[Case, Expr]]] = {check: [] for check in member.checks}
        self.shown: list[Quantity] = []
        self.items = list(items)
        for item in self.items:
            if isinstance(item, Case):
                cases[item.check].append((item, utilisation_of(item)))
            else:
                self.shown.append(item)
        self.cases = {check: found for check, found in cases.items() if found}

    def roots(self) -> Iterator[Expr]:
        for cases in self.cases.values():
            for case, ratio in cases:
                yield from (lift(case.when), ratio)

    def refusals(self, values: Evaluator, check: Check, verdicts: Verdicts) -> Any:
        """The refusal of each member's governing case; None if all have a utilisation."""
        lacking = np.isnan(verdicts.utilisation)
        if not lacking.any():
            return None
        codes: Any = np.int32(0)
        for index, (_case, ratio) in enumerate(self.cases[check]):
            governs = lacking & (verdicts.worst == index)
            if governs.any() and (refused := values(ratio).refused) is not None:
                codes = refused if governs.all() else np.where(governs, refused, codes)
        return codes

    def judge(self, values: Evaluator, size: int) -> list[tuple[Check, Verdicts]]:
        return [(check, judge_check(cases, values, size)) for check, cases in self.cases.items()]

"""The smallest section that passes under each code."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import asdict, dataclass
from itertools import product
from math import prod
from typing import TYPE_CHECKING, Any

from normdiff.analysis.compare import Member, compare, validated, varied
from normdiff.analysis.variation import Vary, variations, within_limit
from normdiff.errors import InputError, invalid
from normdiff.pack.contract import Sizes, Subject
from normdiff.status import Status
from normdiff.text import _

if TYPE_CHECKING:
    import pandas as pd


@dataclass(frozen=True)
class Choice:
    """A code's smallest passing section. If there is none, ``status`` is that of the largest tried.

    ``material`` is its area over the least that any code needs. ``larger_failing`` are sections
    that are no smaller in any field, and do not pass.
    """

    status: Status
    section: Mapping[str, float] | None = None
    area: float | None = None
    material: float | None = None
    utilisation: float | None = None
    governing: str | None = None
    larger_failing: tuple[Mapping[str, float], ...] = ()
    not_checked: tuple[str, ...] = ()


@dataclass(frozen=True)
class Sized:
    """``source`` says where the sections that were tried come from. Areas are in mm²."""

    name: str
    kind: str
    codes: Mapping[str, Choice]
    source: str
    lang: str

    def __getitem__(self, code: str) -> Choice:
        return self.codes[code]

    def to_dict(self) -> dict[str, Any]:
        codes = {code: asdict(choice) for code, choice in self.codes.items()}
        return {"name": self.name, "source": self.source, "codes": codes}

    def to_frame(self) -> pd.DataFrame:
        import pandas as pd

        names = ("area", "material", "utilisation", "governing")
        return pd.DataFrame(
            {
                "code": code,
                "status": c.status.value,
                **(c.section or {}),
                **{n: getattr(c, n) for n in names},
            }
            for code, c in self.codes.items()
        )


def size(
    member: Member,
    vary: Vary = (),
    codes: str | Iterable[str] | None = None,
    *,
    sections: Iterable[Mapping[str, float | str]] | None = None,
    lang: str = "en",
) -> Sized:
    """The figures of :func:`normdiff.size`."""
    given = validated(member)
    sizes = _candidates(given, vary, sections)
    tried: list[tuple[Mapping[str, float], Subject]] = []
    refusal = invalid(_("there is nothing to try"), "vary")
    for candidate in sizes.candidates:
        try:
            tried.append((candidate, varied(given, candidate)))
        except InputError as error:  # such as a section narrower than its bearing
            refusal = error
    if not tried:
        raise refusal
    tried.sort(key=lambda each: (each[1].material_used(), *each[0].values()))
    comparison = compare([each for _section, each in tried], codes, lang=lang)
    smallest = {
        code: next(
            (n for n, m in enumerate(comparison.members) if m.codes[code].status is Status.PASS),
            None,
        )
        for code in comparison.members[0].codes
    }
    least = min(
        (tried[n][1].material_used() for n in smallest.values() if n is not None), default=1
    )

    def choice(code: str, index: int | None) -> Choice:
        results = [each.codes[code] for each in comparison.members]
        if index is None:
            return Choice(
                results[-1].status,
                utilisation=results[-1].utilisation,
                governing=results[-1].governing,
            )
        (section, chosen), result = tried[index], results[index]
        failing = tuple(
            other
            for (other, _member), found in zip(tried, results, strict=True)
            if found.status is not Status.PASS
            and all(other.get(k, v) >= v for k, v in section.items())
        )
        area = chosen.material_used()
        return Choice(
            result.status,
            section,
            area,
            area / least,
            result.utilisation,
            result.governing,
            failing,
            result.unchecked,
        )

    found = {code: choice(code, index) for code, index in smallest.items()}
    return Sized(
        given.name, given.kind, found, sizes.source.render(comparison.lang), comparison.lang
    )


def _candidates(member: Subject, vary: Vary, sections: Iterable[Mapping[str, Any]] | None) -> Sizes:
    own = _("your own list")
    if sections is not None:
        listed = [variations(member, {k: [v] for k, v in each.items()}) for each in sections]
        within_limit(len(listed))
        return Sizes([{v.path: v.values[0] for v in each} for each in listed], own)
    fields = variations(member, vary)
    series = {each.path: each.filled(41) for each in fields if each.values}
    free = [each.path for each in fields if not each.values]
    standard = member.sizes(free) if free or not series else Sizes([{}], own)
    within_limit(len(standard.candidates) * prod(map(len, series.values())))
    given = [dict(zip(series, values, strict=True)) for values in product(*series.values())]
    return standard._replace(candidates=[{**a, **b} for a in given for b in standard.candidates])

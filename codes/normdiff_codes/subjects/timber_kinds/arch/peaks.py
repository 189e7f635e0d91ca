"""A member that passes at every checked section may still fail between two of them."""

from collections.abc import Sequence

from normdiff.formula import Expr, Symbol, maximum, minimum, where
from normdiff.pack import Case, assumed
from normdiff_codes.subjects import _
from normdiff_codes.subjects.timber_kinds.arch.checks import BETWEEN_SECTIONS

PEAK = Symbol("η_max", _("utilisation at its peak between the sections"))

_PARABOLA = assumed(_("the peak is that of a parabola through three neighbouring sections"))
# A smooth curve gains less than this between sections; more would come from a step in a factor.
_GREATEST_GAIN = 1.03


def peak_between(sections: Sequence[Sequence[Case]]) -> Case:
    """From the cases of each of some evenly placed sections. It shows only where it decides."""
    shares = [maximum(*map(_utilisation, cases)) for cases in sections]
    before, top, after = shares[:3]
    for trio in zip(shares[1:], shares[2:], shares[3:], strict=False):
        higher = trio[1] > top
        before, top, after = (
            where(higher, new, old) for new, old in zip(trio, (before, top, after), strict=True)
        )
    found = maximum(before, top, after)
    slope, bend = (after - before) / 2, 2 * top - before - after
    vertex = where(abs(slope) < bend, top + slope**2 / (2 * bend), found)
    peak = PEAK.define(minimum(vertex, _GREATEST_GAIN * found), "", _PARABOLA)
    return Case(BETWEEN_SECTIONS, peak, 1, sections[0][0].combination, (peak > 1) & (found <= 1))


def _utilisation(case: Case) -> Expr:
    return where(case.when, case.demand / case.capacity, 0)

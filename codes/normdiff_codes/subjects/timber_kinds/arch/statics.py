"""The forces in an arch or a frame: by the statics of three hinges, or as the user gives them.

Only the near half is checked, so every lopsided load is also tried mirrored.
"""

from collections.abc import Iterator
from functools import cached_property

from normdiff.formula import (
    Cause,
    Expr,
    Symbol,
    atan,
    cos,
    maximum,
    sin,
    total,
)
from normdiff.pack import Note, assumption
from normdiff_codes.loads.combinations import Combination, LoadCode, ultimate
from normdiff_codes.subjects import _
from normdiff_codes.subjects.loading import LoadSet
from normdiff_codes.subjects.loads import COMPRESSION, LINE_LOAD, MOMENT_Y, POINT_LOAD, SHEAR
from normdiff_codes.subjects.timber_kinds.arch.forces import (
    HingedForces,
    HingedLoading,
    LoadPattern,
)
from normdiff_codes.subjects.timber_kinds.arch.hinged import DRIFT
from normdiff_codes.subjects.timber_kinds.arch.member import SKEW_MOMENT
from normdiff_codes.subjects.timber_kinds.arch.outline import (
    CrossSection,
    Outline,
    Sources,
    Station,
)

REACTION = Symbol("R_A", _("vertical reaction"), "kN", Cause.LOADS)
THRUST = Symbol("H", _("thrust"), "kN", Cause.LOADS)
BEAM_SHEAR = Symbol("V_b", _("shear force of a simple beam"), "kN", Cause.LOADS)
BEAM_MOMENT = Symbol("M_b", _("moment of a simple beam"), "kN·m", Cause.LOADS)

_EITHER_HINGE = assumption(_("shear and reaction are taken as the greatest at either hinge"))
_PLAN_WIND = assumption(_("the wind load is taken as vertical, on the plan of the whole span"))
_HALF = assumption(_("snow and imposed loads lie on one half of the span"))
_DRIFT = assumption(_("the snow drifts on one half, with none or half as much on the other"))

_HALVES = (LoadPattern(1, 0), LoadPattern(0, 1))
_DRIFTS = tuple(LoadPattern(near, far, True) for near, far in ((1, 0), (0, 1), (1, 0.5), (0.5, 1)))


class SpanLoading(HingedLoading):
    @cached_property
    def stations(self) -> list[Station]:
        return self.outline.stations(lambda x: atan(self._beam_shear(x) / maximum(self.thrust, 1)))

    @property
    def sheared(self) -> list[Station]:
        return self.outline.sheared

    @property
    def hinges(self) -> list[tuple[Station, bool]]:
        outline = self.outline
        return [(outline.support, outline.slanted_support), (outline.crown, outline.slanted_crown)]

    @cached_property
    def buckling_force(self) -> Expr:
        """That at the crown of an arch; the greatest in the leg or the knee of a frame."""
        outline = self.outline
        places = [outline.crown] if outline.deepest.taper is None else self.stations[1:3]
        return maximum(self.thrust, *(self.at(place).axial for place in places))

    def forces(self, station: Station) -> HingedForces:
        x, half, clause = station.x, self.outline.member.span / 2, self.sources.forces
        (q, q_far), (t, t_far) = self._uniform, self._drifts
        beam = self._reaction * x - q * x**2 / 2
        skew = None
        if t is not None and t_far is not None:
            beam -= t * x**2 * (1 - x / (3 * half)) / 2
            skew = (t - t_far) * x * (half - x) * (2 * half - x) / (12 * half)
        if self.pattern in _HALVES or self.pattern.halved:
            skew = total([skew, (q - q_far) * x * (half - x) / 4])
        shear, thrust = self.define(BEAM_SHEAR, self._beam_shear(x), clause), self.thrust
        c, s = station.direction
        return HingedForces(
            self.define(COMPRESSION, thrust * c + shear * s, clause),
            self.define(
                MOMENT_Y, self.define(BEAM_MOMENT, beam, clause) - thrust * station.y, clause
            ),
            None if skew is None else self.define(SKEW_MOMENT, skew, clause),
            self.define(SHEAR, shear * c - thrust * s, clause),
        )

    def _beam_shear(self, x: Expr) -> Expr:
        shear, t = self._reaction - self._uniform[0] * x, self._drifts[0]
        return shear if t is None else shear - t * x * (1 - x / self.outline.member.span)

    @cached_property
    def _reaction(self) -> Expr:
        span, (q, q_far), (t, t_far) = self.outline.member.span, self._uniform, self._drifts
        drifts = None if t is None or t_far is None else (5 * t + t_far) * span / 24
        point = None if self._point is None else self._point / 2
        value = total([(3 * q + q_far) * span / 8, drifts, point])
        return self.define(REACTION, value, self.sources.forces)

    @cached_property
    def thrust(self) -> Expr:
        span, rise = self.outline.member.span, self.outline.member.rise
        (q, q_far), (t, t_far) = self._uniform, self._drifts
        drifts = None if t is None or t_far is None else (t + t_far) * span**2 / (48 * rise)
        point = None if self._point is None else self._point * span / (4 * rise)
        value = total([(q + q_far) * span**2 / (16 * rise), drifts, point])
        return self.define(THRUST, value, self.sources.forces)

    @cached_property
    def _point(self) -> Expr | None:
        point = self.whole("point")
        return None if point is None else self.define(POINT_LOAD, point)

    @cached_property
    def _uniform(self) -> list[Expr]:
        pattern = self.pattern
        notes = [_HALF] if pattern in _HALVES or pattern.halved else []
        if "wind" in self.combination.factors:
            notes.append(_PLAN_WIND)

        def half(share: float) -> Expr | None:
            absent = {
                "snow": pattern.drifts or not share,
                "imposed": share < 1 and (pattern.halved or not pattern.drifts),
            }
            kinds = [kind for kind in self.combination.factors if not absent.get(kind)]
            return self.loads.factored(self.combination, "q", dict.fromkeys(kinds))

        return self._named(LINE_LOAD, [half(share) for share in pattern[:2]], notes)

    @cached_property
    def _drifts(self) -> list[Expr] | list[None]:
        peak = self.whole("drift")
        if peak is None or not self.pattern.drifts:
            return [None, None]
        peaks = [share * peak if share else None for share in self.pattern[:2]]
        return self._named(DRIFT, peaks, [_DRIFT])

    def _named(self, symbol: Symbol, values: list[Expr | None], notes: list[Note]) -> list[Expr]:
        return [
            self.define(symbol.sub(mark), total([value]), self.sources.loads, *notes)
            for mark, value in zip(("I", "II"), values, strict=True)
        ]


class GivenLoading(HingedLoading):
    @cached_property
    def stations(self) -> list[Station]:
        return [Station.at(0, 0, 0, self.outline.deepest), *self.outline.analysed]

    @property
    def sheared(self) -> list[Station]:
        return [self._end]

    @property
    def hinges(self) -> list[tuple[Station, bool]]:
        return [(self._end, self.outline.slanted_support or self.outline.slanted_crown)]

    @cached_property
    def thrust(self) -> Expr:
        """At the foot. The sign of the given shear is not known, so it adds."""
        end, angle = self.at(self._end), self.outline.support.angle
        return end.axial * cos(angle) + abs(end.shear) * sin(angle)

    @cached_property
    def buckling_force(self) -> Expr:
        field = "crown_compression" if self.loads.has("crown_compression") else "compression"
        return total([self.whole(field)])

    @cached_property
    def _end(self) -> Station:
        return Station.at(0, 0, 0, CrossSection(self.outline.member.b, self.outline.least_depth))

    def forces(self, station: Station) -> HingedForces:
        skew = either_way(self.loads, self.combination, "skew_moment")
        if skew is not None:
            skew = self.define(SKEW_MOMENT, skew if self.pattern.near else -skew)
        moment = self.outline.analysed.get(station, "moment")
        axial = total([self.whole("compression")])
        if station is self._end:
            axial = total([self.whole("reaction")]).noting(_EITHER_HINGE)
        elif station in self.outline.analysed:  # it lies between the knee and a hinge
            axial = maximum(axial, total([self.whole("reaction")]))
        return HingedForces(
            self.define(COMPRESSION, axial),
            self.define(MOMENT_Y, total([self.whole(moment), skew])),
            skew,
            self.define(SHEAR, total([self.whole("shear")])),
        )


def either_way(loads: LoadSet, combination: Combination, field: str) -> Expr | None:
    """Each load may be mirrored on its own, so their antisymmetric parts add by size."""
    parts = (loads.factored(combination, field, {kind: None}) for kind in combination.factors)
    sizes = [abs(part) for part in parts if part is not None]
    return total(sizes) if sizes else None


def loadings(outline: Outline, code: LoadCode, sources: Sources) -> Iterator[HingedLoading]:
    """Permanent loads may relieve a section whatever their sign, so they are always tried light."""
    member = outline.member
    loads = LoadSet(member.all_loads)
    for combination in ultimate(code, loads.loads, member.load_basis, True):
        acting = {kind: loads.loads[kind] for kind in combination.factors}
        if not member.has_span_loads:
            skewed = any("skew_moment" in load for load in acting.values())
            for pattern in _HALVES if skewed else [LoadPattern()]:
                yield GivenLoading(outline, loads, sources, combination, pattern)
            continue
        patterns = [LoadPattern()]
        if any("q" in acting.get(kind, ()) for kind in ("snow", "imposed")):
            patterns += _HALVES
        if "drift" in acting.get("snow", ()):
            patterns += _DRIFTS
            if "q" in acting.get("imposed", ()):
                patterns += [each._replace(halved=True) for each in _DRIFTS]
        yield from (SpanLoading(outline, loads, sources, combination, each) for each in patterns)

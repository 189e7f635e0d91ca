"""Vertical and lateral load together: by Φ, or by the apparent flexural strength (6.4)."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from normdiff.formula import Expr, every, maximum, minimum, where
from normdiff.pack import Case, external
from normdiff_codes.en_masonry import _, lateral, values
from normdiff_codes.en_masonry.loading import WallLoading
from normdiff_codes.en_masonry.masonry import Masonry
from normdiff_codes.en_masonry.vertical import Vertical
from normdiff_codes.loads.combinations import Combination
from normdiff_codes.subjects.masonry import checks
from normdiff_codes.subjects.masonry.forces import Forces, MasonryLoading
from normdiff_codes.subjects.masonry.readings import only_where
from normdiff_codes.subjects.masonry.section import Side

COMBINED = values("walls.combined")

_BY_FLEXURE = external(
    _("EN 1996-1-1, 6.4.3: a lightly loaded wall may resist the wind by bending"), seen=False
)


class _Estimate(Vertical):
    """To compare the routes: a force outside the section gives a huge figure, not a refusal."""

    def _inside(self, side: Side, eccentricity: Expr) -> Expr:
        return minimum(eccentricity, 0.999 * side.reach)  # mechanics


def cases(masonry: Masonry, loading: WallLoading, combination: Combination) -> Iterator[Case]:
    """The code lets either route be used, so the better one counts."""
    by_phi = _route(masonry, loading, combination)
    force = Forces(loading, combination, 0.5 if loading.varies else None).axial
    if force is None or not _may_bend(masonry, loading, combination):
        yield from by_phi
        return
    flexural = loading.by_flexure
    first, second = (
        _worst(_route(masonry, each, combination, _Estimate)) for each in (loading, flexural)
    )
    light = (force > 0) & (force <= COMBINED.light_load * masonry.f_d * masonry.section.area)
    bends = where(every([masonry.section.is_wall, light]), second < first, 0) > 0
    yield from (only_where(~bends, case) for case in by_phi)
    for case in _route(masonry, flexural, combination):
        if case.check is checks.BENDING:
            demand = replace(case.demand, clause="6.4")
            yield only_where(bends, replace(case, demand=demand), _BY_FLEXURE)
        else:
            yield only_where(bends, case)


def _route(
    masonry: Masonry,
    loading: MasonryLoading,
    combination: Combination,
    vertical: type[Vertical] = Vertical,
) -> Iterator[Case]:
    if masonry.member.direction == "vertical":
        yield from vertical(masonry, loading, combination).cases()
    for level in (0.5, 1, 0) if loading.varies else (None,):
        yield from lateral.cases(masonry, Forces(loading, combination, level))


def _may_bend(masonry: Masonry, loading: MasonryLoading, combination: Combination) -> bool:
    """Only under wind: the bond of bed joints is not relied on for lasting loads or earthquakes."""
    member = masonry.member
    if loading.is_flexural or member.direction != "vertical" or masonry.section.is_wall is False:
        return False
    if member.mesh_steel is not None or member.eccentricity_b is not None:
        return False
    if loading.has("tension", "moment_z", "shear_y") or not masonry.has_flexural_strength:
        return False
    pushing = [
        kind for kind in combination.factors if {"q", "point", "tip"} & loading.loads[kind].keys()
    ]
    windy = "wind" in combination.factors and "moment" in loading.loads["wind"]
    return pushing == ["wind"] or (windy and not pushing)


def _worst(found: Iterable[Case]) -> Expr:
    carrying = (checks.COMPRESSION, checks.BENDING)
    return maximum(*(where(c.when, c.demand / c.capacity, 0) for c in found if c.check in carrying))

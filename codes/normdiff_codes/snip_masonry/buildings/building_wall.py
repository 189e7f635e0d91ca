"""Walls and columns in a rigid or an elastic scheme (9.11-9.14, Appendix Б)."""

from collections.abc import Iterator

from normdiff.formula import Cause, Quantity, Symbol, given_or
from normdiff.pack import Case, Status
from normdiff_codes.snip_masonry import _, plain
from normdiff_codes.snip_masonry.buckling import Buckling
from normdiff_codes.snip_masonry.buildings.scheme import rigid_scheme
from normdiff_codes.snip_masonry.buildings.storey import HalfBuckling, StoreyForces, StoreyLoading
from normdiff_codes.snip_masonry.compression import Compression
from normdiff_codes.snip_masonry.elasticity import initial_modulus, stiffness_modulus
from normdiff_codes.snip_masonry.loads import load_code
from normdiff_codes.snip_masonry.masonry import Masonry
from normdiff_codes.snip_masonry.options import SnipMasonryOptions
from normdiff_codes.snip_masonry.proportions import Proportions
from normdiff_codes.snip_masonry.sections import lasting
from normdiff_codes.snip_masonry.supports import local_load
from normdiff_codes.snip_masonry.surroundings import OUTDOORS
from normdiff_codes.snip_masonry.width import working_width
from normdiff_codes.subjects.masonry import checks
from normdiff_codes.subjects.masonry.forces import MOMENT, Forces, MasonryLoading
from normdiff_codes.subjects.masonry.member import MasonryMember
from normdiff_codes.subjects.masonry.section import MasonrySection
from normdiff_codes.subjects.masonry_kinds.building_wall import BuildingWall
from normdiff_codes.subjects.refusals import refused

_STIFFNESS = Symbol("EI", _("stiffness for the frame analysis"), "kN·m²", Cause.STIFFNESS)


def rules(wall: BuildingWall, options: SnipMasonryOptions) -> Iterator[Case | Quantity]:
    return plain.as_built(wall, lambda each: _cases(each, options))


def _cases(wall: BuildingWall, options: SnipMasonryOptions) -> Iterator[Case | Quantity]:
    loading, code = _loading(wall), load_code(options)
    masonry = Masonry(loading.member, options, loading.section)
    buckling, forces_at = Buckling(masonry, loading), StoreyForces if wall.is_rigid else Forces
    levels = {level: (buckling, buckles) for level, buckles in buckling.levels().items()}
    if wall.top_storey and loading.has("q"):
        # With the floor's moment, that of the wind peaks somewhere in the upper third.
        upper = HalfBuckling(masonry, loading) if wall.supports == "pinned-pinned" else buckling
        levels |= {2 / 3: (buckling, True), 5 / 6: (upper, True)}  # mechanics

    yield masonry.strength
    if wall.is_rigid:
        yield from rigid_scheme(wall, masonry)
        yield from _no_wind(wall, loading)
    else:
        modulus = stiffness_modulus(
            initial_modulus.expression(masonry.alpha, masonry.mean_strength)
        )
        yield _STIFFNESS.define(modulus * loading.section.sides[0].inertia, "9.12")
    yield from Proportions(Masonry(wall, options, MasonrySection(wall))).cases()
    combinations = list(loading.ultimate(code))
    tops = [forces_at(loading, each, 1 if wall.is_rigid else None) for each in combinations]
    yield from local_load.cases(masonry, tops)
    yield from plain.in_its_place(masonry, loading, tops, wall.built_in_floors)
    for combination in combinations:
        for level, (factors, buckles) in levels.items():
            forces = forces_at(loading, combination, level)
            compression = Compression(masonry, factors, forces, lasting(forces, code), buckles)
            yield from plain.at_one_level(masonry, compression)


def _no_wind(wall: BuildingWall, loading: MasonryLoading) -> Iterator[Case]:
    """9.14. The velocity pressure serves Table 9.2 alone, and loads nothing."""
    windless = not {"q", "moment"} & loading.loads.get("wind", {}).keys()
    if windless and wall.wind_pressure is not None and wall.exposure in OUTDOORS:
        reason = _('wind_pressure is no load: give loads.wind.q, or set exposure = "interior"')
        yield refused(checks.BENDING, MOMENT, "9.14", Status.NOT_CHECKED, reason)


def _loading(wall: BuildingWall) -> MasonryLoading:
    member = wall.recast(MasonryMember, MasonryMember, b=working_width(wall))
    if not wall.is_rigid:
        return MasonryLoading(member, clause="9.14")
    hinged = {"eccentricity": None, "end_moment_ratio": given_or(wall.end_moment_ratio, 0)}
    return StoreyLoading(wall, member.recast(MasonryMember, MasonryMember, **hinged))

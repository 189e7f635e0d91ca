"""The checks of an arch or a frame, section by section."""

from collections.abc import Iterator

from normdiff.formula import Expr, Operand, Quantity, cos, given_or, product, sin, where
from normdiff.pack import Case
from normdiff_codes.eurocode_timber import symbols as s
from normdiff_codes.eurocode_timber.arches.factors import Factors, HingedClauses
from normdiff_codes.eurocode_timber.timber import Timber
from normdiff_codes.subjects.timber import checks
from normdiff_codes.subjects.timber.common import BEARING_STRESS, INTERACTION, SHEAR_STRESS
from normdiff_codes.subjects.timber_kinds.arch.completion import (
    deflection_case,
    fastening_cases,
    left_out,
)
from normdiff_codes.subjects.timber_kinds.arch.forces import (
    HingedLoading,
    bearing_area,
    compressive,
)
from normdiff_codes.subjects.timber_kinds.arch.member import CROWN_FORCE
from normdiff_codes.subjects.timber_kinds.arch.outline import Outline, Station
from normdiff_codes.subjects.timber_kinds.arch.statics import loadings
from normdiff_codes.subjects.timber_kinds.shaped_beam.member import RADIAL_TENSION, SLOPING_EDGE


def hinged_cases(
    timber: Timber, cite: HingedClauses, outline: Outline, may_sag: Operand = True
) -> Iterator[Case | Quantity]:
    """``may_sag`` is false for a member whose deflection the code does not ask for."""
    yield from outline.shown()
    factors = Factors(timber, cite, outline)
    for loading in loadings(outline, timber.loads, cite.sources):
        yield from _Ultimate(timber, cite, factors, loading).cases()
    member = outline.member
    yield deflection_case(member, timber.final_span_ratio, timber.cite.deflection_limit, may_sag)
    yield from left_out(member, cite.sources.loads)


class _Ultimate:
    def __init__(
        self, timber: Timber, cite: HingedClauses, factors: Factors, loading: HingedLoading
    ) -> None:
        self._timber = timber
        self._cite = cite
        self._factors = factors
        self._loading = loading
        self._k_mod = timber.k_mod(loading.combination.factors)

    def cases(self) -> Iterator[Case]:
        loading, clause = self._loading, self._cite.in_plane
        yield from loading.along(self._beam_column)
        stress = (
            CROWN_FORCE.define(compressive(loading.buckling_force))
            / self._factors.equivalent.section.area
        )
        reduced = s.REDUCED_STRENGTH.define(self._factors.in_plane * self._f("f_c_0"), clause)
        yield loading.case(checks.BUCKLING, s.COMPRESSIVE_STRESS.define(stress, clause), reduced)
        for station in loading.sheared:
            yield loading.case(checks.SHEAR, self._shear(station), self._f("f_v"))
        yield from (self._bearing(*hinge) for hinge in loading.hinges)
        yield from fastening_cases(loading, loading.at(loading.knee).moment)

    def _beam_column(self, station: Station) -> Iterator[Case]:
        cite, factors, case, cut = self._cite, self._factors, self._loading.case, station.cut
        forces = self._loading.at(station)
        pressed = s.COMPRESSIVE_STRESS.define(forces.compression / cut.section.area, cite.in_plane)
        bent = s.BENDING_STRESS.define(abs(forces.moment) / cut.modulus, cite.in_plane)
        axial, (k_l, k_r) = pressed / self._f("f_c_0"), factors.curvature(cut)
        bending = product([k_l, bent]) / product([k_r, self._f("f_m")])
        demand = INTERACTION.define(axial / factors.in_plane + bending, cite.in_plane)
        yield case(checks.COMBINED, demand, 1)
        for inner_edge, compressed in ((True, forces.moment < 0), (False, forces.moment > 0)):
            k_c, k_crit = factors.out_of_plane(cut, inner_edge)
            value = axial / k_c + where(compressed, (bending / k_crit) ** 2, 0)
            yield case(checks.LATERAL_STABILITY, INTERACTION.define(value, cite.out_of_plane), 1)
        if cut.radius is not None:
            demand, capacity = factors.radial_tension(cut, bent, self._k_mod)
            yield case(RADIAL_TENSION, demand, capacity, forces.moment > 0)
            if cite.radial_with_shear:
                both = self._shear(station) / self._f("f_v") + demand / capacity
                yield case(
                    RADIAL_TENSION, INTERACTION.define(both, cite.radial), 1, forces.moment > 0
                )
        slope = self._loading.outline.sawn_slope(cut)
        if slope is not None and cite.sloping_edge:
            edge = forces.moment / cut.modulus - pressed
            reduced = factors.sloping_edge(slope, edge > 0, self._k_mod)
            demand = s.BENDING_STRESS.sub("α").define(abs(edge), cite.sloping_edge)
            yield case(SLOPING_EDGE, demand, reduced, slope > 0)

    def _shear(self, station: Station) -> Quantity:
        section, force = station.cut.section, abs(self._loading.at(station).shear)
        stress = section.shear_peak * force / (self._timber.k_cr * section.area)
        return SHEAR_STRESS.define(stress, self._cite.shear)

    def _bearing(self, station: Station, slanted: bool) -> Case:
        cite = self._cite
        strength: Expr = self._f("f_c_0")
        force, angle = self._loading.at(station).seated(slanted)
        if angle is not None:
            raised = {"glulam": 1.75, "softwood": 1.5} if cite.raises_bearing else {}
            k_c_90 = s.K_C_90.define(raised.get(self._timber.wood.family, 1), cite.bearing)
            across = given_or(self._timber.options.k_c_90, k_c_90) * self._f("f_c_90")
            value = strength / (strength / across * sin(angle) ** 2 + cos(angle) ** 2)
            strength = s.F_AT_ANGLE.define(value, cite.slanted)
        stress = force / bearing_area(self._loading.outline, station.cut)
        demand = BEARING_STRESS.define(stress, cite.bearing)
        return self._loading.case(checks.BEARING, demand, strength)

    def _f(self, name: str) -> Quantity:
        return self._timber.strength(name, self._k_mod)

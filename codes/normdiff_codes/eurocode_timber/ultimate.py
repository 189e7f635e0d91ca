"""The ultimate limit states under one combination of loads."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property

from normdiff.formula import (
    Expr,
    Operand,
    Quantity,
    lift,
    maximum,
    some,
    total,
    where,
)
from normdiff.pack import Case
from normdiff_codes.eurocode_timber import symbols as s
from normdiff_codes.eurocode_timber.bearing import Seat, bearing
from normdiff_codes.eurocode_timber.column import Column
from normdiff_codes.eurocode_timber.lateral import Tipping, effective_length, tipping
from normdiff_codes.eurocode_timber.timber import Timber
from normdiff_codes.subjects.timber import checks
from normdiff_codes.subjects.timber.common import (
    INTERACTION,
    SHEAR_STRESS,
    SIDEWAYS,
    bearing_places,
    case_of,
    why_no_bearing,
)
from normdiff_codes.subjects.timber.diagram import Diagram
from normdiff_codes.subjects.timber.forces import Effect, Forces
from normdiff_codes.subjects.timber.section import Axis


class Ultimate:
    def __init__(self, timber: Timber, column: Column, forces: Forces) -> None:
        self._timber = timber
        self._column = column
        self._forces = forces
        self._cite = timber.cite
        self._member = timber.member
        self._geometry = forces.loading.geometry
        self._diagram = Diagram(forces)
        self._k_mod = timber.k_mod(forces.combination.factors)

    def cases(self) -> Iterator[Case]:
        forces = self._forces
        if forces.tension:
            yield self._tension(forces.tension)
        if forces.compression:
            yield from self._compression(forces.compression)
        if forces.moments:
            yield self._bending()
            yield from self._lateral_stability()
        if forces.moments and forces.tension:
            yield self._tension_with_bending(forces.tension)
        if forces.moments and forces.compression:
            yield from self._compression_with_bending(forces.compression)
        if forces.shear:
            yield self._shear(forces.shear)
        if forces.reaction and not why_no_bearing(forces.loading):
            yield from self._bearing(forces.reaction)

    def _tension(self, force: Effect) -> Case:
        stress = force.size / self._geometry.net_area(self._geometry.thinnest)
        demand = s.TENSILE_STRESS.define(stress, self._cite.tension)
        return case_of(self._forces, checks.TENSION, demand, self._f("f_t_0"), force.acts)

    def _compression(self, force: Effect) -> Iterator[Case]:
        geometry, cite, strength = self._geometry, self._cite, self._f("f_c_0")
        stress = force.size / geometry.net_area(geometry.thinnest)
        demand = s.COMPRESSIVE_STRESS.define(stress, cite.compression)
        yield case_of(self._forces, checks.COMPRESSION, demand, strength, force.acts)

        stress = force.size / self._column.area(geometry.middle)
        demand = s.COMPRESSIVE_STRESS.define(stress, cite.buckling)
        reduced = s.REDUCED_STRENGTH.define(self._column.least_factor * strength, cite.buckling)
        yield case_of(self._forces, checks.BUCKLING, demand, reduced, force.acts)

    def _bending(self) -> Case:
        if len(self._stresses) == 1:
            [(axis, stress)] = self._stresses.items()
            demand = replace(stress, value=self._diagram.noting_restraints(stress.value))
            capacity: Operand = self._f("f_m", axis)
        else:
            value = self._diagram.noting_restraints(self._with_bending(None, None))
            demand, capacity = INTERACTION.define(value, self._cite.biaxial), 1
        return case_of(self._forces, checks.BENDING, demand, capacity, self._bends)

    def _lateral_stability(self) -> Iterator[Case]:
        if self._geometry.is_round:
            return
        clause = self._cite.lateral_stability
        for axis, moment in self._forces.moments.items():
            (_relative, k_crit), can_tip = self._tipping_about(axis)
            demand = replace(self._stresses[axis], clause=clause)
            reduced = s.REDUCED_STRENGTH.define(k_crit * self._f("f_m", axis), clause)
            check = checks.LATERAL_STABILITY
            yield case_of(self._forces, check, demand, reduced, moment.acts, can_tip)
            if (sideways := self._sideways(axis)) is not None:
                both = INTERACTION.define(demand / reduced + self._k_m * sideways, clause)
                yield case_of(self._forces, check, both, 1, moment.acts, can_tip, k_crit < 1)

    def _sideways(self, axis: Axis) -> Expr | None:
        """The share of the strength that the moment about the other axis uses."""
        other: Axis = "z" if axis == "y" else "y"
        if other not in self._stresses or self._timber.options.biaxial_stability == "separate":
            return None
        return (self._stresses[other] / self._f("f_m", other)).noting(SIDEWAYS)

    def _tension_with_bending(self, force: Effect) -> Case:
        area = self._geometry.net_area(self._geometry.at_peak_moment)
        axial = s.TENSILE_STRESS.define(force.size / area, self._cite.tension) / self._f("f_t_0")
        demand = INTERACTION.define(
            self._with_bending(axial, axial), self._cite.tension_with_bending
        )
        return case_of(self._forces, checks.COMBINED, demand, 1, force.acts, self._bends)

    def _compression_with_bending(self, force: Effect) -> Iterator[Case]:
        forces, cite, column = self._forces, self._cite, self._column
        stress = force.size / column.area(self._geometry.beam_column)
        axial = s.COMPRESSIVE_STRESS.define(stress, cite.buckling) / self._f("f_c_0")
        about_y, about_z = axial / column.factors["y"], axial / column.factors["z"]
        for value, clause, applies in (
            (self._with_bending(axial**2, axial**2), cite.stocky_beam_column, column.is_stocky),
            (self._with_bending(about_y, about_z), cite.slender_beam_column, ~column.is_stocky),
        ):
            demand = INTERACTION.define(value, clause)
            yield case_of(forces, checks.COMBINED, demand, 1, force.acts, self._bends, applies)

        if self._geometry.is_round:
            return
        for axis, moment in forces.moments.items():
            (relative, k_crit), can_tip = self._tipping_about(axis)
            value = (self._stresses[axis] / (k_crit * self._f("f_m", axis))) ** 2
            value += about_z if axis == "y" else about_y
            if (sideways := self._sideways(axis)) is not None:
                value = where(k_crit < 1, value + sideways, value)
            demand = INTERACTION.define(value, cite.beam_column_out_of_plane)
            tips = lift(can_tip) & (relative > self._timber.tips_above)
            yield case_of(
                forces, checks.LATERAL_STABILITY, demand, 1, force.acts, moment.acts, tips
            )

    def _tipping_about(self, axis: Axis) -> tuple[Tipping, Operand]:
        """With whether the member can tip. One wider than it is deep has z as its strong axis."""
        if axis == "y":
            return self._tipping, self._diagram.can_tip
        plane = self._geometry.middle.about[axis]
        length = self._geometry.unbraced_length + 2 * plane.depth
        return tipping(self._timber, plane, length), plane.depth > plane.width

    def _shear(self, force: Effect) -> Case:
        section = self._geometry.thinnest
        stress = section.shear_peak * force.size / (self._timber.k_cr * section.area)
        demand = SHEAR_STRESS.define(stress, self._cite.shear)
        return case_of(self._forces, checks.SHEAR, demand, self._f("f_v"), force.acts)

    def _bearing(self, force: Effect) -> Iterator[Case]:
        member, loading = self._member, self._forces.loading
        assert member.bearing_length is not None
        # The clear distance to the next support, or to a point load at mid-span.
        halved = loading.has("point") and member.supports != "cantilever"
        gap = maximum((member.length / 2 if halved else member.length) - member.bearing_length, 0)
        apart = gap >= 2 * self._geometry.middle.about["y"].depth
        for place, notes in bearing_places(loading).items():
            seat = Seat(place, gap / 2, apart, notes)
            stress, strength = bearing(self._timber, self._k_mod, force.size, seat)
            yield case_of(self._forces, checks.BEARING, stress, strength, force.acts)

    def _with_bending(self, about_y: Expr | None, about_z: Expr | None) -> Expr:
        """The worse of the two sums in which k_m reduces one of the moments."""
        ratios = {axis: stress / self._f("f_m", axis) for axis, stress in self._stresses.items()}
        reduced = {axis: self._k_m * ratio for axis, ratio in ratios.items()}
        return maximum(
            total([about_y, ratios.get("y"), reduced.get("z")]),
            total([about_z, reduced.get("y"), ratios.get("z")]),
        )

    def _f(self, name: str, axis: Axis = "y") -> Quantity:
        return self._timber.strength(name, self._k_mod, axis)

    @cached_property
    def _k_m(self) -> Quantity:
        return s.K_M.define(1 if self._geometry.is_round else 0.7, self._cite.biaxial)

    @cached_property
    def _stresses(self) -> dict[Axis, Quantity]:
        return {
            axis: s.BENDING_STRESS.sub(axis).define(
                moment.size / self._geometry.net_modulus(axis), self._cite.bending
            )
            for axis, moment in self._forces.moments.items()
        }

    @cached_property
    def _tipping(self) -> Tipping:
        plane = self._geometry.middle.about["y"]
        length = effective_length(self._timber, self._diagram, plane.depth)
        return tipping(self._timber, plane, length)

    @cached_property
    def _bends(self) -> Expr:
        return some(moment.acts for moment in self._forces.moments.values())

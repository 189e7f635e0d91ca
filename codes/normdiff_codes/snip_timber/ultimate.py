"""Strength and stability under one combination of loads: the first group of limit states."""

from collections.abc import Iterator
from functools import cached_property

from normdiff.formula import Expr, Operand, product, refuse, some, total, where
from normdiff.pack import Case, Note, Status, assumed
from normdiff_codes.snip_timber import _
from normdiff_codes.snip_timber import symbols as s
from normdiff_codes.snip_timber.bearing import bearing
from normdiff_codes.snip_timber.buckling import XI_CORRECTION, xi_correction
from normdiff_codes.snip_timber.column import Column
from normdiff_codes.snip_timber.duration import Durations, Source, moment_about
from normdiff_codes.snip_timber.lateral import Lateral, at_most_one, stability_factor
from normdiff_codes.snip_timber.timber import Duration, Stress, Timber
from normdiff_codes.subjects.timber import checks
from normdiff_codes.subjects.timber.common import (
    INTERACTION,
    SHEAR_STRESS,
    SIDEWAYS,
    bearing_places,
    case_of,
    has_edge_cuts,
    why_no_bearing,
)
from normdiff_codes.subjects.timber.diagram import Diagram, Shape
from normdiff_codes.subjects.timber.forces import Effect, Forces
from normdiff_codes.subjects.timber.section import Axis

_FIXED_ENDS = assumed(_("M/ξ is given for pinned ends and cantilevers, and is used for fixed ends"))
_TWO_PLANES = assumed(_("the formula is for one plane; the second moment is added in the same way"))
_ONE_EDGE = assumed(
    _("only one edge is held, so the rule for a beam-column is used with no moment")
)
EDGE_CUTS = _("a sawn tie or beam may not be weakened at its edges")


class Ultimate:
    def __init__(self, timber: Timber, column: Column, forces: Forces) -> None:
        self.timber = timber
        self._column = column
        self.forces = forces
        self._cite = timber.cite
        self._member = timber.member
        self.geometry = forces.loading.geometry
        self.durations = Durations(timber, forces)
        self._diagram = Diagram(forces)
        self._moduli = {axis: self.geometry.net_modulus(axis) for axis in forces.moments}

    def cases(self) -> Iterator[Case]:
        forces = self.forces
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
            yield from self.compression_with_bending(forces.compression)
        yield from self._shear()
        if forces.reaction and not why_no_bearing(forces.loading):
            yield from self._bearing(forces.reaction)
        yield from self._edge_cuts()

    def _edge_cuts(self) -> Iterator[Case]:
        """A beam-column is not a beam: the rules for compression provide for its edge cuts."""
        forces, member, clause = self.forces, self._member, self._cite.no_edge_cuts
        if clause is None or member.material != "solid" or member.weakening != "edge":
            return
        is_cut = has_edge_cuts(member)
        banned = s.STRESS.define(refuse(Status.NOT_PERMITTED, EDGE_CUTS), clause)
        if forces.tension:
            yield case_of(forces, checks.TENSION, banned, 1, is_cut, forces.tension.acts)
        if forces.moments:
            is_beam = ~forces.compression.acts if forces.compression else True
            yield case_of(forces, checks.BENDING, banned, 1, is_cut, self.bends, is_beam)

    def _tension(self, force: Effect) -> Case:
        stress = force.size / self.geometry.net_area(self.geometry.thinnest)
        duration = self.durations.of((lambda f: f.tension, None))
        strength = self.timber.strength(Stress.TENSION, duration)
        demand = s.STRESS.define(stress, self._cite.tension)
        return case_of(self.forces, checks.TENSION, demand, strength, force.acts)

    def _compression(self, force: Effect) -> Iterator[Case]:
        duration = self.durations.of((lambda f: f.compression, None))
        strength = self.timber.strength(Stress.COMPRESSION, duration)
        for check, area in (
            (checks.COMPRESSION, self.geometry.net_area(self.geometry.thinnest)),
            (checks.BUCKLING, self._column.buckling_factor * self._column.area),
        ):
            demand = s.STRESS.define(force.size / area, self._cite.compression)
            yield case_of(self.forces, check, demand, strength, force.acts)
        if self.geometry.is_held_on_one_edge:
            area = self._lateral.phi_on_one_edge(self._column) * self.geometry.middle.area
            demand = s.STRESS.define(force.size / area, self._cite.out_of_plane, _ONE_EDGE)
            yield case_of(self.forces, checks.BUCKLING, demand, strength, force.acts)

    def _bending(self) -> Case:
        duration = self.durations.of(*self.bending_causes)
        stress = self._diagram.noting_restraints(self._bending_stress(duration))
        clause = self._cite.biaxial if "z" in self._moduli else self._cite.bending
        strength = self.timber.strength(Stress.BENDING, duration)
        demand = s.BENDING_STRESS.define(stress, clause)
        return case_of(self.forces, checks.BENDING, demand, strength, self.bends)

    def _lateral_stability(self) -> Iterator[Case]:
        if self.geometry.is_round:
            return
        clause = self._cite.lateral_stability
        for axis, moment in self.forces.moments.items():
            plane = self.geometry.middle.about[axis]
            phi_m, can_tip = self._tipping(axis)
            factor = self._lateral.phi_m_of_beam if axis == "y" else at_most_one(phi_m, clause)
            stress = moment.size / (factor * plane.modulus)
            duration = self.durations.of(moment_about(axis, None))
            strength = self.timber.strength(self._bending_about(axis), duration)
            if (sideways := self._sideways(axis, duration)) is not None:
                stress = where(phi_m < 1, stress + sideways * strength, stress)
            demand, check = s.BENDING_STRESS.define(stress, clause), checks.LATERAL_STABILITY
            yield case_of(self.forces, check, demand, strength, moment.acts, can_tip)

    def _tipping(self, axis: Axis) -> tuple[Expr, Operand]:
        """φ_M, and whether the member can tip. A flat one has z as its strong axis."""
        if axis == "y":
            return self._lateral.phi_m, self._diagram.can_tip
        plane = self.geometry.middle.about[axis]
        value = stability_factor(plane, self.geometry.unbraced_length, 1)
        phi_m = s.PHI_M.sub("z").define(value, self._cite.lateral_stability)
        return phi_m, plane.depth > plane.width

    def _sideways(self, axis: Axis, duration: Duration) -> Expr | None:
        """The share of the strength that the moment about the other axis uses."""
        other: Axis = "z" if axis == "y" else "y"
        if other not in self._moduli or self.timber.options.biaxial_stability == "separate":
            return None
        strength = self.timber.strength(self._bending_about(other), duration)
        share = self.forces.moments[other].size / (self._moduli[other] * strength)
        return share.noting(SIDEWAYS)

    def _tension_with_bending(self, force: Effect) -> Case:
        area = self.geometry.net_area(self.geometry.at_peak_moment)
        duration = self.durations.of((lambda f: f.tension, area), *self.bending_causes)
        r_tension = self.timber.strength(Stress.TENSION, duration)
        r_bending = self.timber.strength(Stress.BENDING, duration)
        stress = force.size / area + self._bending_stress(duration) * r_tension / r_bending
        demand = s.STRESS.define(stress, self._cite.tension_with_bending, *self._biaxial_notes)
        return case_of(self.forces, checks.COMBINED, demand, r_tension, force.acts, self.bends)

    def compression_with_bending(self, force: Effect) -> Iterator[Case]:
        forces, area = self.forces, self.geometry.net_area(self.geometry.at_peak_moment)
        duration = self.durations.of((lambda f: f.compression, area), *self.bending_causes)
        r_c = self.timber.strength(Stress.COMPRESSION, duration)
        moments = {axis: self.second_order(axis, force.size, r_c) for axis in forces.moments}
        stress = total([force.size / area, *(moments[a] / w for a, w in self._moduli.items())])
        demand = s.STRESS.define(stress, self._cite.compression_with_bending, *self._biaxial_notes)
        yield case_of(forces, checks.COMBINED, demand, r_c, force.acts, self.bends)

        if self.geometry.is_round:
            return
        for axis, moment in moments.items():
            value, can_tip = self._out_of_plane(axis, force.size, moment, r_c, duration)
            demand = INTERACTION.define(value, self._cite.out_of_plane)
            when = force.acts, forces.moments[axis].acts, can_tip
            yield case_of(forces, checks.LATERAL_STABILITY, demand, 1, *when)

    def _out_of_plane(
        self, axis: Axis, force: Expr, moment: Expr, r_c: Expr, duration: Duration
    ) -> tuple[Expr, Operand]:
        """SP 64 7.20 (44), and whether it applies. Here φ and φ_M may exceed 1."""
        section, column, (phi_m, can_tip) = self.geometry.middle, self._column, self._tipping(axis)
        if axis == "y":
            phi, braced = self._lateral.phi(column), self._lateral.braced
        else:
            phi, braced = column.euler_factor(column.slenderness["y"]), False
        strength = self.timber.strength(self._bending_about(axis), duration)
        bending = moment / (phi_m * strength * section.about[axis].modulus)
        value = force / (phi * r_c * section.area) + where(braced, bending, bending**2)
        if (sideways := self._sideways(axis, duration)) is not None:
            value = where(phi_m < 1, value + sideways, value)
        return value, can_tip

    def second_order(self, axis: Axis, force: Expr, strength: Expr) -> Expr:
        moment, supports = self.forces.moments[axis].size, self._member.supports
        if axis not in self._column.slenderness:
            return moment
        xi, clause = self._column.xi(axis, force, strength), self._cite.compression_with_bending

        def corrected(shape: Shape) -> Expr:
            if shape is Shape.UNIFORM or (shape is Shape.POINT and supports != "pinned-pinned"):
                return xi
            alpha = XI_CORRECTION["triangular" if shape is Shape.POINT else "rectangular"]
            return xi * xi_correction(alpha, xi)

        divisor = Diagram(self.forces, axis).by_shape(corrected)
        notes = [_FIXED_ENDS] if supports.startswith("fixed") else []
        return s.MOMENT.sub(axis).define(moment / divisor, clause, *notes)

    def _shear(self) -> Iterator[Case]:
        forces, section, clause = self.forces, self.geometry.thinnest, self._cite.shear
        causes: list[Source] = [(lambda f: f.shear, section.area / section.shear_peak)]
        terms = [section.shear_peak * forces.shear.size / section.area] if forces.shear else []
        eccentricity = self.geometry.eccentricity
        if self._cite.eccentric_shear and forces.compression and eccentricity is not None:
            clause, depth = self._cite.eccentric_shear, section.about["y"].depth
            terms.append(0.75 * forces.compression.size * eccentricity / (section.area * depth))
            causes.append((lambda f: f.compression, section.area * depth / (0.75 * eccentricity)))
        if terms:
            demand = SHEAR_STRESS.define(total(terms), clause)
            duration = self.durations.of(*causes)
            strength = self.timber.strength(Stress.SHEAR, duration)
            yield case_of(forces, checks.SHEAR, demand, strength, demand > 0)

    def _bearing(self, force: Effect) -> Iterator[Case]:
        duration = self.durations.of((lambda f: f.reaction, None))
        for place, notes in bearing_places(self.forces.loading).items():
            stress, strength = bearing(self.timber, duration, force.size, place, *notes)
            yield case_of(self.forces, checks.BEARING, stress, strength, force.acts)

    def _bending_stress(self, duration: Duration) -> Expr:
        """Both moments, as a stress to set against R_и; LVL is weaker when it is bent flatwise."""
        terms = []
        for axis, modulus in self._moduli.items():
            ratio = None
            if self._bending_about(axis) is Stress.BENDING_FLAT:
                edgewise = self.timber.strength(Stress.BENDING, duration)
                ratio = edgewise / self.timber.strength(Stress.BENDING_FLAT, duration)
            terms.append(product([self.forces.moments[axis].size / modulus, ratio]))
        return total(terms)

    def _bending_about(self, axis: Axis) -> Stress:
        flatwise = axis == "z" and self._member.material == "lvl"
        return Stress.BENDING_FLAT if flatwise else Stress.BENDING

    @cached_property
    def _lateral(self) -> Lateral:
        return Lateral(self.timber, self.geometry, self._diagram)

    @cached_property
    def bends(self) -> Expr:
        return some(moment.acts for moment in self.forces.moments.values())

    @property
    def bending_causes(self) -> list[Source]:
        return [moment_about(axis, modulus) for axis, modulus in self._moduli.items()]

    @property
    def _biaxial_notes(self) -> list[Note]:
        return [_TWO_PLANES] if len(self._moduli) > 1 else []

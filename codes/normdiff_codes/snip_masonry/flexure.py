"""Bending, axial tension and shear of one section under one combination (7.18-7.20)."""

from collections.abc import Iterator

from normdiff.formula import (
    Expr,
    Operand,
    Symbol,
    first_of,
    maximum,
    refuse,
    total,
    where,
)
from normdiff.pack import Case, Check, Status, assumption, formula
from normdiff_codes.loads.combinations import PERMANENT, Combination
from normdiff_codes.snip_masonry import TABLES, _, values
from normdiff_codes.snip_masonry import symbols as s
from normdiff_codes.snip_masonry.bond import unit_share
from normdiff_codes.snip_masonry.compression import Compression
from normdiff_codes.snip_masonry.masonry import Masonry
from normdiff_codes.snip_masonry.tensile import Name, unless_thin
from normdiff_codes.subjects import loads
from normdiff_codes.subjects.masonry import checks, materials
from normdiff_codes.subjects.masonry.common import TENSION_WITH_BENDING
from normdiff_codes.subjects.masonry.forces import MOMENT, Forces

SLIDING = values("flexure.sliding")

BOND_TESTS = assumption(_("bending across bed joints needs tests of the bond on the site"), "7.18")
_LEAST = assumption(_("friction counts 0.9 of the permanent loads as given, and no others"), "7.20")


@formula(s.M_R, "R_tb W", all="7.18: (7.11)")
def bending_capacity(strength: Expr, modulus: Operand) -> Expr:
    return strength * modulus


@formula(s.Q_R, "R_tw bz", all="7.18: (7.12)")
def bending_shear_capacity(strength: Expr, shear_area: Expr) -> Expr:
    return strength * shear_area


@formula(s.N_R, "R_t A", all="7.19: (7.13)")
def tension_capacity(strength: Expr, area: Operand) -> Expr:
    return strength * area


@formula(s.R_SLIDING, "R_sq n μ σ_0", all="7.20: (7.14)")
def sliding_strength(strength: Expr, n: Expr, friction: Expr, stress: Expr) -> Expr:
    """The bracket of the formula."""
    return strength + SLIDING.friction_share * n * friction * stress


@formula(s.Q_R, "R_sq,σ A", all="7.20: (7.14)")
def sliding_capacity(strength: Expr, area: Expr) -> Expr:
    return strength * area


def least_axial(forces: Forces) -> Expr | None:
    """What can be relied on to press: 0.9 of the permanent loads, less any uplift."""
    factors, loading = forces.combination.factors, forces.loading
    permanent = Combination({kind: SLIDING.least_load for kind in factors if kind in PERMANENT})
    weight = Forces(loading, permanent, forces.level, mark="min").axial
    variable = dict.fromkeys(kind for kind in factors if kind not in PERMANENT)
    uplift = loading.factored(forces.combination, "tension", variable)
    if weight is None or not loading.has("tension"):
        return weight
    return maximum(total([weight, None if uplift is None else -uplift]), 0)


class Flexure:
    def __init__(self, masonry: Masonry, compression: Compression) -> None:
        self._masonry = masonry
        self._section = masonry.section
        self._compression = compression
        self._forces = compression.forces
        self._vertical = masonry.member.direction == "vertical"

    def cases(self) -> Iterator[Case]:
        forces = self._forces
        pulled = forces.is_pulled
        for side in self._section.sides:
            if (moment := forces.bending(side)) is not None:
                strength = self._strength("r_tb").noting(*([BOND_TESTS] if self._vertical else []))
                unruled = refuse(Status.NOT_COVERED, TENSION_WITH_BENDING)
                capacity = bending_capacity.expression(strength, side.modulus)
                sides = forces.with_eccentricity(side, moment), where(pulled, unruled, capacity)
                case = self._case(checks.BENDING, MOMENT, "7.18", sides, forces.is_bent, moment > 0)
                yield from unless_thin(self._masonry, case)
        if forces.axial is not None and pulled is not False:
            forbidden = refuse(Status.NOT_PERMITTED, _("bed joints may not carry axial tension"))
            capacity = (
                forbidden
                if self._vertical
                else tension_capacity.expression(self._strength("r_t"), self._section.area)
            )
            yield self._case(
                checks.TENSION, loads.TENSION, "7.19", (-forces.axial, capacity), pulled
            )
        if (shear := forces.shear) is not None:
            sides = shear, self._sliding() if self._vertical else self.across_the_bond()
            yield self._case(checks.SHEAR, loads.SHEAR, "7.20", sides, shear > 0)
            if forces.loading.has("q", "point", "moment", "moment_z", "tip", "tip_y"):
                sides = (
                    shear,
                    bending_shear_capacity.expression(
                        self._strength("r_tw"), self._section.shear_area
                    ),
                )
                yield self._case(
                    checks.SHEAR, loads.SHEAR, "7.18", sides, forces.is_bent, shear > 0
                )

    def _case(
        self, check: Check, symbol: Symbol, clause: str, sides: tuple[Expr, Expr], *when: Operand
    ) -> Case:
        forces = self._forces
        return forces.loading.case(check, forces.combination, symbol, clause, sides, *when)

    def _strength(self, name: Name) -> Expr:
        special = "seismic" in self._forces.combination.factors
        return self._masonry.tensile.strength(name, special=special)

    def _sliding(self) -> Expr:
        masonry, area, force = self._masonry, self._sheared_area(), least_axial(self._forces)
        if force is None:
            return sliding_capacity.expression(self._strength("r_sq"), area)
        stress = s.SIGMA_0.define(force / area, "7.20", _LEAST)
        hollow = (masonry.voids > 0) | (masonry.unit == "rubble")
        n = s.N_HOLLOW.define(where(hollow, SLIDING.n_hollow, 1), "7.20")
        friction: Expr = s.FRICTION.define(SLIDING.friction, "7.20")
        if masonry.unit in materials.IRREGULAR:
            state = "wet" if masonry.member.exposure.startswith("damp") else "dry"
            friction = TABLES["6.18"].cell(s.FRICTION, "1", state)
        strength = sliding_strength(self._strength("r_sq"), n, friction, stress)
        return sliding_capacity.expression(strength, area)

    def _sheared_area(self) -> Expr:
        """Only the compressed part, once the force leaves the core of the section."""
        compression, whole = self._compression, self._section.area
        branches = [
            (
                e > (SLIDING.core * side.depth if side.is_rectangle else side.modulus / whole),
                compression.compressed_area(side),
            )
            for side, e in compression.eccentricities.items()
        ]
        return where(self._forces.is_compressed, first_of(*branches, otherwise=whole), whole)

    def across_the_bond(self) -> Expr:
        masonry, capacity = self._masonry, self._strength("r_sq") * self._section.area
        if masonry.unit in materials.IRREGULAR:
            return capacity
        return capacity * unit_share(masonry)

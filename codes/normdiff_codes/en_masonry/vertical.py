"""Slenderness, and vertical load at the ends and at mid-height (5.5.1, 6.1.2)."""

from collections.abc import Iterator

from normdiff.formula import (
    Expr,
    Operand,
    every,
    exp,
    given_or,
    lift,
    maximum,
    refuse,
    sqrt,
    total,
    where,
)
from normdiff.pack import Case, Status, assumed, external
from normdiff_codes.en_masonry import _
from normdiff_codes.en_masonry import symbols as s
from normdiff_codes.en_masonry.masonry import Masonry
from normdiff_codes.loads.combinations import Combination
from normdiff_codes.subjects.masonry import checks
from normdiff_codes.subjects.masonry.common import inside
from normdiff_codes.subjects.masonry.fields import UNLOADED
from normdiff_codes.subjects.masonry.forces import AXIAL, Forces, Loading
from normdiff_codes.subjects.masonry.section import ZONE_SHARE, Side

_CLAMPED = ("fixed-fixed", "precast-floors", "cast-floors")
_SWAYING = {"cantilever": 2, "sway-one-bay": 1.5, "sway-multi-bay": 1.25}
_MOST_SLENDER = 27
_NOT_VERTICAL = external(
    _("EN 1996-1-1, 5.5.1.4: the limit of 27 is for mainly vertical load"), seen=False
)
_FREE_TOP = assumed(_("the pack has no rule for a top that can sway, and takes the Kyrgyz factor"))
_ONE_END = assumed(
    _("only walls clamped at both ends have a reduced height, so this one is pinned")
)


class Vertical:
    """The member under one combination."""

    def __init__(self, masonry: Masonry, loading: Loading, combination: Combination) -> None:
        self._masonry = masonry
        self._member = masonry.member
        self._section = masonry.section
        self._loading = loading
        self._combination = combination
        self._top = Forces(loading, combination, 1 if loading.varies else None)

    def cases(self) -> Iterator[Case]:
        for side, buckles in self._planes():
            height = self._effective_height(side)
            given = self._masonry.options.t_ef if side.along == "h" else None
            slenderness = s.SLENDERNESS.define(height / given_or(given, side.depth), "5.5.1.4")
            when = every([self._combination.when, buckles])
            if side.along == "h" and self._is_mainly_lateral:
                wall = self._section.is_wall
                yield self._panel(every([when, wall, slenderness > _MOST_SLENDER]))
                when = every([when, where(wall, slenderness <= _MOST_SLENDER, 1)])
            limit = s.SLENDERNESS_LIMIT.define(_MOST_SLENDER, "5.5.1.4")
            yield Case(checks.SLENDERNESS, slenderness, limit, when=when)
            if self._top.axial is not None:
                yield from self._compression(side, height, slenderness, buckles)

    @property
    def _is_mainly_lateral(self) -> bool:
        loading = self._loading
        bare = loading.has("q", "point") and not loading.has("compression", "reaction")
        return bare or self._member.role in UNLOADED

    def _panel(self, when: Operand) -> Case:
        """Annex F, for a wall beyond the limit of 5.5.1.4, which is for mainly vertical load."""
        member, t = self._member, self._section.thickness
        ratio = s.SLENDERNESS.sub("F").define(member.length / t, "Annex F")
        unruled = refuse(
            Status.NOT_COVERED, _("the pack lacks the graphs of Annex F for this wall")
        )
        # Its graphs allow more for held edges; none of them holds below 100 mm.
        known = t >= 100 if member.wall_length is None else (t >= 100) & (ratio <= 30)
        most = where(False if member.supports in _SWAYING else known, 30, unruled)
        limit = s.SLENDERNESS_LIMIT.define(most, "Annex F", _NOT_VERTICAL)
        return Case(checks.SLENDERNESS, ratio, limit, when=when)

    def _planes(self) -> Iterator[tuple[Side, Operand]]:
        """Each direction, and whether the member can buckle in it."""
        section = self._section
        yield section.sides[0], True
        if self._member.element == "wall":
            yield section.across, False
        else:
            yield section.across, where(section.is_wall, section.width < section.thickness, 1)

    def _compression(
        self, side: Side, height: Expr, slenderness: Expr, buckles: Operand
    ) -> Iterator[Case]:
        # A member whose top can sway buckles about its base.
        middle = 0 if self._member.supports in _SWAYING else 0.5
        sections = (
            [(middle, True), (1, False), (0, False)] if self._loading.varies else [(None, True)]
        )
        initial = s.E_INITIAL.define(height / 450, "5.5.1.1")
        for level, in_the_middle in sections:
            forces = Forces(self._loading, self._combination, level)
            shift = forces.eccentricity(side)
            if shift is None and buckles is False:
                continue
            e = total([shift, initial])
            phi = (
                self._phi_middle(side, e, slenderness) if in_the_middle else self._phi_end(side, e)
            )
            assert forces.axial is not None
            sides = forces.axial, self._ruled(forces, phi * self._strength() * self._section.area)
            applies = buckles if shift is None else (shift > 0) | buckles
            yield self._loading.case(
                checks.COMPRESSION,
                self._combination,
                AXIAL,
                "6.1.2",
                sides,
                forces.is_compressed,
                applies,
            )

    def _inside(self, side: Side, eccentricity: Expr) -> Expr:
        return inside(side, eccentricity)

    def _phi_end(self, side: Side, eccentricity: Expr) -> Expr:
        e = s.E_END.define(maximum(eccentricity, 0.05 * side.depth), "6.1.2")
        return s.PHI_END.define(1 - 2 * self._inside(side, e) / side.depth, "6.1.2")

    def _phi_middle(self, side: Side, eccentricity: Expr, slenderness: Expr) -> Expr:
        """It is never above the factor at an end that has the same eccentricity."""
        masonry, t = self._masonry, side.depth
        e_m = s.E_MIDDLE.define(eccentricity, "6.1.2")
        creep = 0.002 * masonry.creep * slenderness * sqrt(t * e_m)
        e_k = s.E_CREEP.define(where(slenderness <= 15, 0, creep), "6.1.2")
        e = self._inside(side, s.E_FINAL.define(maximum(e_m + e_k, 0.05 * t), "6.1.2"))
        relative = s.LAMBDA.define(slenderness / sqrt(masonry.k_e), "Annex G")
        # Below 0.063 the curve would fall again, and a stockier member come out weaker.
        u = s.U.define(maximum(relative - 0.063, 0) / (0.73 - 1.17 * e / t), "Annex G")
        share = ZONE_SHARE.define(1 - 2 * e / t, "Annex G")
        buckling = s.BUCKLING.define(exp(-(u**2) / 2), "Annex G")
        return s.PHI_MIDDLE.define(share * buckling, "Annex G")

    def _strength(self) -> Expr:
        if self._member.is_per_metre:
            return self._masonry.f_d
        area = self._section.area / 1e6
        return s.K_AREA.define(where(area < 0.1, 0.7 + 3 * area, 1), "6.1.2") * self._masonry.f_d

    def _ruled(self, forces: Forces, capacity: Expr) -> Expr:
        if self._member.mesh_steel is not None:
            return refuse(Status.NOT_COVERED, _("EN 1996-1-1 has no rule for mesh in compression"))
        shifts = [
            forces.eccentricity(side) for side in (self._section.sides[0], self._section.across)
        ]
        if any(shift is None for shift in shifts):
            return capacity
        unruled = refuse(Status.NOT_COVERED, _("EN 1996-1-1 has no rule for biaxial eccentricity"))
        return where(every(shift > 0 for shift in shifts if shift is not None), unruled, capacity)

    def _effective_height(self, side: Side) -> Expr:
        member = self._member
        if side.along == "b" and (opening := self._section.opening_height) is not None:
            return s.H_EF.sub("b").define(opening, "5.5.1.2")
        rho = given_or(self._masonry.options.rho, self._with_edges(side, self._rho_2(side)))
        return s.H_EF.define(rho * member.length, "5.5.1.2")

    def _rho_2(self, side: Side) -> Expr:
        supports, top = self._member.supports, self._top
        if supports in _SWAYING:
            return s.RHO.define(_SWAYING[supports], "", _FREE_TOP)
        if supports not in _CLAMPED:
            notes = [_ONE_END] if supports == "fixed-pinned" else []
            return s.RHO.define(1, "5.5.1.2", *notes)
        shift = top.eccentricity(side)
        tilts = False if shift is None else where(top.is_compressed, shift > 0.25 * side.depth, 0)
        return s.RHO.define(where(tilts, 1, 0.75), "5.5.1.2")

    def _with_edges(self, side: Side, rho: Expr) -> Expr:
        """Cross walls stiffen a wall with no openings that is held at the top."""
        member, length = self._member, self._member.free_length
        broken = member.net_area_ratio is not None or member.opening_height is not None
        whole = member.element == "wall" and not broken
        if length is None or not whole or side.along == "b" or member.supports in _SWAYING:
            return rho
        h = lift(member.length)
        held = where(h <= 1.15 * length, rho / (1 + (rho * h / length) ** 2), 0.5 * length / h)
        return s.RHO.sub("4").define(where(length >= 30 * side.depth, rho, held), "5.5.1.2")

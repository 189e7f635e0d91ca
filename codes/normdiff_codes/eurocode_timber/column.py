"""Buckling of a straight member of constant section."""

from functools import cached_property

from normdiff.formula import (
    PI,
    Expr,
    Quantity,
    every,
    given_or,
    lift,
    maximum,
    minimum,
    sqrt,
    where,
)
from normdiff.pack import assumed
from normdiff_codes.eurocode_timber import _
from normdiff_codes.eurocode_timber import symbols as s
from normdiff_codes.eurocode_timber.timber import Timber
from normdiff_codes.subjects.timber.bracing import full_bracing_n, with_braces
from normdiff_codes.subjects.timber.common import SLENDERNESS, pinned_by_its_role
from normdiff_codes.subjects.timber.geometry import Geometry
from normdiff_codes.subjects.timber.member import IN_A_TRUSS
from normdiff_codes.subjects.timber.section import Axis, Section

_ONE_EDGE = assumed(
    _("the code has no rule for a strut that is held on one edge: that of SP 64.13330 is used")
)


def relative_slenderness(timber: Timber, slenderness: Expr, mark: str) -> Quantity:
    value = slenderness / PI * sqrt(timber.wood["f_c_0"] / timber.wood["e_05"])
    return s.RELATIVE_SLENDERNESS.sub(mark).define(value, timber.cite.relative_slenderness)


def buckling_factor(timber: Timber, relative: Expr, mark: str) -> Quantity:
    beta_c, clause = 0.2 if timber.wood.product == "solid" else 0.1, timber.cite.buckling
    k = s.K_AUXILIARY.sub(mark).define(0.5 * (1 + beta_c * (relative - 0.3) + relative**2), clause)
    value = where(relative <= 0.3, 1, 1 / (k + sqrt(k**2 - relative**2)))
    return s.K_C.sub(mark).define(value, clause)


class Column:
    def __init__(self, timber: Timber, geometry: Geometry) -> None:
        self._timber = timber
        self._geometry = geometry
        self._cite = timber.cite

    @cached_property
    def slenderness(self) -> dict[Axis, Quantity]:
        """About each axis about which the member can buckle."""
        member, cite = self._timber.member, self._cite
        beta = self._timber.tables["buckling-length"].cell(s.BETA, member.supports, "beta")
        if member.role in IN_A_TRUSS and member.supports != "cantilever":
            beta = s.BETA.define(1, cite.truss_lengths, *pinned_by_its_role(member))
        lengths = self._geometry.effective_lengths(given_or(self._timber.options.beta, beta))
        return {
            axis: SLENDERNESS.sub(axis).define(
                s.BUCKLING_LENGTH.sub(axis).define(length, cite.effective_length)
                / self._geometry.middle.about[axis].radius,
                cite.slenderness,
            )
            for axis, length in lengths.items()
        }

    @cached_property
    def is_stocky(self) -> Expr:
        return every(relative <= 0.3 for relative in self._relative.values())

    @cached_property
    def factors(self) -> dict[Axis, Expr]:
        """k_c; 1 about an axis that is held."""
        found = {
            axis: buckling_factor(self._timber, relative, axis)
            for axis, relative in self._relative.items()
        }
        return {"z": lift(1), **found}

    @cached_property
    def least_factor(self) -> Expr:
        least = minimum(*(self.factors[axis] for axis in self._relative))
        return s.K_C.define(least, self._cite.buckling)

    def area(self, section: Section) -> Expr:
        if self._timber.member.net_area_ratio is None:
            return section.area
        area = self._timber.buckling_area(section.area, self._geometry.net_area(section))
        return s.BUCKLING_AREA.define(area, self._cite.buckling_area)

    @cached_property
    def _relative(self) -> dict[Axis, Quantity]:
        found: dict[Axis, Expr] = dict(self.slenderness.items())
        if self._geometry.is_held_on_one_edge:
            twist = self._twisting_slenderness()
            found["z"] = where(found["z"] >= twist, found["z"], twist) if "z" in found else twist
        return {
            axis: relative_slenderness(self._timber, slenderness, axis)
            for axis, slenderness in found.items()
        }

    def _twisting_slenderness(self) -> Quantity:
        """A member that is held on one edge twists about it. The gain is that of SP 64 (45)."""
        geometry, section = self._geometry, self._geometry.middle
        length, spacing = geometry.length, geometry.restraint
        if geometry.member.supports == "cantilever":
            length = self.slenderness["y"] * section.about["y"].radius
        elif (braced := geometry.is_braced_along_one_edge) is not False:
            gain = full_bracing_n(length / section.about["y"].depth)
            if spacing is not None:
                gain = with_braces(gain, length / spacing - 1)
            length /= sqrt(s.K_ONE_EDGE.define(where(braced, maximum(gain, 1), 1), "", _ONE_EDGE))
        return SLENDERNESS.sub("t").define(length / section.about["z"].radius, "", _ONE_EDGE)

"""The factors for buckling, curvature and taper of an arch or a frame."""

from functools import cache
from typing import NamedTuple

from normdiff.formula import (
    PI,
    Expr,
    Operand,
    Quantity,
    given_or,
    lift,
    minimum,
    product,
    refuse,
    require,
    sqrt,
    where,
)
from normdiff.pack import Status, assumed, assumption
from normdiff_codes.eurocode_timber import _, apex
from normdiff_codes.eurocode_timber import symbols as s
from normdiff_codes.eurocode_timber.column import buckling_factor, relative_slenderness
from normdiff_codes.eurocode_timber.lateral import tipping
from normdiff_codes.eurocode_timber.shaped_beam import F_SLOPING, K_TAPER
from normdiff_codes.eurocode_timber.timber import Timber
from normdiff_codes.subjects.timber.common import SLENDERNESS
from normdiff_codes.subjects.timber.member import DEPTH
from normdiff_codes.subjects.timber_kinds.arch.outline import CrossSection, Outline, Sources

_NO_LENGTH = _("the code gives no effective length of a frame: set beta, its ratio to the half")
_EQUIVALENT = assumed(_("a tapered half buckles like one with its depth at 0.65 of the taper"))
_OPENING = assumed(_("a moment that opens a curve tips it sooner, by elastic theory"))
_TOO_CURVED = _("the curve turns too far between its restraints")
_TOO_SHARP = _("the formulas are not used for a depth above half the radius")
_WITH_AXIAL = assumed(_("the stress at the sloping edge includes the axial force"))
_WHOLE = assumption(_("the whole curve between two hinges is taken as stressed"))


class HingedClauses(NamedTuple):
    """A code's clauses, and which of the rules it has. With no ``length`` the user gives beta."""

    sources: Sources
    length: str | None
    in_plane: str
    curved: str
    out_of_plane: str
    radial: str
    shear: str
    bearing: str
    slanted: str
    has_k_l: bool = True
    raises_bearing: bool = False
    radial_with_shear: bool = False
    tips_as_straight: bool = False
    sloping_edge: str = ""


class Factors:
    def __init__(self, timber: Timber, cite: HingedClauses, outline: Outline) -> None:
        self._timber = timber
        self._cite = cite
        self._outline = outline
        self.curvature = cache(self._curvature)
        self.out_of_plane = cache(self._out_of_plane)
        self.equivalent = cut = outline.deepest
        if cut.taper is not None:
            depth = outline.least_depth + 0.65 * (cut.h - outline.least_depth)
            self.equivalent = CrossSection(cut.b, DEPTH.sub("ef").define(depth, "", _EQUIVALENT))
        default = refuse(Status.NOT_COVERED, _NO_LENGTH) if cite.length is None else 1.25
        beta = given_or(timber.options.beta, s.BETA.define(default, cite.length or ""))
        self.in_plane = self._k_c(beta * outline.half_length, self.equivalent.h, "y")

    def radial_tension(
        self, cut: CrossSection, bending: Expr, k_mod: Expr
    ) -> tuple[Quantity, Quantity]:
        """The demand and the capacity, from the bending stress."""
        clause = self._cite.radial
        volume = apex.VOLUME.define(cut.section.area * self._outline.curved_length, clause, _WHOLE)
        k_vol = apex.K_VOL.define((apex.REFERENCE_VOLUME / volume) ** 0.2, clause)
        strength = apex.K_DIS.define(1.4, clause) * k_vol * apex.tension_across(self._timber, k_mod)
        k_p = apex.K_RADIAL.define(0.25 * self._sharpness(cut), clause)
        stress = apex.RADIAL_STRESS.define(k_p * bending, clause)
        return stress, apex.F_RADIAL.define(strength, clause)

    def sloping_edge(self, slope: Expr, is_pulled: Expr, k_mod: Expr) -> Quantity:
        timber, clause = self._timber, self._cite.sloping_edge
        f_m, f_v, f_c_90 = (timber.strength(name, k_mod) for name in ("f_m", "f_v", "f_c_90"))
        f_t_90 = apex.tension_across(timber, k_mod)
        sheared = f_m * slope / (where(is_pulled, 0.75, 1.5) * f_v)
        across = f_m * slope**2 / where(is_pulled, f_t_90, f_c_90)
        k = K_TAPER.define(1 / sqrt(1 + sheared**2 + across**2), clause, _WITH_AXIAL)
        return F_SLOPING.define(k * f_m, clause)

    def _k_c(self, length: Expr, depth: Operand, axis: str) -> Quantity:
        timber, cite = self._timber, self._timber.cite
        length = s.BUCKLING_LENGTH.sub(axis).define(length, cite.effective_length)
        slenderness = SLENDERNESS.sub(axis).define(length * sqrt(12) / depth, cite.slenderness)
        return buckling_factor(timber, relative_slenderness(timber, slenderness, axis), axis)

    def _curvature(self, cut: CrossSection) -> tuple[Expr | None, Expr | None]:
        """k_l and k_r."""
        if cut.radius is None:
            return None, None
        ratio, clause = self._sharpness(cut), self._cite.curved
        k_l = apex.K_APEX.define(1 + 0.35 * ratio + 0.6 * ratio**2, clause)
        boards = cut.inner_radius / self._outline.member.board
        k_r = apex.K_BENT.define(where(boards >= 240, 1, 0.76 + 0.001 * boards), clause)
        return k_l if self._cite.has_k_l else None, k_r

    def _sharpness(self, cut: CrossSection) -> Expr:
        assert cut.radius is not None
        ratio = cut.h / cut.radius
        return apex.SHARPNESS.define(require(ratio <= 0.5, ratio, Status.OUT_OF_RANGE, _TOO_SHARP))

    def _out_of_plane(self, cut: CrossSection, inner_edge: bool) -> tuple[Expr, Expr]:
        """k_c,z and k_crit between the restraints of one edge, under a constant moment."""
        outline, timber = self._outline, self._timber
        free = outline.inner_free_length if inner_edge else outline.outer_free_length
        length = product([timber.options.lef_ratio, free])
        if cut.radius is not None and not inner_edge and not self._cite.tips_as_straight:
            # M_crit falls by (E·I_z + G·I_tor)/2r; ``ratio`` is √(E·I_z/G·I_tor).
            torsion = 4 * timber.wood["g_05"] * (1 - 0.63 * minimum(cut.b / lift(cut.h), 1))
            ratio = sqrt(timber.wood["e_05"] / torsion)
            left = 1 - length * (ratio + 1 / ratio) / (2 * PI * cut.radius)
            length = require(left > 0, length / left, Status.OUT_OF_RANGE, _TOO_CURVED)
            length = length.noting(_OPENING)
        length = s.LATERAL_LENGTH.define(length, self._cite.out_of_plane)
        return self._k_c(free, cut.b, "z"), tipping(timber, cut.section.about["y"], length).k_crit

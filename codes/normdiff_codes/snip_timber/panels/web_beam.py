"""I-beams and box beams with plywood webs."""

import math
from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import pairwise

from normdiff.formula import (
    PI,
    Cause,
    Expr,
    Operand,
    Symbol,
    atan,
    first_of,
    lift,
    minimum,
    some,
    sqrt,
    total,
    where,
)
from normdiff.pack import Case, Status, assumed
from normdiff_codes.loads.combinations import Combination
from normdiff_codes.snip_timber import _
from normdiff_codes.snip_timber import symbols as s
from normdiff_codes.snip_timber.duration import duration_of
from normdiff_codes.snip_timber.options import SnipOptions
from normdiff_codes.snip_timber.panels.common import (
    buckling_factor,
    glued_deflection,
    glued_member_cases,
    scarfs,
)
from normdiff_codes.snip_timber.panels.graphs import WebGraphs
from normdiff_codes.snip_timber.panels.sheets import Sheets, SheetStress
from normdiff_codes.snip_timber.timber import Duration, Stress
from normdiff_codes.subjects.detailing import DETAILING
from normdiff_codes.subjects.loads import SHEAR
from normdiff_codes.subjects.statics import Span
from normdiff_codes.subjects.timber import checks, placement
from normdiff_codes.subjects.timber.common import INTERACTION, SHEAR_STRESS, SLENDERNESS
from normdiff_codes.subjects.timber_kinds.panel.checks import (
    GLUE_LINE,
    WEB_BUCKLING,
    WEB_STRESS,
)
from normdiff_codes.subjects.timber_kinds.panel.span import (
    MOMENT,
    SpanLoads,
    at_least,
    at_most,
    case_in,
    forces_of,
    refused_stress,
)
from normdiff_codes.subjects.timber_kinds.web_beam import WebBeam
from normdiff_codes.subjects.timber_kinds.web_beam.section import BOTH_FACES, Webbed

PLACE = Symbol("x", _("distance from the support"), "m")
PRINCIPAL = Symbol("σ_1", _("principal tensile stress"), "MPa")
ANGLE = Symbol("α", _("angle of the principal stress to the span"), "°")
R_AT_ANGLE = Symbol("R_ф.р.α", _("sheet's design strength in tension at an angle"), "MPa")
PANEL_SIDE = Symbol("h_рас", _("shorter side of a bay of the web"), "mm", Cause.STABILITY)

_BETWEEN = assumed(_("between the angles that are given, 1/R is taken as linear"))
# The web is checked at these shares of the span.
_SHARES = (0, 0.1, 0.2, 0.3, 0.4, 0.5)
# The inputs that stand for the graph of strength, by their angle in degrees.
_RATIOS = {30: "tension_ratio_30", 15: "tension_ratio_15"}


def web_beam_cases(kind: type[Sheets], beam: WebBeam, options: SnipOptions) -> Iterator[Case]:
    width = beam.b / 2 if beam.shape == "i" else beam.b
    flange = beam.piece(width, beam.flange_depth, beam.b)
    return _Beam(kind(beam, flange, options), beam).cases()


class _Beam:
    def __init__(self, timber: Sheets, beam: WebBeam) -> None:
        self._timber, self._beam, self._cite = timber, beam, timber.clauses
        self._section = Webbed(beam, timber.modular_ratio(), self._cite.section)
        self._graphs = WebGraphs(timber, beam, self._section.clear_depth)
        self._has_ratios = any(getattr(beam, name) is not None for name in _RATIOS.values())
        self._loads = SpanLoads(
            beam,
            lambda: beam.masses(timber.density(), timber.sheet_density()),
        )

    def cases(self) -> Iterator[Case]:
        timber, beam, section, loads = self._timber, self._beam, self._section, self._loads
        for combination in loads.combinations(timber.loads, beam.load_basis):
            if span := loads.span(combination):
                bent = duration_of(timber, combination, loads.signed_moment)
                sheared = duration_of(timber, combination, loads.signed_shear)
                moment, shear = forces_of(span)
                yield from self._flanges(combination, moment, beam.free_flange(span), bent)
                yield from self._shear(combination, shear, sheared)
                either = Duration(bent.kinds, some([bent.sustained, sheared.sustained]))
                yield from self._web(combination, span, either)
        share = 2 * beam.b * beam.flange_depth / (beam.web_width() * section.lever)
        yield from glued_deflection(timber, loads, section.inertia, beam.h, share)
        yield from self._detailing()
        yield from glued_member_cases(timber, loads)
        yield placement.camber(beam.camber, beam.length / 200, timber.cite.camber)

    def _flanges(
        self, combination: Combination, moment: Expr, free_length: Expr, duration: Duration
    ) -> Iterator[Case]:
        timber, beam, cite = self._timber, self._beam, self._cite
        stress = s.STRESS.define(self._section.flange_stress(moment, beam.h), cite.flanges)
        yield case_in(
            combination, checks.TENSION, stress, timber.strength(Stress.TENSION, duration)
        )
        length = s.FREE_LENGTH.define(free_length, cite.flanges)
        slenderness = SLENDERNESS.define(length * sqrt(12) / beam.b, timber.cite.slenderness)
        phi = buckling_factor(slenderness, timber.column_curve, timber.cite.buckling_factor)
        strength = timber.strength(Stress.COMPRESSION, duration)
        # The two clauses come to the same inequality.
        tips = length >= 7 * beam.b
        for clause, when in ((cite.flange_stability, tips), (cite.flanges, ~tips)):
            demand = s.STRESS.sub("с").define(stress / phi, clause)
            yield case_in(combination, checks.COMPRESSION, demand, strength, when)

    def _shear(self, combination: Combination, force: Expr, duration: Duration) -> Iterator[Case]:
        for check, stress, kind in (
            (checks.SHEAR, self._section.web_shear(force), SheetStress.shear),
            (GLUE_LINE, self._section.seam_shear(force), SheetStress.rolling),
        ):
            strength = self._timber.sheet_strength(kind, self._beam.web_thickness, duration)
            demand = SHEAR_STRESS.define(stress, self._cite.web_shear)
            yield case_in(combination, check, demand, strength)
        seam = SHEAR_STRESS.define(
            self._section.seam_shear(force), self._cite.web_shear, BOTH_FACES
        )
        yield case_in(combination, GLUE_LINE, seam, self._timber.strength(Stress.SHEAR, duration))

    def _web(self, combination: Combination, span: Span, duration: Duration) -> Iterator[Case]:
        """At the inner edge of the flanges."""
        section, clause = self._section, self._cite.web
        reaction, strength_at = span.signed_shear(), self._strength(duration)
        k_bending = self._graphs.k_bending() if self._beam.face_grain == "along" else None
        k_shear = self._graphs.k_shear()
        for x in map(PLACE.define, self._places(span)):
            moment = reaction * x if span.q is None else reaction * x - span.q * x**2 / 2
            force = reaction if span.q is None else reaction - span.q * x
            sigma = section.web_stress(MOMENT.sub("x").define(abs(moment)), section.clear_depth)
            tau = section.web_shear(SHEAR.sub("x").define(abs(force)), section.clear_depth)
            sigma = s.STRESS.sub("ст").define(sigma, clause)
            tau = SHEAR_STRESS.sub("ст").define(tau, clause)
            demand = PRINCIPAL.define(sigma / 2 + sqrt((sigma / 2) ** 2 + tau**2), clause)
            angle = ANGLE.define(where(sigma > 0, atan(2 * tau / sigma) / 2, PI / 4), clause)
            yield case_in(combination, WEB_STRESS, demand, strength_at(angle))
            yield self._buckling(combination, sigma, tau, k_bending, k_shear)

    def _places(self, span: Span) -> Iterator[Expr]:
        """Also where the principal stress lies at an angle at which the strength has a kink."""
        yield from (share * span.length for share in _SHARES)
        section, reaction = self._section, span.signed_shear()
        unit, depth = lift(1), section.clear_depth
        arm = 2 * section.web_shear(unit, depth) / section.web_stress(unit, depth)
        for degrees in _RATIOS if self._has_ratios else range(10, 45, 5):
            # The root of M(x) = lever · Q(x).
            x = lever = arm / math.tan(math.radians(2 * degrees))
            if span.q is not None:
                k = where(abs(reaction) > 0, lever * span.q / reaction, 0)
                x = 2 * lever / (1 + k + sqrt(1 + k**2))
            yield minimum(x, span.length / 2)

    def _strength(self, duration: Duration) -> Callable[[Expr], Expr]:
        """The strength in tension, by the angle to the span."""
        timber, thickness, clause = self._timber, self._beam.web_thickness, self._cite.web
        diagonal = timber.sheet_strength(SheetStress.tension, thickness, duration, "45")
        diagonal = replace(diagonal, symbol=diagonal.symbol.sub("45"))

        def from_graph(angle: Expr) -> Expr:
            value = self._graphs.tension(angle, duration, *sorted(_RATIOS.values()))
            # At 45° the table of plywood has a value too, which may be the lower.
            return R_AT_ANGLE.define(where(angle < PI / 4, value, minimum(value, diagonal)), clause)

        if not self._has_ratios:
            return from_graph
        along = timber.sheet_strength(SheetStress.tension, thickness, duration)

        def at(degrees: int) -> Expr:
            ratio: Operand | None = getattr(self._beam, _RATIOS[degrees])
            if ratio is None:
                return self._graphs.tension(PI * degrees / 180, duration, _RATIOS[degrees])
            return along * timber.for_plywood(lift(ratio))

        curve = [along, at(15), at(30), diagonal]
        return lambda angle: R_AT_ANGLE.define(_between(curve, angle), clause, _BETWEEN)

    def _buckling(
        self,
        combination: Combination,
        sigma: Expr,
        tau: Expr,
        k_bending: Expr | None,
        k_shear: Expr,
    ) -> Case:
        beam, depth = self._beam, self._section.clear_depth
        along, bay = beam.face_grain == "along", beam.stiffener_spacing
        side = PANEL_SIDE.define(depth if bay is None else minimum(depth, bay), self._cite.web)

        def term(stress: Expr, coefficient: Expr, size: Expr) -> Expr:
            return stress / (coefficient * (100 * beam.web_thickness / size) ** 2)

        bending = None if k_bending is None else term(sigma, k_bending, depth)
        value = total([bending, term(tau, k_shear, side)])
        slender = depth > (50 if along else 80) * beam.web_thickness
        demand = INTERACTION.define(value, self._cite.web)
        return case_in(combination, WEB_BUCKLING, demand, 1, slender)

    def _detailing(self) -> Iterator[Case]:
        timber, beam, cite = self._timber, self._beam, self._cite
        if not timber.is_plywood:
            reason = _("a web must be of water-resistant plywood")
            yield refused_stress(DETAILING, Status.NOT_PERMITTED, reason, cite.web_detailing)
        if beam.shape == "i" and beam.flange_layers == "horizontal":
            reason = _("the boards in the flanges of an I-beam must stand upright")
            yield refused_stress(DETAILING, Status.NOT_PERMITTED, reason, cite.web_detailing)
        yield at_least(beam.web_thickness, 8, cite.web_detailing)
        if not beam.kerfs:
            yield at_most(beam.flange_depth, 100, cite.web_detailing)
        if beam.brace_width is not None:
            yield at_most(beam.brace_width, 150, cite.board_width)
        yield from scarfs(timber, beam, beam.web_thickness)


def _between(curve: list[Expr], angle: Expr) -> Expr:
    steps = angle / (PI / 12)
    lines = [
        1 / ((index + 1 - steps) / first + (steps - index) / second)
        for index, (first, second) in enumerate(pairwise(curve))
    ]
    return first_of((steps <= 1, lines[0]), (steps <= 2, lines[1]), otherwise=lines[2])

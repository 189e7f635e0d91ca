"""Tapered, curved and pitched cambered beams."""

from collections.abc import Iterator
from functools import cached_property, partial

from normdiff.formula import (
    Cause,
    Expr,
    Operand,
    Quantity,
    Symbol,
    ln,
    maximum,
    minimum,
    sqrt,
    where,
)
from normdiff.pack import Case, assumed, assumption
from normdiff_codes.eurocode_timber import _
from normdiff_codes.eurocode_timber import symbols as s
from normdiff_codes.eurocode_timber.apex import Apex, tension_across
from normdiff_codes.eurocode_timber.column import Column
from normdiff_codes.eurocode_timber.lateral import effective_length, tipping
from normdiff_codes.eurocode_timber.options import EurocodeOptions
from normdiff_codes.eurocode_timber.rules import placed_cases
from normdiff_codes.eurocode_timber.timber import Timber
from normdiff_codes.eurocode_timber.ultimate import Ultimate
from normdiff_codes.subjects.statics import LoadShape, shear_weight
from normdiff_codes.subjects.timber import checks, common
from normdiff_codes.subjects.timber.common import case_of
from normdiff_codes.subjects.timber.diagram import Diagram
from normdiff_codes.subjects.timber.forces import Forces
from normdiff_codes.subjects.timber.loading import Loading
from normdiff_codes.subjects.timber.section import rectangle
from normdiff_codes.subjects.timber_kinds.shaped_beam import member as m
from normdiff_codes.subjects.timber_kinds.shaped_beam import statics
from normdiff_codes.subjects.timber_kinds.shaped_beam.profile import Profile, tan

K_TAPER = Symbol("k_m,α", _("factor for a sloping edge"), cause=Cause.CONDITIONS)
F_SLOPING = Symbol("f_m,α,d", _("design strength at a sloping edge"), "MPa")

_CORE = assumption(_("the whole section is taken as core_grade; a combined class gives more"))
_TIPPING = assumed(
    _("with no rule for a taper, the greatest stress and the mid-span depth are used")
)
_ELASTIC = assumed(_("the deflection of a taper is found by elastic theory"))


def beam_cases(
    beam: m.ShapedBeam, code: type[Timber], options: EurocodeOptions, taper: str, apex: str
) -> Iterator[Case]:
    """``taper`` and ``apex`` are clauses."""
    timber, profile = code(statics.core_piece(beam), options), Profile(beam)
    loading = statics.loading_of(profile, lambda: timber.wood.actual("density_mean"))
    for combination in loading.ultimate(timber.loads):
        yield from _Ultimate(timber, profile, Forces(loading, combination), taper, apex).cases()
    if not common.why_no_deflection(loading):
        yield from _deflection(timber, profile, loading)
    cite = timber.cite
    yield from common.unchecked(loading, cite.shear, cite.bearing, cite.deflection)
    yield from placed_cases(timber, loading)


class _Ultimate:
    def __init__(
        self, timber: Timber, profile: Profile, forces: Forces, taper: str, apex: str
    ) -> None:
        self._timber = timber
        self._profile = profile
        self._beam = profile.beam
        self._forces = forces
        self._statics = statics.Statics(forces)
        self._taper_clause = taper
        self._apex_clause = apex
        self._k_mod = timber.k_mod(forces.combination.factors)

    def cases(self) -> Iterator[Case]:
        beam, forces, timber = self._beam, self._forces, self._timber
        stresses = []
        for x in self._statics.critical(self._profile):
            moment = self._statics.moment(x)
            value = 6 * abs(moment) / (beam.b * self._profile.depth(x) ** 2)
            stresses.append(stress := s.BENDING_STRESS.define(value, timber.cite.bending))
            yield case_of(forces, checks.BENDING, stress, self._f_m)
            if self._profile.is_tapered:
                yield self._sloping_edge(value, moment)
        if beam.shape not in ("straight", "single-tapered"):
            yield from self._apex()
        yield self._lateral_stability(maximum(*stresses))
        plain = Ultimate(timber, Column(timber, forces.loading.geometry), forces)
        yield from filter(statics.at_the_support, plain.cases())

    def _sloping_edge(self, stress: Expr, moment: Expr) -> Case:
        clause, slope, f_m = self._taper_clause, tan(self._profile.taper), self._f("f_m")

        def factor(shear: float, across: Expr) -> Expr:
            sheared = f_m * slope / (shear * self._f("f_v"))
            return 1 / sqrt(1 + sheared**2 + (f_m * slope**2 / across) ** 2)

        pressed, pulled = factor(1.5, self._f("f_c_90")), factor(0.75, self._f_t_90)
        k = K_TAPER.define(where(moment >= 0, pressed, pulled), clause)
        demand = s.BENDING_STRESS.sub("α").define(stress, clause)
        return case_of(self._forces, m.SLOPING_EDGE, demand, F_SLOPING.define(k * f_m, clause))

    def _apex(self) -> Iterator[Case]:
        clause, timber = self._apex_clause, self._timber
        apex, area = Apex(self._profile, clause), self._beam.b * self._profile.h
        for x in self._statics.peaks():
            moment = self._statics.moment(x)
            yield case_of(self._forces, checks.BENDING, *apex.bending(moment, self._f_m))
            stress, strength = apex.radial_tension(moment, self._f_t_90)
            yield case_of(self._forces, m.RADIAL_TENSION, stress, strength, moment > 0)
            if self._statics.span.point is not None:
                value = 1.5 * abs(self._statics.shear(x)) / (timber.k_cr * area)
                shear = common.SHEAR_STRESS.define(value, timber.cite.shear)
                both = common.INTERACTION.define(shear / self._f("f_v") + stress / strength, clause)
                yield case_of(self._forces, m.RADIAL_TENSION, both, 1, moment > 0)

    def _lateral_stability(self, stress: Expr) -> Case:
        timber, profile, diagram = self._timber, self._profile, Diagram(self._forces)
        plane, clause = (
            rectangle(self._beam.b, profile.middle_depth).about["y"],
            timber.cite.lateral_stability,
        )
        length = profile.along(effective_length(timber, diagram, plane.depth))
        k_crit = tipping(timber, plane, length).k_crit
        demand = s.BENDING_STRESS.define(
            stress, clause, *([_TIPPING] if profile.is_tapered else [])
        )
        reduced = s.REDUCED_STRENGTH.define(k_crit * self._f("f_m"), clause)
        return case_of(self._forces, checks.LATERAL_STABILITY, demand, reduced, diagram.can_tip)

    def _f(self, name: str) -> Quantity:
        return self._timber.strength(name, self._k_mod)

    @cached_property
    def _f_m(self) -> Expr:
        """With what the user should know of the whole beam."""
        notes = [_CORE] if self._beam.core_grade else []
        return Diagram(self._forces).noting_restraints(self._f("f_m")).noting(*notes)

    @cached_property
    def _f_t_90(self) -> Expr:
        return tension_across(self._timber, self._k_mod)


def _deflection(timber: Timber, profile: Profile, loading: Loading) -> Iterator[Case]:
    cite, terms = timber.cite, partial(_deflection_terms, timber, profile)
    for symbol, creep, ratio in (
        (s.FINAL_DEFLECTION, timber.k_def, timber.final_span_ratio),
        (s.INSTANT_DEFLECTION, None, timber.instant_span_ratio),
    ):
        limit = common.deflection_limit(loading, partial(_always, ratio), cite.deflection_limit)
        for combination in timber.loads.in_service(loading.loads, creep):
            forces = Forces(loading, combination, "k")
            value = statics.deflection(forces, profile, timber.wood["e_mean"], terms)
            yield case_of(forces, checks.DEFLECTION, symbol.define(value, cite.deflection), limit)


def _always(ratio: Expr, _span: Expr) -> Expr:
    return ratio


def _deflection_terms(
    timber: Timber, profile: Profile, load: LoadShape, beta: Expr
) -> tuple[Operand, Operand]:
    k: Operand = 1
    c = shear_weight("pinned-pinned", load) / 10 * timber.wood["e_mean"] / timber.wood["g_mean"]
    if profile.is_tapered:
        # The closed forms are 0/0 for parallel edges.
        bending, shear = _taper_growth(load, minimum(beta, 0.99))
        k = statics.K_STIFFNESS.define(1 / bending, "", _ELASTIC)
        c = c * shear * k
    return k, common.SHEAR_TERM.define(c) if timber.options.shear_deformation else 0


def _taper_growth(load: LoadShape, beta: Expr) -> tuple[Expr, Expr]:
    """By virtual work: a double taper's deflections in bending and in shear, over a prism's."""
    loss, log = 1 - beta, -ln(beta)
    squares = (log - loss - loss**2 / 2) / loss**3
    if load == "point":
        return 3 * squares, log / loss
    cubes = (loss + 3 * beta * (loss - log) - beta * (1 - beta**2) / 2) / loss**4
    return 2.4 * (2 * squares - cubes), 2 * (log - loss) / loss**2

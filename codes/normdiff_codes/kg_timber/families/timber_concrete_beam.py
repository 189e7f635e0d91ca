"""Timber-concrete beams, Appendix Л."""

from collections.abc import Iterator
from dataclasses import replace
from math import radians

from normdiff.formula import (
    Cause,
    Expr,
    Quantity,
    Symbol,
    cos,
    given_or,
    lift,
    maximum,
    minimum,
    refuse,
    require,
    sin,
    total,
    where,
)
from normdiff.pack import Case, Family, Status, assumed
from normdiff_codes.kg_timber import _
from normdiff_codes.kg_timber.gluing import KgInclinedOptions, KgRod
from normdiff_codes.kg_timber.pack import KgTimber
from normdiff_codes.loads.combinations import Combination
from normdiff_codes.snip_timber import girder
from normdiff_codes.snip_timber.built_up.beam import beam_cases
from normdiff_codes.snip_timber.built_up.concrete import concrete_class
from normdiff_codes.snip_timber.built_up.rules import FIRST_MOMENT
from normdiff_codes.snip_timber.built_up.slip import K_I
from normdiff_codes.snip_timber.column import Column
from normdiff_codes.snip_timber.deflection import deflection_cases
from normdiff_codes.snip_timber.duration import duration_of
from normdiff_codes.snip_timber.glued.limits import at_least, at_most, between
from normdiff_codes.snip_timber.rules import outdoor_cases
from normdiff_codes.snip_timber.symbols import STRESS
from normdiff_codes.snip_timber.timber import Duration, Stress
from normdiff_codes.snip_timber.ultimate import Ultimate
from normdiff_codes.subjects.detailing import LAYOUT
from normdiff_codes.subjects.limits import met
from normdiff_codes.subjects.loading import LoadSet
from normdiff_codes.subjects.statics import Span
from normdiff_codes.subjects.timber import checks, common
from normdiff_codes.subjects.timber.forces import Forces
from normdiff_codes.subjects.timber.loading import Loading
from normdiff_codes.subjects.timber.member import DEPTH
from normdiff_codes.subjects.timber.section import INERTIA, Section, rectangle
from normdiff_codes.subjects.timber_kinds.built_up.member import CAPACITY, CONNECTOR_CHECK
from normdiff_codes.subjects.timber_kinds.built_up.span import (
    CONNECTOR_FORCE,
    GivenSection,
    spacing_in_range,
)
from normdiff_codes.subjects.timber_kinds.concrete_beam import ConcreteBeam
from normdiff_codes.subjects.timber_kinds.concrete_beam.member import (
    ANCHORAGE_CHECK,
    SLAB,
    SLAB_CHECK,
    SLAB_DESIGN,
)
from normdiff_codes.subjects.timber_kinds.glued_rod import glued
from normdiff_codes.subjects.timber_kinds.seat import seat_loading

RATIO = Symbol("n", _("modulus of the concrete over that of the timber"), cause=Cause.STIFFNESS)
SLAB_WIDTH = Symbol("b_b", _("effective width of the slab"), "mm", Cause.SECTION)
NEUTRAL_AXIS = Symbol("y", _("height of the neutral axis"), "mm", Cause.SECTION)
MOMENT = Symbol("M", _("bending moment of one stage"), "kN·m", Cause.LOADS)

_LOST = refuse(
    Status.NOT_COVERED, _("formula (Л.4) is lost: give connector_capacity of a leg in the concrete")
)
_WHILE_CAST = _("give lateral_restraint, the spacing of what holds the rib while the slab is cast")
_SLAB = _("check the slab and its shrinkage by the concrete code, then set checked_slab = true")
_ALONG = assumed(_("an anchor carries no more than its pull-out capacity times cos α, as in 9.27"))


class _Rib(KgTimber):
    @property
    def mean_modulus(self) -> Expr:
        return self.tabulated_modulus


class _Composite:
    """The section is transformed into timber, and is rigid."""

    def __init__(self, beam: ConcreteBeam, options: KgInclinedOptions) -> None:
        self._beam = beam
        self._options = options
        self._timber = _Rib(beam.as_plain(lateral_restraint="continuous"), options)
        self._loads = LoadSet(beam.loads)
        self._rib = rectangle(beam.b, beam.h)
        h, slab = lift(beam.h), lift(beam.slab_thickness)
        width = minimum(beam.rib_spacing, beam.length / 6)
        width = where(10 * slab < h + slab, minimum(width, beam.b + 12 * slab), width)
        self._ratio = RATIO.define(beam.concrete_modulus / self._timber.mean_modulus, "Л.6")
        area, arm = self._ratio * SLAB_WIDTH.define(width, "Л.10") * slab, (h + slab) / 2
        self._axis = NEUTRAL_AXIS.define(h / 2 + area * arm / (area + self._rib.area), "Л.6")
        self._first_moment = FIRST_MOMENT.define(area * (h + slab / 2 - self._axis), "Л.14")
        own = self._rib.about["y"].inertia + area * slab**2 / 12
        self._inertia = INERTIA.sub("пр").define(own + self._first_moment * arm, "Л.6")

    def cases(self) -> Iterator[Case | Quantity]:
        timber, on_rib = self._timber, self._loading(self._rib, None)
        column = Column(timber, on_rib.geometry)
        combinations = [Forces(on_rib, each) for each in on_rib.ultimate(timber.loads)]
        for forces in combinations:
            yield from self._strength(forces.combination)
            for case in Ultimate(timber, column, forces).cases():
                if case.check is checks.SHEAR:
                    yield replace(case, demand=replace(case.demand, clause="Л.14"))
                elif case.check is checks.BEARING:
                    yield case
        if not common.why_no_deflection(on_rib):
            yield from deflection_cases(timber, column, self._for_deflection())
        cite = timber.cite
        yield from common.unchecked(on_rib, cite.shear, cite.strength, cite.deflection)
        yield from self._during_casting()
        yield from beam_cases(timber, self._beam, combinations, has_rods=True)
        yield from girder.camber_cases(timber, on_rib)
        yield from outdoor_cases(timber)

    def _during_casting(self) -> Iterator[Case]:
        """Л.7: the rib alone carries the wet slab, which does not hold it sideways."""
        beam, timber = self._beam, KgTimber(self._beam.as_plain(), self._options)
        wet = {"permanent": {"q": self._loads.loads["permanent"]["q_rib"]}}
        loading = seat_loading(timber.member, wet)
        column = Column(timber, loading.geometry)
        for combination in loading.ultimate(timber.loads):
            for case in Ultimate(timber, column, Forces(loading, combination)).cases():
                if case.check is not checks.LATERAL_STABILITY:
                    continue
                if beam.lateral_restraint is None:
                    holds = case.demand <= case.capacity
                    capacity = require(holds, case.capacity, Status.NOT_CHECKED, _WHILE_CAST)
                    yield replace(case, capacity=capacity)
                else:
                    yield case

    def _strength(self, combination: Combination) -> Iterator[Case]:
        beam, name, when = self._beam, combination.name, combination.when
        stress = STRESS.sub("др").define(self._rib_stress(combination), "Л.8")
        duration = duration_of(self._timber, combination, self._rib_stress)
        yield Case(
            checks.BENDING, stress, self._timber.strength(Stress.TENSION, duration), name, when
        )

        late = self._late_moment(combination)
        top = late * self._ratio * (beam.h + beam.slab_thickness - self._axis) / self._inertia
        yield Case(
            SLAB_CHECK, STRESS.sub("b").define(top, "Л.9"), beam.concrete_strength, name, when
        )

        flow = 1.5 * late * self._first_moment / (self._inertia * beam.length / 2)
        spacing = spacing_in_range(beam.connector_spacing, beam.length)
        force = CONNECTOR_FORCE.define(flow * spacing / beam.per_group, "Л.14")
        lasting = duration_of(self._timber, combination, self._late_moment)
        in_timber = self._pull_out(lasting, stress)
        in_concrete = CAPACITY.sub("b").define(given_or(beam.connector_capacity, _LOST), "Л.13")
        along = (in_timber * cos(beam.angle)).noting(_ALONG)
        capacity = CAPACITY.define(minimum(in_concrete, along), "Л.14")
        yield Case(CONNECTOR_CHECK, force, capacity, name, when)
        yield Case(ANCHORAGE_CHECK, in_concrete, in_timber, name, when)

    def _rib_stress(self, combination: Combination) -> Expr:
        early = Span(
            "pinned-pinned", lift(self._beam.length), self._load(combination, "q_rib"), None
        )
        alone = MOMENT.sub("1").define(early.signed_moment(), "Л.7") / self._rib.about["y"].modulus
        return alone + self._late_moment(combination) * self._axis / self._inertia

    def _late_moment(self, combination: Combination) -> Expr:
        loads = self._load(combination, "q"), self._load(combination, "point")
        span = Span("pinned-pinned", lift(self._beam.length), *loads)
        return MOMENT.sub("2").define(span.signed_moment(), "Л.7")

    def _load(self, combination: Combination, field: str) -> Expr | None:
        return self._loads.factored(combination, field)

    def _pull_out(self, duration: Duration, stress: Expr) -> Expr:
        """The anchors are taken as standing in the most stretched timber."""
        beam = self._beam
        fields = {name: getattr(beam, name) for name in ("d", "hole", "embedment", "rod_strength")}
        anchor = glued.Anchored.model_construct(
            **fields, rod="A400", welded=False, timber_stress=stress
        )
        rod = KgRod(anchor, self._timber.member, self._options)
        value = minimum(rod.inclined(duration, True, welded=False), rod.steel)
        return CAPACITY.sub("д").define(value, "Л.13")

    def _for_deflection(self) -> Loading:
        """The early load sags the rib alone, as a greater one would the joint section."""
        rib = self._rib.about["y"]
        inertia = INERTIA.sub("ef").define(K_I.define(0.9, "Л.15") * self._inertia, "Л.15")
        plane = rib._replace(depth=rib.depth + self._beam.slab_thickness, inertia=inertia)
        section = replace(self._rib, about={**self._rib.about, "y": plane})
        return self._loading(section, inertia / rib.inertia)

    def _loading(self, section: Section, weight: Expr | None) -> Loading:
        """With the loads of both stages as one; ``weight`` scales that of the first."""
        member = self._timber.member
        loading = Loading(member, GivenSection(member, section), self._timber.density)
        permanent = loading.loads["permanent"]
        early = permanent.pop("q_rib")
        permanent["q"] = total([permanent.get("q"), early if weight is None else early * weight])
        return loading


def _layout(beam: ConcreteBeam) -> Iterator[Case]:
    check, d, angle, clause = LAYOUT, beam.d, beam.angle, "Л.6"
    low, high = radians(30), radians(45)
    yield from between(check, DEPTH, beam.h, beam.length / 25, beam.length / 15, clause)
    yield from between(check, SLAB, beam.slab_thickness, 80, 150, clause)
    yield from between(check, glued.ANGLE, angle, low, high, clause)
    steepness = minimum(maximum((angle - radians(30)) / radians(15), 0), 1)
    yield at_least(check, glued.SPACING, beam.connector_spacing, (14 - 4 * steepness) * d, clause)
    yield at_least(check, glued.END, beam.end_distance, 5 * d, clause)
    yield at_least(check, glued.EDGE, beam.edge_distance, maximum(2 * d, 30), clause)
    apart = (beam.b - 2 * beam.edge_distance) / maximum(beam.per_group - 1, 1)
    yield at_least(check, glued.ROW_SPACING, apart, 3 * d, clause, beam.per_group > 1)
    yield at_most(check, glued.EMBEDMENT, beam.embedment, beam.h / sin(angle), "")


def _rules(beam: ConcreteBeam, options: KgInclinedOptions) -> Iterator[Case | Quantity]:
    yield from _Composite(beam, options).cases()
    yield from _layout(beam)
    yield concrete_class(beam)
    if not beam.checked_slab:
        yield met(SLAB_DESIGN, "Л.3", refuse(Status.NOT_CHECKED, _SLAB))


FAMILY = Family(ConcreteBeam, KgInclinedOptions, _rules)

"""A solid plate as a beam or a strut, by the rules for plain members."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property, partial

from normdiff.formula import Expr, Operand, Quantity, given_or, product, require, sqrt, total, where
from normdiff.pack import Case, Status
from normdiff_codes.loads.combinations import LOAD_FACTOR, MARKS, Combination
from normdiff_codes.snip_timber import _
from normdiff_codes.snip_timber import symbols as s
from normdiff_codes.snip_timber.duration import duration_of
from normdiff_codes.snip_timber.options import SnipOptions
from normdiff_codes.snip_timber.panels.common import (
    buckling_factor,
    deflection_cases,
    rectangle_term,
    roof_slab_cases,
)
from normdiff_codes.snip_timber.panels.sheets import NO_RULE, Sheets, SheetStress
from normdiff_codes.snip_timber.rules import placed_cases
from normdiff_codes.snip_timber.timber import Duration
from normdiff_codes.subjects.refusals import lacking, refusal_case
from normdiff_codes.subjects.statics import Span
from normdiff_codes.subjects.timber import checks, common
from normdiff_codes.subjects.timber.boarding import PERSON
from normdiff_codes.subjects.timber_kinds.panel.span import SpanLoads, case_in, forces_of
from normdiff_codes.subjects.timber_kinds.plate import Plate
from normdiff_codes.subjects.timber_kinds.plate.loading import plate_loads, under_a_person
from normdiff_codes.subjects.timber_kinds.plate.section import Layered, solid


def plate_cases(kind: type[Sheets], plate: Plate, options: SnipOptions) -> Iterator[Case]:
    if plate.is_roof_deck and options.deflection_loads == "auto":  # as for boarding
        options = options.model_copy(update={"deflection_loads": "full"})
    return PlateRules(kind(plate, plate.piece(), options), plate).cases()


class PlateRules:
    """For one sheet. A code that has CLT overrides the section and what goes with it."""

    def __init__(self, timber: Sheets, plate: Plate) -> None:
        self.timber, self.plate, self.cite = timber, plate, timber.cite
        self.loads = plate_loads(plate, timber.sheet_density)

    def section(self, clause: str) -> Layered:
        """As the rule of this clause counts it."""
        return solid(self.plate)

    def moment_factor(self) -> Expr | None:
        return None

    def shear_term(self) -> Operand:
        return common.SHEAR_TERM.define(rectangle_term(self.timber), self.cite.deflection)

    def missing_for_seat(self) -> list[str]:
        return ["bearing_length"] if self.plate.bearing_length is None else []

    def cases(self) -> Iterator[Case]:
        timber, loads = self.timber, self.loads
        for combination in loads.combinations(timber.loads, self.plate.load_basis):
            if span := loads.span(combination):
                yield from self._bending(loads, combination)
                if timber.has_bearing_strength and not loads.has("reaction"):
                    yield self._seat(combination, span)
            if (force := loads.amount(combination, "compression")) is not None:
                yield from self._compression(combination, force, span)
            if (force := loads.amount(combination, "reaction")) is not None:
                stress = force / self.plate.bearing_area()
                strength = self._strength(SheetStress.bearing, self._lasts(combination, "reaction"))
                demand = common.BEARING_STRESS.define(stress, timber.sheet_clause)
                yield case_in(combination, checks.BEARING, demand, strength)
        if loads.has("compression"):
            table = timber.tables[timber.names.slenderness]
            demand = common.SLENDERNESS.define(self._slenderness, table.data.clause)
            yield Case(
                checks.SLENDERNESS, demand, table.cell(common.SLENDERNESS_LIMIT, "1", "limit")
            )
        if loads.has("q"):
            yield from deflection_cases(timber, loads, self._deflection)
        if self.plate.is_roof_deck:
            yield from self._under_a_person()
        elif loads.has("q"):
            yield from roof_slab_cases(timber, loads, self.plate)
        if loads.has("q"):
            yield from placed_cases(timber, loads.on(timber.member))

    def _under_a_person(self) -> Iterator[Case]:
        """9.16б; 6.14б of the Uzbek code."""
        clause, code = self.cite.boarding, self.timber.loads
        own = LOAD_FACTOR.sub(MARKS["erection"]).define(1.2, clause)
        gamma = given_or(code.options.gamma_erection, own)
        code = replace(code, options=code.options.model_copy(update={"gamma_erection": gamma}))
        for trodden in under_a_person(self.loads, code, PERSON.define(1000, clause)):
            yield from self._bending(*trodden)

    def _seat(self, combination: Combination, span: Span) -> Case:
        symbol, clause = common.BEARING_STRESS, self.timber.sheet_clause
        if missing := self.missing_for_seat():
            refusal = lacking(Status.NOT_CHECKED, *missing)
            return refusal_case(checks.BEARING, symbol, refusal, clause)
        demand = symbol.define(span.reaction() / self.plate.bearing_area(), clause)
        strength = self._strength(SheetStress.bearing, self._lasts(combination, "q"))
        return case_in(combination, checks.BEARING, demand, strength)

    def _lasts(self, combination: Combination, field: str) -> Duration:
        return duration_of(self.timber, combination, partial(self.loads.factored, field=field))

    def _strength(self, stress: SheetStress, duration: Duration) -> Expr:
        return self.timber.sheet_strength(stress, self.plate.h, duration)

    def _bending(self, loads: SpanLoads, combination: Combination) -> Iterator[Case]:
        span = loads.span(combination)
        assert span is not None
        duration = duration_of(self.timber, combination, loads.signed_moment)
        moment, force = forces_of(span)
        stress = product([self.moment_factor(), moment]) / self.section(self.cite.bending).modulus
        demand = s.BENDING_STRESS.define(stress, self.cite.bending)
        strength = self._strength(SheetStress.bending, duration)
        yield case_in(combination, checks.BENDING, demand, strength)
        section = self.section(self.cite.shear)
        stress = force * given_or(section.first_moment, NO_RULE) / (section.inertia * self.plate.b)
        demand = common.SHEAR_STRESS.define(stress, self.cite.shear)
        strength = self._strength(SheetStress.rolling, duration)
        yield case_in(combination, checks.SHEAR, demand, strength)

    @cached_property
    def _slenderness(self) -> Quantity:
        if self.timber.sheet_curve() is None:
            return common.SLENDERNESS.define(NO_RULE, self.cite.slenderness)
        section = self.section(self.cite.slenderness)
        length = product([self.timber.options.mu, self.plate.length])
        value = length / sqrt(section.inertia / section.area)
        return common.SLENDERNESS.define(value, self.cite.slenderness)

    def _compression(
        self, combination: Combination, force: Expr, span: Span | None
    ) -> Iterator[Case]:
        timber, section = self.timber, self.section(self.cite.compression)
        curve, clause = timber.sheet_curve(), timber.clauses.sheet_buckling
        phi = NO_RULE if curve is None else buckling_factor(self._slenderness, curve, clause)
        strength = self._strength(SheetStress.compression, self._lasts(combination, "compression"))
        demand = s.STRESS.define(force / (phi * section.area), self.cite.compression)
        yield case_in(combination, checks.BUCKLING, demand, strength)
        if span is None:
            return
        sense = where(span.signed_moment() < 0, -1, 1)

        def stress(each: Combination) -> Expr:
            axial, moment = self.loads.amount(each, "compression"), self.loads.signed_moment(each)
            bending = None if moment is None else sense * moment / section.modulus
            return total([None if axial is None else axial / section.area, bending])

        duration = duration_of(timber, combination, stress)
        strength = self._strength(SheetStress.compression, duration)
        moment = forces_of(span)[0] / self._xi(force, strength)
        value = force / section.area + moment / section.modulus
        demand = s.STRESS.define(value, self.cite.compression_with_bending)
        yield case_in(combination, checks.COMBINED, demand, strength)

    def _xi(self, force: Expr, strength: Expr) -> Expr:
        curve, area = self.timber.sheet_curve(), self.section(self.cite.compression).area
        if curve is None:
            return NO_RULE
        phi = s.PHI_EULER.define(curve.A / self._slenderness**2, self.timber.clauses.sheet_buckling)
        xi = s.XI.define(1 - force / (phi * strength * area), self.cite.compression_with_bending)
        reason = _("the axial force alone makes the member unstable: ξ ≤ 0")
        return require(xi > 0, xi, Status.FAIL, reason)

    def _deflection(self, combination: Combination, span: Span, duration: Duration) -> Quantity:
        plate, clause = self.plate, self.cite.deflection
        stiffness = self.timber.design_modulus(duration, bent=True) * self.section(clause).inertia
        growth = 1 + self.shear_term() * (plate.h / plate.length) ** 2
        value = span.deflection(stiffness, lambda _load: growth)
        if (force := self.loads.amount(combination, "compression")) is not None:
            value /= self._xi(force, self._strength(SheetStress.compression, duration))
            clause = self.cite.deflection_with_compression
        return common.DEFLECTION.define(value, clause)

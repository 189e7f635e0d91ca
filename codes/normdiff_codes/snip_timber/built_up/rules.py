"""The checks of a plain member on the section with slip, and those of the leaves and connectors."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

from normdiff.formula import (
    Cause,
    Expr,
    Operand,
    Quantity,
    Symbol,
    equal,
    every,
    lift,
    maximum,
    minimum,
    product,
    refuse,
    some,
    where,
)
from normdiff.pack import Case, Status, assumed
from normdiff_codes.loads.snip import SUSTAINED
from normdiff_codes.snip_timber import _, truss
from normdiff_codes.snip_timber import symbols as s
from normdiff_codes.snip_timber.buckling import buckling_factor
from normdiff_codes.snip_timber.built_up import detailing
from normdiff_codes.snip_timber.built_up.beam import beam_cases
from normdiff_codes.snip_timber.built_up.slip import BuiltUpColumn, Provisions, geometry_of
from normdiff_codes.snip_timber.carpentry.plate_dowel import (
    plate_dowel_capacity,
    plate_spacing_case,
)
from normdiff_codes.snip_timber.deflection import deflection_cases, shear_term
from normdiff_codes.snip_timber.duration import Durations, moment_about
from normdiff_codes.snip_timber.options import SnipOptions
from normdiff_codes.snip_timber.timber import Duration, Stress, Timber
from normdiff_codes.snip_timber.ultimate import Ultimate
from normdiff_codes.subjects.detailing import LAYOUT
from normdiff_codes.subjects.timber import checks, common, placement
from normdiff_codes.subjects.timber.forces import Effect, Forces
from normdiff_codes.subjects.timber.loading import Loading
from normdiff_codes.subjects.timber_kinds.built_up import BuiltUp
from normdiff_codes.subjects.timber_kinds.built_up.member import (
    CONNECTOR_CHECK,
    LEAVES,
    PLATE_DOWELS,
)
from normdiff_codes.subjects.timber_kinds.built_up.span import CONNECTOR_FORCE
from normdiff_codes.subjects.timber_kinds.built_up.stack import (
    Stack,
    noting_tipping,
    unchecked_spacing,
)

MEAN_SHEAR = Symbol("Q_ср", _("mean shear force"), "kN")
FIRST_MOMENT = Symbol("S", _("first moment of area at the seam"), "mm³", Cause.SECTION)
CAMBER = Symbol("f_стр", _("camber to be given"), "mm")

_TIMBERS = assumed(_("leaves of 100 mm or more each way are timbers, and thinner ones are boards"))


def built_up_cases(
    kind: type[Timber], member: BuiltUp, options: SnipOptions, code: Provisions
) -> Iterator[Case | Quantity]:
    stack = Stack(member)
    timber = kind(member.as_plain(h=_depth_for_strength(stack)), options)
    geometry, cite = geometry_of(timber, stack, code), timber.cite
    loading = Loading(timber.member, geometry, timber.density)
    combinations = [Forces(loading, each) for each in loading.ultimate(timber.loads)]
    limits = timber.tables[timber.names.slenderness]
    for forces in combinations:
        bends = forces.moments["y"].acts if forces.moments else False
        column = BuiltUpColumn(timber, geometry, stack, code, bends)
        yield from noting_tipping(_Ultimate(timber, column, forces, stack, code).cases())
        yield from common.slenderness_cases([forces], column.slenderness, limits)
    if not common.why_no_deflection(loading):
        column = BuiltUpColumn(timber, geometry, stack, code, bends=True)
        yield from deflection_cases(timber, column, loading)
    yield from common.unchecked(loading, cite.shear, cite.strength, cite.deflection)
    pushes = [load["compression"] for load in loading.loads.values() if "compression" in load]
    if any(forces.moments for forces in combinations) or member.connector in PLATE_DOWELS:
        yield _number_of_timbers(stack, code, every(push <= 0 for push in pushes))
    if loading.is_beam is not False:
        least = _camber(timber, combinations, code)
        yield least
        yield replace(
            placement.camber(member.camber, least, code.cite.camber),
            when=(least > 0) & loading.is_beam,
        )
    has_rods = member.connector.endswith("-rod")
    yield from beam_cases(kind(member.as_plain(), options), member, combinations, has_rods=has_rods)
    yield from truss.detailing_cases(timber, geometry)
    yield from detailing.exposure_cases(timber, member)
    yield from detailing.tie_bolt_cases(timber, member)
    yield from detailing.rod_cases(member, combinations, code)
    if member.connector in PLATE_DOWELS and member.d is not None:
        blind, pitch = member.connector == "blind-plate-dowel", stack.spacing / member.per_group
        yield plate_spacing_case(timber, pitch, member.d, blind=blind)
    else:
        yield from unchecked_spacing(member)


def _depth_for_strength(stack: Stack) -> Expr:
    """A leaf's; but a deep glued member must not come out stronger for having a seam."""
    member = stack.member
    if member.material == "solid" or member.spacers != "none":
        return stack.thickness
    return where(member.h > 500, member.h, stack.thickness)


class _Ultimate(Ultimate):
    def __init__(
        self, timber: Timber, column: BuiltUpColumn, forces: Forces, stack: Stack, code: Provisions
    ) -> None:
        super().__init__(timber, column, forces)
        self._leaf_slenderness = column.leaf_slenderness
        self._stack = stack
        self._code = code

    def cases(self) -> Iterator[Case]:
        yield from super().cases()
        if self.forces.moments and not self.forces.compression:
            yield from self._connectors(self.forces.moments["y"].size, self._code.cite.connectors)

    def compression_with_bending(self, force: Effect) -> Iterator[Case]:
        """Out of plane, a built-up member is checked for buckling alone."""
        forces, stack, cite = self.forces, self._stack, self._code.cite
        plain = super().compression_with_bending(force)
        yield from (case for case in plain if case.check is checks.COMBINED)

        area = self.geometry.net_area(self.geometry.middle)
        duration = self.durations.of((lambda f: f.compression, area), *self.bending_causes)
        strength = self.timber.strength(Stress.COMPRESSION, duration)
        moment = self.second_order("y", force.size, strength)
        yield from self._connectors(moment, cite.connectors_with_compression)

        curve = buckling_factor.expression(self._leaf_slenderness, *self.timber.column_curve)
        stress = force.size / stack.area + moment * stack.member.h / (2 * stack.inertia)
        demand = s.STRESS.define(stress / s.PHI.sub("1").define(curve, cite.leaf), cite.leaf)
        when = force.acts, self.bends, stack.spacing > 7 * stack.thickness
        yield common.case_of(forces, checks.COMBINED, demand, strength, *when)

    def _connectors(self, moment: Expr, clause: str) -> Iterator[Case]:
        """In the seam nearest to the neutral axis, over the worst stretch of one sign of shear."""
        stack, member, span = self._stack, self._stack.member, self.forces.spans["y"]
        mean = moment / (member.length if member.supports == "cantilever" else member.length / 2)
        if span and span.q is not None and span.point is not None:
            # Opposed loads make shorter stretches, in which the shear falls from its peak to zero.
            mean = maximum(mean, span.shear() / 2 * moment / self.forces.moments["y"].size)
        odd = some(equal(member.leaves, count) for count in (3, 5, 7, 9))
        depths = where(odd, member.h**2 - stack.thickness**2, member.h**2)
        first_moment = FIRST_MOMENT.define(member.b * depths / 8, clause)
        share = first_moment / stack.inertia * stack.spacing / member.per_group
        demands = [CONNECTOR_FORCE.define(1.5 * MEAN_SHEAR.define(mean, clause) * share, clause)]
        if span and member.connector == "inclined-rod" and self._code.inclined_rods:
            # Each rod must also carry the shear of its own pitch.
            peak = span.shear() * moment / self.forces.moments["y"].size
            demands.append(CONNECTOR_FORCE.define(peak * share, "9.27"))

        kinds = frozenset(self.forces.loading.loads)
        durations = (
            self.durations.of(*self.bending_causes),
            Duration(kinds, kinds <= set(SUSTAINED)),
        )
        own, shortest = (product(self.timber.duration_factors(Stress.SHEAR, d)) for d in durations)
        capacity = stack.capacity(own, shortest)
        if member.connector in PLATE_DOWELS:  # the code's own figure caps the given one
            blind = member.connector == "blind-plate-dowel"
            printed = plate_dowel_capacity(self.timber, member.b, durations[0], blind=blind)
            capacity = minimum(capacity, printed)
        for demand in demands:
            yield common.case_of(self.forces, CONNECTOR_CHECK, demand, capacity, self.bends)


def _number_of_timbers(stack: Stack, code: Provisions, is_beam: Operand) -> Case:
    member, clause = stack.member, code.cite.timbers
    most = lift(3)
    if member.connector not in code.for_timbers:
        reason = _("clause {clause} does not join timbers with this connector", clause=clause)
        most = refuse(Status.NOT_PERMITTED, reason)
    if member.connector in PLATE_DOWELS:
        return Case(LAYOUT, LEAVES.define(member.leaves, clause), most)
    timbers = (stack.thickness >= 100) & (member.b >= 100) & is_beam
    return Case(LAYOUT, LEAVES.define(member.leaves, clause, _TIMBERS), most, when=timbers)


def _camber(timber: Timber, combinations: Sequence[Forces], code: Provisions) -> Quantity:
    """9.23: from the deflection under the design loads, which by 7.33 includes shear."""
    sags = []
    for forces in combinations:
        if span := forces.spans["y"]:
            modulus = timber.modulus(Durations(timber, forces).of(moment_about("y", None)))
            sag = common.deflection(forces, modulus, partial(shear_term, timber))["y"]
            sags.append(where((span.signed_moment() > 0) & forces.combination.when, sag, 0))
    return CAMBER.define(1.5 * maximum(*sags), code.cite.camber)

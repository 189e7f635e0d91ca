"""Lens trusses, Appendix М: their proportions, and the seam between the chords at the heel."""

from collections.abc import Iterator
from functools import partial

from normdiff.formula import Expr, Operand, cos, lift, minimum, product, refuse, require, where
from normdiff.pack import Case, Family, Status, assumed, assumption, formula
from normdiff_codes.kg_timber import _, values
from normdiff_codes.kg_timber.gluing import KgGluing, KgInclinedOptions, KgRod
from normdiff_codes.kg_timber.pack import KgTimber
from normdiff_codes.loads.combinations import Combination
from normdiff_codes.snip_timber.details.supports import sliding_case
from normdiff_codes.snip_timber.duration import duration_of
from normdiff_codes.snip_timber.glued.joints import GLULAM_ONLY
from normdiff_codes.snip_timber.glued.limits import RIGHT_ANGLE, at_least, at_most, between, reaches
from normdiff_codes.snip_timber.glued.rod import LAYOUT_INCLINED, axial_cases, when_inclined
from normdiff_codes.snip_timber.glued.symbols import K_GROUP, ROD_FORCE
from normdiff_codes.snip_timber.strength import bearing_strength_at_angle
from normdiff_codes.snip_timber.symbols import R_BEARING_AT_ANGLE
from normdiff_codes.snip_timber.timber import Stress
from normdiff_codes.snip_timber.truss import CAMBER
from normdiff_codes.subjects.detailing import LAYOUT, PROPORTIONS
from normdiff_codes.subjects.loading import LoadSet
from normdiff_codes.subjects.timber.checks import BEARING
from normdiff_codes.subjects.timber.common import BEARING_STRESS
from normdiff_codes.subjects.timber.member import piece_of
from normdiff_codes.subjects.timber.placement import camber
from normdiff_codes.subjects.timber_kinds.glued_rod.piece import around
from normdiff_codes.subjects.timber_kinds.lens_truss import LensTruss
from normdiff_codes.subjects.timber_kinds.lens_truss import member as m

SHAPE = values("lens_truss.proportions")
WEB = values("lens_truss.web")
RODS = values("lens_truss.heel_rods")

_LOST = refuse(
    Status.NOT_COVERED,
    _("give bearing_stress for each load, by formula (М.2), which our copy has lost"),
)
_FLATTEST = assumed(_("the rods are taken to meet the grain at angle less seam_angle"))
_SAME_RODS = assumption(_("the reinforcing rods are like the inclined ones, but not welded"))
_SPAN = assumption(_("the recommended spans are from 18 to 100 m"))


@formula(ROD_FORCE, "N_c n_c k_с.р α", kg="М.7: (М.1)")
def heel_rod_force(force: Expr, count: Expr, group: Expr, angle: Operand) -> Expr:
    """Solved for the force on one rod."""
    return force / (count * group * cos(angle))


@formula(R_BEARING_AT_ANGLE, "R_смα T b s_1y", kg="М.8 (М.3): (М.3)")
def reinforced_heel_strength(plain: Expr, rod: Expr, b: Operand, pitch: Operand) -> Expr:
    """Solved for the stress that rods at this pitch allow."""
    return plain + rod / (b * pitch)


class Heel:
    def __init__(self, truss: LensTruss, options: KgInclinedOptions) -> None:
        self._truss, self._loads = truss, LoadSet(truss.loads)
        self._rod = KgRod(truss, around(truss, truss.h), options)
        self._gluing = KgGluing(truss, self._rod.timber)
        self._chord = KgTimber(piece_of(truss, b=truss.b, h=truss.h), options)
        self._to_grain = lift(truss.angle - truss.seam_angle).noting(_FLATTEST)

    def cases(self) -> Iterator[Case]:
        truss = self._truss
        for combination in self._loads.combinations(self._chord.loads, truss.load_basis):
            yield from self._ties(combination)
            yield self._bearing(combination)
        yield from between(
            LAYOUT, m.ROD_ANGLE, truss.angle, RODS.flattest, RODS.steepest, RODS.clause
        )
        yield from self._rod.layout_inclined(self._to_grain)
        if (pitch := truss.reinforcement_spacing) is not None:
            least = self._rod.least_spacing(RIGHT_ANGLE - truss.seam_angle)
            yield at_least(LAYOUT, m.REINFORCEMENT, pitch, least, LAYOUT_INCLINED.clause)
        yield from self._gluing.cases()

    def _ties(self, combination: Combination) -> Iterator[Case]:
        truss, effect = self._truss, partial(self._loads.factored, field="force")
        force = effect(combination)
        assert force is not None
        together = RODS.acting_together_paired if truss.paired_ends else RODS.acting_together
        count = product([truss.count, self._gluing.early_factor()])
        each = heel_rod_force.expression(
            force, count, K_GROUP.define(together, RODS.clause), truss.angle
        )
        reason = _("the rule is for inclined rods that are pulled")
        pulled = (force >= 0) & ~reaches(truss.angle, RIGHT_ANGLE)
        demand = require(pulled, each, Status.NOT_COVERED, reason)
        duration = duration_of(self._chord, combination, effect)
        bond = when_inclined(
            self._to_grain, self._rod.inclined(duration, True, welded=truss.welded)
        )
        bond = self._rod.within(truss.h, self._to_grain, bond)
        bond = self._gluing.permitted(bond if truss.material == "glulam" else GLULAM_ONLY)
        return axial_cases(
            ROD_FORCE.define(demand, RODS.clause), bond, self._rod.steel, combination
        )

    def _bearing(self, combination: Combination) -> Case:
        truss, effect = self._truss, partial(self._loads.factored, field="bearing_stress")
        stress = effect(combination)
        if stress is None or any("bearing_stress" not in x for x in self._loads.loads.values()):
            return Case(BEARING, BEARING_STRESS.define(_LOST), _LOST)
        duration = duration_of(self._chord, combination, effect)
        along = self._chord.strength(Stress.BEARING, duration)
        across = self._chord.strength(Stress.BEARING_ACROSS, duration)
        strength: Expr = bearing_strength_at_angle(along, across, truss.seam_angle)
        clause = bearing_strength_at_angle.clause
        if (pitch := truss.reinforcement_spacing) is not None:
            rod = minimum(self._rod.inclined(duration, False, welded=False), self._rod.steel)
            rod = product([rod, self._gluing.early_factor()]).noting(_SAME_RODS)
            strength = reinforced_heel_strength.expression(strength, rod, truss.b, pitch)
            clause = reinforced_heel_strength.clause
        reason = _("the rule is for a seam that is pressed, not opened")
        pressed = require(stress >= 0, stress, Status.NOT_COVERED, reason)
        demand = BEARING_STRESS.define(pressed, clause)
        return Case(BEARING, demand, strength, combination.name, combination.when)


def rules(truss: LensTruss, options: KgInclinedOptions) -> Iterator[Case]:
    yield from Heel(truss, options).cases()
    usual = (lift(truss.length) >= SHAPE.shortest_span) & (truss.length <= SHAPE.longest_span)
    span = where(usual, truss.length, lift(truss.length).noting(_SPAN))
    depths = span * SHAPE.shallowest, span * SHAPE.deepest
    yield from between(PROPORTIONS, m.TRUSS_DEPTH, truss.truss_depth, *depths, SHAPE.clause)
    yield at_least(PROPORTIONS, m.STEEPEST, truss.web_angle_min, WEB.flattest, WEB.clause)
    yield at_most(PROPORTIONS, m.FLATTEST, truss.web_angle_max, WEB.steepest, WEB.clause)
    yield sliding_case(m.SUPPORTS, truss.length, truss.bearings)
    yield camber(truss.camber, truss.length / CAMBER.span_ratio, CAMBER.clause)


FAMILY = Family(LensTruss, KgInclinedOptions, rules)

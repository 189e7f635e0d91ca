"""Lens trusses, Appendix М: their proportions, and the seam between the chords at the heel."""

from collections.abc import Iterator
from functools import partial
from math import radians

from normdiff.formula import Expr, cos, lift, minimum, product, refuse, require, sin, where
from normdiff.pack import Case, Family, Status, assumed, assumption
from normdiff_codes.kg_timber import _
from normdiff_codes.kg_timber.gluing import KgGluing, KgInclinedOptions, KgRod
from normdiff_codes.kg_timber.pack import KgTimber
from normdiff_codes.loads.combinations import Combination
from normdiff_codes.snip_timber.details.supports import sliding_case
from normdiff_codes.snip_timber.duration import duration_of
from normdiff_codes.snip_timber.glued.joints import GLULAM_ONLY
from normdiff_codes.snip_timber.glued.limits import at_least, at_most, between, reaches
from normdiff_codes.snip_timber.glued.rod import axial_cases, when_inclined
from normdiff_codes.snip_timber.glued.symbols import K_GROUP, ROD_FORCE
from normdiff_codes.snip_timber.glued.timber import around
from normdiff_codes.snip_timber.symbols import R_BEARING_AT_ANGLE
from normdiff_codes.snip_timber.timber import Stress
from normdiff_codes.subjects.detailing import LAYOUT, PROPORTIONS
from normdiff_codes.subjects.loading import LoadSet
from normdiff_codes.subjects.timber.checks import BEARING
from normdiff_codes.subjects.timber.common import BEARING_STRESS
from normdiff_codes.subjects.timber.member import piece_of
from normdiff_codes.subjects.timber.placement import camber
from normdiff_codes.subjects.timber_kinds.lens_truss import LensTruss
from normdiff_codes.subjects.timber_kinds.lens_truss import member as m

_LOST = refuse(
    Status.NOT_COVERED,
    _("give bearing_stress for each load, by formula (М.2), which our copy has lost"),
)
_FLATTEST = assumed(_("the rods are taken to meet the grain at angle less seam_angle"))
_SAME_RODS = assumption(_("the reinforcing rods are like the inclined ones, but not welded"))
_SPAN = assumption(_("the recommended spans are from 18 to 100 m"))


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
        yield from between(LAYOUT, m.ROD_ANGLE, truss.angle, radians(30), radians(50), "М.7")
        yield from self._rod.layout_inclined(self._to_grain)
        if (pitch := truss.reinforcement_spacing) is not None:
            least = self._rod.least_spacing(radians(90) - truss.seam_angle)
            yield at_least(LAYOUT, m.REINFORCEMENT, pitch, least, "8.42")
        yield from self._gluing.cases()

    def _ties(self, combination: Combination) -> Iterator[Case]:
        truss, effect = self._truss, partial(self._loads.factored, field="force")
        force = effect(combination)
        assert force is not None
        group = K_GROUP.define(0.85 if truss.paired_ends else 0.8, "М.7")
        sharing = product([truss.count, group, cos(truss.angle), self._gluing.early_factor()])
        reason = _("the rule is for inclined rods that are pulled")
        pulled = (force >= 0) & ~reaches(truss.angle, 90)
        demand = require(pulled, force / sharing, Status.NOT_COVERED, reason)
        duration = duration_of(self._chord, combination, effect)
        bond = when_inclined(
            self._to_grain, self._rod.inclined(duration, True, welded=truss.welded)
        )
        bond = self._rod.within(truss.h, self._to_grain, bond)
        bond = self._gluing.permitted(bond if truss.material == "glulam" else GLULAM_ONLY)
        return axial_cases(ROD_FORCE.define(demand, "М.7"), bond, self._rod.steel, combination)

    def _bearing(self, combination: Combination) -> Case:
        truss, effect = self._truss, partial(self._loads.factored, field="bearing_stress")
        stress = effect(combination)
        if stress is None or any("bearing_stress" not in x for x in self._loads.loads.values()):
            return Case(BEARING, BEARING_STRESS.define(_LOST), _LOST)
        duration = duration_of(self._chord, combination, effect)
        along = self._chord.strength(Stress.BEARING, duration)
        across = self._chord.strength(Stress.BEARING_ACROSS, duration)
        value = along / (1 + (along / across - 1) * sin(truss.seam_angle) ** 3)
        strength: Expr = R_BEARING_AT_ANGLE.define(value, "6.5")
        clause = "6.5"
        if (pitch := truss.reinforcement_spacing) is not None:
            rod = minimum(self._rod.inclined(duration, False, welded=False), self._rod.steel)
            rod = product([rod, self._gluing.early_factor()]).noting(_SAME_RODS)
            strength, clause = strength + rod / (truss.b * pitch), "М.8 (М.3)"
        reason = _("the rule is for a seam that is pressed, not opened")
        pressed = require(stress >= 0, stress, Status.NOT_COVERED, reason)
        demand = BEARING_STRESS.define(pressed, clause)
        return Case(BEARING, demand, strength, combination.name, combination.when)


def rules(truss: LensTruss, options: KgInclinedOptions) -> Iterator[Case]:
    yield from Heel(truss, options).cases()
    usual = (lift(truss.length) >= 18_000) & (truss.length <= 100_000)
    span = where(usual, truss.length, lift(truss.length).noting(_SPAN))
    yield from between(PROPORTIONS, m.TRUSS_DEPTH, truss.truss_depth, span / 9, span / 6, "М.1")
    yield at_least(PROPORTIONS, m.STEEPEST, truss.web_angle_min, radians(30), "М.4")
    yield at_most(PROPORTIONS, m.FLATTEST, truss.web_angle_max, radians(60), "М.4")
    yield sliding_case(m.SUPPORTS, truss.length, truss.bearings, "9.3")
    yield camber(truss.camber, truss.length / 200, "9.29")


FAMILY = Family(LensTruss, KgInclinedOptions, rules)

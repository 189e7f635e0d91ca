"""A single step joint: bearing on its face, shear in front of it, and the notched chord."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from normdiff.formula import Cause, Expr, Operand, Symbol, minimum, product, refuse, sin, where
from normdiff.pack import Case, Note, Status, assumption
from normdiff_codes.loads.combinations import Combination
from normdiff_codes.snip_timber import _
from normdiff_codes.snip_timber import symbols as s
from normdiff_codes.snip_timber.details.bolts import SP64_BOLTS, BoltRules
from normdiff_codes.snip_timber.details.exposure import massive_cases
from normdiff_codes.snip_timber.details.laminations import lamination_cases
from normdiff_codes.snip_timber.duration import duration_of
from normdiff_codes.snip_timber.timber import Duration, Stress, Timber
from normdiff_codes.snip_timber.truss import net_section
from normdiff_codes.subjects.detailing import DETAILING
from normdiff_codes.subjects.timber import TimberMember, checks, grades
from normdiff_codes.subjects.timber.common import BEARING_STRESS, SHEAR_STRESS
from normdiff_codes.subjects.timber_kinds.step_joint import StepJoint
from normdiff_codes.subjects.timber_kinds.step_joint.notch import (
    LEVER_ARM,
    SHORTEST,
    UNEVENNESS,
    Notch,
)
from normdiff_codes.subjects.timber_kinds.tie_bolts import TieBolts

R_ACROSS = Symbol("R_ск90", _("design shear strength across the grain"), "MPa")
R_AT_ANGLE = Symbol("R_скα", _("design shear strength at an angle"), "MPa")
R_MEAN = Symbol("R_ск,ср", _("mean design strength of the shear plane"), "MPa")
K_MEAN = Symbol("k_ск", _("mean over peak shear stress"), cause=Cause.SECTION)
SHALLOWEST = Symbol("h_1,min", _("least depth of the notch"), "mm", Cause.LIMIT)


class StepClauses(NamedTuple):
    shear_at_angle: str
    capacity: str
    mean_shear: str
    shear: str
    dimensions: str
    bearing: str
    form: str
    bolts: BoltRules


SP64_CLAUSES = StepClauses("6.7", "8.2", "8.3", "8.10", "8.11", "8.12", "8.9", SP64_BOLTS)


class NotchedTimber(Timber):
    """Goes before a pack's timber, whose shear rows are those for beams."""

    across = False

    def graded(self, stress: Stress, grade: str, *notes: Note) -> Expr:
        if stress is not Stress.SHEAR:
            return super().graded(stress, grade, *notes)
        row = "5c" if not self.across else "6b" if self.member.material == "glulam" else "6a"
        value = self.tables[self.names.strength].cell(s.R_TABLE, row, grade, *notes)
        return product([value, self.species_factor(stress)])


def at_angle(along: Expr, across: Expr, angle: Operand) -> Expr:
    return along / (1 + (along / across - 1) * sin(angle) ** 3)


def step_joint_cases(
    joint: StepJoint, timber_of: Callable[[TimberMember], NotchedTimber], cite: StepClauses
) -> Iterator[Case]:
    rules = _StepRules(joint, timber_of, cite)
    for combination in rules.notch.loads.combinations(rules.timber.loads, joint.load_basis):
        yield from rules.step(combination)
        yield from rules.chord(combination)
    yield from rules.limits()


class _StepRules:
    def __init__(
        self,
        joint: StepJoint,
        timber_of: Callable[[TimberMember], NotchedTimber],
        cite: StepClauses,
    ) -> None:
        self._joint, self._cite = joint, cite
        self.notch = notch = Notch(joint, cite.mean_shear)
        self.timber, self._across = timber_of(notch.chord()), timber_of(notch.chord())
        self._across.across = True
        share = 0.25 if joint.notches == 2 else 0.5
        self._arm = LEVER_ARM.define(share * joint.depth, cite.mean_shear)
        beta = UNEVENNESS.define(0.125 if joint.shear_plane == "clamped" else 0.25, cite.mean_shear)
        self._k_mean = K_MEAN.define(1 / (1 + beta * notch.length / self._arm), cite.mean_shear)

    def step(self, combination: Combination) -> Iterator[Case]:
        notch, timber, cite = self.notch, self.timber, self._cite
        force, thrust = notch.strut(combination), notch.thrust(combination)
        if force is None or thrust is None:
            return
        duration, when = self._duration(combination, notch.strut), combination.when
        along = timber.strength(Stress.BEARING, duration)
        across = timber.strength(Stress.BEARING_ACROSS, duration)
        value = at_angle(along, across, self._joint.angle)
        strength = s.R_BEARING_AT_ANGLE.define(value, timber.cite.bearing_at_angle)
        demand = BEARING_STRESS.define(force / notch.bearing_area, cite.bearing)
        yield Case(checks.BEARING, demand, strength, combination.name, when)

        strength = R_MEAN.define(self._peak_shear(duration) * self._k_mean, cite.shear)
        demand = SHEAR_STRESS.define(thrust / notch.shear_area, cite.capacity)
        yield Case(checks.SHEAR, demand, strength, combination.name, when)

    def chord(self, combination: Combination) -> Iterator[Case]:
        notch, timber = self.notch, self.timber
        if (force := notch.tension(combination)) is None:
            return
        duration = self._duration(combination, notch.tension)
        strength = timber.strength(Stress.TENSION, duration)
        stress, clause = force / notch.net_area, timber.cite.tension
        if notch.off_centre:
            (offset, modulus), clause = notch.off_centre, timber.cite.tension_with_bending
            bending = timber.strength(Stress.BENDING, duration)
            stress += force * offset * strength / (modulus * bending)
        demand = s.STRESS.define(stress, clause)
        yield Case(
            checks.TENSION, demand, strength, combination.name, (force > 0) & combination.when
        )

    def limits(self) -> Iterator[Case]:
        joint, cite = self._joint, self._cite
        yield from self.notch.limits(cite.dimensions)
        yield Case(DETAILING, SHORTEST.define(3 * self._arm, cite.mean_shear), self.notch.length)
        least = SHALLOWEST.define(30 if joint.material == "log" else 20, cite.dimensions)
        yield Case(DETAILING, least, joint.notch_depth)
        yield net_section(self.timber, self.notch.gross_area, self.notch.net_area)
        tied = assumption(_("the members of a step joint must be bolted together"), cite.form)
        yield from cite.bolts.cases(TieBolts.of(joint), cite.bolts.fewest, tied)
        yield from lamination_cases(self.timber, joint)
        if joint.b is not None and joint.h is not None:
            yield from massive_cases(self.timber, minimum(joint.b, joint.h))

    def _duration(
        self, whole: Combination, force: Callable[[Combination, str], Expr | None]
    ) -> Duration:
        return duration_of(
            self.timber, whole, lambda each: force(each, "d" if each is whole else "дл")
        )

    def _peak_shear(self, duration: Duration) -> Expr:
        angle, clause = self._joint.shear_angle, self._cite.shear_at_angle
        along = self.timber.strength(Stress.SHEAR, duration)
        if angle is None:
            return along
        across = R_ACROSS.define(self._shear_across(duration), clause)
        return where(angle > 0, R_AT_ANGLE.define(at_angle(along, across, angle), clause), along)

    def _shear_across(self, duration: Duration) -> Expr:
        if self._joint.grade not in grades.GRADES or self._joint.material == "lvl":
            reason = _("shear at an angle to the grain needs timber of grade 1, 2 or 3")
            return refuse(Status.NOT_COVERED, reason)
        return self._across.strength(Stress.SHEAR, duration).value

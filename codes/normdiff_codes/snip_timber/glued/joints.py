"""Joints with glued-in rods under SP 64.13330.2017 and the Kyrgyz code."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from functools import partial
from typing import ClassVar

from normdiff.formula import (
    PI,
    Expr,
    Operand,
    Quantity,
    cos,
    every,
    first_of,
    lift,
    maximum,
    minimum,
    product,
    refuse,
    require,
    sin,
    total,
    where,
)
from normdiff.pack import Case, Note, Status, assumed, assumption
from normdiff_codes.loads.combinations import Combination
from normdiff_codes.snip_timber import _, values
from normdiff_codes.snip_timber.duration import duration_of
from normdiff_codes.snip_timber.glued import formulas as f
from normdiff_codes.snip_timber.glued import symbols as s
from normdiff_codes.snip_timber.glued.gluing import RIBBED_ONLY, Gluing, as_a400
from normdiff_codes.snip_timber.glued.limits import RIGHT_ANGLE, at_least, between, reaches
from normdiff_codes.snip_timber.glued.options import RodOptions
from normdiff_codes.snip_timber.glued.rod import (
    InclinedRod,
    axial_cases,
    is_inclined,
    when_inclined,
)
from normdiff_codes.snip_timber.glued.tie import tie_cases
from normdiff_codes.snip_timber.glued.timber import duration_factor
from normdiff_codes.snip_timber.timber import Duration
from normdiff_codes.subjects.detailing import LAYOUT
from normdiff_codes.subjects.loading import LoadSet
from normdiff_codes.subjects.notes import taken_as
from normdiff_codes.subjects.timber_kinds.glued_rod import GluedRods, checks
from normdiff_codes.subjects.timber_kinds.glued_rod import glued as g
from normdiff_codes.subjects.timber_kinds.glued_rod.member import (
    GROOVE,
    INNER_ANGLE,
    MEAN_SHEAR,
    SEAM,
)
from normdiff_codes.subjects.timber_kinds.ties import steel_cases

Effect = Callable[[Combination], Expr | None]

GROOVED = values("glued.groove")
V_ANCHOR = values("glued.v_anchor")
BENDING = values("glued.rod_bending")
TOGETHER = values("glued.acting_together")
SLIP = values("glued.slip")
BEAM = values("glued.beam")
BEAM_SHEAR = values("glued.beam_shear")

GLULAM_ONLY = refuse(Status.NOT_COVERED, _("the rule for inclined rods is for glulam"))
_AS_PRINTED = assumption(_("formula (74) is used as printed: see anchor_formula"))
_CONTACT = assumption(_("the joined parts are taken to be in tight contact"))
_AXIAL_PART = assumed(_("beside formula (82), the axial part of the force is set against (76)"))


class RodJoint(ABC):
    stiffness_notes: ClassVar[tuple[Note, ...]] = ()

    def __init__(
        self, joint: GluedRods, options: RodOptions, rod: InclinedRod, gluing: Gluing
    ) -> None:
        self.joint, self.options, self.rod, self.gluing = joint, options, rod, gluing
        self._loads = LoadSet(joint.loads)

    @abstractmethod
    def bending_capacity(self, strength: float, m_duration: Expr) -> Expr:
        """T_н, by the code's own formula."""

    @abstractmethod
    def bends(self, pushed: Expr) -> Operand:
        """Whether a rod in a shear joint is checked by (82) instead of (81)."""

    def permitted_along(self, capacity: Expr) -> Expr:
        return capacity

    def permitted_in_shear(self, capacity: Expr, pushed: Expr) -> Expr:
        return capacity

    def cases(self) -> Iterator[Case | Quantity]:
        rules = {
            "axial": self._axial,
            "shear": self._shear,
            "v-anchor": self._anchor,
            "beam": self._beam,
        }
        yield from rules[self.joint.arrangement]()
        yield from self.gluing.cases()
        joint = self.joint
        if joint.arrangement == "axial":
            yield from tie_cases(joint, self.rod.timber, joint.angle)
        elif joint.tension_splice or (joint.net_area is not None and joint.arrangement != "beam"):
            yield from tie_cases(joint, self.rod.timber)
        if joint.welded or joint.arrangement == "v-anchor":
            yield from steel_cases(joint.steel_checked, "8.45")

    def _axial(self) -> Iterator[Case]:
        joint, rod = self.joint, self.rod
        inclined = is_inclined(joint.angle)
        group = where(inclined, self._group_factor(), 1)
        for combination, force, duration in self._combined(self._field("force")):
            along = self.permitted_along(rod.along(duration, joint.bore))
            along = along.noting(*_idle(joint, "end_distance", "timber_stress"))
            across = self._inclined(duration, force > 0)
            across = across.noting(*_idle(joint, "groove_depth", "cross_rods"))
            demand = s.ROD_FORCE.define(abs(force) / self._sharing(group))
            yield from self._cases(demand, where(inclined, across, along), combination)
        yield from rod.layout_along(~inclined)
        yield from rod.layout_inclined(joint.angle, inclined)
        if joint.groove_depth is not None:
            least = maximum(GROOVED.shallowest_d * joint.d, GROOVED.shallowest)
            yield at_least(LAYOUT, GROOVE, joint.groove_depth, least, GROOVED.clause, ~inclined)

    def _shear(self) -> Iterator[Case | Quantity]:
        joint, sharing = self.joint, self._sharing(self._group_factor())
        contact = () if "gap" in joint.model_fields_set else (_CONTACT,)
        for combination, force, duration in self._combined(self._field("force")):
            bends, share = lift(self.bends(force < 0)), abs(force) / sharing
            bond = when_inclined(joint.angle, self._inclined(duration, force > 0))
            bond = self.permitted_in_shear(bond, force < 0)
            tie = f.pull_from_shear.named(None, *contact)(share, self._slope())
            yield from self._cases(tie, bond, combination, ~bends)
            axial = s.ROD_FORCE.define(
                share * cos(joint.angle), f.rod_interaction.clause, _AXIAL_PART
            )
            yield from self._cases(axial, bond, combination, bends)
            across, bending = share * sin(joint.angle), self._bending(duration)
            both = f.rod_interaction(axial, self.rod.steel, across, bending)
            applies = every([combination.when, bends])
            yield Case(checks.ROD_BENDING, both, 1, combination.name, applies)
        yield from self.rod.layout_inclined(joint.angle)
        yield _stiffness()

    def _anchor(self) -> Iterator[Case | Quantity]:
        joint, sharing = self.joint, self._sharing(self._group_factor())
        assert joint.inner_angle is not None
        first, second = joint.angle, joint.angle + joint.inner_angle
        flattest = minimum(first, PI - second)
        for index, other in (("1", second), ("2", first)):
            for combination, force, duration in self._combined(partial(self._leg, other, index)):
                bond = self._inclined(duration, force > 0)
                if self.options.anchor_formula == "74" and joint.material == "glulam":
                    bond = self.rod.along(duration, joint.bore).noting(_AS_PRINTED)
                demand = s.ROD_FORCE.sub(index).define(abs(force) / sharing, V_ANCHOR.clause)
                yield from self._cases(demand, when_inclined(flattest, bond), combination)
        limits = V_ANCHOR.narrowest, V_ANCHOR.widest
        yield from between(LAYOUT, INNER_ANGLE, joint.inner_angle, *limits, V_ANCHOR.clause)
        yield from self.rod.layout_inclined(flattest)
        yield _stiffness()

    def _leg(self, other: Operand, index: str, combination: Combination) -> Expr | None:
        """The pull in one leg, from equilibrium at right angles to the other."""
        assert self.joint.inner_angle is not None
        along = self._loads.factored(combination, "force")
        across = self._loads.factored(combination, "force_across")
        normal = total(
            [
                None if along is None else along * sin(other),
                None if across is None else -across * cos(other),
            ]
        )
        return (normal if index == "1" else -normal) / sin(self.joint.inner_angle)

    def _beam(self) -> Iterator[Case | Quantity]:
        joint, h = self.joint, self.joint.h
        assert h is not None
        assert joint.spacing is not None
        above = joint.seam_depth
        if above is None:
            above = SEAM.define(h / 2, "", assumption(_("the seam is taken at mid-depth")))
        ratio = joint.mean_shear_ratio
        if ratio is None:
            ratio = MEAN_SHEAR.define(1, "", taken_as("mean_shear_ratio", 1))
        # Formula (25) asks for 1.5 times the mean shear, and (92) for the greatest.
        uneven = s.K_SHEAR.define(maximum(BEAM_SHEAR.over_mean * ratio, 1), BEAM_SHEAR.clause)
        reason = _("clause 9.27 needs the rods to be pulled, not pushed")
        # Of a rectangle of unit width.
        first_moment, inertia = above * (h - above) / 2, h**3 / 12  # mechanics
        for combination, shear, duration in self._combined(self._field("shear")):
            step = uneven * shear * joint.spacing
            flow = f.shear_on_rod_pitch.expression(step, first_moment, inertia)
            seam = s.SEAM_FORCE.define(require(shear >= 0, flow, Status.NOT_PERMITTED, reason))
            demand = f.pull_from_seam(seam / self._sharing(None), self._slope())
            bond: Expr = self.rod.inclined(duration, True, welded=joint.welded)
            bond = self.rod.within(minimum(above, h - above), joint.angle, bond)
            yield from self._cases(demand, when_inclined(joint.angle, bond), combination)
        yield from between(LAYOUT, g.ANGLE, joint.angle, BEAM.flattest, BEAM.steepest, BEAM.clause)
        yield from self.rod.layout_inclined(joint.angle)
        yield s.K_STIFFNESS.define(BEAM.stiffness_factor, BEAM.clause, *self.stiffness_notes)

    def _field(self, name: str) -> Effect:
        return lambda combination: self._loads.factored(combination, name)

    def _combined(self, effect: Effect) -> Iterator[tuple[Combination, Expr, Duration]]:
        timber = self.rod.timber
        for combination in self._loads.combinations(timber.loads, self.joint.load_basis):
            if (force := effect(combination)) is not None:
                yield combination, force, duration_of(timber, combination, effect)

    def _cases(
        self, force: Quantity, bond: Expr, combination: Combination, *when: Operand
    ) -> Iterator[Case]:
        return axial_cases(force, self.gluing.permitted(bond), self.rod.steel, combination, *when)

    def _inclined(self, duration: Duration, pulled: Operand) -> Expr:
        if self.joint.material != "glulam":
            return GLULAM_ONLY
        return self.rod.inclined(duration, pulled, welded=self.joint.welded)

    def _group_factor(self) -> Quantity:
        count = self.joint.count
        value = first_of((count <= 1, 1), (count <= 2, TOGETHER.two), otherwise=TOGETHER.more)
        return s.K_GROUP.define(value, TOGETHER.clause)

    def _sharing(self, group: Expr | None) -> Expr:
        return product([self.joint.count, group, self.gluing.early_factor()])

    def _slope(self) -> Expr:
        reason = _("a rod at right angles to the shear plane is a dowel")
        angle = self.joint.angle
        return require(~reaches(angle, RIGHT_ANGLE), angle, Status.OUT_OF_RANGE, reason)

    def _bending(self, duration: Duration) -> Expr:
        joint = self.joint
        if joint.rod not in g.RIBBED:
            return RIBBED_ONLY
        fixing, steel = (
            "welded" if joint.welded else "bolted",
            "A300" if joint.rod == "A300" else "A400",
        )
        value = self.bending_capacity(
            BENDING[f"{fixing}_{steel}"], duration_factor(self.rod.timber, duration)
        )
        return s.BENDING_CAPACITY.define(value, BENDING.clause, *as_a400(joint))


def _idle(joint: GluedRods, *fields: str) -> list[Note]:
    """The angle chooses the rule, and the engine finds only the fields that no angle uses."""
    given = (name for name in fields if name in joint.model_fields_set)
    return [assumption(_("{field} is not used here", field=name)) for name in given]


def _stiffness() -> Quantity:
    return s.JOINT_STIFFNESS.define(SLIP.stiffness, SLIP.clause)

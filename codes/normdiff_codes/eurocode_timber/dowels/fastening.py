"""The timber of a joint and its fastener, as a Eurocode sees them."""

from collections.abc import Iterable
from functools import cached_property
from typing import Annotated, ClassVar, NamedTuple

from normdiff.formula import Expr, Operand, Quantity, cos, given_or, lift, require, sin, sqrt, where
from normdiff.pack import Choice, Measure, Status, external
from normdiff_codes.eurocode_timber import _
from normdiff_codes.eurocode_timber.dowels import symbols as s
from normdiff_codes.eurocode_timber.dowels.partial import ConnectionOptions
from normdiff_codes.eurocode_timber.options import DURATIONS
from normdiff_codes.eurocode_timber.symbols import K_DEF, K_MOD, PROPERTIES
from normdiff_codes.eurocode_timber.timber import Timber
from normdiff_codes.subjects.notes import taken_as
from normdiff_codes.subjects.refusals import no_rule
from normdiff_codes.subjects.timber_kinds.joint import TimberJoint
from normdiff_codes.subjects.timber_kinds.joint.geometry import Geometry
from normdiff_codes.subjects.timber_kinds.joint.member import OTHER_DOWELS, PANELS
from normdiff_codes.subjects.timber_kinds.joint.symbols import ROOT, SLIP_MODULUS

RECALLED = external(_("EN 1995-1-1"), seen=False)
_K_90 = {"hardwood": 0.90, "lvl": 1.30}


def slip_in_timber(density: Expr, d: Operand, undrilled_nail: bool) -> Expr:
    """K_ser of a nail, screw, dowel or bolt in one shear plane, from the mean density."""
    return density**1.5 * d**0.8 / 30 if undrilled_nail else density**1.5 * d / 23


class JointOptions(ConnectionOptions):
    density_k: Annotated[Operand | None, Measure(PROPERTIES["density_k"], 250, 1100)] = None
    m_y_rk: Annotated[Operand | None, Measure(s.YIELD_MOMENT, 100, 1e7)] = None
    f_ax_k: Annotated[Operand | None, Measure(s.F_AX, 1, 40)] = None
    f_head_k: Annotated[Operand | None, Measure(s.F_HEAD, 2, 60)] = None
    f_tens_k: Annotated[Operand | None, Measure(s.TENSILE, 0.5, 2000)] = None
    plug_depth: Annotated[
        str,
        Choice(
            _("In block shear, t_ef with one hinge takes M_y, which is safe; theory gives 4·M_y"),
            ("safe", "theory"),
        ),
    ] = "safe"


class JointClauses(NamedTuple):
    """Where a code states each rule. Pairs are for nails, and for bolts and dowels."""

    two_materials: str
    design: str
    slip: str
    group: str
    splitting: str
    block_shear: str
    embedment: tuple[str, str]
    angle: str
    yield_moment: tuple[str, str]
    spacing: tuple[str, str]
    single_shear: str
    double_shear: str
    # For a thin plate, and for a thick one.
    one_plate: tuple[str, str]
    two_plates: tuple[str, str]
    central_plate: str
    nails: str
    staples: str | None
    dowels: str | None
    screws: str
    nail_withdrawal: str
    lasting_pull: str
    short_nails: str
    bolt_tension: str
    screw_withdrawal: str
    pulled_screws: str
    # For nails, and for screws.
    combined: tuple[str, str]


class Fastening(Timber):
    """Each pack mixes this into its own timber. The class's values are those of EN 1995-1-1."""

    joint_cite: ClassVar[JointClauses]
    # The pack's timber as a member has it.
    plain: ClassVar[type[Timber]]
    # The point of a screw, in diameters, which does not count in withdrawal.
    screw_point: ClassVar[float | None] = None
    # On the spacings of nails, by what they fix.
    closer_nails: ClassVar[dict[str, float]] = {"steel": 0.7, "plywood": 0.85, "osb": 0.85}

    def __init__(self, joint: TimberJoint, options: JointOptions) -> None:
        self.joint = joint
        self.given = options
        self.geometry = Geometry(joint)
        super().__init__(self.geometry.piece(), options)

    def misprint(self, name: str, correct: Operand) -> Operand:
        """A term of a formula, which a code may print otherwise."""
        return correct

    def design(self, characteristic: Operand, kinds: Iterable[str]) -> Expr:
        value = self._joint_k_mod(kinds) * characteristic / self.given.joint_factor(self.tables)
        return self.within_scope(value)

    def gap(self) -> Expr | None:
        """A refusal, if the code has no rule for a joint of this make."""
        joint = self.joint
        if joint.fastener in OTHER_DOWELS:
            return no_rule(f"fastener = {joint.fastener}")
        if joint.end_grain or not joint.symmetric:
            return no_rule("end_grain = true" if joint.end_grain else "symmetric = false")
        return None

    @property
    def hole(self) -> Expr:
        return self.geometry.d + 1 if self.joint.fastener == "bolt" else self.geometry.d

    @cached_property
    def density(self) -> Expr:
        return self.wood["density_k"]

    @property
    def outer_density(self) -> Expr:
        return given_or(self.joint.panel_density, self.density)

    @cached_property
    def root(self) -> Expr:
        usual = ROOT.define(0.6 * self.geometry.d, "", taken_as("d_root", "0.6d"))
        return given_or(self.joint.d_root, usual)

    @cached_property
    def d(self) -> Expr:
        """The diameter that bears on the timber."""
        d = self.geometry.d
        if self.joint.fastener != "screw":
            return d
        value = where(self.geometry.shank >= 4 * d, d, 1.1 * self.root)
        return s.EFFECTIVE_DIAMETER.define(value, self.joint_cite.screws)

    @cached_property
    def is_slender(self) -> Operand:
        """Whether spacing and rows follow the rules for nails, and not those for bolts."""
        return self.geometry.d <= 6 if self.joint.fastener == "screw" else self.joint.is_driven

    @property
    def is_drilled(self) -> bool:
        return self.joint.pilot_hole != "none" or not self.joint.is_driven

    def clause(self, pair: tuple[str, str]) -> str:
        return pair[0] if self.joint.is_driven else pair[1]

    @cached_property
    def yield_moment(self) -> Expr:
        fastener, cite = self.joint.fastener, self.joint_cite
        if self.given.m_y_rk is not None:
            return lift(self.given.m_y_rk)
        if fastener == "staple":
            reason = _("the yield moment is for staples of wire with fu of at least 800 MPa")
            strong = self.joint.fu is None or self.joint.fu >= 800
            value = require(strong, 240 * self.d**2.6, Status.OUT_OF_RANGE, reason)
            return s.YIELD_MOMENT.define(value, cite.staples or cite.yield_moment[0])
        value = (0.45 if fastener == "square-nail" else 0.3) * self.fu * self.bent_diameter**2.6
        return s.YIELD_MOMENT.define(value, self.clause(cite.yield_moment))

    def embedment(self, material: str, angle: Expr | None, mark: str) -> Quantity:
        d, cite, symbol = self.d, self.joint_cite, s.EMBEDMENT.sub(mark)
        like_nail = d <= 8 if self.joint.is_nailed else self.is_slender
        if material in PANELS:
            density, t = self.outer_density, self.geometry.t_outer
            nail, bolt = 65 * d**-0.7 * t**0.1, 50 * d**-0.6 * t**0.2
            if material == "plywood":
                nail, bolt = 0.11 * density * d**-0.3, 0.11 * (1 - 0.01 * d) * density
            return symbol.define(self._sized(where(like_nail, nail, bolt)), cite.nails)
        drilled = bolt = 0.082 * (1 - 0.01 * d) * self.density
        nail = drilled if self.is_drilled else 0.082 * self.density * d**-0.3
        if angle is not None:
            along = s.EMBEDMENT.sub("0").define(drilled, cite.embedment[1])
            k_90 = s.K_90.define(_K_90.get(self.wood.family, 1.35) + 0.015 * d, cite.angle)
            bolt = along / (k_90 * sin(angle) ** 2 + cos(angle) ** 2)
        return symbol.define(self._sized(where(like_nail, nail, bolt)), self.clause(cite.embedment))

    @cached_property
    def slip_modulus(self) -> Quantity:
        """K_ser of one fastener in one shear plane. For strength, take two thirds of it."""
        joint, clause = self.joint, self.joint_cite.slip
        density, d = self.wood["density_mean"], self.d
        if joint.panel_density is not None:
            density = sqrt(density * joint.panel_density)
        if joint.fastener == "staple":
            value = density**1.5 * d**0.8 / 80
        else:
            value = slip_in_timber(density, d, joint.is_nailed and not self.is_drilled)
        return SLIP_MODULUS.define(self.gap_or(2 * value if joint.has_steel else value), clause)

    @cached_property
    def creep(self) -> Quantity:
        """A joint creeps twice as much as its members."""
        own = self.k_def
        if self.joint.outer in PANELS and self.options.k_def is None:
            own = sqrt(own * self.tables["sheathing"].cell(K_DEF.sub("p"), self._panel, "k_def"))
        return K_DEF.sub("j").define(2 * own, self.joint_cite.slip, RECALLED)

    def gap_or(self, value: Expr) -> Expr:
        gap = self.gap()
        return value if gap is None else gap

    @property
    def fu(self) -> Expr:
        return self.geometry.fu

    @property
    def bent_diameter(self) -> Expr:
        return self.d

    @property
    def _panel(self) -> str:
        return f"{self.joint.outer}-{self.service_class[0]}"

    def _sized(self, value: Expr) -> Expr:
        d = self.geometry.d
        fits = (d >= 6) & (d <= 30) if self.joint.fastener == "dowel" else d <= 30
        reason = _("the formulas hold for diameters up to 30 mm, and for dowels from 6 mm")
        return require(fits, value, Status.OUT_OF_RANGE, reason)

    def _joint_k_mod(self, kinds: Iterable[str]) -> Expr:
        kinds = list(kinds)
        own = self.k_mod(kinds)
        if self.joint.outer not in PANELS or self.options.k_mod is not None:
            return own
        duration = max(map(self.duration, kinds), key=DURATIONS.index)
        panel = self.tables["sheathing"].cell(K_MOD.sub("p"), self._panel, duration)
        return K_MOD.sub("j").define(sqrt(own * panel), self.joint_cite.two_materials)

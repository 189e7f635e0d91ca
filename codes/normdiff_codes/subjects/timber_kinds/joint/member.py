"""The fields of ``kind = "timber-joint"``."""

from collections.abc import Iterator
from pathlib import Path
from typing import Annotated, Any

from normdiff.formula import Operand, minimum, some
from normdiff.pack import Choice, Fault, Measure, Switch
from normdiff_codes.subjects import _
from normdiff_codes.subjects.loading import LoadSet
from normdiff_codes.subjects.loads import Amounts, ByKind
from normdiff_codes.subjects.measures import Whole
from normdiff_codes.subjects.schedules import vocabulary_of
from normdiff_codes.subjects.timber.laminations import ReliefGrooves
from normdiff_codes.subjects.timber.member import DEPTH, WIDTH
from normdiff_codes.subjects.timber.wood import Wooden
from normdiff_codes.subjects.timber_kinds.joint import checks
from normdiff_codes.subjects.timber_kinds.joint import symbols as s
from normdiff_codes.subjects.timber_kinds.tie_bolts import (
    WASHER,
    BoltCount,
    BoltDiameter,
    WasherSize,
    WasherThickness,
)
from normdiff_codes.subjects.timber_kinds.ties import SteelChecked

NAILS = ("nail", "square-nail", "threaded-nail")
STEEL_DOWELS = ("bolt", "dowel")
OTHER_DOWELS = ("aluminium-dowel", "grp-dowel", "laminate-dowel", "oak-dowel")
FASTENERS = (*STEEL_DOWELS, *NAILS, "screw", "staple", *OTHER_DOWELS)
PANELS = ("plywood", "osb")

_TEMPLATE = (
    "fastener d fu shear_planes t_outer t_middle rows per_row spacing angle material grade "
    "climate load_basis loads.permanent.force loads.imposed.force loads.snow.force"
)


class JointLoad(Amounts):
    """On the whole joint. A negative ``withdrawal`` presses the members together."""

    force: Annotated[Operand | None, Measure(s.FORCE, -5000, 5000)] = None
    withdrawal: Annotated[Operand | None, Measure(s.PULL, -2000, 2000)] = None


class JointLoads(ByKind[JointLoad]):
    pass


class TimberJoint(Wooden):
    """In single shear the outer member is on the side of the head, the middle one of the point."""

    checks = checks.ALL
    folder = Path(__file__).parent
    vocabulary = vocabulary_of(Path(__file__).parent, _TEMPLATE, "timber")
    caveats = (_("The force passes through the centre of the joint; no moment is checked."),)

    kind: Annotated[str, Choice(_("kind of member"), ("timber-joint",))] = "timber-joint"

    fastener: Annotated[str, Choice(_("fastener"), FASTENERS)]
    d: Annotated[Operand, Measure(s.DIAMETER, 1, 60)]
    fu: Annotated[Operand | None, Measure(s.STEEL, 200, 1500)] = None
    fastener_length: Annotated[Operand | None, Measure(s.LENGTH, 15, 1500)] = None
    thread_length: Annotated[Operand | None, Measure(s.THREAD, 5, 1500)] = None
    d_root: Annotated[Operand | None, Measure(s.ROOT, 1, 60)] = None
    d_head: Annotated[Operand | None, Measure(s.HEAD, 2, 250)] = None
    pilot_hole: Annotated[str, Choice(_("pilot hole"), ("none", "narrow", "full"))] = "none"
    axis_angle: Annotated[Operand | None, Measure(s.AXIS_ANGLE, 10, 90)] = None
    crown_angle: Annotated[Operand | None, Measure(s.CROWN_ANGLE, 0, 90)] = None
    rope_effect: Annotated[bool, Switch(_("count the rope effect"))] = False

    shear_planes: Annotated[str, Choice(_("number of shear planes"), ("1", "2"))]
    t_outer: Annotated[Operand, Measure(s.OUTER, 1, 1000)]
    t_middle: Annotated[Operand, Measure(s.MIDDLE, 1, 1500)]
    outer: Annotated[str, Choice(_("outer members"), ("timber", "steel", *PANELS))] = "timber"
    middle: Annotated[str, Choice(_("middle member"), ("timber", "steel"))] = "timber"
    panel_density: Annotated[Operand | None, Measure(s.PANEL_DENSITY, 300, 900)] = None
    symmetric: Annotated[bool, Switch(_("the outer members are loaded alike"))] = True
    fixed_in_plate: Annotated[bool, Switch(_("the fasteners are fixed rigidly in steel"))] = False
    end_grain: Annotated[bool, Switch(_("the fasteners enter the end grain"))] = False
    across_glue_lines: Annotated[bool, Switch(_("the fasteners cross the glue lines"))] = False
    green: Annotated[bool, Switch(_("the timber is green and dries in place"))] = False
    angle: Annotated[Operand | None, Measure(s.ANGLE, 0, 90)] = None
    angle_middle: Annotated[Operand | None, Measure(s.MIDDLE_ANGLE, 0, 90)] = None

    rows: Annotated[Operand | None, Whole(s.ROWS, 1, 100)] = None
    per_row: Annotated[Operand | None, Whole(s.PER_ROW, 1, 200)] = None
    spacing: Annotated[Operand | None, Measure(s.SPACING, 5, 3000)] = None
    row_spacing: Annotated[Operand | None, Measure(s.ROW_SPACING, 5, 3000)] = None
    end_distance: Annotated[Operand | None, Measure(s.END, 5, 20000)] = None
    edge_distance: Annotated[Operand | None, Measure(s.EDGE, 3, 3000)] = None
    far_edge_distance: Annotated[Operand | None, Measure(s.FAR_EDGE, 3, 3000)] = None
    loaded_end: Annotated[bool, Switch(_("the fasteners press towards the end"))] = True
    staggered: Annotated[bool, Switch(_("the rows are staggered"))] = False
    tension_splice: Annotated[bool, Switch(_("the joint splices a tie"))] = False
    extra_count: Annotated[Operand | None, Whole(s.EXTRA_COUNT, 1, 200)] = None
    extra_d: Annotated[Operand | None, Measure(s.DIAMETER.sub("x"), 1, 60)] = None

    b: Annotated[Operand | None, Measure(WIDTH, 10, 3000)] = None
    h: Annotated[Operand | None, Measure(DEPTH, 20, 5000)] = None
    h_e: Annotated[Operand | None, Measure(s.REACH, 5, 5000)] = None
    shear_share: Annotated[Operand | None, Measure(s.SHEAR_SHARE, 0.5, 5)] = None
    joint_at: Annotated[str, Choice(_("where on the member the joint is"), ("end", "span"))] = "end"
    slip_limit: Annotated[Operand | None, Measure(s.SLIP_LIMIT, 0.1, 30)] = None

    load_basis: Annotated[str, Choice(_("load basis"), ("design", "characteristic"))]
    loads: JointLoads = JointLoads.model_construct()

    tie_depth: Annotated[Operand | None, Measure(s.TIE_DEPTH, 20, 5000)] = None
    tie_bolts: BoltCount = None
    bolt_diameter: BoltDiameter = None
    washer_size: WasherSize = None
    washer_thickness: WasherThickness = None
    relief_grooves: ReliefGrooves = False
    steel_checked: SteelChecked = False
    secondary: Annotated[bool, Switch(_("the part is secondary, such as a deck or a ceiling"))] = (
        False
    )
    compression_splice: Annotated[bool, Switch(_("the joint splices a strut"))] = False
    in_truss: Annotated[bool, Switch(_("the members belong to a truss"))] = False
    end_reinforced: Annotated[bool, Switch(_("rods or screws reinforce the end grain"))] = False

    @property
    def is_splice(self) -> bool:
        return self.tension_splice or self.compression_splice

    @property
    def is_tie(self) -> bool:
        """Whether the user says that the joint pulls a member along its grain."""
        if self.tension_splice or self.tie_depth is None:
            return self.tension_splice
        return self.loaded_end or not self.compression_splice

    @property
    def washer(self) -> Operand | None:
        """The head or washer of the fastener. Two fields can give that of a bolt."""
        own = self.fastener == "bolt" and self.bolt_diameter is None
        sizes = [x for x in (self.d_head, self.washer_size if own else None) if x is not None]
        if len(sizes) == 2:
            return WASHER.define(minimum(*sizes))
        return sizes[0] if sizes else None

    @property
    def is_nailed(self) -> bool:
        return self.fastener in NAILS

    @property
    def is_driven(self) -> bool:
        """Whether the fastener has a point, and is driven or screwed in from one side."""
        return self.fastener in (*NAILS, "screw", "staple")

    @property
    def is_single(self) -> bool:
        return self.shear_planes == "1"

    @property
    def has_steel(self) -> bool:
        return "steel" in (self.outer, self.middle)

    def carries(self, field: str) -> bool:
        return LoadSet(self.loads).has(field)

    def gives(self, field: str) -> bool:
        """Whether a field differs from its default."""
        value = getattr(self, field)
        if isinstance(value, str | bool):
            return bool(value != type(self).model_fields[field].default)
        return value is not None

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        cause = _('the joint has no loads: add, for example, [loads.permanent] force = "10 kN"')
        yield Fault(cause, "loads", self.loads.is_empty)
        for field, applies in self._applicable().items():
            if not applies and self.gives(field):
                yield Fault(_("does not apply to this joint"), field)
        if self.carries("withdrawal") and not (
            self.fastener == "bolt" or (self.is_driven and self.is_single)
        ):
            yield Fault(_("withdrawal needs bolts, or nails or screws in single shear"), "loads")
        for field, needed in self._required().items():
            if not self.gives(field):
                yield Fault(_("a value is required"), field, needed)
        yield from self._size_faults()
        forces = [load["force"] for load in self.loads.given().values() if "force" in load]
        for field in filter(self.gives, ("loaded_end", "far_edge_distance")):
            cause = _("a negative force loads this side too")
            yield Fault(cause, field, some(force < 0 for force in forces))

    def _applicable(self) -> dict[str, bool]:
        fastener, single, sheared = self.fastener, self.is_single, self.carries("force")
        pulled, angled = (
            self.carries("withdrawal"),
            self.gives("angle") or self.gives("angle_middle"),
        )
        plated = self.outer == "steel"
        return {
            "middle": not single and self.outer == "timber" and not self.is_driven,
            "outer": single or not (plated and self.is_driven),
            "fastener_length": fastener != "bolt" and (single or not plated),
            "thread_length": fastener in ("screw", "threaded-nail"),
            "d_root": fastener == "screw",
            "d_head": fastener in (*NAILS, "screw", "bolt"),
            "pilot_hole": fastener in (*NAILS, "screw"),
            "axis_angle": self.is_driven and not sheared,
            "crown_angle": fastener == "staple",
            "rope_effect": not (fastener == "bolt" and pulled),
            "panel_density": self.outer in PANELS,
            "symmetric": not single and not self.has_steel,
            "fixed_in_plate": self.has_steel,
            "end_grain": single and fastener != "bolt",
            "b": self.end_grain,
            "across_glue_lines": self.material in ("glulam", "lvl"),
            "green": self.is_nailed and pulled,
            "angle": self.outer == "timber" or not (self.gives("angle_middle") or self.end_grain),
            "angle_middle": self.middle == "timber" and not self.end_grain,
            "extra_count": not self.is_driven and sheared,
            "slip_limit": sheared,
            "loaded_end": not self.tension_splice,
            **dict.fromkeys(
                ("h", "h_e", "shear_share", "joint_at"), sheared and (angled or self.end_grain)
            ),
        }

    def _required(self) -> dict[str, Operand]:
        in_row = self.per_row is not None and self.per_row > 1
        plated = self.has_steel and self.carries("force")
        return {
            "spacing": in_row,
            "row_spacing": plated and self.rows is not None and self.rows > 1,
            "end_distance": plated and self.loaded_end and not self.end_grain,
            "fastener_length": self.is_driven and self.carries("withdrawal"),
            "panel_density": self.outer in PANELS,
            "b": self.end_grain,
            "h": self.gives("h_e") or self.gives("shear_share") or self.end_grain,
            "h_e": self.gives("h"),
            "extra_count": self.gives("extra_d"),
            "extra_d": self.gives("extra_count"),
        }

    def _size_faults(self) -> Iterator[Fault]:
        for field, larger in (("d_root", "d"), ("extra_d", "d"), ("d", "d_head"), ("h_e", "h")):
            if self.gives(field) and self.gives(larger):
                cause = _("must be less than {field}", field=larger)
                yield Fault(cause, field, getattr(self, field) >= getattr(self, larger))
        if self.is_nailed or self.fastener == "staple":
            yield Fault(_("too thick for a nail or a staple; is it a dowel?"), "d", self.d > 10)
        if self.fastener_length is not None:
            before = self.t_outer if self.is_single else self.t_outer + self.t_middle
            cause = _("the fastener does not reach the last member")
            yield Fault(cause, "fastener_length", self.fastener_length <= before)
            if self.thread_length is not None:
                cause = _("must not exceed {field}", field="fastener_length")
                yield Fault(cause, "thread_length", self.thread_length > self.fastener_length)


def joint_of(whole: Wooden, **fields: Any) -> TimberJoint:
    """A joint in the same timber, from which a code finds the capacity of one fastener."""
    shared = {name: getattr(whole, name) for name in Wooden.model_fields if name != "kind"}
    given = whole.model_fields_set & shared.keys() | fields.keys()
    return TimberJoint.model_construct(given, **shared | fields)

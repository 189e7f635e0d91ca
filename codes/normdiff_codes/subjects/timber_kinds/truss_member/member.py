"""The fields of ``kind = "timber-truss-member"``."""

from collections.abc import Iterator
from pathlib import Path
from typing import Annotated

from normdiff.formula import Cause, Operand, Symbol
from normdiff.pack import Choice, Fault, Measure, Switch
from normdiff_codes.subjects import _
from normdiff_codes.subjects.schedules import vocabulary_of
from normdiff_codes.subjects.timber import TimberMember
from normdiff_codes.subjects.timber.checks import ALL, BUCKLING, CAMBER, NET_SECTION, extended
from normdiff_codes.subjects.timber.member import WEBS

CROSSING_AT = Symbol("a", _("distance from a node to the crossing"), "m", Cause.STABILITY)
OTHER_LENGTH = Symbol("l_2", _("length of the crossing member"), "m", Cause.STABILITY)
OTHER_AREA = Symbol("A_2", _("area of the crossing member"), "cm²", Cause.STABILITY)
OTHER_SLENDERNESS = Symbol("λ_2", _("slenderness of the crossing member"), cause=Cause.STABILITY)

_OF_IDLE = ("crossing_length", "crossing_area", "crossing_slenderness")
_TEMPLATE = (
    "material grade climate role b h length lateral_restraint net_area_ratio load_basis "
    "loads.permanent.compression loads.snow.compression"
)


class TrussMember(TimberMember):
    """``h`` lies in the plane of the truss, and ``length`` is between the centres of the nodes."""

    caveats = (_("The forces must allow for slip in the joints. The joints are not checked."),)
    checks = extended(BUCKLING, *(c for c in ALL if c != BUCKLING), NET_SECTION, CAMBER)
    folder = Path(__file__).parent
    vocabulary = vocabulary_of(Path(__file__).parent, _TEMPLATE, "timber")

    kind: Annotated[str, Choice(_("kind of member"), ("timber-truss-member",))] = (
        "timber-truss-member"
    )

    role: Annotated[str, Choice(_("role in the structure"), ("chord", *WEBS, "bracing", "column"))]
    spread_load: Annotated[bool, Switch(_("the axial load is spread evenly along it"))] = False

    crossing: Annotated[
        str | None, Choice(_("state of the crossing member"), ("compressed", "idle", "tensioned"))
    ] = None
    crossing_at: Annotated[Operand | None, Measure(CROSSING_AT, 0.05, 100)] = None
    crossing_length: Annotated[Operand | None, Measure(OTHER_LENGTH, 0.05, 100)] = None
    crossing_area: Annotated[Operand | None, Measure(OTHER_AREA, 1, 2500)] = None
    crossing_slenderness: Annotated[Operand | None, Measure(OTHER_SLENDERNESS, 5, 1000)] = None

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        for name, applies, needs in self._conditions():
            if getattr(self, name) is not None and getattr(self, name) is not False and not applies:
                yield Fault(_("this field needs {field}", field=needs), name)
        for name in self._required():
            if getattr(self, name) is None:
                yield Fault(_("a value is required"), name)
        if self.supports == "cantilever" and self.role != "column":
            yield Fault(_("a member of a truss is held at both ends"), "supports")
        if self.crossing is not None and self.lateral_restraint is not None:
            yield Fault(_("give this field or {field}", field="crossing"), "lateral_restraint")
        if self.crossing_at is not None:
            cause = _("must be less than {field}", field="length")
            yield Fault(cause, "crossing_at", self.crossing_at >= self.length)

    def _conditions(self) -> Iterator[tuple[str, bool, str]]:
        """Each field, whether it can act, and what it needs if not."""
        yield "spread_load", self.role == "column", 'role = "column"'
        tabulated = self.supports in ("pinned-pinned", "cantilever")
        yield "spread_load", tabulated, "supports = pinned-pinned | cantilever"
        yield "crossing", self.role in (*WEBS, "bracing"), "role = web | end-web | bracing"
        yield "crossing_at", self.crossing is not None, "crossing"
        yield from ((name, self.crossing == "idle", 'crossing = "idle"') for name in _OF_IDLE)
        yield "truss_span", self.camber is not None, "camber"

    def _required(self) -> Iterator[str]:
        if self.role == "chord":  # it may be free over several panels
            yield "lateral_restraint"
        if self.crossing is not None:
            yield "crossing_at"
        if self.crossing == "idle":
            yield from _OF_IDLE
        if self.camber is not None:
            yield "truss_span"

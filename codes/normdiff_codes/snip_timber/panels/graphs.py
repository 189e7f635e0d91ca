"""What Appendix Д (Appendix 6 of the Uzbek code) gives for a plywood web."""

from collections.abc import Callable

from normdiff.formula import (
    PI,
    Cause,
    Expr,
    Operand,
    Symbol,
    lift,
    maximum,
    minimum,
    refuse,
    where,
)
from normdiff.pack import Status, assumption
from normdiff_codes.snip_timber import _, values
from normdiff_codes.snip_timber.own_tables import table_by_code
from normdiff_codes.snip_timber.panels.sheets import Sheets, SheetStress, has_seven_plies
from normdiff_codes.snip_timber.timber import Duration
from normdiff_codes.subjects.timber_kinds.web_beam.member import K_BENDING, K_SHEAR, WebBeam

R_GRAPH = Symbol("R_гр", _("tensile strength on the graph"), "MPa", Cause.BASE_STRENGTH)
BAY = Symbol("γ", _("ratio of the sides of a bay of the web"), cause=Cause.STABILITY)

_UNSTIFFENED = assumption(
    _("no stiffener_spacing is given: the web is stiffened only at the supports")
)
_THINNEST = values("sheets.graphs")
_TENSION = table_by_code(ru_kg="D.1", uz="app6.17")
_BENDING = table_by_code(ru_kg="D.2", uz="app6.18")
_SHEAR = {
    "birch": table_by_code(ru_kg="D.3-birch", uz="app6.19-birch"),
    "bakelised": table_by_code(ru_kg="D.3-bakelised", uz="app6.19-bakelised"),
}


class WebGraphs:
    """``depth`` is the clear depth of the web."""

    def __init__(self, sheets: Sheets, beam: WebBeam, depth: Expr) -> None:
        self._sheets, self._beam, self._depth = sheets, beam, depth
        self._veneer = sheets.veneer

    def tension(self, angle: Operand, duration: Duration, *fields: str) -> Expr:
        """Figure Д.1, at an angle to the span. ``fields`` are the inputs that stand for it.

        The graph is at the long-term level, which the table of plywood may not be. So it only
        scales that table's strength along the grain, and the load's duration counts once.
        """
        if self._veneer != "birch":
            return self._sheets.for_plywood(_not_drawn(Status.NOT_COVERED, *fields))
        sheets, thickness = self._sheets, self._beam.web_thickness
        table = _TENSION()
        to_grain = angle if self._beam.face_grain == "along" else PI / 2 - angle

        def share(row: str) -> Expr:
            at_angle = table.interpolate(R_GRAPH, row, to_grain)
            return at_angle / table.cell(R_GRAPH.sub("0"), row, "0")

        along = sheets.strength(SheetStress.tension, thickness, duration, "along")
        return along * where(has_seven_plies(thickness), share("birch-7"), share("birch-5"))

    def k_bending(self) -> Expr:
        """Figure Д.2."""

        def read() -> Expr:
            table = _BENDING()
            ratio = BAY.sub("и").define(self._bay() / self._depth, table.data.clause)
            return table.interpolate(K_BENDING, self._veneer, ratio)

        return self._given_or("k_bending", read)

    def k_shear(self) -> Expr:
        """Figure Д.3. Its curve depends on how the face grain lies to the bay's shorter side."""

        def read() -> Expr:
            table = _SHEAR[self._veneer]()
            bay, depth = self._bay(), self._depth
            sides = maximum(bay, depth) / minimum(bay, depth)
            ratio = BAY.sub("τ").define(sides, table.data.clause)
            along, across = (table.interpolate(K_SHEAR, row, ratio) for row in ("along", "across"))
            parallel = bay < depth if self._beam.face_grain == "along" else bay > depth
            return where(parallel, along, across)

        return self._given_or("k_shear", read)

    def _given_or(self, field: str, read: Callable[[], Expr]) -> Expr:
        given: Operand | None = getattr(self._beam, field)
        if given is not None:
            return self._sheets.for_plywood(lift(given))
        if self._veneer not in _SHEAR:
            return self._sheets.for_plywood(_not_drawn(Status.NOT_COVERED, field))
        is_drawn = self._beam.web_thickness >= _THINNEST[self._veneer]
        return where(is_drawn, read(), _not_drawn(Status.OUT_OF_RANGE, field))

    def _bay(self) -> Expr:
        spacing, span = self._beam.stiffener_spacing, self._beam.length
        return lift(span).noting(_UNSTIFFENED) if spacing is None else minimum(spacing, span)


def _not_drawn(status: Status, *fields: str) -> Expr:
    reason = _("the code's graph is not for this plywood: give {fields}", fields=fields)
    return refuse(status, reason)

"""What an arch or a frame needs beside the strength of its timber, under every code."""

from collections.abc import Iterator

from normdiff.formula import Expr, Operand, Symbol, given_or, some
from normdiff.pack import Case, Check, Status
from normdiff_codes.subjects import _
from normdiff_codes.subjects.loads import MOMENT_Y, SHEAR
from normdiff_codes.subjects.refusals import lacking, refusal_case, refused
from normdiff_codes.subjects.timber import checks
from normdiff_codes.subjects.timber.common import DEFLECTION, DEFLECTION_LIMIT
from normdiff_codes.subjects.timber_kinds.arch import checks as own
from normdiff_codes.subjects.timber_kinds.arch.forces import HingedLoading
from normdiff_codes.subjects.timber_kinds.arch.hinged import DRIFT, Hinged
from normdiff_codes.subjects.timber_kinds.arch.member import TimberArch
from normdiff_codes.subjects.timber_kinds.arch.statics import THRUST
from normdiff_codes.subjects.timber_kinds.frame import TimberFrame

_NO_DEFLECTION = _("give deflection, from your analysis")
_NO_DRIFT = _("give drift in the snow load, or 0 if the load code has none for this roof")


def fastening_cases(loading: HingedLoading, knee_moment: Expr) -> Iterator[Case]:
    """The forces of one loading on the parts that are not of timber."""
    member = loading.outline.member

    def against(check: Check, symbol: Symbol, force: Expr, field: str) -> Case:
        capacity = given_or(getattr(member, field), lacking(Status.NOT_CHECKED, field))
        return loading.case(check, symbol.define(force), capacity, force > 0)

    for hinge, _slanted in loading.hinges:
        yield against(own.HINGES, SHEAR.sub("h"), abs(loading.at(hinge).shear), "hinge_capacity")
    if isinstance(member, TimberArch):
        yield against(own.THRUST, THRUST.sub("d"), loading.thrust, "thrust_capacity")
    elif isinstance(member, TimberFrame) and member.knee_radius is None:
        yield against(own.KNEE_JOINT, MOMENT_Y.sub("k"), abs(knee_moment), "knee_capacity")


def deflection_case(
    member: Hinged, span_ratio: Operand, clause: str, required: Operand = True
) -> Case:
    """No code has a formula for it, so the user's figure is set against the limit of a beam."""
    if member.deflection is None:
        status = Status.NOT_CHECKED
        return refused(checks.DEFLECTION, DEFLECTION, clause, status, _NO_DEFLECTION, required)
    limit = member.span / given_or(member.deflection_limit, span_ratio)
    demand = DEFLECTION.sub("d").define(member.deflection, clause)
    return Case(checks.DEFLECTION, demand, DEFLECTION_LIMIT.define(limit, clause))


def left_out(member: Hinged, drift_clause: str = "") -> Iterator[Case]:
    """The load cases and the sections that the given loads do not reach."""
    if isinstance(member, TimberArch) and member.outline != "triangular":
        snow = member.loads.given().get("snow", {})
        if "q" in snow and "drift" not in snow:
            status = Status.NOT_CHECKED
            yield refused(own.SNOW_DRIFT, DRIFT, drift_clause, status, _NO_DRIFT, snow["q"] > 0)
    if isinstance(member, TimberFrame) and not member.has_span_loads:
        ends = {"leg": member.h_foot, "rafter": member.h_crown}
        if missing := [part for part in ends if member.lacks_for(part)]:
            fields = (name for part in missing for name in member.lacks_for(part))
            tapers = some(ends[part] < member.h for part in missing)
            refusal = lacking(Status.NOT_CHECKED, *fields)
            yield refusal_case(own.TAPERED_PARTS, MOMENT_Y, refusal, "", tapers)

"""The course's rules for decks and battens."""

from collections.abc import Iterator

from normdiff.formula import Cause, Symbol, given_or
from normdiff.pack import Case, Status
from normdiff_codes.by_timber import _
from normdiff_codes.loads.combinations import LoadCode
from normdiff_codes.subjects.detailing import PROPORTIONS
from normdiff_codes.subjects.refusals import lacking, refusal_case
from normdiff_codes.subjects.timber.boarding import Strength, shared_person
from normdiff_codes.subjects.timber.member import DEPTH, SPAN_RATIO, TimberMember
from normdiff_codes.subjects.timber.spans import DESIGN_SPAN, GREATEST_SPAN

LEAST_AREA = Symbol("A_min", _("least area allowed"), "mm²", Cause.LIMIT)
THINNEST = Symbol("h_min", _("least thickness allowed"), "mm", Cause.LIMIT)
THICKEST = Symbol("h_max", _("greatest thickness allowed"), "mm", Cause.LIMIT)
GAP = Symbol("a", _("gap between the boards"), "mm")

DECK_SPAN_RATIO = SPAN_RATIO.define(150, "PR2 (2.5)-(2.8)")
BATTENS = "PR2 (2.9)-(2.21)"


def boarding_cases(member: TimberMember, loads: LoadCode, strength: Strength) -> Iterator[Case]:
    clause = BATTENS if member.layout == "battens" else "PR2.1"
    yield from shared_person(member, loads, clause, strength)
    yield Case(
        PROPORTIONS, DESIGN_SPAN.define(member.length, clause), GREATEST_SPAN.define(1500, clause)
    )
    if member.b is None or member.h is None:
        return
    thickest = THICKEST.define(32, clause)
    if member.layout is None:  # only a batten may be thicker
        missing = lacking(Status.NOT_CHECKED, "layout")
        yield refusal_case(PROPORTIONS, DEPTH, missing, clause, member.h > thickest)
    elif member.layout == "battens":
        yield Case(PROPORTIONS, LEAST_AREA.define(250, clause), member.b * member.h)
    else:
        yield Case(PROPORTIONS, DEPTH.define(member.h, clause), thickest)
    if member.layout == "double":
        yield Case(PROPORTIONS, THINNEST.define(19, clause), member.h)
        centres = given_or(member.centres, lacking(Status.NOT_CHECKED, "centres"))
        yield Case(PROPORTIONS, GAP.define(centres - member.b, clause), 150)

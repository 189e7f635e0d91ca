"""The course's rules for decks and battens."""

from collections.abc import Iterator

from normdiff.formula import Cause, Symbol, given_or
from normdiff.pack import Case, Status
from normdiff_codes.by_timber import _, values
from normdiff_codes.eurocode_timber.timber import SpanRatios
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

DECKS = values("roofs.decks")
DEFLECTION = values("roofs.deck_deflection")
BATTENS = values("roofs.battens")


def deck_ratios() -> SpanRatios:
    ratio = SPAN_RATIO.define(DEFLECTION.span_ratio, DEFLECTION.clause)
    return SpanRatios(ratio, ratio)


def boarding_cases(member: TimberMember, loads: LoadCode, strength: Strength) -> Iterator[Case]:
    clause = (BATTENS if member.layout == "battens" else DECKS).clause
    yield from shared_person(member, loads, clause, strength)
    yield Case(
        PROPORTIONS,
        DESIGN_SPAN.define(member.length, clause),
        GREATEST_SPAN.define(DECKS.longest, clause),
    )
    if member.b is None or member.h is None:
        return
    thickest = THICKEST.define(DECKS.thickest, clause)
    if member.layout is None:  # only a batten may be thicker
        missing = lacking(Status.NOT_CHECKED, "layout")
        yield refusal_case(PROPORTIONS, DEPTH, missing, clause, member.h > thickest)
    elif member.layout == "battens":
        yield Case(PROPORTIONS, LEAST_AREA.define(BATTENS.least_area, clause), member.b * member.h)
    else:
        yield Case(PROPORTIONS, DEPTH.define(member.h, clause), thickest)
    if member.layout == "double":
        yield Case(PROPORTIONS, THINNEST.define(DECKS.thinnest_of_a_double_deck, clause), member.h)
        centres = given_or(member.centres, lacking(Status.NOT_CHECKED, "centres"))
        yield Case(PROPORTIONS, GAP.define(centres - member.b, clause), DECKS.widest_gap)

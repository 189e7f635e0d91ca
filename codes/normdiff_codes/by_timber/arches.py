"""The course's proportions for arches and frames."""

from collections.abc import Iterator

from normdiff.formula import PI, Expr, Quantity, Symbol, lift, where
from normdiff.pack import Case, Status, assumption, formula
from normdiff.pack.values import Group
from normdiff_codes.by_timber import _, values
from normdiff_codes.subjects.detailing import PROPORTIONS
from normdiff_codes.subjects.refusals import refused
from normdiff_codes.subjects.timber.wood import LAMINATION
from normdiff_codes.subjects.timber_kinds.arch.checks import WIND
from normdiff_codes.subjects.timber_kinds.arch.hinged import RISE
from normdiff_codes.subjects.timber_kinds.arch.member import CAMBER
from normdiff_codes.subjects.timber_kinds.arch.outline import RADIUS, ArchOutline, Outline
from normdiff_codes.subjects.timber_kinds.frame.member import EAVES, INSERT, TimberFrame
from normdiff_codes.subjects.timber_kinds.frame.outline import EDGE_SLOPE, FrameOutline

INSERT_ANGLE = Symbol("γ", _("angle of the finger joints of an insert"), "°")

ARCH_ADVICE = values("proportions.arch_advice")
ARCHES = values("proportions.arch")
POINTED = values("proportions.pointed_arch")
FRAME_ADVICE = values("proportions.frame_advice")
FRAMES = values("proportions.frame")
FRAME_WIND = values("proportions.frame_wind")

_WIND = _("legs over 4 m are checked under wind: give forces from an analysis, with loads.wind")


@formula(INSERT_ANGLE, "β", by="PR3.2")
def insert_angle(pitch: Expr) -> Expr:
    return PI / 8 - pitch / 4


def arch_proportions(outline: ArchOutline) -> Iterator[Case | Quantity]:
    member, radius, clause = outline.member, outline.deepest.radius, ARCHES.clause
    yield _advised("l/h", member.span / lift(member.h), ARCH_ADVICE, "span_over_depth")
    yield _advised("l/f", member.span / lift(member.rise), ARCH_ADVICE, member.outline)
    is_long = member.span >= ARCHES.long_span
    ratio = where(is_long, ARCHES.long_span_over_least_rise, ARCHES.span_over_least_rise)
    yield Case(PROPORTIONS, RISE.sub("min").define(member.span / ratio, clause), member.rise)
    if member.camber is not None:
        least = outline.chord / POINTED.chord_over_least_camber
        yield Case(PROPORTIONS, CAMBER.sub("min").define(least, POINTED.clause), member.camber)
    if member.material == "glulam":
        is_tight = radius is not None and radius <= ARCHES.tight_radius
        thickest = where(is_tight, ARCHES.thickest_board_if_tight, ARCHES.thickest_board)
        yield Case(PROPORTIONS, _lamination(outline, clause), thickest)


def frame_proportions(outline: FrameOutline) -> Iterator[Case | Quantity]:
    member, h, clause = outline.member, lift(outline.member.h), FRAMES.clause
    yield _advised("l/h", member.span / h, FRAME_ADVICE, "span_over_depth")
    yield _advised("h/b", h / member.b, FRAME_ADVICE, "depth_over_width")
    yield _advised("h_n/h", member.h_crown / h, FRAME_ADVICE, "crown_over_knee")
    yield _advised("h_f/h", member.h_foot / h, FRAME_ADVICE, "foot_over_knee")
    yield _advised("β_r", outline.pitch * 180 / PI, FRAME_ADVICE, "pitch_in_degrees")  # units
    for taper in outline.tapers:
        yield Case(PROPORTIONS, EDGE_SLOPE.define(taper.slope, clause), FRAMES.steepest_taper)
    if member.material == "glulam":
        yield Case(PROPORTIONS, _lamination(outline, clause), FRAMES.thickest_board)
    if member.knee_radius is not None:
        least = RADIUS.sub("min").define(FRAMES.least_radius * _lamination(outline, clause), clause)
        yield Case(PROPORTIONS, least, member.knee_radius)
    if member.insert_length is not None:
        yield insert_angle(outline.pitch)
        shortest = INSERT.sub("min").define(FRAMES.shortest_insert, clause)
        yield Case(PROPORTIONS, shortest, member.insert_length)


def is_shallower_than_advised(frame: TimberFrame) -> Expr:
    """The crown of a frame with the advised depths needs no check of deflection."""
    h = lift(frame.h)
    return (
        (frame.span / h > FRAME_ADVICE.span_over_depth_to)
        | (frame.h_crown / h < FRAME_ADVICE.crown_over_knee_from)
        | (frame.h_foot / h < FRAME_ADVICE.foot_over_knee_from)
    )


def wind_on_walls(frame: TimberFrame) -> Iterator[Case]:
    """Loads on the span are vertical, and cannot stand for it."""
    if frame.has_span_loads or "wind" not in frame.loads.given():
        tall = frame.eaves_height > FRAME_WIND.legs_above
        yield refused(WIND, EAVES, FRAME_WIND.clause, Status.NOT_CHECKED, _WIND, tall)


def _advised(sign: str, value: Expr, advice: Group, name: str) -> Quantity:
    """The course only recommends these ranges, so a member outside them gets a note."""
    low, high, clause = advice[f"{name}_from"], advice[f"{name}_to"], advice.clause
    text = _("{ratio} is outside the advised {low} to {high}", ratio=sign, low=low, high=high)
    noted = where((value >= low) & (value <= high), value, value.noting(assumption(text, clause)))
    return Symbol(sign, _("advised proportion")).define(noted, clause)


def _lamination(outline: Outline, clause: str) -> Quantity:
    return LAMINATION.define(outline.member.board, clause)

"""The course's clauses and proportions for arches and frames."""

from collections.abc import Iterator

from normdiff.formula import PI, Expr, Quantity, Symbol, lift, where
from normdiff.pack import Case, Status, assumption
from normdiff_codes.by_timber import _
from normdiff_codes.eurocode_timber.arches.factors import HingedClauses
from normdiff_codes.subjects.detailing import PROPORTIONS
from normdiff_codes.subjects.refusals import refused
from normdiff_codes.subjects.timber.wood import LAMINATION
from normdiff_codes.subjects.timber_kinds.arch.checks import WIND
from normdiff_codes.subjects.timber_kinds.arch.hinged import RISE
from normdiff_codes.subjects.timber_kinds.arch.member import CAMBER
from normdiff_codes.subjects.timber_kinds.arch.outline import RADIUS, ArchOutline, Outline, Sources
from normdiff_codes.subjects.timber_kinds.frame.member import EAVES, INSERT, TimberFrame
from normdiff_codes.subjects.timber_kinds.frame.outline import EDGE_SLOPE, FrameOutline

INSERT_ANGLE = Symbol("γ", _("angle of the finger joints of an insert"), "°")

_WIND = _("legs over 4 m are checked under wind: give forces from an analysis, with loads.wind")
_POINTED = "PR3.1 (3.1)-(3.6)"
_ENDS = "PR3.2 (3.53)-(3.56)"
_RISES = {"circular": (4, 8), "parabolic": (4, 8), "pointed": (1.5, 3), "triangular": (2, 6)}

ARCH = HingedClauses(
    Sources("PR3.1 (3.7)-(3.10)", _POINTED, "PR3.1 loads", "PR3.1 (3.11)-(3.16)"),
    length="PR3.1 (3.32)-(3.40)",
    in_plane="PR3.1 (3.32)-(3.40)",
    curved="PR3.1 (3.32)-(3.40)",
    out_of_plane="PR3.1 (3.41)-(3.46)",
    radial="PR3.1 (3.26)-(3.31)",
    shear="PR3.1 (3.17)-(3.25)",
    bearing="PR3.1 (3.46)-(3.49)",
    slanted="PR3.1 (3.17)-(3.25)",
    raises_bearing=True,
    tips_as_straight=True,
)
FRAME = ARCH._replace(
    sources=Sources(loads="PR3.2 loads", forces="PR3.2 (3.47)-(3.52)"),
    length=None,
    in_plane="PR3.2 (3.61)-(3.63)",
    curved="PR3.2 (3.61)-(3.63)",
    out_of_plane="PR3.2 stability",
    shear=_ENDS,
    bearing=_ENDS,
    has_k_l=False,
    tips_as_straight=False,
)


def arch_proportions(outline: ArchOutline) -> Iterator[Case | Quantity]:
    member, radius = outline.member, outline.deepest.radius
    yield _advised("l/h", member.span / lift(member.h), 30, 50, "PR3.1")
    yield _advised("l/f", member.span / lift(member.rise), *_RISES[member.outline], "PR3.1")
    flattest = member.span / where(member.span >= 30000, 10, 8)
    yield Case(PROPORTIONS, RISE.sub("min").define(flattest, "PR3.1"), member.rise)
    if member.camber is not None:
        yield Case(
            PROPORTIONS, CAMBER.sub("min").define(outline.chord / 15, _POINTED), member.camber
        )
    if member.material == "glulam":
        thickest = 50 if radius is None else where(radius <= 15000, 40, 50)
        yield Case(PROPORTIONS, _lamination(outline, "PR3.1"), thickest)


def frame_proportions(outline: FrameOutline) -> Iterator[Case | Quantity]:
    member, h, clause = outline.member, lift(outline.member.h), "PR3.2"
    yield _advised("l/h", member.span / h, 20, 30, clause)
    yield _advised("h/b", h / member.b, 4, 8, clause)
    yield _advised("h_n/h", member.h_crown / h, 0.2, 0.3, clause)
    yield _advised("h_f/h", member.h_foot / h, 0.4, 1, clause)
    yield _advised("β_r", outline.pitch * 180 / PI, 14, 18, clause)
    for taper in outline.tapers:
        yield Case(PROPORTIONS, EDGE_SLOPE.define(taper.slope, clause), 0.15)
    if member.material == "glulam":
        yield Case(PROPORTIONS, _lamination(outline, clause), 40)
    if member.knee_radius is not None:
        least = RADIUS.sub("min").define(150 * _lamination(outline, clause), clause)
        yield Case(PROPORTIONS, least, member.knee_radius)
    if member.insert_length is not None:
        yield INSERT_ANGLE.define(PI / 8 - outline.pitch / 4, clause)
        yield Case(PROPORTIONS, INSERT.sub("min").define(400, clause), member.insert_length)


def is_shallower_than_advised(frame: TimberFrame) -> Expr:
    """The crown of a frame with the advised depths needs no check of deflection."""
    h = lift(frame.h)
    return (30 * h < frame.span) | (5 * frame.h_crown < h) | (2.5 * frame.h_foot < h)


def wind_on_walls(frame: TimberFrame) -> Iterator[Case]:
    """Loads on the span are vertical, and cannot stand for it."""
    if frame.has_span_loads or "wind" not in frame.loads.given():
        tall = frame.eaves_height > 4000
        yield refused(WIND, EAVES, "PR3.2 loads", Status.NOT_CHECKED, _WIND, tall)


def _advised(sign: str, value: Expr, low: float, high: float, clause: str) -> Quantity:
    """The course only recommends these ranges, so a member outside them gets a note."""
    text = _("{ratio} is outside the advised {low} to {high}", ratio=sign, low=low, high=high)
    noted = where((value >= low) & (value <= high), value, value.noting(assumption(text, clause)))
    return Symbol(sign, _("advised proportion")).define(noted, clause)


def _lamination(outline: Outline, clause: str) -> Quantity:
    return LAMINATION.define(outline.member.board, clause)

"""Panels and large blocks (9.6, 9.25-9.33)."""

from collections.abc import Iterator

from normdiff.formula import Quantity, equal, some, where
from normdiff.pack import Case, assumed, assumption
from normdiff_codes.snip_masonry import _
from normdiff_codes.snip_masonry import symbols as s
from normdiff_codes.snip_masonry.compression import PANEL_ACCIDENTAL, PANEL_THICKNESS
from normdiff_codes.snip_masonry.details.limits import graded, one_of, within
from normdiff_codes.subjects.limits import at_least, at_most, only_if
from normdiff_codes.subjects.masonry import materials as m
from normdiff_codes.subjects.masonry_kinds.detail import MasonryDetail, checks

_NOT_FOR_BLOCKS = ("gypsum-block", "polystyrene-block", "adobe", *m.IRREGULAR)

_NO_LOAD_FACTOR = assumption(_("the own weight takes no load factor beside this one"), "9.6")
_AS_SINGLE = assumed(_("9.29 does not name two-layer panels, so they count as single-layer"))
_APART = assumption(_("check the panel as a masonry-member, which adds at least this"), "9.29")
_WELDED = assumption(_("a higher building or storey needs welded connections"), "9.33")


def cases(detail: MasonryDetail) -> Iterator[Case | Quantity]:
    if detail.dynamic_factor is not None:
        least = 1.25 if detail.proven_in_use else 1.8 if detail.handling == "transport" else 1.5
        yield at_least(checks.HANDLING, detail.dynamic_factor, least, "9.6", _NO_LOAD_FACTOR)
    if detail.panel is not None:
        yield from _panel(detail)
        yield _eccentricity(detail)
    if detail.large_blocks is not None:
        yield from _blocks(detail)


def _panel(detail: MasonryDetail) -> Iterator[Case]:
    check, two_layer = checks.PANEL, detail.panel == "outer-two-layer"
    if detail.panel == "outer-single":
        yield one_of(detail, check, "unit", ("clay-stone",), "9.27")
    else:
        yield one_of(detail, check, "unit", m.BRICKS, "9.25")
        yield graded(detail, check, "unit_grade", "M75", "9.25")
        yield graded(detail, check, "mortar_grade", "M50", "9.25")
        yield one_of(detail, check, "compaction", ("vibrated", "table-vibrated"), "9.26")
    for field, clause in (("render_grade", "9.27"), ("joint_mortar_grade", "9.31")):
        if getattr(detail, field) is not None:
            yield graded(detail, check, field, "M50", clause)
    limits = {
        "leaf_thickness": ("9.27", 120, None) if two_layer else ("9.27", 65, 120),
        "render_thickness": ("9.27", 40, None),
        "cage_rib": ("9.27", None, 30),
        "panel_steel": ("9.29", 25, None),
        "tie_cover": ("9.31", 10, None),
    }
    yield from within(detail, check, limits)
    if detail.panel in ("inner-single", "inner-two-layer"):
        assert detail.h is not None
        single = (85, 140, 270) if detail.role == "partition" else (140, 270)
        sizes = single if detail.panel == "inner-single" else (180,)
        reason = _("here {field} must be one of {valid}", field="h", valid=tuple(map(str, sizes)))
        yield only_if(check, some(equal(detail.h, size) for size in sizes), "9.28", reason)


def _eccentricity(detail: MasonryDetail) -> Quantity:
    assert detail.h is not None
    value = PANEL_ACCIDENTAL.get(detail.role or "", 0)
    if detail.panel == "outer-three-layer":
        value = min(value, 5)
    notes = [_AS_SINGLE] if value == 10 and "two" in (detail.panel or "") else []
    thin = detail.h <= PANEL_THICKNESS
    return s.E_ACCIDENTAL.define(where(thin, value, 0), "9.29", _APART, *notes)


def _blocks(detail: MasonryDetail) -> Iterator[Case]:
    check, built = checks.BLOCKS, detail.large_blocks == "built"
    barred = (*_NOT_FOR_BLOCKS, *(() if built else (*m.SMALL_UNITS, "large-clay-block")))
    yield one_of(detail, check, "unit", tuple(u for u in m.UNITS if u not in barred), "9.32")
    if built and detail.mortar_grade in m.MORTAR_GRADES:
        # Nothing lies above the last grade, so blocks laid on it cannot comply.
        higher = (*m.MORTAR_GRADES, "M300")[m.MORTAR_GRADES.index(detail.mortar_grade) + 1]
        yield graded(detail, check, "joint_mortar_grade", higher, "9.32")
    if detail.wall_connection == "bonded-and-anchored":
        for given, most in ((detail.storeys, 5), (detail.storey_height, 3000)):
            assert given is not None
            yield at_most(check, given, most, "9.33", _WELDED)

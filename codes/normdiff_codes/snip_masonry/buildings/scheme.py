"""Whether the floors hold a wall rigidly (9.11)."""

from collections.abc import Iterator

from normdiff.formula import (
    Cause,
    Expr,
    Symbol,
    first_of,
    minimum,
    refuse,
)
from normdiff.pack import Case, Status, assumed
from normdiff_codes.snip_masonry import TABLES, _
from normdiff_codes.snip_masonry.make import Make
from normdiff_codes.snip_masonry.proportions import masonry_group
from normdiff_codes.subjects.detailing import limited
from normdiff_codes.subjects.masonry_kinds.building_wall.member import SCHEME, BuildingWall

_GREATEST = Symbol("l_max", _("greatest spacing of the cross walls"), "m", Cause.LIMIT)
_THINNEST = Symbol("h_min", _("least thickness of a cross wall"), "mm", Cause.LIMIT)
_WIND_CUT = Symbol("Δ_w", _("reduction for strong wind"), cause=Cause.LIMIT)
_HEIGHT_CUT = Symbol("Δ_H", _("reduction for a tall building"), cause=Cause.LIMIT)
_NARROW = Symbol("k_B", _("factor for a narrow building"), cause=Cause.LIMIT)

_ADDED = assumed(_("the reductions for wind and height are added, each at its next step up"))


def rigid_scheme(wall: BuildingWall, make: Make) -> Iterator[Case]:
    if wall.cross_wall_thickness is not None:
        least = _THINNEST.define(120 if wall.cross_walls == "masonry" else 60, "9.11")
        yield Case(SCHEME, least, wall.cross_wall_thickness)
    if wall.cross_wall_spacing is not None:
        yield Case(SCHEME, limited(wall.cross_wall_spacing, "9.11"), _greatest_spacing(wall, make))


def _greatest_spacing(wall: BuildingWall, make: Make) -> Expr:
    wind, height, width = wall.wind_pressure, wall.building_height, wall.building_width
    assert wall.floors is not None
    assert wind is not None
    assert height is not None
    assert width is not None
    if wall.floors == "light":
        reason = _('a light roof is an elastic support: set supports = "sway-one-bay" or its like')
        return _GREATEST.define(refuse(Status.NOT_PERMITTED, reason), "Б")
    group = make.options.group or masonry_group(make)
    if group is None:
        return refuse(Status.OUT_OF_RANGE, _("Table 9.1 has no group for this masonry; see group"))
    # 70, 85 and 100 kgf/m² are written both as 0.686 and as 0.70 kPa, and so on.
    by_wind = first_of(
        (wind < 0.68e-3, 0),
        (wind < 0.7001e-3, 0.15),
        (wind < 0.8501e-3, 0.2),
        (wind < 1.0001e-3, 0.25),
        otherwise=refuse(Status.OUT_OF_RANGE, _("Table 9.2 ends at a wind of 100 kgf/m²")),
    )
    by_height = first_of(
        (height < 22e3, 0), (height <= 32e3, 0.1), (height <= 48e3, 0.2), otherwise=0.25
    )
    left = 1 - _WIND_CUT.define(by_wind, "9.11") - _HEIGHT_CUT.define(by_height, "9.11")
    narrow = _NARROW.define(minimum(width / (2 * wall.length), 1), "9.11")
    tabulated = TABLES["9.2"].cell(_GREATEST.sub("0"), wall.floors, group)
    return _GREATEST.define(tabulated * left * narrow, "9.11", _ADDED)

"""The section of a panel, transformed to the material of its skins."""

from collections.abc import Iterator, Mapping

from normdiff.formula import Cause, Expr, Operand, Symbol, lift, maximum, minimum, total, where
from normdiff_codes.subjects import _
from normdiff_codes.subjects.timber.transformed import transformed_inertia
from normdiff_codes.subjects.timber_kinds.panel.member import Panel

MODULAR_RATIO = Symbol("n", _("timber's modulus over the sheet's"), cause=Cause.STIFFNESS)
SKIN_WIDTH = Symbol("b_ef", _("effective width of a skin"), "mm", Cause.SECTION)
CENTROID = Symbol("y_0", _("height of the centroid"), "mm", Cause.SECTION)
SHEET_INERTIA = Symbol("I_p", _("second moment of the sheets"), "mm⁴", Cause.SECTION)
TIMBER_INERTIA = Symbol("I_t", _("second moment of the timber"), "mm⁴", Cause.SECTION)
AS_TIMBER = Symbol("I_ef,t", _("second moment, transformed to timber"), "mm⁴", Cause.SECTION)
FIRST_MOMENT = Symbol("S_ef", _("first moment of the sheared part"), "mm³", Cause.SECTION)
LOCAL_MOMENT = Symbol("m", _("moment in a skin, across the ribs"), "kN·m/m", Cause.LOADS)

OTHER_SIDE = {"top": "bottom", "bottom": "top"}
LOAD_ON = {"top": "q", "bottom": "q_bottom"}
# A worker's weight is spread over this width of the top skin.
_LOADED_WIDTH = 1000


class Ribbed:
    """``widths`` are those of the skins that count, and ``timber`` that of the ribs together."""

    def __init__(
        self, panel: Panel, widths: Mapping[str, Expr], timber: Operand, ratio: Expr, clause: str
    ) -> None:
        self.skins, self.timber, self.ratio, self._clause = panel.skins(), timber, ratio, clause
        depth = panel.rib_depth
        self.areas = {side: widths[side] * t for side, t in self.skins.items()}
        below, above = panel.bottom_skin, panel.top_skin
        levels = {
            "bottom": lift(0 if below is None else below / 2),
            "ribs": total([below, depth / 2]),
            "top": total([below, depth, None if above is None else above / 2]),
        }
        areas = {**self.areas, "ribs": ratio * timber * depth}
        moment = total(area * levels[part] for part, area in areas.items())
        self._y = y = CENTROID.define(moment / total(areas.values()), clause)
        own = (
            self.areas[side] * (t**2 / 12 + (levels[side] - y) ** 2)
            for side, t in self.skins.items()
        )
        self.sheet_inertia = SHEET_INERTIA.define(total(own), clause)
        self.timber_inertia = TIMBER_INERTIA.define(
            timber * depth * (depth**2 / 12 + (levels["ribs"] - y) ** 2), clause
        )
        self.inertia = transformed_inertia.named(clause=clause)(
            self.sheet_inertia, self.timber_inertia, ratio
        )
        self._as_timber = AS_TIMBER.define(self.inertia / ratio)
        self.height = total([below, depth, above])

    def to_face(self, side: str) -> Expr:
        return self._y if side == "bottom" else self.height - self._y

    def to_skin(self, side: str) -> Expr:
        """From the neutral axis to the middle of a skin."""
        return abs(self.to_face(side) - self.skins[side] / 2)

    def to_rib_edge(self, side: str) -> Expr:
        face = self.to_face(side)
        return abs(face - self.skins[side]) if side in self.skins else face

    def rib_stress(self, moment: Expr, *sides: str) -> Expr:
        """At the farthest of these edges."""
        return moment * maximum(*map(self.to_rib_edge, sides)) / self._as_timber

    def first_moment(self, seam: str | None = None) -> Expr:
        """Of the skin on one side; by default of all that is below the neutral axis."""
        if seam is not None:
            return FIRST_MOMENT.define(self.areas[seam] * self.to_skin(seam), self._clause)
        skin = self.areas["bottom"] * self.to_skin("bottom") if "bottom" in self.skins else None
        ribs = self.ratio * self.timber * self.to_rib_edge("bottom") ** 2 / 2
        return FIRST_MOMENT.define(total([skin, ribs]), self._clause)

    def rib_shear(self, force: Expr) -> Expr:
        return force * self.first_moment() / (self.inertia * self.timber)

    def seam_shear(self, force: Expr, side: str) -> Expr:
        return force * self.first_moment(side) / (self.inertia * self.timber)


def compressed_sides(signed_moment: Expr) -> Iterator[tuple[str, Expr]]:
    """Each side, and when it is the compressed one."""
    yield "top", signed_moment >= 0
    yield "bottom", signed_moment < 0


def by_bays(panel: Panel, three_or_more: float, fewer: float) -> Expr:
    """A coefficient of a skin as a strip over the ribs."""
    return where(panel.ribs >= 4, three_or_more, fewer)


def strip_moment(panel: Panel, spacing: Expr, q: Expr) -> Expr:
    """In a unit width of a skin, from a load that covers the panel."""
    return by_bays(panel, 0.1, 0.125) * abs(q) / panel.b * spacing**2


def loaded_width(panel: Panel) -> Expr:
    return minimum(_LOADED_WIDTH, panel.length)

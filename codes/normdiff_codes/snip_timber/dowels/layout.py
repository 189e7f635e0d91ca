"""Where the fasteners may stand, how deep they go, and how few there may be."""

from collections.abc import Iterator
from typing import NamedTuple

from normdiff.formula import Expr, Operand, equal, given_or, lift, maximum, minimum, where
from normdiff.pack import Case
from normdiff_codes.snip_timber import _
from normdiff_codes.snip_timber.details.laminations import chosen_class
from normdiff_codes.snip_timber.dowels.fastening import Fastening
from normdiff_codes.snip_timber.dowels.splices import Splice
from normdiff_codes.subjects.detailing import DETAILING
from normdiff_codes.subjects.limits import only_if
from normdiff_codes.subjects.timber_kinds.joint import checks
from normdiff_codes.subjects.timber_kinds.joint import symbols as j
from normdiff_codes.subjects.timber_kinds.joint.common import (
    Distances,
    at_least,
    distance_cases,
    forbidden,
    turned,
    unknown_length,
)
from normdiff_codes.subjects.timber_kinds.ties import SQUARE, steel_cases, unchecked

_REINFORCED = _(
    "in buildings of classes 1 and 2а, end grain needs glued-in rods or fully threaded screws"
)


class Pitch(NamedTuple):
    """S₁, S₂ and S₃, in diameters."""

    along: float
    across: float
    edge: float


class Limits(NamedTuple):
    """What the three codes set differently. Lengths are in diameters."""

    pulled_screws: Pitch
    unloaded_end: float
    glued_is_closer: bool
    fewest: int | None
    # The clause on pilot holes, and the thickness below which a nail needs one.
    pilot_holes: str | None
    thinnest_undrilled: float | None = None
    # The least hold of a nail in withdrawal, over the thickness of the board that it fixes.
    hold_over_board: float | None = None


_STEEL = Pitch(7, 3.5, 3), Pitch(6, 3, 2.5)
_LIGHT = Pitch(6, 3.5, 3), Pitch(6, 3, 2.5)
# In a thick pack, and in a thin one.
_PITCHES = {
    "aluminium-dowel": _LIGHT,
    "grp-dowel": _LIGHT,
    "oak-dowel": (Pitch(5, 3, 2.5), Pitch(4, 2.5, 2.5)),
}
_SPLITS_EASILY = ("aspen", "alder", "poplar")


class Layout:
    def __init__(self, fastening: Fastening, limits: Limits) -> None:
        self._fastening = fastening
        self._limits = limits
        self._joint = fastening.joint
        self._geometry = fastening.geometry
        self._cite = fastening.joint_cite
        self._d = fastening.geometry.d

    def cases(self) -> Iterator[Case]:
        joint = self._joint
        if self._fastening.gap() is not None:
            return
        yield from self._distances()
        yield from self._nails() if joint.is_nailed else self._blind_dowels()
        if joint.carries("force") and self._limits.fewest:
            fewest = j.FEWEST.define(self._limits.fewest, self._cite.capacity)
            count = self._geometry.count
            if joint.extra_count is not None:
                count = j.COUNT.define(count + joint.extra_count)
            yield Case(DETAILING, fewest, count)
        yield from Splice(self._fastening, any_rows=self._is_glued).cases()
        if joint.end_grain and self._cite.end_grain:
            yield from self._reinforced(self._cite.end_grain)
        if joint.has_steel:
            yield from steel_cases(joint.steel_checked, self._cite.plates)

    def _reinforced(self, clause: str) -> Iterator[Case]:
        """8.23."""
        joint, name = self._joint, chosen_class(self._fastening)
        if name not in (None, "1а", "1б", "2а"):
            return
        missing = [] if "end_reinforced" in joint.model_fields_set else ["end_reinforced"]
        if name is None and not joint.end_reinforced:
            missing.append("functional_class")
        if missing:
            yield unchecked(checks.END_GRAIN, clause, *missing)
        else:
            yield only_if(checks.END_GRAIN, joint.end_reinforced, clause, _REINFORCED)

    def _distances(self) -> Iterator[Case]:
        joint, geometry, cite = self._joint, self._geometry, self._cite
        if joint.end_grain:
            yield from self._in_end_grain()
        elif self._fastening.acts_as_nail:
            least = turned(self._of_nails(), geometry.crossing)
            yield from distance_cases(geometry, least, cite.nail_spacing)
        elif joint.carries("force"):
            clause = cite.screw_spacing if joint.fastener == "screw" else cite.spacing
            yield from distance_cases(
                geometry, turned(self._of_dowels(), geometry.crossing), clause
            )
        if joint.fastener == "screw" and joint.carries("withdrawal"):
            along, across, edge = (n * self._d for n in self._limits.pulled_screws)
            least = Distances(along, across, along, edge, edge)
            yield from distance_cases(geometry, least, cite.screw_withdrawal)

    def _in_end_grain(self) -> Iterator[Case]:
        """8.21, Figure 13 в. A row runs along the force, and the rows are centred in ``b``."""
        joint, geometry, clause = self._joint, self._geometry, "8.21"
        if joint.b is None or joint.h is None or joint.h_e is None:
            return
        apart, edge = _STEEL[0].across * self._d, _STEEL[0].edge * self._d
        in_row, abreast = geometry.per_row > 1, geometry.rows > 1
        near = reach = lift(joint.h_e)
        if joint.spacing is not None:
            yield at_least(checks.SPACING, joint.spacing, apart, clause, in_row)
        if joint.edge_distance is None:
            yield unchecked(checks.DISTANCES, clause, "edge_distance", when=in_row)
        else:
            row = (geometry.per_row - 1) * given_or(joint.spacing, 0)
            near = minimum(near, joint.edge_distance)
            reach = maximum(reach, joint.edge_distance + row)
        yield at_least(checks.DISTANCES, near, apart, clause)
        yield at_least(checks.DISTANCES, joint.h, reach + edge, clause)
        if joint.far_edge_distance is not None:
            yield at_least(checks.DISTANCES, joint.far_edge_distance, edge, clause)
        if joint.row_spacing is None:
            yield unchecked(checks.DISTANCES, clause, "row_spacing", when=abreast)
        else:
            yield at_least(checks.DISTANCES, joint.row_spacing, apart, clause, abreast)
        rows = (geometry.rows - 1) * given_or(joint.row_spacing, apart)
        yield at_least(checks.DISTANCES, joint.b, rows + 2 * edge, clause)

    @property
    def _is_glued(self) -> bool:
        return self._limits.glued_is_closer and self._joint.material in ("glulam", "lvl")

    def _of_dowels(self) -> Distances:
        joint, geometry, d = self._joint, self._geometry, self._d
        pack = geometry.planes * geometry.t_outer + geometry.t_middle
        closer = True if self._is_glued and joint.across_glue_lines else pack < 10 * d
        thick, thin = _PITCHES.get(joint.fastener, _STEEL)
        along, across, edge = (where(closer, *n) * d for n in zip(thin, thick, strict=True))
        if joint.staggered and joint.material == "log":
            paired = equal(geometry.rows, 2)
            spacing, across = where(paired, 2 * along, along), where(paired, 2.5 * d, across)
            return Distances(spacing, across, along, edge, edge)
        return Distances(along, across, along, edge, edge)

    def _of_nails(self) -> Distances:
        joint, d = self._joint, self._d
        along = 15 * d
        for thickness, pierced in self._pierced():
            thin = (25 - 10 * (maximum(thickness / d, 4) - 4) / 6) * d
            along = where(lift(pierced) & (thin > along), thin, along)
        if joint.species in _SPLITS_EASILY:
            along = 1.5 * along
        end = 15 if joint.loaded_end else self._limits.unloaded_end
        edge = 4 * d
        loaded = edge if joint.axis_angle is None else where(self._is_slanted, 10 * d, edge)
        return Distances(along, (3 if joint.staggered else 4) * d, end * d, loaded, edge)

    @property
    def _is_slanted(self) -> Operand:
        angle = self._joint.axis_angle
        return angle is not None and angle < SQUARE

    def _pierced(self) -> Iterator[tuple[Expr, Operand]]:
        """Each timber member, and whether the nail goes right through it."""
        joint, geometry = self._joint, self._geometry
        if joint.outer == "timber":
            yield geometry.t_outer, True
        if not joint.is_single:
            yield geometry.t_middle, True
        elif joint.fastener_length is not None:
            yield geometry.t_middle, geometry.reach > geometry.t_middle

    def _nails(self) -> Iterator[Case]:
        joint, geometry, cite, d = self._joint, self._geometry, self._cite, self._d
        for thickness, pierced in self._pierced():
            yield at_least(DETAILING, thickness, 4 * d, cite.penetration, pierced)
        yield from unknown_length(joint, cite.penetration)
        if joint.carries("withdrawal"):
            hold, ratio = self._fastening.clamped, self._limits.hold_over_board
            least = 10 * d
            if ratio and joint.outer == "timber":
                least = maximum(least, ratio * geometry.t_outer)
            yield at_least(DETAILING, hold, least, cite.pulled_nails)
            yield from self._pulled_alone()
        clause = self._limits.pilot_holes
        if clause and joint.pilot_hole == "none":
            yield Case(DETAILING, j.DIAMETER.define(d, clause), j.GREATEST.define(6, clause))
            if thinnest := self._limits.thinnest_undrilled:
                yield at_least(DETAILING, geometry.thinnest, thinnest * d, clause)
            if joint.species.endswith("larch"):
                yield forbidden(_("nails in larch need pilot holes"), clause)

    def _pulled_alone(self) -> Iterator[Case]:
        """8.28; 5.24 of the Uzbek code: nails with no shear hold only secondary parts."""
        joint, clause = self._joint, self._cite.nail_bans
        if joint.carries("force"):
            return
        if "secondary" in joint.model_fields_set:
            reason = _("nails in withdrawal alone may hold only a secondary part")
            yield only_if(checks.NAIL_USE, joint.secondary, clause, reason)
        else:
            yield unchecked(checks.NAIL_USE, clause, "secondary")

    def _blind_dowels(self) -> Iterator[Case]:
        joint, geometry, clause = self._joint, self._geometry, self._cite.plates
        if joint.fastener == "bolt":
            return
        least = (12.5 if joint.end_grain else 5) * self._d
        if joint.end_grain or (joint.outer == "steel" and joint.is_single):
            yield at_least(DETAILING, geometry.penetration, least, clause)
            if joint.is_driven:
                yield from unknown_length(joint, clause)
        elif joint.middle == "steel" and joint.fastener_length is not None:
            blind = geometry.reach < geometry.t_last
            yield at_least(DETAILING, geometry.penetration, least, clause, blind)

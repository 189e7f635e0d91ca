"""Least spacings, distances, thicknesses and penetrations."""

import math
from collections.abc import Iterator

from normdiff.formula import Expr, Operand, cos, lift, maximum, minimum, product, sin, where
from normdiff.pack import Case
from normdiff_codes.eurocode_timber import _
from normdiff_codes.eurocode_timber.dowels.fastening import RECALLED, Fastening
from normdiff_codes.subjects.detailing import DETAILING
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
from normdiff_codes.subjects.timber_kinds.ties import SQUARE

_THIRTY = math.radians(30) - 1e-9
_SPLITS_EASILY = ("fir", "spruce")


def _either(condition: Operand, then: Distances, otherwise: Distances) -> Distances:
    return Distances(*(where(condition, a, b) for a, b in zip(then, otherwise, strict=True)))


class Layout:
    def __init__(self, fastening: Fastening) -> None:
        self._fastening = fastening
        self._joint = fastening.joint
        self._geometry = fastening.geometry
        self._cite = fastening.joint_cite
        self._d = fastening.geometry.d

    def cases(self) -> Iterator[Case]:
        joint, geometry, cite, d = self._joint, self._geometry, self._cite, self._d
        if self._fastening.gap() is not None:
            return
        if joint.carries("force") or joint.fastener != "screw":
            own = {"staple": cite.staples, "dowel": cite.dowels}.get(joint.fastener)
            clause = own or self._fastening.clause(cite.spacing)
            for angle in dict.fromkeys(part.angle for part in geometry.parts):
                least = self._least(lift(0) if angle is None else angle)
                yield from distance_cases(geometry, least, clause)
            if geometry.crossing is not None:
                angles = (part.angle for part in geometry.parts if part.angle is not None)
                crossed = turned(self._least(maximum(*angles)), geometry.crossing)
                if joint.row_spacing is not None:
                    least_gap, rows = crossed.row_spacing, geometry.rows > 1
                    yield at_least(checks.DISTANCES, joint.row_spacing, least_gap, clause, rows)
            if joint.is_driven:
                yield from self._driven()
        if joint.fastener == "screw" and joint.carries("withdrawal"):
            least = Distances(7 * d, 5 * d, 10 * d, 4 * d, 4 * d)
            yield from distance_cases(geometry, least, cite.pulled_screws)
            yield at_least(DETAILING, geometry.t_middle, 12 * d, cite.screw_withdrawal)

    def _least(self, angle: Expr) -> Distances:
        fastener = self._joint.fastener
        if fastener == "staple":
            return self._of_staples(angle)
        if not self._joint.is_driven:
            return self._of_bolts(angle)
        nails = self._of_nails(angle)
        if fastener == "screw":
            return _either(self._fastening.is_slender, nails, self._of_bolts(angle))
        return nails

    def _of_bolts(self, angle: Expr) -> Distances:
        d, end = self._d, maximum(7 * self._d, 80)
        if self._joint.fastener == "dowel":
            along, across = (3 + 2 * cos(angle)) * d, 3 * d
            unloaded = where(angle < _THIRTY, 3 * d, maximum(end * sin(angle), 3 * d))
        else:
            along, across = (4 + cos(angle)) * d, 4 * d
            unloaded = maximum((1 + 6 * sin(angle)) * d, 4 * d)
        edge = maximum((2 + 2 * sin(angle)) * d, 3 * d)
        return Distances(along, across, end if self._joint.loaded_end else unloaded, edge, 3 * d)

    def _of_nails(self, angle: Expr) -> Distances:
        fastening, joint, d = self._fastening, self._joint, self._d
        c, s, thin = cos(angle), sin(angle), d < 5

        def row(along: Operand, across: Operand, end: float, edge: float, gain: float) -> Distances:
            closer = fastening.closer_nails.get(joint.outer)
            loaded_edge = (edge + where(thin, 2, gain) * s) * d
            if joint.axis_angle is not None:
                loaded_edge = where(joint.axis_angle < SQUARE, 10 * d, loaded_edge)
            return Distances(
                product([closer, along, d]),
                product([closer, across, d]),
                (end + 5 * c) * d if joint.loaded_end else end * d,
                loaded_edge,
                edge * d,
            )

        if fastening.is_drilled:
            return row(4 + c, fastening.misprint("drilled-rows", 3) + s, 7, 3, 4)
        light = row(5 + where(thin, 5, 7) * c, 5, 10, 5, 5)
        return _either(
            fastening.wood.actual("density_k") <= 420, light, row(7 + 8 * c, 7, 15, 7, 5)
        )

    def _of_staples(self, angle: Expr) -> Distances:
        d, crown = self._d, self._joint.crown_angle
        along = (where(crown is not None and crown > _THIRTY, 10, 15) + 5 * cos(angle)) * d
        end = (15 + 5 * cos(angle)) * d if self._joint.loaded_end else 15 * d
        return Distances(along, 15 * d, end, (15 + 5 * sin(angle)) * d, 10 * d)

    def _driven(self) -> Iterator[Case]:
        fastening, joint, geometry, d = self._fastening, self._joint, self._geometry, self._d
        clause, slender = self._cite.nails, fastening.is_slender
        depth = {"staple": 14, "threaded-nail": 6, "screw": 6}.get(joint.fastener, 8)
        yield at_least(DETAILING, geometry.penetration, depth * d, clause, slender)
        yield from unknown_length(joint, clause, slender)
        yield Case(DETAILING, j.FEWEST.define(2, clause, RECALLED), geometry.count, when=slender)
        if fastening.is_drilled or joint.fastener == "staple":
            return
        greatest = j.GREATEST.define(6, clause)
        yield Case(DETAILING, j.DIAMETER.define(d, clause), greatest, when=slender)
        density = fastening.wood.actual("density_k")
        yield forbidden(_("timber denser than 500 kg/m³ needs pilot holes"), clause, density > 500)
        least = maximum(7 * d, (13 * d - 30) * density / 400)
        if joint.species in _SPLITS_EASILY:
            edges = [e for e in (joint.edge_distance, joint.far_edge_distance) if e is not None]
            wide = where(density <= 420, 10, 14) * d
            least = where(bool(edges) and minimum(*edges) >= wide, least, 2 * least).noting(
                RECALLED
            )
        yield at_least(DETAILING, geometry.thinnest, least, clause, slender)

"""One fastener pulled along its axis."""

import math
from collections.abc import Iterable
from functools import cached_property
from typing import NamedTuple

from normdiff.formula import (
    PI,
    Expr,
    Operand,
    Quantity,
    cos,
    given_or,
    lift,
    maximum,
    minimum,
    product,
    refuse,
    sin,
    where,
)
from normdiff.pack import Status, Text, assumed, assumption
from normdiff_codes.eurocode_timber import _
from normdiff_codes.eurocode_timber.dowels import symbols as s
from normdiff_codes.eurocode_timber.dowels.fastening import RECALLED, Fastening
from normdiff_codes.eurocode_timber.symbols import GAMMA_M
from normdiff_codes.subjects.notes import taken_as
from normdiff_codes.subjects.timber_kinds.joint.symbols import HEAD

_STEEL = assumed(_("the steel takes 0.9 fu on the area of its thread, with a factor of 1.25"))
_NO_ROPE = assumption(_("no rope effect is counted: the capacity in withdrawal is not known"))
_MAKERS = assumed(_("the maker's value is taken to be for 350 kg/m³, and falls in lighter timber"))


class _Range(NamedTuple):
    holds: Operand
    status: Status
    reason: Text


class Axial:
    def __init__(self, fastening: Fastening) -> None:
        self._fastening = fastening
        self._joint = fastening.joint
        self._geometry = fastening.geometry
        self._given = fastening.given
        self._cite = fastening.joint_cite
        self._d = fastening.geometry.d

    @property
    def clause(self) -> str:
        cite = self._cite
        by_fastener = {"bolt": cite.bolt_tension, "screw": cite.screw_withdrawal}
        return by_fastener.get(self._joint.fastener, cite.nail_withdrawal)

    def design(self, kinds: Iterable[str]) -> Expr:
        value = self._fastening.design(self._in_timber, kinds)
        if self._steel is not None:
            value = minimum(value, self._steel / GAMMA_M.sub("2").define(1.25, "", _STEEL))
        for holds, status, reason in self._ranges():
            value = where(holds, value, refuse(status, reason))
        return self._fastening.gap_or(value)

    def for_rope(self) -> Expr:
        if self._joint.fastener == "dowel":
            return lift(0)
        value = self._in_timber if self._steel is None else minimum(self._in_timber, self._steel)
        for each in self._ranges():
            value = where(each.holds, value, lift(0).noting(_NO_ROPE))
        return value

    def _ranges(self) -> Iterable[_Range]:
        joint, given, d = self._joint, self._given, self._d
        if joint.fastener == "staple":
            yield _Range(False, Status.NOT_COVERED, _("staples in withdrawal are not covered"))
        tested = {
            "f_ax_k": joint.fastener == "threaded-nail",
            "f_head_k": joint.fastener in ("threaded-nail", "screw") and joint.outer != "steel",
        }
        if absent := tuple(
            k for k, needed in tested.items() if needed and getattr(given, k) is None
        ):
            reason = _("give the maker's {fields} for this code", fields=absent)
            yield _Range(False, Status.NOT_COVERED, reason)
        if joint.fastener != "screw":
            return
        if given.f_ax_k is None:
            ratio = self._fastening.root / d
            usual = (d >= 6) & (d <= 12) & (ratio > 0.6 - 1e-9) & (ratio < 0.75 + 1e-9)
            reason = _("give f_ax_k, unless d is 6 to 12 mm and d_root is 0.6d to 0.75d")
            yield _Range(usual, Status.OUT_OF_RANGE, reason)
        held = self._geometry.thread >= 6 * d
        if joint.axis_angle is not None:
            held &= joint.axis_angle > math.radians(30) - 1e-9
        reason = _("a screw needs 6d of thread in the timber, at 30° or more to the grain")
        yield _Range(held, Status.OUT_OF_RANGE, reason)

    @cached_property
    def _in_timber(self) -> Quantity:
        rule = {"bolt": self._bolt, "screw": self._screw}.get(self._joint.fastener, self._nail)
        return s.AXIAL.define(rule(), self.clause)

    @cached_property
    def _steel(self) -> Expr | None:
        if self._joint.fastener == "bolt":
            area = 0.7 * PI * self._d**2 / 4
        elif self._joint.fastener == "screw":
            area = PI * self._fastening.root**2 / 4
        else:
            return None
        usual = s.TENSILE.define(0.9 * self._geometry.fu * area, "", _STEEL)
        return given_or(self._given.f_tens_k, usual)

    def _head(self, diameters: float) -> Expr:
        usual = HEAD.define(diameters * self._d, "", taken_as("d_head", f"{diameters}d"))
        return given_or(self._joint.washer, usual)

    def _bolt(self) -> Expr:
        """The timber under the washer, or under as much of a plate as acts like one."""
        joint, hole = self._joint, self._d + 1
        areas = []
        if joint.outer != "steel" or joint.is_single:
            areas.append(PI * (self._head(3) ** 2 - hole**2) / 4)
        if joint.outer == "steel":
            disc = minimum(12 * self._geometry.t_outer, 4 * self._d)
            areas.append(PI * (disc**2 - hole**2) / 4)
        return 3 * self._fastening.wood["f_c_90"] * maximum(minimum(*areas), 0)

    def _nail(self) -> Expr:
        joint, geometry, fastening, d = self._joint, self._geometry, self._fastening, self._d
        threaded = joint.fastener == "threaded-nail"
        length = geometry.penetration
        if threaded:
            length, short = geometry.thread, geometry.thread / (2 * d) - 3
        else:
            short = length / (fastening.misprint("short-nails", 4) * d)
            short -= fastening.misprint("short-nails-term", 2)
        full = length >= (8 if threaded else 12) * d
        share = s.SHORT.define(where(full, 1, maximum(short, 0)), self._cite.short_nails)
        point = self._f_ax(fastening.density, "2") * d * length * share
        if joint.outer != "steel":
            usual = s.F_HEAD.define(70e-6 * fastening.outer_density**2, self.clause)
            head = given_or(self._given.f_head_k, usual) * self._head(1.8) ** 2
            if not threaded:
                head = self._f_ax(fastening.outer_density, "1") * d * geometry.t_outer + head
            point = minimum(point, head)
        return (point * 2 / 3).noting(RECALLED) if joint.green else point

    def _f_ax(self, density: Expr, mark: str) -> Expr:
        usual = s.F_AX.sub(mark).define(20e-6 * density**2, self.clause)
        return given_or(self._given.f_ax_k, usual)

    def _screw(self) -> Expr:
        joint, fastening, d = self._joint, self._fastening, self._d
        length: Expr = self._geometry.thread
        if fastening.screw_point:
            length = s.THREAD.define(length - fastening.screw_point * d, self.clause)
        if self._given.f_ax_k is None:
            strength = 0.52 * d**-0.5 * length**-0.1 * fastening.density**0.8
            value = product([s.F_AX.define(strength, self.clause), d, length, minimum(d / 8, 1)])
        else:
            value = _in_density(self._given.f_ax_k, fastening.density) * d * length
        if joint.axis_angle is not None:
            value /= 1.2 * cos(joint.axis_angle) ** 2 + sin(joint.axis_angle) ** 2
        if joint.outer == "steel" or self._given.f_head_k is None:
            return value
        head = _in_density(self._given.f_head_k, fastening.outer_density)
        return minimum(value, head * self._head(1.8) ** 2)


def _in_density(tested: Operand, density: Expr) -> Expr:
    return (tested * minimum(density / 350, 1) ** 0.8).noting(_MAKERS)

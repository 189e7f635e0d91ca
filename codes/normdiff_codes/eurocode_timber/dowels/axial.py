"""One fastener pulled along its axis."""

from collections.abc import Iterable
from functools import cached_property
from typing import NamedTuple

from normdiff.formula import (
    PI,
    Expr,
    Operand,
    Quantity,
    given_or,
    lift,
    maximum,
    minimum,
    refuse,
    where,
)
from normdiff.pack import Status, Text, assumption
from normdiff_codes.eurocode_timber import _, values
from normdiff_codes.eurocode_timber.dowels import symbols as s
from normdiff_codes.eurocode_timber.dowels import withdrawal as w
from normdiff_codes.eurocode_timber.dowels.fastening import ROUNDING, USUAL, Fastening
from normdiff_codes.eurocode_timber.symbols import GAMMA_M
from normdiff_codes.subjects.notes import taken_as
from normdiff_codes.subjects.timber_kinds.joint.symbols import HEAD

GREEN = values("withdrawal.green_timber")
MAKERS = values("withdrawal.makers_values")
STEEL = values("withdrawal.steel")

_NO_ROPE = assumption(_("no rope effect is counted: the capacity in withdrawal is not known"))


class _Range(NamedTuple):
    holds: Operand
    status: Status
    reason: Text


class Axial:
    def __init__(self, fastening: Fastening) -> None:
        self._fastening = fastening
        self._joint = fastening.joint
        self._geometry = fastening.geometry
        self._given = fastening.options
        self._d = fastening.geometry.d

    @property
    def clause(self) -> str:
        return {"bolt": w.WASHERS, "screw": w.SCREWS}.get(self._joint.fastener, w.NAILS).clause

    def design(self, kinds: Iterable[str]) -> Expr:
        value = self._fastening.design(self._in_timber, kinds)
        if self._steel is not None:
            value = minimum(value, self._steel / GAMMA_M.sub("2").define(STEEL.gamma_m))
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
        limits = w.SCREWS
        if given.f_ax_k is None:
            ratio = self._fastening.root / d
            usual = (d >= limits.least_diameter) & (d <= limits.greatest_diameter)
            usual &= ratio > limits.least_root_d - ROUNDING
            usual &= ratio < limits.greatest_root_d + ROUNDING
            reason = _("give f_ax_k, unless d is 6 to 12 mm and d_root is 0.6d to 0.75d")
            yield _Range(usual, Status.OUT_OF_RANGE, reason)
        held = self._geometry.thread >= limits.least_thread_d * d
        if joint.axis_angle is not None:
            held &= joint.axis_angle > limits.least_angle - ROUNDING
        reason = _("a screw needs 6d of thread in the timber, at 30° or more to the grain")
        yield _Range(held, Status.OUT_OF_RANGE, reason)

    @cached_property
    def _in_timber(self) -> Quantity:
        rule = {"bolt": self._bolt, "screw": self._screw}.get(self._joint.fastener, self._nail)
        return s.AXIAL.define(rule(), self.clause)

    @cached_property
    def _steel(self) -> Expr | None:
        if self._joint.fastener == "bolt":
            area = STEEL.bolt_thread_area * PI * self._d**2 / 4  # mechanics
        elif self._joint.fastener == "screw":
            area = PI * self._fastening.root**2 / 4  # mechanics
        else:
            return None
        usual = s.TENSILE.define(STEEL.strength_share * self._geometry.fu * area)
        return given_or(self._given.f_tens_k, usual)

    def _head(self, diameters: float) -> Expr:
        usual = HEAD.define(diameters * self._d, "", taken_as("d_head", f"{diameters:g}d"))
        return given_or(self._joint.washer, usual)

    def _bolt(self) -> Expr:
        """The timber under the washer, or under as much of a plate as acts like one."""
        joint, hole = self._joint, self._fastening.hole
        discs = []
        if joint.outer != "steel" or joint.is_single:
            discs.append(self._head(USUAL.washer_d))
        if joint.outer == "steel":
            discs.append(w.plate_as_washer.expression(self._geometry.t_outer, self._d))
        areas = (PI * (disc**2 - hole**2) / 4 for disc in discs)  # mechanics
        strength = self._fastening.timber.wood["f_c_90"]
        return w.washer_capacity.expression(strength, maximum(minimum(*areas), 0))

    def _nail(self) -> Expr:
        joint, geometry, fastening, d = self._joint, self._geometry, self._fastening, self._d
        threaded = joint.fastener == "threaded-nail"
        length = geometry.thread if threaded else geometry.penetration
        rule = w.short_threaded_nail_factor if threaded else w.short_smooth_nail_factor
        full = length >= (w.SHORT.threaded_full_d if threaded else w.SHORT.smooth_full_d) * d
        short = maximum(fastening.as_read(rule, length, d), 0)
        share = s.SHORT.define(where(full, 1, short), rule.clause)
        value = w.nail_point_capacity.expression(self._f_ax(fastening.density, "2"), d, length)
        value *= share
        if joint.outer != "steel":
            density, d_h = fastening.outer_density, self._head(USUAL.head_d)
            f_head = given_or(self._given.f_head_k, w.nail_head_strength(density))
            if threaded:
                head = w.threaded_nail_head_capacity.expression(f_head, d_h)
            else:
                f_ax = self._f_ax(density, "1")
                head = w.smooth_nail_head_capacity.expression(
                    f_ax, d, geometry.t_outer, f_head, d_h
                )
            value = minimum(value, head)
        return value * GREEN.factor if joint.green else value

    def _f_ax(self, density: Expr, mark: str) -> Expr:
        return given_or(self._given.f_ax_k, w.nail_withdrawal_strength.named(mark)(density))

    def _screw(self) -> Expr:
        joint, fastening, given, d = self._joint, self._fastening, self._given, self._d
        length: Expr = self._geometry.thread
        if "point_d" in w.SCREWS:
            length = w.screw_working_length(length, d)
        if given.f_ax_k is None:
            strength: Expr = w.screw_withdrawal_strength(d, length, fastening.density)
            k_d = w.thin_screw_factor.expression(d)
        else:
            strength, k_d = _in_density(given.f_ax_k, fastening.density), None
        value = w.screw_thread_capacity.expression(strength, d, length, k_d, joint.axis_angle)
        if joint.outer == "steel" or given.f_head_k is None:
            return value
        f_head = _in_density(given.f_head_k, fastening.outer_density)
        return minimum(value, w.screw_head_capacity.expression(f_head, self._head(USUAL.head_d)))


def _in_density(tested: Operand, density: Expr) -> Expr:
    """A denser timber than the maker's gains nothing."""
    return w.strength_in_density.expression(
        tested, minimum(density, MAKERS.density), MAKERS.density
    )

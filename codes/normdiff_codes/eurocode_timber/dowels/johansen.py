"""One fastener in shear: the failure modes of Johansen's yield model."""

from collections.abc import Iterable
from functools import cached_property
from typing import Any

from normdiff.formula import (
    Expr,
    Operand,
    Quantity,
    first_of,
    require,
    where,
)
from normdiff.pack import Formula, Status, assumption
from normdiff_codes.eurocode_timber import _, values
from normdiff_codes.eurocode_timber.dowels import modes
from normdiff_codes.eurocode_timber.dowels import symbols as s
from normdiff_codes.eurocode_timber.dowels.axial import Axial
from normdiff_codes.eurocode_timber.dowels.fastening import ROUNDING, Fastening
from normdiff_codes.eurocode_timber.dowels.properties import fastener_design_capacity
from normdiff_codes.subjects.notes import taken_as
from normdiff_codes.subjects.timber_kinds.joint.common import weakest

Modes = dict[str, Quantity]

LEGS = values("dowels.staple_legs")

_TIGHT = assumption(_("the holes in the steel exceed the diameter by less than a tenth of it"))
_BETWEEN = assumption(_("the plate is between thin and thick, so the capacity is interpolated"))


class Johansen:
    def __init__(self, fastening: Fastening) -> None:
        self._fastening = fastening
        self._joint = fastening.joint
        self._d = fastening.d
        self._m = fastening.yield_moment
        self._plate = fastening.geometry.t_outer
        self.t_1, self.t_2 = fastening.geometry.working(fastening.geometry.penetration)

    def per_plane(self, kinds: Iterable[str]) -> Quantity:
        """The design capacity of one fastener in one shear plane, under these kinds of load."""
        value = self._fastening.design(self.characteristic, kinds)
        return s.LATERAL_DESIGN.define(value, fastener_design_capacity.clause)

    @cached_property
    def characteristic(self) -> Quantity:
        if self._joint.outer != "steel":
            found = list(self.modes.values())
            value, clause = weakest(found), found[0].clause
        else:
            (thin, thick), d = (list(m.values()) for m in self.by_plate), self._fastening.geometry.d
            low = s.LATERAL.sub("thin").define(weakest(thin), thin[0].clause)
            high = s.LATERAL.sub("thick").define(weakest(thick), thick[0].clause, _TIGHT)
            between = modes.between_thin_and_thick.expression(low, high, self._plate, d)
            value = first_of(
                (~self.may_be_thick, low),
                (self.may_be_thin, between.noting(_BETWEEN)),
                otherwise=high,
            )
            clause = ""
        if self._joint.fastener == "staple":
            value = self._legs * value
        return s.LATERAL.define(self._fastening.gap_or(value), clause)

    @cached_property
    def may_be_thin(self) -> Expr:
        return self._plate < self._fastening.geometry.d

    @cached_property
    def may_be_thick(self) -> Expr:
        return self._plate > modes.THIN.thickest_d * self._fastening.geometry.d

    def shown(self) -> list[Quantity]:
        """The modes that this joint can fail in."""
        if self._joint.outer != "steel":
            return list(self.modes.values())
        reason = _("the plate's thickness rules this mode out")
        return [
            mode.symbol.define(require(when, mode.value, Status.NOT_CHECKED, reason), mode.clause)
            for found, when in zip(
                self.by_plate, (self.may_be_thin, self.may_be_thick), strict=True
            )
            for mode in found.values()
        ]

    @cached_property
    def f_1(self) -> Quantity:
        return self._fastening.embedment(
            self._joint.outer, self._fastening.geometry.angle_outer, "1"
        )

    @cached_property
    def f_2(self) -> Quantity:
        return self._fastening.embedment("timber", self._fastening.geometry.angle_middle, "2")

    @cached_property
    def modes(self) -> Modes:
        """Of a joint with outer members of timber or panel."""
        f, t, d, m = self.f_1, self.t_1, self._d, self._m
        if self._joint.middle == "steel":
            return _by_letter(
                modes.steel_mode_f(f, t, d),
                self._bent(modes.steel_mode_g, f, t, d, m),
                self._bent(modes.steel_mode_h, f, d, m),
            )
        t_2, beta = self.t_2, s.BETA.define(modes.embedment_ratio.expression(f, self.f_2))
        if self._joint.is_single:
            return _by_letter(
                modes.timber_mode_a(f, t, d),
                modes.timber_mode_b(self.f_2, t_2, d),
                self._bent(modes.timber_mode_c, f, t, t_2, d, beta),
                self._bent(modes.timber_mode_d, f, t, d, m, beta),
                self._bent(modes.timber_mode_e, f, t_2, d, m, beta),
                self._bent(modes.timber_mode_f, f, d, m, beta),
            )
        middle = modes.timber_mode_h
        return _by_letter(
            modes.timber_mode_g(f, t, d),
            middle.symbol.define(self._fastening.as_read(middle, self.f_2, t_2, d), middle.clause),
            self._bent(modes.timber_mode_j, f, t, d, m, beta),
            self._bent(modes.timber_mode_k, f, d, m, beta),
        )

    @cached_property
    def by_plate(self) -> tuple[Modes, Modes]:
        """Of a joint with outer plates of steel: if they are thin, and if they are thick."""
        f, t, d, m = self.f_2, self.t_2, self._d, self._m
        if self._joint.is_single:
            return (
                _by_letter(modes.steel_mode_a(f, t, d), self._bent(modes.steel_mode_b, f, d, m)),
                _by_letter(
                    modes.steel_mode_c(f, t, d),
                    self._bent(modes.steel_mode_d, f, t, d, m),
                    self._bent(modes.steel_mode_e, f, d, m),
                ),
            )
        return (
            _by_letter(modes.steel_mode_j(f, t, d), self._bent(modes.steel_mode_k, f, d, m)),
            _by_letter(modes.steel_mode_l(f, t, d), self._bent(modes.steel_mode_m, f, d, m)),
        )

    def _bent(self, mode: Formula[Any], *terms: Expr) -> Quantity:
        """A mode in which the fastener tilts, so that the rope effect can add to it."""
        value = self._fastening.as_read(mode, *terms)
        if self._rope is not None:
            value = modes.with_rope_effect.expression(value, *self._rope)
        return mode.symbol.define(value, mode.clause)

    @cached_property
    def _rope(self) -> tuple[Expr, Expr] | None:
        if not self._joint.rope_effect or self._fastening.gap() is not None:
            return None
        fastener = self._joint.fastener
        row = "nail" if fastener == "staple" else fastener
        share = self._fastening.timber.tables["rope"].cell(s.ROPE_SHARE, row, "share")
        return Axial(self._fastening).for_rope(), share

    @property
    def _legs(self) -> Operand:
        """A staple is two nails, and is weaker when its crown lies along the grain."""
        angle = self._joint.crown_angle
        across = angle is not None and angle > LEGS.crown_angle + ROUNDING
        value = where(across, LEGS.nails, LEGS.nails * LEGS.crown_along_grain)
        notes = [taken_as("crown_angle", 0)] if angle is None else []
        return s.LEGS.define(value, LEGS.clause, *notes)


def _by_letter(*found: Quantity) -> Modes:
    return {mode.symbol.sign[-1]: mode for mode in found}

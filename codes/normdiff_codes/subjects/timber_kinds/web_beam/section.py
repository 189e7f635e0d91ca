"""The section of a beam with thin webs, transformed to the material of its webs."""

from normdiff.formula import Cause, Expr, Operand, Symbol
from normdiff.pack import assumed
from normdiff_codes.subjects import _
from normdiff_codes.subjects.timber.transformed import transformed_inertia
from normdiff_codes.subjects.timber_kinds.panel.section import (
    AS_TIMBER,
    FIRST_MOMENT,
    SHEET_INERTIA,
    TIMBER_INERTIA,
)
from normdiff_codes.subjects.timber_kinds.web_beam.member import WebBeam

CLEAR_DEPTH = Symbol("h_w", _("clear depth of the web"), "mm", Cause.SECTION)

BOTH_FACES = assumed(_("the timber at a glue line is also checked for shear"))


class Webbed:
    def __init__(self, beam: WebBeam, ratio: Expr, clause: str) -> None:
        self._beam, self._clause = beam, clause
        self.clear_depth = CLEAR_DEPTH.define(beam.h - 2 * beam.flange_depth)
        self.lever = beam.h - beam.flange_depth
        area = beam.b * beam.flange_depth
        webs = SHEET_INERTIA.define(beam.web_width() * beam.h**3 / 12, clause)
        own = 2 * area * (beam.flange_depth**2 / 12 + self.lever**2 / 4)
        flanges = TIMBER_INERTIA.define(own, clause)
        self.inertia = transformed_inertia.named(clause=clause)(webs, flanges, ratio)
        self._as_timber = AS_TIMBER.define(self.inertia / ratio)
        self.flange_moment = FIRST_MOMENT.sub("f").define(ratio * area * self.lever / 2, clause)

    def web_stress(self, moment: Expr, depth: Operand) -> Expr:
        """At the edges of a band of this depth about the neutral axis."""
        return moment * depth / (2 * self.inertia)

    def flange_stress(self, moment: Expr, depth: Operand) -> Expr:
        return moment * depth / (2 * self._as_timber)

    def first_moment(self, depth: Operand | None = None) -> Expr:
        """Of what lies beyond such a band, or beyond the neutral axis."""
        h = self._beam.h
        outside = h**2 if depth is None else h**2 - depth**2
        value = self.flange_moment + self._beam.web_width() * outside / 8
        return FIRST_MOMENT.define(value, self._clause)

    def web_shear(self, force: Expr, depth: Operand | None = None) -> Expr:
        return force * self.first_moment(depth) / (self.inertia * self._beam.web_width())

    def seam_shear(self, force: Expr) -> Expr:
        """A flange has two glue lines, in an I-beam and in a box alike."""
        return force * self.flange_moment / (self.inertia * 2 * self._beam.flange_depth)

"""The effective lengths of an arch and of a frame."""

from abc import ABC, abstractmethod
from functools import cache

from normdiff.formula import PI, Expr, Operand, lift, maximum, minimum, product, sqrt, where
from normdiff.pack import assumption
from normdiff_codes.snip_timber import _
from normdiff_codes.snip_timber import symbols as s
from normdiff_codes.snip_timber.arches.clauses import ArchClauses
from normdiff_codes.snip_timber.arches.stability import BETA, FreeLength, Stability, Tipping
from normdiff_codes.snip_timber.timber import Timber
from normdiff_codes.subjects.timber_kinds.arch.outline import ArchOutline, CrossSection, Outline
from normdiff_codes.subjects.timber_kinds.frame.outline import FrameOutline

_CONSTANT = assumption(_("between restraints the moment is taken as constant"))


class Scheme(ABC):
    """Each ``*_area`` is φ·k_жN·F: for ξ under each part of the load, and for buckling."""

    symmetric_area: Expr
    skew_area: Expr
    buckling_area: Expr
    force_clause: str
    xi_clause: str
    buckling_clause: str

    def __init__(self, timber: Timber, cite: ArchClauses, outline: Outline) -> None:
        self.timber = timber
        self.cite = cite
        self.outline = outline
        self.stability = Stability(timber, cite)
        self.tipping = cache(self._tipping)

    @abstractmethod
    def _free_length(self, cut: CrossSection, spacing: Expr) -> FreeLength: ...

    def _tipping(self, cut: CrossSection, inner_edge: bool) -> Tipping:
        """With the inner edge compressed, the outer restraints brace the tension edge."""
        outline, outer = self.outline, self.outline.member.lateral_restraint
        spacing = outline.inner_free_length if inner_edge else outline.outer_free_length
        free = self._free_length(cut, spacing)
        if inner_edge:
            count = where(free.length >= 2 * outer, free.length / outer - 1, 0)
            free = free._replace(braces=s.BRACES.define(count, self.timber.cite.lateral_stability))
        return self.stability.tipping(cut, free, lift(1).noting(_CONSTANT))

    def _slenderness(self, share: Operand, length: Expr, mark: str, clause: str) -> Expr:
        """The option ``mu`` replaces the code's share of the length."""
        mu = self.timber.options.mu
        value = share * length if mu is None else mu * self.outline.half_length
        effective = s.EFFECTIVE_LENGTH.sub(mark).define(value, clause)
        return self.stability.slenderness(effective, self.outline.deepest.h, mark)


class ArchScheme(Scheme):
    outline: ArchOutline

    def __init__(self, timber: Timber, cite: ArchClauses, outline: ArchOutline) -> None:
        super().__init__(timber, cite, outline)
        self.force_clause = self.xi_clause = cite.arch_forces
        self.buckling_clause = clause = cite.arch_lengths
        area, arc, stability = outline.deepest.section.area, 2 * outline.half_length, self.stability
        symmetric: Operand = 0.58 if outline.member.hinges == "3" else 0.35
        skew = PI / (2 * sqrt(PI**2 - outline.turn**2))
        if outline.slanted_crown:
            kinked = 2 * outline.crown.angle > PI / 18
            symmetric, skew = where(kinked, 0.5, symmetric), where(kinked, 0.5, skew)
        self.symmetric_area, self.skew_area = (
            stability.euler(self._slenderness(share, arc, mark, clause), mark) * area
            for share, mark in ((symmetric, "с"), (skew, "к"))
        )
        self.buckling_area = stability.phi(self._slenderness(0.58, arc, "y", clause)) * area

    def _free_length(self, cut: CrossSection, spacing: Expr) -> FreeLength:
        length = s.FREE_LENGTH.define(spacing, self.cite.arch_lateral)
        return FreeLength(length, angle=self.outline.turn * length / self.outline.half_length)


class FrameScheme(Scheme):
    outline: FrameOutline

    def __init__(self, timber: Timber, cite: ArchClauses, outline: FrameOutline) -> None:
        super().__init__(timber, cite, outline)
        self.force_clause, self.xi_clause = cite.frame_length, cite.tapered_xi
        self.buckling_clause = cite.tapered_column
        beta, stability = BETA.define(outline.least_depth / outline.member.h), self.stability
        taper, area = (
            stability.taper(beta, True, "yz", cite.tapered_xi),
            outline.deepest.section.area,
        )
        slenderness = self._slenderness(1, outline.half_length, "y", cite.frame_length)
        self.symmetric_area = product([stability.euler(slenderness, "y"), taper, area])
        self.skew_area = self.symmetric_area
        self.buckling_area = product([stability.phi(slenderness), taper, area])

    def _free_length(self, cut: CrossSection, spacing: Expr) -> FreeLength:
        """A sharp knee of less than 130° holds the leg and the rafter sideways."""
        outline, taper = self.outline, cut.taper
        assert taper is not None
        if outline.member.knee_radius is None:
            spacing = where(outline.pitch < PI * 40 / 180, minimum(spacing, taper.length), spacing)
        length = s.FREE_LENGTH.define(spacing, self.cite.frame_lateral)
        whole = length >= outline.half_length
        least = where(
            whole, outline.least_depth, maximum(taper.least, cut.h - taper.slope * length)
        )
        return FreeLength(length, BETA.sub("p").define(least / cut.h), whole)

"""What a curved or tapered shape changes in a member: for beams, arches and frames alike."""

from typing import Literal, NamedTuple

from normdiff.formula import Cause, Expr, Operand, Quantity, Symbol, lift, ln, product, where
from normdiff.pack import assumed, assumption
from normdiff_codes.snip_timber import _
from normdiff_codes.snip_timber import symbols as s
from normdiff_codes.snip_timber.lateral import full_bracing_m
from normdiff_codes.snip_timber.sp64 import Sp64Timber
from normdiff_codes.snip_timber.tension_across import tension_across
from normdiff_codes.snip_timber.timber import Duration, Stress, Timber
from normdiff_codes.subjects.timber.bracing import with_braces

Taper = Literal["single", "double"]
MomentDiagram = Literal["constant", "linear", "point-load", "uniform-load", "cantilever"]

M_CURVATURE = Symbol("m_гн", _("curvature factor"), cause=Cause.CONDITIONS)
K_TAPER_M = Symbol("k_жM", _("taper factor"), cause=Cause.STABILITY)
TAPER_ROOT = Symbol("n_ж", _("degree of the root in the taper factor"), cause=Cause.STABILITY)
NEUTRAL_SHIFT = Symbol("y_0", _("shift of the neutral layer"), "mm", Cause.SECTION)
K_RADIAL = Symbol("k_рад", _("radial stress over M/W"), cause=Cause.SECTION)
K_INNER = Symbol("k_в", _("stress at the inner edge over M/W"), cause=Cause.SECTION)
RADIAL_STRESS = Symbol("σ_r", _("tensile stress across the grain"), "MPa")

_NEUTRAL_LAYER = assumed(_("the radial stress is taken at mid-depth, where it peaks"))


class ShapeRules(NamedTuple):
    """A code's two table files, and its clauses."""

    curvature_table: str
    taper_table: str
    curved: str
    taper: str
    central_angle: str


_SP64 = ("7.13", "7.14 (k_жM, α_p)", "7.14 (k_жM, α_p)")
# In each code the table of m_гн follows that of m_сл.
_AFTER_LAMINATION = {
    "11": ShapeRules("12", "E.3", *_SP64),
    "6.9": ShapeRules("6.10", "E.3", *_SP64),
    "8": ShapeRules("9", "app5.2-taper", "4.13", "4.14 k_жM", "4.14 α_p"),
}


def shape_rules(timber: Timber) -> ShapeRules:
    return _AFTER_LAMINATION[timber.names.lamination]


def curvature_factor(timber: Timber, stress: Stress, inner_radius: Operand) -> Quantity:
    """m_гн of the innermost board. Below r/a = 150 it is out of range."""
    thickness = timber.member.lamination
    if thickness is None:
        thickness = lift(33).noting(assumption(_("laminations are taken as 33 mm thick")))
    row = "tension" if stress is Stress.TENSION else "compression"
    table = timber.tables[shape_rules(timber).curvature_table]
    return table.interpolate(M_CURVATURE, row, lift(inner_radius) / thickness)


def curved_strength(
    timber: Timber, stress: Stress, duration: Duration, inner_radius: Operand
) -> Quantity:
    """The strength of bent boards in bending, compression or tension."""
    straight, factor = (
        timber.strength(stress, duration),
        curvature_factor(timber, stress, inner_radius),
    )
    return straight.symbol.sub("гн").define(straight * factor, factor.clause)


def taper_factor(
    timber: Timber, beta: Operand, taper: Taper, diagram: MomentDiagram, at: Operand | None = None
) -> Quantity:
    """k_жM. ``beta`` is the least depth over the greatest; a double taper is deepest midway.

    ``at`` is the end-moment ratio of a linear diagram, or c/l_p of a point load; by default 0.
    """
    rules = shape_rules(timber)
    table = timber.tables[rules.taper_table]
    root: Expr = table.cell(TAPER_ROOT, diagram, taper)
    if at is not None:
        root += table.cell(TAPER_ROOT.sub("1"), diagram, f"{taper}_slope") * at
    return K_TAPER_M.define(lift(beta) ** (1 / root), rules.taper)


def bracing_factor(
    timber: Timber, length: Operand, h: Operand, braces: Operand, angle: Operand = 0
) -> Quantity:
    """k_пM for ``braces`` points on the tension edge; ``angle`` is α_p, in radians."""
    value = with_braces(full_bracing_m(lift(length) / h, angle), lift(braces))
    return s.K_BRACED_M.define(value, shape_rules(timber).central_angle)


def lateral_factor(
    timber: Timber,
    b: Operand,
    h: Operand,
    length: Operand,
    k_shape: Operand,
    *,
    k_taper: Operand | None = None,
    braces: Operand | None = None,
    angle: Operand = 0,
) -> Quantity:
    """φ_M with k_жM and k_пM; ``h`` is the greatest depth. Four braces cancel the taper factor."""
    factors = [140 * lift(b) ** 2 / (lift(length) * h), k_shape, k_taper]
    if braces is not None:
        factors[2] = None if k_taper is None else where(braces >= 4, 1, k_taper)
        factors.append(bracing_factor(timber, length, h, braces, angle))
    return s.PHI_M.define(product(factors), timber.cite.lateral_stability)


class CurvedBar:
    """A rectangular curved bar by SP 64.13330. Its stresses are sizes, for the size of a moment."""

    def __init__(self, b: Operand, h: Operand, inner_radius: Operand) -> None:
        self._b, self._h, self._r_1 = lift(b), lift(h), lift(inner_radius)
        self._y_0 = NEUTRAL_SHIFT.define(self._h**2 / (12 * (self._r_1 + self._h / 2)), "7.13")

    def inner_stress(self, moment: Expr) -> Expr:
        """Formula (27), in which r_0 - r_1 = h/2 - y_0."""
        return self._over(moment) * (self._h / 2 - self._y_0) / self._r_1

    def outer_stress(self, moment: Expr) -> Expr:
        """Formula (28), in which r_2 - r_0 = h/2 + y_0."""
        return self._over(moment) * (self._h / 2 + self._y_0) / (self._r_1 + self._h)

    def radial_stress(self, moment: Expr) -> Expr:
        """Formula (29), in which r_0/r_1 = 1 + excess."""
        excess = (self._h / 2 - self._y_0) / self._r_1
        return self._over(moment) * (excess - ln(1 + excess))

    def _over(self, moment: Expr) -> Expr:
        return moment / (self._b * self._h * self._y_0)


def radial_tension(
    timber: Timber, duration: Duration, moment: Expr, b: Operand, h: Operand, inner_radius: Operand
) -> tuple[Quantity, Quantity]:
    """The demand and the capacity across the grain, under a moment that flattens the curve."""
    clause, h = shape_rules(timber).curved, lift(h)
    modulus = b * h**2 / 6
    if isinstance(timber, Sp64Timber):
        share = CurvedBar(b, h, inner_radius).radial_stress(modulus)
    else:
        # At the neutral layer σ_i = 0 and h_i = h/2; the stress triangle's centroid is h/6 in.
        share = (h / 2 / (2 * (inner_radius + h / 6))).noting(_NEUTRAL_LAYER)
    stress = K_RADIAL.define(share, clause) * moment / modulus
    return RADIAL_STRESS.define(stress, clause), tension_across(timber, duration)

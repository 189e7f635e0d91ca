"""The factors of a tapered or curved beam-column, in its plane and out of it."""

from collections.abc import Iterator
from typing import NamedTuple

from normdiff.formula import (
    Cause,
    Expr,
    Operand,
    Quantity,
    Symbol,
    given_or,
    product,
    require,
    sqrt,
    total,
    where,
)
from normdiff.pack import Status
from normdiff_codes.snip_timber import _
from normdiff_codes.snip_timber import symbols as s
from normdiff_codes.snip_timber.arches.clauses import ArchClauses
from normdiff_codes.snip_timber.buckling import buckling_factor, euler_factor
from normdiff_codes.snip_timber.shape_factors import RADIAL_STRESS, lateral_factor, taper_factor
from normdiff_codes.snip_timber.tension_across import tension_across
from normdiff_codes.snip_timber.timber import Duration, Stress, Timber
from normdiff_codes.subjects.timber.bracing import full_bracing_n, with_braces
from normdiff_codes.subjects.timber.common import INTERACTION, SHEAR_STRESS, SLENDERNESS
from normdiff_codes.subjects.timber_kinds.arch.outline import CrossSection

BETA = Symbol("β", _("least depth over the greatest"), cause=Cause.SECTION)
K_TAPER_N = Symbol("k_жN", _("taper factor"), cause=Cause.STABILITY)
TAPER_TERM = Symbol("c", _("term of the taper factor"), cause=Cause.STABILITY)


class FreeLength(NamedTuple):
    """A length between restraints. ``is_double`` holds where it is deepest midway."""

    length: Expr
    beta: Expr | None = None
    is_double: Operand = False
    braces: Expr | None = None
    angle: Operand = 0


class Tipping(NamedTuple):
    """φ·F and φ_M·W, and whether the tension edge is braced."""

    area: Expr
    modulus: Expr
    braced: Operand


class Stability:
    def __init__(self, timber: Timber, cite: ArchClauses) -> None:
        self._timber = timber
        self._cite = cite

    def taper(self, beta: Expr, is_double: Operand, plane: str, clause: str) -> Quantity:
        """k_жN; ``plane`` is yz, that of the taper, or xz."""
        table = self._timber.tables[self._cite.taper_table]

        def value(row: str) -> Expr:
            powers = {"0": None, "1": beta, "2": beta**2}
            return total(
                product([table.cell(TAPER_TERM.sub(n), row, f"c{n}"), power])
                for n, power in powers.items()
                if table.printed(row, f"c{n}")
            )

        both = where(is_double, value(f"double-{plane}"), value(f"single-{plane}"))
        return K_TAPER_N.sub("y" if plane == "yz" else "z").define(both, clause)

    def slenderness(self, length: Expr, depth: Operand, mark: str) -> Quantity:
        return SLENDERNESS.sub(mark).define(
            length * sqrt(12) / depth, self._timber.cite.slenderness
        )

    def phi(self, slenderness: Expr) -> Quantity:
        value = buckling_factor.expression(slenderness, *self._timber.column_curve)
        return s.PHI.define(value, self._timber.cite.buckling_factor)

    def euler(self, slenderness: Expr, mark: str) -> Quantity:
        value = euler_factor.expression(slenderness, self._timber.column_curve.A)
        return s.PHI_EULER.sub(mark).define(value, self._timber.cite.buckling_factor)

    def xi(self, force: Expr, area: Expr, strength: Expr, mark: str, clause: str) -> Expr:
        """``area`` is φ·k_жN·F."""
        xi = s.XI.sub(mark).define(1 - force / (area * strength), clause)
        reason = _("the axial force alone makes the member unstable: ξ ≤ 0")
        return require(xi > 0, xi, Status.FAIL, reason)

    def tipping(
        self, cut: CrossSection, free: FreeLength, k_shape: Operand = 1, sway: Operand | None = None
    ) -> Tipping:
        """``cut`` is the deepest section of the length; ``sway`` is a cantilever's μ_0."""
        timber, m = self._timber, free.braces
        k_m = k_n = k_braced = None
        if free.beta is not None:
            k_m = taper_factor(timber, free.beta, "single", "constant")
            k_n = self.taper(free.beta, free.is_double, "xz", self._cite.tapered_lateral)
        shape = given_or(timber.options.k_f, s.K_SHAPE.define(k_shape, timber.cite.moment_shape))
        phi_m = lateral_factor(
            timber, cut.b, cut.h, free.length, shape, k_taper=k_m, braces=m, angle=free.angle
        )
        if m is not None:
            value = with_braces(full_bracing_n(free.length / cut.h, free.angle), m)
            k_braced = s.K_BRACED_N.define(value, self._cite.curved_lateral)
        phi = self.euler(self.slenderness(product([sway, free.length]), cut.b, "p"), "p")
        tapered = k_n if m is None or k_n is None else where(m >= 4, 1, k_n)
        area = product([phi, tapered, k_braced, cut.section.area])
        return Tipping(area, phi_m * cut.modulus, False if m is None else m > 0)

    def out_of_plane(self, tipping: Tipping, axial: Expr, bending: Expr) -> Quantity:
        """``axial`` is N/R_с, and ``bending`` is M_д/R_и."""
        share = bending / tipping.modulus
        value = axial / tipping.area + where(tipping.braced, share, share**2)
        return INTERACTION.define(value, self._timber.cite.out_of_plane)

    def sloping_edge(
        self, slope: Expr, size: Expr, tension: Expr, duration: Duration
    ) -> Iterator[tuple[Quantity, Quantity, Operand]]:
        """Demand, capacity and condition, from the stress along the grain at a sawn edge."""
        clause, timber = self._cite.sloping_edge, self._timber
        if clause is None or timber.member.material == "solid":
            return
        shear = SHEAR_STRESS.define(size * slope, clause)
        yield shear, timber.strength(Stress.SHEAR, duration), slope > 0
        across = RADIAL_STRESS.define(tension * slope**2, clause)
        yield across, tension_across(timber, duration), across > 0

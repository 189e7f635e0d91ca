"""What braces along one edge add to a member's resistance to buckling. It is elastic theory."""

from normdiff.formula import Expr, Operand, lift, total, where


def full_bracing_n(ratio: Expr, angle: Operand | None = None) -> Expr:
    """k_пN of an edge held all along: SP 64 (45). ``ratio`` is l_p/h, and ``angle`` is α_p."""
    return total([0.75 + 0.06 * ratio**2, None if angle is None else 0.6 * lift(angle) * ratio])


def with_braces(full: Expr, m: Expr) -> Expr:
    """The gain from m braces on the tension edge; four count as a continuous one."""
    return where(m >= 4, full, 1 + (full - 1) * m**2 / (m**2 + 1))

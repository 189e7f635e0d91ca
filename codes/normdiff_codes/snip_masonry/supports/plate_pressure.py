"""The formulas of Ж.9 and Ж.10. Table Ж.1 is for a unit force on a unit width: σ₀ is 1/w."""

from normdiff.formula import PI, Cause, Expr, Operand, Symbol, lift, sqrt
from normdiff.pack import formula
from normdiff_codes.snip_masonry import _, values
from normdiff_codes.snip_masonry import symbols as s

PRESSURE = values("supports.pressure")
HELD = values("supports.held_plate")

HEIGHT = Symbol("H_0", _("height of masonry as stiff as the plate"), "mm", Cause.STIFFNESS)
RADIUS = Symbol("s", _("radius of influence of the load"), "mm")
HALF = Symbol("a_0", _("equivalent half-length of the plate"), "mm")
WIDTH = Symbol("w", _("width over which the force would give this pressure"), "mm")
PRESSED = Symbol("l_ef", _("size of the pressed part"), "mm", Cause.SECTION)
_AT_EDGE = Symbol("σ_1", _("greatest pressure on the masonry"))


@formula(HEIGHT, "E_p I_p E d", all="Ж.9: (Ж.14)")
def plate_equivalent_height(plate: Expr, inertia: Operand, masonry: Expr, d: Operand) -> Expr:
    return 2 * (plate * inertia / (masonry * d)) ** (lift(1) / 3)


@formula(RADIUS, "H", all="Ж.10: (Ж.15)")
def influence_radius(height: Expr) -> Expr:
    return PI * height / 2


@formula(WIDTH.sub("0"), "H", all="Ж.10")
def free_pressure_width(height: Expr) -> Expr:
    """Row 1."""
    return height / PRESSURE.free_peak


@formula(WIDTH.sub("0"), "a_0 H", all="Ж.10")
def bounded_pressure_width(a0: Expr, height: Expr) -> Expr:
    """Rows 2 to 5."""
    return 2 * a0 / (1 + PRESSURE.peak_growth * (a0 / height) ** 2)


@formula(HALF, "a_1 a_2", all="Ж.10")
def seated_half_length(a1: Expr, a2: Expr) -> Expr:
    """Row 3."""
    return (a1 + a2) ** 4 / (8 * (a1**3 + a2**3))


@formula(_AT_EDGE, "a_1 a_2 w_0", all="Ж.10")
def seated_edge_pressure(a1: Expr, a2: Expr, width: Expr) -> Expr:
    """Row 3, at the edge that is ``a1`` from the force."""
    return (2 * a2 / (a1 + a2) - (a1 + a2) / (2 * width)) / a1


@formula(HALF, "a_1", all="Ж.10")
def lifting_half_length(a1: Expr) -> Expr:
    """Row 4."""
    return PRESSURE.lifting_half_length * a1


@formula(PRESSED, "a_1 w_0", all="Ж.10")
def lifting_pressed_length(a1: Expr, width: Expr) -> Expr:
    """Row 4: a₁ + a₂,₀."""
    return sqrt(4 * a1 * width)


@formula(_AT_EDGE, "a_1 l_ef w_0", all="Ж.10")
def lifting_edge_pressure(a1: Expr, pressed: Expr, width: Expr) -> Expr:
    """Rows 4 and 5."""
    return (2 - pressed / width) / a1


@formula(HALF, "s a_1", all="Ж.10 (5)")
def held_half_length(radius: Expr, a1: Expr) -> Expr:
    return HELD.a_0_of_radius * radius + HELD.a_0_of_edge * a1


@formula(RADIUS.sub("0"), "a_1 s", all="Ж.10 (5)")
def held_reach(a1: Expr, radius: Expr) -> Expr:
    return HELD.s_0_of_edge * a1 + HELD.s_0_of_radius * radius


@formula(s.PSI.sub("b"), "l_ef b s", all="Ж.10")
def narrow_load_fullness(pressed: Expr, b: Expr, radius: Expr) -> Expr:
    """Rows 6 and 8."""
    return 1 / (1 + (pressed / (b + 2 * radius)) ** 2)


@formula(s.PSI.sub("b"), "l_ef b s", all="Ж.10")
def wide_load_fullness(pressed: Expr, b: Expr, radius: Expr) -> Expr:
    """Rows 7 and 9."""
    return b / pressed / (1 + (b + 2 * radius - pressed) ** 2 / (8 * pressed * radius))

"""k_ф: what the shape of the moment diagram adds to lateral stability."""

from normdiff.formula import Expr, Operand, lift, where
from normdiff.pack import formula
from normdiff_codes.snip_timber import symbols as s
from normdiff_codes.snip_timber import values
from normdiff_codes.subjects.timber.diagram import AS_SIMPLE_SPAN, Shape, free_tip
from normdiff_codes.subjects.timber.member import TimberMember

SIMPLE_SPAN = values("members.shape_simple_span")
_HELD_TIP = values("members.shape_held_tip")
_FREE_TIP = values("members.shape_free_tip")
_LINEAR = values("members.shape_linear")
_FIXED_ENDS = values("members.shape_fixed_ends")


@formula(s.K_SHAPE, "d", ru_kg="Е.1", uz="App. 5 T2")
def linear_shape_factor(d: Operand) -> Operand:
    """d is the lesser end moment over the greater."""
    return _LINEAR.constant - _LINEAR.slope * d


@formula(s.K_SHAPE, "d", ru_kg="Е.1", uz="App. 5 T2")
def braced_linear_shape_factor(d: Operand) -> Operand:
    """Where the tension edge is held too."""
    return _LINEAR.braced_numerator / (_LINEAR.braced_shift + d)


@formula(s.K_SHAPE, "d", uz="App. 5 T2")
def reversed_shape_factor(d: Operand) -> Operand:
    """For end moments of opposite signs."""
    return _LINEAR.reversed_peak - (_LINEAR.reversed_shift + d) ** 2


@formula(s.K_SHAPE, "α", ru_kg="Е.1")
def fixed_uniform_shape_factor(alpha: Expr) -> Expr:
    """α is the end moment over the mid-span one."""
    added = _FIXED_ENDS.uniform_linear + _FIXED_ENDS.uniform_square * alpha
    return SIMPLE_SPAN["uniform-load"] - alpha * added


@formula(s.K_SHAPE, "α", ru_kg="Е.1")
def fixed_point_shape_factor(alpha: Expr) -> Expr:
    return SIMPLE_SPAN["point-load"] - _FIXED_ENDS.point_linear * alpha


def of_a_simple_span(shape: Shape) -> float:
    """A diagram with no row is taken as constant."""
    if shape.value not in SIMPLE_SPAN:
        return 1
    return SIMPLE_SPAN[shape.value]


def of_a_free_tip(shape: Shape) -> float:
    return _FREE_TIP[shape.value if shape.value in _FREE_TIP else "end-moment"]


def shape_factor(member: TimberMember, shape: Shape, cantilever_tip: str, braced: Operand) -> Expr:
    return s.K_SHAPE.define(_by_row(member, shape, cantilever_tip, braced), SIMPLE_SPAN.clause)


def _by_row(member: TimberMember, shape: Shape, cantilever_tip: str, braced: Operand) -> Operand:
    supports, d = member.supports, member.end_moment_ratio
    if shape is Shape.SEGMENT:
        return 1
    if supports == "cantilever" and cantilever_tip == "free":
        return lift(of_a_free_tip(shape)).noting(*free_tip(shape))
    if supports == "cantilever" and shape.value in _HELD_TIP:
        return _HELD_TIP[shape.value]
    if shape is Shape.LINEAR and d is not None:
        value = linear_shape_factor.expression(d)
        if braced is not False:
            value = where(braced, braced_linear_shape_factor.expression(d), value)
        if reversed_shape_factor.applies:
            return where(d >= 0, value, reversed_shape_factor.expression(d))
        return value
    if supports == "fixed-fixed" and _FIXED_ENDS.applies:
        if shape is Shape.UNIFORM:
            return fixed_uniform_shape_factor.expression(lift(-2))
        if shape is Shape.POINT:
            return fixed_point_shape_factor.expression(lift(-1))
    borrowed = shape.value in SIMPLE_SPAN and supports != "pinned-pinned"
    return lift(of_a_simple_span(shape)).noting(*([AS_SIMPLE_SPAN] if borrowed else []))

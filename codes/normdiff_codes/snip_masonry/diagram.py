"""The two-line stress-strain diagram of a plain column (Е.3)."""

from collections.abc import Iterator

from normdiff.formula import (
    Expr,
    Quantity,
    Symbol,
    atan,
    cos,
    lift,
    ln,
    refuse,
    require,
    sin,
    where,
)
from normdiff.pack import Case, Status, assumed, assumption
from normdiff_codes.snip_masonry import TABLES, _, upright
from normdiff_codes.snip_masonry.details import allowed
from normdiff_codes.snip_masonry.make import by_tests
from normdiff_codes.snip_masonry.masonry import Masonry
from normdiff_codes.snip_masonry.options import SnipMasonryOptions
from normdiff_codes.snip_masonry.tensile import Tensile
from normdiff_codes.subjects.detailing import limited
from normdiff_codes.subjects.masonry import checks, materials
from normdiff_codes.subjects.masonry.member import piece_of
from normdiff_codes.subjects.masonry.section import Section
from normdiff_codes.subjects.masonry_kinds.diagram.member import FIRST_CRACK, Diagram

_ANGLE = Symbol("α_sh", _("slope of the shear surfaces"), "°")
_TORN = Symbol("A_t", _("area of the surfaces in tension"), "mm²")
_CORE = Symbol("A_ef", _("area of the compressed core"), "mm²")
_SHEARED = Symbol("A_sh", _("area of the shear surfaces"), "mm²")
_CRACKING = Symbol("σ_crc", _("stress at the first crack"), "MPa")
_FAILURE = Symbol("σ_ult", _("stress at failure"), "MPa")
_CRACKING_STRAIN = Symbol("ε_crc", _("strain at the first crack"), "mm/m")
_FAILURE_STRAIN = Symbol("ε_ult", _("strain at failure"), "mm/m")
_LATERAL = Symbol("ε_t", _("lateral strain at the first crack"), "mm/m")
_CORRECTION = Symbol("n", _("correction of the strain"))

_LARGE = ("large-clay-block", "lightweight-block", *materials.CELLULAR)
_CAPPED = assumed(_("(Е.1) gives more than the mean strength, which is used in its place"))
_SHORT = assumption(_("the column is too short to buckle"), "7.1")


class _Bonded(Tensile):
    def through_joints(self) -> Expr:
        """Table 6.11 alone: the weaker path through the units would raise the cracking stress."""
        if self.make.options.r_t is not None:
            return lift(self.make.options.r_t)
        if self.make.unit == "large-clay-block" or self.member.mortar in ("thin-layer", "clay"):
            return by_tests("r_t")
        return self.along_the_joints("r_t", "2a", self.factors(special=False))


def rules(member: Diagram, options: SnipMasonryOptions) -> Iterator[Case | Quantity]:
    piece = piece_of(member, element="column", b=member.b, h=member.h)
    masonry = Masonry(piece, options, Section(piece))
    yield from allowed.cases(masonry)
    if member.length is None:
        stocky = masonry.strength.noting(_SHORT)
        yield Case(checks.COMPRESSION, limited(member.stress, "7.1"), stocky, "permanent")
        yield upright.no_height()
    else:
        held = {"length": member.length, "supports": member.supports, "load_basis": "design"}
        force = member.stress * masonry.section.area
        yield from upright.cases(piece.model_copy(update=held), options, {"permanent": force})
    stress = limited(member.stress, "Е.3")
    if member.unit not in (*materials.SMALL_UNITS, *_LARGE):
        reason = _("the code has no rule for {fields}", fields=member.unit)
        yield Case(FIRST_CRACK, stress, refuse(Status.NOT_COVERED, reason))
        return

    cracking, failure = _stresses(member, masonry)
    first = _CRACKING_STRAIN.define(_strain(masonry, "1", cracking / failure), "Е.3")
    last = _FAILURE_STRAIN.define(_strain(masonry, "2", lift(1)), "Е.3")
    yield from (cracking, first, _LATERAL.define(0.2 * first, "Е.3"), failure, last)
    mean = masonry.mean_strength
    yield Case(FIRST_CRACK, stress, where(cracking <= mean, cracking, mean.noting(_CAPPED)))


def _stresses(member: Diagram, masonry: Masonry) -> tuple[Quantity, Quantity]:
    tensile, area = _Bonded(masonry).through_joints(), masonry.section.area
    slope = 0.25 * masonry.mean_strength / tensile - 1.56
    reason = _("(Е.2) needs a mean strength above 6.24 times the tensile one")
    angle = _ANGLE.define(atan(require(slope > 0, slope, Status.OUT_OF_RANGE, reason)), "Е.3")
    sine, cosine = sin(angle), cos(angle)
    # With zones 2.5 times as high as wide, (Е.3) and (Е.4) give the same area.
    torn = _TORN.define(4 * area * (2.5 - sine * cosine), "Е.3")
    sheared = _SHEARED.define(area * (1 + sine**2) * cosine, "Е.3")
    shell = area - _CORE.define(area * sine**4, "Е.3")
    cracking = _CRACKING.define(torn / shell * tensile * cosine / sine, "Е.3")
    gain = sheared / shell * member.shear_ratio * tensile / sine
    return cracking, _FAILURE.define(cracking + gain, "Е.3")


def _strain(masonry: Masonry, point: str, share: Expr) -> Expr:
    def row(group: str) -> Expr:
        return TABLES["E.1"].cell(_CORRECTION.sub(point), group, f"n{point}")

    solid = masonry.voids <= 0 if masonry.unit in materials.BRICKS else False
    factor = row("3") if masonry.unit in _LARGE else where(solid, row("1"), row("2"))
    return -factor * 1.1 / masonry.alpha * ln(1 - share / 1.1)

"""The strain of a coating on a face in tension (8.4, 8.5)."""

from collections.abc import Iterator

from normdiff.formula import Cause, Expr, Quantity, Symbol, maximum, total
from normdiff.pack import Case, assumption, formula
from normdiff_codes.snip_masonry import TABLES, _, values
from normdiff_codes.snip_masonry import symbols as s
from normdiff_codes.snip_masonry.details import allowed
from normdiff_codes.snip_masonry.loads import load_code
from normdiff_codes.snip_masonry.masonry import Masonry
from normdiff_codes.snip_masonry.options import SnipMasonryOptions
from normdiff_codes.subjects.loading import LoadSet
from normdiff_codes.subjects.masonry.forces import AXIAL, MOMENT
from normdiff_codes.subjects.masonry.member import piece_of
from normdiff_codes.subjects.masonry.section import MasonrySection, Side
from normdiff_codes.subjects.masonry.surroundings import STRAIN
from normdiff_codes.subjects.masonry_kinds.coating.member import Coating

COATING = values("serviceability.coating")

_STRAIN = Symbol("ε", _("tensile strain of the coating"), "mm/m")
_LIMIT = Symbol("ε_u", _("limiting strain of the coating"), "mm/m", Cause.LIMIT)
_LEVER = Symbol("z", _("from the centroid to the face of the coating"), "mm", Cause.SECTION)

_LATER = assumption(_("the loads are only those that come after the coating is applied"), "8.4")
_EITHER = assumption(_("the coating is on whichever face is stretched most"), "8.5")


@formula(_STRAIN, "M (h-y) I N A E", all="8.5: (8.2), (8.3), (8.4), (8.5)")
def coating_strain(
    moment: Expr, lever: Expr, inertia: Expr, force: Expr, area: Expr, modulus: Expr
) -> Expr:
    """The four formulas are ε ≤ ε_u, each solved for its force. N compresses."""
    return maximum(moment * lever / inertia - force / area, 0) / modulus


def rules(member: Coating, options: SnipMasonryOptions) -> Iterator[Case | Quantity]:
    shape = ("element", "b", "h", "rib_width", "rib_depth")
    piece = piece_of(member, **{name: getattr(member, name) for name in shape})
    section, loads = MasonrySection(piece), LoadSet(member.loads)
    masonry = Masonry(piece, options, section)
    modulus = next(each for each in masonry.properties() if each.symbol is s.E_STIFFNESS)
    limit = TABLES["8.2"].cell(_LIMIT, member.coating, "strain")
    if member.reinforced:
        limit = _LIMIT.sub("s").define(COATING.reinforced * limit, "8.4")

    yield modulus
    yield from allowed.cases(masonry)
    for combination in load_code(options).in_service(loads.loads):
        push, pull, moment = (
            loads.factored(combination, name) for name in ("compression", "tension", "moment")
        )
        force = AXIAL.define(total([push, None if pull is None else -pull]))
        shifted = None if member.eccentricity is None else force * member.eccentricity
        for side in section.sides:
            lever = _LEVER.define(side.depth - side.reach + member.coating_thickness, "8.5")
            bending = MOMENT.define(total(_towards(side, each) for each in (moment, shifted)))
            terms = bending, lever, side.inertia, force, section.area, modulus
            strain = coating_strain.named(None, _LATER, _EITHER)(*terms)
            yield Case(STRAIN, strain, limit, combination.name, combination.when)


def _towards(side: Side, moment: Expr | None) -> Expr | None:
    """On a rectangle the moments add by size, as they do for a plain member."""
    return None if moment is None else {0: abs(moment), 1: moment, -1: -moment}[side.sign]

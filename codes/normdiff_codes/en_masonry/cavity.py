"""The loaded leaf of a cavity wall (5.5.1.3)."""

from collections.abc import Iterator

from normdiff.formula import Cause, Expr, Quantity, Symbol, given_or, minimum
from normdiff.pack import Case, Status
from normdiff_codes.en_masonry import TABLES, _, combined
from normdiff_codes.en_masonry.masonry import Masonry, frozen
from normdiff_codes.en_masonry.options import EnMasonryOptions
from normdiff_codes.loads.eurocode import EurocodeLoads
from normdiff_codes.subjects.limits import at_least, met
from normdiff_codes.subjects.masonry import checks
from normdiff_codes.subjects.masonry.forces import AXIAL, Loading
from normdiff_codes.subjects.masonry.section import Section
from normdiff_codes.subjects.masonry_kinds.layered_wall import LayeredWall
from normdiff_codes.subjects.masonry_kinds.layered_wall.member import TIES
from normdiff_codes.subjects.masonry_kinds.unpaired import unpaired
from normdiff_codes.subjects.refusals import lacking, refused

K_TEF = Symbol("k_tef", _("modulus of the facing over that of the main leaf"))
T_EF = Symbol("t_ef", _("effective thickness"), "mm", Cause.STABILITY)

_OF_MAIN_LEAF = ("fb", "fm", "f_k", "k", "k_e")


def rules(wall: LayeredWall, options: EnMasonryOptions) -> Iterator[Case | Quantity]:
    if wall.ties != "flexible":
        reason = _("the pack has rules only for leaves with flexible ties")
        yield refused(checks.COMPRESSION, AXIAL, "6.1.2", Status.NOT_COVERED, reason)
        return
    yield from frozen(wall, options)
    # The standard checks a self-supporting leaf as it does a load-bearing one.
    wall = wall.model_copy(update={"role": "load-bearing"})
    yield from wall.in_each_role(lambda each: _cases(each, options))


def _cases(wall: LayeredWall, options: EnMasonryOptions) -> Iterator[Case | Quantity]:
    loading = Loading(wall.loaded())
    thickness = given_or(options.t_ef, _thickness(wall, options))
    masonry = Masonry(
        loading.member, options.model_copy(update={"t_ef": thickness}), loading.section
    )
    yield from masonry.properties()
    yield from unpaired(loading, "6.2", "6.3.1")
    if wall.facing_support == "continuous" and wall.tie_form != "mesh":
        yield _ties(wall)
    code = EurocodeLoads(options, TABLES["load-factors"], "EN 1990", "EN 1990")
    for combination in loading.ultimate(code):
        yield from combined.cases(masonry, loading, combination)


def _ties(wall: LayeredWall) -> Case:
    """The facing stiffens the loaded leaf only through enough ties."""
    if wall.tie_count is None:
        return met(TIES, "8.5.2.2", lacking(Status.NOT_CHECKED, "tie_count"))
    return at_least(TIES, wall.tie_count, 2, "8.5.2.2")


def _thickness(wall: LayeredWall, options: EnMasonryOptions) -> Expr:
    if wall.facing_support == "each-storey":
        return T_EF.define(wall.h)
    inner, outer = wall.main(), wall.facing()
    main = Masonry(inner, options, Section(inner))
    facing = Masonry(outer, options.model_copy(update=dict.fromkeys(_OF_MAIN_LEAF)), Section(outer))
    ratio = facing.k_e * facing.f_k / (main.k_e * main.f_k)
    k_tef = K_TEF.define(minimum(ratio, 2), "5.5.1.3(3)")
    cubes = k_tef * minimum(wall.facing_thickness, wall.h) ** 3 + wall.h**3
    return T_EF.define(cubes ** (1 / 3), "5.5.1.3(3)")

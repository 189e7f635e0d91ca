"""The loaded leaf of a cavity wall (5.5.1.3)."""

from collections.abc import Iterator

from normdiff.formula import Cause, Expr, Operand, Quantity, Symbol, minimum
from normdiff.pack import Case, Status, formula
from normdiff_codes.en_masonry import TABLES, _, combined, values
from normdiff_codes.en_masonry.loading import WallLoading
from normdiff_codes.en_masonry.masonry import Masonry, frozen
from normdiff_codes.en_masonry.options import EnMasonryOptions
from normdiff_codes.loads.eurocode import EurocodeLoads
from normdiff_codes.subjects.limits import at_least, met
from normdiff_codes.subjects.masonry import checks
from normdiff_codes.subjects.masonry.forces import AXIAL
from normdiff_codes.subjects.masonry.section import MasonrySection
from normdiff_codes.subjects.masonry_kinds.layered_wall import LayeredWall
from normdiff_codes.subjects.masonry_kinds.layered_wall.member import TIES
from normdiff_codes.subjects.masonry_kinds.unpaired import unpaired
from normdiff_codes.subjects.refusals import lacking, refused

K_TEF = Symbol("k_tef", _("modulus of the facing over that of the main leaf"))
T_EF = Symbol("t_ef", _("effective thickness"), "mm", Cause.STABILITY)

CAVITY = values("walls.cavity")
TIE_COUNT = values("walls.ties")

_OF_MAIN_LEAF = ("fb", "fm", "f_k", "k", "k_e")


@formula(T_EF, "k_tef t_1 t_2", en="5.5.1.3(3): (5.11)")
def cavity_thickness(k_tef: Expr, facing: Expr, loaded: Operand) -> Expr:
    return (k_tef * facing**3 + loaded**3) ** (1 / 3)


@formula(K_TEF, "E_1 E_2", en="5.5.1.3(3)")
def leaf_modulus_ratio(facing: Expr, loaded: Expr) -> Expr:
    return minimum(facing / loaded, CAVITY.greatest_k_tef)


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
    loading = WallLoading(wall.loaded())
    masonry = Masonry(loading.member, options, loading.section, _thickness(wall, options))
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
    return at_least(TIES, wall.tie_count, TIE_COUNT.fewest, TIE_COUNT.clause)


def _thickness(wall: LayeredWall, options: EnMasonryOptions) -> Expr:
    if wall.facing_support == "each-storey":
        return T_EF.define(wall.h)
    inner, outer = wall.main(), wall.facing()
    main = Masonry(inner, options, MasonrySection(inner))
    facing = Masonry(
        outer, options.model_copy(update=dict.fromkeys(_OF_MAIN_LEAF)), MasonrySection(outer)
    )
    k_tef = leaf_modulus_ratio(facing.k_e * facing.f_k, main.k_e * main.f_k)
    return cavity_thickness(k_tef, minimum(wall.facing_thickness, wall.h), wall.h)

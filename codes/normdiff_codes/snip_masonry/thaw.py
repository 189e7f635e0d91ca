"""Masonry laid by the freezing method, at its first thaw (10.7, 10.10)."""

from collections.abc import Iterator
from dataclasses import replace

from normdiff.formula import (
    Operand,
    Quantity,
    Symbol,
    every,
    lift,
    minimum,
    refuse,
    require,
    total,
    where,
)
from normdiff.pack import Case, Status, assumed, assumption
from normdiff_codes.snip_masonry import TABLES, _, plain, values
from normdiff_codes.snip_masonry import symbols as s
from normdiff_codes.snip_masonry.buckling import Buckling
from normdiff_codes.snip_masonry.compression import Compression
from normdiff_codes.snip_masonry.loads import load_code
from normdiff_codes.snip_masonry.make import STONES, Make
from normdiff_codes.snip_masonry.masonry import Masonry
from normdiff_codes.snip_masonry.options import SnipMasonryOptions
from normdiff_codes.snip_masonry.proportions import Proportions
from normdiff_codes.snip_masonry.steel import within_class
from normdiff_codes.snip_masonry.strength_tables import TabulatedStrength
from normdiff_codes.snip_masonry.tensile import Name, Tensile
from normdiff_codes.subjects import loads
from normdiff_codes.subjects.masonry import MasonryMember, checks
from normdiff_codes.subjects.masonry.forces import Forces, MasonryLoading
from normdiff_codes.subjects.masonry.section import MasonrySection
from normdiff_codes.subjects.masonry_kinds.winter.member import WinterMember

THAWING_MORTAR = values("winter.thawing_mortar")
THAW_LIMITS = values("winter.thaw_limits")

_LATERAL = Symbol("Q", _("whole lateral load"), "kN")
_LATERAL_LIMIT = Symbol("Q_max", _("a tenth of the axial force"), "kN")

_TENSILE: tuple[Name, ...] = ("r_t", "r_tb", "r_tw", "r_sq")
_OF_HARDENED = ("r", "alpha", "beta", "group", *_TENSILE)
# 10.10 is stricter than the first two, Ж.13 is for masonry that has a bond, and Table 9.2
# for the finished building.
_OF_OTHER_RULES = (checks.SLENDERNESS, checks.CRACKING, checks.SPLITTING, checks.SCHEME)
_FRICTION = assumed(_("mortar with no strength has no bond, so only friction resists shear"))
_WEAKEST = assumed(_("β of group IV is read for the weakest mortar of Table 9.3"))


def cases(member: WinterMember, options: SnipMasonryOptions) -> Iterator[Case | Quantity]:
    options = options.model_copy(update=dict.fromkeys(_OF_HARDENED))
    section = MasonrySection(member)
    portland = member.cement == "portland" and member.mortar not in ("lime", "clay")
    # The table for courses above 300 mm has no column for 0.2 MPa.
    low = Make(member, options, section).course <= STONES.highest_course
    firm = every([section.least_side >= THAWING_MORTAR.firm_from_thickness, low, portland])
    strengths = []
    for grade, applies in (("M2", firm), ("M0", ~firm)):
        note = assumption(_("the thawing mortar counts as {grade}", grade=grade), "10.7")
        for each in plain.cases(*_thawed(member, options, grade)):
            if isinstance(each, Quantity):
                strengths += [each.value] if each.symbol is s.R else []
            elif each.check not in _OF_OTHER_RULES:
                capacity = lift(each.capacity).noting(note)
                yield replace(each, capacity=capacity, when=every([applies, each.when]))
    yield s.R.define(where(firm, *strengths), "10.7")
    yield from _slenderness(member, options)
    yield from _load_limits(member, options)


def _thawed(
    member: MasonryMember, options: SnipMasonryOptions, grade: str
) -> tuple[MasonryMember, SnipMasonryOptions]:
    """With the factors of Table 10.1, and without those of 10.3, which are for hardened work."""
    bed = member.bed_grade or member.mortar_grade  # Ж.18 is about the specified mortar
    frozen = member.model_copy(
        update={"mortar_grade": grade, "mortar_age": "hardening", "bed_grade": bed}
    )
    make, factors = Make(frozen, options, MasonrySection(frozen)), TABLES["10.1"]
    strengths: dict[str, Operand] = {name: Tensile(make).strength(name) for name in _TENSILE}
    if grade == "M0":
        strengths["r_sq"] = s.R_SQ.define(0, "10.7", _FRICTION)
    if member.unit == "flat-rubble":
        winter = factors.cell(s.GAMMA_WINTER, "2", "masonry")
        strengths["r"] = TabulatedStrength(make, grade).value() * winter
    steel = member.mesh_strength
    if steel is not None:
        steel = within_class(steel, member.mesh_steel) * factors.cell(
            s.GAMMA_CS.sub("1"), "4", "mesh"
        )
    return (
        frozen.model_copy(update={"frozen_at": None, "mesh_strength": steel}),
        options.model_copy(update=strengths),
    )


def _slenderness(member: MasonryMember, options: SnipMasonryOptions) -> Iterator[Case]:
    """The halving for a free top takes the place of the 30 % of 9.24."""
    held = member.model_copy(update={"mortar_grade": "M4", "supports": "pinned-pinned"})
    for case in Proportions(Make(held, options, MasonrySection(held)), group="IV").cases():
        limit = case.capacity
        if member.supports == "cantilever":
            limit = minimum(limit / THAW_LIMITS.free_top_divisor, THAW_LIMITS.free_top_ratio)
        capacity = s.RATIO_LIMIT.sub("w").define(limit, "10.10", _WEAKEST)
        yield replace(case, demand=replace(case.demand, clause="10.10"), capacity=capacity)


def _load_limits(member: MasonryMember, options: SnipMasonryOptions) -> Iterator[Case]:
    loading = MasonryLoading(member, clause="9.14")
    masonry = Masonry(member, options, loading.section)
    buckling, free = Buckling(masonry, loading), member.supports == "cantilever"
    share = THAW_LIMITS.free_top_eccentricity if free else THAW_LIMITS.eccentricity
    for combination in loading.ultimate(load_code(options)):
        yield from _lateral(Forces(loading, combination))
        for level in buckling.levels():
            forces = Forces(loading, combination, level)
            if forces.axial is None:
                continue
            shifts = Compression(masonry, buckling, forces, forces, False).eccentricities
            for side in (*loading.section.sides, loading.section.across):
                # A wall that resists lateral load by bending has no such bond while it thaws.
                moment = forces.moment(side) if loading.is_flexural else None
                terms = [shifts.get(side), None if moment is None else moment / forces.axial]
                if any(term is not None for term in terms):
                    shift = s.E_TOTAL.define(total(terms), "10.10")
                    limit = s.E_LIMIT.define(share * side.reach, "10.10")
                    when = every([combination.when, forces.is_compressed, shift > 0])
                    yield Case(checks.ECCENTRICITY, shift, limit, combination.name, when)


def _lateral(forces: Forces) -> Iterator[Case]:
    loading, combination, axial = forces.loading, forces.combination, forces.axial
    parts = [
        abs(value) * loading.member.length if name == "q" else abs(value)
        for name in loads.SHEARING
        if (value := loading.factored(combination, name)) is not None
    ]
    if not parts:
        return
    lateral = _LATERAL.define(total(parts), "10.10")
    status, reason = Status.NOT_PERMITTED, _("thawing masonry takes no lateral load without weight")
    most = refuse(status, reason) if axial is None else require(axial > 0, axial, status, reason)
    limit = _LATERAL_LIMIT.define(THAW_LIMITS.lateral_load * most, "10.10")
    yield Case(
        checks.METHOD, lateral, limit, combination.name, every([combination.when, lateral > 0])
    )

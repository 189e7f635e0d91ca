"""The loads on a masonry member, and the forces at one of its sections under one combination."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cached_property

from normdiff.formula import (
    Cause,
    Expr,
    Operand,
    Symbol,
    every,
    lift,
    maximum,
    minimum,
    product,
    sqrt,
    total,
    where,
)
from normdiff.pack import Case, Check, assumption
from normdiff_codes.loads.combinations import MARKS, SELF_WEIGHT, Combination, LoadCode, ultimate
from normdiff_codes.subjects import _, loads
from normdiff_codes.subjects.loading import NEWTONS_PER_MM3, LoadSet
from normdiff_codes.subjects.masonry import reaction
from normdiff_codes.subjects.masonry.fields import HINGED, SCHEME_OF_SUPPORTS, SWAYING, UNLOADED
from normdiff_codes.subjects.masonry.member import MasonryMember
from normdiff_codes.subjects.masonry.section import Along, MasonrySection, Side
from normdiff_codes.subjects.statics import Span

AXIAL = Symbol("N", _("compressive force"), "kN", Cause.LOADS)
WEIGHT = Symbol("G", _("own weight"), "kN", Cause.LOADS)
MOMENT = Symbol("M", _("bending moment"), "kN·m", Cause.LOADS)
RESISTANCE = _("resistance")

LATERAL = ("q", "point", "moment", "moment_z")
_PER_METRE = {"kN": "kN/m", "kN·m": "kN·m/m"}

_BY_SIZE = assumption(_("moments from different causes are added as if they bent the same way"))
_CONSTANT = assumption(_("the eccentricity is the same all the way up; see end_moment_ratio"))
_FLEXURAL = assumption(_("the wall carries no floors, so it resists lateral load by bending"))
_TIP = assumption(_("a shear force with no moment acts at the free end"))
_WHOLE = assumption(_("the greater of the given eccentricity and that of the reaction counts"))
_ADDED = assumption(
    _("the reaction's moment is added to the given one; if that has it, set floor_eccentricity = 0")
)
_UNPLACED = assumption(_("the reaction is central; if not, give bearing_depth"))
_BETWEEN_OPENINGS = assumption(
    _('the loads are carried between the openings; for those on one pier, set element = "pier"')
)

# What a load gives beside its own fields.
LOCAL = "local"  # the reactions as a force on the whole section
OWN = "own"  # the part of the compression that is surely theirs
_TIPS = {"h": ("tip", "shear", "moment"), "b": ("tip_y", "shear_y", "moment_z")}


class MasonryLoading(LoadSet):
    """A reaction spreads by ``reach`` times the height to each side; ``clause`` places it."""

    def __init__(
        self,
        member: MasonryMember,
        reach: float = 1 / 3,
        clause: str = "",
        *,
        section: MasonrySection | None = None,
    ) -> None:
        super().__init__(member.loads)
        self.member = member
        self.section = section or MasonrySection(member)
        self.scheme = SCHEME_OF_SUPPORTS[member.supports]
        self.is_flexural = member.role in UNLOADED
        self.gives_compression = self.has("compression")
        self.under_uniform_floor = member.floor_load == "uniform" and (
            member.bearing_length is not None
        )
        free, upright = member.supports == "cantilever", member.direction == "vertical"
        # Nothing holds a free top, so the moment there cannot fade on its way down.
        self.end_ratio = None if free else member.end_moment_ratio
        self.reaction_shift = None
        if member.is_per_metre:
            for load in self.loads.values():
                load |= {k: v * self.section.width for k, v in load.items() if k != "reaction"}
        known = self.gives_compression or self.under_uniform_floor or not member.is_per_metre
        if self.has("reaction") and known:
            self._carry_reactions(reach)
            if upright:
                self.reaction_shift = reaction.eccentricity(member, self.section, clause)
        if free:
            self._load_the_tip()
        if upright and member.element == "wall" and member.net_area_ratio is not None:
            solid = lift(member.net_area_ratio).noting(_BETWEEN_OPENINGS)
            for load in self.loads.values():
                load |= {k: v / solid for k, v in load.items() if k != "reaction"}
        # Only then do the forces differ from one section to another in a way that matters.
        fades = self.reaction_shift is not None and member.supports in HINGED
        self.varies = member.self_weight or self.end_ratio is not None or fades
        if member.self_weight and member.density is not None:
            weight = member.density * NEWTONS_PER_MM3 * self.section.area * member.length
            self.loads[SELF_WEIGHT] = {"weight": WEIGHT.sub(MARKS[SELF_WEIGHT]).define(weight)}

    def _carry_reactions(self, reach: float) -> None:
        """A compression includes the reaction of its own kind of load, and of no other."""
        member = self.member
        shares = reaction.shares(member, self.section, reach * member.length)
        unplaced = not reaction.is_placed(member)
        for kind, load in self.loads.items():
            if "reaction" not in load:
                continue
            force, given = load["reaction"], load.get("compression")
            mean, local = (force, force) if shares is None else (force * each for each in shares)
            whole = local if given is None else given - minimum(given, mean) + local
            symbol = AXIAL.sub(MARKS[kind])
            load["compression"] = symbol.define(whole, "", *([_UNPLACED] if unplaced else []))
            load[LOCAL] = load[OWN] = local
            if member.is_per_metre and given is not None:
                # A load per metre may have been averaged in any way, unless it is a slab's.
                excess = load["compression"] - given
                load[OWN] = where(reaction.is_slab_strip(member), local, excess)

    def _load_the_tip(self) -> None:
        for load in self.loads.values():
            for tip, shear, moment in _TIPS.values():
                if shear in load and moment not in load:
                    load[tip] = load[shear].noting(_TIP)

    def ultimate(self, code: LoadCode) -> Iterator[Combination]:
        """Less weight means more eccentricity and less friction, so it is tried wherever it can."""
        opposed = self.has(*LATERAL, *loads.SHEARING, "tension") or self.member.self_weight
        return ultimate(code, self.loads, self.member.load_basis, opposed)

    def case(
        self,
        check: Check,
        combination: Combination,
        symbol: Symbol,
        clause: str,
        sides: tuple[Operand, Operand],
        *when: Operand | None,
    ) -> Case:
        """A force against its resistance, both per metre for a wall."""
        demand, capacity = sides
        limit = replace(symbol.sub("R"), label=RESISTANCE, cause=None)
        capacity = limit.define(capacity, clause)
        if self.member.is_per_metre:
            symbol, limit = (
                replace(s, sign=s.sign[0].lower() + s.sign[1:], unit=_PER_METRE[s.unit])
                for s in (symbol, limit)
            )
            demand = demand / self.section.width
            capacity = limit.define(capacity / self.section.width, clause)
        applies = every([combination.when, *when])
        return Case(check, symbol.define(demand, clause), capacity, combination.name, applies)


class Forces:
    """At ``level``, from 0 at the bottom to 1 at the top; None stands for the worst of all.

    Each force is None where no load of the combination can cause it. ``parts`` picks some loads.
    """

    def __init__(
        self,
        loading: MasonryLoading,
        combination: Combination,
        level: float | None = None,
        parts: Mapping[str, Expr | None] | None = None,
        mark: str = "d",
    ) -> None:
        self.loading = loading
        self.combination = combination
        self.level = level
        self._member = loading.member
        self._parts = parts
        self._mark = mark

    def _sum(self, field: str) -> Expr | None:
        return self.loading.factored(self.combination, field, self._parts)

    @cached_property
    def _applied(self) -> Expr | None:
        """The force at the top, which alone is eccentric."""
        force = self._sum("compression")
        return None if force is None else loads.COMPRESSION.sub(self._mark).define(force)

    @cached_property
    def axial(self) -> Expr | None:
        """Compression is positive."""
        weight, tension = self._sum("weight"), self._sum("tension")
        if weight is None and tension is None:
            return self._applied
        above = (
            None if weight is None else product([1 - self.level if self.level else None, weight])
        )
        force = total([self._applied, above])
        notes = []
        if self.level is not None:
            notes.append(assumption(_("sections up the height are checked, with the weight above")))
        return AXIAL.sub(self._mark).define(
            force if tension is None else force - tension, "", *notes
        )

    @cached_property
    def is_compressed(self) -> Operand:
        return False if self.axial is None else self.axial > 0

    @cached_property
    def is_pulled(self) -> Operand:
        return False if self.axial is None or not self.loading.has("tension") else self.axial < 0

    @cached_property
    def is_bent(self) -> Operand:
        """Whether lateral loads are left to bending, and do not shift an axial force."""
        return True if self.axial is None or self.loading.is_flexural else self.axial <= 0

    def eccentricity(self, side: Side) -> Expr | None:
        """Towards a side. For a T-section it is negative where the force lies on the other one."""
        if self.axial is None:
            return None
        given = self._member.eccentricity if side.along == "h" else self._member.eccentricity_b
        terms = []
        if given is not None and self._applied is not None:
            share = None if self._applied is self.axial else self._applied / self.axial
            terms.append(product([self._towards(side, lift(given)), share]))
        moment = None if self.loading.is_flexural else self.moment(side)
        local = self._of_reaction(side)
        if local is not None and self._member.supports in SWAYING[1:] and moment is not None:
            # The moment of a frame analysis has that of the reaction in it.
            return maximum(total([*terms, moment / self.axial]), local)
        if local is not None:
            terms = [maximum(*terms, local).noting(*([_WHOLE] if terms else []))]
        if moment is not None:
            twice = local is not None and self._sum("moment") is not None
            terms.append((moment / self.axial).noting(*([_ADDED] if twice else [])))
        if not terms:
            return None
        return total(terms).noting(*([_BY_SIZE] if len(terms) > 1 and not side.sign else []))

    def _of_reaction(self, side: Side) -> Expr | None:
        """Its share of the eccentricity. Between hinges its moment falls to 0 at the bottom."""
        shift, force = self.loading.reaction_shift, self._sum(LOCAL)
        if shift is None or force is None or self.axial is None or side.along != "h":
            return None
        ratio = self.loading.end_ratio
        if ratio is None and self._member.supports in HINGED:
            ratio = 0
        return self._faded(side, shift, ratio) * force / self.axial

    def moment(self, side: Side) -> Expr | None:
        """From the given moments and the loads on the face, which may act either way."""
        tip, _shear, name = _TIPS[side.along]
        given = self._sum(name)
        terms = [] if given is None else [self._towards(side, given)]
        if side.along == "h":
            terms += [product([self.span_share, self._above(s), s.moment()]) for s in self._spans]
        if (force := self._sum(tip)) is not None:
            terms.append(product([self.span_share, abs(force), self._member.length]))
        if not terms:
            return None
        notes = [_BY_SIZE] if len(terms) > 1 else []
        unloaded = self._member.role in UNLOADED
        notes += [_FLEXURAL] if unloaded and self.axial is not None else []
        return MOMENT.sub(f"{side.along},{self._mark}").define(total(terms), "", *notes)

    def bending(self, side: Side) -> Expr | None:
        """Both moments, as the one about h that gives the same greatest tension."""
        across = self.loading.section.across
        own, other = self.moment(side), self.moment(across)
        if other is None:
            return None if own is None else maximum(own, 0) if side.sign else own
        return total([own, other * side.modulus / across.modulus])

    def with_eccentricity(self, side: Side, lateral: Expr) -> Expr:
        """Where the wall resists by bending, an eccentric force bends it too, about either axis."""
        if self.axial is None or not self.loading.is_flexural:
            return lateral
        across = self.loading.section.across
        own, other = self.eccentricity(side), self.eccentricity(across)
        if own is None and other is None:
            return lateral
        shifts = [
            maximum(own, 0) if own is not None and side.sign else own,
            None if other is None else other * side.modulus / across.modulus,
        ]
        moment = where(self.is_compressed, self.axial * total(shifts), 0)
        return lateral + moment.noting(_BY_SIZE)

    @cached_property
    def shear(self) -> Expr | None:
        along_h, along_b = self.shear_along("h"), self.shear_along("b")
        if along_h is None or along_b is None:
            return along_h if along_b is None else along_b
        return sqrt(along_h**2 + along_b**2)

    def shear_along(self, along: Along) -> Expr | None:
        given = self._sum(_TIPS[along][1])
        terms = [] if given is None else [abs(given)]
        if along == "h":
            terms += [product([self._above(span), span.shear()]) for span in self._spans]
        return total(terms) if terms else None

    def _above(self, span: Span) -> float | None:
        """The share of a cantilever's line load that lies above this level."""
        free = self._member.supports == "cantilever" and span.q is not None
        return 1 - self.level if free and self.level else None

    @cached_property
    def reaction(self) -> Expr | None:
        return self._sum("reaction")

    def _towards(self, side: Side, at_top: Expr) -> Expr:
        ratio = self.loading.end_ratio
        settled = "end_moment_ratio" in self._member.model_fields_set
        return self._faded(side, at_top if settled else at_top.noting(_CONSTANT), ratio)

    def _faded(self, side: Side, at_top: Expr, ratio: Operand | None) -> Expr:
        value = at_top
        if ratio is not None and self.level is not None and self.level != 1:
            value = at_top * (ratio + (1 - ratio) * self.level)
        return {0: abs(value), 1: value, -1: -value}[side.sign]

    @cached_property
    def _spans(self) -> list[Span]:
        scheme, length = self.loading.scheme, lift(self._member.length)
        q, point = self._sum("q"), self._sum("point")
        pairs = [(q, None), (None, point)]
        return [Span(scheme, length, a, b) for a, b in pairs if a is not None or b is not None]

    @property
    def span_share(self) -> float | None:
        """A bound on the moment at this level, over the greatest."""
        x = self.level
        if x is None:
            return None
        shares = {"pinned-pinned": 4 * x * (1 - x), "cantilever": 1 - x, "fixed-pinned": x < 1}
        share = float(shares.get(self.loading.scheme, 1))
        return None if share == 1 else share

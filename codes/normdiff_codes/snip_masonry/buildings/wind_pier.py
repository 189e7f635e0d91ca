"""Piers of outer walls under wind (Appendix Д)."""

from collections.abc import Iterator

from normdiff.formula import Expr, Operand, Quantity, Symbol, every, maximum
from normdiff.pack import Case, Check, Status, assumption
from normdiff_codes.loads.combinations import PERMANENT, Combination, ultimate
from normdiff_codes.snip_masonry import _, upright, wind
from normdiff_codes.snip_masonry.details import allowed
from normdiff_codes.snip_masonry.flexure import BOND_TESTS, bending_shear_capacity
from normdiff_codes.snip_masonry.large_eccentricity import CRACKS
from normdiff_codes.snip_masonry.loads import load_code
from normdiff_codes.snip_masonry.masonry import Masonry
from normdiff_codes.snip_masonry.options import SnipMasonryOptions
from normdiff_codes.snip_masonry.surroundings import coated
from normdiff_codes.snip_masonry.tensile import unless_thin
from normdiff_codes.subjects.loading import LoadSet
from normdiff_codes.subjects.loads import SHEAR
from normdiff_codes.subjects.masonry import checks
from normdiff_codes.subjects.masonry.forces import AXIAL, MOMENT, RESISTANCE
from normdiff_codes.subjects.masonry.member import piece_of
from normdiff_codes.subjects.masonry.section import MasonrySection
from normdiff_codes.subjects.masonry.surroundings import OVERTURNING, SLIDING, STRESS, TIPPING
from normdiff_codes.subjects.masonry_kinds.wind_pier import member as w
from normdiff_codes.subjects.refusals import lacking, refusal_case

_ADDED = assumption(_("the moment of the eccentric force is added to the given one"))


class _Pier:
    def __init__(self, pier: w.WindPier, options: SnipMasonryOptions) -> None:
        self._pier = pier
        self.loads = LoadSet(pier.loads)
        pieces = (
            piece_of(pier, element="pier", b=pier.b, h=pier.h, direction=d)
            for d in ("vertical", "horizontal")
        )
        self.masonry, self._along = (
            Masonry(each, options, MasonrySection(each)) for each in pieces
        )
        self._section = self.masonry.section

    def _with_eccentricity(self, combination: Combination, moment: Expr) -> Expr:
        field = "compression" if self.loads.has("compression") else "holding"
        force = self.loads.factored(combination, field)
        if force is None or self._pier.eccentricity is None:
            return moment
        return moment + (force * self._pier.eccentricity).noting(_ADDED)

    def strength(self, combination: Combination) -> Iterator[Case]:
        section, special = self._section, "seismic" in combination.factors
        r_tb, r_tw = (self.masonry.tensile.strength(n, special=special) for n in ("r_tb", "r_tw"))
        r_tb = r_tb.noting(BOND_TESTS)
        along = self._along.tensile.strength("r_tb", special=special)
        bending = wind.wind_moment_capacity.expression(r_tb, section.sides[0].modulus)
        shear = bending_shear_capacity.expression(r_tw, section.shear_area)
        for check, field, symbol, capacity, clause in (
            (checks.BENDING, "moment", MOMENT, bending, "Д"),
            (checks.BENDING, "stress", STRESS, r_tb, "Д"),
            (checks.BENDING, "stress_along", w.STRESS_ALONG, along, "Д"),
            (checks.SHEAR, "shear", SHEAR, shear, "7.18"),
        ):
            value = self.loads.factored(combination, field)
            if value is not None:
                value = self._with_eccentricity(combination, value) if field == "moment" else value
                case = _case(check, combination, symbol.define(value, clause), capacity)
                across_beds = field in ("moment", "stress")
                yield from unless_thin(self.masonry, case) if across_beds else [case]

    def cracks(self, combination: Combination) -> Iterator[Case]:
        """Formula (8.1), written as a stress."""
        section, side = self._section, self._section.sides[0]
        moment, force, given = (
            self.loads.factored(combination, field) for field in ("moment", "compression", "stress")
        )
        if moment is not None:
            moment = self._with_eccentricity(combination, moment)
        stresses: list[tuple[Expr, Operand | None]] = [] if given is None else [(given, None)]
        if moment is not None and force is None:
            stresses.append((moment / side.modulus, None))
        elif moment is not None and force is not None:
            opens = moment > CRACKS.eccentricity * side.reach * force
            stresses.append((moment / side.modulus - force / section.area, opens))
        limit = wind.crack_stress(self.masonry)
        for stress, when in stresses:
            peak = wind.peak_stress(stress, self._pier.concentration)
            yield from unless_thin(
                self.masonry, _case(checks.CRACKING, combination, peak, limit, when)
            )

    def stability(self, combination: Combination) -> Iterator[Case]:
        least = {kind: wind.STEADYING.load_factor for kind in self.loads.loads if kind in PERMANENT}
        pier, weight = self._pier, self.loads.factored(Combination(least), "holding")
        assert weight is not None
        if (moment := self.loads.factored(combination, "overturning")) is not None:
            arm = pier.h / 2 if pier.eccentricity is None else pier.h / 2 - pier.eccentricity
            held = wind.holding_moment(pier.base, weight, arm)
            yield _case(OVERTURNING, combination, TIPPING.define(moment, "Д"), held)
        if (shear := self.loads.factored(combination, "shear")) is not None:
            held = wind.holding_force(
                self.masonry, pier.base, weight, pier.friction, pier.sliding_safety
            )
            yield _case(SLIDING, combination, SHEAR.define(shear, "Д"), held)

    def as_member(self, options: SnipMasonryOptions) -> Iterator[Case]:
        """Under the force on its base. The wind is resisted by bending, so it adds nothing."""
        pier = self._pier
        if pier.length is None:
            missing = lacking(Status.NOT_CHECKED, "length")
            yield from (
                refusal_case(checks.COMPRESSION, AXIAL, missing, "7.1"),
                upright.no_height(),
            )
            return
        names = ("b", "h", "length", "supports", "wall_length", "net_area_ratio", "eccentricity")
        shape = {name: getattr(pier, name) for name in (*names, "load_basis")}
        piece = piece_of(pier, element="pier", role="self-supporting", **shape)
        forces = {
            kind: maximum(*given)
            for kind, load in self.loads.loads.items()
            if (given := [load[name] for name in ("holding", "compression") if name in load])
        }
        yield from upright.cases(piece, options, forces)


def _case(
    check: Check,
    combination: Combination,
    demand: Quantity,
    capacity: Expr,
    when: Operand | None = None,
) -> Case:
    limit = Symbol(demand.symbol.sub("R").sign, RESISTANCE, demand.symbol.unit)
    applies = every([combination.when, when])
    return Case(check, demand, limit.define(capacity, demand.clause), combination.name, applies)


def rules(member: w.WindPier, options: SnipMasonryOptions) -> Iterator[Case]:
    pier, code = _Pier(member, options), load_code(options)
    yield from allowed.cases(pier.masonry)
    yield from coated(pier.masonry)
    yield from pier.as_member(options)
    for combination in ultimate(code, pier.loads.loads, member.load_basis, True):
        yield from pier.strength(combination)
        yield from pier.stability(combination)
        if "seismic" not in combination.factors:  # 8.2 checks cracks under basic combinations
            yield from pier.cracks(combination)

"""The depth and the forces of a tapered column, at a distance from its thin end."""

from normdiff.formula import Expr, Operand, lift, minimum, total
from normdiff_codes.loads.combinations import Combination
from normdiff_codes.subjects.loading import LoadSet
from normdiff_codes.subjects.loads import COMPRESSION, MOMENT_Y, SHEAR
from normdiff_codes.subjects.timber.member import DEPTH
from normdiff_codes.subjects.timber_kinds.arch.member import SKEW_MOMENT
from normdiff_codes.subjects.timber_kinds.arch.outline import X
from normdiff_codes.subjects.timber_kinds.arch.statics import either_way
from normdiff_codes.subjects.timber_kinds.frame.outline import EDGE_SLOPE, TAPERED_SHARES
from normdiff_codes.subjects.timber_kinds.tapered_column.member import TaperedColumn
from normdiff_codes.subjects.timber_kinds.weight import WEIGHT_IN_LOADS


class ColumnStatics:
    """Between pins the loads are symmetric or mirrored, so the thinner half decides."""

    def __init__(self, member: TaperedColumn) -> None:
        self.loads = LoadSet(member.loads)
        self._member = member
        self._length = length = lift(member.length)
        self.is_cantilever = member.supports == "cantilever"
        self._tapered = length / 2 if member.deepest_at == "middle" else length
        self.slope = EDGE_SLOPE.define((member.h - member.h_end) / self._tapered)
        reach = length if self.is_cantilever else length / 2
        self.places = [X.define(0), *(X.define(share * reach) for share in TAPERED_SHARES)]

    def as_plain(self) -> dict[str, dict[str, Expr]]:
        """By the fields of a plain member.

        A load on one half sags the middle as half of it would on the whole, and bears harder.
        """
        loads = {kind: dict(load) for kind, load in self.loads.loads.items()}
        for load in loads.values():
            if (half := load.pop("q_half", None)) is not None:
                load["q"] = total([load.get("q"), half / 2])
                load["reaction"] = abs(half) * self._length / 8
        return loads

    def depth(self, x: Operand, mark: str = "x") -> Expr:
        return DEPTH.sub(mark).define(self._member.h_end + self.slope * minimum(x, self._tapered))

    def axial(self, combination: Combination) -> Expr:
        force = total([self.loads.factored(combination, "compression")])
        return COMPRESSION.define(force, "", WEIGHT_IN_LOADS)

    def moments(self, combination: Combination, x: Expr) -> dict[str, Expr]:
        """The symmetric moment, by the field that causes it."""
        arms = {"q": x**2 / 2, "point": x}
        if not self.is_cantilever:
            parabola = x * (self._length - x) / 2
            arms = {"q": parabola, "q_half": parabola / 2, "point": x / 2}
        return {
            field: MOMENT_Y.sub(mark).define(load * arms[field] if field in arms else load)
            for field, mark in (("q", "q"), ("q_half", "½"), ("point", "P"), ("moment", "0"))
            if (load := self.loads.factored(combination, field)) is not None
        }

    def skew(self, combination: Combination, x: Expr) -> Expr | None:
        load = either_way(self.loads, combination, "q_half")
        return None if load is None else SKEW_MOMENT.define(load * x * (self._length / 2 - x) / 4)

    def shear(self, combination: Combination, at_thin_end: bool) -> Expr | None:
        """Its size, at the first or the last of the places."""
        q, half, point = (self.loads.factored(combination, f) for f in ("q", "q_half", "point"))
        if q is None and half is None and point is None:
            return None
        q, length = total([q]), self._length
        if self.is_cantilever:
            return SHEAR.define(abs(total([point, None if at_thin_end else q * length])))
        terms = [None if point is None else point / 2]
        if at_thin_end:
            terms += [q * length / 2, None if half is None else half * length / 4]
        lopsided = either_way(self.loads, combination, "q_half")
        skew = None if lopsided is None else lopsided * length / 8
        return SHEAR.define(total([abs(total(terms)), skew]))

"""What holds a dowelled joint together, and what a splice of a tie needs besides."""

from collections.abc import Iterator
from dataclasses import replace

from normdiff.formula import Expr, Operand, equal, every, given_or, lift, refuse, some, where
from normdiff.pack import Case, Reference, Status, assumed, assumption
from normdiff_codes.snip_timber import _, values
from normdiff_codes.snip_timber.details.bolts import BOLTS, bolt_cases
from normdiff_codes.snip_timber.dowels.fastening import Fastening
from normdiff_codes.subjects.limits import met
from normdiff_codes.subjects.timber_kinds import tie_bolts
from normdiff_codes.subjects.timber_kinds.joint import checks
from normdiff_codes.subjects.timber_kinds.joint.common import forbidden
from normdiff_codes.subjects.timber_kinds.joint.ties import is_in_line, may_pull
from normdiff_codes.subjects.timber_kinds.tie_bolts import TieBolts
from normdiff_codes.subjects.timber_kinds.ties import unchecked

ROWS = values("dowels.splice_rows")
AXIAL = Reference(ru_kg="9.8", uz="6.8")

_OWN = assumption(_("the joint's own bolts are its tie bolts; see tie_bolts and bolt_diameter"))
_LAP = _(
    "a lap may not splice a tie: if a like cover lies on the other face, set symmetric = "
    "true, and check the tie for the force of both covers"
)
_NAILS = assumed(
    _("the rule of two or four rows is not applied to nails, which have their own layout")
)


class Splice:
    """``any_rows`` is for glued timber, where a code frees it from the rule on rows."""

    def __init__(self, fastening: Fastening, *, any_rows: bool) -> None:
        self._fastening = fastening
        self._joint = fastening.joint
        self._geometry = fastening.geometry
        self._any_rows = any_rows or fastening.acts_as_nail

    def cases(self) -> Iterator[Case]:
        joint = self._joint
        if joint.tension_splice:
            yield from self._bans()
            if self._may_be_a_lap:
                yield met(checks.SPLICE, AXIAL.clause, refuse(Status.NOT_CHECKED, _LAP))
            if self._fastening.acts_as_nail:
                yield replace(met(checks.SPLICE, ROWS.clause, 0, _NAILS), when=self._odd_rows)
        elif "tension_splice" not in joint.model_fields_set and not joint.is_driven:
            yield from self._if_spliced()
        if not joint.loaded_end and "compression_splice" not in joint.model_fields_set:
            yield from self._if_strut_spliced()
        yield from self._tied()

    @property
    def _odd_rows(self) -> Expr:
        rows = self._geometry.rows
        return ~(equal(rows, ROWS.fewer) | equal(rows, ROWS.more))

    @property
    def _may_be_a_lap(self) -> bool:
        """In single shear, any fastener but a bolt may hold one of two covers."""
        joint = self._joint
        is_open = "symmetric" not in joint.model_fields_set
        return joint.is_single and joint.fastener != "bolt" and is_open

    def _bans(self) -> Iterator[Case]:
        joint = self._joint
        if not self._any_rows:
            reason = _("a splice of a tie needs two or four rows")
            yield forbidden(reason, ROWS.clause, self._odd_rows)
        if not joint.symmetric or (joint.is_single and joint.fastener == "bolt"):
            reason = _("a splice of a tie must pass its force along the axis, by two like covers")
            yield forbidden(reason, AXIAL.clause)

    def _if_spliced(self) -> Iterator[Case]:
        """A joint that looks like a splice, and would not pass as one."""
        if not may_pull(self._geometry):
            return
        count = self._bolts().tie_bolts
        stops: list[Operand | None] = [case.when for case in self._bans()]
        stops += [
            None if count is None else count < BOLTS.each_side_of_splice,
            self._joint.gives("extra_count"),
        ]
        when = every([is_in_line(self._geometry), some(stops)])
        yield unchecked(checks.SPLICE, ROWS.clause, "tension_splice", when=when)

    def _if_strut_spliced(self) -> Iterator[Case]:
        """A splice in compression needs its tie bolts too."""
        joint, count = self._joint, self._bolts().tie_bolts
        if count is not None and joint.carries("force") and not joint.end_grain:
            when = is_in_line(self._geometry) & (count < BOLTS.each_side_of_splice)
            yield unchecked(checks.SPLICE, BOLTS.clause, "compression_splice", when=when)

    def _tied(self) -> Iterator[Case]:
        """Nails and screws clamp by themselves, so they need bolts only in a splice or a truss."""
        joint, bolts = self._joint, self._bolts()
        if not joint.carries("force") or joint.end_grain:
            return
        is_tied = joint.is_splice or joint.in_truss or any(x is not None for x in bolts)
        if joint.is_driven and not is_tied:
            return
        notes = [_OWN] if joint.fastener == "bolt" and joint.bolt_diameter is None else []
        plated = joint.outer == "steel" and not joint.is_single
        fewest = BOLTS.each_side_of_splice if joint.is_splice else BOLTS.fewest
        yield from bolt_cases(bolts, fewest, *notes, washers=not plated)

    def _bolts(self) -> TieBolts:
        joint = self._joint
        bolts = TieBolts.of(joint)
        if joint.fastener != "bolt" or joint.bolt_diameter is not None:
            return bolts
        count: Operand = given_or(joint.tie_bolts, self._own_bolts())
        return TieBolts(count, joint.d, joint.washer, joint.washer_thickness)

    def _own_bolts(self) -> Expr:
        joint, count = self._joint, lift(self._geometry.count)
        if joint.extra_count is not None and joint.extra_d is not None:
            count += where(joint.extra_d >= BOLTS.thinnest, joint.extra_count, 0)
        return tie_bolts.COUNT.define(count)

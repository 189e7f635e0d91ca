"""What is this code's own in all joints with glued-in bars, chiefly its Appendix Ж."""

from collections.abc import Iterator
from math import radians
from typing import Annotated

from normdiff.formula import PI, Cause, Expr, Operand, Symbol, require, where
from normdiff.pack import Case, Choice, Status
from normdiff_codes.kg_timber import _
from normdiff_codes.kg_timber.pack import KgOptions, KgTimber
from normdiff_codes.snip_timber.glued.gluing import Gluing, forbidden
from normdiff_codes.snip_timber.glued.limits import at_least, at_most, between, exceeds
from normdiff_codes.snip_timber.glued.options import InclinedOptions
from normdiff_codes.snip_timber.glued.rod import InclinedRod
from normdiff_codes.snip_timber.glued.symbols import BOND, CLEARANCE, K_DIAMETER
from normdiff_codes.snip_timber.glued.timber import GluedTimber
from normdiff_codes.subjects.detailing import LAYOUT
from normdiff_codes.subjects.timber import TimberMember
from normdiff_codes.subjects.timber_kinds.glued_rod import glued as g
from normdiff_codes.subjects.timber_kinds.glued_rod.checks import GLUING

K_EARLY = Symbol("k_t", _("share of the load allowed on young glue"), cause=Cause.CONDITIONS)
PUSH_OUT = Symbol("τ", _("push-out strength of the test piece"), "MPa")


class KgGluedTimber(GluedTimber, KgTimber):
    pass


class KgInclinedOptions(KgOptions, InclinedOptions):
    diameter_unit: Annotated[
        str,
        Choice(
            _("The unit of d in formula (79). The text says metres, which is unsafe; cm is meant"),
            ("cm", "m"),
        ),
    ] = "cm"


class KgRod(InclinedRod):
    timber: KgGluedTimber

    def __init__(self, joint: g.Anchored, piece: TimberMember, options: KgInclinedOptions) -> None:
        super().__init__(joint, KgGluedTimber(piece, options), options.b_sigma)
        self._unit = 10 if options.diameter_unit == "cm" else 1000

    def diameter_factor(self) -> Expr:
        return K_DIAMETER.define(1.12 - 0.1 * self.joint.d / self._unit, "8.41")

    def needs_14d(self, angle: Operand) -> Expr:
        return ~exceeds(angle, 30)


class KgGluing(Gluing):
    moisture_table = "5.1"

    def early_factor(self) -> Expr | None:
        if (days := self.joint.curing_days) is None:
            return None
        reason = _("the glue must cure for 3 days before any load")
        return K_EARLY.define(require(days >= 3, 0.7, Status.NOT_PERMITTED, reason), "Ж.6")

    def bars_rod(self) -> bool:
        return super().bars_rod() or self.joint.rod in ("composite", "wood")

    def permitted(self, capacity: Expr) -> Expr:
        joint = self.joint
        if isinstance(joint, g.Anchored) and joint.welded and joint.heat_treated:
            return forbidden("heat_treated", "Ж.1")
        if joint.site_made:
            return BOND.define(forbidden("site_made", "Ж"), "Ж")
        return super().permitted(capacity)

    def cases(self) -> Iterator[Case]:
        yield from super().cases()
        joint = self.joint
        if joint.moisture is not None:
            limit = 0.15 if joint.climate in ("outdoor", "ground", "water") else 0.12
            yield at_most(GLUING, g.MOISTURE, joint.moisture, limit, "Ж.1")
        if joint.hole_slope is not None:
            yield at_least(GLUING, g.HOLE_SLOPE, joint.hole_slope, radians(20), "Ж.2")
        if joint.over_ribs is not None:
            yield from between(GLUING, CLEARANCE, joint.bore - joint.over_ribs, 3, 4, "Ж.2")
        least = joint.bore / 2 + where(joint.hole_depth <= 700, 25, 30)
        yield at_least(LAYOUT, g.EDGE, joint.edge_distance, least, "Ж.2")
        if joint.test_load is not None and (length := joint.test_length) is not None:
            strength = PUSH_OUT.define(joint.test_load / (PI * joint.bore * length), "Ж.6")
            yield at_least(GLUING, PUSH_OUT, strength, 6.5, "Ж.6")
            yield from between(GLUING, g.TEST_LENGTH, length, 4 * joint.d, 5 * joint.d, "Ж.6")

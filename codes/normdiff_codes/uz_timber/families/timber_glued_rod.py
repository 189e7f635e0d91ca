"""Glued-in rods, 5.30-5.33: one formula, along the grain and across it."""

from collections.abc import Iterator
from functools import partial

from normdiff.formula import Expr, every, lift, minimum, refuse, require, where
from normdiff.pack import Case, Family, Status, assumed, external
from normdiff_codes.snip_timber.details.laminations import lamination_cases
from normdiff_codes.snip_timber.duration import duration_of
from normdiff_codes.snip_timber.glued.gluing import forbidden
from normdiff_codes.snip_timber.glued.limits import between, exceeds, reaches
from normdiff_codes.snip_timber.glued.rod import Rod, axial_cases
from normdiff_codes.snip_timber.glued.symbols import CLEARANCE, ROD_FORCE
from normdiff_codes.snip_timber.glued.tie import tie_cases
from normdiff_codes.snip_timber.glued.timber import GluedTimber, around
from normdiff_codes.subjects.loading import LoadSet
from normdiff_codes.subjects.timber_kinds.glued_rod import GluedRods, checks
from normdiff_codes.subjects.timber_kinds.glued_rod import glued as g
from normdiff_codes.uz_timber import _
from normdiff_codes.uz_timber.moisture import moisture_case
from normdiff_codes.uz_timber.pack import UzOptions, UzTimber

_STEEL = external(_("SP 64.13330.2017, 8.47"), seen=True)
_OBLIQUE = assumed(_("the rule for rods along and across the grain is used between them too"))
_ACROSS = assumed(_("the distances for rods along the grain are used at any angle"))


class UzGluedTimber(GluedTimber, UzTimber):
    def permitted(self, joint: GluedRods, capacity: Expr) -> Expr:
        """Clause 5.30."""
        if joint.rod not in g.RIBBED:
            return forbidden("rod", "5.30")
        if joint.exposed_steel:
            return forbidden("exposed_steel", "5.30")
        if not self.is_kept_dry():
            return forbidden("climate", "5.30")
        if joint.temperature is not None:
            capacity = where(joint.temperature <= 35, capacity, forbidden("temperature", "5.30"))
        thinnest, thickest = g.DIAMETER.sub("min"), g.DIAMETER.sub("max")
        sized = [joint.d >= thinnest.define(12, "5.30"), joint.d <= thickest.define(25, "5.30")]
        reason = _("clause 5.30 allows rods from 12 to 25 mm")
        return require(every(sized), capacity, Status.NOT_PERMITTED, reason)


def rules(joint: GluedRods, options: UzOptions) -> Iterator[Case]:
    if joint.arrangement != "axial":
        missing = refuse(Status.NOT_COVERED, _("the code has only rods loaded along their axes"))
        yield Case(checks.PULL_OUT, ROD_FORCE.define(missing), missing)
        return
    timber, loads = UzGluedTimber(around(joint, joint.h), options), LoadSet(joint.loads)
    rod, effect = Rod(joint, timber), partial(loads.factored, field="force")
    steel = rod.tensile_capacity("", _STEEL)
    hole = g.HOLE.define(
        joint.d + 5 if joint.hole is None else minimum(joint.hole, joint.d + 5), "5.31"
    )
    tilted = exceeds(joint.angle, 0)
    count = where(
        tilted & ~reaches(joint.angle, 90), lift(joint.count).noting(_OBLIQUE), joint.count
    )
    for combination in loads.combinations(timber.loads, joint.load_basis):
        if (force := effect(combination)) is not None:
            bond = rod.along(duration_of(timber, combination, effect), hole, "5.32")
            capacity = timber.permitted(joint, bond)
            demand = ROD_FORCE.define(abs(force) / count)
            yield from axial_cases(demand, capacity, steel, combination)
    for case in rod.layout_along("5.33"):
        distance = where(tilted, lift(case.capacity).noting(_ACROSS), case.capacity)
        yield Case(case.check, case.demand, distance)
    if joint.hole is not None:
        yield from between(checks.GLUING, CLEARANCE, joint.hole - joint.d, 5, 5, "5.31")
    yield from tie_cases(joint, timber, joint.angle)
    yield from lamination_cases(timber, joint)
    if joint.moisture is not None:
        yield moisture_case(checks.MOISTURE, timber, joint.moisture)


FAMILY = Family(GluedRods, UzOptions, rules)

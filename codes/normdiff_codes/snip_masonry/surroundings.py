"""Rules of the further kinds whose trigger shows in a plain member: its place, base and finish."""

from collections.abc import Iterator

from normdiff.formula import Expr, Operand, every, lift, total, where
from normdiff.pack import Case, Check, Status, assumption
from normdiff_codes.loads.combinations import PERMANENT, Combination
from normdiff_codes.loads.snip import SnipLoads
from normdiff_codes.snip_masonry import _, referred, values, wind
from normdiff_codes.snip_masonry import symbols as s
from normdiff_codes.snip_masonry.buckling import Buckling
from normdiff_codes.snip_masonry.compression import ACCIDENTAL
from normdiff_codes.snip_masonry.details import allowed
from normdiff_codes.snip_masonry.flexure import least_axial
from normdiff_codes.snip_masonry.large_eccentricity import CRACKS
from normdiff_codes.snip_masonry.make import Make
from normdiff_codes.snip_masonry.masonry import Masonry
from normdiff_codes.snip_masonry.tensile import unless_thin
from normdiff_codes.subjects import loads
from normdiff_codes.subjects.detailing import DETAILING
from normdiff_codes.subjects.limits import at_least, met
from normdiff_codes.subjects.masonry import checks
from normdiff_codes.subjects.masonry import surroundings as around
from normdiff_codes.subjects.masonry.forces import Forces, MasonryLoading
from normdiff_codes.subjects.refusals import lacking, refusal_case, refused

TURNED_PIER = values("compression.turned_pier")
SOFT_JOINT = values("wind.soft_joint")

_ON_FACE = ("q", "point", "moment")
OUTDOORS = ("exterior", "exterior-dry")
_LOOSE = ("slab", "membrane")
_MISSING = Status.NOT_CHECKED

_ANY_HEIGHT = assumption(
    _("the code asks for a joint above the wall; its height, by SP 327.1325800, is not checked"),
    "9.89",
)
_PARAPET = assumption(_("the wind on a parapet includes its coefficient of 1.4"), "9.69")
_IF_PARAPET = _(
    'a parapet is limited to 0.7y: set base = "roof", or "footing" if this is no parapet'
)


def cases(masonry: Masonry, loading: MasonryLoading, code: SnipLoads) -> Iterator[Case]:
    member = masonry.member
    yield from allowed.cases(masonry, protected=member.silicate_protected)
    yield from _earth(masonry, loading)
    shifted = member.eccentricity is not None or member.eccentricity_b is not None
    if shifted or loading.has(*_ON_FACE, "moment_z", "tension", "tip", "tip_y"):
        yield from coated(masonry)
    if member.mesh_ratio is not None and masonry.mesh is not None:
        reason = _("give mesh_wire, mesh_pitch and mesh_spacing in place of mesh_ratio")
        yield refused(around.MESH, allowed.LEAST, "9.82", _MISSING, reason, masonry.mesh.is_enough)
    if masonry.mesh is not None and member.joints == "thick":
        reason = _("joints with mesh may be at most 16 mm thick: check them as a masonry-detail")
        yield refused(around.MESH, allowed.LEAST, "9.83", _MISSING, reason, masonry.mesh.is_enough)
    if masonry.section.is_tee and loading.has("reaction") and member.bearing_length is not None:
        placed = {"bearing_layout", "floor_eccentricity"} & member.model_fields_set
        reason = _("give bearing_layout, to show whether the reaction is on the pilaster")
        yield refused(around.MESH, allowed.LEAST, "9.49", _MISSING, reason, not placed)
    if member.direction != "vertical":
        return
    yield from _turned_pier(masonry)
    infill = member.role == "non-bearing" and member.exposure in OUTDOORS
    if infill and member.supports != "cantilever":
        yield _joint_above(member.soft_joint)
    for combination in loading.ultimate(code):
        base = Forces(loading, combination, 0)
        if member.supports == "cantilever":
            yield from _overturning(masonry, base)
        if member.base in _LOOSE or (member.base is None and infill):
            yield from _sliding(masonry, base)
        if infill and "seismic" not in combination.factors:
            for level in Buckling(masonry, loading).levels():
                yield from _cracks(masonry, Forces(loading, combination, level))


def coated(make: Make, when: Operand = True) -> Iterator[Case]:
    """8.4, for a member whose faces can be stretched: only the later loads count."""
    if make.member.finish in ("waterproof", "acid-proof"):
        reason = _("check the coating as a masonry-coating, under the loads that come after it")
        yield refused(around.STRAIN, around.STRESS, "8.4", _MISSING, reason, when)


def _earth(masonry: Masonry, loading: MasonryLoading) -> Iterator[Case]:
    """9.74. With ``backfill`` the soil is on all sides."""
    member = masonry.member
    if member.wetting == "damp" and member.backfill == "none" and not loading.has(*_ON_FACE):
        reason = _("give q from the soil, 0 if there is none, or use masonry-basement-wall")
        wall = member.damp_part != "plinth" and masonry.section.is_wall
        yield refused(around.EARTH, loads.LINE_LOAD, "9.74", _MISSING, reason, wall)


def _turned_pier(make: Make) -> Iterator[Case]:
    """Which side is the wall's thickness decides 7.5 and 7.9."""
    if make.member.element == "pier":
        reason = _('h is the thickness of a wall: swap b and h, or set element = "column"')
        turned = make.section.thickness >= TURNED_PIER.ratio * make.section.width
        yield refused(DETAILING, allowed.LEAST, TURNED_PIER.clause, _MISSING, reason, turned)


def _joint_above(given: Operand | None) -> Case:
    """9.89. Where the code sets no height, it asks of a wall only that the joint be there."""
    if given is None or "least" in SOFT_JOINT:
        return soft_joint(around.JOINTS, given)
    return met(around.JOINTS, SOFT_JOINT.clause, 0, _ANY_HEIGHT)


def soft_joint(check: Check, given: Operand | None) -> Case:
    if given is None:
        missing = lacking(_MISSING, "soft_joint")
        return refusal_case(check, around.SOFT_JOINT, missing, SOFT_JOINT.clause)
    if "least" not in SOFT_JOINT:
        return referred.elsewhere(check, SOFT_JOINT.clause)
    return at_least(check, given, SOFT_JOINT.least, SOFT_JOINT.clause)


def _least(base: Forces) -> Forces:
    """9.70: weights that steady a wall count for less."""
    factors = {
        kind: wind.STEADYING.load_factor for kind in base.combination.factors if kind in PERMANENT
    }
    return Forces(base.loading, Combination(factors), 0, mark="min")


def _weight(base: Forces) -> Expr:
    weight = least_axial(base)
    return lacking(_MISSING, "self_weight") if weight is None else weight


def _overturning(masonry: Masonry, base: Forces) -> Iterator[Case]:
    """A free-standing wall: 9.69 for a parapet, and (Д.3) on any other base."""
    member, loading, combination = masonry.member, base.loading, base.combination
    may_tip = member.exposure in OUTDOORS and member.role != "partition"
    if member.base is None and not may_tip:
        return
    # On a firm base, 7.10 already limits the eccentricity of a column that takes no tension.
    due = member.base not in (None, "footing") or loading.is_flexural or masonry.section.is_wall
    weight, top = _weight(base), loading.factored(_least(base).combination, "compression")
    for side in masonry.section.sides:
        lateral, shifted = base.moment(side), None
        if top is not None and member.eccentricity is not None:
            shift = member.eccentricity * side.sign if side.sign else abs(lift(member.eccentricity))
            shifted = top * shift
        if lateral is None and (shifted is None or member.base in (None, "footing")):
            continue
        moment = total([lateral, shifted])
        clause, when = wind.PARAPET.clause, [moment > 0, lift(due)]
        capacity = weight * wind.PARAPET.eccentricity * side.reach
        if _least(base).axial is not None:
            thin = masonry.section.thickness <= ACCIDENTAL.thickness
            accidental = where(thin, ACCIDENTAL["self-supporting"], 0)
            as_parapet = moment + weight * s.E_ACCIDENTAL.define(accidental, "7.9")
            if member.base in (None, "roof"):
                moment = as_parapet
            elif member.base == "slab" and may_tip and not loading.has("reaction"):
                beyond = every([combination.when, masonry.section.is_wall, as_parapet > capacity])
                yield refused(DETAILING, around.TIPPING, clause, _MISSING, _IF_PARAPET, beyond)
        if member.base == "roof":
            capacity = capacity.noting(_PARAPET)
        elif member.base is not None:
            clause, capacity = "Д", wind.holding_moment(member.base, weight, side.reach)
        else:  # The parapet's limit is the strictest, so within it the base does not matter.
            weightless = _least(base).axial is None
            when.append(lift(weightless or moment > capacity))
            capacity = lacking(_MISSING, "base", *(["self_weight"] if weightless else []))
        sides = moment, capacity
        yield loading.case(around.OVERTURNING, combination, around.TIPPING, clause, sides, *when)


def _sliding(masonry: Masonry, base: Forces) -> Iterator[Case]:
    member = masonry.member
    if (shear := base.shear) is None:
        return
    needs = ["base", "sliding_safety", *(["friction"] if member.base == "membrane" else [])]
    if member.base is None or member.sliding_safety is None or getattr(member, needs[-1]) is None:
        capacity = lacking(_MISSING, *(name for name in needs if getattr(member, name) is None))
    else:
        capacity = wind.holding_force(
            masonry, member.base, _weight(base), member.friction, member.sliding_safety
        )
    sides = shear, capacity
    yield base.loading.case(around.SLIDING, base.combination, loads.SHEAR, "Д", sides, shear > 0)


def _cracks(masonry: Masonry, forces: Forces) -> Iterator[Case]:
    section, force = masonry.section, total([forces.axial])
    for side in section.sides:
        if (moment := forces.moment(side)) is not None:
            moment = forces.with_eccentricity(side, moment)
            peak = wind.peak_stress(moment / side.modulus - force / section.area)
            far = moment > CRACKS.eccentricity * side.reach * force
            opens = every([forces.combination.when, far, peak > 0])
            limit = wind.crack_stress(masonry)
            case = Case(checks.CRACKING, peak, limit, forces.combination.name, opens)
            yield from unless_thin(masonry, case)

"""Shear and flexure of one section under one combination (6.2, 6.3.1)."""

from collections.abc import Iterator

from normdiff.formula import Expr, every, maximum, minimum, product, refuse, where
from normdiff.pack import Case, Status
from normdiff_codes.en_masonry import _
from normdiff_codes.en_masonry import symbols as s
from normdiff_codes.en_masonry.masonry import Masonry
from normdiff_codes.subjects import loads
from normdiff_codes.subjects.masonry import checks
from normdiff_codes.subjects.masonry.common import TENSION_WITH_BENDING, inside
from normdiff_codes.subjects.masonry.forces import MOMENT, Forces
from normdiff_codes.subjects.masonry.section import Side
from normdiff_codes.subjects.refusals import refused


def cases(masonry: Masonry, forces: Forces) -> Iterator[Case]:
    loading, combination, side = forces.loading, forces.combination, masonry.section.sides[0]
    pulled = forces.is_pulled
    if pulled is not False:
        reason = _("EN 1996-1-1 has no rule for axial tension")
        when = every([pulled, combination.when])
        yield refused(checks.TENSION, loads.TENSION, "", Status.NOT_COVERED, reason, when)
    if (moment := forces.bending(side)) is not None:
        moment = _with_eccentricity(forces, side, moment)
        unruled = refuse(Status.NOT_COVERED, TENSION_WITH_BENDING)
        sides = moment, where(pulled, unruled, _flexural_strength(masonry, forces) * side.modulus)
        when = (moment > 0) & forces.is_bent
        yield loading.case(checks.BENDING, combination, MOMENT, "6.3.1", sides, when)
    if (shear := forces.shear) is not None:
        sides = shear, _shear_resistance(masonry, forces)
        yield loading.case(checks.SHEAR, combination, loads.SHEAR, "6.2", sides, shear > 0)


def _with_eccentricity(forces: Forces, side: Side, moment: Expr) -> Expr:
    """Where the wall resists by bending, an eccentric force bends it too."""
    shift = forces.eccentricity(side) if forces.loading.is_flexural else None
    if shift is None or forces.axial is None:
        return moment
    return moment + where(forces.is_compressed, forces.axial * shift, 0)


def _stress(masonry: Masonry, forces: Forces, area: Expr) -> Expr | None:
    """On the bed joints."""
    if forces.axial is None or masonry.member.direction != "vertical":
        return None
    return s.SIGMA_D.define(maximum(forces.axial, 0) / area, "6.2")


def _flexural_strength(masonry: Masonry, forces: Forces) -> Expr:
    value = masonry.flexural_strength / masonry.gamma_m
    if (stress := _stress(masonry, forces, masonry.section.area)) is not None:
        value += minimum(stress, 0.2 * masonry.f_d)
    return s.F_XD.define(value, "6.3.1")


def _shear_resistance(masonry: Masonry, forces: Forces) -> Expr:
    section = masonry.section
    shares = [
        minimum(1, 3 * (0.5 - inside(side, shift) / side.depth))
        for side in (section.sides[0], section.across)
        if (shift := forces.eccentricity(side)) is not None
    ]
    compressed = where(forces.is_compressed, product([section.area, *shares]), section.area)
    area = s.SHEARED.define(compressed, "6.2")
    # The perpend joints of large clay blocks are dry.
    dry = masonry.member.unit == "large-clay-block"
    value = product([0.5 if dry else None, masonry.initial_shear_strength])
    if (stress := _stress(masonry, forces, area)) is not None:
        value += 0.4 * stress
    strength = s.F_VK.define(minimum(value, (0.045 if dry else 0.065) * masonry.f_b), "3.6.2")
    return strength * area / masonry.gamma_m

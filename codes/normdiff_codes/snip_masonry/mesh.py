"""Masonry with mesh in its bed joints (7.31, 7.32)."""

from functools import cached_property
from typing import NamedTuple

from normdiff.formula import PI, Expr, Operand, first_of, lift, minimum, product, require
from normdiff.pack import Status, assumed, assumption
from normdiff_codes.snip_masonry import TABLES, _
from normdiff_codes.snip_masonry import symbols as s
from normdiff_codes.snip_masonry.elasticity import mean_strength
from normdiff_codes.snip_masonry.make import Make
from normdiff_codes.snip_masonry.steel import within_class
from normdiff_codes.snip_masonry.strength import design_strength
from normdiff_codes.subjects.masonry import fields, materials

UNUSED = assumption(
    _(
        "the mesh does not count under 0.1 %, above a slenderness of 15, outside the core of the "
        "section, or under biaxial load"
    ),
    "7.32",
)
_BY_NAME = assumed(_("the class of steel is named after its characteristic strength; see r_sn"))

WIRE_MIN, WIRE_MAX, UNCROSSED_WIRE_MAX = 3, 6, 8
PITCH_MIN, PITCH_MAX = 30, 120
RATIO_MIN = 0.001


def greatest_spacing(make: Make) -> Expr:
    """Five courses of brick, four of thick brick or three of stones (9.82)."""
    course = make.course
    return first_of((course <= 80, 5), (course <= 105, 4), otherwise=3) * course


def takes_mesh(make: Make) -> Operand:
    slotted = make.unit == "clay-stone" and make.member.void_shape != "horizontal"
    return (make.course <= 150) & (make.unit in materials.BRICKS or slotted)


class Reinforced(NamedTuple):
    strength: Expr
    alpha: Expr


class Mesh:
    def __init__(self, make: Make) -> None:
        self._make = make
        self._member = make.member
        self._strength = design_strength(make, make.member.mortar_grade, meshed=True)

    @cached_property
    def is_enough(self) -> Expr:
        return self._ratio >= RATIO_MIN

    def reinforced(self, alpha: Expr, efficiency: Expr | None = None) -> Reinforced:
        """``efficiency`` is 1 - 2e₀/y, by which an eccentric force makes less use of the mesh."""
        r, clause = self._strength, "7.31" if efficiency is None else "7.32"
        most = 0.5 * r / product([efficiency, self.steel])
        counted = s.MESH_COUNTED.define(minimum(self._ratio, most), clause)
        gain = product([self._p, counted, self.steel, self._hardened, efficiency])
        strength = s.R_SK.define(self._allowed(minimum(r + gain, 2 * r)), clause)
        plain = mean_strength(self._make, r)
        mean = s.R_SKU.define(plain + 2 * self._yield * counted, "6.24")
        return Reinforced(strength, s.ALPHA.sub("sk").define(alpha * plain / mean, "6.24"))

    @cached_property
    def _ratio(self) -> Expr:
        member = self._member
        wire, pitch, spacing = member.mesh_wire, member.mesh_pitch, member.mesh_spacing
        if wire is None or pitch is None or spacing is None:
            assert member.mesh_ratio is not None
            return lift(member.mesh_ratio)
        value = 2 * (PI * wire**2 / 4) / (pitch * spacing)
        usual = (
            (wire >= WIRE_MIN) & (wire <= WIRE_MAX) & (pitch >= PITCH_MIN) & (pitch <= PITCH_MAX)
        )
        reason = _("the wire must be 3 to 6 mm thick, at a pitch of 30 to 120 mm")
        value = require(usual, value, Status.NOT_PERMITTED, reason)
        reason = _(
            "meshes may be at most 5 courses of brick, 4 of thick brick or 3 of stones apart"
        )
        close = spacing <= greatest_spacing(self._make)
        value = require(close, value, Status.NOT_PERMITTED, reason)
        return fields.MESH_RATIO.define(value, "7.31")

    @cached_property
    def steel(self) -> Expr:
        member = self._member
        assert member.mesh_steel is not None
        assert member.mesh_strength is not None
        strength = within_class(member.mesh_strength, member.mesh_steel)
        factors = [TABLES["6.14"].cell(s.GAMMA_CS, "1", member.mesh_steel), strength]
        if member.frozen_at is not None:
            row = "4" if member.mortar_age == "hardening" else "5"
            factors.append(TABLES["10.1"].cell(s.GAMMA_CS.sub("1"), row, "mesh"))
        return s.R_S.define(product(factors), "6.22")

    @cached_property
    def _yield(self) -> Expr:
        steel, given = self._member.mesh_steel or "", self._make.options.r_sn
        if given is None:
            given = s.R_SN.define(materials.strength_of(steel), "", _BY_NAME)
        return product([0.6 if steel == "B500" else None, given])

    @property
    def _p(self) -> Expr:
        voids = self._make.voids
        return s.P_MESH.define(
            first_of((voids <= 0.2, 2), (voids <= 0.3, 1.5), otherwise=1), "7.31"
        )

    @cached_property
    def _hardened(self) -> Expr | None:
        """Weak, young mortar grips the mesh less well."""
        if self._make.mortar_mark >= 25:
            return None
        on_m25 = design_strength(self._make, "M25", meshed=True)
        return self._strength / s.R.sub("25").define(on_m25.value, "7.31")

    def _allowed(self, value: Operand) -> Expr:
        make = self._make
        weak = make.mortar_mark < 50 and self._member.mortar_age != "hardening"
        reason = _('mesh needs mortar of M50; during building, set mortar_age = "hardening"')
        scope = _("the rules for mesh are for brick and clay stones, in courses of up to 150 mm")
        value = require(not weak, value, Status.NOT_PERMITTED, reason)
        return require(takes_mesh(make), value, Status.NOT_COVERED, scope)

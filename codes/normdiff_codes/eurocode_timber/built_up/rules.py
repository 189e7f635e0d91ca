"""The checks of a plain member on the section with slip, and those of the leaves and connectors."""

from collections.abc import Iterator

from normdiff.formula import Expr, sqrt, total
from normdiff.pack import Case, assumed
from normdiff_codes.eurocode_timber import _
from normdiff_codes.eurocode_timber import symbols as s
from normdiff_codes.eurocode_timber.built_up.column import BuiltUpColumn, eta_of, pack_limits
from normdiff_codes.eurocode_timber.built_up.slip import (
    BEAMS,
    COLUMNS,
    Slip,
    SlipClauses,
    SlipOptions,
)
from normdiff_codes.eurocode_timber.deflection import deflection_cases
from normdiff_codes.eurocode_timber.options import EurocodeOptions
from normdiff_codes.eurocode_timber.rules import placed_cases
from normdiff_codes.eurocode_timber.timber import Timber
from normdiff_codes.eurocode_timber.ultimate import Ultimate
from normdiff_codes.subjects.timber import checks, common
from normdiff_codes.subjects.timber.forces import Forces
from normdiff_codes.subjects.timber.loading import Loading
from normdiff_codes.subjects.timber.section import Section
from normdiff_codes.subjects.timber_kinds.built_up import BuiltUp
from normdiff_codes.subjects.timber_kinds.built_up.member import CONNECTOR_CHECK
from normdiff_codes.subjects.timber_kinds.built_up.span import CONNECTOR_FORCE, GivenSection
from normdiff_codes.subjects.timber_kinds.built_up.stack import (
    Stack,
    noting_tipping,
    unchecked_spacing,
)

_SMALL_MOMENTS = assumed(_("Annex C is for small moments; its rule is used for any"))


class BuiltUpOptions(SlipOptions, EurocodeOptions):
    pass


def built_up_cases(
    kind: type[Timber], member: BuiltUp, options: BuiltUpOptions, slip_cite: SlipClauses
) -> Iterator[Case]:
    stack, timber = Stack(member), kind(member.as_plain(), options)

    def loading_on(section: Section) -> Loading:
        geometry = GivenSection(timber.member, section)
        return Loading(timber.member, geometry, lambda: timber.wood.actual("density_mean"))

    slip = Slip(timber, stack, options, slip_cite) if member.spacers == "none" else None
    if slip:
        section = slip.section(slip.ultimate_final)
    else:
        radius = sqrt(stack.inertia / stack.area)
        section = stack.section(2 * stack.inertia / member.h, stack.inertia, radius)
    loading, geometry = loading_on(section), GivenSection(timber.member, section)
    for combination in loading.ultimate(timber.loads):
        forces = Forces(loading, combination)
        eta = None if slip else eta_of(timber, stack, options, combination.factors)
        column = BuiltUpColumn(timber, geometry, stack, eta)
        plain = Ultimate(timber, column, forces).cases()
        yield from noting_tipping(case for case in plain if case.check is not checks.SHEAR)
        yield from _Leaves(timber, stack, column, forces).cases(slip)
        if limits := timber.slenderness_limits:
            yield from common.slenderness_cases([forces], column.slenderness, limits)
    if member.spacers == "packs":
        yield from pack_limits(stack)
    if slip and not common.why_no_deflection(loading):
        creeping = kind(timber.member, options.model_copy(update={"k_def": slip.creep}))
        yield from deflection_cases(creeping, loading_on(slip.section(slip.service)))
    cite = timber.cite
    yield from common.unchecked(loading, cite.shear, cite.bearing, cite.deflection)
    yield from placed_cases(timber, loading)
    yield from unchecked_spacing(member)


class _Leaves:
    def __init__(self, timber: Timber, stack: Stack, column: BuiltUpColumn, forces: Forces) -> None:
        self._timber = timber
        self._stack = stack
        self._column = column
        self._forces = forces
        self._k_mod = timber.k_mod(forces.combination.factors)

    def cases(self, slip: Slip | None) -> Iterator[Case]:
        forces, member = self._forces, self._stack.member
        if slip:
            yield from self._normal_stresses(slip)
            yield from self._shear(slip)
        elif forces.compression:
            force = self._column.force_on_pack(forces.compression.size) / member.per_group
            yield self._connectors(force, COLUMNS)

    def _normal_stresses(self, slip: Slip) -> Iterator[Case]:
        """Each outer leaf is bent about its own axis, and is also pulled or pushed."""
        forces, half = self._forces, self._stack.thickness / 2
        if not forces.moments:
            return
        moment, geometry = forces.moments["y"], forces.loading.geometry
        lever = slip.ultimate_final.lever
        gradient = moment.size / (geometry.net_modulus("y") * (lever + half))
        axial = s.TENSILE_STRESS.define(gradient * lever, BEAMS)
        bending = s.BENDING_STRESS.sub("1").define(gradient * half, BEAMS) / self._f("f_m")
        demand = common.INTERACTION.define(axial / self._f("f_t_0") + bending, BEAMS)
        yield common.case_of(forces, checks.BENDING, demand, 1, moment.acts)
        if force := forces.compression:
            area = self._column.factors["y"] * self._column.area(geometry.middle)
            pushed = s.COMPRESSIVE_STRESS.sub("1").define(
                force.size / area + gradient * lever, COLUMNS
            )
            value = pushed / self._f("f_c_0") + bending
            demand = common.INTERACTION.define(value, COLUMNS, _SMALL_MOMENTS)
            yield common.case_of(forces, checks.COMBINED, demand, 1, moment.acts, force.acts)

    def _shear(self, slip: Slip) -> Iterator[Case]:
        """Connectors take the most while they are stiff; the timber may at either age."""
        forces, stack, member = self._forces, self._stack, self._stack.member
        parts: list[Expr] = [forces.shear.size] if forces.shear else []
        if forces.compression:
            parts.append(self._column.shear(forces.compression.size))
        if forces.eccentric_moment:
            # An end moment reaches the leaves through the connectors, as a sine wave's would.
            reach = member.length if member.supports == "cantilever" else member.length / 2
            parts.append((1.5 * forces.eccentric_moment.size / reach).noting(_SMALL_MOMENTS))
        if not parts:
            return
        shear, state = total(parts), slip.ultimate
        flow = shear * state.lever * member.b * stack.thickness / state.inertia
        yield self._connectors(flow * stack.spacing / member.per_group, BEAMS)
        for state in (slip.ultimate, slip.ultimate_final) if forces.moments else ():
            stress = shear * state.shear_moment / (self._timber.k_cr * state.inertia)
            demand = common.SHEAR_STRESS.define(stress, BEAMS)
            yield common.case_of(forces, checks.SHEAR, demand, self._f("f_v"))

    def _connectors(self, force: Expr, clause: str) -> Case:
        shortest = self._timber.k_mod(self._forces.loading.loads)
        capacity = self._stack.capacity(self._k_mod, shortest)
        demand = CONNECTOR_FORCE.define(force, clause)
        return common.case_of(self._forces, CONNECTOR_CHECK, demand, capacity)

    def _f(self, name: str) -> Expr:
        return self._timber.strength(name, self._k_mod)

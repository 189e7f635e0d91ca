"""Stressed-skin panels, by the transformed section."""

from collections.abc import Iterator
from functools import partial

from normdiff.formula import (
    Cause,
    Expr,
    Operand,
    Quantity,
    Symbol,
    given_or,
    lift,
    maximum,
    product,
    total,
    where,
)
from normdiff.pack import Case, assumed, assumption
from normdiff_codes.loads.combinations import Combination
from normdiff_codes.snip_timber import _
from normdiff_codes.snip_timber import symbols as s
from normdiff_codes.snip_timber.duration import duration_of
from normdiff_codes.snip_timber.lateral import at_most_one, stability_factor
from normdiff_codes.snip_timber.options import SnipOptions
from normdiff_codes.snip_timber.panels.common import (
    glued_deflection,
    glued_member_cases,
    roof_slab_cases,
    scarfs,
)
from normdiff_codes.snip_timber.panels.sheets import Sheets, SheetStress
from normdiff_codes.snip_timber.timber import Duration, Stress
from normdiff_codes.subjects.loads import POINT_LOAD
from normdiff_codes.subjects.statics import Span
from normdiff_codes.subjects.timber import checks
from normdiff_codes.subjects.timber.common import SHEAR_STRESS
from normdiff_codes.subjects.timber.section import rectangle
from normdiff_codes.subjects.timber_kinds.panel import Panel
from normdiff_codes.subjects.timber_kinds.panel import section as parts
from normdiff_codes.subjects.timber_kinds.panel.checks import GLUE_LINE, LOCAL_BENDING
from normdiff_codes.subjects.timber_kinds.panel.span import (
    SpanLoads,
    at_most,
    case_in,
    forces_of,
    unknown_splices,
)

PHI_SKIN = Symbol("φ_ф", _("buckling factor of a skin"), cause=Cause.STABILITY)

_SPLICED = assumption(_("the skin is spliced; give spliced = false if it is not"))
_METRE = assumed(_("the point load is spread over 1 m of the skin, as is customary"))
_STRIP = assumed(_("a skin also carries its own load to the ribs, as a continuous strip"))


def panel_cases(kind: type[Sheets], panel: Panel, options: SnipOptions) -> Iterator[Case]:
    return _Panel(kind(panel, panel.rib(), options), panel).cases()


class _Panel:
    def __init__(self, timber: Sheets, panel: Panel) -> None:
        self._timber, self._panel, self._cite = timber, panel, timber.clauses
        self._spacing, self._clear = panel.spacings()
        lag = panel.length / self._spacing
        share = where(lag >= 6, 0.9, 0.15 * lag)
        width = parts.SKIN_WIDTH.define(share * panel.b, self._cite.section)
        self._section = parts.Ribbed(
            panel,
            dict.fromkeys(panel.skins(), width),
            panel.ribs * panel.rib_width,
            timber.modular_ratio(),
            self._cite.section,
        )
        self._loads = SpanLoads(
            panel,
            lambda: panel.masses(timber.density(), lambda _thickness: timber.sheet_density()),
        )

    def cases(self) -> Iterator[Case]:
        timber, panel, section = self._timber, self._panel, self._section
        for combination in self._loads.combinations(timber.loads, panel.load_basis):
            if span := self._loads.span(combination):
                yield from self._strength(combination, span)
                yield from self._strips(combination)
        if panel.top_skin is not None:
            yield self._under_a_worker(panel.top_skin)
        ribs = section.ratio * section.timber * panel.rib_depth
        share = total(section.areas.values()) / ribs
        yield from glued_deflection(timber, self._loads, section.inertia, section.height, share)
        yield from scarfs(timber, panel, maximum(*panel.skins().values()))
        yield from unknown_splices(panel, self._cite.scarf)
        yield from roof_slab_cases(timber, self._loads, panel)
        yield from glued_member_cases(timber, self._loads)
        if not (panel.kerfs and timber.kerfs_free_any_board):
            yield at_most(panel.rib_width, 100, self._cite.board_width)

    def _strength(self, combination: Combination, span: Span) -> Iterator[Case]:
        timber, section, cite = self._timber, self._section, self._cite
        duration = duration_of(timber, combination, self._loads.signed_moment)
        moment, shear = forces_of(span)
        for side, compressed in parts.compressed_sides(span.signed_moment()):
            if side in section.skins:
                yield from self._skin(combination, side, moment, duration, compressed)
            elif (length := self._panel.free_length()) is not None:
                demand = self._tipping(section.rib_stress(moment, side), length)
                strength = timber.strength(Stress.BENDING, duration)
                yield case_in(combination, checks.LATERAL_STABILITY, demand, strength, compressed)
        stress = section.rib_stress(moment, "top", "bottom")
        demand = s.BENDING_STRESS.define(stress, timber.cite.bending)
        yield case_in(
            combination, checks.BENDING, demand, timber.strength(Stress.BENDING, duration)
        )
        demand = SHEAR_STRESS.define(section.rib_shear(shear), cite.rib_shear)
        yield case_in(combination, checks.SHEAR, demand, timber.strength(Stress.SHEAR, duration))
        for side, thickness in section.skins.items():
            demand = SHEAR_STRESS.define(section.seam_shear(shear, side), cite.rib_shear)
            strength = timber.sheet_strength(SheetStress.rolling, thickness, duration)
            yield case_in(combination, GLUE_LINE, demand, strength)

    def _skin(
        self, combination: Combination, side: str, moment: Expr, duration: Duration, pressed: Expr
    ) -> Iterator[Case]:
        timber, section, cite = self._timber, self._section, self._cite
        thickness, reach = section.skins[side], section.to_face(side)
        splices = None
        if self._panel.spliced:
            splices = timber.splice_factor().noting(_SPLICED)
        capacity = product(
            [splices, timber.sheet_strength(SheetStress.tension, thickness, duration)]
        )
        demand = s.STRESS.define(moment * reach / section.inertia, cite.skin_tension)
        yield case_in(combination, checks.TENSION, demand, capacity, ~pressed)

        ratio = self._clear / thickness
        value = where(ratio >= 50, 1250 / ratio**2, 1 - ratio**2 / 5000)
        phi = PHI_SKIN.define(timber.for_plywood(value), cite.skin_buckling)
        inertia = section.ratio * section.timber_inertia + phi * section.sheet_inertia
        if timber.buckling_reduces_ribs:
            inertia = phi * section.inertia
        demand = s.STRESS.define(moment * reach / inertia, cite.skin_buckling)
        capacity = timber.sheet_strength(SheetStress.compression, thickness, duration)
        yield case_in(combination, checks.COMPRESSION, demand, capacity, pressed)

    def _tipping(self, stress: Expr, length: Expr) -> Quantity:
        """The hold of a skin on the stretched edge of the ribs is left out, on the safe side."""
        panel, clause = self._panel, self._timber.cite.lateral_stability
        plane = rectangle(panel.rib_width, panel.rib_depth).about["y"]
        free = s.FREE_LENGTH.define(length, clause)
        phi = stability_factor(plane, free, given_or(self._timber.options.k_f, 1))
        return s.BENDING_STRESS.define(
            stress / at_most_one(s.PHI_M.define(phi, clause), clause), clause
        )

    def _strips(self, combination: Combination) -> Iterator[Case]:
        for side, thickness in self._section.skins.items():
            load = partial(self._loads.factored, field=parts.LOAD_ON[side])
            if (q := load(combination)) is not None:
                moment = parts.strip_moment(self._panel, self._spacing, q).noting(_STRIP)
                duration = duration_of(self._timber, combination, load)
                demand = self._local_stress(moment, thickness)
                strength = self._timber.local_strength(thickness, duration)
                yield case_in(combination, LOCAL_BENDING, demand, strength)
                if (peel := self._timber.peel_strength(duration)) is not None:
                    pulls = q > 0 if side == "bottom" else q < 0
                    yield case_in(combination, GLUE_LINE, self._peeling(q), peel, pulls)

    def _peeling(self, q: Expr) -> Quantity:
        """The skin hangs from the most loaded rib."""
        panel = self._panel
        inner = parts.by_bays(panel, 1.1, 1.25) * self._spacing / panel.b
        stress = where(panel.ribs > 2, inner, 0.5) * abs(q) / panel.rib_width
        return s.STRESS.sub("90").define(stress, self._timber.sheet_clause, _STRIP)

    def _under_a_worker(self, thickness: Operand) -> Case:
        force = POINT_LOAD.define(lift(1.2) * 1000, self._cite.skin_buckling)
        moment = force * self._clear / (8 * parts.loaded_width(self._panel).noting(_METRE))
        strength = self._timber.local_strength(thickness, Duration(frozenset({"erection"}), False))
        return Case(LOCAL_BENDING, self._local_stress(moment, thickness), strength, "erection")

    def _local_stress(self, moment: Expr, thickness: Operand) -> Quantity:
        stress = 6 * parts.LOCAL_MOMENT.define(moment) / thickness**2
        return s.BENDING_STRESS.define(stress, self._cite.skin_buckling)

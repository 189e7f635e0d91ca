"""What is this course's own; the rest is in :mod:`normdiff_codes.eurocode_timber`."""

from collections.abc import Iterator
from functools import cached_property
from typing import Annotated

from normdiff.formula import Expr, Operand, Quantity, given_or, where
from normdiff.pack import (
    Case,
    Choice,
    Code,
    Measure,
    Note,
    Pack,
    Table,
    assumed,
    assumption,
    external,
    families_in,
)
from normdiff_codes import eurocode_timber
from normdiff_codes.by_timber import FOLDER, LEDGER, TABLES, _, values
from normdiff_codes.by_timber.boarding import DECK_SPAN_RATIO, boarding_cases
from normdiff_codes.eurocode_timber.classes import StrengthClass
from normdiff_codes.eurocode_timber.options import EurocodeOptions
from normdiff_codes.eurocode_timber.rules import member_cases
from normdiff_codes.eurocode_timber.timber import Clauses, Timber
from normdiff_codes.loads.eurocode import XI, EurocodeLoads
from normdiff_codes.subjects.timber import TimberMember
from normdiff_codes.subjects.timber.boarding import Strength
from normdiff_codes.subjects.timber.member import SPAN_RATIO

_LIMIT = assumed(_("the course has no limit for beams, so that of panel ribs is used"))
_HEAT = assumption(
    _("formula (1.2) of the course lowers strength with heat; it is damaged, and is not applied")
)
_AS_PRINTED = assumption(_("large holes leave 0.75 of the net area, as printed: see large_holes"))


class ByOptions(EurocodeOptions):
    large_holes: Annotated[
        str,
        Choice(
            _(
                "With inner holes over 25 % the course prints 0.75 of the net area, where its "
                "parent rule has four thirds. It errs on the safe side, so it is kept as printed"
            ),
            ("printed", "four-thirds"),
        ),
    ] = "printed"
    lvl_moduli: Annotated[
        str,
        Choice(
            _("The moduli and density of LVL: those of its class, or the course's for Kerto"),
            ("class", "kerto-s", "kerto-q"),
        ),
    ] = "class"
    xi: Annotated[Operand | None, Measure(XI, 0.5, 1)] = None


class ByTimber(Timber):
    options: ByOptions
    tables = TABLES
    tips_above = 0.75
    final_span_ratio = instant_span_ratio = SPAN_RATIO.define(250, "", _LIMIT)
    cite = Clauses(
        service_class="L2.6",
        duration="L2.7",
        design_strength="L2.8",
        solid_size="L4 (6)",
        glulam_size="L4 (6)",
        lvl_size="L4 (8)",
        system="",
        tension="L4 (1)",
        compression="L4 (21)",
        buckling_area="L4 (22)",
        effective_length="L4 (13)",
        slenderness="L4 (9)",
        relative_slenderness="L4 (19)",
        buckling="L4 (24)",
        bearing="L4.3 (2)",
        bearing_at_angle="L4.3 (1)",
        bending="L5 (1)",
        biaxial="L5 (14)",
        lateral_stability="L5 (4)",
        lateral_length="L5 T1",
        critical_stress="L5 (7)",
        k_crit="L5 (5)",
        shear="L5 (10)",
        stocky_beam_column="L6.2a",
        slender_beam_column="L6.2b",
        beam_column_out_of_plane="L6.2c",
        tension_with_bending="L6 (9)",
        deflection="PR1 (1.9)",
        deflection_limit="",
        vibration="L5.1",
        uplift="L5.1",
        truss_lengths="EN 9.2.1",
    )

    @cached_property
    def loads(self) -> EurocodeLoads:
        xi = given_or(self.options.xi, TABLES["en-1990"].cell(XI, "xi", "factor"))
        factors = TABLES["load-factors"]
        return EurocodeLoads(
            self.options, factors, "PR1 (1.5)", "PR1 (1.7)", xi, k_fi_in_service=True
        )

    @cached_property
    def wood(self) -> StrengthClass:
        kerto = self.member.material == "lvl" and self.options.lvl_moduli != "class"
        moduli = (TABLES["kerto"], self.options.lvl_moduli) if kerto else None
        return StrengthClass(self.member, self.options, TABLES, moduli)

    @property
    def slenderness_limits(self) -> Table:
        return TABLES["slenderness"]

    def span_ratios(self) -> tuple[Quantity, Quantity]:
        if self.member.role == "boarding":
            return DECK_SPAN_RATIO, DECK_SPAN_RATIO
        return super().span_ratios()

    def boarding_cases(self, strength: Strength) -> Iterator[Case]:
        return boarding_cases(self.member, self.loads, strength)

    def within_scope(self, strength: Expr) -> Expr:
        notes = [] if self.member.temperature is None else [_HEAT]
        return super().within_scope(strength).noting(*notes)

    def buckling_area(self, gross: Expr, net: Expr) -> Expr:
        member = self.member
        assert member.net_area_ratio is not None
        if member.weakening == "edge":
            return net
        printed = self.options.large_holes == "printed"
        large = (0.75 * net).noting(_AS_PRINTED) if printed else net / 0.75
        return where(member.net_area_ratio >= 0.75, gross, large)

    def k_cr_notes(self) -> list[Note]:
        if self.wood.product != "solid":
            return []
        return [external(_("EN 1995-1-1, 6.1.7; the course gives it only for glulam"), seen=True)]


_OWN = ByTimber, ByOptions

PACK = Pack(
    id="by-timber",
    title=_("Course of Brest State Technical University (Belarus); a teaching pack, not a code"),
    subject=TimberMember,
    options=ByOptions,
    rules=lambda member, options: member_cases(ByTimber(member, options)),
    tables=TABLES,
    ledger=LEDGER,
    order=40,
    folder=FOLDER,
    code=Code("by", TABLES, (eurocode_timber.values, values)),
    families={
        **families_in(
            "normdiff_codes.eurocode_timber.families", eurocode_timber.FOLDER / "families", *_OWN
        ),
        **families_in("normdiff_codes.by_timber.families", FOLDER / "families"),
    },
)

"""What is this code's own; the rest is in :mod:`normdiff_codes.eurocode_timber`."""

from collections.abc import Iterator
from functools import cached_property

from normdiff.formula import Expr
from normdiff.pack import Case, Code, Pack, assumed, external, families_in
from normdiff_codes import eurocode_timber
from normdiff_codes.en_timber import FOLDER, LEDGER, TABLES, _, values
from normdiff_codes.eurocode_timber.options import EurocodeOptions
from normdiff_codes.eurocode_timber.rules import member_cases
from normdiff_codes.eurocode_timber.timber import Clauses, Timber
from normdiff_codes.loads.eurocode import EurocodeLoads
from normdiff_codes.subjects.timber import TimberMember
from normdiff_codes.subjects.timber.boarding import PERSON, SHARE, Strength, under_a_person
from normdiff_codes.subjects.timber.member import SPAN_RATIO

_LIMITS = external(_("EN 1995-1-1, Table 7.2, the lenient end of its range"), seen=False)
_ROOFS = external(_("EN 1991-1-1, Table 6.10"), seen=False)
_ONE_BOARD = assumed(_("no rule spreads the point load, so layout and centres are not used"))


class EnTimber(Timber):
    tables = TABLES
    tips_above = 0
    final_span_ratio = SPAN_RATIO.define(250, "7.2", _LIMITS)
    instant_span_ratio = SPAN_RATIO.define(300, "7.2", _LIMITS)
    cite = Clauses(
        service_class="2.3.1.3",
        duration="2.3.1.2",
        design_strength="2.4.1",
        solid_size="3.2",
        glulam_size="3.3",
        lvl_size="3.4",
        system="6.6",
        tension="6.1.2",
        compression="6.1.4",
        buckling_area="5.2",
        effective_length="6.3.2",
        slenderness="6.3.2",
        relative_slenderness="6.3.2",
        buckling="6.3.2",
        bearing="6.1.5",
        bearing_at_angle="6.2.2",
        bending="6.1.6",
        biaxial="6.1.6",
        lateral_stability="6.3.3",
        lateral_length="6.3.3",
        critical_stress="6.3.3",
        k_crit="6.3.3",
        shear="6.1.7",
        stocky_beam_column="6.2.4",
        slender_beam_column="6.3.2",
        beam_column_out_of_plane="6.3.3",
        tension_with_bending="6.2.3",
        deflection="2.2.3",
        deflection_limit="7.2",
        vibration="7.3",
        uplift="EN 1990 EQU",
        truss_lengths="9.2.1",
    )

    @cached_property
    def loads(self) -> EurocodeLoads:
        return EurocodeLoads(self.options, TABLES["load-factors"], "EN 1990", "EN 1990")

    def boarding_cases(self, strength: Strength) -> Iterator[Case]:
        force = PERSON.define(1000, "", _ROOFS) * SHARE.define(1, "", _ONE_BOARD)
        return under_a_person(self.member, force, self.loads, strength)

    def buckling_area(self, gross: Expr, net: Expr) -> Expr:
        return net


_OWN = EnTimber, EurocodeOptions

PACK = Pack(
    id="en-timber",
    title=_("EN 1995-1-1:2004+A1 with recommended values"),
    subject=TimberMember,
    options=EurocodeOptions,
    rules=lambda member, options: member_cases(EnTimber(member, options)),
    tables=TABLES,
    ledger=LEDGER,
    order=50,
    folder=FOLDER,
    code=Code("en", TABLES, (eurocode_timber.values, values)),
    families={
        **families_in(
            "normdiff_codes.eurocode_timber.families", eurocode_timber.FOLDER / "families", *_OWN
        ),
        **families_in("normdiff_codes.en_timber.families", FOLDER / "families"),
    },
)

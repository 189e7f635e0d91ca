"""The timber around a glued-in bar. A pack mixes this into its own timber."""

from normdiff.formula import Expr, Operand, Quantity, given_or, lift, minimum, product, refuse
from normdiff.pack import Status, assumed, assumption
from normdiff_codes.snip_timber import _
from normdiff_codes.snip_timber import symbols as s
from normdiff_codes.snip_timber.timber import Duration, Stress, Timber
from normdiff_codes.subjects.notes import taken_as
from normdiff_codes.subjects.timber import TimberMember, grades
from normdiff_codes.subjects.timber.member import piece_of
from normdiff_codes.subjects.timber_kinds.glued_rod.glued import GluedIn

_DEEP = 5000
_PINE = assumed(_("the rule is for pine and spruce: a stronger species gains nothing"))
_ANY_GRADE = assumption(_("the capacity of glued-in bars is the same for every grade"))


def around(joint: GluedIn, depth: Operand | None = None) -> TimberMember:
    """Timber of unknown depth counts as deep, which earns no exemption in very dry air."""
    return piece_of(joint, h=given_or(depth, lift(_DEEP).noting(taken_as("h", _DEEP))))


class GluedTimber(Timber):
    def local_shear(self) -> Expr:
        """Row 5г of the table of strengths, which is the same for all grades."""
        return self.tables[self.names.strength].cell(s.R_TABLE, "5d", "2")

    def duration_factor(self, duration: Duration) -> Expr:
        return product(self.duration_factors(Stress.SHEAR, duration))

    def conditions(self, stress: Stress) -> Expr:
        """Πm_i for shear or for bearing, with the factor for the species."""
        member = self.member
        if member.material == "lvl":
            return refuse(Status.NOT_COVERED, _("the code has no rule for bars glued into LVL"))
        if grades.round_down(grades.bending_strength(member.grade), grades.GRADES) is None:
            return grades.unpaired(member.grade)
        species = self._no_stronger_than_pine("shear" if stress is Stress.SHEAR else "along")
        return product([species, *self.working_factors(stress)]).noting(_ANY_GRADE)

    def _no_stronger_than_pine(self, column: str) -> Quantity:
        table, species = self.tables[self.names.species], self.species
        if (table.printed(species, column) or 0) > 1:
            return s.M_SPECIES.define(1, self.cite.strength, _PINE)
        return table.cell(s.M_SPECIES, species, column)

    def lamination_factor(self) -> Expr:
        """Thin laminations earn their bonus in bent and compressed members, not in joints."""
        return minimum(super().lamination_factor(), 1)

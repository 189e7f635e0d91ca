"""How a further kind of member changes a code's timber, without inheriting from it."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING

from normdiff.formula import Expr, Quantity
from normdiff.pack import Note
from normdiff_codes.loads.snip import SnipLoads
from normdiff_codes.subjects.timber import TimberMember
from normdiff_codes.subjects.timber.softwood import is_softwood

if TYPE_CHECKING:
    from normdiff_codes.snip_timber.timber import Duration, Stress, Timber

Factors = list[Expr | None]


class Adjustment:
    """Changes nothing. A kind overrides what it changes, and calls ``timber.adjusted(...)``.

    Each method is given what the code takes for a plain member, and returns what the kind takes.
    """

    def loads(self, usual: SnipLoads) -> SnipLoads:
        return usual

    def strength(self, usual: Quantity, timber: Timber, stress: Stress) -> Quantity:
        return usual

    def base_strength(self, usual: Expr, timber: Timber, stress: Stress) -> Expr:
        return usual

    def shear_row(self, usual: str) -> str:
        """In the table of strengths by grade."""
        return usual

    def duration_factors(
        self, usual: Factors, timber: Timber, stress: Stress, duration: Duration
    ) -> Factors:
        return usual

    def working_factors(self, usual: Factors) -> Factors:
        return usual

    def conditions_of(self, usual: Timber) -> Timber:
        """The piece that gives the factors for moisture and temperature."""
        return usual

    def in_use(self, usual: TimberMember) -> TimberMember:
        """The member whose loads tell a floor from a roof."""
        return usual

    def deflects_as_boarding(self, usual: bool) -> bool:
        """Whether deflection is found under the full loads, unless the user says otherwise."""
        return usual

    def lamination_factor(self, usual: Expr) -> Expr:
        return usual

    def length_factor(self, usual: Expr) -> Expr:
        """μ_0."""
        return usual

    def is_hardwood(self, member: TimberMember) -> bool:
        """Not given the usual answer, which would count the grade as used."""
        return not is_softwood(member)

    def modes(self, usual: Mapping[str, str]) -> Mapping[str, str]:
        """The load mode of each short-term load, in the codes that have modes."""
        return usual

    def mode_notes(self, usual: list[Note], kinds: frozenset[str]) -> list[Note]:
        return usual


PLAIN = Adjustment()

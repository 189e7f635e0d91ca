"""What every check of a shaped beam starts from."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Annotated

from normdiff.formula import Expr, Operand, Quantity
from normdiff.pack import Case, Check, Choice
from normdiff_codes.loads.combinations import Combination
from normdiff_codes.snip_timber import _
from normdiff_codes.snip_timber.curved import curvature_factor, curved_strength
from normdiff_codes.snip_timber.duration import duration_of
from normdiff_codes.snip_timber.options import SnipOptions
from normdiff_codes.snip_timber.timber import Duration, Stress, Timber
from normdiff_codes.subjects.timber.common import case_of
from normdiff_codes.subjects.timber.forces import Forces
from normdiff_codes.subjects.timber_kinds.shaped_beam.profile import Profile
from normdiff_codes.subjects.timber_kinds.shaped_beam.statics import Statics


class BeamOptions(SnipOptions):
    taper_stress: Annotated[
        str,
        Choice(
            _(
                "Formula (89) prints 1 + tg²α beside 1 - 4·tg²α in (90). corrected takes "
                "1 + 4·tg²α, which is on the safe side"
            ),
            ("corrected", "printed"),
        ),
    ] = "corrected"


@dataclass(frozen=True)
class Setting:
    """One combination of loads. ``timber`` is that of the edges, and ``core`` that at mid-depth."""

    timber: Timber
    core: Timber
    profile: Profile
    forces: Forces

    @cached_property
    def statics(self) -> Statics:
        return Statics(self.forces)

    def duration(self, effect: Callable[[Statics], Expr]) -> Duration:
        def under(combination: Combination) -> Expr | None:
            if combination is self.forces.combination:
                return effect(self.statics)
            forces = Forces(self.forces.loading, combination, "дл")
            return effect(Statics(forces)) if forces.spans["y"] else None

        return duration_of(self.timber, self.forces.combination, under)

    def duration_at(self, x: Expr) -> Duration:
        return self.duration(lambda statics: statics.moment(x))

    def strength(self, stress: Stress, duration: Duration, *, core: bool = False) -> Quantity:
        """Along the grain. m_гн is applied to the whole of a curved beam."""
        timber = self.core if core else self.timber
        if self.profile.radius is None:
            return timber.strength(stress, duration)
        curvature = curvature_factor(timber, stress, self.profile.radius)
        return curved_strength(timber.strength(stress, duration), curvature)

    def case(self, check: Check, demand: Quantity, capacity: Operand, *when: Operand) -> Case:
        return case_of(self.forces, check, demand, capacity, *when)

"""The loads on a wall, as this code's rules need them."""

from functools import cached_property
from math import tan

from normdiff.pack import assumed
from normdiff_codes.en_masonry import _, values
from normdiff_codes.subjects.masonry import MasonryMember
from normdiff_codes.subjects.masonry.forces import MasonryLoading

CONCENTRATED = values("walls.concentrated_load")

_PLACED = assumed(_("the pack has no rule for the place of a reaction, and takes the Kyrgyz one"))


def spread_over_height() -> float:
    """A concentrated load spreads down to mid-height."""
    return 0.5 / tan(CONCENTRATED.spread_angle)


class WallLoading(MasonryLoading):
    def __init__(self, member: MasonryMember, *, by_flexure: bool = False) -> None:
        super().__init__(member, spread_over_height())
        self.is_flexural = self.is_flexural or by_flexure
        if self.reaction_shift is not None and member.floor_eccentricity is None:
            self.reaction_shift = self.reaction_shift.noting(_PLACED)

    @cached_property
    def by_flexure(self) -> "WallLoading":
        """The same loads, with those on the face left to bending."""
        return WallLoading(self.member, by_flexure=True)

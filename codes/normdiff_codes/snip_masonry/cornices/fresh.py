"""Masonry whose mortar has not set, which a cornice stands on while it is built (9.61)."""

from functools import cached_property
from typing import Annotated

from normdiff.formula import Operand, Quantity
from normdiff.pack import Measure
from normdiff_codes.snip_masonry import symbols as s
from normdiff_codes.snip_masonry.make import by_tests
from normdiff_codes.snip_masonry.masonry import Masonry
from normdiff_codes.snip_masonry.options import SnipMasonryOptions
from normdiff_codes.subjects.masonry import MasonryMember
from normdiff_codes.subjects.masonry import materials as m
from normdiff_codes.subjects.masonry.section import MasonrySection


class CorniceOptions(SnipMasonryOptions):
    r_fresh: Annotated[Operand | None, Measure(s.R_TABLE.sub("M0"), 0.02, 25)] = None
    alpha_fresh: Annotated[Operand | None, Measure(s.ALPHA.sub("M0"), 100, 3000)] = None


class Fresh(Masonry):
    """``r`` and ``alpha`` are from tests of masonry that has set, and do not count here."""

    def __init__(
        self, member: MasonryMember, options: CorniceOptions, section: MasonrySection
    ) -> None:
        tested = {"r": options.r_fresh, "alpha": options.alpha_fresh}
        super().__init__(member, options.model_copy(update=tested), section)

    @cached_property
    def strength(self) -> Quantity:
        member, unit = self.member, self.unit
        untabulated = (
            unit in ("polystyrene-block", "large-clay-block"),
            member.mortar == "thin-layer",
            unit in m.BRICKS and member.compaction != "none",
            unit in m.CLAY and member.void_shape == "large",
            unit == "clay-stone" and member.void_shape == "wide",
        )
        if self.options.r is None and any(untabulated):
            return s.R.define(by_tests("r_fresh"), "9.61")
        return super().strength

    @cached_property
    def alpha(self) -> Quantity:
        if self.options.alpha is None and self.unit == "polystyrene-block":
            return s.ALPHA.define(by_tests("alpha_fresh"), "9.61")
        return super().alpha

"""Built-up beams, columns and beam-columns."""

from collections.abc import Iterator
from typing import Annotated

from normdiff.formula import Quantity
from normdiff.pack import Case, Choice, Family
from normdiff_codes.snip_timber.built_up.rules import built_up_cases
from normdiff_codes.snip_timber.built_up.slip import Misprints
from normdiff_codes.subjects.timber_kinds.built_up import BuiltUp
from normdiff_codes.uz_timber import _
from normdiff_codes.uz_timber.pack import UzOptions, UzTimber


class UzBuiltUpOptions(UzOptions):
    thick_dowels: Annotated[
        str,
        Choice(
            _(
                "Table 12 prints 1/(ad) for thick dowels in compression with bending, which is "
                "unsafe. 3/(ad) is used, as in the sibling codes"
            ),
            ("corrected", "printed"),
        ),
    ] = "corrected"


def _rules(member: BuiltUp, options: UzBuiltUpOptions) -> Iterator[Case | Quantity]:
    misprints = Misprints(thick_dowels=options.thick_dowels == "printed")
    return built_up_cases(UzTimber, member, options, misprints)


FAMILY = Family(BuiltUp, UzBuiltUpOptions, _rules)

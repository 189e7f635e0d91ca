"""Built-up beams, columns and beam-columns."""

from collections.abc import Iterator
from typing import Annotated

from normdiff.formula import Quantity
from normdiff.pack import Case, Choice, Family
from normdiff_codes.ru_timber import _
from normdiff_codes.ru_timber.pack import RuOptions, RuTimber
from normdiff_codes.snip_timber.built_up.rules import built_up_cases
from normdiff_codes.snip_timber.built_up.slip import Misprints
from normdiff_codes.subjects.timber_kinds.built_up import BuiltUp


class RuBuiltUpOptions(RuOptions):
    slenderness_cap: Annotated[
        str,
        Choice(
            _(
                "Formula (19) is printed with the length of a leaf between connectors, which is "
                "unsafe. The length of the member is used, as in the sibling codes"
            ),
            ("corrected", "printed"),
        ),
    ] = "corrected"


def _rules(member: BuiltUp, options: RuBuiltUpOptions) -> Iterator[Case | Quantity]:
    misprints = Misprints(cap_by_leaf_length=options.slenderness_cap == "printed")
    return built_up_cases(RuTimber, member, options, misprints)


FAMILY = Family(BuiltUp, RuBuiltUpOptions, _rules)

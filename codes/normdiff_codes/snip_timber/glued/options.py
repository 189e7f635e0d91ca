"""The readings of the clauses on glued-in rods and dowels."""

from typing import Annotated

from normdiff.formula import Operand
from normdiff.pack import Choice, Measure
from normdiff_codes.snip_timber import _
from normdiff_codes.snip_timber.glued.symbols import B_STRESS
from normdiff_codes.snip_timber.options import SnipOptions

B_SIGMA = Measure(B_STRESS, 0, 0.02)


class RodOptions(SnipOptions):
    b_sigma: Annotated[Operand | None, B_SIGMA] = None
    anchor_formula: Annotated[
        str,
        Choice(
            _(
                "Clause 8.44 sends V anchors to formula (74), for rods along the grain. This is "
                "safe and is kept; (76), for inclined rods, is probably meant"
            ),
            ("74", "76"),
        ),
    ] = "74"


class DowelOptions(SnipOptions):
    thin_outer: Annotated[
        str,
        Choice(
            _(
                "Row 2в for glued-in dowels has 0.8, which is safe and is kept; plain dowels "
                "have 1.2, which is probably meant"
            ),
            ("printed", "as-plain"),
        ),
    ] = "printed"

"""The readings and tested values of layered walls."""

from typing import Annotated

from normdiff.formula import Operand, Symbol
from normdiff.pack import Choice, Measure
from normdiff_codes.snip_masonry import _
from normdiff_codes.snip_masonry.options import SnipMasonryOptions

CREEP_SCALE = Symbol("C", _("creep factor"))


class LayeredOptions(SnipMasonryOptions):
    diaphragm_alpha: Annotated[
        str,
        Choice(
            _(
                "Formula (7.19) divides actual areas by the transformed one, and can give an α "
                "above that of any leaf. capped limits it to the mean by transformed areas"
            ),
            ("capped", "printed"),
        ),
    ] = "capped"


class MovementOptions(SnipMasonryOptions):
    creep_c: Annotated[Operand | None, Measure(CREEP_SCALE, 0.1, 5)] = None

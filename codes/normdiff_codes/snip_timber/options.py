"""The readings that all three descendants of SNiP II-25-80 offer."""

from typing import Annotated

from normdiff.formula import Operand
from normdiff.pack import Choice, Measure
from normdiff_codes.loads.snip import SnipLoadOptions
from normdiff_codes.snip_timber import _
from normdiff_codes.snip_timber.symbols import K_SHAPE, MASSIVE, MU
from normdiff_codes.subjects.timber.common import BIAXIAL_STABILITY


class SnipOptions(SnipLoadOptions):
    deep_glulam: Annotated[
        str,
        Choice(
            _(
                "The strength table has no row for glulam deeper than 500 mm. row-1a takes row 1а; "
                "by-width takes row 1б or 1в, as is common practice"
            ),
            ("row-1a", "by-width"),
        ),
    ] = "row-1a"
    sustained_loads: Annotated[
        str,
        Choice(
            _(
                "What counts towards the 80 % rule: permanent and long-term loads by their kind, "
                "or with the long-term parts of snow and imposed loads too"
            ),
            ("by-kind", "with-parts"),
        ),
    ] = "by-kind"
    deflection_loads: Annotated[
        str,
        Choice(
            _(
                "The loads for deflection. auto takes the long-term ones under the load code's "
                "limit, and the full ones too under your own deflection_limit"
            ),
            ("auto", "long-term", "full"),
        ),
    ] = "auto"
    cantilever_tip: Annotated[
        str,
        Choice(
            _(
                "The table of moment-shape factors is for lengths held at both ends. A free tip "
                "takes lower values from elastic theory; a held one takes the table's"
            ),
            ("free", "held"),
        ),
    ] = "free"
    biaxial_stability: Annotated[str, BIAXIAL_STABILITY] = "added"
    mu: Annotated[Operand | None, Measure(MU, 0.3, 5)] = None
    k_f: Annotated[Operand | None, Measure(K_SHAPE, 0.3, 4)] = None
    outdoor_thickness: Annotated[Operand | None, Measure(MASSIVE, 10, 500)] = None
    holed_logs: Annotated[
        str,
        Choice(
            _(
                "The strength table does not say whether a hole is a cut in a log. sawn takes "
                "row 1а for a log with inner holes; whole takes row 1г"
            ),
            ("sawn", "whole"),
        ),
    ] = "sawn"

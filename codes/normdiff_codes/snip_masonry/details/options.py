"""The named reading of Table 5.1."""

from typing import Annotated

from normdiff.pack import Choice
from normdiff_codes.snip_masonry import _
from normdiff_codes.snip_masonry.options import SnipMasonryOptions


class DetailOptions(SnipMasonryOptions):
    frost_relief: Annotated[
        str,
        Choice(
            _(
                "Note 1 to Table 5.1 lowers the frost grade only in rows 1 and 2, yet it goes on "
                "to name foundations, which are in row 6"
            ),
            ("walls", "foundations-too"),
        ),
    ] = "walls"

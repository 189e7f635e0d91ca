"""The parts of a report, apart from how a terminal or a page shows them."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

# The palette of Okabe and Ito, whose colours stay apart for colour-blind readers.
COLOURS = ("0072B2", "E69F00", "009E73", "CC79A7", "56B4E9", "D55E00", "F0E442", "000000")


class Styled(NamedTuple):
    """Style is only emphasis: the text must say everything without it."""

    text: str
    style: str = ""
    key: str = ""  # what the cell stands for, on a page where it can be chosen


@dataclass(frozen=True)
class Paragraph:
    """``lead`` starts the first line, and the others hang under the text."""

    text: str = ""
    lead: str = ""
    style: str = ""
    is_heading: bool = False


@dataclass(frozen=True)
class Grid:
    """A table with a rule between its sections. ``align`` has < or > for each column.

    Columns that do not fit go to a further table, which repeats the first column.
    ``closing`` stands for the last row in a terminal, whose cells are too narrow for a sentence.
    """

    headings: Sequence[str]
    align: str
    sections: Sequence[Sequence[Sequence[str | Styled]]]
    closing: Sequence[Paragraph] = ()


@dataclass(frozen=True)
class Drawn:
    """What a page draws by a macro of its template. A terminal shows ``instead``."""

    macro: str
    data: object
    instead: Sequence[Paragraph | Grid] = ()


Block = Paragraph | Grid | Drawn

BLANK = Paragraph()


def heading(text: str) -> Paragraph:
    return Paragraph(text, style="bold", is_heading=True)

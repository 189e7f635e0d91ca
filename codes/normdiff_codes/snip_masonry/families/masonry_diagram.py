"""The stress-strain diagram."""

from normdiff.pack import Family
from normdiff_codes.snip_masonry.diagram import rules
from normdiff_codes.snip_masonry.frost_kinds import with_frost
from normdiff_codes.snip_masonry.options import SnipMasonryOptions
from normdiff_codes.subjects.masonry_kinds.diagram import ColumnDiagram


def family(options: type[SnipMasonryOptions]) -> Family[ColumnDiagram, SnipMasonryOptions]:
    return Family(ColumnDiagram, options, with_frost(rules))

"""The stress-strain diagram of a plain masonry column."""

from normdiff_codes.subjects.masonry_kinds.diagram.member import ColumnDiagram

__all__ = ["ColumnDiagram"]

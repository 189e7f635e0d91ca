"""Walls as parts of a building (9.11-9.19, Appendices Б and Д)."""

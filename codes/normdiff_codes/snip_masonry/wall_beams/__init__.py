"""Lintels, and walls on beams (9.53-9.59)."""

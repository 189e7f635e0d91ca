"""Where floors and beams rest on masonry (9.41-9.52, Appendix Ж)."""

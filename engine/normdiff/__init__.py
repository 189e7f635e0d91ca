"""Run one structural member through several national design codes, side by side."""

from normdiff.analysis.compare import Comparison, compare
from normdiff.analysis.explain import explain
from normdiff.analysis.frames import compare_frame
from normdiff.analysis.size import size
from normdiff.analysis.sweep import sweep
from normdiff.errors import InputError
from normdiff.reading.members import load
from normdiff.status import Status

__version__ = "0.2.0"  # the build reads it from here

__all__ = [
    "Comparison",
    "InputError",
    "Status",
    "compare",
    "compare_frame",
    "explain",
    "load",
    "size",
    "sweep",
]

"""A verdict in words. A pass beside checks that were not made never reads as a plain pass."""

from collections.abc import Mapping, Sequence

from normdiff.analysis.results import CodeResult
from normdiff.status import STATUS_NAMES
from normdiff.text import Argument, Text, _

# Stands before the figure of such a pass, as "!" does before that of a failure.
PARTIAL_MARK = "?"


def partial_pass(checks: Argument) -> Text:
    return _("pass; {checks} not checked", checks=checks)


def verdict(result: CodeResult, labels: Mapping[str, str]) -> Text:
    """``labels`` are those of the checks, by id."""
    if result.is_partial:
        return partial_pass(tuple(labels[name] for name in result.unchecked))
    return STATUS_NAMES[result.status]


def unused_line(fields: Sequence[str]) -> Text:
    return _("given, but not used: {fields}", fields=tuple(fields))

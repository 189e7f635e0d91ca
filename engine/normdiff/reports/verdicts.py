"""A verdict in words. A pass beside checks that were not made never reads as a plain pass."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from normdiff.analysis.defaults import Default
from normdiff.analysis.results import CodeResult
from normdiff.reading.members import as_typed
from normdiff.status import Status
from normdiff.text import Argument, Text, _

STATUS_NAMES = {
    Status.PASS: _("pass"),
    Status.FAIL: _("FAIL"),
    Status.NOT_PERMITTED: _("not permitted"),
    Status.OUT_OF_RANGE: _("out of range"),
    Status.NOT_COVERED: _("not covered"),
    Status.NOT_CHECKED: _("not checked"),
}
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


def default_lines(defaults: Iterable[Default]) -> Iterator[Text]:
    """Many defaults in two lines: those that have a value, and those that have none."""
    defaults = list(defaults)
    if valued := [d for d in defaults if d.value is not None]:
        pairs = (_("{field} = {value}", field=d.field, value=as_typed(d.value)) for d in valued)
        yield _("by default, {fields}", fields=tuple(pairs))
    if absent := tuple(d.field for d in defaults if d.value is None):
        yield _("not given: {fields}", fields=absent)


def assumption_lines(result: CodeResult, lang: str) -> list[str]:
    """One code's assumptions as a person reads them, with the lesser defaults run together."""
    decisive = (d.text for d in result.defaults if d.fails_with is not None)
    others = default_lines(d for d in result.defaults if d.fails_with is None)
    return [*(text.render(lang) for text in (*decisive, *others)), *result._readings]

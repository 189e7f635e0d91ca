"""Assumptions about the user's input that any rule may report."""

from normdiff.pack import Note, assumption
from normdiff_codes.subjects import _


def taken_as(field: str, value: str | float) -> Note:
    return assumption(_("{field} is taken as {value}", field=field, value=value))


def unused(fields: tuple[str, ...]) -> Note:
    """For a field that the rules hold, but pass over for some numbers."""
    return assumption(_("this code does not use {fields} here", fields=fields))

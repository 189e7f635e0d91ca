"""The thickest laminations, for every kind of member that can be of glulam."""

from collections.abc import Iterator
from typing import Annotated

from normdiff.formula import Cause, Expr, Symbol, lift, maximum, where
from normdiff.pack import Case, Choice, Status, Table, assumed
from normdiff_codes.snip_timber import _
from normdiff_codes.snip_timber.options import SnipOptions
from normdiff_codes.snip_timber.timber import Timber
from normdiff_codes.subjects.detailing import limited
from normdiff_codes.subjects.refusals import lacking
from normdiff_codes.subjects.timber.laminations import LAMINATIONS
from normdiff_codes.subjects.timber.wood import Wooden

THICKEST = Symbol("t_max", _("greatest allowed"), "mm", Cause.LIMIT)

_UNNAMED_CLASS = assumed(_("8.7 does not name class 2в, so the stricter limit is used"))


class ClassOptions(SnipOptions):
    functional_class: Annotated[
        str | None,
        Choice(
            _("The functional class of the structure"),
            ("1а", "1б", "2а", "2б", "2в", "3"),
            aliases={"1b": "1б", "2b": "2б", "2v": "2в"},
        ),
    ] = None


def chosen_class(timber: Timber) -> str | None:
    """None too in a code that has no such option."""
    options = timber.options
    return options.functional_class if isinstance(options, ClassOptions) else None


def thickest(table: Table, grooved: bool, functional_class: str | None = None) -> Expr:
    """8.7; 5.7 of the Uzbek code. ``grooved`` is for a straight member with relief grooves."""
    if grooved:
        return table.cell(THICKEST, "thickest", "grooved")
    if functional_class in ("2б", "3"):
        return table.cell(THICKEST, "thickest", "minor")
    notes = [_UNNAMED_CLASS] if functional_class == "2в" else []
    return table.cell(THICKEST, "thickest", "plain", *notes)


def lamination_cases(
    timber: Timber, member: Wooden, *, may_be_grooved: bool = True
) -> Iterator[Case]:
    """A row for laminations thicker than any member may have.

    ``member`` is the one that the user gave, with its ``relief_grooves``. Grooves earn nothing
    in a curved member and are barred beside glued-in rods: pass ``may_be_grooved=False``.
    """
    if member.material != "glulam" or member.lamination is None:
        return
    table = timber.tables["laminations"]
    given = limited(member.lamination, table.data.clause)
    is_thick = given > thickest(table, grooved=False)
    grooved = may_be_grooved and getattr(member, "relief_grooves", False)
    has_classes = "minor" in table.data.columns and not grooved
    name = chosen_class(timber) if has_classes else None
    limit, open_to = thickest(table, grooved, name), {}
    if may_be_grooved and "relief_grooves" not in member.model_fields_set:
        open_to["relief_grooves"] = thickest(table, grooved=True)
    if has_classes and name is None:
        open_to["functional_class"] = thickest(table, False, "3")
    if open_to:
        best = THICKEST.define(maximum(limit, *open_to.values()), table.data.clause)
        unsettled = where(given > best, best, lacking(Status.NOT_CHECKED, *open_to))
        limit = where(lift(given) > limit, unsettled, limit)
    yield Case(LAMINATIONS, given, limit, when=is_thick)

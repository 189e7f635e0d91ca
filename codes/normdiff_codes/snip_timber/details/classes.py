"""Functional classes: how much depends on a structure."""

from collections.abc import Callable, Iterator

from normdiff.formula import Expr, Operand, Symbol, first_of, lift, some
from normdiff.pack import Note, Table, assumption
from normdiff_codes.snip_timber import _, values
from normdiff_codes.subjects.timber_kinds.detail import Detail

LOW_RISE = values("details.low_rise")
HIGH = ("1а", "1б", "2а")

_SPANLESS = ("wall", "glued-log-wall", "mast")


class FunctionalClass:
    """The highest class whose description fits. The table has the sizes that divide them."""

    def __init__(self, detail: Detail, table: Table, chosen: str | None) -> None:
        self._chosen = chosen
        self._detail = detail
        self._table = table
        self._has_storeys = "multi-storey" in table.data.columns

    def choose(self, value: Callable[[str], Operand]) -> Expr:
        """The value for the structure's class, which is reported."""
        detail, clause = self._detail, self._table.data.clause

        def noted(name: str, *notes: Note) -> Expr:
            text = _("the structure is of functional class {name}", name=name)
            return lift(value(name)).noting(assumption(text, clause), *notes)

        if self._chosen:
            return lift(value(self._chosen))
        if detail.importance == "untried":
            return noted("1а")
        if missing := tuple(name for name in self._sizes() if not detail.has(name)):
            text = _("the highest class is taken; to find it, give {fields}", fields=missing)
            return noted("1а", assumption(text))
        *branches, (_always, last) = ((c, noted(name)) for c, name in self._classes())
        return first_of(*branches, otherwise=last)

    def _sizes(self) -> dict[str, str]:
        """The fields that the class depends on, each with its column."""
        detail, sizes = self._detail, {}
        if detail.structure not in _SPANLESS or detail.has("span"):
            sizes["span"] = "glulam-span" if detail.material == "glulam" else "other-span"
        if detail.structure == "mast":
            sizes["building_height"] = "mast"
        elif self._has_storeys:
            sizes["building_height"] = "multi-storey"
        return sizes

    def _exceeds(self, row: str, field: str) -> Expr:
        given, column = getattr(self._detail, field), self._sizes()[field]
        edge = Symbol(given.symbol.sub(row).sign, _("size that bounds the functional class"), "m")
        exceeds = lift(given) > self._table.cell(edge, row, column)
        if column == "multi-storey" and self._detail.storeys is not None:
            return exceeds & (self._detail.storeys > 1)
        return exceeds

    def _classes(self) -> Iterator[tuple[Operand, str]]:
        """From the highest down. The last one always fits."""
        detail = self._detail
        for name in ("1а", "1б") if self._sizes() else ():
            yield some(self._exceeds(name, field) for field in self._sizes()), name
        if detail.importance != "ordinary":
            yield True, "1б" if detail.importance == "crowded" else "3"
            return
        low = (
            self._has_storeys
            and detail.storeys is not None
            and detail.storeys <= LOW_RISE.most_storeys
        )
        if detail.structure == "roof-or-floor":
            yield ~self._exceeds("2б", "span"), "2б"
        elif detail.structure == "massive-panels":
            yield low, "2б"
        elif detail.structure == "glued-log-wall":
            yield low, "2в"
        yield True, "2б" if detail.structure in ("wall", "glued-log-wall") else "2а"

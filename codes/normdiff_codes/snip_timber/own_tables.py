"""A table that each sibling keeps under a number of its own."""

from collections.abc import Callable

from normdiff.pack import Table
from normdiff.pack.code import in_force


def table_by_code(**files: str) -> Callable[[], Table]:
    """``table_by_code(ru_kg="E.2", uz="app5.1")()`` is that of the code in force."""
    by_key = {key: file for keys, file in files.items() for key in keys.split("_")}

    def table() -> Table:
        code = in_force()
        return code.tables[by_key[code.key]]

    return table

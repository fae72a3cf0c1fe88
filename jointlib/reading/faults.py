"""What can be wrong with a table, and how a message quotes it."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from ..model.notices import Kind, Notice

_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]")


def printable(text: str) -> str:
    """A user's text on one line, with nothing in it that a terminal would obey."""
    return _CONTROL.sub(lambda found: " " if found[0] in "\t\r\n" else "\ufffd", text)


def quoted(value: object) -> str:
    """A cell as a message shows it."""
    text = f"{value:.12g}" if isinstance(value, float) else printable(str(value).strip())
    return f"'{text}'" if len(text) <= 60 else f"'{text[:57]}...'"


@lru_cache(maxsize=256, typed=True)  # a table says the same of row after row
def remark(key: str, wording: str, **quantities: Any) -> Notice:
    """How something was read, declared where it is found as a ``fault`` is. ``this`` is its subject, if it has one."""
    return Notice(Kind(key, "note", f"{{this}}{wording}{{guess}}"), {"this": "", "guess": ""} | quantities)


class BadCell(NamedTuple):
    """A cell that breaks a rule. ``row`` counts from 1, as a spreadsheet does; no ``column`` means the whole row."""

    row: int
    column: str
    value: object
    rule: str
    name: str = ""
    """The joint in that row."""

    def __str__(self) -> str:
        place = f"row {self.row}" + (f" ({quoted(self.name)[1:-1]})" if self.name else "")
        if not self.column:
            return f"{place}: {self.rule}"
        state = "is empty" if self.value is None or self.value == "" else f"= {quoted(self.value)}"
        return f"{place}, {self.column} {state}: {self.rule}"


class TableError(ValueError):
    """A table that cannot be used as it is. ``cells`` holds its bad cells, if they are the reason."""

    def __init__(self, rule: str, cells: Sequence[BadCell] = ()) -> None:
        super().__init__(rule, tuple(cells))
        self.rule, self.cells = rule, tuple(cells)

    def __str__(self) -> str:
        return "\n  ".join([self.rule, *map(str, self.cells)])

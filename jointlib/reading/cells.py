"""Cells as people type them: full-width digits, decimal commas, thousands marks, dashes for none."""

import math
import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

from ..model.errors import NOT_A_NUMBER, refusal

DecimalMark = Literal["point", "comma"]


class Unreadable(NamedTuple):
    """A workbook's cell that holds neither text nor a number, and what to do about it."""

    shown: str
    rule: str

    def __str__(self) -> str:
        return self.shown


class Formatted(float):
    """A workbook's number whose format shows words with it, as ``0.0" tf"`` does."""

    before: str
    displayed: float
    """A format can show a number in thousands."""
    after: str


Cell = str | float | Unreadable
Row = tuple[int, Sequence[Cell]]
"""The row's number, from 1, and its cells."""
Score = Callable[[Sequence[Row]], float]
"""How much a sheet's first rows look like the table that is wanted; zero for not at all."""


@dataclass(frozen=True)
class Grid:
    """A table that can be read any number of times."""

    rows: Callable[[], Iterator[Row]]
    """Every row that is not blank."""
    length: int
    """How many there are; a cell of several lines in a text file counts for each."""
    delimiter: str = ""
    """Empty for a workbook."""
    notes: tuple[str, ...] = ()


_TYPOGRAPHY = str.maketrans(
    dict.fromkeys("−‐‑‒–—―ー", "-") | dict.fromkeys("\u200b\u200e\u200f\u2060\ufeff\xad\x1a") | {"’": "'"}
)
_NONE = frozenset({"", "-", "--", "---", "n/a", "n.a.", "na", "nan", "none", "null", "nil", "なし", "無し", "無"})
_NUMBER = re.compile(
    r"(?P<sign>[-+▲△]?) ?(?P<digits>[.,]?\d(?:[\d.,' ]*\d)?\.?)(?P<power>[eE][-+]?\d+)?"
    r"(?P<minus>-$)? ?(?P<unit>[^\d\s.,+-].*)?"
)
_EITHER = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
# Each with the other mark, a space or an apostrophe between thousands.
_WRITTEN = {
    "point": re.compile(r"(?:\d*|[1-9]\d{0,2}(?:[,' ]\d{3})+)(?:\.\d*)?"),
    "comma": re.compile(r"(?:\d*|[1-9]\d{0,2}(?:[.' ]\d{3})+)(?:,\d*)?"),
}


def is_blank(cell: Cell) -> bool:
    """Whether a cell shows nothing."""
    return isinstance(cell, str) and not cell.strip()


def shown(cell: Cell) -> str:
    """A cell's text as it was typed, without the space around it."""
    return f"{cell:.15g}" if isinstance(cell, float) else str(cell).strip().strip("\u200b\ufeff\x1a")


def plain(cell: Cell) -> str:
    """A cell's text in ordinary characters, without the guards that keep a spreadsheet from changing it."""
    text = shown(cell)
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text).translate(_TYPOGRAPHY)
    if text.startswith(("'", '="')):
        text = text.lstrip("=").strip("'\"")
    return " ".join(text.split())


def is_none(text: str) -> bool:
    """Whether plain text says that there is no value."""
    return text.lower() in _NONE


def looks_numeric(cell: Cell) -> bool:
    """Whether a cell is a number under either decimal mark, with or without a short unit."""
    if not isinstance(cell, str):
        return isinstance(cell, float)
    match = _NUMBER.fullmatch(_unbracketed(plain(cell)))
    return bool(match and _marks(match["digits"]) and re.fullmatch(r"[A-Za-z%·]{0,4}", match["unit"] or ""))


def _unbracketed(text: str) -> str:
    """Accountants' formats show a negative number in brackets."""
    return f"-{text[1:-1]}" if text.startswith("(") and text.endswith(")") else text


def _marks(digits: str) -> list[str]:
    """The decimal marks under which these digits are a number."""
    return [mark for mark, pattern in _WRITTEN.items() if pattern.fullmatch(digits)]


class Numbers:
    """Reads the numbers of one file. 1,400 is read as the file's other numbers imply, or refused if they do not."""

    def __init__(self, sample: Callable[[], Iterable[Cell]], delimiter: str, given: DecimalMark | None = None) -> None:
        self._sample, self._delimiter, self._given = sample, delimiter, given

    @cached_property
    def mark(self) -> str | None:
        """The file's decimal mark; None if its numbers show both, or neither."""
        if self._given:
            return self._given
        seen: set[str] = set()
        for cell in self._sample():
            if isinstance(cell, str) and (match := _NUMBER.fullmatch(plain(cell))):
                marks = _marks(match["digits"])
                seen.update(marks if len(marks) == 1 else ())
        if not seen and self._delimiter == ",":
            return "point"
        return seen.pop() if len(seen) == 1 else None

    def read(self, cell: Cell) -> tuple[float, str]:
        """A cell's number and any unit written after it. ``ValueError`` says why it has none."""
        if isinstance(cell, float):
            return cell, ""
        if isinstance(cell, Unreadable):
            raise ValueError(cell.rule)
        match = _NUMBER.fullmatch(_unbracketed(plain(cell)))
        if not match or (match["sign"] and match["minus"]) or not (marks := _marks(digits := match["digits"])):
            raise ValueError(NOT_A_NUMBER)
        mark: str | None = marks[0]
        if _EITHER.fullmatch(digits):
            mark = "point" if match["power"] and "." in digits else "comma" if match["power"] else self.mark
            if mark is None:
                whole, part = re.split("[.,]", digits)
                wording, small = "{this}could be {large} or {small:g}", float(f"{whole}.{part}")
                remedy = ", and the file's other numbers do not show which; add --decimal point or --decimal comma"
                raise refusal("decimal-mark", wording, large=whole + part, small=small, remedy=remedy)
        digits = re.sub("[,' ]", "", digits) if mark == "point" else re.sub("[.' ]", "", digits).replace(",", ".")
        value = float(digits + (match["power"] or ""))
        if not math.isfinite(value):
            raise refusal("overflow", "{this}is too large a number")
        return -value if match["minus"] or match["sign"] not in ("", "+") else value, match["unit"] or ""

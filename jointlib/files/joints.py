"""A table of joints, read a row at a time."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import islice
from typing import NamedTuple, cast

from ..model.errors import JointError
from ..model.joint import Joint
from ..model.rows import COLUMNS, joint_from_row
from ..model.rules import BAR_FIELDS, SHAPES
from ..reading.cells import (
    Cell,
    DecimalMark,
    Numbers,
    Row,
    Sheet,
    Unreadable,
    is_blank,
    is_none,
    looks_numeric,
    plain,
    shown,
)
from ..reading.columns import GUIDE, Column
from ..reading.faults import TableError
from ..reading.headings import Layout, is_units_row, known_columns, read_header
from ..reading.units import convert, find_unit
from .errors import BadCell, FileError, FilePath, quoted, raise_if_bad
from .limits import MAX_JOINTS, SAMPLE_ROWS
from .sheets import open_sheet

_WORDS = {
    "shape": {
        "十字": "interior",
        "十": "interior",
        "cruciform": "interior",
        "ト": "exterior",
        "卜": "exterior",
        "ト字": "exterior",
        "t": "tee",
        "t字": "tee",
        "l": "knee",
        "l字": "knee",
    },
    "anchorage": {
        "head": "headed",
        "機械式": "headed",
        "定着板": "headed",
        "hook": "hooked",
        "折曲げ": "hooked",
        "折り曲げ": "hooked",
    },
}
_WORD_ENDING = re.compile(r"(?:[形型]|[- ]shaped?)?(?:接合部|定着| joint| bars?)?$")
_MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)"
_DATE = re.compile(rf"\d+-{_MONTH}(?:-\d+)?|{_MONTH}-\d+|\d+[-/.]\d+[-/.]\d+(?: [\d:]+)?|\d+月\d+日", re.IGNORECASE)
_FOOTER = re.compile(r"(?:(?:grand |sub)?totals?|sum|mean|average|notes?|source)\b|合計|小計|平均|注|※", re.IGNORECASE)
_LARGEST_COUNT = 20
"""A whole number up to this is a count of bars without their size: no real group of bars has so small an area."""


class JointRow(NamedTuple):
    """One row: its joint, or the cells that keep it from being one."""

    number: int
    name: str
    joint: Joint | None
    faults: tuple[BadCell, ...]
    extra: Mapping[str, float | None] = {}
    """The numbers in any further columns that were asked for; None for an empty cell."""


class JointTable:
    """The rows of an open table. ``notes`` grows with what the user should know of how they were read."""

    def __init__(self, path: FilePath, sheet: Sheet, decimal: DecimalMark | None, extra: Mapping[str, Column]) -> None:
        self._extra, self._guide = extra, GUIDE | dict(extra)
        self._path, self._sheet = path, sheet
        self.notes = list(sheet.notes)
        top = list(islice(sheet.rows(), SAMPLE_ROWS))
        at = next((i for i, (_, cells) in enumerate(top) if known_columns(cells)), None)
        if at is None:
            sideways = known_columns([cells[0] for _, cells in top])
            advice = "give each joint a row, not a column" if sideways else "`jointlib template` writes one"
            raise FileError(path, f"found no header row with columns such as shape, fc and beam_width; {advice}")
        units = next((i for i in (at + 1, at - 1) if 0 <= i < len(top) and is_units_row(top[i][1])), None)
        self._layout = read_header(top[at], () if units is None else top[units][1], extra)
        self._header, self._start = top[at][1], max(at, units or 0) + 1
        self.length = sheet.length - self._start
        """How many filled rows lie below the header."""
        if self.length > MAX_JOINTS:
            raise FileError(path, f"{self.length:,} rows is over the limit of {MAX_JOINTS:,} joints; split the table")
        self._numbers = Numbers(self._numeric_cells, sheet.delimiter, decimal)
        if ignored := self._layout.ignored:
            self.notes.append(f"ignored the column{'s' * (len(ignored) > 1)} {', '.join(ignored)}")

    def __iter__(self) -> Iterator[JointRow]:
        layout, found, told_short = self._layout, False, False
        first_rows: dict[str, int] = {}
        for number, cells in islice(self._sheet.rows(), self._start, None):
            shape = layout.places["shape"].position
            if shape >= len(cells) or _word("shape", cells[shape]) not in SHAPES:
                if known_columns(cells):  # the header again, or that of a second table
                    layout = self._layout if cells == self._header else read_header((number, cells), extra=self._extra)
                    continue
                if is_units_row(cells):
                    self._check_units_row((number, cells), layout)
                    continue
                if _is_remark(cells, shape):
                    text = next(cell for cell in cells if not is_blank(cell))
                    self.notes.append(f"skipped row {number}, which is not a joint: {quoted(text)}")
                    continue
            row, found = self._read(number, cells, layout), True
            if self._sheet.delimiter and row.joint and not told_short and len(cells) <= _last_position(layout):
                told_short = True
                self.notes.append(f"row {number} is shorter than the header; cells missing from a row's end are empty")
            if first_rows.setdefault(row.name, number) != number:
                self.notes.append(f"rows {first_rows[row.name]} and {number} are both named {quoted(row.name)}")
            yield row
        if not found:
            raise FileError(self._path, "there are no joints below the header")

    def _check_units_row(self, row: Row, layout: Layout) -> None:
        """Units below a repeated header must be the ones in use."""
        number, cells = row
        for column, (position, unit) in layout.places.items():
            stated = find_unit(plain(cells[position]).strip("()[]")) if position < len(cells) else None
            in_use = find_unit(unit or self._guide[column].unit)
            if stated and in_use and stated[1:] != in_use[1:]:
                rule = f"the rows above are in {in_use.name}; give a table one unit for each column"
                raise FileError(self._path, "the units change", [BadCell(number, column, stated.name, rule)])

    def _numeric_cells(self) -> Iterator[Cell]:
        positions = [place.position for column, place in self._layout.places.items() if self._guide[column].unit]
        for _, cells in islice(self._sheet.rows(), self._start, self._start + 10_000):
            yield from (cells[position] for position in positions if position < len(cells))

    def _read(self, number: int, cells: Sequence[Cell], layout: Layout) -> JointRow:
        given = {column: cells[i] for column, (i, _) in layout.places.items() if i < len(cells)}
        label = shown(given.pop("name", ""))
        name = label or f"row {number}"
        if self._sheet.delimiter and not all(map(is_blank, cells[layout.width :])):
            rule = (
                f"has {len(cells)} cells but the header has {layout.width}, so its values may be in the wrong "
                f"columns; put quotation marks round any cell with {self._sheet.delimiter!r} in it"
            )
            return JointRow(number, name, None, (BadCell(number, "", None, rule, label),))
        values: dict[str, object] = {"name": name}
        rules: list[tuple[str, str]] = []
        for column, cell in given.items():
            try:
                values[column] = self._value(column, cell, layout.places[column].unit)
            except ValueError as error:
                rules.append((column, str(error)))
                values[column] = "?"  # sure to be refused, so that no rule between fields is judged on it
        try:
            joint = joint_from_row(values)
        except JointError as error:
            unread = {column for column, _ in rules}
            for field, _, rule in error.problems:
                if field not in unread:
                    rules.append((field, _as_read(field, given.get(field, ""), values.get(field)) + rule))
        if rules:
            rules.sort(key=lambda fault: [*COLUMNS, *self._extra].index(fault[0]))
            faults = (BadCell(number, column, shown(given.get(column, "")), rule, label) for column, rule in rules)
            return JointRow(number, name, None, tuple(faults))
        return JointRow(
            number, name, joint, (), {column: cast(float | None, values.get(column)) for column in self._extra}
        )

    def _value(self, column: str, cell: Cell, unit: str) -> str | float | None:
        """The cell as ``joint_from_row`` takes it."""
        if isinstance(cell, Unreadable):
            raise ValueError(cell.rule)
        text, ours = plain(cell), self._guide[column].unit
        if is_none(text):
            return None
        if column in _WORDS:
            return _word(column, text)
        if text.startswith("=") or (text.startswith("#") and text.endswith(("!", "?", "N/A", "##"))):
            raise ValueError("this is a spreadsheet's formula or error, where its result should be")
        if not text.isdigit() and _DATE.fullmatch(text) and not looks_numeric(text):
            raise ValueError("this looks like a date; format the spreadsheet's column as text and type it again")
        if column not in BAR_FIELDS:
            return self._number(cell, unit, ours)
        if re.search(r"[dD#ΦφøØ⌀ϕ]|[-xX×] ?[\d.,]+ ?(?i:mm)", text) or not re.match(r"[-+]?[\d.,]", text):
            return re.sub(r"(?<=\d),(?=\d ?mm)", ".", text)
        if re.fullmatch(r"\d+ ?[-xX×] ?\d+", text):
            raise ValueError("say what the size is: 4-D13 for a JIS bar, 4-#8 for an ASTM bar, or 4-20mm")
        areas = [self._number(part, unit, ours) for part in re.split(r"(?<=\d) ?\+", text)]
        if all(0 < area <= _LARGEST_COUNT and area.is_integer() for area in areas):
            raise ValueError(f"a bare number is an area in mm², but this looks like a count; add the size: {text}-D13")
        return areas[0] if len(areas) == 1 else "+".join(f"{area:.6f}" for area in areas)

    def _number(self, cell: Cell, unit: str, ours: str) -> float:
        value, own_unit = self._numbers.read(cell)
        if own_unit and not ours:
            raise ValueError("must be a number, with no unit")
        return convert(value, own_unit or unit, ours) if ours and (own_unit or unit) else value


def _word(column: str, cell: Cell) -> str:
    word = _WORD_ENDING.sub("", plain(cell).lower().rstrip(".。"), count=1)
    return _WORDS[column].get(word, word) or plain(cell)


def _last_position(layout: Layout) -> int:
    return max(place.position for place in layout.places.values())


def _is_remark(cells: Sequence[Cell], shape: int) -> bool:
    """A subheading, a comment or a row of totals. A whole row in one cell, with another delimiter, is none of them."""
    filled = [cell for cell in cells if not is_blank(cell)]
    text = plain(filled[0])
    if text.startswith("#") and sum(map(looks_numeric, filled)) < 4:
        return True
    if len(set(filled)) == 1:
        return max(map(shown(filled[0]).count, ",;\t")) < 10
    return bool(_FOOTER.match(text)) and (shape >= len(cells) or cells[shape] == filled[0] or is_blank(cells[shape]))


def _as_read(column: str, cell: Cell, value: object) -> str:
    """How a cell was understood, if a rule would otherwise seem not to fit it."""
    if not isinstance(value, float) or plain(cell).removesuffix(".0") == f"{value:.15g}":
        return ""
    return f"read as {value:.10g} {GUIDE[column].unit}".rstrip() + "; "


@contextmanager
def open_joints(
    path: FilePath,
    *,
    sheet: str | None = None,
    encoding: str | None = None,
    decimal: DecimalMark | None = None,
    extra: Mapping[str, Column] | None = None,
) -> Iterator[JointTable]:
    """A table whose header is sound and whose size is within the limit; its rows may still be bad.

    ``extra`` names further columns of numbers that it must have, such as ``BUILDING``.
    """

    def score(rows: Sequence[Row]) -> float:
        return next(filter(None, (known_columns(cells) for _, cells in rows)), 0)

    with open_sheet(path, score, ",;\t|", sheet=sheet, encoding=encoding) as opened:
        try:
            yield JointTable(path, opened, decimal, extra or {})
        except TableError as error:
            raise FileError(path, error.rule, error.cells) from None


def read_joint(
    path: FilePath,
    name: str | None = None,
    *,
    sheet: str | None = None,
    encoding: str | None = None,
    decimal: DecimalMark | None = None,
) -> Joint:
    """The joint called ``name``, or the only one. Other rows may be bad."""
    names: list[str] = []
    matches: list[JointRow] = []
    with open_joints(path, sheet=sheet, encoding=encoding, decimal=decimal) as table:
        for row in table:
            names.append(row.name)
            if len(matches) < 2 and (name is None or row.name == name.strip()):
                matches.append(row)
    if len(matches) == 1:
        raise_if_bad(path, matches[0].faults)
        return cast(Joint, matches[0].joint)
    if name is not None and matches:
        raise FileError(path, f"rows {matches[0].number} and {matches[1].number} are both named {quoted(name)}")
    listed = ", ".join(map(quoted, names[:12])) + (f" and {len(names) - 12:,} more" if len(names) > 12 else "")
    problem = "choose a joint with --name" if name is None else f"no joint is named {quoted(name)}"
    raise FileError(path, f"{problem}; the table has {listed}")

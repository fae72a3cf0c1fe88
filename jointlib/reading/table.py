"""A table of joints, read a row at a time, from a file's sheet or from pasted text."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from itertools import islice
from typing import NamedTuple, cast

from ..model.errors import amended, fault
from ..model.fields import AS_BUILT, LOADS, SHAPES
from ..model.joint import Joint
from ..model.notices import Kind, Notice
from .cells import Cell, DecimalMark, Grid, Numbers, Row, is_blank, looks_numeric, plain, shown
from .columns import GUIDE, Column
from .faults import BadCell, TableError, quoted, remark
from .headings import Layout, exact_columns, is_units_row, known_columns, read_header
from .row import as_shown, read_row, word
from .units import find_unit

DELIMITERS = ",;\t|"
_TOP_ROWS = 200
"""The header must be among this many filled rows."""
_IN_A_ROW = Kind("read-in-a-row", "note", "row {row}, {column} {note}")
_IN_ROWS = Kind("read-in-rows", "note", "row {row}, {column} {note} (and so in {more:,} more)")
_FOOTER = re.compile(r"(?:(?:grand |sub)?totals?|sum|mean|average|notes?|source)\b|合計|小計|平均|注|※", re.IGNORECASE)


class JointRow(NamedTuple):
    """One row: its joint, or the cells that keep it from being one."""

    number: int
    name: str
    joint: Joint | None
    faults: tuple[BadCell, ...]
    extra: Mapping[str, float | str | None] = {}
    """The values in any further columns that were asked for; None for an empty cell."""
    notes: tuple[tuple[str, Notice], ...] = ()
    """A column, and what the user should know of how this row's cell was read."""


class JointTable:
    """The rows of a sheet. ``notes`` grows with what the user should know of how they were read.

    ``extra`` names further columns that it must have. A table that cannot be used raises ``TableError``.
    """

    def __init__(
        self, sheet: Grid, decimal: DecimalMark | None = None, extra: Mapping[str, Column] | None = None
    ) -> None:
        self._sheet, self._extra = sheet, extra or {}
        self._guide = {**GUIDE, **self._extra}
        top = list(islice(sheet.rows(), _TOP_ROWS))
        at = _header_index(top)
        units = next((i for i in (at + 1, at - 1) if 0 <= i < len(top) and is_units_row(top[i][1])), None)
        self._layout = read_header(top[at], () if units is None else top[units][1], extra)
        self._header, self._start = top[at][1], max(at, units or 0) + 1
        self.length = sheet.length - self._start
        """How many filled rows lie below the header."""
        self.has_cases = "case" in self._layout.places
        """Whether rows may be labelled as the cases of one joint."""
        self._numbers = Numbers(self._numeric_cells, sheet.delimiter, decimal)
        self.notes = [*sheet.notes, *self._layout.notes]

    def __iter__(self) -> Iterator[JointRow]:
        layout, found, told_short = self._layout, False, False
        first_rows: dict[tuple[str, Cell], int] = {}
        translations: list[Sequence[Cell]] = []
        noted_at: dict[tuple[str, str], int] = {}
        repeats: Counter[int] = Counter()
        for number, cells in islice(self._sheet.rows(), self._start, None):
            shape = layout.places["shape"].position
            if shape >= len(cells) or word("shape", cells[shape]) not in SHAPES:
                if known_columns(cells):
                    if cells == self._header:
                        layout = self._layout
                    elif not found and not exact_columns(cells):
                        translations.append(cells)
                    elif cells not in translations:  # the header of a second table
                        layout = read_header((number, cells), extra=self._extra)
                        self.notes += [note for note in layout.notes if note not in self.notes]
                    continue
                if is_units_row(cells):
                    self._check_units_row((number, cells), layout)
                    continue
                if _is_remark(cells, shape):
                    text = next(cell for cell in cells if not is_blank(cell))
                    wording = "skipped row {row}, which is not a joint: {text}"
                    self.notes.append(remark("skipped-row", wording, row=number, text=quoted(text)))
                    continue
            row, found = self._read(number, cells, layout), True
            if self._sheet.delimiter and row.joint and not told_short and len(cells) <= _last_position(layout):
                told_short = True
                wording = "row {row} is shorter than the header; cells missing from a row's end are empty"
                self.notes.append(remark("short-row", wording, row=number))
            case = cells[at.position] if (at := layout.places.get("case")) and at.position < len(cells) else ""
            if (first := first_rows.setdefault((row.name, case), number)) != number:
                wording = "rows {first} and {row} are both named {joint}"
                self.notes.append(remark("name-twice", wording, first=first, row=number, joint=quoted(row.name)))
            for column, told in row.notes:  # one note for all the rows of which it is true
                # Loads differ from row to row, and what is said of them does not.
                index = noted_at.setdefault((column, told.key if column in LOADS else told), len(self.notes))
                if index == len(self.notes):
                    self.notes.append(_IN_A_ROW(fields=(column,), row=number, column=column, note=told))
                else:
                    repeats[index] += 1
            yield row
        for index, more in repeats.items():
            once = cast(Notice, self.notes[index])
            self.notes[index] = _IN_ROWS(fields=once.fields, **once.quantities, more=more)
        if not found:
            raise TableError(fault("no-joints", "there are no joints below the header"))

    def _check_units_row(self, row: Row, layout: Layout) -> None:
        """Units below a repeated header must be the ones in use."""
        number, cells = row
        for column, (position, unit, *_) in layout.places.items():
            stated = find_unit(plain(cells[position]).strip("()[]")) if position < len(cells) else None
            in_use = find_unit(unit or self._guide[column].unit)
            if stated and in_use and stated[1:] != in_use[1:]:
                wording = "the rows above are in {above}; give a table one unit for each column"
                cell = BadCell(number, column, stated.name, fault("other-unit", wording, above=in_use.name))
                raise TableError(fault("units-change", "the units change"), [cell])

    def _numeric_cells(self) -> Iterator[Cell]:
        positions = [place.position for column, place in self._layout.places.items() if self._guide[column].unit]
        for _, cells in islice(self._sheet.rows(), self._start, self._start + 10_000):
            yield from (cells[position] for position in positions if position < len(cells))

    def _read(self, number: int, cells: Sequence[Cell], layout: Layout) -> JointRow:
        given = {column: cells[i] for column, (i, *_) in layout.places.items() if i < len(cells)}
        label = shown(given.pop("name", ""))
        name = label or f"row {number}"
        if self._sheet.delimiter and not all(map(is_blank, cells[layout.width :])):
            wording = "has {cells} cells but the header has {width}, so its values may be in the wrong columns; "
            wording += "put quotation marks round any cell with {mark!r} in it"
            rule = fault("long-row", wording, cells=len(cells), width=layout.width, mark=self._sheet.delimiter)
            return JointRow(number, name, None, (BadCell(number, "", None, rule, label),))
        joint, values, rules, notes = read_row(name, given, layout.places, self._numbers, self._guide)
        if rules:
            typed = {column: shown(as_shown(given.get(column, ""))) for column in rules}
            faults = (
                BadCell(number, column, typed[column], _way_out(column, rule), label) for column, rule in rules.items()
            )
            return JointRow(number, name, None, tuple(faults))
        extra = {column: cast(float | str | None, values.get(column)) for column in self._extra}
        return JointRow(number, name, joint, (), extra, notes)


def _way_out(column: str, rule: Notice) -> Notice:
    """A stored table may have words of its own under a heading that describes a joint as built."""
    if column in AS_BUILT and rule.key in ("not-a-number", "slab-spacing", "no-bars-read"):
        unit = f", in {GUIDE[column].unit}" * (rule.key == "not-a-number")
        return amended(rule, remedy=f"{unit}. Or start the heading with # to leave this column out of the results")
    return rule


def header_score(rows: Sequence[Row]) -> float:
    """How much a sheet's first rows look like a table of joints; zero for not at all."""
    return next(filter(None, (known_columns(cells) for _, cells in rows)), 0)


def pasted_sheet(text: str) -> Grid:
    """Rows copied from a spreadsheet, or the text of a CSV file."""

    def split(delimiter: str) -> list[Row]:
        reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True)
        try:
            return [(number, cells) for number, cells in enumerate(reader, 1) if "".join(cells).strip()]
        except csv.Error:
            wording = "a cell is far too long; look for a quotation mark that is not closed"
            raise TableError(fault("long-cell", wording)) from None

    tried = {delimiter: split(delimiter) for delimiter in DELIMITERS}
    delimiter = max(tried, key=lambda each: header_score(tried[each][:_TOP_ROWS]))
    rows = tried[delimiter]
    width = max((len(cells) for _, cells in rows), default=0)
    for number, cells in rows:
        if width > 1 and any("\n" in str(cell) and str(cell).count(delimiter) >= width - 1 for cell in cells):
            wording = 'row {row} opens a quotation mark (") that swallows the rows below it'
            raise TableError(fault("open-quote", wording, row=number))
    return Grid(lambda: iter(rows), len(rows), delimiter)


def _header_index(top: Sequence[Row]) -> int:
    """The first header. Where one stands over another, it is the one in our own words."""
    at = next((i for i, (_, cells) in enumerate(top) if known_columns(cells)), None)
    if at is None:
        wording = "found no header row with columns such as shape, fc and beam_width; "
        if known_columns([cells[0] for _, cells in top]):
            raise TableError(fault("sideways", wording + "give each joint a row, not a column"))
        raise TableError(fault("no-header", wording, remedy="`jointlib template` writes one"))
    return next((i for i in range(at, min(at + 3, len(top))) if exact_columns(top[i][1])), at)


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

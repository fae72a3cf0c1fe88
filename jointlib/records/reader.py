"""A measured record, read from a file as people and data loggers save it."""

import re
from array import array
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import islice
from typing import NamedTuple

import numpy as np

from ..files.errors import BadCell, FileError, FilePath, quoted
from ..files.limits import MAX_BAD_SAMPLES, MAX_POINTS, SAMPLE_ROWS
from ..files.sheets import SPACES, open_sheet
from ..model.notices import Kind
from ..reading.cells import Cell, DecimalMark, Grid, Numbers, Row, is_blank, is_none, looks_numeric, plain, shown
from ..reading.units import unit_text
from .header import Channel, RecordLayout, is_header, read_layout, score
from .headings import known_unit
from .mending import Mending, mend
from .record import Record

Progress = Callable[[Iterable[Row], int], Iterable[Row]]

_FOOTER = re.compile(
    r"(?:(?:grand |sub)?totals?|sum|mean|average|max(?:imum)?|min(?:imum)?|notes?|source)\b"
    r"|合計|平均|最大|最小|注|※|#|```",
    re.IGNORECASE,
)
_LARGEST_ANGLE = 0.5  # rad; far beyond any test's drift. As mm, it is far below any test's displacement
_OVERLOAD = 1e18  # far above any measurement in any unit, and below what loggers write for an overload
_GIVES_OUT = 0.01  # of the rectangle round the loops; noise leaves less negative energy than this
_MARK_ROWS = 10_000  # searched for a decimal mark, since a record may start with a long run of zeros

_SKIPPED = Kind("record-skipped-row", "note", "skipped row {row}, which is not a sample: {text}")
_LARGE_ANGLE = Kind(
    "record-large-angle", "note", "{largest:.3g} rad is too large an angle;", "if it is %, say so in the heading"
)
_SMALL_LENGTH = Kind(
    "record-small-length", "note", "the largest displacement, {largest:.3g}, looks like metres or rad, not mm"
)


class Reading(NamedTuple):
    """The record that a file's good rows make."""

    record: Record
    rows: Sequence[int]
    """The file's row for each sample."""
    faults: Sequence[BadCell]
    notes: Sequence[str]
    columns: tuple[str, str]
    """Those taken as the displacement and the force: each one's heading, or its number if it has none."""


def read_samples(
    path: FilePath,
    displacement: str | int | None = None,
    force: str | int | None = None,
    *,
    sheet: str | None = None,
    encoding: str | None = None,
    decimal: DecimalMark | None = None,
    mending: Mending = Mending(),  # noqa: B008 - immutable
    progress: Progress = lambda rows, _: rows,
) -> Reading:
    """``displacement`` and ``force`` are headings or column numbers, for a file whose header leaves them in doubt."""
    with open_sheet(path, score, f"\t;,|{SPACES}", sheet=sheet, encoding=encoding) as opened:
        top = list(islice(opened.rows(), SAMPLE_ROWS))
        layout = read_layout(path, top, {"displacement": displacement, "force": force})
        if (length := opened.length - layout.skip) > MAX_POINTS:
            raise FileError(path, f"{length:,} rows is over the limit of {MAX_POINTS:,} points; thin or split it")
        reader = _Reader(path, opened, layout, decimal)
        reader.read(progress(islice(opened.rows(), layout.skip, None), length))
    return reader.finish(mending)


class _Reader:
    def __init__(self, path: FilePath, sheet: Grid, layout: RecordLayout, decimal: DecimalMark | None) -> None:
        self.path, self.sheet, self.layout = path, sheet, layout
        self.numbers = Numbers(self._first_cells, sheet.delimiter, decimal)
        self.x, self.force, self.rows = array("d"), array("d"), array("q")
        self.faults: list[BadCell] = []
        self.notes = [*sheet.notes, *layout.notes]
        self.with_unit: set[Channel] = set()
        self.preamble = {tuple(map(plain, cells)) for cells in layout.preamble}
        above = () if layout.labelled else layout.preamble
        self.labels = {label for cells in above if plain(label := cells[0])[:1].isalpha()}
        self.remarks: dict[int, str] = {}
        self.worded: set[int] = set()

    def _first_cells(self) -> Iterator[Cell]:
        for _, cells in islice(self.sheet.rows(), self.layout.skip, self.layout.skip + _MARK_ROWS):
            yield from (cells[c.position] for c in self.layout.channels if c.position < len(cells))

    def read(self, rows: Iterable[Row]) -> None:
        """Nearly every row is two plain numbers, which ``float`` reads many times faster than ``Numbers``."""
        i, j = (channel.position for channel in self.layout.channels)
        width, labelled, spaced = self.layout.width, min(i, j) > 0, self.sheet.delimiter == SPACES
        labels, colon = self.labels, () if self.layout.labelled else ":"

        def is_no_sample(label: str) -> bool:
            return not label[:1].isdigit() and bool(label in labels or label.endswith(colon) or _FOOTER.match(label))

        quick = _quick_reader(self.numbers.mark if self.sheet.delimiter else None)
        for number, cells in rows:
            try:
                x, force = quick(cells[i]), quick(cells[j])
                if not (abs(x) < _OVERLOAD and abs(force) < _OVERLOAD):
                    raise ValueError
                if len(cells) != width and (spaced or any(cells[width:])):
                    raise ValueError
                if labelled and isinstance(label := cells[0], str) and is_no_sample(label):
                    raise ValueError
            except (ValueError, TypeError, IndexError):
                if (sample := self._carefully(number, cells)) is None:
                    continue
                x, force = sample
            self.x.append(x)
            self.force.append(force)
            self.rows.append(number)

    def _carefully(self, number: int, cells: Sequence[Cell]) -> tuple[float, float] | None:
        layout = self.layout
        ours = [cells[channel.position] if channel.position < len(cells) else "" for channel in layout.channels]
        filled = [cell for cell in cells if not is_blank(cell)]
        wordy = not any(map(looks_numeric, ours))
        if wordy and list(map(plain, cells)) == list(map(plain, layout.header)):
            self._forget_titles()
            return None
        if wordy and (self._is_units(number, ours) or tuple(map(plain, cells)) in self.preamble):
            return None
        if cells[0] in self.labels and (wordy or not looks_numeric(cells[0])) and not is_header(cells):
            return None  # a logger's settings again, before another block
        if wordy and is_header(cells) and not plain(filled[0]).startswith("#"):
            raise FileError(self.path, f"row {number} is a second header, unlike the first; give each record a file")
        if plain(cells[0])[:1].isalpha() and not is_none(plain(cells[0])):
            self.worded.add(number)
        setting = not layout.labelled and plain(cells[0]).endswith(":")
        if setting or _is_remark(filled) or all(is_none(plain(cell)) for cell in ours):
            self.remarks[number] = _SKIPPED(row=number, text=quoted(filled[0]))
            return None
        if len(self.faults) >= MAX_BAD_SAMPLES:
            raise FileError(self.path, f"gave up at row {number}, after {len(self.faults):,} bad cells", self.faults)
        spaced = self.sheet.delimiter == SPACES
        if self.sheet.delimiter and (len(cells) != layout.width if spaced else any(map(shown, cells[layout.width :]))):
            rule = f"has {len(cells)} cells, not {layout.width}, so its values may be in the wrong columns"
            hint = "; decimal commas need semicolons or tabs between cells" * (self.sheet.delimiter == ",")
            self.faults.append(BadCell(number, "", None, rule + hint))
            return None
        values = []
        for channel, cell in zip(layout.channels, ours, strict=True):
            try:
                values.append(self._value(channel, cell))
            except ValueError as error:
                self.faults.append(BadCell(number, quoted(channel.heading)[1:-1], shown(cell), str(error)))
        return (values[0], values[1]) if len(values) == 2 else None

    def _forget_titles(self) -> None:
        """Rows of words between the last sample and a repeated header belong to that header, and are no fault."""
        titles = {row for row in self.worded if not self.rows or row > self.rows[-1]}
        self.faults = [fault for fault in self.faults if fault.row not in titles]
        for row in titles:
            self.remarks.pop(row, None)
        self.worded.clear()

    def _is_units(self, number: int, ours: Sequence[Cell]) -> bool:
        """Units below a repeated header must be the ones in use."""
        units = [known_unit(unit_text(cell)) for cell in ours]
        for unit, channel in zip(units, self.layout.channels, strict=True):
            if unit and unit[1:] != channel.unit[1:]:
                rule = f"the rows above are in {channel.unit.name}; give a record one unit for each column"
                raise FileError(self.path, "the units change", [BadCell(number, channel.heading, unit.name, rule)])
        return any(units)

    def _value(self, channel: Channel, cell: Cell) -> float:
        """In the channel's unit."""
        value, written = self.numbers.read(cell)
        if written:
            unit = known_unit(written)
            if unit is None or unit.quantity != channel.unit.quantity:
                raise ValueError(f"this column is in {channel.unit.name}; if it is not, put its unit in its heading")
            value *= unit.size / channel.unit.size
            self.with_unit.add(channel)
        if abs(value) >= _OVERLOAD:
            raise ValueError("is too large for a measurement; a logger writes such a number for an overload")
        return value

    def finish(self, mending: Mending) -> Reading:
        """The samples in the library's units."""
        if len(self.x) < 3:
            raise FileError(self.path, f"a record needs three good rows or more; this has {len(self.x)}", self.faults)
        moved, loaded = self.layout.channels
        try:
            x, force, rows, mended = mend(
                np.asarray(self.x), np.asarray(self.force), np.asarray(self.rows), self.layout.channels, mending
            )
        except ValueError as error:
            raise FileError(self.path, error.args[0], self.faults) from None
        x, force = x * moved.unit.size, force * loaded.unit.size
        self.notes = [*mended, *self.notes]
        if bare := [c for c in self.layout.channels if not c.stated and c not in self.with_unit]:
            taken = " and ".join(f"{quoted(channel.heading)} in {channel.unit.name}" for channel in bare)
            self.notes.append(f"took {taken}; a heading can give another unit in brackets")
        largest = float(np.abs(x).max())
        if moved.unit.quantity == "angle" and largest > _LARGEST_ANGLE:
            self.notes.append(_LARGE_ANGLE(largest=largest))
        if moved in bare and moved.unit.name == "mm" and 0 < largest < _LARGEST_ANGLE:
            self.notes.append(_SMALL_LENGTH(largest=largest))
        record = Record(
            x,
            force,
            displacement_unit="rad" if moved.unit.quantity == "angle" else "mm",
            force_unit="N·mm" if loaded.unit.quantity == "moment" else "N",
        )
        if sum(half.energy for half in record.half_cycles) < -_GIVES_OUT * np.ptp(x) * np.ptp(force):
            self.notes.append(
                "the loops give out energy; are the two columns swapped, or the rows in reverse order? "
                "If a sign is reversed, add --flip force or --flip displacement"
            )
        notes = [*self.notes, *self.remarks.values()]
        return Reading(record, array("q", rows.tobytes()), self.faults, notes, (moved.label, loaded.label))


def _is_remark(filled: Sequence[Cell]) -> bool:
    """A comment, a row of totals, or words by themselves; but not a spreadsheet's error, such as #REF!."""
    text = plain(filled[0])
    if text.startswith("#") and text.endswith(("!", "?", "N/A", "##")):
        return False
    return bool(_FOOTER.match(text) or (len(set(filled)) == 1 and re.search(r"[A-Za-z]{3}|[\u3040-\u9fff]", text)))


def _quick_reader(mark: str | None) -> Callable[[Cell], float]:
    """What reads a cell that cannot be misread under the file's decimal mark, and raises on any other."""

    def point(cell: Cell) -> float:
        if not isinstance(cell, str) or "_" in cell:
            raise ValueError
        return float(cell)

    def comma(cell: Cell) -> float:
        if not isinstance(cell, str) or "_" in cell or "." in cell:
            raise ValueError
        return float(cell.replace(",", "."))

    def unmarked(cell: Cell) -> float:
        if isinstance(cell, float) or (isinstance(cell, str) and cell.lstrip("-").isdigit()):
            return float(cell)
        raise ValueError

    return point if mark == "point" else comma if mark == "comma" else unmarked

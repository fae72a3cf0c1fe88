"""One sheet of an .xlsx workbook as rows of cells, streamed."""

import datetime
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from functools import lru_cache, partial
from itertools import islice, repeat
from typing import Any, NamedTuple

from ..model.errors import fault
from ..reading.cells import Cell, Formatted, Grid, Row, Score, Unreadable, is_blank
from .errors import FileError, FilePath, quoted
from .limits import MAX_WORKBOOK_BYTES, SAMPLE_ROWS

_MERGE = re.compile(rb'mergeCell ref="([A-Z]+\d+:[A-Z]+\d+)"')
_FORMULA = re.compile(rb"</(?:\w+:)?f>")
_PERCENT = re.compile(r'^(?:[^"\\%]|"[^"]*"|\\.)*%')
_DATE = fault(
    "made-a-date", "the spreadsheet has turned this into a date or time; format the column as text and type it again"
)
_NO_VALUE = fault(
    "no-saved-result",
    "this formula has no saved result; open the workbook in a spreadsheet, recalculate it and save it",
)
_NEVER_CALCULATED = re.compile(rb'<(?:\w+:)?calcPr [^>]*fullCalcOnLoad="(?:1|true)"')
_FORMAT_PIECE = re.compile(
    r'"([^"]*)"|\\(.)|\[\$([^-\]]*)[^\]]*\]|\[[^\]]*\]|[_*].|((?i:general)|[0#?][0#?.,]*(?:[eE][-+]0+)?)|(.)'
)
_OTHER_FORMATS = {
    "mimetype": "an OpenDocument file (.ods)",
    "xl/workbook.bin": "a binary workbook (.xlsb)",
    "Index/Document.iwa": "a Numbers file",
    "word/document.xml": "a Word document",
}
"""Other zip archives, by a member that marks them."""


class _Survey(NamedTuple):
    """What a quick pass over a sheet's XML finds, and a streamed reading would find too late."""

    filled_rows: int
    has_formulas: bool
    merged: tuple[str, ...]


@contextmanager
def open_workbook(path: FilePath, label: FilePath, score: Score, name: str | None) -> Iterator[Grid]:
    """The sheet called ``name``, or else the one visible sheet that ``score`` accepts."""
    with ExitStack() as stack:
        with _reading(label):
            archive = stack.enter_context(zipfile.ZipFile(path))
            size = sum(entry.file_size for entry in archive.infolist())
            if size > MAX_WORKBOOK_BYTES:
                limit = f"the limit of {MAX_WORKBOOK_BYTES / 1e6:g} MB"
                raise FileError(label, f"unpacks to {size / 1e6:,.0f} MB, over {limit}; save the sheet as CSV")
            members = archive.namelist()
            for member, kind in _OTHER_FORMATS.items():
                if member in members:
                    raise FileError(label, f"this is {kind}; save the table as .xlsx or CSV")
            if "[Content_Types].xml" not in members:
                raise FileError(label, "this is a zip archive, not an .xlsx workbook; unpack it first")
            # A program that cannot calculate saves 0 for each formula, and asks the spreadsheet to work them out.
            placeholders = "xl/workbook.xml" in members and bool(
                _NEVER_CALCULATED.search(archive.read("xl/workbook.xml"))
            )
            book = _load(path, stack, values=True)
            sheet = _choose(book.worksheets, label, score, name)
            survey = _survey(archive, sheet._worksheet_path)
            formulas = _load(path, stack, values=False)[sheet.title] if survey.has_formulas else None
        yield Grid(partial(_rows, label, sheet, formulas, survey.merged, placeholders), survey.filled_rows)


@contextmanager
def _reading(label: FilePath) -> Iterator[None]:
    """A damaged workbook can fail anywhere in the zip and XML readers, with any of their errors."""
    try:
        yield
    except FileError:
        raise
    except Exception as error:
        raise FileError(label, "this is damaged, or not an .xlsx workbook; save it again as .xlsx or CSV") from error


def _load(path: FilePath, stack: ExitStack, values: bool) -> Any:
    import openpyxl

    # They tell of formatting that openpyxl would lose on saving, and nothing is saved.
    warnings.filterwarnings("ignore", module="openpyxl")
    stream = stack.enter_context(open(path, "rb"))  # noqa: SIM115
    book = openpyxl.load_workbook(stream, read_only=True, data_only=values, keep_links=False)
    stack.callback(book.close)
    return book


def _choose(sheets: list[Any], label: FilePath, score: Score, name: str | None) -> Any:
    if name is not None:
        for sheet in sheets:
            if sheet.title.strip().casefold() == name.strip().casefold():
                return sheet
        raise FileError(label, f"there is no sheet {quoted(name)}, only {_titles(sheets)}")
    visible = [sheet for sheet in sheets if sheet.sheet_state == "visible"] or sheets
    if len(visible) == 1:
        return visible[0]
    tables = [sheet for sheet in visible if score(list(islice(_rows(label, sheet, None, ()), SAMPLE_ROWS))) > 0]
    if len(tables) > 1:
        raise FileError(label, f"the sheets {_titles(tables)} each hold a table; choose one with --sheet")
    return (tables or visible)[0]


def _titles(sheets: list[Any]) -> str:
    return ", ".join(quoted(sheet.title) for sheet in sheets)


def _survey(archive: zipfile.ZipFile, member: str) -> _Survey:
    filled, formulas, tail = 0, False, b""
    with archive.open(member) as stream:
        while chunk := stream.read(1 << 22):
            *rows, tail = (tail + chunk).split(b"row>")
            filled += sum(b"v>" in row or b"is>" in row for row in rows)
            formulas = formulas or any(b"f>" in row and _FORMULA.search(row) for row in rows)
    return _Survey(filled, formulas, tuple(area.decode() for area in _MERGE.findall(tail)))


def _rows(
    label: FilePath, sheet: Any, formulas: Any, merged: tuple[str, ...], placeholders: bool = False
) -> Iterator[Row]:
    with _reading(label):
        from openpyxl.utils.cell import range_boundaries

        areas: dict[int, list[Any]] = {}
        for area in merged:
            left, top, right, bottom = range_boundaries(area)
            areas.setdefault(top or 0, []).append((left, right, bottom))
        for each in (sheet, formulas):
            if each is not None:
                each.reset_dimensions()  # some programs state the sheet's size wrongly
        typed = repeat(()) if formulas is None else formulas.iter_rows(values_only=True)
        spreading: list[tuple[int, int, int, Cell]] = []
        for number, (row, as_typed) in enumerate(zip(sheet.iter_rows(), typed, strict=False), 1):
            cells = [_cell(cell) for cell in row]
            for i, formula in enumerate(as_typed):
                # A formula that gave empty text is saved with a text type; one that was never run, without.
                never_run = formula is not None and row[i].value is None and row[i].data_type == "n"
                if never_run or (placeholders and formula != row[i].value and row[i].value in (0, None)):
                    cells[i] = Unreadable(str(getattr(formula, "text", formula)), _NO_VALUE)
            if all(map(is_blank, cells)):
                continue
            # A merged area shows its first cell's value in all of its cells.
            spreading = [area for area in spreading if area[2] >= number]
            spreading += [(*area, cells[area[0] - 1]) for area in areas.get(number, ()) if area[0] <= len(cells)]
            for first, last, _, value in spreading:
                cells += [""] * (last - len(cells))
                cells[first - 1 : last] = [value] * (last - first + 1)
            yield number, cells


def _cell(cell: Any) -> Cell:
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, str | bool):
        return str(value)
    if isinstance(value, int | float):
        style = cell.number_format
        if "%" in style and _PERCENT.match(style):
            return f"{100 * value:.15g} %"
        before, scale, after = _words_shown(style, value < 0)
        if not before and not after:
            return float(value)
        number = Formatted(value)
        number.before, number.displayed, number.after = before, value / scale, after
        return number
    midnight = isinstance(value, datetime.datetime) and value.time() == datetime.time()
    return Unreadable(str(value.date() if midnight else value), _DATE)


@lru_cache(maxsize=256)
def _words_shown(style: str, negative: bool) -> tuple[str, float, str]:
    """The words that a number format shows before a number, what it divides the number by, and the words after it."""
    sections: list[list[str]] = [[""]]
    scales = [1.0]
    for in_quotes, escaped, currency, digits, other in _FORMAT_PIECE.findall(style):
        if other == ";":
            sections.append([""])
            scales.append(1.0)
        elif digits:
            sections[-1].append("")
            scales[-1] = 1000.0 ** (len(digits) - len(digits.rstrip(",")))
        elif other != "@":
            sections[-1][-1] += in_quotes + escaped + currency + other
    chosen = int(negative and len(sections) > 1)
    before, after = sections[chosen][0], sections[chosen][-1] if len(sections[chosen]) > 1 else ""
    # A sign is in the number already, and a label such as "N=" does not change what it means.
    before = re.sub(".*=", "", before).strip(" (+-−▲△")
    after = after.strip(" ()[]").rstrip("-")
    if len(sections[chosen]) == 1:
        before = ""
    if chosen and not after:  # the unit is often written for positive numbers alone
        after = _words_shown(style, False)[2]
    return before, scales[chosen], after

"""Any saved table as numbered rows of cells: delimited text here, workbooks through ``workbook``."""

import csv
import os
import re
import sys
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from functools import partial
from itertools import islice

from ..reading.cells import Grid, Row, Score
from .encoding import detect_encoding
from .errors import FileError, FilePath, quoted
from .limits import MAX_FILE_BYTES, MAX_LINE, SAMPLE_ROWS

SPACES = " "
"""As a delimiter: any run of spaces or tabs."""

_BLANK_LINE = re.compile(r'\n[ \t,;"]*(?=\n)')
_WORD = re.compile(r'"([^"]*)"|(\S+(?:\s+[(\[][^)\]]*[)\]])?)')
_NOT_TEXT = {
    b"\xd0\xcf\x11\xe0": "this is an old .xls workbook, or one with a password; save it as a plain .xlsx or CSV",
    b"%PDF": "this is a PDF; give the table as .xlsx or CSV",
    b"\x1f\x8b": "this is compressed; unpack it first",
}


@contextmanager
def open_sheet(
    path: FilePath, score: Score, delimiters: str, *, sheet: str | None = None, encoding: str | None = None
) -> Iterator[Grid]:
    """The table in a file, or on standard input for ``-``. The contents say what kind of file it is, not the name.

    ``score`` chooses among a workbook's sheets, and among ``delimiters``, of which the earlier wins a tie.
    """
    with ExitStack() as stack:
        local = path if os.fspath(path) != "-" and os.path.isfile(path) else _spool(path, stack)
        if os.path.getsize(local) > MAX_FILE_BYTES:
            raise FileError(path, f"the file is larger than the limit of {MAX_FILE_BYTES / 1e9:g} GB")
        with open(local, "rb") as stream:
            start = stream.read(4)
        for mark, advice in _NOT_TEXT.items():
            if start.startswith(mark):
                raise FileError(path, advice)
        if start == b"PK\x03\x04":
            from .workbook import open_workbook

            yield stack.enter_context(open_workbook(local, path, score, sheet))
        elif sheet is not None:
            raise FileError(path, f"this is a text file, so it has no sheet {quoted(sheet)}")
        else:
            yield _text_sheet(local, path, score, delimiters, encoding)


def _spool(path: FilePath, stack: ExitStack) -> str:
    """A copy of what can be read only once, such as a pipe."""
    if os.path.isdir(path):
        raise FileError(path, "this is a folder; name the file in it")
    if os.fspath(path) != "-" and not os.path.exists(path):
        raise FileError(path, "there is no such file")
    copy = os.path.join(stack.enter_context(tempfile.TemporaryDirectory(ignore_cleanup_errors=True)), "table")
    with ExitStack() as files:
        source = sys.stdin.buffer if os.fspath(path) == "-" else files.enter_context(open(path, "rb"))
        target = files.enter_context(open(copy, "wb"))
        while target.tell() <= MAX_FILE_BYTES and (chunk := source.read(MAX_LINE)):
            target.write(chunk)
    return copy


def _text_sheet(path: FilePath, label: FilePath, score: Score, delimiters: str, given: str | None) -> Grid:
    codec, note = detect_encoding(path, label, given)
    length = _count_filled_lines(path, label, codec)
    if not length:
        raise FileError(label, "the file is empty")

    def merit(delimiter: str) -> float:
        sample: list[Row] = []
        with suppress(FileError):  # if this delimiter still wins, the real reading meets the fault and reports it
            sample.extend(islice(_rows(path, label, codec, delimiter), SAMPLE_ROWS))
        return score(sample)

    delimiter = max(delimiters, key=merit)
    return Grid(partial(_rows, path, label, codec, delimiter), length, delimiter, (note,) if note else ())


def _count_filled_lines(path: FilePath, label: FilePath, codec: str) -> int:
    count = 0
    try:
        with open(path, encoding=codec) as stream:
            while chunk := stream.read(MAX_LINE):
                rest = stream.readline(MAX_LINE)
                if len(rest) == MAX_LINE:
                    raise FileError(label, f"a line is longer than {MAX_LINE:,} characters, so this is not a table")
                lines = f"\n{chunk}{rest}\n"
                count += lines.count("\n") - 1 - len(_BLANK_LINE.findall(lines))
    except UnicodeError:
        name = codec.removesuffix("-sig")
        raise FileError(label, f"this is not valid {name} text; it is damaged or in another encoding") from None
    return count


def _rows(path: FilePath, label: FilePath, codec: str, delimiter: str) -> Iterator[Row]:
    with open(path, encoding=codec, newline="") as stream:
        if delimiter == SPACES:
            for number, line in enumerate(stream, 1):
                if words := _words(line):
                    yield number, words
            return
        reader = csv.reader(stream, delimiter=delimiter, skipinitialspace=True)
        unclosed = 'row {} opens a quotation mark (") that swallows the rows below it; close or remove it'
        number = extra_lines = width = 0
        try:
            for number, cells in enumerate(reader, 1):
                if reader.line_num != number + extra_lines:
                    extra_lines = reader.line_num - number
                    spanning = (cell for cell in cells if "\n" in cell or "\r" in cell)
                    if width > 1 and any(cell.count(delimiter) >= width - 1 for cell in spanning):
                        raise FileError(label, unclosed.format(number))
                if len(cells) > width:
                    width = len(cells)
                if cells and (cells[0].strip() or "".join(cells).strip()):
                    yield number, cells
        except csv.Error:
            raise FileError(label, unclosed.format(number + 1)) from None


def _words(line: str) -> list[str]:
    """A line's cells, where spaces part them. A unit in brackets stays with the word before it."""
    if ('"' not in line and "(" not in line and "[" not in line) or line.lstrip().startswith(("(", "[")):
        return line.split()
    return [in_quotes or word for in_quotes, word in _WORD.findall(line)]

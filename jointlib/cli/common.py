"""What the subcommands share: exit statuses, options, messages, the progress bar and where output goes."""

import argparse
import codecs
import io
import shutil
import sys
import tempfile
import time
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from enum import IntEnum
from pathlib import Path
from typing import TYPE_CHECKING, Any, TextIO, TypeAlias, TypeVar, cast

from ..files.errors import BadCell, FileError, printable
from ..files.output import atomic_text, refuse_overwriting
from ..model.errors import JointError

if TYPE_CHECKING:
    Subparsers: TypeAlias = argparse._SubParsersAction[Any]
else:
    Subparsers = argparse._SubParsersAction

T = TypeVar("T")
HelpFormatter = argparse.RawDescriptionHelpFormatter
FORMATS = {".txt": "table", ".csv": "csv", ".json": "json", ".html": "html", ".htm": "html", ".xlsx": "xlsx"}
PROGRESS_DELAY = 1.0
"""Seconds of work before a progress bar appears."""
MOST_NOTES = 20

_PLAIN = {"·": ".", "−": "-", "–": "-", "—": "-", "×": "x", "²": "2", "≤": "<=", "≥": ">=", "…": "...", "\u00a0": " "}


class Status(IntEnum):
    """How a command ended."""

    DONE = 0
    BAD_ROWS = 1
    UNUSABLE = 2
    CONDITION_MET = 3
    BUG = 70
    INTERRUPTED = 130
    CLOSED_PIPE = 141


def prepare_console() -> None:
    """Spell out what the console's code page cannot show, instead of failing on it."""
    codecs.register_error("jointlib", _spell_out)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="jointlib")


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    character = error.object[error.start]
    name = unicodedata.name(character, "")
    greek = name.split()[-1].lower() if name.startswith("GREEK") else ""
    return _PLAIN.get(character) or greek or character.encode("ascii", "backslashreplace").decode(), error.start + 1


def tell(message: str) -> None:
    """A message on standard error, above any progress bar."""
    text = "\n".join(map(printable, f"jointlib: {message}".split("\n")))
    if bars := sys.modules.get("tqdm"):
        bars.tqdm.write(text, file=sys.stderr)
    else:
        print(text, file=sys.stderr)


def tell_notes(notes: Sequence[str]) -> None:
    """How a file was read. A long list is cut short, since no note is an error."""
    for note in notes[:MOST_NOTES]:
        tell(f"note: {note}")
    if len(notes) > MOST_NOTES:
        tell(f"note: and {len(notes) - MOST_NOTES:,} more; the HTML report lists them all")


def tell_faults(path: str, faults: Sequence[BadCell], good: int, done: str) -> Status:
    """Every bad cell, and what became of the other rows."""
    bad = len({fault.row for fault in faults})
    tell(f"error: {FileError(path, f'{bad:,} bad row' + 's' * (bad > 1), faults)}")
    tell(f"the other {f'{good:,} rows were' if good > 1 else 'row was'} {done}")
    return Status.BAD_ROWS


def title(path: str) -> str:
    """What a report calls its input: the file's name, without the folders above it."""
    return "standard input" if path == "-" else Path(path).name


def progress(items: Iterable[T], total: int, unit: str) -> Iterator[T]:
    """The items, with a bar on standard error if that is a terminal and they turn out to take a while."""
    remaining = iter(items)
    if sys.stderr.isatty():
        start = time.monotonic()
        for done, item in enumerate(remaining, 1):
            yield item
            if time.monotonic() - start > PROGRESS_DELAY:
                from tqdm import tqdm

                yield from tqdm(remaining, total=total, initial=done, unit=f" {unit}", leave=False)
                return
    yield from remaining


def add_reading_options(parser: argparse.ArgumentParser) -> None:
    """``--sheet``, ``--encoding`` and ``--decimal``; ``reading_options`` hands them to a reader."""
    group = parser.add_argument_group("reading the file (needed only when a message asks)")
    group.add_argument("--sheet", metavar="NAME", help="which sheet of a workbook")
    group.add_argument("--encoding", metavar="NAME", help="of a text file, such as shift-jis or windows-1252")
    group.add_argument("--decimal", choices=("point", "comma"), help="the decimal mark, where 1,400 could be either")


def reading_options(options: argparse.Namespace) -> dict[str, Any]:
    """Keywords for ``read_joints`` or ``read_record``."""
    return {"sheet": options.sheet, "encoding": options.encoding, "decimal": options.decimal}


def add_output_options(parser: argparse.ArgumentParser, *more: str) -> None:
    """``--format``, with any ``more`` formats than every command has, and ``--output``."""
    formats = ("table", "csv", "json", "html", *more)
    parser.add_argument("--format", choices=formats, help="default: from the output's suffix, or else table")
    parser.add_argument("-o", "--output", metavar="OUT", help="a file, replaced whole or not at all; default: print")
    parser.set_defaults(formats=formats)


def output_format(options: argparse.Namespace) -> str:
    """The format asked for, or the one that the output's name implies."""
    suffix = Path(options.output or "").suffix.lower()
    form = str(options.format or FORMATS.get(suffix, "table"))
    if form not in options.formats or suffix in (".xls", ".ods", ".pdf"):
        sheet = ".xlsx, .csv" if "xlsx" in options.formats else ".csv (which a spreadsheet opens)"
        raise FileError(options.output, f"results are written as .txt, {sheet}, .json or .html")
    if suffix == ".xlsx" and form != "xlsx":
        raise FileError(options.output, f"that names a workbook, but --format is {form}")
    if form == "xlsx" and options.output in (None, "-"):
        raise JointError("--format", form, "a workbook cannot be printed; give -o NAME.xlsx")
    return form


@contextmanager
def open_output(path: str | None, form: str = "table", source: str | None = None) -> Iterator[TextIO]:
    """A file replaced whole or not at all, and never the input ``source``; or standard output, for None or ``-``.

    What is printed is held back until the block ends, so that an error leaves no half-written JSON in a pipe.
    All but a printed ``table`` is UTF-8. A CSV file starts with the byte-order mark that Excel needs to see that.
    """
    if path is None or path == "-":
        if form != "table" and isinstance(sys.stdout, io.TextIOWrapper):
            sys.stdout.reconfigure(encoding="utf-8", errors="jointlib")
        with tempfile.SpooledTemporaryFile(1 << 22, "w+", encoding="utf-8", errors="replace", newline="") as held:
            yield cast(TextIO, held)
            held.seek(0)
            shutil.copyfileobj(held, sys.stdout)
        sys.stdout.flush()
        return
    if source is not None:
        refuse_overwriting(source, path)
    with atomic_text(path, "utf-8-sig" if form == "csv" else "utf-8") as stream:
        yield stream

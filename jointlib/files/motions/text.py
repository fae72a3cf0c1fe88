"""What every layout needs: a file's lines, the numbers on them, and the form in which a reader hands them over."""

import os
import re
import sys
import unicodedata
from collections.abc import Sequence
from contextlib import nullcontext
from typing import NamedTuple

from ...building.motion import MAX_POINTS
from ...model.notices import Notice
from ..errors import FilePath, quoted

MAX_MOTION_BYTES = 20_000_000
MAX_LINES = 3 * MAX_POINTS + 1000
"""Enough for three components, one after another, with a value to a line."""
MAX_VALUES = 10 * MAX_POINTS
HEADING_LINES = 200
NUMBER = r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eEdD][-+]?\d+)?"
CUT_IN_A_NUMBER = "the file is cut off in the middle of its last number; download it again"

_SHORTEN = "keep only the strong part of one component"
_NUMERALS = re.compile(r'[-+−.\deEdD\s,;"]+')
_APART = re.compile(r"\s*[,;]\s*|\s+")
_BINARY = {
    rb"PK\x03\x04|\x1f\x8b": "an archive or a workbook; unpack it, or save the sheet as CSV",
    rb"[\d ]{6}[DRQM][ \0]|MS\x03": "miniSEED, which is not read; convert it to columns of time and acceleration",
    rb"(?s).{440,640}-12345  ": "SAC, which is not read; convert it to columns of time and acceleration",
    rb"": "not a text file; download the record as ASCII, or save the sheet as CSV",
}


class Trace(NamedTuple):
    """One component's accelerations. What the file does not state is None."""

    name: str
    values: Sequence[float]
    unit: str | None
    step: float | None
    notices: tuple[Notice, ...] = ()


class Unusable(Exception):
    """Why a file's contents are no motion, and what to do."""


def wrong_quantity(quantity: str) -> Unusable:
    """The refusal of velocities, displacements, counts or a spectrum."""
    return Unusable(f"it holds {quantity}, and accelerations against time are needed: an .AT2, ACC or volume 2 file")


def lines_of(path: FilePath) -> list[str]:
    """Of a file, or of standard input for ``-``. The reading stops as soon as it passes a limit."""
    piped = os.fspath(path) == "-"
    if not piped and (os.path.isdir(path) or not os.path.exists(path)):
        raise Unusable("this is a folder; name the files in it" if os.path.isdir(path) else "there is no such file")
    content, ends = bytearray(), 0
    with nullcontext(sys.stdin.buffer) if piped else open(path, "rb") as stream:
        while chunk := stream.read(1 << 18):
            content += chunk
            ends += chunk.count(b"\n") or chunk.count(b"\r")
            if len(content) > MAX_MOTION_BYTES or ends > MAX_LINES:
                size = f"{MAX_LINES:,} lines" if ends > MAX_LINES else f"{MAX_MOTION_BYTES / 1e6:g} MB"
                raise Unusable(f"it is over the limit of {size}, and a motion has {MAX_POINTS:,} points; {_SHORTEN}")
    text = unicodedata.normalize("NFKC", _decoded(content))
    if not (lines := text.replace("\x1a", "").replace("\r\r\n", "\n").rstrip().splitlines()):
        raise Unusable("the file is empty")
    return lines


def _decoded(content: bytearray) -> str:
    if content.startswith((b"\xff\xfe", b"\xfe\xff")):
        return content.decode("utf-16", "replace")
    if 0 in content or content.startswith((b"PK\x03\x04", b"\x1f\x8b")):
        raise Unusable("this is " + next(what for mark, what in _BINARY.items() if re.match(mark, content)))
    try:
        return content.decode("utf-8-sig")
    except UnicodeDecodeError:
        chinese = re.search("单位|时间|速度|位移", content[:4000].decode("gbk", "replace"))
        return content.replace(b"/s\xb2", b"/s2").decode("gbk" if chinese else "cp932", "replace")  # ² in Windows-1252


def numbers(line: str) -> list[float] | None:
    """The numbers on a line that holds nothing else. Fortran may write D for E, and leave no space between fields."""
    if not _NUMERALS.fullmatch(line):
        return None
    line = line.upper().replace("D", "E").replace('"', "").replace("−", "-").strip().rstrip(",;")
    words = _APART.split(line, MAX_POINTS) if "," in line or ";" in line else line.split(maxsplit=MAX_POINTS)
    limit(max(len(words), line.count(".")))
    try:
        return list(map(float, words)) or None
    except ValueError:
        last = re.search(r"\.(\d+)(?:E[-+](\d+))?$", line[-40:])
    if last is None or len(line) < 12:  # a short one is more likely a date
        return None
    # Fields that run together all have as many digits as the last.
    field = rf"[-+]?\d*\.\d{{{len(last[1])}}}" + (rf"E[-+]\d{{{len(last[2])}}}" if last[2] else "")
    for fields in (re.findall(field, line), re.findall(r"[-+]?\d*\.\d+(?:E[-+]?\d+)?", line)):
        if "".join(fields) == "".join(line.split()) and all(part.count(".") == 1 for part in fields):
            return list(map(float, fields))
    return None


def first_numbers(lines: Sequence[str]) -> int | None:
    """The index of the line at which a heading gives way to numbers."""
    return next((i for i, line in enumerate(lines[:HEADING_LINES]) if numbers(line)), None)


def run_of_numbers(lines: Sequence[str], first: int, count: int, *, to_the_end: bool = False) -> list[float]:
    """``count`` values, any number to a line, from the line with index ``first``."""
    limit(count)
    values: list[float] = []
    index = first
    while index < len(lines) and len(values) < (2 * MAX_POINTS if to_the_end else count):
        if (cells := numbers(lines[index]) if lines[index].strip() else []) is None:
            raise bad_line(lines, index, f"more of the {count:,} numbers that the heading promises")
        values += cells
        index += 1
    limit(len(values), 2 * MAX_POINTS - 1)
    require_count(count if len(values) > count and not any(values[count:]) else len(values), count)  # zeros may pad
    if index == len(lines) and _exponent(lines[-1]) < _exponent(lines[first]) == _exponent(lines[-2]):
        raise Unusable(CUT_IN_A_NUMBER)
    return values[:count]


def _exponent(line: str) -> int:
    """How many digits the exponent has that ends a line."""
    return len(found[1]) if (found := re.search(r"[eEdD][-+](\d+)\s*$", line[-100:])) else 0


def require_count(found: int, promised: int) -> None:
    """Raise unless a file has the points that its heading promises."""
    if found != promised or not found:
        cut = "the file is cut off: " * (found < promised)
        raise Unusable(
            f"{cut}its heading promises {promised:,} points, but it has {found:,}; download it again, or mend the count"
        )


def bad_line(lines: Sequence[str], index: int, wanted: str) -> Unusable:
    """The refusal of one line."""
    advice = "the file is cut off, so download it again" if index == len(lines) - 1 else "mend that line"
    return Unusable(f"line {index + 1} should be {wanted}, but reads {quoted(lines[index])}; {advice}")


def limit(points: int, most: int = MAX_POINTS) -> None:
    """Raise if these are too many."""
    if points > most:
        raise Unusable(f"it is over the limit of {MAX_POINTS:,} points, or {MAX_VALUES:,} numbers in all; {_SHORTEN}")

"""A ground motion from a file: PEER, K-NET and KiK-net, JMA, or plain text. The contents say which, not the name."""

import os
import re
import sys
import unicodedata
from collections.abc import Sequence
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from ..building.motion import GRAVITY, MAX_POINTS, Motion
from ..model.errors import JointError
from .errors import FileError, FilePath, quoted

UNITS = {"g": GRAVITY, "gal": 10.0, "m/s2": 1000.0, "cm/s2": 10.0, "mm/s2": 1.0, "in/s2": 25.4, "ft/s2": 304.8}
"""Each in mm/s²."""
MAX_MOTION_BYTES = 20_000_000
LARGEST_PEAK = 10
"""In g. No earthquake has come near it, so a larger peak is a wrong unit."""

_NUMBER = r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eEdD][-+]?\d+)?"
_PER_SECOND = r"(?:/\s*s(?:ec)?\s*(?:\^?2|\*\*2|/\s*s(?:ec)?)|[ .·]s\^?[-−]2)"
_UNIT = re.compile(rf"(?<![a-z])(?:(mm|cm|m|in|ft)\s*{_PER_SECOND}|(gal)s?(?![a-z]))", re.IGNORECASE)
_IN_G = re.compile(
    r"[(\[]\s*g\s*[)\]]|(?:\bin|\bof|units?\s*[:=]?)\s+g\b|[_=:]g\b|(?:^|[,;\t]|\bs\s)\s*g\s*$", re.I | re.M
)
_OTHER_QUANTITY = re.compile(
    r"(?<![a-z])(?:(vel(?:ocity)?|kine|c?m/s(?:ec)?)|disp(?:l|lacement)?)(?![a-z])|(速度)|変位", re.I
)
_ACCELERATION = re.compile(r"(?<![a-z])acc|加速度", re.IGNORECASE)
_STEP = re.compile(rf"(?<![a-z])(?:dt|(?:time[ _]?)?step|interval)\s*(?:\(s\))?\s*[=:]?\s*({_NUMBER})\s*(ms)?", re.I)
_KIK_NET = {"1": "NS, borehole", "2": "EW, borehole", "3": "UD, borehole", "4": "NS", "5": "EW", "6": "UD"}


class MotionReading(NamedTuple):
    """A motion, and what was taken from its file."""

    motion: Motion
    layout: str
    unit: str
    component: str

    def __str__(self) -> str:
        motion, component = self.motion, f", component {self.component}" if self.component else ""
        vertical = "; that is the vertical one, and it is applied sideways" * bool(
            re.match(r"(?:U-?D|UP|DWN|DOWN|V|VER\w*)\b", self.component, re.IGNORECASE)
        )
        seconds = len(motion.accelerations) * motion.step
        short = f"; it lasts {seconds:g} s, not a whole number of seconds, so it may be cut off" * (
            self.layout == "JMA" and abs(seconds - round(seconds)) > motion.step / 2
        )
        return (
            f"{self.layout}{component}: {len(motion.accelerations):,} points at a step of {motion.step:g} s, in "
            f"{self.unit}, with a peak of {motion.peak / UNITS[self.unit]:.4g} {self.unit}{vertical}{short}"
        )


class _Found(NamedTuple):
    """What a file holds. What it does not state is None."""

    layout: str
    values: Sequence[float]
    unit: str | None
    step: float | None
    component: str = ""


class _Unusable(Exception):
    """Why a file's contents are no motion."""


def read_motion(
    path: FilePath, *, unit: str | None = None, step: float | None = None, component: str | None = None
) -> MotionReading:
    """``unit`` and ``step`` are for a file that does not state them; ``component`` chooses among a JMA file's three."""
    if unit is not None and unit not in UNITS:
        raise JointError("unit", unit, f"must be one of {', '.join(UNITS)}")
    lines = _lines(path)
    try:
        if Path(path).suffix.upper() in (".VT2", ".DT2"):
            _refuse("velocities" if Path(path).suffix.upper() == ".VT2" else "displacements")
        top = "\n".join(lines[:8]).upper()
        if "SAMPLING RATE" in top and "SITE CODE" in top:
            found = _jma(lines, component)
        elif component is not None:
            raise _Unusable("it has only one component, so leave out --component")
        elif top.startswith("ORIGIN TIME"):
            found = _k_net(lines)
        else:
            found = _peer(lines) if len(lines) > 3 and "NPTS" in lines[3].upper() else _plain(lines)
        return _completed(found, unit, step, Path(path).name)
    except (_Unusable, JointError) as error:
        raise FileError(path, str(error)) from None


def _lines(path: FilePath) -> list[str]:
    if os.fspath(path) == "-":
        content = sys.stdin.buffer.read(MAX_MOTION_BYTES + 1)
    elif os.path.isdir(path) or not os.path.exists(path):
        raise FileError(
            path, "this is a folder; name the file in it" if os.path.isdir(path) else "there is no such file"
        )
    else:
        with open(path, "rb") as stream:
            content = stream.read(MAX_MOTION_BYTES + 1)
    if len(content) > MAX_MOTION_BYTES:
        rule = f"the file is over the limit of {MAX_MOTION_BYTES / 1e6:g} MB; a motion may have {MAX_POINTS:,} points"
        raise FileError(path, rule)
    if content.startswith((b"\xff\xfe", b"\xfe\xff")):
        content = content.decode("utf-16", "replace").encode()
    if content.startswith((b"PK\x03\x04", b"\x1f\x8b")) or 0 in content:
        raise FileError(path, "this is not a text file; unpack it, or save the sheet as CSV")
    try:
        text = content.decode("utf-8-sig")
    except UnicodeDecodeError:
        text = content.replace(b"/s\xb2", b"/s2").decode("cp932", "replace")  # ² as Windows-1252 writes it
    if not text.strip():
        raise FileError(path, "the file is empty")
    return unicodedata.normalize("NFKC", text).replace("\x1a", "").rstrip().splitlines()


def _completed(found: _Found, unit: str | None, step: float | None, name: str) -> MotionReading:
    """The file's unit and step, or else those given; never a guess, and never one against the other."""
    if found.unit and unit and UNITS[found.unit] != UNITS[unit]:
        raise _Unusable(f"the file states its unit as {found.unit}, not {unit}; leave out --unit, or use --scale")
    if found.step and step is not None and not abs(step / found.step - 1) < 1e-3:
        raise _Unusable(f"the file's time step is {found.step:g} s, not {step:g} s; leave out --step")
    unit, step = found.unit or unit, step if found.step is None else found.step
    peak = max(map(abs, found.values), default=0.0)
    if unit is None or step is None:
        missing = [f"its unit (its peak is {peak:.4g}): add --unit with one of {', '.join(UNITS)}"] * (unit is None)
        missing += ["its time step: add --step SECONDS"] * (step is None)
        raise _Unusable("the file does not state " + "; nor ".join(missing))
    if not peak * UNITS[unit] <= LARGEST_PEAK * GRAVITY:
        raise _Unusable(
            f"its peak of {peak:.4g} {unit} is over {LARGEST_PEAK} g, beyond any earthquake; check the unit"
        )
    motion = Motion([UNITS[unit] * value for value in found.values], step=step, name=name)
    return MotionReading(motion, found.layout, unit, found.component)


def _peer(lines: Sequence[str]) -> _Found:
    """Four lines of heading, the last with the count and the step: ``NPTS= 4000, DT= .01`` or ``4000 .01 NPTS, DT``."""
    _require_acceleration(lines[2])
    numbers = re.findall(_NUMBER, lines[3])
    if not numbers or not numbers[0].isdigit():
        raise _Unusable(f"line 4 should give the number of points and the step, but reads {quoted(lines[3])}")
    values = _run_of_numbers(lines, first=4, expected=int(numbers[0]))
    exponents = [re.search(r"[eEdD][-+]\d\d+\s*$", line) is not None for line in (lines[4], lines[-1])]
    if exponents == [True, False]:
        raise _Unusable("the file is cut off in the middle of its last number")
    component = re.sub(r"\(.*", "", lines[1].rpartition(",")[2]).strip()
    return _Found("PEER", values, _unit_in(lines[2]), _float(numbers[1]) if numbers[1:] else None, component)


def _k_net(lines: Sequence[str]) -> _Found:
    """Seventeen lines of heading, then counts, which are scaled and have their mean taken off."""
    heading = {line[:18].strip(): line[18:].strip() for line in lines[:17]}

    def numbers(key: str, count: int) -> list[float]:
        found = [_float(number) for number in re.findall(_NUMBER, heading.get(key, ""))]
        if len(found) != count or min(found) <= 0:
            raise _Unusable(f"its heading has no usable line for {key}; it may be cut off")
        return found

    (rate,), (duration,) = numbers("Sampling Freq(Hz)", 1), numbers("Duration Time(s)", 1)
    full_scale, full_count = numbers("Scale Factor", 2)
    counts = _run_of_numbers(lines, first=17, expected=round(min(rate * duration, 1e12)))
    if len(lines[-1].rstrip()) % 9 != len(lines[17].rstrip()) % 9:
        raise _Unusable("the file is cut off in the middle of its last number")
    mean, direction = sum(counts) / len(counts), heading.get("Dir.", "")
    values = [(count - mean) * full_scale / full_count for count in counts]
    layout = "KiK-net" if direction in _KIK_NET else "K-NET"
    component = _KIK_NET.get(direction, direction.replace("-", ""))
    return _Found(layout, values, _unit_in(heading["Scale Factor"]), 1 / rate, component)


def _jma(lines: Sequence[str], component: str | None) -> _Found:
    """Seven lines of heading, the last naming the components; the first is taken unless another is asked for."""
    if len(lines) < 9:
        raise _Unusable("the file is cut off: it ends before its accelerations begin")
    names = [name.strip().upper() for name in lines[6].split(",") if name.strip()]
    chosen = (component or "".join(names[:1])).upper()
    if chosen not in names:
        raise _Unusable(f"it has no component {quoted(chosen)}; line 7 names {quoted(', '.join(names))}")
    _require_acceleration(lines[4])
    rate = re.search(rf"SAMPLING RATE\s*=\s*({_NUMBER})", "\n".join(lines[:7]), re.IGNORECASE)
    rows = _rows(lines, first=7, width=len(names))
    step = 1 / _float(rate[1]) if rate and _float(rate[1]) else None
    return _Found("JMA", [row[names.index(chosen)] for _, row in rows], _unit_in(lines[4]), step, chosen)


def _plain(lines: Sequence[str]) -> _Found:
    """Any heading, then accelerations alone or each after its time."""
    sample = lines[-50:]
    # A comma is a decimal mark if something else parts the columns.
    if any(re.search(r"\d,\d[^,]*(?:;|\d[ \t]+[-+]?\d)|\d[;\t ]+[-+]?\d+,\d", line) for line in sample):
        lines = [re.sub(r"(?<=\d),(?=\d)", ".", line) for line in lines]
    first = next((i for i, line in enumerate(lines[:200]) if _cells(line)), None)
    if first is None:
        raise _Unusable("found no accelerations: it is not a PEER, K-NET, KiK-net or JMA file, nor columns of numbers")
    heading, width = "\n".join(lines[:first]), len(_cells(lines[first]) or ())
    _require_acceleration(heading)
    if width > 2:
        raise _Unusable(f"line {first + 1} has {width} columns; give one of accelerations, or two: time, acceleration")
    rows = _rows(lines, first, width)
    stated = _STEP.search(heading)
    step = _float(stated[1]) / (1000 if stated[2] else 1) if stated else None
    if width == 2 and len(rows) > 1:
        even = _even_step(rows) / (1000 if re.search(r"[(\[_]ms(?:ec)?\b", heading) else 1)
        step = step if step and even == 1 else even  # the first column may only count the points
    return _Found("plain text", [row[-1] for _, row in rows], _unit_in(heading), step)


def _even_step(rows: Sequence[tuple[int, list[float]]]) -> float:
    """The mean step of the first column, which may be rounded but must have no gap."""
    step = (rows[-1][1][0] - rows[0][1][0]) / (len(rows) - 1)
    pairs = [
        (abs(after[0] - before[0] - step), number, before[0], after[0])
        for (_, before), (number, after) in pairwise(rows)
    ]
    miss, number, before, after = max(pairs, key=lambda pair: pair[0])
    if not miss < 0.25 * step:
        raise _Unusable(f"the times must rise in equal steps, but line {number} goes from {before:g} to {after:g}")
    return float(f"{step:.9g}")


def _rows(lines: Sequence[str], first: int, width: int) -> list[tuple[int, list[float]]]:
    """Each line's number, from 1, and its ``width`` values."""
    filled = [(number, line) for number, line in enumerate(lines[first:], first + 1) if line.strip()[:1] not in "#"]
    _limit(len(filled))
    rows = []
    for number, line in filled:
        cells = _cells(line)
        if cells is None or len(cells) != width:
            cut = "; the file is cut off" * (number == len(lines))
            raise _Unusable(f"line {number} should be {width} number{'s' * (width > 1)}, but reads {quoted(line)}{cut}")
        rows.append((number, cells))
    return rows


def _cells(line: str) -> list[float] | None:
    """The numbers on a line that holds nothing else."""
    words = re.split(r"\s*[,;]\s*|\s+", line.replace('"', "").replace("−", "-").strip().rstrip(",;"))
    return list(map(_float, words)) if all(re.fullmatch(_NUMBER, word) for word in words) else None


def _run_of_numbers(lines: Sequence[str], first: int, expected: int) -> list[float]:
    """Several to a line, where a minus sign may take the place of the space."""
    _limit(expected)
    values: list[float] = []
    for number, line in enumerate(lines[first:], first + 1):
        cells = _cells(re.sub(r"(?<=\d)-", " -", line)) if line.strip() else []
        if cells is None:
            cut = "; the file is cut off" * (number == len(lines))
            raise _Unusable(f"line {number} should be numbers, but reads {quoted(line)}{cut}")
        values += cells
    if len(values) < max(expected, 1):
        raise _Unusable(f"the file is cut off: its heading promises {expected:,} points, but it has {len(values):,}")
    if any(values[expected:]):  # some files fill their last line with zeros
        raise _Unusable(f"its heading promises {expected:,} points, but it has {len(values):,}")
    return values[:expected]


def _limit(points: int) -> None:
    if points > MAX_POINTS:
        raise _Unusable(f"{points:,} points is over the limit of {MAX_POINTS:,}; keep only the strong part")


def _unit_in(heading: str) -> str | None:
    """The unit that a heading names. One that names several, or a multiple of one, leaves it to the user."""
    named = ["gal" if gal else f"{length.lower()}/s2" for length, gal in _UNIT.findall(heading)]
    named += ["g"] * bool(_IN_G.search(heading))
    multiple = re.search(r"[(\[]\s*(?:[x×]\s*)?(?:0\.0*1|10\^?-?\d|1e-?\d|1/10+)\s*[a-z]", heading, re.IGNORECASE)
    return named[0] if len({UNITS[name] for name in named}) == 1 and not multiple else None


def _require_acceleration(heading: str) -> None:
    if not _ACCELERATION.search(heading) and (other := _OTHER_QUANTITY.search(_UNIT.sub("", heading))):
        _refuse("velocities" if other[1] or other[2] else "displacements")


def _refuse(quantity: str) -> None:
    raise _Unusable(f"it holds {quantity}, and accelerations are needed (from PEER, the .AT2 file)")


def _float(number: str) -> float:
    """Fortran may write D for E."""
    return float(number.upper().replace("D", "E"))

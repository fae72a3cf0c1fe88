"""Which columns of a measured record hold its displacement and its force, and in what units."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from ..files.errors import BadCell, FileError, FilePath, quoted
from ..reading.cells import Cell, Row, is_blank, looks_numeric, plain, shown
from ..reading.headings import is_units_row
from ..reading.units import SIZES, Unit, find_unit, header_key, split_header, unit_text

ROLES = {"displacement": ("length", "angle"), "force": ("force", "moment")}
"""The quantities that can play each part."""

_WORDS = {
    "angle": re.compile(r"drift|rotation|angle|theta|θ|変形角|回転角|^r$|^rot$"),
    "length": re.compile(r"disp|deform|deflect|stroke|delta|δ|変位|変形|^[dux]$"),
    "moment": re.compile(r"moment|モーメント|^m$"),
    "force": re.compile(r"force|load(?!ing|step|case)|shear|荷重|せん断力|水平力|^[fpqv]$"),
}
_PLAIN_NAMES = {"displacement", "disp", "force", "load", "変位", "荷重"}
_NOT_MEASURED = re.compile(
    r"^(?:time|date|index|sample|point|no$|t$|n$|unnamed)|step|cycle|axial|時間|時刻|ステップ|番号|軸力"
)
_ASSUMED = {"length": "mm", "angle": "rad", "force": "kN", "moment": "kN·m"}
_JOINED = re.compile(r"[-+\d.,eE]*\d[;\t| ]+[-+]?[\d.][-+\d.,eE;\t| ]*")


class Channel(NamedTuple):
    """One of the two columns. If the file gives no unit, ``unit`` is the usual one and is not ``stated``."""

    position: int
    heading: str
    unit: Unit
    stated: bool


class RecordLayout(NamedTuple):
    """A record's header, understood."""

    channels: tuple[Channel, Channel]
    header: Sequence[Cell]
    skip: int
    """How many filled rows come before the samples."""
    width: int
    notes: tuple[str, ...]


class _Heading(NamedTuple):
    text: str
    key: str
    unit: str

    @property
    def named(self) -> str | None:
        """The quantity that its words name."""
        if _NOT_MEASURED.search(self.key):
            return None
        return next((quantity for quantity, words in _WORDS.items() if words.search(self.key)), None)

    def fit(self, role: str) -> int:
        """3 for the role's own name, 2 for a word of its kind, 1 for a unit of its kind alone, and otherwise 0."""
        if self.named:
            return 2 + (self.key in _PLAIN_NAMES) if self.named in ROLES[role] else 0
        unit = find_unit(self.unit)
        return int(bool(unit and unit.quantity in ROLES[role] and not _NOT_MEASURED.search(self.key)))


def _is_sample(cells: Sequence[Cell]) -> bool:
    return sum(map(looks_numeric, cells)) >= 2


def score(rows: Sequence[Row]) -> float:
    """How many rows hold two numbers or more, and none that another delimiter would part."""
    samples = (cells for _, cells in rows if _is_sample(cells))
    count = sum(all(looks_numeric(c) or not _JOINED.fullmatch(shown(c)) for c in cells) for cells in samples)
    return count if count >= min(3, len(rows) / 2) else 0


def read_layout(path: FilePath, top: Sequence[Row], chosen: dict[str, str | int | None]) -> RecordLayout:
    """From a file's first rows. ``chosen`` holds, by role, any heading or column number that the user gave."""
    rows = [cells for _, cells in top]
    numeric = list(map(_is_sample, rows))
    if not any(numeric):
        raise FileError(path, "found no two columns of numbers; a record has one of displacement and one of force")
    # Above the header there may be numbers too, such as a logger's settings, but never as many as below it.
    texts = [i for i, cells in enumerate(rows) if _could_be_header(cells) and sum(numeric[i:]) > sum(numeric[:i])]
    above = [i for i in texts if i < numeric.index(True) or _merit(rows[i], chosen) >= 2]
    worded = [i for i in above if not (i - 1 in above and _only_units(rows[i]))]
    at = max(worded, key=lambda i: (_merit(rows[i], chosen), -sum(numeric[:i]), i), default=None)
    if at is None:
        first = numeric.index(True)
        number, header = 0, [""] * len(rows[first])
        # A row of the same width with one number in it is a bad sample, not a title.
        skip = next(i for i, cells in enumerate(rows) if len(cells) == len(header) and any(map(looks_numeric, cells)))
        units: Sequence[Cell] = ()
    else:
        number, header = top[at][0], list(map(shown, rows[at]))
        units = rows[at + 1] if _only_units(rows[at + 1]) else ()
        skip = at + 1 + bool(units)
        if header[0] == "#" and len(header) == len(rows[numeric.index(True, at)]) + 1:  # a comment mark, not a heading
            header, units = header[1:], units[1:] if units and units[0] == "#" else units
    samples = [cells for cells, is_sample in zip(rows[skip:], numeric[skip:], strict=True) if is_sample]
    headings = [_heading(cell, units[i] if i < len(units) else "") for i, cell in enumerate(header)]
    filled = [i for i in range(len(header)) if any(i < len(cells) and looks_numeric(cells[i]) for cells in samples)]
    positions, notes = _positions(path, headings, filled, chosen)
    faults = [
        BadCell(number, f"heading {i + 1}", headings[i].text, rule)
        for role, i in positions.items()
        if (rule := _unit_fault(role, headings[i], unit_text(units[i]) if i < len(units) else ""))
    ]
    if faults:
        raise FileError(path, "the header cannot be used", faults)
    x, force = (_channel(role, positions[role], headings[positions[role]]) for role in ROLES)
    return RecordLayout((x, force), header, skip, len(header), tuple(notes))


def _could_be_header(cells: Sequence[Cell]) -> bool:
    """Two different words or more, and no number. A merged title repeats one."""
    words = {cell for cell in cells if not is_blank(cell)}
    return len(words) >= 2 and not any(map(looks_numeric, words)) and not plain(cells[0]).lower().startswith("sep=")


def _only_units(cells: Sequence[Cell]) -> bool:
    bracketed = all(plain(cell).startswith(("(", "[")) or not unit_text(cell) for cell in cells)
    worded = any(len(h.key) > 2 and h.named for h in (_heading(cell, "") for cell in cells))
    return not worded and not any(map(looks_numeric, cells)) and (bracketed or is_units_row(cells))


def _heading(cell: Cell, below: Cell) -> _Heading:
    words, unit = split_header(cell)
    if not unit and len(bare := unit_text(cell)) > 1 and find_unit(bare):
        unit = bare
    return _Heading(shown(cell), header_key(words), unit or unit_text(below))


def _merit(cells: Sequence[Cell], chosen: dict[str, str | int | None]) -> int:
    """How many of the two columns the row names."""
    headings = [_heading(cell, "") for cell in cells]
    return sum(any(h.fit(role) > 1 or _is_called(h, chosen[role]) for h in headings) for role in ROLES)


def is_header(cells: Sequence[Cell]) -> bool:
    """Whether the row names a displacement and a force."""
    return _merit(cells, dict.fromkeys(ROLES)) == len(ROLES)


def _is_called(heading: _Heading, name: str | int | None) -> bool:
    return bool(key := header_key(plain(str(name or "")))) and key in (heading.key, header_key(plain(heading.text)))


def _positions(
    path: FilePath, headings: Sequence[_Heading], filled: Sequence[int], chosen: dict[str, str | int | None]
) -> tuple[dict[str, int], list[str]]:
    def label(i: int) -> str:
        return f"column {i + 1}" + (f" ({quoted(headings[i].text)})" if headings[i].text else "")

    def listed(columns: Sequence[int]) -> str:
        return ", ".join(map(label, columns[:12])) + " and more" * (len(columns) > 12)

    found: dict[str, int] = {}
    notes = []
    for role, name in chosen.items():
        if name is not None:
            matches = [i for i, heading in enumerate(headings) if _is_called(heading, name)]
            matches = matches or [i for i in range(len(headings)) if str(i + 1) == str(name)]
            if not matches:
                raise FileError(path, f"there is no column {quoted(name)}; the numbers are in {listed(filled)}")
        else:
            best = max((headings[i].fit(role) for i in filled), default=0)
            matches = [i for i in filled if best and headings[i].fit(role) == best]
            if len(matches) == 1 and any(headings[i].fit(role) for i in filled if i != matches[0]):
                notes.append(f"took {label(matches[0])} as the {role}; --{role} chooses another")
        if len(matches) > 1:
            raise FileError(path, f"the {role} could be {listed(matches)}; give its heading or number with --{role}")
        found |= dict.fromkeys([role], matches[0]) if matches else {}
    missing = [role for role in ROLES if role not in found]
    rest = [i for i in filled if i not in found.values() and not _NOT_MEASURED.search(headings[i].key)]
    if missing and (len(rest) != len(missing) or any(headings[i].named for i in rest)):
        options = " and ".join(f"--{role}" for role in missing)
        raise FileError(path, f"cannot tell the {' or the '.join(missing)} among {listed(filled)}; use {options}")
    for role, i in zip(missing, rest, strict=False):
        found[role] = i
        notes.append(f"took {label(i)} as the {role}; --{role} chooses another")
    if found["displacement"] == found["force"]:
        raise FileError(path, f"{label(found['force'])} cannot be both the displacement and the force")
    return found, notes


def _unit_fault(role: str, heading: _Heading, below: str) -> str:
    unit, other = find_unit(heading.unit), find_unit(below)
    if heading.unit and not (unit and unit.quantity in ROLES[role]):
        known = ", ".join([*SIZES[ROLES[role][0]], *(SIZES["angle"] if role == "displacement" else ["kN·m"])])
        return f"{quoted(heading.unit)} is not a known unit of {role} ({known})"
    if unit and below and (other is None or other[1:] != unit[1:]):
        return f"the heading says {heading.unit} but the row of units says {below}"
    return ""


def _channel(role: str, position: int, heading: _Heading) -> Channel:
    quantity = heading.named if heading.named in ROLES[role] else ROLES[role][0]
    assumed = Unit(_ASSUMED[quantity], quantity, SIZES[quantity][_ASSUMED[quantity]])
    return Channel(position, heading.text or role, find_unit(heading.unit) or assumed, bool(heading.unit))

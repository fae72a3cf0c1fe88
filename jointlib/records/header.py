"""Where a measured record's header is, which columns hold its displacement and its force, and in what units."""

import re
from collections.abc import Sequence
from itertools import dropwhile, takewhile
from typing import NamedTuple

from ..files.errors import BadCell, FileError, FilePath, quoted
from ..reading.cells import Cell, Row, is_blank, looks_numeric, plain, shown
from ..reading.headings import is_units_row
from ..reading.units import SIZES, Unit, header_key, unit_text
from .headings import ROLES, Fit, Heading, known_unit, read_heading

_ASSUMED = {"length": "mm", "angle": "rad", "force": "kN", "moment": "kN·m"}
_UNITS_LABEL = re.compile(r"(?:yunitlabel|units?|einheit(?:en)?|unités?|単位|单位)")
_CHANNEL = re.compile(r"[^\W\d_]{1,8}[ ._#-]*\d[-\d._]*")
_SUMMARY = re.compile(r"\b(?:max|min|peak|mean)|\bat\b|最大", re.IGNORECASE)
_DEEPEST_HEADER = 12  # rows from the names to the units; a logger puts each channel's settings in between
_HEADED = 1.2  # a delimiter that also parts a header wins over one that finds a few more samples
_COLUMNS_NAMED = 12
_JOINED = re.compile(r"[-+\d.,eE]*\d[;\t| ]+[-+]?[\d.][-+\d.,eE;\t| ]*")


class Channel(NamedTuple):
    """One of the two columns. If the file gives no unit, ``unit`` is the usual one and is not ``stated``."""

    position: int
    heading: str
    unit: Unit
    stated: bool
    label: str
    """Its heading as the file has it, or else its number."""


class RecordLayout(NamedTuple):
    """A record's header, understood."""

    channels: tuple[Channel, Channel]
    header: Sequence[Cell]
    preamble: Sequence[Sequence[Cell]]
    """Every row above the samples. A logger writes them again before each block."""
    labelled: bool
    """Whether the samples start with words. If they do not, a row that does is one of the logger's settings."""
    skip: int
    """How many filled rows come before the samples."""
    width: int
    notes: tuple[str, ...]


def _is_sample(cells: Sequence[Cell]) -> bool:
    """Two numbers or more, and no label such as "Time:" before one of them."""
    return sum(map(looks_numeric, cells)) >= 2 and not any(plain(cell).endswith(":") for cell in cells[1:])


def score(rows: Sequence[Row]) -> float:
    """How many rows hold two numbers or more, and none that another delimiter would part; more under a header."""
    samples = (cells for _, cells in rows if _is_sample(cells))
    count = sum(all(looks_numeric(c) or not _JOINED.fullmatch(shown(c)) for c in cells) for cells in samples)
    widths = {len(cells) for _, cells in rows[len(rows) // 2 :] if _is_sample(cells)}
    headed = count and any(len(cells) in widths and _could_be_header(cells) and is_header(cells) for _, cells in rows)
    return count * (_HEADED if headed else 1) if count >= min(3, len(rows) / 2) else 0


def read_layout(path: FilePath, top: Sequence[Row], chosen: dict[str, str | int | None]) -> RecordLayout:
    """From a file's first rows. ``chosen`` holds, by role, any heading or column number that the user gave."""
    rows = [cells for _, cells in top]
    numeric = list(map(_is_sample, rows))
    if not any(numeric):
        raise FileError(path, "found no two columns of numbers; a record has one of displacement and one of force")
    # A labelled row above unlabelled samples is a setting, such as LabVIEW's "Samples 500 500".
    bare = [i for i, cells in enumerate(rows) if numeric[i] and not plain(cells[0])[:1].isalpha()]
    if 2 * len(bare) > sum(numeric):
        numeric[: bare[0]] = [False] * bare[0]
    # Above the header there may be numbers too, such as a logger's settings, but never as many as below it.
    texts = [i for i, cells in enumerate(rows) if _could_be_header(cells) and sum(numeric[i:]) > sum(numeric[:i])]
    above = [i for i in texts if i < numeric.index(True) or _merit(rows[i], chosen) >= 2]
    worded = [i for i in above if not (i - 1 in above and _only_units(rows[i]))]

    def likelihood(i: int) -> tuple[bool, int, bool, int, int]:
        """A testing machine may put a table of results, with much the same words, above the samples."""
        summary = any(_SUMMARY.search(plain(cell)) for cell in rows[i]) and any(numeric[i : max(worded)])
        merit, block = _merit(rows[i], chosen), takewhile(bool, dropwhile(lambda is_sample: not is_sample, numeric[i:]))
        followed = len(list(block)) >= 3 or rows[i] in rows[i + 1 :] or _units_row(rows, i) is not None
        return merit > 0 and not summary, merit, followed and merit > 0, -sum(numeric[:i]), i

    at = max(worded, key=likelihood, default=None)
    if at is None:
        first = numeric.index(True)
        number, header = 0, [""] * len(rows[first])
        # A row of the same width with one number in it is a bad sample, not a title.
        skip = next(i for i, cells in enumerate(rows) if len(cells) == len(header) and any(map(looks_numeric, cells)))
        units: Sequence[Cell] = ()
    else:
        number, header = top[at][0], list(map(shown, rows[at]))
        below = _units_row(rows, at)
        units = _units_above(rows, at) if below is None else rows[below]
        skip = (below or at) + 1
        while skip < len(rows) and _is_channels(rows[skip]):
            skip += 1
        if header[0] == "#" and len(header) == len(rows[numeric.index(True, at)]) + 1:  # a comment mark, not a heading
            header, units = header[1:], units[1:] if units and units[0] == "#" else units
    samples = [cells for cells, is_sample in zip(rows[skip:], numeric[skip:], strict=True) if is_sample]
    headings = [read_heading(cell, units[i] if i < len(units) else "") for i, cell in enumerate(header)]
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
    return RecordLayout(
        channels=(x, force),
        header=header,
        preamble=rows[:skip],
        labelled=2 * len(bare) <= sum(numeric),
        skip=skip,
        width=len(header),
        notes=tuple(notes),
    )


def _could_be_header(cells: Sequence[Cell]) -> bool:
    """Two different words or more, and no number. A merged title repeats one."""
    words = {cell for cell in cells if not is_blank(cell)}
    return len(words) >= 2 and not any(map(looks_numeric, words)) and not plain(cells[0]).lower().startswith("sep=")


def _only_units(cells: Sequence[Cell]) -> bool:
    bracketed = all(plain(cell).startswith(("(", "[")) or not unit_text(cell) for cell in cells)
    worded = any(len(h.key) > 2 and h.named for h in (read_heading(cell, "") for cell in cells))
    return not worded and not any(map(looks_numeric, cells)) and (bracketed or is_units_row(cells))


def _units_row(rows: Sequence[Sequence[Cell]], header: int) -> int | None:
    """Where the units are, below the names. A logger may put channel numbers and settings in between."""
    for i, cells in enumerate(rows[header + 1 : header + _DEEPEST_HEADER], header + 1):
        if _only_units(cells) and (i == header + 1 or is_units_row(cells)):
            return i
        texts = [plain(cell) for cell in cells if not is_blank(cell)]
        numbered = i == header + 1 and all(map(str.isdigit, texts)) and len(set(texts)) == len(texts)
        if is_header(cells) or (_is_sample(cells) and not numbered and not plain(cells[0])[:1].isalpha()):
            break
    return None


def _units_above(rows: Sequence[Sequence[Cell]], header: int) -> Sequence[Cell]:
    """A row that is labelled as the units, as LabVIEW writes it, or that holds nothing else and is just above."""
    for cells in reversed(rows[:header]):
        if _UNITS_LABEL.fullmatch(header_key(plain(cells[0]))):
            headings = [read_heading(cell, "") for cell in rows[header]]
            if len(cells) == len(headings) and not headings[0].named:
                return ["", *cells[1:]]
            # The row does not line up with the columns, so each takes the unit of its own quantity.
            given = [(unit.quantity, cell) for cell in cells[1:] if (unit := known_unit(unit_text(cell)))]
            own = [{cell for quantity, cell in given if quantity == h.named and not h.unit} for h in headings]
            return [units.pop() if len(units) == 1 else "" for units in own]
    cells = rows[header - 1] if header else ()
    return cells if len(cells) == len(rows[header]) and sum(bool(known_unit(unit_text(c))) for c in cells) > 1 else ()


def _is_channels(cells: Sequence[Cell]) -> bool:
    return sum(bool(_CHANNEL.fullmatch(plain(cell))) for cell in cells) >= 2 and not any(map(looks_numeric, cells))


def _merit(cells: Sequence[Cell], chosen: dict[str, str | int | None]) -> int:
    """How many of the two columns the row names."""
    headings = [read_heading(cell, "") for cell in cells]
    return sum(any(h.names(role) or _is_called(h, chosen[role]) for h in headings) for role in ROLES)


def is_header(cells: Sequence[Cell]) -> bool:
    """Whether the row names a displacement and a force."""
    return _merit(cells, dict.fromkeys(ROLES)) == len(ROLES)


def _is_called(heading: Heading, name: str | int | None) -> bool:
    return bool(key := header_key(plain(str(name or "")))) and key in (heading.key, header_key(plain(heading.text)))


def _positions(
    path: FilePath, headings: Sequence[Heading], filled: Sequence[int], chosen: dict[str, str | int | None]
) -> tuple[dict[str, int], list[str]]:
    def label(i: int) -> str:
        return f"column {i + 1}" + (f" ({quoted(headings[i].text)})" if headings[i].text else "")

    def listed(columns: Sequence[int]) -> str:
        return ", ".join(map(label, columns[:_COLUMNS_NAMED])) + " and more" * (len(columns) > _COLUMNS_NAMED)

    found: dict[str, int] = {}
    notes = []
    for role, name in chosen.items():
        if name is not None:
            matches = [i for i, heading in enumerate(headings) if _is_called(heading, name)]
            matches = matches or [i for i in range(len(headings)) if str(i + 1) == str(name)]
            if not matches:
                raise FileError(path, f"there is no column {quoted(name)}; the numbers are in {listed(filled)}")
        else:
            fits = {i: headings[i].fit(role) for i in filled}
            best = max(fits.values(), default=Fit.NONE)
            matches = [i for i in filled if best > Fit.AXIAL and fits[i] == best]
            if len(matches) == 1 and best == Fit.COMMAND:
                notes.append(f"took {label(matches[0])} as the {role}, though it is a command and not a measurement")
            elif len(matches) == 1 and any(fit > Fit.AXIAL for i, fit in fits.items() if i != matches[0]):
                notes.append(f"took {label(matches[0])} as the {role}; --{role} chooses another")
        if len(matches) > 1:
            raise FileError(path, f"the {role} could be {listed(matches)}; give its heading or number with --{role}")
        found |= dict.fromkeys([role], matches[0]) if matches else {}
    missing = [role for role in ROLES if role not in found]
    rest = [i for i in filled if i not in found.values() and headings[i].could_be_either]
    if missing and len(rest) != len(missing):
        # A testing machine calls its one actuator axial, whichever way it pushes the specimen.
        axial = [[i for i in filled if headings[i].fit(role) == Fit.AXIAL] for role in missing]
        if all(len(columns) == 1 for columns in axial):
            rest = [column for (column,) in axial]
            if len(missing) == len(ROLES):
                return dict(zip(missing, rest, strict=True)), notes
    if missing and len(rest) != len(missing):
        options = " and ".join(f"--{role}" for role in missing)
        raise FileError(path, f"cannot tell the {' or the '.join(missing)} among {listed(filled)}; use {options}")
    for role, i in zip(missing, rest, strict=False):
        found[role] = i
        notes.append(f"took {label(i)} as the {role}; --{role} chooses another")
    if found["displacement"] == found["force"]:
        raise FileError(path, f"{label(found['force'])} cannot be both the displacement and the force")
    return found, notes


def _unit_fault(role: str, heading: Heading, below: str) -> str:
    unit, other = known_unit(heading.unit), known_unit(below)
    if heading.unit and not (unit and unit.quantity in ROLES[role]):
        known = ", ".join([*SIZES[ROLES[role][0]], *(SIZES["angle"] if role == "displacement" else ["kN·m"])])
        return f"{quoted(heading.unit)} is not a known unit of {role} ({known})"
    if unit and below and (other is None or other[1:] != unit[1:]):
        return f"the heading says {heading.unit} but the row of units says {below}"
    return ""


def _channel(role: str, position: int, heading: Heading) -> Channel:
    quantity = heading.named if heading.named in ROLES[role] else ROLES[role][0]
    assumed = Unit(_ASSUMED[quantity], quantity, SIZES[quantity][_ASSUMED[quantity]])
    unit, label = known_unit(heading.unit) or assumed, heading.text or f"column {position + 1}"
    return Channel(position, heading.text or role, unit, stated=bool(heading.unit), label=label)

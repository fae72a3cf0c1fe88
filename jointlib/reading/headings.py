"""How a table's headings are matched to our columns."""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ..model.rows import COLUMNS, REQUIRED_COLUMNS
from ..model.rules import CODE_FIELDS
from .cells import Cell, Row, looks_numeric, plain, shown
from .columns import GUIDE, Column
from .faults import BadCell, TableError, quoted
from .units import convert, find_unit, header_key, split_header, unit_text

_KEYS = {header_key(column): column for column in COLUMNS}
# Each stands in for its column only when the file lacks that column.
_ALIASES = {
    "joint": "name",
    "jointname": "name",
    "specimen": "name",
    "label": "name",
    "id": "name",
    "試験体": "name",
    "試験体名": "name",
    "名称": "name",
    "符号": "name",
    "type": "shape",
    "jointtype": "shape",
    "形状": "shape",
}
# A heading with one of these in it is probably meant for the column, whose default would then be silently wrong.
_STEMS = {
    "axial": "axial_load",
    "軸力": "axial_load",
    "hoop": "hoops",
    "midbar": "column_mid_bars",
    "transverse": "transverse_beams",
}
_REMARKS = re.compile(
    r"|notes?|remarks?|comments?|備考|series|(?:source|printed).*|excluded|floor|line|weight|unnamed\d*"
)
_LEAST_KNOWN = 4
"""A row that names this many of our columns is a header."""


class Place(NamedTuple):
    """Where a file keeps one of our columns, and the unit that it states, if any."""

    position: int
    unit: str


class Layout(NamedTuple):
    """A file's header, understood."""

    places: dict[str, Place]
    width: int
    ignored: tuple[str, ...]


def known_columns(cells: Sequence[Cell]) -> int:
    """How many of our columns the row names, if it is a header; otherwise zero."""
    count = len({header_key(split_header(cell)[0]) for cell in cells if isinstance(cell, str)} & _KEYS.keys())
    return count if count >= _LEAST_KNOWN else 0


def is_units_row(cells: Sequence[Cell]) -> bool:
    """Whether the row holds units and no numbers."""
    return any(find_unit(unit_text(cell)) for cell in cells) and not any(map(looks_numeric, cells))


def read_header(header: Row, units: Sequence[Cell] = (), extra: Mapping[str, Column] | None = None) -> Layout:
    """Match the headings to our columns. Anything that could make a value be misread or missed is refused."""
    number, cells = header
    split = [split_header(cell) for cell in cells]
    keys = [header_key(words) for words, _ in split]
    guide = GUIDE | dict(extra or {})
    ours = {header_key(column): column for column in guide}
    named = {_KEYS[key] for key in keys if key in _KEYS}
    places: dict[str, Place] = {}
    faults: list[BadCell] = []
    unknown: list[int] = []
    for i, key in enumerate(keys):
        column = ours.get(key) or (_ALIASES[key] if _ALIASES.get(key, "") not in {"", *named, *places} else None)
        if column is None:
            unknown.append(i)
        elif column in places:
            rule = f"{column} is already column {places[column].position + 1}; remove or rename one of them"
            faults.append(BadCell(number, f"heading {i + 1}", shown(cells[i]), rule))
        else:
            below = unit_text(units[i]) if i < len(units) and units[i] != cells[i] else ""
            places[column] = Place(i, split[i][1] or below)
            if rule := _unit_fault(guide[column].unit, split[i][1], below):
                faults.append(BadCell(number, f"heading {i + 1}", shown(cells[i]), rule))
    # A heading that only resembles a code's input is left alone: the checks say what they had to assume.
    absent = [column for column in guide if column not in places and column not in CODE_FIELDS]
    for i in unknown:
        if not plain(cells[i]).startswith("#") and (meant := _probably(split[i][0], absent)):
            rule = f"did you mean {meant}? If not, start the heading with # to have the column ignored"
            faults.append(BadCell(number, f"heading {i + 1}", shown(cells[i]), rule))
            absent.remove(meant)
    if missing := [column for column in absent if column in REQUIRED_COLUMNS] + [
        c for c in extra or () if c not in places
    ]:
        faults.append(BadCell(number, "", None, f"there is no column for {', '.join(missing)}"))
    if faults:
        raise TableError("the header cannot be used", faults)
    ignored = [i for i in unknown if not _REMARKS.fullmatch(keys[i]) and not plain(cells[i]).startswith("#")]
    return Layout(places, len(cells), tuple(quoted(cells[i]) for i in ignored))


def _unit_fault(ours: str, in_heading: str, below: str) -> str:
    if not ours:
        return ""
    try:
        sizes = {convert(1.0, written, ours) for written in (in_heading, below) if written}
    except ValueError as error:
        return str(error)
    return f"the heading says {in_heading} but the row of units says {below}" if len(sizes) > 1 else ""


def _probably(words: str, absent: Sequence[str]) -> str | None:
    """The absent column that a heading is a slip for."""
    key, joined = header_key(words), re.sub(r"[\W_]+", "_", f"_{words.casefold()}_")
    if _REMARKS.fullmatch(key):
        return None
    from difflib import get_close_matches

    candidates = {header_key(column): column for column in absent}
    for close in get_close_matches(key, candidates, 1, 0.84):
        return candidates[close]
    for candidate, column in candidates.items():
        if sorted(key) == sorted(candidate) != sorted("name") or ("_" in column and f"_{column}_" in joined):
            return column
    return next((column for stem, column in _STEMS.items() if stem in key and column in absent), None)

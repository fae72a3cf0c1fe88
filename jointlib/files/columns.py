"""The columns of a table of joints, and how a file's headings are matched to them."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from ..model.rows import COLUMNS, REQUIRED_COLUMNS
from .cells import Cell, Row, looks_numeric, plain, shown
from .errors import BadCell, FileError, FilePath, quoted
from .units import convert, find_unit, header_key, split_header, unit_text


class Column(NamedTuple):
    """What a column holds. For bars the unit is that of a bare number."""

    unit: str
    meaning: str


GUIDE = {
    "name": Column("", "A label for the results; the row's number if empty."),
    "shape": Column("", "interior (十字形), exterior (ト形), tee (T形) or knee (L形)."),
    "fc": Column("MPa", "Concrete cylinder strength."),
    "beam_width": Column("mm", "Width of the beam."),
    "beam_depth": Column("mm", "Overall depth of the beam."),
    "beam_top_bars": Column("mm²", "The beam's top bars, outer layer first: 4-D13, 5+2-D13, 4-#8, 3-20mm, or an area."),
    "beam_bottom_bars": Column("mm²", "The beam's bottom bars, outer layer first."),
    "beam_cover": Column("mm", "From the beam's face to the centre of its outer bars."),
    "beam_fy": Column("MPa", "Yield strength of the beam bars."),
    "column_width": Column("mm", "Width of the column, across the frame."),
    "column_depth": Column("mm", "Depth of the column, in the plane of the frame."),
    "column_bars": Column("mm²", "The bars of one column face; the opposite face has the same."),
    "column_mid_bars": Column("mm²", "All column bars between the two faces; none if empty."),
    "column_cover": Column("mm", "From the column's face to the centre of its outer bars."),
    "column_fy": Column("MPa", "Yield strength of the column bars."),
    "layer_gap": Column("mm", "Centre to centre between layers of bars; needed when any bars are in layers."),
    "hoops": Column("mm²", "Every hoop leg between the beam's top and bottom bars; none if empty."),
    "hoop_fy": Column("MPa", "Yield strength of the hoops and column ties; needed when there are any."),
    "axial_load": Column("kN", "On the column, compression positive; zero if empty."),
    "span": Column("mm", "L: twice the distance from the joint's centre to the beam's inflection point."),
    "height": Column("mm", "H: twice the distance from the joint's centre to the column's inflection point."),
    "anchorage": Column("", "headed or hooked; needed for every shape but interior."),
    "beam_anchorage_length": Column("mm", "Of the beam bars inside the column; needed for exterior and knee joints."),
    "column_anchorage_length": Column("mm", "Of the column bars inside the beam; needed for tee and knee joints."),
    "beam_top_anchorage_length": Column("mm", "Of a knee's top bars, where it differs from beam_anchorage_length."),
    "column_ties": Column("mm²", "Legs of the column ties just outside an exterior joint; none if empty."),
    "transverse_beams": Column("", "How many side faces a transverse beam covers: 0, 1 or 2; zero if empty."),
    "steel_modulus": Column("MPa", "Young's modulus of the bars; 200 000 if empty."),
    "concrete_modulus": Column("MPa", "Young's modulus of the concrete; estimated from fc if empty."),
    "tensile_strength": Column("MPa", "Of the concrete; estimated from fc if empty."),
}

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
_REMARKS = re.compile(r"|notes?|remarks?|comments?|備考|series|source.*|printed.*|excluded|unnamed\d*")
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


def read_header(path: FilePath, header: Row, units: Sequence[Cell] = ()) -> Layout:
    """Match the headings to our columns. Anything that could make a value be misread or missed is refused."""
    number, cells = header
    split = [split_header(cell) for cell in cells]
    keys = [header_key(words) for words, _ in split]
    named = {_KEYS[key] for key in keys if key in _KEYS}
    places: dict[str, Place] = {}
    faults: list[BadCell] = []
    unknown: list[int] = []
    for i, key in enumerate(keys):
        column = _KEYS.get(key) or (_ALIASES[key] if _ALIASES.get(key, "") not in {"", *named, *places} else None)
        if column is None:
            unknown.append(i)
        elif column in places:
            rule = f"{column} is already column {places[column].position + 1}; remove or rename one of them"
            faults.append(BadCell(number, f"heading {i + 1}", shown(cells[i]), rule))
        else:
            below = unit_text(units[i]) if i < len(units) and units[i] != cells[i] else ""
            places[column] = Place(i, split[i][1] or below)
            if rule := _unit_fault(GUIDE[column].unit, split[i][1], below):
                faults.append(BadCell(number, f"heading {i + 1}", shown(cells[i]), rule))
    absent = [column for column in COLUMNS if column not in places]
    for i in unknown:
        if not plain(cells[i]).startswith("#") and (meant := _probably(split[i][0], absent)):
            rule = f"did you mean {meant}? If not, start the heading with # to have the column ignored"
            faults.append(BadCell(number, f"heading {i + 1}", shown(cells[i]), rule))
            absent.remove(meant)
    if missing := [column for column in absent if column in REQUIRED_COLUMNS]:
        faults.append(BadCell(number, "", None, f"there is no column for {', '.join(missing)}"))
    if faults:
        raise FileError(path, "the header cannot be used", faults)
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

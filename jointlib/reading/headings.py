"""How a table's headings are matched to our columns."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from ..model.errors import amended, fault, fault_of
from ..model.fields import AS_BUILT, FIELDS, LOADS
from ..model.notices import Notice
from ..model.rows import COLUMNS, REQUIRED_COLUMNS
from .aliases import ALIASES, NEAR_MISSES, VAGUE, Alias, named_with_symbol
from .cells import Cell, Row, looks_numeric, plain, shown
from .columns import GUIDE, Column
from .faults import BadCell, TableError, quoted, remark
from .units import convert, find_unit, header_key, split_header, unit_text

_KEYS = {header_key(column): column for column in COLUMNS}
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
_ASSUMED = {
    "axial_load": "axial_load = 0",
    "hoops": "no hoops",
    "column_mid_bars": "no column_mid_bars",
    "column_ties": "no column_ties",
    "transverse_beams": "transverse_beams = 0",
}
_SENSE = {
    "axial_load": "axial_load (compression positive)",
    "column_bars": "column_bars (of one face)",
    "hoops": "hoops (inside the joint)",
}
_NEVER_GUESSED = {"hoop_spacing", "hoop_legs", "case", *AS_BUILT, *(name for name in FIELDS if FIELDS[name].code)}
"""A heading that resembles one of these is not refused, since tables that are older than they must still open."""
_DISPENSABLE = {"steel_modulus", *(name for name, field in FIELDS.items() if field.bears_on in ("stiffness", "checks"))}
"""Under another heading, such as Ec, these may never have been meant for us. If unreadable, they are ignored."""
_LEAST_KNOWN = 4
"""A row that names this many of our columns is a header."""


class Place(NamedTuple):
    """Where a file keeps one of our columns, and the unit that it states, if any."""

    position: int
    unit: str
    clear: bool = False
    """The column holds a clear distance, where ours run to the centres of the bars."""
    spacing_unit: str = "mm"
    """Of a bare spacing, as in 2-D13@100."""
    symbol_or_unit: bool = False
    """The heading ends in a bare N, which is newtons, but is also the symbol of an axial load."""
    dispensable: bool = False
    """It may never have been meant for us: a label, a vague heading, or another heading for one of ``_DISPENSABLE``."""


class Layout(NamedTuple):
    """A file's header, understood."""

    places: dict[str, Place]
    width: int
    notes: tuple[str, ...]


def known_columns(cells: Sequence[Cell]) -> int:
    """How many of our columns the row names, in our words or others, if it is a header; otherwise zero."""
    count = len(_keys(cells) & (_KEYS.keys() | ALIASES.keys()))
    count += len({cell for cell in cells if isinstance(cell, str) and named_with_symbol(split_header(cell)[0])})
    return count if count >= _LEAST_KNOWN else 0


def exact_columns(cells: Sequence[Cell]) -> bool:
    """Whether the row is a header in our own words."""
    return len(_keys(cells) & _KEYS.keys()) >= _LEAST_KNOWN


def _keys(cells: Sequence[Cell]) -> set[str]:
    return {header_key(split_header(cell)[0]) for cell in cells if isinstance(cell, str)}


def is_units_row(cells: Sequence[Cell]) -> bool:
    """Whether the row holds units and no numbers."""
    return any(find_unit(unit_text(cell)) for cell in cells) and not any(map(looks_numeric, cells))


def read_header(header: Row, units: Sequence[Cell] = (), extra: Mapping[str, Column] | None = None) -> Layout:
    """Match the headings to our columns. Anything that could make a value be misread or missed is refused."""
    number, cells = header
    guide = {**GUIDE, **(extra or {})}
    split = [split_header(cell) for cell in cells]
    below = [unit_text(units[i]) if i < len(units) and units[i] != cell else "" for i, cell in enumerate(cells)]
    places: dict[str, Place] = {}
    ranks: dict[str, int] = {}
    rules: dict[int, str] = {}
    rivals: set[str] = set()
    bare_units = sum(bool(unit) and plain(cell).endswith(unit) for cell, (_, unit) in zip(cells, split, strict=True))
    for i, alias in _claims(cells, [(words, unit or below[i]) for i, (words, unit) in enumerate(split)], guide):
        for column in alias.columns:
            dispensable = column == "case" or alias.rank == VAGUE or (alias.rank >= 0 and column in _DISPENSABLE)
            if column not in places:
                bare_n = bare_units < 2 and not below[i] and bool(re.search(r"(?<! in)[ ,:]N$", plain(cells[i])))
                unit = split[i][1] or below[i]
                places[column] = Place(i, unit, alias.clear, symbol_or_unit=bare_n, dispensable=dispensable)
                ranks[column] = alias.rank
                if rule := _unit_fault(guide[column].unit, split[i][1], below[i]):
                    rules[i] = rule
            elif alias.rank == VAGUE:
                continue
            elif ranks[column] == alias.rank and dispensable:
                rivals.add(column)
            elif ranks[column] == alias.rank and (alias.rank < 0 or guide[column].unit):
                wording = "{column} is already column {number}; remove or rename one of them"
                rules[i] = fault("heading-twice", wording, column=column, number=places[column].position + 1)
    for column in rivals:
        del places[column], ranks[column]
    if ranks.get("column_bars", 0) > 0 and "column_mid_bars" not in places:
        rule = "a schedule counts all of a column's bars; give one face's as column_bars, and column_mid_bars"
        rules[places["column_bars"].position] = fault("schedule-bars", rule)
    used = {place.position for place in places.values()} | rules.keys()
    unknown = [i for i, cell in enumerate(cells) if i not in used and not plain(cell).startswith("#")]
    absent = [column for column in guide if column not in places]
    for i in unknown:
        if near := _near_miss(split[i][0], absent):
            absent.remove(near[0])
            rules[i] = amended(near[1], remedy=" If not, start the heading with # to have the column ignored")
    faults = [BadCell(number, f"heading {i + 1}", shown(cells[i]), rules[i]) for i in sorted(rules)]
    needed = {*REQUIRED_COLUMNS, *(extra or ()), *["axial_load"] * ("axial_load_negative" in places)}
    if missing := [column for column in absent if column in needed]:
        lacking = fault("no-column", "there is no column for {columns}", columns=", ".join(missing))
        faults.append(BadCell(number, "", None, amended(lacking, *missing)))
    if faults:
        raise TableError(fault("bad-header", "the header cannot be used"), faults)
    borrowed = {column: cells[places[column].position] for column, rank in ranks.items() if rank >= 0}
    ignored = [cells[i] for i in unknown if not _REMARKS.fullmatch(header_key(split[i][0]))]
    return Layout(places, len(cells), (*_slips(ignored, absent), *_notes(places, borrowed, ignored)))


def _claims(
    cells: Sequence[Cell], split: Sequence[tuple[str, str]], guide: Mapping[str, Column]
) -> list[tuple[int, Alias]]:
    """Each heading's position and the columns that it could fill; our own words first, then the surest."""
    ours = {header_key(column): Alias((column,), rank=-1) for column in guide}
    others = {header_key(h): Alias((c,), 0) for c in guide for h in guide[c].headings.split(",") if h}
    ours |= others
    claims = []
    for i, (words, unit) in enumerate(split):
        key = header_key(words)
        if key in others and (plain(cells[i]).startswith("#") or (key in ("mass", "質量") and not unit)):
            continue
        if _KEYS.get(key) in AS_BUILT and plain(cells[i]).startswith("#"):
            continue
        alias = ours.get(key) or ALIASES.get(key) or named_with_symbol(words)
        if alias and key not in ours:
            stated, wanted = find_unit(unit), find_unit(GUIDE[alias.columns[0]].unit)
            fits = bool(stated and wanted and stated.quantity == wanted.quantity)
            if alias.rank == VAGUE:  # an e is an eccentricity only in lower case, and as a length: E is a modulus
                ours_too = fits and words.islower() if len(key) <= 2 else fits or not unit
                claims += [(i, alias)] * (ours_too and not plain(cells[i]).startswith("#"))
                continue
            # By itself a lower-case n is a count or a ratio, and h a depth. P (mm) is a pitch.
            other_symbol = (len(key) == 1 and words.islower() and not (fits and key in "np")) or (stated and not fits)
            if (alias.rank > 1 and other_symbol) or plain(cells[i]).startswith("#"):
                continue
        if alias:
            claims.append((i, alias))
    return sorted(claims, key=lambda claim: claim[1].rank)


def _notes(places: Mapping[str, Place], borrowed: Mapping[str, Cell], ignored: Sequence[Cell]) -> Iterator[str]:
    measures = {column: cell for column, cell in borrowed.items() if column not in GUIDE or GUIDE[column].unit}
    if told := [f"{quoted(cell)} as {_SENSE.get(c, c)}" for c, cell in measures.items()]:
        yield remark("read-headings", "read {headings}", headings=", ".join(told))
    if ignored:
        assumed = [value for column, value in _ASSUMED.items() if column not in places]
        consequence = f"; with no column for them, assumed {', '.join(assumed)}" if assumed else ""
        columns = f"column{'s' * (len(ignored) > 1)} {', '.join(map(quoted, ignored))}"
        yield remark("ignored-columns", "ignored the {columns}{consequence}", columns=columns, consequence=consequence)
    units = {unit.name for place in places.values() if (unit := find_unit(place.unit))}
    for load in LOADS:
        if units & {"in", "psi", "ksi", "kgf/cm²"} and load in places and not places[load].unit:
            wording = "{load} has no unit in its heading, so a bare number is in kN, though other columns are not in SI"
            yield remark("read-load-in-kn", wording, load=load)


def _slips(ignored: Sequence[Cell], absent: Sequence[str]) -> Iterator[str]:
    """What is said, in place of a refusal, of a heading that resembles one of ``_NEVER_GUESSED``."""
    spared = [column for column in absent if column in _NEVER_GUESSED and column != "case"]
    for cell in ignored:
        if meant := _probably(split_header(cell)[0], spared):
            wording = "the column {heading} is NOT in these results; did you mean {column}? "
            wording += "If not, start the heading with #"
            yield remark("ignored-near-heading", wording, heading=quoted(cell), column=meant)


def _unit_fault(ours: str, in_heading: str, below: str) -> str:
    if not ours:
        return ""
    try:
        sizes = {convert(1.0, written, ours) for written in (in_heading, below) if written}
    except ValueError as error:
        return fault_of(error)
    wording = "the heading says {heading} but the row of units says {below}"
    return fault("units-differ", wording, heading=in_heading, below=below) if len(sizes) > 1 else ""


def _near_miss(words: str, absent: Sequence[str]) -> tuple[str, Notice] | None:
    """The absent column that a heading seems meant for, and the start of a message."""
    for pattern, (column, advice) in NEAR_MISSES.items():
        if column in absent and re.fullmatch(pattern, header_key(words)):
            return column, fault("near-heading", "is this meant for {column}? If so, {how}.", column=column, how=advice)
    meant = _probably(words, [column for column in absent if column not in _NEVER_GUESSED])
    return (meant, fault("misspelt-heading", "did you mean {column}?", column=meant)) if meant else None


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

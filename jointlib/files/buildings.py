"""A building from a table of joints with the columns ``floor``, ``line`` and ``weight``."""

from typing import Any, NamedTuple

from ..building.layout import MAX_LINES, MAX_STOREYS, Building, Node
from ..model.errors import JointError, fault
from ..model.notices import Kind
from ..model.rows import KILONEWTON
from ..reading.cells import DecimalMark
from ..reading.columns import BUILDING
from ..reading.places import floor_numbers, line_numbers
from .errors import BadCell, FileError, FilePath, quoted, raise_if_bad
from .joints import JointRow, open_joints

_MOST_CASES = 20
_OF_A_CASE = Kind("case-chosen", "note", "took the rows of the case {case}")
_RENUMBERED = Kind("places-renumbered", "note", "read the {column}s {names} as {numbers}, counted {whence}")
_PLACES = {
    "floor": (floor_numbers, "from the first above the ground", "1, 2, 3 or 2F, 3F, RF, leaving out the ground"),
    "line": (line_numbers, "from the left", "1, 2, 3 or A, B, C or X1, X2, X3"),
}


class BuildingReading(NamedTuple):
    """A building, and what the user should know of how its table was read."""

    building: Building
    notices: tuple[str, ...]


def read_building(
    path: FilePath,
    *,
    case: str | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
    decimal: DecimalMark | None = None,
) -> BuildingReading:
    """Read a table of joints that also has ``floor``, ``line`` and ``weight``, as ``jointlib shake`` does.

    Every row must be good, since a frame cannot do without one of its joints; ``JointError`` lists those that are not.
    With ``case``, only the rows of that load case are taken, and those that name none.
    """
    with open_joints(path, extra=BUILDING, sheet=sheet, encoding=encoding, decimal=decimal) as table:
        if table.length > 2 * MAX_STOREYS * MAX_LINES * (_MOST_CASES if table.has_cases else 1):
            limit = f"{MAX_STOREYS} storeys of {MAX_LINES} column lines"
            raise FileError(path, f"{table.length:,} rows is over the limit of {limit}")
        rows = list(table)
    raise_if_bad(path, [cell for row in rows for cell in row.faults])
    notes, nodes, faults = list(table.notes), [], []
    if case is not None:
        labels = [row.joint.case if row.joint else "" for row in rows]
        if case.strip() not in filter(None, labels):
            known = ", ".join(map(quoted, list(dict.fromkeys(filter(None, labels)))[:_MOST_CASES]))
            raise FileError(path, f"there is no case {quoted(case)}; the table has {known or 'none'}")
        rows = [row for row, label in zip(rows, labels, strict=True) if not label or label == case.strip()]
        notes.append(_OF_A_CASE(case=quoted(case)))
    numbers = {column: _numbered(path, rows, column, notes) for column in _PLACES}
    for row in rows:
        given: dict[str, Any] = {"joint": row.joint, **row.extra}
        given |= {column: numbers[column].get(given[column]) for column in _PLACES}
        try:
            nodes.append(Node(**given | {"weight": given["weight"] and KILONEWTON * given["weight"]}))
        except JointError as error:
            faults.append(BadCell(row.number, error.field, row.extra[error.field], error.rule, row.name))
    raise_if_bad(path, faults)
    try:
        return BuildingReading(Building(nodes), tuple(notes))
    except JointError as error:
        raise FileError(path, "; ".join([str(error), *notes[len(table.notes) :]])) from None


def _numbered(path: FilePath, rows: list[JointRow], column: str, notes: list[str]) -> dict[str, int]:
    """The number of each floor's or line's name. Adds a note, unless the names are those numbers."""
    number, whence, examples = _PLACES[column]
    names = list(dict.fromkeys(str(row.extra[column]) for row in rows if row.extra[column]))
    numbers = dict(sorted(number(names).items(), key=lambda item: item[1]))
    if unplaced := [name for name in names if name not in numbers]:
        rule = "cannot tell the order of the {column}s from {names}; name them {whence}, as in {examples}"
        listed = ", ".join(map(quoted, unplaced[:8]))
        raise FileError(
            path, fault("places-unordered", rule, column=column, names=listed, whence=whence, examples=examples)
        )
    if any(name.removesuffix(".0") != str(value) for name, value in numbers.items()):
        listed, read = ", ".join(numbers), ", ".join(map(str, numbers.values()))
        notes.append(_RENUMBERED(column=column, names=listed, numbers=read, whence=whence))
    return numbers

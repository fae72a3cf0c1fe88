"""A building from a table of joints with the columns ``floor``, ``line`` and ``weight``."""

from typing import Any, NamedTuple

from ..building.layout import MAX_LINES, MAX_STOREYS, Building, Node
from ..model.errors import JointError
from ..model.rows import KILONEWTON
from ..reading.cells import DecimalMark
from ..reading.columns import BUILDING
from .errors import BadCell, FileError, FilePath, raise_if_bad
from .joints import open_joints


class BuildingReading(NamedTuple):
    """A building, and what the user should know of how its table was read."""

    building: Building
    notes: tuple[str, ...]


def open_building(
    path: FilePath, *, sheet: str | None = None, encoding: str | None = None, decimal: DecimalMark | None = None
) -> BuildingReading:
    """Every row must be good, since a frame cannot do without one of its joints."""
    nodes: list[Node] = []
    faults: list[BadCell] = []
    with open_joints(path, extra=BUILDING, sheet=sheet, encoding=encoding, decimal=decimal) as table:
        if table.length > 2 * MAX_STOREYS * MAX_LINES:
            limit = f"{MAX_STOREYS} storeys of {MAX_LINES} column lines"
            raise FileError(path, f"{table.length:,} rows is over the limit of {limit}")
        for row in table:
            faults += row.faults
            if row.joint is None or row.faults:
                continue
            weight = row.extra["weight"]
            place: dict[str, Any] = {**row.extra, "weight": weight and KILONEWTON * weight}
            try:
                nodes.append(Node(joint=row.joint, **place))
            except JointError as error:
                faults.append(BadCell(row.number, error.field, row.extra[error.field], error.rule, row.name))
    raise_if_bad(path, faults)
    try:
        return BuildingReading(Building(nodes), tuple(table.notes))
    except JointError as error:
        raise FileError(path, str(error)) from None

"""The columns of a table of joints: the unit and meaning of each."""

from typing import NamedTuple

from ..model.fields import FIELDS


class Column(NamedTuple):
    """What a column holds. For bars the unit is that of a bare number."""

    unit: str
    meaning: str
    headings: str = ""
    """Others that may stand in for a building's column, with commas between."""


GUIDE = {name: Column(field.unit, field.meaning) for name, field in FIELDS.items()}

BUILDING = {
    "floor": Column(
        "", "Which floor the joint is on; 1 is the first above the ground.", "storey, story, level, 階, 層"
    ),
    "line": Column(
        "", "Which column line it is on, counted from the left.", "grid, grid line, column line, 通り, 通り芯"
    ),
    "weight": Column("kN", "The weight carried at that joint.", "seismic weight, mass, 重量, 質量"),
}
"""The columns that make a table of joints a building. Only a reader that asks for them reads them."""

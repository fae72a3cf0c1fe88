"""A joint as one row of a table: the columns are the fields of ``Joint``, with forces in kN."""

import dataclasses
from collections.abc import Mapping
from typing import Any

from .errors import JointError, Problem, raise_if_any
from .fields import BAR_FIELDS, FIELDS
from .joint import Joint

COLUMNS = tuple(FIELDS)
REQUIRED_COLUMNS = tuple(name for name, field in FIELDS.items() if field.default is dataclasses.MISSING)
TEXT_COLUMNS = tuple(name for name, field in FIELDS.items() if field.is_text)
KILONEWTON = 1e3
FORCES = tuple(name for name, field in FIELDS.items() if field.unit == "kN")


def joint_from_row(row: Mapping[str, object]) -> Joint:
    """Build a joint from clean cells, as text or numbers. Empty cells are absent; unknown columns are ignored.

    Problems quote each value as the row gave it.
    """
    fields: dict[str, Any] = dict.fromkeys(REQUIRED_COLUMNS)
    for column in COLUMNS:
        cell = row.get(column)
        cell = cell.strip() if isinstance(cell, str) else cell
        if cell is None or cell == "" or cell != cell:  # NaN is how a DataFrame leaves a cell empty
            continue
        fields[column] = str(cell) if column in TEXT_COLUMNS else cell if column in BAR_FIELDS else _number(cell)
    for force in FORCES:
        if isinstance(fields.get(force), float):
            fields[force] *= KILONEWTON
    try:
        return Joint(**fields)
    except JointError as error:
        raise_if_any([Problem(p.field, row.get(p.field), p.rule) for p in error.problems])
        raise


def row_from_joint(joint: Joint) -> dict[str, str | float | None]:
    """The inverse of ``joint_from_row``."""
    row = {column: getattr(joint, column) for column in COLUMNS}
    return row | {force: row[force] / KILONEWTON for force in FORCES if row[force] is not None}


def _number(cell: Any) -> object:
    """The cell as a float, or as it is for the joint's rules to refuse."""
    try:
        return cell if isinstance(cell, bool) or "_" in str(cell) else float(cell)
    except (TypeError, ValueError):
        return cell

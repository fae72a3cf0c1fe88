"""Joints, a building or a ground motion from a file, and a table of results."""

import warnings
from collections.abc import Iterable
from typing import TYPE_CHECKING

from .assessment import assess
from .codes import code_names
from .files.buildings import BuildingReading, read_building
from .files.errors import FileError, FilePath, raise_if_bad
from .files.joints import open_joints
from .files.motions import MotionReading, read_motion
from .model.errors import JointError
from .model.joint import Joint
from .reading.cells import DecimalMark
from .summary import csv_columns, flat_row, numeric_columns

if TYPE_CHECKING:
    import pandas as pd

__all__ = [
    "BuildingReading",
    "FileError",
    "MotionReading",
    "read_building",
    "read_joints",
    "read_motion",
    "results_frame",
]


def read_joints(
    path: FilePath, *, sheet: str | None = None, encoding: str | None = None, decimal: DecimalMark | None = None
) -> list[Joint]:
    """Every joint in a CSV file or .xlsx workbook, read as ``jointlib check`` reads it.

    ``sheet``, ``encoding`` and ``decimal`` (``"point"`` or ``"comma"``) are needed only where the file is ambiguous.
    Any bad cell raises ``FileError``, which lists them all; what the command prints as a note is a warning here.
    """
    with open_joints(path, sheet=sheet, encoding=encoding, decimal=decimal) as table:
        rows = list(table)
    raise_if_bad(path, [fault for row in rows for fault in row.faults])
    for note in table.notes:
        warnings.warn(note, stacklevel=2)
    return [row.joint for row in rows if row.joint]


def results_frame(joints: Iterable[Joint], *, codes: str | Iterable[str] | None = None) -> "pd.DataFrame":
    """The columns of ``jointlib check --format csv``, in kN, kN·m and rad: a row for each joint and direction.

    ``codes`` is as for ``assess``.
    """
    import pandas as pd

    rows, names = [], code_names(codes)
    for joint in [joints] if isinstance(joints, Joint) else joints:
        if not isinstance(joint, Joint):
            raise JointError("joints", joint, "each must be a Joint; read_joints reads them from a file")
        rows += [flat_row(assess(joint, direction, codes=names)) for direction in joint.directions]
    columns = list(csv_columns(names))
    return pd.DataFrame(rows, columns=columns).astype(dict.fromkeys(numeric_columns(columns), float))

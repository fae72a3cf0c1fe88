"""A measured displacement-force record: its half-cycles, energy, damping and envelope, and a chart over the model."""

import warnings

from ..files.errors import FilePath, raise_if_bad
from ..model.errors import JointError
from ..reading.cells import DecimalMark
from .chart import record_chart
from .half_cycles import HalfCycle
from .mending import Flip, Mending, Zero
from .reader import read_samples
from .record import Record

__all__ = ["HalfCycle", "Record", "read_record", "record_chart"]


def read_record(
    path: FilePath,
    *,
    displacement: str | int | None = None,
    force: str | int | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
    decimal: DecimalMark | None = None,
    zero: Zero = "auto",
    flip: Flip | None = None,
    keep_outliers: bool = False,
) -> Record:
    """A text file or .xlsx workbook, read as ``jointlib record`` reads it, in N, mm and rad.

    ``displacement`` and ``force`` are headings, or column numbers from 1. Like the other keywords, they are needed only
    where the file is ambiguous. Any bad cell raises ``FileError``; what the command prints as a note is a warning here.

    ``zero="first"`` takes the first sample off both columns, and ``"none"`` leaves even a plain offset. ``flip`` names
    a column whose sign is to be reversed. ``keep_outliers`` keeps the values that look overrange.
    """
    if zero not in ("auto", "first", "none"):
        raise JointError("zero", zero, "must be auto, first or none")
    if flip not in (None, "force", "displacement"):
        raise JointError("flip", flip, "must be force or displacement")
    mending = Mending(zero=zero, flip=flip, keep_outliers=keep_outliers)
    reading = read_samples(path, displacement, force, sheet=sheet, encoding=encoding, decimal=decimal, mending=mending)
    raise_if_bad(path, reading.faults)
    for note in reading.notes:
        warnings.warn(note, stacklevel=2)
    return reading.record

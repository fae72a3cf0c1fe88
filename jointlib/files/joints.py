"""A file's table of joints."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import cast

from ..model.joint import Joint
from ..reading.cells import DecimalMark
from ..reading.columns import Column
from ..reading.faults import TableError, quoted
from ..reading.table import DELIMITERS, header_score
from ..reading.table import JointRow as JointRow
from ..reading.table import JointTable as JointTable
from .errors import FileError, FilePath, raise_if_bad
from .limits import MAX_JOINTS
from .sheets import open_sheet


@contextmanager
def open_joints(
    path: FilePath,
    *,
    sheet: str | None = None,
    encoding: str | None = None,
    decimal: DecimalMark | None = None,
    extra: Mapping[str, Column] | None = None,
) -> Iterator[JointTable]:
    """A table whose header is sound and whose size is within the limit; its rows may still be bad.

    ``extra`` names further columns that it must have, such as ``BUILDING``.
    """
    with open_sheet(path, header_score, DELIMITERS, sheet=sheet, encoding=encoding) as opened:
        try:
            table = JointTable(opened, decimal, extra)
            if table.length > MAX_JOINTS:
                raise TableError(f"{table.length:,} rows is over the limit of {MAX_JOINTS:,} joints; split the table")
            yield table
        except TableError as error:
            raise FileError(path, error.rule, error.cells) from None


def read_joint(
    path: FilePath,
    name: str | None = None,
    *,
    sheet: str | None = None,
    encoding: str | None = None,
    decimal: DecimalMark | None = None,
) -> Joint:
    """The joint called ``name``, or the only one. Other rows may be bad."""
    names: list[str] = []
    matches: list[JointRow] = []
    with open_joints(path, sheet=sheet, encoding=encoding, decimal=decimal) as table:
        for row in table:
            names.append(row.name)
            if len(matches) < 2 and (name is None or row.name == name.strip()):
                matches.append(row)
    if len(matches) == 1:
        raise_if_bad(path, matches[0].faults)
        return cast(Joint, matches[0].joint)
    if name is not None and matches:
        raise FileError(path, f"rows {matches[0].number} and {matches[1].number} are both named {quoted(name)}")
    listed = ", ".join(map(quoted, names[:12])) + (f" and {len(names) - 12:,} more" if len(names) > 12 else "")
    problem = "choose a joint with --name" if name is None else f"no joint is named {quoted(name)}"
    raise FileError(path, f"{problem}; the table has {listed}")

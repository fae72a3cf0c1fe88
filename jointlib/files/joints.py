"""A file's table of joints."""

from collections.abc import Iterator, Mapping, Sequence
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
    case: str | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
    decimal: DecimalMark | None = None,
) -> Joint:
    """The joint called ``name``, or the only one, in its ``case`` if it has several. Other rows may be bad."""
    found: dict[str, None] = {}
    matches: list[JointRow] = []
    with open_joints(path, sheet=sheet, encoding=encoding, decimal=decimal) as table:
        for row in table:
            found[row.name] = None
            if row.name == name.strip() if name is not None else len(found) == 1:
                matches.append(row)
    names = list(found)
    if name is None and len(names) > 1:
        matches = []
    if matches and (case is not None or (table.has_cases and len({r.joint and r.joint.case for r in matches}) > 1)):
        matches = _of_case(path, matches, case)
    if len(matches) == 1:
        raise_if_bad(path, matches[0].faults)
        return cast(Joint, matches[0].joint)
    if matches:
        first, second, *_ = matches
        raise FileError(path, f"rows {first.number} and {second.number} are both named {quoted(first.name)}")
    problem = "choose a joint with --name" if name is None else f"no joint is named {quoted(name)}"
    raise FileError(path, f"{problem}; the table has {_listed(names)}")


def _of_case(path: FilePath, rows: Sequence[JointRow], case: str | None) -> list[JointRow]:
    if chosen := [row for row in rows if case is not None and row.joint and row.joint.case == case.strip()]:
        return chosen
    raise_if_bad(path, [fault for row in rows for fault in row.faults])  # it may be one of these
    cases = list(dict.fromkeys(row.joint.case for row in rows if row.joint))
    problem = "choose a case with --case" if case is None else f"there is no case {quoted(case)}"
    raise FileError(path, f"{problem}; {quoted(rows[0].name)} has {_listed(cases) if any(cases) else 'none'}")


def _listed(labels: Sequence[str]) -> str:
    return ", ".join(map(quoted, labels[:12])) + (f" and {len(labels) - 12:,} more" if len(labels) > 12 else "")

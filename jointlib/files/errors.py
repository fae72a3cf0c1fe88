"""What can be wrong with a file."""

import os
from collections.abc import Sequence

from ..model.errors import JointError, Problem
from ..reading.faults import BadCell as BadCell
from ..reading.faults import printable as printable
from ..reading.faults import quoted as quoted

FilePath = str | os.PathLike[str]


class FileError(JointError):
    """A file that cannot be used as it is. ``cells`` holds its bad cells, if they are the reason."""

    def __init__(self, path: FilePath, rule: str, cells: Sequence[BadCell] = ()) -> None:
        super().__init__("file", os.fspath(path), rule, [Problem(c.column, c.value, c.rule) for c in cells])
        self.args = (path, rule, tuple(cells))
        self.cells = tuple(cells)

    def __str__(self) -> str:
        return "\n  ".join(
            [f"{'standard input' if self.value == '-' else self.value}: {self.rule}", *map(str, self.cells)]
        )


def raise_if_bad(path: FilePath, cells: Sequence[BadCell]) -> None:
    """Raise one error that lists the cells, if there are any."""
    if cells:
        raise FileError(path, f"{len(cells):,} bad cell{'s' * (len(cells) > 1)}", cells)

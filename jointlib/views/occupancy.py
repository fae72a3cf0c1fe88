"""How much of a picture is already covered, on a coarse grid, so that a label can go where it hides least."""

from collections.abc import Sequence
from functools import cache, lru_cache
from itertools import chain

from .picture import WIDTH, Box, Point

_CELL = 6
_COLUMNS = WIDTH // _CELL + 1


class Occupancy:
    """Each cell holds the greatest weight, up to 255, of the shapes that touch it."""

    def __init__(self, height: float) -> None:
        self._rows = int(height / _CELL) + 1
        self._cells = bytearray(self._rows * _COLUMNS)

    def take(self, box: Box, weight: int) -> None:
        """Cover a rectangle."""
        cells, raised = self._cells, _at_least(weight)
        starts, count = self._spans(box)
        for start in starts:
            cells[start : start + count] = cells[start : start + count].translate(raised)

    def take_along(self, points: Sequence[Point], weight: int) -> None:
        """Cover a line."""
        cells = self._cells
        for index in _along(tuple(chain.from_iterable(points)), self._rows):
            if cells[index] < weight:
                cells[index] = weight

    def cost(self, box: Box) -> int:
        """The sum of the weights under a rectangle."""
        cells, total = self._cells, 0
        starts, count = self._spans(box)
        for start in starts:
            total += sum(cells[start : start + count])
        return total

    def _spans(self, box: Box) -> tuple[range, int]:
        """Where each row of the box's cells starts, and how long it is. Cells outside the picture are left out."""
        left, top, right, bottom = int(box[0] / _CELL), int(box[1] / _CELL), int(box[2] / _CELL), int(box[3] / _CELL)
        if left < 0 or top < 0 or right >= _COLUMNS or bottom >= self._rows:
            left, top, right, bottom = max(left, 0), max(top, 0), min(right, _COLUMNS - 1), min(bottom, self._rows - 1)
        if left > right:
            return range(0), 0
        return range(top * _COLUMNS + left, (bottom + 1) * _COLUMNS, _COLUMNS), right - left + 1


@cache
def _at_least(weight: int) -> bytes:
    """A table for ``translate`` that raises every lesser byte to ``weight``."""
    return bytes(max(weight, byte) for byte in range(256))


@lru_cache(maxsize=512)  # most lines stay where they are from one frame to the next
def _along(coordinates: tuple[float, ...], rows: int) -> frozenset[int]:
    """The cells under a line through x0, y0, x1, y1 and so on."""
    found = set()
    xs, ys = coordinates[::2], coordinates[1::2]
    for x0, y0, x1, y1 in zip(xs, ys, xs[1:], ys[1:], strict=False):
        dx, dy = x1 - x0, y1 - y0
        steps = int(min(abs(dx) + abs(dy), 1e3) / _CELL) + 1
        for i in range(steps):
            column, row = int((x0 + dx * i / steps) / _CELL), int((y0 + dy * i / steps) / _CELL)
            if 0 <= column < _COLUMNS and 0 <= row < rows:
                found.add(row * _COLUMNS + column)
    return frozenset(found)

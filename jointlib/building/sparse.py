"""Gaussian elimination of a sparse symmetric matrix, L D Lᵀ. It is ours because the page has no NumPy."""

from collections.abc import Iterable, Sequence


class Elimination:
    """The arithmetic for one pattern of entries, planned once. The unknowns are eliminated from the first to the last.

    A matrix is a flat list: the diagonal, then the entries above it, each at its ``slot``.
    """

    def __init__(self, size: int, entries: Iterable[tuple[int, int]]) -> None:
        later: list[set[int]] = [set() for _ in range(size)]
        for row, column in entries:
            if row != column:
                later[min(row, column)].add(max(row, column))
        self._slots = {(i, i): i for i in range(size)}
        for pivot, others in enumerate(later):
            for other in sorted(others):
                self._slots[pivot, other] = len(self._slots)
                later[other].update(beyond for beyond in others if beyond > other)
        self._forward = [(row, [(j, self._slots[row, j]) for j in sorted(later[row])]) for row in range(size)]
        self._backward = self._forward[::-1]
        self._updates = [
            (pivot, slot, [(self._slots[row, j], self._slots[pivot, j]) for j in sorted(later[pivot]) if j >= row])
            for pivot, beyond in self._forward
            for row, slot in beyond
        ]

    def slot(self, row: int, column: int) -> int:
        """Where a matrix keeps this entry."""
        return self._slots[min(row, column), max(row, column)]

    def zeros(self) -> list[float]:
        """An empty matrix."""
        return [0.0] * len(self._slots)

    def factor(self, matrix: Sequence[float]) -> list[float]:
        """D on the diagonal, and Lᵀ above it."""
        factors = list(matrix)
        for pivot, slot, updates in self._updates:
            ratio = factors[slot] / factors[pivot]
            for target, source in updates:
                factors[target] -= ratio * factors[source]
            factors[slot] = ratio
        return factors

    def solve(self, factors: Sequence[float], loads: Sequence[float]) -> list[float]:
        """The unknowns for these loads."""
        x = list(loads[: len(self._forward)])
        for row, beyond in self._forward:
            if load := x[row]:  # most members' ends have none
                for column, slot in beyond:
                    x[column] -= factors[slot] * load
        for row, beyond in self._backward:
            value = x[row] / factors[row]
            for column, slot in beyond:
                value -= factors[slot] * x[column]
            x[row] = value
        return x

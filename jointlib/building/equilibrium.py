"""One step of any analysis: Newton's iteration to equilibrium, with a line search where it overshoots.

All but the springs is linear. So after a Newton step the only forces out of balance are those by which a spring has
left the line that it was on, and a step in which none does so is exact at once.
"""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from operator import add, mul

from ..model.roots import find_root
from .fishbone import GROUND, Link, Matrix
from .sparse import Elimination
from .springs import Spring

TOLERANCE = 1e-6
"""The most by which a spring may be out of balance, over its strength."""
MOST_ITERATIONS = 60
_FREE_ITERATIONS = 2  # before the line search begins
_BACKWARDS = [-(4.0**power) for power in range(10)]  # shares of a step that points uphill
_planned = lru_cache(maxsize=4)(Elimination)  # a redesigned frame has the same pattern

_Entry = tuple[Spring, int, int, float, int]
"""A spring, its two unknowns, its tolerance, and the slot of the entry that joins them."""


class Equilibrium:
    """Linear matrices and springs, and the state ``x`` that they are in. Its last item is the ground's, and is zero."""

    def __init__(self, size: int, matrices: Iterable[Matrix], links: Sequence[Link]) -> None:
        entries = [entry for matrix in matrices for entry in matrix.items()]
        joined = [(link.inner, link.outer) for link in links if link.outer != GROUND]
        self._plan = plan = _planned(size, (*(place for place, _ in entries), *joined))
        self._linear = [*plan.zeros(), 0.0]  # what a spring adds to the ground goes into the spare last slot
        for place, value in entries:
            self._linear[plan.slot(*place)] += value
        self._springs: list[_Entry] = [
            (spring, i, j, TOLERANCE * strength, GROUND if j == GROUND else plan.slot(i, j))
            for spring, i, j, _, _, strength in links
        ]
        self._factors: list[float] = []
        self.x = [0.0] * (size + 1)
        self.unbalanced = [0.0] * (size + 1)
        """The loads that nothing yet resists. Add to them, then call ``balance``."""

    def factors(self) -> list[float]:
        """Those of the tangent matrix, which begin with its pivots."""
        if not self._factors:
            matrix = list(self._linear)
            for spring, inner, outer, _, across in self._springs:
                tangent = spring.tangent
                matrix[inner] += tangent
                matrix[outer] += tangent
                matrix[across] -= tangent
            self._factors = self._plan.factor(matrix)
        return self._factors

    def respond(self, loads: Sequence[float]) -> list[float]:
        """How far these loads would move each unknown, if every spring kept to its present line."""
        moves = self._plan.solve(self.factors(), loads)
        moves.append(0.0)
        return moves

    def balance(self) -> bool:
        """Move to equilibrium and commit the springs. False if there is none to be found; the state is then lost."""
        start = x = self.x
        moved: dict[Spring, tuple[int, int]] = {}
        for iteration in range(MOST_ITERATIONS):
            try:
                step = self.respond(self.unbalanced)
            except ZeroDivisionError:
                return False
            if iteration < _FREE_ITERATIONS:
                x, self.unbalanced = list(map(add, x, step)), [0.0] * len(x)
                balanced = self._try(x, moved)
            else:
                x, balanced = self._search(x, step, moved)
            if balanced:
                for spring, (inner, outer) in moved.items():
                    spring.commit(start[inner] - start[outer], x[inner] - x[outer])
                self.x = x
                return True
        return False

    def commit_all(self) -> None:
        """Bring up to date the moment and the work of the springs that have only moved elastically."""
        for spring, inner, outer, _, _ in self._springs:
            rotation = self.x[inner] - self.x[outer]
            spring.commit(rotation, rotation)

    def _try(self, x: list[float], moved: dict[Spring, tuple[int, int]]) -> bool:
        """Put each spring on its line at ``x``, and add what that changes to the unbalanced loads. True if little."""
        balanced, unbalanced = True, self.unbalanced
        for spring, inner, outer, tolerance, _ in self._springs:
            rotation = x[inner] - x[outer]
            if spring.low < rotation < spring.high:
                continue
            tangent, offset = spring.tangent, spring.offset
            spring.trial(rotation)
            moved[spring] = (inner, outer)
            excess = spring.offset - offset + (spring.tangent - tangent) * rotation
            unbalanced[inner] -= excess
            unbalanced[outer] += excess
            if not -tolerance < excess < tolerance:
                balanced = False
            if not 0.999999999 < spring.tangent / tangent < 1.000000001:
                self._factors = []
        return balanced

    def _search(
        self, x: list[float], step: list[float], moved: dict[Spring, tuple[int, int]]
    ) -> tuple[list[float], bool]:
        """Go along ``step`` until it ends, or the unbalanced loads stop doing work along it.

        Where P-delta has made a second mechanism unstable, the step points uphill; the frame then goes the other way.
        """
        loads = self.unbalanced
        lines = [(spring.tangent, spring.offset) for spring, *_ in self._springs]
        reached = x, False

        def work_at(share: float) -> float:
            nonlocal reached
            for (spring, *_), line in zip(self._springs, lines, strict=True):
                spring.tangent, spring.offset = line
                spring.low = spring.high = 0.0
            point = [here + share * move for here, move in zip(x, step, strict=True)]
            self.unbalanced = [(1 - share) * load for load in loads]
            reached = point, self._try(point, moved) and share == 1
            return float(sum(map(mul, self.unbalanced, step)))

        if sum(map(mul, loads, step)) < 0:
            if far := next((share for share in _BACKWARDS if work_at(share) > 0), None):
                work_at(find_root(work_at, far, 0.0, 1e-12) if work_at(0.0) < 0 else far)
            else:
                work_at(1.0)
        elif work_at(1.0) < 0 and not reached[1]:
            work_at(find_root(work_at, 0.0, 1.0, 1e-12) if work_at(0.0) > 0 else 1.0)
        self._factors = []
        return reached

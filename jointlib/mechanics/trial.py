"""One joint, solved again and again with other forces in its ties: what each shape offers to ``corrected``."""

import math
from collections.abc import Callable, Mapping
from typing import NamedTuple

from ..model.roots import fixed_point
from .result import Solution
from .ties import Ties

Resisted = Callable[[float], float]
"""The node moment that a mechanism resists when the members' shears are those of a given node moment, N·mm."""


class Trial(NamedTuple):
    """One joint in one direction of sway, ready to be solved for any forces in its ties."""

    weakest: Callable[[Ties], Solution]
    moments: Callable[[Ties], Mapping[str, float]]
    """Of every mechanism, by name, N·mm."""
    harmless: Callable[[float], Ties]
    """For a node moment (N·mm), the forces up to which more is known never to weaken the joint."""
    most: Ties
    """The forces beyond which more is known never to strengthen it: at most, those at yield."""


class Solver:
    """Finds the weakest of some mechanisms. It starts from its last answer, since one trial is much like the next."""

    def __init__(self, from_scratch: Callable[[Resisted], float]) -> None:
        self._from_scratch = from_scratch
        self._index, self._moment = 0, 0.0

    def moment(self, resisted: Resisted) -> float:
        """The node moment that ``resisted`` gives back."""
        near = fixed_point(resisted, self._moment) if 0 < self._moment < math.inf else None
        self._moment = near or self._from_scratch(resisted)
        return self._moment

    def weakest(self, *mechanisms: Resisted) -> tuple[int, float]:
        """Its place and its moment. A mechanism that can resist the least moment so far need not be solved."""
        first = self._index
        least = self.moment(mechanisms[first])
        for index, resisted in enumerate(mechanisms):
            if index != first and (least == math.inf or resisted(least) < least * (1 - 1e-12)):
                least, self._index = min((least, self._index), (self.moment(resisted), index))
        self._moment = least
        return self._index, least

"""The steel that ties a joint together, and the forces in it that give the greatest moment. The search is ours.

The thesis holds hoops and mid bars at yield, while noting that they need not have yielded when the strut crushes
(3.4.6, 4.3.6, 6.7.1). Here each takes any force from nothing to yield, as (3-7) lets the compression-side bars do.
"""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from ..model.joint import Joint
from .result import Solution

TOLERANCE = 0.002
"""The search stops when no other force could add more than this share to the moment."""

_STEP = 0.02  # of the range of a force: the run over which a slope is read
_MOST_TRIALS = 12


class Ties(NamedTuple):
    """T_m, T_h and T_s: the forces in the column's mid bars, the joint's hoops and the column's ties, N."""

    mid_bars: float
    hoops: float
    column_ties: float = 0.0

    @classmethod
    def at_yield(cls, joint: Joint) -> "Ties":
        """As the thesis has them. Only an exterior joint counts its column ties."""
        outside = joint.bars("column_ties").area * (joint.hoop_fy or 0.0) if joint.shape == "exterior" else 0.0
        return cls(joint.mid_bar_yield_force, joint.hoop_yield_force, outside)


class Trial(NamedTuple):
    """One joint in one direction of sway, ready to be solved for any forces in its ties."""

    solve: Callable[[Ties], Mapping[str, Solution]]
    """Its mechanisms, by name."""
    harmless: Callable[[float], Ties]
    """For a node moment (N·mm), the forces up to which more is known never to weaken it."""


def strongest(moment: Callable[[Ties], float], most: Ties, harmless: Ties) -> Ties:
    """The forces, up to ``most``, with the greatest ``moment``. Up to ``harmless`` a force is known to cost nothing.

    The forces act nearly independently, so each is settled in turn. ``moment`` should remember its answers.
    """
    free = [index for index, force in enumerate(most) if force > max(0.0, harmless[index])]
    ties, settled = most, 0
    for index in free * 2:
        if settled == len(free):
            break

        def changed(force: float, ties: Ties = ties, index: int = index) -> Ties:
            return Ties._make((*ties[:index], force, *ties[index + 1 :]))

        best = changed(_peak(lambda force: moment(changed(force)), max(0.0, harmless[index]), most[index]))
        gain = moment(best) - moment(ties)
        settled = 1 if gain > TOLERANCE * moment(best) else settled + 1
        if gain > 1e-9 * moment(best):
            ties = best
    return ties


def _peak(f: Callable[[float], float], low: float, high: float) -> float:
    """Where a function with one hill is greatest. The slopes at the two ends settle most cases."""
    step = _STEP * (high - low)
    if f(high - step) < f(high) * (1 - 1e-9):
        return high
    if f(low + step) <= f(low) >= f(high) and f(low) > 0:
        return low
    tried = [low, low + step, high - step, high]
    for _ in range(_MOST_TRIALS):
        best = tried.index(max(tried, key=f))
        ceiling, at = max(_ceiling(f, tried, left) for left in (best - 1, best) if 0 <= left < len(tried) - 1)
        if ceiling <= f(tried[best]) * (1 + TOLERANCE):
            break
        tried = sorted((*tried, at))
    return max(tried, key=f)


def _ceiling(f: Callable[[float], float], tried: list[float], left: int) -> tuple[float, float]:
    """The most that a hill can reach between two neighbouring trials, and where to try next.

    It stays below the chords on either side, produced. A level chord is no part of the hill, and says nothing.
    """
    a, b = tried[left], tried[left + 1]
    rise = (f(a) - f(tried[left - 1])) / (a - tried[left - 1]) if left else 0.0
    fall = (f(b) - f(tried[left + 2])) / (tried[left + 2] - b) if left + 2 < len(tried) else 0.0
    level = 1e-9 * max(f(a), f(b)) / (b - a)
    if rise > level and fall > level:
        run = (f(b) - f(a) + fall * (b - a)) / (rise + fall)
        if 0 < run < b - a:
            return f(a) + rise * run, a + min(max(run, 0.1 * (b - a)), 0.9 * (b - a))
    return max(f(a) + max(rise, 0.0) * (b - a), f(b) + max(fall, 0.0) * (b - a)), (a + b) / 2

"""The steel that ties a joint together, and the forces in it that give the greatest moment. The search is ours.

The thesis holds hoops and mid bars at yield, while noting that they need not have yielded when the strut crushes
(3.4.6, 4.3.6, 6.7.1). Here each takes any force from nothing to yield, as (3-7) lets the compression-side bars do.

The method is coordinate ascent: hold all the forces but one, find the best value of that one, and go round again until
none gains. Along one force the moment is a single hill, so a line search climbs it. Straight lines through the points
already tried cap how high the hill can be between them; the next try goes where that cap is highest, and the search
ends when the cap is within ``TOLERANCE`` of the best moment found.
"""

import math
from bisect import insort
from collections.abc import Callable
from typing import NamedTuple

from ..model.joint import Joint

TOLERANCE = 0.002
"""The search stops when no other force could add more than this share to the moment."""

_STEP = 0.02  # of the range of a force: the run over which a slope is read
_STEEP = 0.05  # of the moment, over that whole range: a gentler rise at the far end may be a foothill
_LEVEL = 1e-7  # moments nearer than this share are the same
_MOST_TRIALS, _MOST_ROUNDS = 12, 3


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


def strongest(moment: Callable[[Ties], float], most: Ties, harmless: Callable[[float], Ties]) -> Ties:
    """The forces, up to ``most``, with the greatest ``moment``, which should remember its answers.

    The forces act nearly independently, so each is settled in turn. None is tried below its ``harmless`` force.
    """
    ties, settled = most, 0
    for index in [*range(len(most))] * _MOST_ROUNDS:
        if settled == len(most):
            break
        settled += 1
        if not most[index]:
            continue
        before = moment(ties)
        low = max(0.0, harmless(before)[index])
        if not before:  # no moment yet, and so no shears to go by: look wider
            low = min(low, most[index]) / 2
        if low >= most[index] == ties[index]:
            continue

        def changed(force: float, ties: Ties = ties, index: int = index) -> Ties:
            return Ties._make((*ties[:index], force, *ties[index + 1 :]))

        best = changed(
            _peak(lambda force: moment(changed(force)), low, most[index]) if low < most[index] else most[index]
        )
        if not before or moment(best) > before * (1 + _LEVEL):
            ties = best
        if moment(best) > before * (1 + TOLERANCE):
            settled = 1
    return ties


def _peak(f: Callable[[float], float], low: float, high: float) -> float:
    """Where a function with one hill is greatest. The slope at the higher end settles most cases."""
    step, first, last = _STEP * (high - low), (low, f(low)), (high, f(high))
    end, beside = (first, low + step) if first[1] >= last[1] else (last, high - step)
    tried = sorted((first, last, (beside, value := f(beside))))
    if value < end[1] * (1 - (_LEVEL if end is first else _STEP * _STEEP)):
        return end[0]
    insort(tried, ((low + high) / 2, f((low + high) / 2)))
    for _ in range(_MOST_TRIALS):
        top = max(value for _, value in tried)
        best = next(place for place, (_, value) in enumerate(tried) if value >= top * (1 - _LEVEL))
        ceiling, at = max(_ceiling(tried, left) for left in (best - 1, best) if 0 <= left < len(tried) - 1)
        if not top or ceiling <= top * (1 + TOLERANCE):
            break
        insort(tried, (at, f(at)))
    return max(tried, key=lambda trial: trial[1])[0]


def _ceiling(tried: list[tuple[float, float]], left: int) -> tuple[float, float]:
    """The most that a hill can reach between two neighbouring trials, and where to try next.

    It stays below the chords on either side, produced. Beyond the hill the function may be level, and a chord that
    ends there says nothing.
    """
    (a, at_a), (b, at_b) = tried[left : left + 2]
    rise = fall = math.inf
    if left:
        rise = max(0.0, (at_a - tried[left - 1][1]) / (a - tried[left - 1][0]))
    if left + 2 < len(tried):
        beyond, at_beyond = tried[left + 2]
        if at_beyond and all(abs(value - at_beyond) > _LEVEL * at_b for x, value in tried[left + 1 :] if x != beyond):
            fall = max(0.0, (at_b - at_beyond) / (beyond - b))
    if 0 < rise + fall < math.inf and 0 < (run := (at_b - at_a + fall * (b - a)) / (rise + fall)) < b - a:
        return at_a + rise * run, a + min(max(run, 0.1 * (b - a)), 0.9 * (b - a))
    return min(at_a + rise * (b - a), at_b + fall * (b - a)), (a + b) / 2

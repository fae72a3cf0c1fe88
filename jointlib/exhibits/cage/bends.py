"""The shapes that bars are bent to, and how a row of them is threaded between others. In mm.

Bends and tails are the least that ACI 318-19 asks for, as second-hand summaries give them.
"""

import math
from collections.abc import Sequence
from itertools import pairwise

from jointlib.views.picture import Point
from jointlib.views.solid import Place


def _arc(centre: Point, radius: float, start: float, end: float) -> list[Point]:
    steps = round(abs(end - start) / 22.5)
    return [_out(centre, radius, start + (end - start) * i / steps) for i in range(steps + 1)]


def _out(point: Point, length: float, degrees: float) -> Point:
    return point[0] + length * math.cos(math.radians(degrees)), point[1] + length * math.sin(math.radians(degrees))


def hook(reach: float, diameter: float, tail: float = 0.0) -> list[Point]:
    """Along and aside, with its outside at ``reach``, and its end at least ``tail`` aside.

    The bend's inside diameter is 6 d up to No. 8, 8 d up to No. 11, and then 10 d. The tail is 12 d.
    """
    radius, line = diameter * (3.5 if diameter <= 25.4 else 4.5 if diameter <= 35.8 else 5.5), reach - diameter / 2
    return [*_arc((line - radius, radius), radius, -90, 0), (line, max(tail, radius + 12 * diameter))]


def _tie_bend(diameter: float, bar: float) -> tuple[float, float, float]:
    """A tie's radius (4 d inside up to No. 5, then 6 d), its tail, and how far outside a bar's centre it runs."""
    radius, touching = diameter * (2.5 if diameter <= 16 else 3.5), (bar + diameter) / 2
    radius = max(radius, touching)
    return radius, max(6 * diameter, 75.0), radius - (radius - touching) / math.sqrt(2)


def hoop(corner: Point, diameter: float, bar: float) -> list[Place]:
    """Round four bars at ± ``corner``, with two 135° hooks. It climbs along a third axis, so that the hooks pass."""
    radius, tail, outside = _tie_bend(diameter, bar)
    a, b = (max(size + outside - radius, 0.0) for size in corner)
    bends = (((a, b), -45, 90), ((-a, b), 90, 180), ((-a, -b), 180, 270), ((a, -b), 270, 360), ((a, b), 0, 135))
    points = [point for centre, start, end in bends for point in _arc(centre, radius, start, end)]
    first, last = (_out(point, min(tail, 2 * min(corner)), 225) for point in (points[0], points[-1]))
    return [(u, v, diameter * (i / (len(points) + 1) - 0.5)) for i, (u, v) in enumerate((first, *points, last))]


def cross_tie(reach: float, diameter: float, bar: float) -> list[Point]:
    """Round two bars at ± ``reach`` along the first axis: 135° at one end, and 90° at the other."""
    radius, tail, outside = _tie_bend(diameter, bar)
    a, b = reach + outside - radius, radius - outside
    first, last = _arc((-a, b), radius, 180, 270), _arc((a, b), radius, -90, 45)
    return [_out(first[0], 6 * diameter, 90), *first, *last, _out(last[-1], min(tail, reach), 135)]


def evenly(count: int, low: float, high: float) -> list[float]:
    """From end to end; one alone is in the middle."""
    return [low + (high - low) * (i / (count - 1) if count > 1 else 0.5) for i in range(count)]


def threaded(count: int, low: float, high: float, pitch: float, taken: Sequence[Point]) -> list[float] | None:
    """Places at least ``pitch`` apart, as even as may be, and in none of the ``taken`` ranges. None if there are none.

    Packing them against the high end finds how far each may go, and whether they fit at all.
    """

    def free(place: float, way: int) -> float:
        while ends := [(start, end)[way > 0] for start, end in taken if start < place < end]:
            place = ends[0]
        return place

    limits = [free(high, -1)]
    while len(limits) < count:
        limits.insert(0, free(limits[0] - pitch, -1))
    if limits[0] < low - 1e-6:
        return None
    places: list[float] = []
    for wanted, limit in zip(evenly(count, low, high), limits, strict=True):
        least = min(free(places[-1] + pitch if places else low, 1), limit)
        near = min(max(wanted, least), limit)
        places.append(min(free(near, -1), free(near, 1), key=lambda at: (round(abs(at - wanted), 6), abs(at))))
    return places


def nearest(one: Sequence[Point], other: Sequence[Point]) -> tuple[float, Point]:
    """How near two lines of points come in a plane, and where."""
    found = []
    lines = [list(pairwise(complex(*point) for point in line)) for line in (one, other)]
    for a, b in lines[0]:
        for c, d in lines[1]:
            # Seen from a segment that runs from 0 to 1, the other crosses it or is nearest at one of the four ends.
            p, q = (c - a) / (b - a), (d - a) / (b - a)
            if p.imag * q.imag < 0 and 0 <= (share := (p + (q - p) * p.imag / (p.imag - q.imag)).real) <= 1:
                found.append((0.0, a + share * (b - a)))
            for end, start, stop in ((c, a, b), (d, a, b), (a, c, d), (b, c, d)):
                foot = start + (stop - start) * min(max(((end - start) / (stop - start)).real, 0), 1)
                found.append((abs(end - foot), foot))
    gap, at = min(found, key=lambda pair: pair[0])
    return gap, (at.real, at.imag)

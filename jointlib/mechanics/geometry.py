"""Plane geometry shared by the mechanisms."""

import math
from collections.abc import Sequence
from itertools import pairwise

from .result import Point

Box = tuple[float, float, float, float]


def overlap(polygon: Sequence[Point], convex: Sequence[Point]) -> tuple[Point, ...]:
    """The part of a polygon inside a convex one (Sutherland-Hodgman)."""
    edges = _edges(convex)
    turn = sum(p[0] * q[1] - q[0] * p[1] for p, q in edges)
    if not turn:
        return ()
    points = list(polygon)
    for p, q in edges:
        nx, ny = math.copysign(1, turn) * (p[1] - q[1]), math.copysign(1, turn) * (q[0] - p[0])
        kept = []
        for a, b in _edges(points):
            inside_a, inside_b = nx * (a[0] - p[0]) + ny * (a[1] - p[1]), nx * (b[0] - p[0]) + ny * (b[1] - p[1])
            if inside_a >= 0:
                kept.append(a)
            if inside_a * inside_b < 0:
                kept.append(between(a, b, inside_a / (inside_a - inside_b)))
        points = kept
    return tuple(points)


def clip(polygon: Sequence[Point], left: float, bottom: float, right: float, top: float) -> tuple[Point, ...]:
    """The part of a polygon inside a rectangle."""
    if left < right and bottom < top and all(left <= x <= right and bottom <= y <= top for x, y in polygon):
        return tuple(polygon)
    return overlap(polygon, ((left, bottom), (right, bottom), (right, top), (left, top)))


def inside(point: Point, frame: Box) -> bool:
    """Whether a point is in a rectangle, to within rounding."""
    return frame[0] - 0.01 <= point[0] <= frame[2] + 0.01 and frame[1] - 0.01 <= point[1] <= frame[3] + 0.01


def clip_line(points: Sequence[Point | None], frame: Box) -> list[list[Point]]:
    """The stretches of a line that lie in the frame."""
    left, low, right, high = frame
    within = [point for point in points if point is not None and left <= point[0] <= right and low <= point[1] <= high]
    if len(within) == len(points) > 1:
        return [within]
    stretches: list[list[Point]] = []
    for a, b in pairwise(points):
        if a is None or b is None:
            continue
        if not (inside(a, frame) and inside(b, frame)):
            enter, leave = 0.0, 1.0
            for axis in (0, 1):
                if (run := b[axis] - a[axis]) != 0:
                    first, last = sorted(((frame[axis] - a[axis]) / run, (frame[axis + 2] - a[axis]) / run))
                    enter, leave = max(enter, first), min(leave, last)
                elif not frame[axis] <= a[axis] <= frame[axis + 2]:
                    leave = -1.0
            if enter >= leave:
                continue
            a, b = a if enter == 0 else between(a, b, enter), b if leave == 1 else between(a, b, leave)
        if stretches and stretches[-1][-1] == a:
            stretches[-1].append(b)
        else:
            stretches.append([a, b])
    return stretches


def _edges(polygon: Sequence[Point]) -> list[tuple[Point, Point]]:
    return list(zip(polygon, (*polygon[1:], *polygon[:1]), strict=True))


def between(a: Point, b: Point, share: float) -> Point:
    """The point ``share`` of the way from ``a`` to ``b``."""
    return a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])


def band(start: Point, end: Point, width: float) -> tuple[Point, ...]:
    """The rectangle of this width about a line."""
    length = math.dist(start, end) or 1.0
    nx, ny = (start[1] - end[1]) / length * width / 2, (end[0] - start[0]) / length * width / 2
    return (
        (start[0] + nx, start[1] + ny),
        (end[0] + nx, end[1] + ny),
        (end[0] - nx, end[1] - ny),
        (start[0] - nx, start[1] - ny),
    )


def half_turn(points: Sequence[Point]) -> tuple[Point, ...]:
    """The same points turned through 180° about the joint's centre."""
    return tuple((-x, -y) for x, y in points)

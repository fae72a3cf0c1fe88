"""The slip hysteresis of thesis 6.6, and our extension of it to any history. Rotations in rad, moments in N·mm.

The thesis gives the steady loop at one amplitude. We take the loop of the largest excursion so far, in either
direction, as a fence. Inside it the joint is elastic; on it the joint slides along it; past its tip the joint follows
the backbone, and the fence grows.

The rotation is an elastic part, moment over stiffness, plus a *slip*. The slip rises only under a moment of zero or
more and falls only under one of zero or less, and the stiffness never rises, so no closed cycle creates energy.
"""

import itertools
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

Point = tuple[float, float]


@dataclass(frozen=True)
class Side:
    """One direction of sway, in magnitudes."""

    backbone: tuple[Point, ...]
    """The points after the origin, level beyond the last. The moment never falls and the secant never rises."""
    yield_point: Point
    strut_share: float
    """ξ_iu / g, from 0 to 1."""
    axial_moment: float
    """The first term of (6-302), summed over the columns."""

    @cached_property
    def branches(self) -> tuple[tuple[float, float, float, float], ...]:
        """Each straight part of the backbone: the rotation at its end, its first point, and its slope."""
        pairs = itertools.pairwise(((0.0, 0.0), *self.backbone))
        sloping = [(end, start, low, (high - low) / (end - start)) for (start, low), (end, high) in pairs]
        return (*sloping, (float("inf"), *self.backbone[-1], 0.0))

    @cached_property
    def unloading_stiffness(self) -> float:
        """After yield: M_jy / θ_jy (6.6.1)."""
        return self.yield_point[1] / self.yield_point[0]

    def moment(self, rotation: float) -> float:
        """On the backbone."""
        _, start, low, slope = next(branch for branch in self.branches if rotation <= branch[0])
        return low + slope * (rotation - start)

    def residual(self, amplitude: float) -> float:
        """θ_0 of (6-300); zero before yield."""
        if amplitude <= self.yield_point[0]:
            return 0.0
        return max(0.0, amplitude - self.moment(amplitude) / self.unloading_stiffness)

    def ductility(self, amplitude: float) -> float:
        """μ_j of (6-300): the amplitude over its elastic part; 1 before yield."""
        return amplitude / (amplitude - self.residual(amplitude))

    def amplitude(self, ductility: float) -> float:
        """The rotation at which μ_j reaches this value, which must be 1 or more."""
        (first, low), (last, high) = self.yield_point, self.backbone[-1]
        if ductility == 1:
            return first
        if ductility >= self.ductility(last):
            return ductility * high / self.unloading_stiffness
        secant, slope = self.unloading_stiffness / ductility, (high - low) / (last - first)
        return (low - slope * first) / (secant - slope)


class HalfLoop(NamedTuple):
    """The fence that the joint meets on its way towards one side, with that side taken as positive."""

    start: float
    """Where the moment changes sign: minus the other side's θ_0."""
    hardening: Point
    """(θ_jh, M_jh)."""
    tip: Point
    """(θ_m, M_m)."""
    residual: float
    """θ_0."""
    stiffness: float
    """Of unloading: the yield secant, or before yield the secant to the tip."""

    @property
    def corners(self) -> tuple[Point, ...]:
        """From zero moment, through the tip, and back to zero moment."""
        return (self.start, 0.0), self.hardening, self.tip, (self.residual, 0.0)

    @property
    def slips(self) -> tuple[Point, Point, Point]:
        """(rotation, slip) at the start, the hardening point and the tip."""
        rotation, moment = self.hardening
        return (self.start, self.start), (rotation, rotation - moment / self.stiffness), (self.tip[0], self.residual)

    def moment(self, rotation: float) -> float:
        """On the way from the start to the tip."""
        return interpolate(self.corners[:3], rotation)


def half_loop(side: Side, other: Side, amplitude: float) -> HalfLoop:
    """(6-300) to (6-302). Ours: M_jh is kept from zero up to M_m, and to what elastic reloading can reach."""
    if not amplitude:
        return HalfLoop(0.0, (0.0, 0.0), (0.0, 0.0), 0.0, side.unloading_stiffness)
    peak, residual, start = side.moment(amplitude), side.residual(amplitude), -other.residual(amplitude)
    stiffness = max(side.unloading_stiffness, peak / amplitude)
    rotation = (1 - side.strut_share) * residual
    moment = side.axial_moment + rotation / amplitude * (side.backbone[-1][1] - side.yield_point[1])
    moment = max(0.0, min(moment, peak, stiffness * (rotation - start)))
    return HalfLoop(start, (rotation, moment), (amplitude, peak), residual, stiffness)


class State(NamedTuple):
    """All that the joint remembers."""

    rotation: float = 0.0
    slip: float = 0.0
    amplitude: float = 0.0
    """The largest excursion so far, in either direction."""


def walk(positive: Side, negative: Side, rotations: Iterable[float], state: State) -> tuple[list[float], State]:
    """The moment at each rotation, going straight from each to the next, and the state at the end.

    Every step is solved exactly, however long it is. The loop is written out flat because it is the hot path.
    """
    moments: list[float] = []
    record = moments.append
    last, slip, amplitude = state
    on_backbone, fence_is_stale = False, True
    for rotation in rotations:
        if rotation > amplitude or rotation < -amplitude:
            amplitude = abs(rotation)
            for branch in (positive if rotation > 0 else negative).branches:
                if amplitude <= branch[0]:
                    break
            moment = branch[2] + branch[3] * (amplitude - branch[1])
            record(moment if rotation > 0 else -moment)
            last, on_backbone, fence_is_stale = rotation, True, True
            continue
        if fence_is_stale:
            if on_backbone:
                slip = _slip_at_tip(positive, negative, last)
            up, down = half_loop(positive, negative, amplitude), half_loop(negative, positive, amplitude)
            up_at, up_slip, up_before, up_after = slip_lines(up)
            down_at, down_slip, down_before, down_after = slip_lines(down)
            up_stiffness, down_stiffness = up.stiffness, down.stiffness
            on_backbone = fence_is_stale = False
        if rotation > slip:
            past = rotation - up_at
            fence = up_slip + past * (up_after if past > 0 else up_before)
            if fence > slip:
                slip = fence
            record(up_stiffness * (rotation - slip))
        else:
            past = -rotation - down_at
            fence = -down_slip - past * (down_after if past > 0 else down_before)
            if fence < slip:
                slip = fence
            record(down_stiffness * (rotation - slip))
        last = rotation
    return moments, State(last, _slip_at_tip(positive, negative, last) if on_backbone else slip, amplitude)


def trace(positive: Side, negative: Side, rotations: Iterable[float]) -> list[Point]:
    """(rotation, moment) from the origin through each rotation, with every corner of the path in between."""
    points, state = [(0.0, 0.0)], State()
    for target in rotations:
        sign, side, other = (1, positive, negative) if target > state.rotation else (-1, negative, positive)
        fence = half_loop(side, other, state.amplitude).slips
        slip, begin, end = sign * state.slip, sign * state.rotation, sign * target
        meeting = interpolate([(b, a) for a, b in fence], slip)
        corners = {slip, meeting, state.amplitude}
        corners |= {fence[1][0]} if fence[1][0] > meeting else set()
        corners |= {rotation for rotation, _ in side.backbone if rotation > state.amplitude}
        stops = [sign * corner for corner in sorted(corners) if begin < corner < end] + [target]
        moments, state = walk(positive, negative, stops, state)
        points += zip(stops, moments, strict=True)
    return points


def work(points: Sequence[Point]) -> float:
    """∫ M dθ along straight lines through the points, N·mm."""
    return sum((b[0] - a[0]) * (a[1] + b[1]) / 2 for a, b in itertools.pairwise(points))


def interpolate(points: Sequence[Point], x: float) -> float:
    """Along straight lines through points whose x never falls; level beyond the first and the last."""
    if x <= points[0][0]:
        return points[0][1]
    for (x0, y0), (x1, y1) in itertools.pairwise(points):
        if x <= x1:
            return y0 + (y1 - y0) * (x - x0) / (x1 - x0)
    return points[-1][1]


def _slip_at_tip(positive: Side, negative: Side, rotation: float) -> float:
    return positive.residual(rotation) if rotation > 0 else -negative.residual(-rotation)


def slip_lines(half: HalfLoop) -> tuple[float, float, float, float]:
    """The rotation and the slip at the hardening point, and the slip per unit rotation before and after it."""
    (x0, y0), (x1, y1), (x2, y2) = half.slips
    return x1, y1, (y1 - y0) / (x1 - x0) if x1 > x0 else 0.0, (y2 - y1) / (x2 - x1) if x2 > x1 else 0.0

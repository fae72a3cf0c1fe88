"""Rotational springs that an iteration can try at many rotations before it settles on one. In rad and N·mm.

Every law is made of straight lines. ``trial`` finds the line that holds at a rotation, and forgets nothing;
``commit`` then makes that rotation part of the spring's past.
"""

from abc import ABC, abstractmethod

from ..mechanics.hysteresis.rules import Side, half_loop, slip_lines

_LEAST_SLOPE = 1e-7
"""The slope that the iteration is told for a level line, over the elastic one. It steers; it changes no moment."""


class Spring(ABC):
    """At the rotation last tried, the moment is ``offset + tangent * rotation``.

    Between ``low`` and ``high`` that line holds and the spring's memory does not change, so it need not be asked.
    """

    def __init__(self, stiffness: float, yield_rotations: tuple[float, float]) -> None:
        self.yield_rotations = yield_rotations
        """The negative one, then the positive."""
        self.tangent, self.offset = stiffness, 0.0
        self.low = self.high = 0.0
        self.slip = 0.0
        """The rotation that would be left if the moment were taken off."""
        self.rotation = self.moment = self.work = 0.0
        """At the last commit; the work is all that has been done on the spring."""
        self._line = (stiffness, 0.0)
        self._flat = _LEAST_SLOPE * stiffness

    @abstractmethod
    def trial(self, rotation: float) -> None:
        """Set the line for a move straight from the committed rotation to this one."""

    @abstractmethod
    def _remember(self, rotation: float, moment: float) -> None:
        """Update the memory for a move that was not elastic."""

    @property
    @abstractmethod
    def peak(self) -> float:
        """The rotation that measures the damage so far."""

    @property
    @abstractmethod
    def yielded(self) -> bool:
        """Whether it has ever passed its yield point."""

    @property
    def stored(self) -> float:
        """The work that unloading would give back."""
        return self.moment * (self.rotation - self.slip) / 2

    def commit(self, before: float, rotation: float) -> None:
        """Accept the last trial, for a step from ``before``. Steps since the last commit kept to that commit's line."""
        tangent, offset = self._line
        start, moment = offset + tangent * before, self.offset + self.tangent * rotation
        self.work += ((self.moment + start) * (before - self.rotation) + (start + moment) * (rotation - before)) / 2
        self.rotation, self.moment, self._line = rotation, moment, (self.tangent, self.offset)
        if self.low == self.high:
            self._remember(rotation, moment)

    def _slide(self, rotation: float, moment: float, slope: float) -> None:
        self.tangent = slope if slope > self._flat else self._flat
        self.offset = moment - self.tangent * rotation
        self.low = self.high = 0.0


class Hinge(Spring):
    """A member's end, by Clough's rule: level at its strength, unloading elastically, reloading towards its peak."""

    def __init__(self, *, stiffness: float, positive: float, negative: float) -> None:
        """``positive`` and ``negative`` are the two strengths, as magnitudes."""
        super().__init__(stiffness, (-negative / stiffness, positive / stiffness))
        self._stiffness, self._positive, self._negative = stiffness, positive, -negative
        self.low, self.high = self._bottom, self._top = self._least, self._most = self.yield_rotations

    def trial(self, rotation: float) -> None:
        """See ``Spring``."""
        if rotation > self._top:
            edge, peak, strength = self._top, self._most, self._positive
        elif rotation < self._bottom:
            edge, peak, strength = self._bottom, self._least, self._negative
        else:
            self.tangent, self.offset = self._stiffness, -self._stiffness * self.slip
            self.low, self.high = self._bottom, self._top
            return
        if (rotation - peak) * strength >= 0:
            self._slide(rotation, strength, 0.0)
        else:
            slope = (strength - self._stiffness * (edge - self.slip)) / (peak - edge)
            self._slide(rotation, strength + slope * (rotation - peak), slope)

    def _remember(self, rotation: float, moment: float) -> None:
        if rotation > self._top:
            self.slip = self._bottom = rotation - moment / self._stiffness
            self._top, self._most = rotation, max(self._most, rotation)
        elif rotation < self._bottom:
            self.slip = self._top = rotation - moment / self._stiffness
            self._bottom, self._least = rotation, min(self._least, rotation)

    @property
    def peak(self) -> float:
        """The largest rotation beyond yield."""
        return max(self._most - self.yield_rotations[1], self.yield_rotations[0] - self._least)

    @property
    def yielded(self) -> bool:
        """See ``Spring``."""
        return self.peak > 0


class JointSpring(Spring):
    """The slip hysteresis of thesis 6.6: ``rules.walk``, one step at a time and with its tangent."""

    def __init__(self, positive: Side, negative: Side) -> None:
        uncracked = (positive.branches[0][3] + negative.branches[0][3]) / 2
        super().__init__(uncracked, (-negative.yield_point[0], positive.yield_point[0]))
        self._positive, self._negative = positive, negative
        self._amplitude = 0.0
        self._fences: list[tuple[float, ...]] = []
        self._trial_slip = 0.0

    def trial(self, rotation: float) -> None:
        """See ``Spring``."""
        if abs(rotation) >= self._amplitude:
            self._follow_backbone(rotation)
            return
        if not self._fences:
            pairs = ((self._positive, self._negative), (self._negative, self._positive))
            halves = [half_loop(side, other, self._amplitude) for side, other in pairs]
            self._fences = [(half.stiffness, *slip_lines(half)) for half in halves]
        sign = 1.0 if rotation > self.slip else -1.0
        stiffness, hardening, hardening_slip, before, after = self._fences[sign < 0]
        slip, past = sign * self.slip, sign * rotation - hardening
        rate = after if past > 0 else before
        if (fence := hardening_slip + past * rate) > slip:
            self._trial_slip = sign * fence
            self._slide(rotation, stiffness * (rotation - self._trial_slip), stiffness * (1 - rate))
            return
        rate = after if slip >= hardening_slip else before
        reach = min(self._amplitude, hardening + (slip - hardening_slip) / rate) if rate > 0 else self._amplitude
        self.tangent, self.offset, self._trial_slip = stiffness, -stiffness * self.slip, self.slip
        self.low, self.high = (self.slip, reach) if sign > 0 else (-reach, self.slip)

    def _follow_backbone(self, rotation: float) -> None:
        side, sign = (self._positive, 1.0) if rotation > 0 else (self._negative, -1.0)
        for end, start, moment, slope in side.branches:
            if sign * rotation <= end:
                self._trial_slip = sign * side.residual(sign * rotation)
                self._slide(rotation, sign * moment + slope * (rotation - sign * start), slope)
                return

    def _remember(self, rotation: float, moment: float) -> None:
        self.slip = self._trial_slip
        if abs(rotation) > self._amplitude:
            self._amplitude, self._fences = abs(rotation), []

    @property
    def peak(self) -> float:
        """The largest rotation."""
        return self._amplitude

    @property
    def yielded(self) -> bool:
        """Whether the largest rotation has passed first yield, in the direction that yields sooner."""
        return self._amplitude > min(map(abs, self.yield_rotations))

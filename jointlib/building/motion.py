"""A ground motion: accelerations at equal steps of time, taken as straight between them."""

import csv
import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cache

from ..model.errors import JointError
from ..model.units import GRAVITY as GRAVITY
from ..specimens import open_data
from .layout import within

MAX_POINTS = 200_000
MAX_DURATION = 1000.0
"""s."""
SHORTEST_STEP, LONGEST_STEP = 1e-4, 0.1
"""s."""
MAX_PEAK = 100 * GRAVITY


@dataclass(frozen=True, init=False)
class Motion:
    """The ground's acceleration in mm/s², positive to the right, every ``step`` seconds from time zero."""

    accelerations: tuple[float, ...] = field(repr=False)
    step: float
    name: str

    def __init__(self, accelerations: Iterable[float], *, step: float, name: str = "") -> None:
        values = tuple(accelerations) if isinstance(accelerations, Iterable) else ()
        if not 2 <= len(values) <= MAX_POINTS:
            raise JointError("points", len(values), f"a motion must have from 2 to {MAX_POINTS:,}")
        if not within(step, SHORTEST_STEP, LONGEST_STEP):
            raise JointError("step", step, f"must be from {SHORTEST_STEP:g} to {LONGEST_STEP:g} s")
        if (duration := step * (len(values) - 1)) > MAX_DURATION:
            raise JointError("duration", duration, f"is over the limit of {MAX_DURATION:,.0f} s")
        for index, value in enumerate(values):
            if not within(value, -MAX_PEAK, MAX_PEAK):
                rule = f"must be a number in mm/s², within {MAX_PEAK / GRAVITY:g} g"
                raise JointError(f"accelerations[{index}]", value, rule)
        object.__setattr__(self, "accelerations", tuple(map(float, values)))
        object.__setattr__(self, "step", float(step))
        object.__setattr__(self, "name", name)

    @property
    def duration(self) -> float:
        """From the first point to the last, s."""
        return self.step * (len(self.accelerations) - 1)

    @property
    def peak(self) -> float:
        """The largest acceleration in either direction, mm/s²."""
        return max(map(abs, self.accelerations))

    def until(self, time: float) -> "Motion":
        """The first ``time`` seconds."""
        if not within(time, self.step, math.inf):
            raise JointError("time", time, f"must be at least one step, {self.step:g} s")
        points = round(min(time, self.duration) / self.step) + 1
        return Motion(self.accelerations[:points], step=self.step, name=self.name)


@cache
def el_centro() -> Motion:
    """El Centro, California, 18 May 1940, north-south: the textbook version of 1560 points at 0.02 s."""
    with open_data("el-centro.csv") as file:
        accelerations = [GRAVITY * float(row["acceleration (g)"]) for row in csv.DictReader(file)]
    return Motion(accelerations, step=0.02, name="El Centro 1940 NS")

"""A measured record of displacement and force."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from ..model.errors import JointError
from .half_cycles import HalfCycle, split
from .noise import Array

LARGEST = 1e30
"""No measurement in N and mm comes near this; data loggers write more for an overload."""
_BACKWARDS = -0.3
"""A correlation of force with displacement that no specimen shows, however fat its loops."""
_PLAIN_WORK = 0.1
"""Of the rectangle round the loops. Less work may be only the energy stored at one end of the record."""


@dataclass(frozen=True, eq=False, init=False)
class Record:
    """A test's samples in the order measured, from any two sequences of numbers.

    ``displacement`` is in mm, or is an angle in rad; ``force`` is in N, or is a moment in N·mm.
    """

    displacement: Array = field(repr=False)
    force: Array = field(repr=False)
    displacement_unit: Literal["mm", "rad"]
    force_unit: Literal["N", "N·mm"]

    def __init__(
        self,
        displacement: ArrayLike,
        force: ArrayLike,
        *,
        displacement_unit: Literal["mm", "rad"] = "mm",
        force_unit: Literal["N", "N·mm"] = "N",
    ) -> None:
        x, load = _samples("displacement", displacement), _samples("force", force)
        if len(x) != len(load):
            raise JointError("len(force)", len(load), f"must equal the number of displacements, {len(x)}")
        if displacement_unit not in ("mm", "rad"):
            raise JointError("displacement_unit", displacement_unit, "must be mm or rad")
        if force_unit not in ("N", "N·mm"):
            raise JointError("force_unit", force_unit, "must be N or N·mm")
        if opposed(x, load):
            raise JointError("force[1]", float(load[1]), "the force falls as the displacement rises; change one sign")
        vars(self).update(displacement=x, force=load, displacement_unit=displacement_unit, force_unit=force_unit)

    @cached_property
    def half_cycles(self) -> tuple[HalfCycle, ...]:
        """In order. Noise and repeated values are allowed for, at the level that the record itself shows."""
        return split(self.displacement, self.force)

    @property
    def envelope(self) -> list[tuple[float, float]]:
        """(displacement, force), with signs, from left to right through zero.

        It has the first peak at each amplitude, and the greatest force each way, which may come before a peak.
        """
        points = {(0.0, 0.0), *((half.displacement, half.force) for half in self.half_cycles if half.on_envelope)}
        for sign, direction in ((1, "positive"), (-1, "negative")):
            halves = [half for half in self.half_cycles if half.direction == direction]
            if strongest := max(halves, key=lambda half: abs(half.max_force), default=None):
                at = strongest.start + int(np.argmax(sign * self.force[strongest.start : strongest.end + 1]))
                if sign * self.displacement[at] >= 0 and sign * self.force[at] > max(sign * f for _, f in points):
                    points.add((float(self.displacement[at]), strongest.max_force))
        return sorted(points)


def opposed(displacement: Array, force: Array) -> bool:
    """Whether the two are positive in opposite directions, as when a load cell is wired the other way.

    The loops then lean backwards and give out energy. A fat loop may lean either way, and a thin one has no area.
    """
    x, load = displacement - displacement.mean(), force - force.mean()
    lean, full = float((x * load).mean()), float(x.std() * load.std())
    work, plain = float(np.trapezoid(force, displacement)), _PLAIN_WORK * float(np.ptp(x) * np.ptp(load))
    return (lean < _BACKWARDS * full and work <= plain) or (lean < 0 and work < -plain)


def _samples(name: str, values: ArrayLike) -> Array:
    try:
        samples = np.array(values, dtype=np.float64)
    except (TypeError, ValueError, OverflowError):
        raise JointError(name, type(values).__name__, "must be a flat sequence of numbers") from None
    if samples.ndim != 1 or len(samples) < 2:
        raise JointError(f"{name}.shape", samples.shape, "must be a flat sequence of at least two numbers")
    if len(bad := np.flatnonzero(~(np.abs(samples) < LARGEST))):
        raise JointError(f"{name}[{bad[0]}]", float(samples[bad[0]]), f"must be a finite number, below {LARGEST:g}")
    samples.flags.writeable = False
    return samples

"""A measured record of displacement and force."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from ..model.errors import JointError
from .half_cycles import Array, HalfCycle, split

LARGEST = 1e30
"""No measurement in N and mm comes near this; data loggers write more for an overload."""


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
        """(displacement, force) at the first peak of each amplitude, with signs, from left to right through zero."""
        return sorted([(0.0, 0.0), *((half.displacement, half.force) for half in self.half_cycles if half.on_envelope)])


def opposed(displacement: Array, force: Array) -> bool:
    """Whether the two are positive in opposite directions, as when a load cell is wired the other way."""
    x, load = displacement - displacement.mean(), force - force.mean()
    return bool((x * load).mean() < -0.3 * x.std() * load.std())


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

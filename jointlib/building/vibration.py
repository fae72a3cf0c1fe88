"""The periods and shapes of the undamaged frame's small vibrations, with P-delta."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from ..model.errors import JointError, fault
from .equilibrium import Equilibrium
from .fishbone import Fishbone, Joints
from .layout import Building, Unbuildable, within


class Mode(NamedTuple):
    """One way in which the frame vibrates freely."""

    period: float
    """s."""
    shape: tuple[float, ...]
    """The sway of each floor from the first up, the largest being 1."""
    mass_share: float
    """Its effective mass over the building's."""


def modes(building: Building, *, joints: Joints = "hinging", count: int = 3) -> tuple[Mode, ...]:
    """The ``count`` slowest modes, or as many as there are storeys. Members are cracked, and joints are not yet."""
    if not within(count, 1, math.inf) or count % 1:
        raise JointError("count", count, "must be a whole number, 1 or more")
    return modes_of(Fishbone(building, joints), int(count))


def modes_of(frame: Fishbone, count: int) -> tuple[Mode, ...]:
    """Stodola's iteration: load the frame with a shape's inertia, and take its deflection as the next shape."""
    system = Equilibrium(frame.size, (frame.columns, frame.p_delta()), frame.links)
    if min(system.factors()[: frame.size]) <= 0:
        rule = "the frame buckles under its own weight, before any shaking; is each weight in kN?"
        raise Unbuildable(fault("frame-buckles", rule))

    def product(first: Sequence[float], second: Sequence[float]) -> float:
        return sum(mass * a * b for mass, a, b in zip(frame.masses, first, second, strict=True))

    found: list[Mode] = []
    ones = [1.0] * len(frame.sways)
    for number in range(min(count, len(frame.sways))):
        shape = [math.sin((number + 0.5) * math.pi * (floor + 0.7) / len(ones)) for floor in range(len(ones))]
        for _ in range(5000):
            loads = [0.0] * frame.size
            for sway, mass, value in zip(frame.sways, frame.masses, shape, strict=True):
                loads[sway] = mass * value
            moves = system.respond(loads)
            deflection = [moves[sway] for sway in frame.sways]
            for mode in found:
                share = product(deflection, mode.shape) / product(mode.shape, mode.shape)
                deflection = [value - share * part for value, part in zip(deflection, mode.shape, strict=True)]
            flexibility = product(deflection, shape) / product(shape, shape)
            largest = max(deflection, key=abs)
            before, shape = shape, [value / largest for value in deflection]
            if min(math.dist(before, shape), math.dist(before, [-value for value in shape])) < 1e-9:
                break
        mass_share = product(shape, ones) ** 2 / product(shape, shape) / sum(frame.masses)
        found.append(Mode(2 * math.pi * math.sqrt(flexibility), tuple(shape), mass_share))
    return tuple(found)

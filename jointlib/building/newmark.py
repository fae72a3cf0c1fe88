"""The frame's motion, a step at a time, by Newmark's average acceleration; and the account of its energy."""

import math
from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple

from .equilibrium import Equilibrium
from .fishbone import Fishbone, energy_in
from .vibration import Mode

SECOND_FREQUENCY = 5.0
"""The damping has its stated value at the first mode's frequency, and again at this multiple of it. Assumed."""


class Energy(NamedTuple):
    """Where the earthquake's work went, N·mm, measured against the moving ground. The rest add up to ``input``."""

    input: float
    damping: float
    """Viscous."""
    joints: float
    """Dissipated by their cracking and their loops."""
    beams: float
    columns: float
    kinetic: float
    elastic: float
    """Still stored in the members and the joints."""
    gravity: float
    """Negative: a leaning frame lets its weight down, which adds to the input."""


class Damping(NamedTuple):
    """A dashpot from each floor to the ground and one across each storey, N·s/mm."""

    floors: Sequence[float]
    storeys: Sequence[float]


def rayleigh(frame: Fishbone, mode: Mode, ratio: float) -> Damping:
    """Rayleigh's damping, a M + b K, where K is the stack of storey springs that has the frame's first mode.

    No dashpot acts on a rotation, so none props up a joint or a hinge that has yielded.
    """
    frequency = 2 * math.pi / mode.period
    inertia = [frequency**2 * mass * sway for mass, sway in zip(frame.masses, mode.shape, strict=True)]
    shears = list(accumulate(reversed(inertia)))[::-1]
    drifts = frame.drifts(mode.shape)
    b = 2 * ratio / (frequency * (1 + SECOND_FREQUENCY))
    return Damping(
        floors=[b * SECOND_FREQUENCY * frequency**2 * mass for mass in frame.masses],
        storeys=[b * abs(shear / (drift * h)) for shear, drift, h in zip(shears, drifts, frame.heights, strict=True)],
    )


class Newmark:
    """A frame that starts at rest. ``sways`` (mm) and ``speeds`` (mm/s) are the floors', against the ground."""

    def __init__(self, frame: Fishbone, damping: Damping, step: float, ground: float = 0.0) -> None:
        """``ground`` is the acceleration at time zero."""
        self.frame, self._damping, self._step, self._ground = frame, damping, step, ground
        floors = {
            (sway, sway): 4 * mass / step**2 + 2 * dashpot / step
            for sway, mass, dashpot in zip(frame.sways, frame.masses, damping.floors, strict=True)
        }
        storeys = frame.storey_matrix([2 * dashpot / step for dashpot in damping.storeys])
        self.system = Equilibrium(frame.size, (frame.columns, frame.p_delta(), floors, storeys), frame.links)
        self.sways = [0.0] * len(frame.sways)
        self.speeds = [0.0] * len(frame.sways)
        self._accelerations = [-ground] * len(frame.sways)
        self._floors = list(zip(frame.sways, frame.masses, damping.floors, damping.storeys, strict=True))
        self._input = self._damped = 0.0

    def advance(self, ground: float) -> bool:
        """One step, to this acceleration of the ground. False if it does not converge."""
        step, speeds, accelerations, sways = self._step, self.speeds, self._accelerations, self.sways
        loads, change, below, speed_below = self.system.unbalanced, ground - self._ground, -1, 0.0
        for floor, (unknown, mass, to_ground, across) in enumerate(self._floors):
            speed = speeds[floor]
            shear = 2 * across * (speed - speed_below)
            inertia = mass * (4 * speed / step + 2 * accelerations[floor] - change)
            loads[unknown] += inertia + 2 * to_ground * speed + shear
            loads[below] -= shear
            below, speed_below = unknown, speed
        if not self.system.balance():
            return False
        x, mean_ground, move_below = self.system.x, (ground + self._ground) / 2, 0.0
        for floor, (unknown, mass, to_ground, across) in enumerate(self._floors):
            move = x[unknown] - sways[floor]
            gain = 2 * (move / step - speeds[floor])
            accelerations[floor] = 2 * gain / step - accelerations[floor]
            speeds[floor] += gain
            sways[floor] = x[unknown]
            self._input -= mass * mean_ground * move
            self._damped += (to_ground * move * move + across * (move - move_below) ** 2) / step
            move_below = move
        self._ground = ground
        return True

    def slowed(self, damping: Damping, step: float) -> "Newmark":
        """The same frame in the same place, once the ground is still, with other dashpots and another step."""
        other = Newmark(self.frame, damping, step)
        other.system.x, other.sways, other.speeds = self.system.x, list(self.sways), list(self.speeds)
        # It starts with no acceleration, so what the inertia and the dashpots were holding is out of balance.
        loads, below, speed_below = other.system.unbalanced, -1, 0.0
        for floor, (unknown, mass, to_ground, across) in enumerate(self._floors):
            speed = self.speeds[floor]
            shear = (across - damping.storeys[floor]) * (speed - speed_below)
            inertia = mass * (self._accelerations[floor] + self._ground)
            loads[unknown] += inertia + (to_ground - damping.floors[floor]) * speed + shear
            loads[below] -= shear
            below, speed_below = unknown, speed
        return other

    def energy(self) -> Energy:
        """So far. Each part is summed by itself, so that their balance is a check."""
        self.system.commit_all()
        frame, x = self.frame, self.system.x
        spent = {"joint": 0.0, "beam": 0.0, "column": 0.0}
        for link in frame.links:
            if link.spring.peak:
                spent[link.kind.split()[0]] += max(0.0, link.spring.work - link.spring.stored)
        return Energy(
            input=self._input,
            damping=self._damped,
            joints=spent["joint"],
            beams=spent["beam"],
            columns=spent["column"],
            kinetic=sum(mass * speed**2 / 2 for mass, speed in zip(frame.masses, self.speeds, strict=True)),
            elastic=energy_in(frame.columns, x) + sum(link.spring.stored for link in frame.links),
            gravity=energy_in(frame.p_delta(), x),
        )

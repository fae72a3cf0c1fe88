"""Artificial ground motions: seeded noise, about as strong as El Centro. No ground ever moved like this.

The noise has the Kanai-Tajimi spectrum, less its slowest waves (Clough and Penzien). Every value is assumed.
"""

import math
import random
from functools import cache
from statistics import geometric_mean

from jointlib.building import Motion, el_centro, spectral_acceleration

SECONDS, STEP = 15.0, 0.02
MATCHED = (0.5, 0.7, 1.0, 1.4, 2.0)
"""The periods, s, over which each motion's spectrum has the same geometric mean as El Centro's."""
_RISEN, _FADING = 2.0, 8.0  # s
_SOIL, _SLOWEST, _DAMPING = 15.6, 1.56, 0.6  # rad/s, rad/s, and the share of critical of both filters


@cache
def artificial(seed: int) -> Motion:
    """A sum of waves with random phases, which rises, holds and dies away."""
    draw = random.Random(seed)
    waves = [(omega, _amplitude(omega), math.tau * draw.random()) for omega in (n / 3 for n in range(1, 181))]
    noise = [
        min((time / _RISEN) ** 2, 1, math.exp((_FADING - time) / 2.5))
        * sum(size * math.cos(omega * time + phase) for omega, size, phase in waves)
        for time in (point * STEP for point in range(round(SECONDS / STEP) + 1))
    ]
    scale = intensity(el_centro()) / intensity(Motion(noise, step=STEP))
    return Motion([scale * value for value in noise], step=STEP, name=f"Artificial {seed}")


def intensity(motion: Motion) -> float:
    """The geometric mean of its spectral accelerations at the ``MATCHED`` periods, mm/s²."""
    return geometric_mean(spectral_acceleration(motion, period) for period in MATCHED)


def _amplitude(omega: float) -> float:
    soil, slowest = 2j * _DAMPING * omega / _SOIL + 1, 2j * _DAMPING * omega / _SLOWEST + 1
    return abs(soil / (soil - (omega / _SOIL) ** 2) * (omega / _SLOWEST) ** 2 / (slowest - (omega / _SLOWEST) ** 2))

"""The response spectrum of a ground motion: what it does to an elastic oscillator of each period."""

import cmath
import math
from itertools import pairwise

from ..model.errors import JointError
from .layout import within
from .motion import Motion

_LOOKS = 40
"""Times a period that the oscillator is looked at, so that a peak between two looks is missed by 0.3 % at most."""


def spectral_acceleration(motion: Motion, period: float, *, damping: float = 0.05) -> float:
    """The pseudo-acceleration ω² u_max of an elastic oscillator of this ``period`` (s), in mm/s².

    ``damping`` is its share of critical. The solution is exact for a motion that is straight between its points.
    """
    if not within(period, 1e-4, 1000):
        raise JointError("period", period, "must be from 0.0001 to 1000 s")
    if not within(damping, 0, 0.5):
        raise JointError("damping", damping, "is a share of critical, from 0 to 0.5; write 5 % as 0.05")
    # With a root r of r² + 2ζωr + ω² = 0, the equation of motion becomes q' = r q − a(t), where u = Im q / Im r.
    omega = 2 * math.pi / period
    root = omega * complex(-damping, math.sqrt(1 - damping**2))
    pieces = math.ceil(_LOOKS * motion.step / max(period, motion.step))
    turn = root * motion.step / pieces
    decay = cmath.exp(turn)
    of_level, of_rise = (decay - 1) / root, ((decay - 1) / turn - 1) / root
    state, peak = 0j, 0.0
    for ground, end in pairwise(motion.accelerations):
        rise = (end - ground) / pieces
        for piece in range(pieces):
            state = decay * state - of_level * (ground + piece * rise) - of_rise * rise
            if abs(state.imag) > peak:
                peak = abs(state.imag)
    afterwards = (abs((state * cmath.exp(root * period * look / _LOOKS)).imag) for look in range(_LOOKS))
    return omega**2 * max(peak, *afterwards) / root.imag

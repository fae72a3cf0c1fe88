"""How much of a record is noise, judged from the record itself.

Uneven steps and sharp corners make a clean record look rough, so roughness alone is no evidence of noise. A reversal
of one channel that the other does not follow is: a specimen's force and displacement turn back together.
"""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Indices = NDArray[np.intp]

_SMALL = 0.1  # of a channel's range: a larger swing is an event, such as a bar's fracture
_LIGHT = 0.25  # of the greatest force: under more, a specimen cracks and relaxes, which is no noise
_MEDIAN_SWING = 1.5  # of normal noise, in standard deviations
_ENOUGH = 50_000  # samples, to measure their scatter
_RESTLESS = 0.25  # reversals a sample; pure noise makes two thirds
_SHARED = 0.2  # of the small swings go unfollowed; independent noise leaves half
_ROUGH = 0.15  # of the signal: with more scatter, the record is little more than the corners of its loops
_LEAST_SWINGS = 3  # unfollowed ones; the median of fewer may be a real event
_LEAST_SAMPLES = 20  # to tell scatter from the signal's own corners
_MEDIAN_ERROR = 0.6745  # the median size of a normal error, in standard deviations
_MARGIN = 0.7  # standard deviations, beyond the extreme that is expected
_STRETCH = 50  # samples: many times the highest order of differencing


class Noise(NamedTuple):
    """Of one channel, in its unit."""

    deviation: float
    band: float
    """How far from its true value the noise may take a sample."""


def measure(x: Array, force: Array, *, unproven: float = 0.0) -> tuple[Noise, Noise]:
    """The noise of the displacement, and that of the force near zero.

    ``unproven`` is the largest share of the greatest force that roughness alone may pass off as noise.
    """
    greatest = float(np.abs(force).max())
    of_force = _noise(force, x, force, _LIGHT * greatest)
    rough = min(_spread(len(x)) * _scatter(force), unproven * greatest)
    return _noise(x, force, force, greatest), of_force._replace(band=max(of_force.band, rough, 1e-9 * greatest))


def _noise(values: Array, other: Array, force: Array, most_force: float) -> Noise:
    at = turns(values)
    swings, load = np.diff(values[at]), force[at]
    small = (np.abs(swings) < _SMALL * np.ptp(values)) & (np.maximum(np.abs(load[1:]), np.abs(load[:-1])) <= most_force)
    alone = np.abs(swings[small & (swings * np.diff(other[at]) <= 0)])
    deviation = float(np.median(alone)) / _MEDIAN_SWING if len(alone) >= _LEAST_SWINGS else 0.0
    band = min(_spread(3 * len(alone) + 1) * deviation, float(alone.max(initial=0.0)))
    # Noise that both channels share shows only as roughness, in a record that reverses all the time without unloading.
    restless = np.count_nonzero(load[1:] * load[:-1] > 0) > _RESTLESS * len(changes(values))
    if restless and len(alone) < _SHARED * np.count_nonzero(small):
        band = max(band, _spread(len(values)) * _scatter(values))
    return Noise(deviation, band)


def _spread(count: int) -> float:
    """The extremes of n normal errors lie near ±√(2 ln n) standard deviations."""
    return math.sqrt(2 * math.log(count)) + _MARGIN


def _scatter(values: Array) -> float:
    """The standard deviation of the noise from sample to sample; zero if the samples are too far apart to show it.

    Repeated differencing removes a smooth signal and multiplies the noise by a known factor. A low order is best where
    the signal has corners and a high one where it curves, and what is left of the signal only ever adds.
    """
    values = values[changes(values)]
    if len(values) < _LEAST_SAMPLES:
        return 0.0
    if len(values) > 2 * _ENOUGH:  # short stretches from all over the record tell as much, in far less time
        stretches = values[: len(values) // _STRETCH * _STRETCH].reshape(-1, _STRETCH)
        values = stretches[:: len(values) // _ENOUGH]
    sizes, typical = [], []
    for order in (2, 4, 6):
        residue = np.abs(np.diff(values, order)) / math.sqrt(math.comb(2 * order, order))
        sizes.append(math.sqrt(np.mean(residue**2)))
        typical.append(float(np.median(residue)) / _MEDIAN_ERROR)
    return 0.0 if min(sizes) > _ROUGH * values.std() else min(typical)


def changes(values: Array) -> Indices:
    """The first index of each run of one repeated value."""
    return np.flatnonzero(np.concatenate(([True], values[1:] != values[:-1])))


def turns(values: Array) -> Indices:
    """The indices of both ends and of every reversal, however small."""
    moved = changes(values)
    rising = np.diff(values[moved]) > 0
    return moved[np.concatenate(([True], rising[1:] != rising[:-1], [True]))[: len(moved)]]

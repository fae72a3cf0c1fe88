"""A measured record split into half-cycles, with their energy and damping (thesis 6.6.4).

The thesis says only that each half-cycle's energy is scaled to a whole cycle. How a record is split is ours.
"""

import math
from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]

LEAST_SWING = 0.01
"""A movement or a force below this share of the record's amplitude never makes a half-cycle."""
_UNLOADED = 0.1
"""A last half-cycle is complete if its force is back within this share of its greatest."""
_FURTHER = 1.03
"""A peak this much beyond every earlier one is a new amplitude, and not a repeat that overshot."""
_ROUGH = 0.15
"""Scatter above this share of the signal is no noise: the record is little more than the corners of its loops."""


@dataclass(frozen=True)
class HalfCycle:
    """From zero force, through one peak of displacement, and back to zero force, in the units of its record."""

    direction: Literal["positive", "negative"]
    start: int
    """The index of its first sample."""
    end: int
    """The index of its last, which the next half-cycle shares."""
    displacement: float
    """At the peak, with its sign."""
    force: float
    """At the peak of displacement, with its sign."""
    max_force: float
    """The greatest, with its sign. It comes before the peak if strength is being lost."""
    energy: float
    """∫ force d(displacement): the area between the path and the displacement axis."""
    damping: float | None
    """h_eq = 2 energy / 4πW_e, with W_e the triangle under the secant to the peak; a fraction of critical.
    None if the half-cycle is not complete, or its peak has not crossed the origin."""
    on_envelope: bool
    """Whether the peak lies beyond all earlier ones in its direction."""
    complete: bool
    """False if the record ends before the force has come back."""


class _Leg(NamedTuple):
    """A movement one way, between two samples."""

    sign: int
    start: int
    end: int


def split(x: Array, force: Array) -> tuple[HalfCycle, ...]:
    """Every half-cycle of a record of finite numbers, whose force and displacement are positive the same way."""
    # The extremes of n normal errors lie near ±√(2 ln n) standard deviations; the rest is margin.
    spread = math.sqrt(2 * math.log(len(x))) + 0.7
    scatter, wobble = _scatter(x), _wobble(x, force)
    noise = wobble if wobble > 1.5 * scatter else scatter  # the scatter is the finer measure, where it sees the noise
    least_swing = max(2 * spread * noise, LEAST_SWING * np.ptp(x) / 2)
    least_force = max(spread * _scatter(force), LEAST_SWING * np.abs(force).max())
    peaks = _peaks(x, force, least_swing, least_force)
    if not peaks:
        return ()
    work = np.concatenate(([0.0], np.cumsum(np.diff(x) * (force[1:] + force[:-1]) / 2)))
    stops = [0, *(peak.end for peak in peaks), len(x) - 1]
    signs = [-peaks[0].sign, *(peak.sign for peak in peaks)]
    cuts = [_zero_force(x, force, work, *stretch) for stretch in zip(signs, stops, stops[1:], strict=False)]
    reach = {1: 0.0, -1: 0.0}
    halves = []
    for (sign, _, at), (start, before), (end, after) in zip(peaks, cuts, cuts[1:], strict=False):
        along, load = sign * x[start : end + 1], sign * force[start : end + 1]
        # Of many noisy samples the furthest overshoots, so those that it cannot be told from are pooled.
        near = along >= along.max() - 3 * noise if noise > 1e-4 * np.ptp(x) else np.array([at - start])
        tip, tip_force, most = float(along[near].mean()), float(np.median(load[near])), float(load.max())
        complete = bool(end < len(x) - 1 or load[-1] <= max(_UNLOADED * most, least_force))
        energy = after - before
        damping = energy / (math.pi * tip * tip_force) if complete and tip > 0 and tip_force > 0 else None
        further = tip > 0 and (not reach[sign] or tip > _FURTHER * reach[sign] + 3 * noise)
        reach[sign] = max(reach[sign], tip) if further or not noise else reach[sign]
        halves.append(
            HalfCycle(
                "positive" if sign > 0 else "negative",
                start,
                end,
                sign * tip,
                sign * tip_force,
                sign * most,
                energy,
                damping,
                bool(further),
                complete,
            )
        )
    return tuple(halves)


def _scatter(values: Array) -> float:
    """The standard deviation of the noise from sample to sample; zero if the samples are too far apart to show it.

    Repeated differencing removes a smooth signal and multiplies the noise by a known factor. A low order is best where
    the signal has corners and a high one where it curves, and what is left of the signal only ever adds.
    """
    values = values[_changes(values)]
    if len(values) < 20:
        return 0.0
    residues = [np.abs(np.diff(values, order)) / math.sqrt(math.comb(2 * order, order)) for order in (2, 4, 6)]
    if min(math.sqrt(np.mean(residue**2)) for residue in residues) > _ROUGH * values.std():
        return 0.0
    typical = [float(np.median(residue)) / 0.6745 for residue in residues]
    return float(np.mean(typical)) if max(typical) < 1.5 * min(typical) else min(typical)


def _wobble(x: Array, force: Array) -> float:
    """Noise that is smooth, such as hum or a filtered signal, from the small reversals that it makes under load.

    One in twenty of the swings of normal noise is more than about 3.5 standard deviations.
    """
    turns = _turns(x)
    swings = np.abs(np.diff(x[turns]))
    loaded = np.abs(force[turns]) > 0.2 * np.abs(force).max()
    small = swings[loaded[1:] & loaded[:-1] & (swings < 0.03 * np.ptp(x))]
    return float(np.quantile(small, 0.95)) / 3.5 if len(small) >= 20 else 0.0


def _changes(values: Array) -> NDArray[np.intp]:
    """The first index of each run of one repeated value."""
    return np.flatnonzero(np.concatenate(([True], values[1:] != values[:-1])))


def _turns(x: Array) -> NDArray[np.intp]:
    """The indices of both ends and of every reversal, however small."""
    moved = _changes(x)
    rising = np.diff(x[moved]) > 0
    return moved[np.concatenate(([True], rising[1:] != rising[:-1], [True]))[: len(moved)]]


def _legs(x: Array, least_swing: float) -> list[_Leg]:
    """The movements between reversals, where a reversal counts once the record has come back by ``least_swing``."""
    turns = _turns(x)
    # A record that starts at the origin need only leave the band of noise round it, which is half as far.
    origin, first_swing = (0.0, least_swing / 2) if abs(x[0]) <= least_swing / 2 else (float(x[0]), least_swing)
    legs: list[_Leg] = []
    sign, start, end, furthest = 0, 0, 0, origin
    for i, value in zip(turns.tolist(), x[turns].tolist(), strict=True):
        if not sign:
            if abs(value - origin) > first_swing:
                sign, end, furthest = 1 if value > origin else -1, i, value
        elif sign * (value - furthest) > 0:
            end, furthest = i, value
        elif sign * (furthest - value) > least_swing:
            legs.append(_Leg(sign, start, end))
            sign, start, end, furthest = -sign, end, i, value
    return [*legs, _Leg(sign, start, end)] if sign else []


def _peaks(x: Array, force: Array, least_swing: float, least_force: float) -> list[_Leg]:
    """The legs that load the specimen, alternately each way. A partial unloading stays in its half-cycle."""
    peaks: list[_Leg] = []
    for leg in _legs(x, least_swing):
        if (leg.sign * force[leg.start : leg.end + 1]).max() <= least_force:
            continue
        if not peaks or peaks[-1].sign != leg.sign:
            peaks.append(leg)
        elif leg.sign * (x[leg.end] - x[peaks[-1].end]) > 0:
            peaks[-1] = leg
    if len(peaks) > 1 and peaks[-1].sign * x[peaks[-1].end] <= _UNLOADED * abs(x[peaks[-2].end]):
        peaks.pop()  # the return to the origin at the end of a test
    return peaks


def _zero_force(x: Array, force: Array, work: Array, sign: int, first: int, last: int) -> tuple[int, float]:
    """The sample at which the force stops having this sign, and the work done up to the crossing just after it.

    Noise makes many crossings. The one taken leaves the most force on its proper side.
    """
    total = np.cumsum(sign * force[first : last + 1])
    i = first + int(np.argmax(total))
    if i == last or not sign * force[i] > 0 >= sign * force[i + 1]:
        return i, float(work[i])
    share = force[i] / (force[i] - force[i + 1])
    return i, float(work[i] + share * (x[i + 1] - x[i]) * force[i] / 2)

"""A measured record split into half-cycles, with their energy and damping (thesis 6.6.4).

The thesis says only that each half-cycle's energy is scaled to a whole cycle. How a record is split is ours.
"""

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np

from .noise import Array, Noise, measure, turns

LEAST_SWING = 0.01
"""A force below this share of the greatest makes a half-cycle only if it stands clear of the record's roughness."""
SLIGHT = 0.1
"""A swing with less than this share of the force and the travel of those around it is a pause at zero load."""
_FAINT = 0.05
"""Half-cycles with less than this share of the greatest force are checked against the record's rests."""
_FOLLOWS = 0.7
"""The least correlation of force and displacement in small cycles, which are nearly elastic."""
UNLOADED = 0.1
"""A last half-cycle is complete if its force is back within this share of its greatest."""
FURTHER = 1.03
"""A peak this much beyond every earlier one is a new amplitude, and not a repeat that overshot."""
_CLEAR = 1.5
"""A force that stays this many times beyond its noise makes a half-cycle, however little the specimen moves."""
_BLURRED = 6
"""A peak at which the displacement reverses this often is blurred by noise."""
_NOISE_REACH = 3
"""Standard deviations. Two displacements that differ by less may be the same one."""
_LOOK_AHEAD = 4
"""Swings, or two cycles, in which a real half-cycle must follow a pause."""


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


class _Peak(NamedTuple):
    """The furthest sample of a half-cycle."""

    sign: int
    at: int
    load: float
    """The greatest force on the way there, without its sign."""


def split(x: Array, force: Array) -> tuple[HalfCycle, ...]:
    """Every half-cycle of a record of finite numbers, whose force and displacement are positive the same way."""
    of_x, of_force = measure(x, force, unproven=LEAST_SWING)
    peaks = _peaks(x, force, of_x, of_force)
    if not peaks:
        return ()
    work = np.concatenate(([0.0], np.cumsum(np.diff(x) * (force[1:] + force[:-1]) / 2)))
    stops = [0, *(peak.at for peak in peaks), len(x) - 1]
    signs = [-peaks[0].sign, *(peak.sign for peak in peaks)]
    cuts = [_zero_force(x, force, work, *stretch) for stretch in zip(signs, stops, stops[1:], strict=False)]
    reach = {1: 0.0, -1: 0.0}
    halves = []
    for (sign, at, _), (start, before), (end, after) in zip(peaks, cuts, cuts[1:], strict=False):
        along, load = sign * x[start : end + 1], sign * force[start : end + 1]
        tip, tip_force = _tip(along, load, at - start, of_x.deviation)
        most = float(load.max())
        complete = bool(end < len(x) - 1 or load[-1] <= max(UNLOADED * most, of_force.band))
        energy = after - before
        damping = energy / (math.pi * tip * tip_force) if complete and tip > 0 and tip_force > 0 else None
        further = tip > 0 and (not reach[sign] or tip > FURTHER * reach[sign] + _NOISE_REACH * of_x.deviation)
        reach[sign] = max(reach[sign], tip) if further or not of_x.deviation else reach[sign]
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


def _tip(along: Array, load: Array, at: int, noise: float) -> tuple[float, float]:
    """The furthest sample, as measured. Only where noise is seen at the peak itself is its overshoot taken off."""
    if noise:
        near = np.flatnonzero(along >= along[at] - _NOISE_REACH * noise)
        if len(near) >= _BLURRED and len(turns(along[near[0] : near[-1] + 1])) - 2 >= _BLURRED:
            arriving = near[: len(near) // 2]  # the later ones have relaxed, or begun to unload
            return float(along[near].mean()), float(np.median(load[arriving]))
    return float(along[at]), float(load[at])


def _candidates(x: Array, force: Array, least_force: float) -> list[_Peak]:
    """The furthest point reached under each sign of force in turn. A partial unloading stays in its half-cycle."""
    at = turns(x)
    if len(at) < 2:
        return []
    signs = np.where(np.diff(x[at]) > 0, 1, -1)
    highest = np.maximum(np.maximum.reduceat(force[: at[-1]], at[:-1]), force[at[1:]])
    lowest = np.minimum(np.minimum.reduceat(force[: at[-1]], at[:-1]), force[at[1:]])
    loads = np.where(signs > 0, highest, -lowest)
    signs, ends, loads = (each[loads > least_force] for each in (signs, at[1:], loads))
    if not len(ends):
        return []
    reach, breaks = signs * x[ends], [0, *(np.flatnonzero(np.diff(signs)) + 1).tolist(), len(ends)]
    return [
        _Peak(sign=int(signs[a]), at=int(ends[a + reach[a:b].argmax()]), load=load)
        for (a, b), load in zip(
            itertools.pairwise(breaks), np.maximum.reduceat(loads, breaks[:-1]).tolist(), strict=True
        )
    ]


def _peaks(x: Array, force: Array, of_x: Noise, of_force: Noise) -> list[_Peak]:
    """The candidates that noise cannot explain, alternately each way."""
    peaks: list[_Peak] = []
    candidates = _candidates(x, force, of_force.band)
    if idle := _idle_force(x, force, candidates):
        of_force = of_force._replace(band=idle)
        candidates = _candidates(x, force, idle)
    for i, peak in enumerate(candidates):
        since = peaks[-1].at if peaks else 0
        travel = peak.sign * (x[peak.at] - x[since])
        if travel <= 0:
            continue
        if peaks and peaks[-1].sign == peak.sign:
            peaks[-1] = peak._replace(load=max(peak.load, peaks[-1].load))
        elif _is_pause(x, candidates, i, peaks[-2:]):
            continue
        elif travel > of_x.band * (2 if peaks else 1) or _is_loaded(peak.sign * force[since : peak.at + 1], of_force):
            peaks.append(peak)
    # A specimen that has lost all its strength goes on to its peak with no force, or against it.
    stops = [*(peak.at for peak in peaks[1:]), len(x)]
    peaks = [
        p._replace(at=p.at + int(np.argmax(p.sign * x[p.at : stop]))) for p, stop in zip(peaks, stops, strict=False)
    ]
    if len(peaks) > 1 and peaks[-1].sign * x[peaks[-1].at] <= UNLOADED * abs(x[peaks[-2].at]):
        peaks.pop()  # the return to the origin at the end of a test
    return peaks


def _idle_force(x: Array, force: Array, candidates: Sequence[_Peak]) -> float:
    """How far the force strays at rest, where noise is too slow to show in single reversals: hum, or a filter's wander.

    A run of faint candidates is a rest if the force does not follow the displacement, or if it all but stands still
    away from the origin. Small cycles do neither.
    """
    faint, idle = _FAINT * max((peak.load for peak in candidates), default=0.0), 0.0
    for is_faint, group in itertools.groupby(candidates, lambda peak: peak.load < faint):
        if is_faint and len(run := list(group)[1:]) >= 2:  # the first may be the end of a real unloading
            moved, load = (each[run[0].at : run[-1].at + 1] for each in (x, force))
            follows = np.mean((moved - moved.mean()) * (load - load.mean())) > _FOLLOWS * moved.std() * load.std()
            if not follows or np.ptp(moved) < SLIGHT * np.abs(moved).min():
                idle = max(idle, *(peak.load for peak in run))
    return min(_CLEAR * idle, faint)


def _is_pause(x: Array, candidates: Sequence[_Peak], i: int, before: Sequence[_Peak]) -> bool:
    """Whether a candidate is only a jack's hunting for zero load. A small cycle to both sides of the origin is not."""
    peak, after = candidates[i], candidates[i + 1 : i + 1 + _LOOK_AHEAD]
    flanks = [flank for flank in (before, after) if flank]
    if not flanks or any(peak.load >= SLIGHT * max(other.load for other in flank) for flank in flanks):
        return False
    here, neighbours = x[peak.at], [*candidates[max(0, i - 1) : i], *after[:1]]
    travel = min(abs(here - x[at]) for at in [*(other.at for other in neighbours), *([0] if i == 0 else [])])
    if any(travel >= SLIGHT * max(abs(here - x[other.at]) for other in flank) for flank in flanks):
        return False
    reach = peak.sign * here
    return not any(
        reach / 2 < other.sign * x[other.at] < 2 * reach and peak.load / 2 < other.load < 2 * peak.load
        for other in neighbours
    )


def _is_loaded(load: Array, noise: Noise) -> bool:
    return bool(np.count_nonzero(load > _CLEAR * noise.band) >= 2)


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

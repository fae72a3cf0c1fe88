"""A building in an earthquake: the time history, and what is read from it."""

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from itertools import pairwise, repeat
from typing import Literal, NamedTuple

from ..model.errors import JointError
from .damage import Damage, damage_of
from .fishbone import Fishbone, Joints, Kind
from .layout import Building, Unbuildable, within
from .motion import Motion
from .newmark import Energy, Newmark, rayleigh
from .parts import doubts, layout_notes
from .vibration import Mode, modes_of

COLLAPSE_DRIFT = 0.1
"""A storey that leans further than this, rad, is taken to have fallen. Assumed."""
TESTED_DRIFT = 0.04
"""Beyond this the tested joints had lost strength, which the springs never do."""
LONGEST_STEP = 0.01
"""s."""
MAX_STEPS = 1_000_000
MOST_VALUES = 1_000_000
"""Snapshots times springs. A longer history is kept at wider intervals."""

Outcome = Literal["stands", "collapse", "no convergence"]
Progress = Callable[[Iterable[float], int], Iterable[float]]


class Part(NamedTuple):
    """One spring of the frame: a joint, the beams at it, or one end of the column below it."""

    floor: int
    line: int
    kind: Kind
    """``joint``, ``beam``, ``column top`` or ``column foot``."""
    yield_rotations: tuple[float, float]
    """The negative one, then the positive, rad."""


class Snapshot(NamedTuple):
    """The frame at one instant. ``rotations`` and ``moments`` are in the order of ``Response.parts``."""

    time: float
    sways: tuple[float, ...]
    """Of each floor against the ground, mm."""
    rotations: tuple[float, ...]
    """rad, positive in sway to the right. A member's includes an elastic part."""
    moments: tuple[float, ...]
    """N·mm: a joint's and its beams' at the node, and a column's at the joint's face."""


@dataclass(frozen=True, kw_only=True)
class Response:
    """What a motion did to a building. Unless it ``stands``, there are no drifts, energy or damage."""

    outcome: Outcome
    """``stands``, ``collapse`` or ``no convergence``."""
    time: float
    """When the analysis ended, s: for any outcome but ``stands``, when that happened."""
    period: float
    """The first, s, of the undamaged frame as analysed."""
    step: float
    """Of the analysis, s."""
    peak_drift: tuple[float, ...] | None = None
    """The largest of each storey from the ground up, rad."""
    residual_drift: tuple[float, ...] | None = None
    """Of each storey once the frame is at rest, rad, positive to the right."""
    energy: Energy | None = None
    damage: tuple[Damage, ...] = field(default=(), repr=False)
    cautions: tuple[str, ...]
    """Every reason to doubt these results: those that ``assess`` gives for the joints, and the frame's own."""
    certain: bool
    """False if a joint's verdict is not certain, a rigid joint hides one that governs, or a drift passes 4 %."""
    parts: tuple[Part, ...] = field(repr=False)
    history: tuple[Snapshot, ...] = field(repr=False)
    """At equal intervals of 0.02 s or more, as far as the analysis went."""


def shake(
    building: Building,
    motion: Motion,
    *,
    scale: float = 1.0,
    damping: float = 0.05,
    joints: Joints = "hinging",
    step: float | None = None,
    progress: Progress | None = None,
) -> Response:
    """Shake a building with ``scale`` times a motion, and let it come to rest.

    ``damping`` is the first mode's share of critical. ``joints="rigid"`` gives the frame that a designer assumes.
    ``step`` is the longest time step to allow, s. ``progress`` is handed the steps and their number, and yields them.
    """
    check_shaking(motion, scale, damping)
    if step is not None and not within(step, 1e-6, 1):
        raise JointError("step", step, "must be from 0.000001 to 1 s")
    return shake_frame(Fishbone(building, joints), motion, scale=scale, damping=damping, step=step, progress=progress)


def check_shaking(motion: Motion, scale: float, damping: float) -> None:
    """Raise ``JointError`` unless these are fit for ``shake``."""
    if not isinstance(motion, Motion):
        raise JointError("motion", type(motion), "must be a Motion")
    if not within(scale, -1000, 1000):
        raise JointError("scale", scale, "must be a number from -1000 to 1000")
    if not within(damping, 0, 0.5):
        raise JointError("damping", damping, "is a share of critical, from 0 to 0.5; write 5 % as 0.05")


def shake_frame(
    frame: Fishbone,
    motion: Motion,
    *,
    scale: float = 1.0,
    damping: float = 0.05,
    step: float | None = None,
    progress: Progress | None = None,
) -> Response:
    """``shake``, for a frame whose springs the caller may have changed."""
    mode = modes_of(frame, count=1)[0]
    pieces = math.ceil(motion.step / (step or _longest_step(mode)) - 1e-9)
    step = motion.step / pieces
    free = math.ceil(free_time(mode.period) / step)
    if (total := pieces * (len(motion.accelerations) - 1) + free) > MAX_STEPS:
        raise Unbuildable(
            f"with a period of {mode.period:.2g} s this takes {total:,} steps, over the limit of {MAX_STEPS:,}; "
            "is each weight in kN? If so, shorten the motion"
        )
    moving = Newmark(frame, rayleigh(frame, mode, damping), step, ground=scale * motion.accelerations[0])
    grounds: Iterable[float] = _grounds(motion, scale, pieces, free)
    every = max(round(0.02 / step), math.ceil(total * len(frame.links) / MOST_VALUES))
    history, peaks = [_snapshot(moving, 0.0)], [0.0] * len(frame.sways)
    outcome: Outcome = "stands"
    for number, ground in enumerate(progress(grounds, total) if progress else grounds, 1):
        if (outcome := _advance(moving, ground, peaks)) != "stands":
            break
        if number % every == 0:
            history.append(_snapshot(moving, number * step))
    time = number * step
    cautions, certain = doubts(frame.building, frame.joints)
    cautions += tuple(layout_notes(frame.building))
    energy, damage = (moving.energy(), damage_of(frame)) if outcome == "stands" else (None, ())
    if outcome == "stands":
        moving, outcome, waited = _come_to_rest(moving, mode, peaks)
        time += waited
    if outcome != "stands":
        cautions = (_why_stopped(outcome, time, peaks), *cautions)
    elif max(peaks) > TESTED_DRIFT:
        cautions = (_BEYOND_TESTS.format(100 * max(peaks), 100 * TESTED_DRIFT), *cautions)
    stands = outcome == "stands"
    return Response(
        outcome=outcome,
        time=time,
        period=mode.period,
        step=step,
        peak_drift=tuple(peaks) if stands else None,
        residual_drift=tuple(frame.drifts(moving.sways)) if stands else None,
        energy=energy if stands else None,
        damage=damage if stands else (),
        cautions=cautions,
        certain=certain and stands and max(peaks) <= TESTED_DRIFT,
        parts=tuple(
            Part(node.floor, node.line, kind, spring.yield_rotations) for spring, _, _, kind, node, _ in frame.links
        ),
        history=tuple(history),
    )


_BEYOND_TESTS = (
    "A storey reached a drift of {:.1f} %. Beyond about {:.0f} % real joints and hinges lose strength, and the model's "
    "do not, so the building may do worse than this."
)


def free_time(period: float) -> float:
    """How long a frame is left to swing after the motion ends, s: four periods, or 4 s and half a period if less."""
    return min(4 * period, 4 + period / 2)


def _longest_step(mode: Mode) -> float:
    """A fiftieth of the first period; less for one or two storeys, whose short periods make the peak touchy."""
    return min(LONGEST_STEP, mode.period / max(50, 150 / len(mode.shape)))


def _grounds(motion: Motion, scale: float, pieces: int, free: int) -> Iterator[float]:
    """The ground's acceleration at the end of each step."""
    shares = [(piece + 1) / pieces for piece in range(pieces)]
    for start, end in pairwise(motion.accelerations):
        for share in shares:
            yield scale * (start + share * (end - start))
    yield from repeat(0.0, free)


def _advance(moving: Newmark, ground: float, peaks: list[float]) -> Outcome:
    """One step, which raises ``peaks`` where a storey passes its own."""
    if not moving.advance(ground):
        return "no convergence"
    below = 0.0
    for storey, sway in enumerate(moving.sways):
        drift, below = abs(sway - below) / moving.frame.heights[storey], sway
        if drift > peaks[storey]:
            peaks[storey] = drift
            if drift > COLLAPSE_DRIFT:
                return "collapse"
    return "stands"


def _come_to_rest(moving: Newmark, mode: Mode, peaks: list[float]) -> tuple[Newmark, Outcome, float]:
    """Damp what swinging is left heavily, until a whole period moves no floor; and say how long that took."""
    steps, height = 10, sum(moving.frame.heights)
    resting = moving.slowed(rayleigh(moving.frame, mode, ratio=0.7), step=mode.period / steps)
    for period in range(200):
        before = list(resting.sways)
        for number in range(steps):
            if (outcome := _advance(resting, 0.0, peaks)) != "stands":
                return resting, outcome, mode.period * (period + (number + 1) / steps)
        if math.dist(before, resting.sways) <= 1e-5 * max(peaks) * height:
            break
    return resting, "stands", mode.period * (period + 1)


def _why_stopped(outcome: Outcome, time: float, peaks: list[float]) -> str:
    if outcome == "collapse":
        storey = peaks.index(max(peaks)) + 1
        return f"Collapse at {time:.2f} s: storey {storey} leant past a drift of {100 * COLLAPSE_DRIFT:.0f} %."
    return f"The step at {time:.2f} s did not converge, so nothing is known beyond it. A shorter step may."


def _snapshot(moving: Newmark, time: float) -> Snapshot:
    x, links = moving.system.x, moving.frame.links
    rotations = [x[link[1]] - x[link[2]] for link in links]
    moments = [link[0].offset + link[0].tangent * rotation for link, rotation in zip(links, rotations, strict=True)]
    return Snapshot(time, tuple(moving.sways), tuple(rotations), tuple(moments))

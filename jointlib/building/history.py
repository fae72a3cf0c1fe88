"""A building in an earthquake: the time history, and what is read from it."""

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from functools import partial
from itertools import pairwise, repeat
from typing import Literal, NamedTuple

from ..model.errors import JointError, fault
from ..model.notices import Kind, Notice
from .damage import Damage, damage_of
from .doubts import frame_cautions
from .fishbone import Fishbone, Joints, PartKind
from .layout import Building, Node, Unbuildable, within
from .motion import Motion
from .newmark import Energy, Newmark, rayleigh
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

_COLLAPSE = Kind("collapse", "doubt", "Collapse at {time:.2f} s: storey {storey} leant past a drift of {drift:g} %.")
_LOST = Kind(
    "no-convergence",
    "doubt",
    "The step at {time:.2f} s did not converge, so nothing is known beyond it. A shorter step may.",
)
_BEYOND_TESTS = Kind(
    "drift-beyond-tests",
    "doubt",
    f"A storey reached a drift of {{drift:.1f}} %. Beyond about {100 * TESTED_DRIFT:g} % real joints and hinges lose "
    "strength, and the model's do not, so the building may do worse than this.",
)

Outcome = Literal["stands", "collapse", "no convergence"]
Progress = Callable[[Iterable[float], int], Iterable[float]]


class Part(NamedTuple):
    """One spring of the frame: a joint, the beams at it, or one end of the column below it."""

    floor: int
    line: int
    kind: PartKind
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
    cautions: tuple[Notice, ...]
    """Every reason to doubt these results: the frame's own, then what ``assess`` says of its joints, doubts first."""
    certain: bool
    """Whether it stands, within a drift of 4 %, and none of the ``cautions`` is a doubt."""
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
        rule = (
            "with a period of {period:.2g} s this takes {steps:,} steps, over the limit of {most:,}; "
            "is each weight in kN? If so, shorten the motion"
        )
        raise Unbuildable(fault("too-many-steps", rule, period=mode.period, steps=total, most=MAX_STEPS))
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
    energy, damage = (moving.energy(), damage_of(frame)) if outcome == "stands" else (None, ())
    if outcome == "stands":
        moving, outcome, waited = _come_to_rest(moving, mode, peaks)
        time += waited
    stands = outcome == "stands"
    watched = stands and every * step < max(0.03, mode.period / 10)  # closely enough to catch each peak
    reached = partial(_greatest_moment, frame, history) if watched else None
    cautions = (*_of_the_run(outcome, time, peaks), *frame_cautions(frame.building, frame.joints, reached))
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
        certain=all(notice.level != "doubt" for notice in cautions),
        parts=tuple(
            Part(node.floor, node.line, kind, spring.yield_rotations) for spring, _, _, kind, node, _ in frame.links
        ),
        history=tuple(history),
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


def _of_the_run(outcome: Outcome, time: float, peaks: list[float]) -> Iterator[Notice]:
    if outcome == "collapse":
        yield _COLLAPSE(time=time, storey=peaks.index(max(peaks)) + 1, drift=100 * COLLAPSE_DRIFT)
    elif outcome == "no convergence":
        yield _LOST(time=time)
    elif max(peaks) > TESTED_DRIFT:
        yield _BEYOND_TESTS(drift=100 * max(peaks))


def _greatest_moment(frame: Fishbone, history: list[Snapshot], node: Node) -> float:
    """That the node's beams, and so its joint, carried in any snapshot."""
    index = next(i for i, link in enumerate(frame.links) if link.kind == "beam" and link.node is node)
    return max(abs(shot.moments[index]) for shot in history)


def _snapshot(moving: Newmark, time: float) -> Snapshot:
    x, links = moving.system.x, moving.frame.links
    rotations = [x[link[1]] - x[link[2]] for link in links]
    moments = [link[0].offset + link[0].tangent * rotation for link, rotation in zip(links, rotations, strict=True)]
    return Snapshot(time, tuple(moving.sways), tuple(rotations), tuple(moments))

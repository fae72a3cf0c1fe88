"""A specimen part-way through its test: loops calculated by chapter 6, and the events that were measured."""

import math
from functools import cache
from typing import NamedTuple

from jointlib.accuracy import assessed
from jointlib.mechanics.hysteresis import Hysteresis
from jointlib.mechanics.practical.curve import BackbonePoint
from jointlib.mechanics.practical.frame import Subassemblage
from jointlib.model.roots import find_root
from jointlib.prose import kN, percent
from jointlib.specimens import EVENTS, Reading, specimen, specimen_test
from jointlib.views.canvas import Marker
from jointlib.views.chart import Axis, Chart, Guide, Line, Points
from jointlib.views.explorer import Slider
from jointlib.views.picture import Tone

DRIFTS = (0.0025, 0.005, 0.01, 0.015, 0.02, 0.03)
"""Assumed: one cycle to each of these drifts, rad. Our copy of the thesis does not give the loading history."""
PROGRESS = Slider("progress", "How far through the test", low=0, high=100, step=0.1, default=100, unit="%")

_SIGNS = {"positive": 1, "negative": -1}
_WATCHED = ("corner_crack", "diagonal_crack", "hoop_yield", "beam_yield", "column_yield", "peak")


class State(NamedTuple):
    """The joint's rotation and the storey drift (rad), and the storey shear (N); all signed by the sway."""

    rotation: float
    drift: float
    shear: float


class Event(NamedTuple):
    """One of ``EVENTS``, as measured in the direction whose sign is ``sign``."""

    name: str
    sign: int
    reading: Reading

    def is_passed_at(self, state: State) -> bool:
        """By its drift; or by its load, where the drift is not printed or is too small to tell."""
        if self.reading.drift is None or self.reading.drift < DRIFTS[0] / 2:
            return self.sign * state.shear >= self.reading.load
        return self.sign * state.drift >= min(self.reading.drift, DRIFTS[-1]) - 1e-6


class Progress(NamedTuple):
    """The path so far, ending at the present state, and the events passed, in the order in which it passed them."""

    path: list[State]
    events: list[Event]


class _Rig:
    """The joint's spring, with members that bend but do not yield."""

    def __init__(self, name: str) -> None:
        test = specimen_test(name)
        self.spring, self.frame = Hysteresis(test.joint), Subassemblage(test.joint)
        self.turns = [0.0, *(sign * self._rotation_at(drift) for drift in DRIFTS for sign in _SIGNS.values())]
        self.events = [
            Event(event, sign, reading)
            for way, sign in _SIGNS.items()
            for event in _WATCHED
            if (reading := test.reading(event, way))
        ]
        self.events.sort(key=lambda event: (event.reading.drift or 0.0, event.reading.load))

    def state(self, rotation: float, moment: float) -> State:
        sway = self.frame.at(BackbonePoint(rotation=0.0, moment=abs(moment)))
        return State(rotation, rotation + math.copysign(sway.drift, moment), math.copysign(sway.shear, moment))

    def _rotation_at(self, drift: float) -> float:
        return find_root(lambda turn: self.state(turn, *self.spring.moments([turn])).drift - drift, 0.0, drift)


_rig = cache(_Rig)


def so_far(name: str, share: float) -> Progress:
    """The test when this share of it is done. Every push, from one reversal to the next, takes an equal share."""
    rig = _rig(name)
    along = share * (len(rig.turns) - 1)
    push = min(int(along), len(rig.turns) - 2)
    start, end = rig.turns[push : push + 2]
    corners = rig.spring.path([*rig.turns[1 : push + 1], start + (along - push) * (end - start)])
    path = [rig.state(*corner) for corner in corners]
    passed = dict.fromkeys(event for state in path for event in rig.events if event.is_passed_at(state))
    return Progress(path, list(passed))


class _Mark(NamedTuple):
    event: str
    tone: Tone
    marker: Marker
    size: float


_MARKS = (
    _Mark("diagonal_crack", "muted", "cross", size=3.5),
    _Mark("peak", "ink", "square", size=4.5),
    _Mark("beam_yield", "blue", "circle", size=6),
    _Mark("column_yield", "green", "triangle", size=3.5),
)


def loops_chart(name: str, progress: Progress) -> Chart:
    """The calculated loops so far, with a marker for each measured event that they have passed."""
    joint, now = specimen(name), progress.path[-1]
    beam, reach = joint.storey_shear(assessed(name, "positive").beam_moment) / 1e3, 50 * joint.beams
    loops = [(100 * state.drift, state.shear / 1e3) for state in progress.path]
    series: list[Guide | Line | Points] = [
        Guide("beam strength", y=beam, tone="blue", dash="dashed"),
        Guide(y=-beam, tone="blue", dash="dashed"),
        Line("", loops, "red", width=1.3),
    ]
    for mark in _MARKS:
        seen = [
            (100 * event.sign * event.reading.drift, event.sign * event.reading.load / 1e3)
            for event in progress.events
            if event.name == mark.event and event.reading.drift is not None
        ]
        series.append(Points(EVENTS[mark.event], seen, mark.tone, mark.marker, mark.event != "peak", size=mark.size))
    return Chart(
        title=f"{name}: calculated loops, measured events",
        x=Axis("Storey drift (%)", low=-3.5, high=3.5),
        y=Axis("Storey shear (kN)", low=-reach, high=reach),
        series=[*series, Points("", loops[-1:], "red")],
        alt=f"Thin, pinched loops of storey shear against drift, drawn as far as {percent(now.drift, 1)} and "
        f"{kN(now.shear)}.",
        height=310,
    )

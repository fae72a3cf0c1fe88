"""A time history played back: the building at one instant, with its loops and its roof's sway so far."""

from bisect import bisect_right
from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple

from jointlib.building import Building, Response
from jointlib.prose import num, percent
from jointlib.views.canvas import Canvas
from jointlib.views.picture import WIDTH, Box, Picture, Point, Tone

from .designs import SECONDS
from .drawings import Elevation, Place, Pose, draw_key

_MAGNIFICATIONS = (15, 10, 5, 2, 1)
_ROOM = 33  # px, on each side of the building
_HEIGHT = 360
_BUILDING: Box = (42, 40, 208, 238)
_BEAM_LOOP: Box = (256, 44, WIDTH - 6, 124)
_JOINT_LOOP: Box = (256, 158, WIDTH - 6, 238)
_ROOF: Box = (6, 296, WIDTH - 6, 344)
WATCHED = (1, 1)
"""The floor and line whose loops are drawn."""


class Reach(NamedTuple):
    """How far the small plots reach each way from zero. Two replays side by side share it."""

    rotation: float
    moment: float
    sway: float


def reach_of(responses: Sequence[Response]) -> Reach:
    """Far enough for all of these."""
    loops = [point for response in responses for kind in ("beam", "joint") for point in _loop(response, kind)]
    return Reach(
        rotation=max(abs(rotation) for rotation, _ in loops),
        moment=max(abs(moment) for _, moment in loops),
        sway=max(max(map(abs, shot.sways)) for response in responses for shot in response.history),
    )


def _loop(response: Response, kind: str) -> list[Point]:
    """Rotation and moment of a watched spring. A rigid joint passes on its beam's moment, and does not turn."""
    places: list[Place] = [part[:3] for part in response.parts]
    if (*WATCHED, kind) not in places:
        return [(0.0, moment) for _, moment in _loop(response, "beam")]
    index = places.index((*WATCHED, kind))
    return [(shot.rotations[index], shot.moments[index]) for shot in response.history]


def _pixels(points: Sequence[Point], box: Box, half_width: float, half_height: float) -> list[Point]:
    """With the origin in the middle of the box."""
    left, top, right, bottom = box
    across, up = 0.46 * (right - left) / half_width, 0.46 * (bottom - top) / half_height
    return [((left + right) / 2 + across * x, (top + bottom) / 2 - up * y) for x, y in points]


class Replay:
    """All that does not depend on the instant is worked out once, so that a frame costs little."""

    def __init__(self, title: str, building: Building, response: Response, reach: Reach) -> None:
        self.title, self.response, self._reach = title, response, reach
        drawn = Elevation(building, _BUILDING).scale * reach.sway
        self._elevation = Elevation(building, _BUILDING, next(m for m in _MAGNIFICATIONS if m * drawn <= _ROOM))
        shots = [shot for shot in response.history if shot.time <= SECONDS + 1e-9]
        self._times = [shot.time for shot in shots]
        self._places: list[Place] = [part[:3] for part in response.parts]
        self._beam = _pixels(_loop(response, "beam"), _BEAM_LOOP, reach.rotation, reach.moment)
        self._joint = _pixels(_loop(response, "joint"), _JOINT_LOOP, reach.rotation, reach.moment)
        roof = [(shot.time - SECONDS / 2, shot.sways[-1]) for shot in shots]
        self._roof = _pixels(roof, _ROOF, SECONDS / 2, reach.sway)
        self._beyond_yield = [
            list(accumulate((max(rotation - high, low - rotation) for rotation in rotations), max))
            for (*_, (low, high)), *rotations in zip(response.parts, *(shot.rotations for shot in shots), strict=True)
        ]

    def picture(self, time: float) -> Picture:
        """At this time, s; or where the analysis stopped, if that was sooner."""
        now = bisect_right(self._times, time + 1e-9) - 1
        shot, canvas = self.response.history[now], Canvas(_HEIGHT)
        stopped = self.response.outcome != "stands" and time >= self.response.time
        canvas.title(f"{self.title}: {self.response.outcome} at {self.response.time:.2f} s" if stopped else self.title)
        damage = {
            place: most[now] for place, most in zip(self._places, self._beyond_yield, strict=True) if most[now] > 0
        }
        self._elevation.draw(canvas, Pose(shot.sways, dict(zip(self._places, shot.rotations, strict=True)), damage))
        canvas.text((125, 247), f"sway magnified {self._elevation.magnify:g} times", "muted", size=10)
        x, y = self._elevation.at(*WATCHED, shot.sways)
        canvas.text((max(x - 18, 6), y), "A", bold=True)
        _plot(canvas, _BEAM_LOOP, "The beam at A", self._beam[: now + 1], "blue")
        _plot(canvas, _JOINT_LOOP, "The joint at A", self._joint[: now + 1], "red")
        canvas.text((WIDTH - 6, 247), f"rotation, ±{percent(self._reach.rotation, 1)}", "muted", size=10, anchor="end")
        canvas.text((247, 141), f"moment, ±{num(self._reach.moment / 1e6, 0, 'kN·m')}", "muted", size=10, upright=True)
        draw_key(canvas, 266)
        _plot(canvas, _ROOF, "", self._roof[: now + 1], "ink")
        furthest = max(abs(earlier.sways[-1]) for earlier in self.response.history[: now + 1])
        canvas.text((6, 288), f"The roof's sway: at most {num(furthest, 0, 'mm')} so far", size=11, anchor="start")
        canvas.text((self._roof[0][0], 352), "0 s", "muted", size=10)
        canvas.text((WIDTH - self._roof[0][0], 352), f"{SECONDS:g} s", "muted", size=10)
        return canvas.picture(
            f"{self.title}, at {shot.time:.2f} s. {len(damage)} joints and members' ends have yielded, and the roof "
            f"has swayed by up to {furthest:.0f} mm."
        )


def _plot(canvas: Canvas, box: Box, title: str, points: Sequence[Point], tone: Tone) -> None:
    """A small plot that ends in a dot. A loop, which has a title, also gets an upright axis."""
    left, top, right, bottom = box
    x, y = (left + right) / 2, (top + bottom) / 2
    canvas.polygon(((left, top), (right, top), (right, bottom), (left, bottom)), None, stroke="faint")
    canvas.line(((left, y), (right, y)), "faint", keep_clear=0)
    if title:
        canvas.line(((x, top), (x, bottom)), "faint", keep_clear=0)
        canvas.text((x, top - 8), title, tone, size=11)
    canvas.line(points, tone, width=1.1, keep_clear=0)
    canvas.marker(points[-1], "circle", tone, size=2.5)

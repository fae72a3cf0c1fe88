"""A building as a drawing: swayed, with a mark wherever a joint or a member's end has yielded."""

import math
from collections.abc import Mapping, Sequence
from itertools import accumulate
from typing import NamedTuple

from jointlib.building import Building, Damage, Node
from jointlib.building.layout import beam_sides, line_positions, spans_of
from jointlib.building.parts import joint_side, parts_of
from jointlib.model.states import STATES, state_of
from jointlib.views.canvas import Canvas, Marker
from jointlib.views.picture import WIDTH, Box, Picture, Point, Tone

Place = tuple[int, int, str]
"""A part's floor, line and kind."""

_SHARES = [step / 6 for step in range(7)]
_CUBIC = [(t, t * t * (3 - 2 * t), t * (1 - t) ** 2, -t * t * (1 - t)) for t in _SHARES]
"""Along a member: the share of its length, and how far it is moved by its end's offset and by each end's slope."""


class Pose(NamedTuple):
    """What the drawing shows of a frame at one instant."""

    sways: Sequence[float]
    """Of each floor, mm."""
    rotations: Mapping[Place, float]
    """Of each spring, rad; one that is left out has none."""
    damage: Mapping[Place, float]
    """For each part that has yielded, its largest rotation beyond yield, rad."""


def weak_joints(building: Building) -> set[tuple[int, int]]:
    """The floor and line of each joint whose state is ``hinges``, in either direction of sway."""
    return {(n.floor, n.line) for n in building.nodes if state_of(parts_of(building, n).joint_ratio) == "hinges"}


class Elevation:
    """Where a building's nodes fall in a box of pixels, with its ground at the bottom."""

    def __init__(self, building: Building, box: Box, magnify: float = 1.0) -> None:
        self.building, self.magnify = building, magnify
        self._across = line_positions(building)
        self._levels = list(accumulate(building.heights, initial=0.0))
        self._weak = weak_joints(building)
        self._sides = {(node.floor, node.line): beam_sides(building, node) for node in building.nodes}
        reaches = [
            self._across[node.line] + sign * spans_of(node)[sign > 0] / 2
            for node in building.nodes
            for sign, has in zip((-1, 1), self._sides[node.floor, node.line], strict=True)
            if has
        ]
        first, last = min(0.0, *reaches), max(*self._across.values(), *reaches)
        left, top, right, self.ground = box
        self.scale = min((right - left) / (last - first), (self.ground - top) / self._levels[-1])
        self._origin = (left + right - self.scale * (first + last)) / 2
        self.size = min(5.0, 0.13 * self.scale * min(building.heights))
        """Half the side of a joint, px."""

    def at(self, floor: int, line: int, sways: Sequence[float]) -> Point:
        """The pixel of a node; floor 0 is the ground."""
        sway = self.magnify * sways[floor - 1] if floor else 0.0
        return self._origin + self.scale * (self._across[line] + sway), self.ground - self.scale * self._levels[floor]

    def draw(self, canvas: Canvas, pose: Pose) -> None:
        """The ground, the members, and then the joints and the hinges."""
        feet = [self.at(0, node.line, pose.sways)[0] for node in self.building.floors[0]]
        canvas.line([(feet[0] - 14, self.ground), (feet[-1] + 14, self.ground)], "ink", width=2, keep_clear=0)
        hinges: list[tuple[Point, Tone, float]] = []
        for node in self.building.nodes:
            for kind, curve, end in self._members(node, pose):
                if end == 1 or kind == "column top":
                    canvas.line(curve, "muted", width=0.6 * self.size, keep_clear=0)
                if (node.floor, node.line, kind) in pose.damage:
                    tone: Tone = "blue" if kind == "beam" else "green"
                    hinges.append((_near(curve, end, 2.3 * self.size), tone, pose.damage[node.floor, node.line, kind]))
        for at, tone, rotation in hinges:
            size = self.size * min(1.2, 0.55 + 20 * rotation)
            canvas.marker(at, "circle" if tone == "blue" else "diamond", tone, size)
        for node in self.building.nodes:
            self._joint(canvas, node, pose)

    def _slopes(self, floor: int, line: int, pose: Pose) -> tuple[float, float]:
        """Of the beams and of the columns at a node, magnified."""
        beam = pose.rotations.get((floor, line, "beam"), 0.0)
        return self.magnify * beam, self.magnify * (beam + pose.rotations.get((floor, line, "joint"), 0.0))

    def _members(self, node: Node, pose: Pose) -> list[tuple[str, list[Point], int]]:
        """Each member at a node: its kind, its curve, and which end of that curve hinges (1 first, -1 last)."""
        floor, line = node.floor, node.line
        (x, y), (foot_x, foot_y) = self.at(floor, line, pose.sways), self.at(floor - 1, line, pose.sways)
        (beam, top), foot, rise = self._slopes(floor, line, pose), self._slopes(floor - 1, line, pose)[1], foot_y - y
        column = [(foot_x + (x - foot_x) * a + rise * (foot * b + top * c), foot_y - rise * t) for t, a, b, c in _CUBIC]
        found = [("column top", column, -1), ("column foot", column[::-1], -1)]
        for sign, has in zip((-1, 1), self._sides[floor, line], strict=True):
            if has:
                reach = sign * self.scale * spans_of(node)[sign > 0] / 2
                curve = [(x + reach * t, y + reach * beam * t * (1 - t) * (1 - t / 2)) for t in _SHARES]
                found.append(("beam", curve, 1))
        return found

    def _joint(self, canvas: Canvas, node: Node, pose: Pose) -> None:
        """A square that the joint's rotation skews. It is red once it has yielded, and filled if it hinges."""
        (x, y), (beam, column) = self.at(node.floor, node.line, pose.sways), self._slopes(node.floor, node.line, pose)
        damage = pose.damage.get((node.floor, node.line, "joint"))
        half = self.size * (1.0 if damage is None else min(1.9, 1.1 + 35 * damage))
        corners = [
            (x + half * (i - j * column), y + half * (j + i * beam)) for i, j in ((-1, -1), (1, -1), (1, 1), (-1, 1))
        ]
        hinged = damage is not None and (node.floor, node.line) in self._weak
        tone: Tone = "muted" if damage is None else "red"
        canvas.polygon(corners, "red" if hinged else "paper", stroke=tone, width=1 if damage is None else 1.5)
        if hinged and half > 3:
            canvas.line([corners[0], corners[2], (x, y), corners[1], corners[3]], "paper", keep_clear=0)


def _near(curve: Sequence[Point], end: int, distance: float) -> Point:
    """The point this many pixels in from one end of a curve."""
    (x, y), (next_x, next_y) = curve[::end][:2]
    share = distance / math.hypot(next_x - x, next_y - y)
    return x + share * (next_x - x), y + share * (next_y - y)


def draw_key(canvas: Canvas, y: float) -> None:
    """What the four marks mean, in one line."""
    canvas.text((4, y), "Yielded:", "muted", size=11, anchor="start")
    marks: list[tuple[float, Marker, Tone, str]] = [
        (56, "circle", "blue", "beam"),
        (108, "diamond", "green", "column"),
        (170, "square", "red", STATES["hinges"].label.lower()),
        (260, "square", "red", STATES["damaged"].label.lower()),
    ]
    for number, (x, marker, tone, text) in enumerate(marks):
        canvas.marker((x, y), marker, tone, hollow=number == 3)
        canvas.text((x + 8, y), text, tone, size=11, anchor="start")


def damage_picture(building: Building, damage: Sequence[Damage], title: str = "What yielded") -> Picture:
    """The building upright, with a mark on each part that yielded."""
    yields: dict[Place, float] = {
        (node.floor, node.line, "joint"): min(
            joint_side(node, result).yield_point[0] for result in parts_of(building, node).results
        )
        for part in damage
        if part.part == "joint" and (node := building.at(part.floor, part.line))
    }
    marks: dict[Place, float] = {
        (part.floor, part.line, part.part): part.rotation - yields.get((part.floor, part.line, part.part), 0.0)
        for part in damage
        if part.yielded
    }
    canvas = Canvas(max(290, 60 + 12 * len(building.floors)))
    top = canvas.title(title)
    elevation = Elevation(building, (24, top + 14, WIDTH - 24, canvas.height - 30))
    elevation.draw(canvas, Pose([0.0] * len(building.floors), {}, marks))
    draw_key(canvas, canvas.height - 10)
    return canvas.picture(
        f"The building, with a mark at each of the {len(marks)} joints and members' ends that yielded."
    )

"""A joint of any shape part-way through its loops: four blocks, with cracks that open and close. A schematic, ours.

A crack's width is linear along its diagonal. Its slope is the joint's rotation, and where the main bars cross it the
width is their stretch. With a permanent stretch of (g − ξ) θ_0, the centre closes at the rotation (6-301).
"""

import itertools
import math
from collections.abc import Callable, Iterator
from typing import NamedTuple

from jointlib.mechanics.geometry import between, overlap
from jointlib.mechanics.hysteresis import Hysteresis
from jointlib.mechanics.hysteresis.spring import halves, sides
from jointlib.model.joint import Joint
from jointlib.views.joint_drawing import bar_lines, bar_width, draw_bars, draw_concrete, extent
from jointlib.views.picture import Box, Picture, Point
from jointlib.views.sketch import Sketch

_KEY = "schematic, movements × {:.2g} · dark gap: crack · solid blue: concrete pressed · thick red: bar across a crack"
_RIGHT, _UPPER, _LEFT, _LOWER = range(4)


def centre_gaps(model: Hysteresis, rotation: float, moment: float, amplitude: float) -> tuple[float, float]:
    """At the centre, the width of the crack that each direction of sway presses on, over the half-diagonal.

    Below zero, the concrete is squeezed. ``amplitude`` is the largest excursion so far.
    """
    g, gaps = model.backbones[0].values["g"], []
    for sign, side, half in zip((1, -1), sides(model), halves(model, amplitude), strict=True):
        # The bars' elastic stretch is drawn from the hardening point on.
        beyond, climb = sign * moment - half.hardening[1], half.tip[1] - half.hardening[1]
        share = 1.0 if sign * rotation >= amplitude else max(0.0, beyond / climb) if climb else 0.0
        stretch = (1 - side.strut_share) * (half.residual + share * (amplitude - half.residual))
        gaps.append(g * (stretch - sign * rotation))
    return gaps[0], gaps[1]


class _Panel(NamedTuple):
    """The part of the joint that the anchored bars enclose: its centre, and its half-width and half-height."""

    joint: Joint
    cx: float
    cy: float
    x: float
    y: float

    def outlines(self, box: Box) -> list[tuple[Point, ...]]:
        """The four blocks, each with its member's stub and any concrete behind an anchorage."""
        x, y = self.joint.column_depth / 2, self.joint.beam_depth / 2
        signs = ((1, -1), (1, 1), (-1, 1), (-1, -1), (1, -1))
        inner = [(self.cx + i * self.x, self.cy + j * self.y) for i, j in signs]
        outer = [(i * x, j * y) for i, j in signs]
        left, bottom, right, top = box
        ends = (((right, -y), (right, y)), ((x, top), (-x, top)), ((left, y), (left, -y)), ((-x, bottom), (x, bottom)))
        return [((self.cx, self.cy), inner[i], outer[i], *ends[i], outer[i + 1], inner[i + 1]) for i in range(4)]

    def block_of(self, point: Point) -> int:
        """Which block a point is in."""
        u, v = (point[0] - self.cx) / self.x, (point[1] - self.cy) / self.y
        in_beam, in_column = abs(point[0]) > self.joint.column_depth / 2, abs(point[1]) > self.joint.beam_depth / 2
        if in_beam or (abs(u) > abs(v) and not in_column):
            return _RIGHT if u > 0 else _LEFT
        return _UPPER if v > 0 else _LOWER

    def pieces(self, points: tuple[Point, ...]) -> Iterator[tuple[Point, Point]]:
        """A bar of level and upright lengths, cut where it crosses the diagonals."""
        for start, end in itertools.pairwise(points):
            if start[1] == end[1]:
                reach = min(abs(start[1] - self.cy) / self.y, 1) * self.x
                cuts = {(self.cx + side * reach, start[1]) for side in (-1, 1)}
            else:
                reach = min(abs(start[0] - self.cx) / self.x, 1) * self.y
                cuts = {(start[0], self.cy + side * reach) for side in (-1, 1)}
            within = [cut for cut in cuts if min(start, end) < cut < max(start, end)]
            yield from itertools.pairwise(sorted((start, *within, end), reverse=start > end))

    def mover(self, rotation: float, rising: float, falling: float) -> Callable[[int, Point], Point]:
        """Where a block's point goes, given the gaps at the centre across the rising and the falling diagonal."""
        both, differ = (rising + falling) / 2, (falling - rising) / 2
        beam, column = (both * self.y, differ * self.x), (differ * self.y, both * self.x)
        shifts = (beam, column, (-beam[0], -beam[1]), (-column[0], -column[1]))
        cos, sin = math.cos(rotation / 2), math.sin(rotation / 2)

        def move(block: int, point: Point) -> Point:
            u, v, turn = point[0] - self.cx, point[1] - self.cy, sin if block % 2 else -sin
            return self.cx + u * cos - v * turn + shifts[block][0], self.cy + u * turn + v * cos + shifts[block][1]

        return move


def cracks_picture(
    model: Hysteresis, rotation: float, moment: float, amplitude: float, title: str, magnified: float = 5
) -> Picture:
    """The joint at one point of its path. The magnified ``amplitude`` may be up to 0.25 rad."""
    joint, v = model.joint, model.backbones[0].values
    box, room = extent(joint, stub=0.25), 0.2 * max(joint.column_depth, joint.beam_depth)
    frame = box[0] - room, box[1] - room, box[2] + room, box[3] + room
    sketch = Sketch(frame, title, height=330, margin=4, key=_KEY.format(magnified))
    if amplitude < min(curve.points[0].rotation for curve in model.backbones):
        draw_concrete(sketch, joint, box)
        draw_bars(sketch, joint, box)
        return sketch.picture(f"The {joint.shape} joint before it cracks.")
    x, y = v["D_jh"] / 2, v["D_jv"] / 2
    panel = _Panel(joint, joint.column_depth / 2 - x, y - joint.beam_depth / 2, x, y)
    positive, negative = (magnified * gap for gap in centre_gaps(model, rotation, moment, amplitude))
    turn = magnified * rotation
    # Opening a knee stretches the beam's bottom bars, as negative sway does in the other shapes.
    move = panel.mover(-turn, negative, positive) if joint.shape == "knee" else panel.mover(turn, positive, negative)
    outlines = [[move(block, point) for point in outline] for block, outline in enumerate(panel.outlines(box))]
    sketch.polygon([outline[corner] for outline in outlines for corner in (2, -2)], "ink", opacity=0.8)
    for outline in outlines:
        sketch.polygon(outline, "paper", stroke="paper")
    for block, outline in enumerate(outlines):
        sketch.polygon(outline, "green" if block in (_UPPER, _LOWER) else "blue", opacity=0.13, stroke="muted")
    pressed = min(1.0, 3 * abs(moment) / sides(model)[moment < 0].backbone[-1][1])
    for beam, column in itertools.product((_RIGHT, _LEFT), (_UPPER, _LOWER)):
        tips = [[outlines[block][corner] for corner in (0, 1, -1)] for block in (beam, column)]
        sketch.polygon(overlap(*tips), "blue", opacity=pressed)
    for bar in bar_lines(joint, box):
        width, last = bar_width(sketch, bar) if bar.main else 1.0, None
        for a, b in panel.pieces(bar.points):
            block = panel.block_of(between(a, b, share=0.5))
            here, there = move(block, a), move(block, b)
            sketch.line((here, there), "muted", width, "solid" if bar.main else "dashed", keep_clear=0)
            if last and (here[0] - last[0]) * (b[0] - a[0]) + (here[1] - last[1]) * (b[1] - a[1]) > 0:
                sketch.line((last, here), "red", width + 2 * bar.main, keep_clear=0)
            last = there
    state = "are both open" if min(positive, negative) > 0 else "are one open, one pressed shut"
    return sketch.picture(f"The {joint.shape} joint as four blocks. At the centre, its two diagonal cracks {state}.")


def axial_moment_picture() -> Picture:
    """The upper column's triangle with slack bars: the axial load, and the two halves of its reaction. A schematic."""
    corner, strut = 0.8, 0.16
    key = "hollow head: a push · the bars are slack, and are not drawn"
    sketch = Sketch((-1.1, -0.62, 1.1, 1.55), "The axial load alone resists a moment", height=300, margin=10, key=key)
    sketch.polygon(((0, 0), (1, 1), (-1, 1)), "wash", opacity=1, stroke="ink", width=1.3)
    sketch.line(((0, 0), (2 * strut, 2 * strut)), "blue", width=5)
    sketch.line(((0, -0.6), (0, 1)), "muted", width=0.8, dash="dash-dot")
    sketch.force((0, 1), (0, -1), pixels=52, text="N_{c}", push=True)
    sketch.force((-corner, corner), (0, 1), pixels=34, text="corner: N_{c}/2", tone="purple", push=True)
    sketch.force((strut, strut), (0, 1), pixels=34, text="strut: N_{c}/2", tone="blue", push=True)
    sketch.moment((0.6, 1.05), anticlockwise=True, text="column", facing=math.pi / 2)
    for end, text in ((-corner, "g_{c}D_{c}/2"), (strut, "a/2")):
        sketch.line(((end, abs(end) - 0.35), (end, -0.45)), "muted", width=0.6, dash="dotted")
        sketch.dimension((end, -0.4), (0, -0.4), "")
        sketch.canvas.text(sketch.at((end / 2 + 0.08 * (end > 0), -0.54)), text, size=13)
    return sketch.picture(
        "The column's triangle. The axial load pushes down on its axis. Half of it is carried at a corner, far to the "
        "left, and half by the strut, just to the right of the centre."
    )

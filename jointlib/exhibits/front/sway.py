"""A frame that sways, and one of its joints giving way: at the beams' ends, as designed, or inside the joint."""

import itertools
import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

from jointlib.exhibits.interior.blocks import block_moves, block_outlines, compressed_shares
from jointlib.mechanics.geometry import between, half_turn, overlap
from jointlib.mechanics.result import Resistance
from jointlib.model.joint import Joint
from jointlib.views.chart import steps
from jointlib.views.joint_drawing import bar_lines, bar_width, extent
from jointlib.views.picture import Box, Handle, Picture, Point, Tone
from jointlib.views.sketch import Sketch

FARTHEST = 4.0
"""The greatest sway, in per cent of the storey's height."""
MAGNIFIED = 5
_AS_DRAWN = f"sway drawn {MAGNIFIED} times its size"
_STUB = 0.65

Move = Callable[[Point], Point]


class Piece(NamedTuple):
    """A rigid part of the swayed joint: its outline at rest, and where the sway takes each of its points."""

    outline: Sequence[Point]
    move: Move
    tone: Tone


def frame_picture(sway: float) -> Picture:
    """Three storeys and two bays, leaning right by ``sway`` (%). The shapes are a sketch: no stiffness is computed."""
    span, storeys, lean = 1.5, 3, MAGNIFIED * sway / 100
    reach = storeys * MAGNIFIED * FARTHEST / 100
    sketch = Sketch((-reach, -0.1, 2 * span + reach, storeys + 0.2), height=300, key=_AS_DRAWN)
    along, turn = steps(low=0, high=1, count=13), 0.55 * lean

    def bent(share: float, at_start: float, at_end: float) -> float:
        """A member's offset from its chord, for these end slopes."""
        return share * (1 - share) * (at_start * (1 - share) - at_end * share)

    sketch.line(((-0.5, 0), (2 * span + 0.5, 0)), "muted", width=3)
    for floor, bay in itertools.product(range(1, storeys + 1), range(2)):
        beam = [((bay + t) * span + lean * floor, floor - span * bent(t, turn, turn)) for t in along]
        sketch.line(beam, "blue", width=5)
    for floor, line in itertools.product(range(storeys), range(3)):
        foot = (turn if floor else 0) - lean
        column = [(line * span + lean * (floor + t) + bent(t, foot, turn - lean), floor + t) for t in along]
        sketch.line(column, "green", width=5)
    for floor, line in itertools.product(range(1, storeys + 1), range(3)):
        sketch.canvas.marker(sketch.at((line * span + lean * floor, floor)), "square", "red", size=5)
    middle = span + 2 * lean
    ring = [(middle + 0.4 * math.cos(a), 2 + 0.4 * math.sin(a)) for a in steps(low=0, high=2 * math.pi, count=33)]
    sketch.line(ring, "ink", dash="dotted", width=1.3)
    sketch.canvas.text(sketch.at((middle + 0.62, 2.36)), "joint", "red", bold=True)
    sketch.canvas.text(sketch.at((span / 2 + lean, 1.17)), "beam", "blue", bold=True)
    sketch.canvas.text(sketch.at((span + 0.42 + lean / 2, 0.45)), "column", "green", bold=True)
    roof = tuple((side * FARTHEST, (span + side * reach, storeys)) for side in (-1, 1))
    sketch.handle(Handle("sway", "Push the roof", sway, roof))
    return sketch.picture("A frame of three storeys sways. Every beam and column bends into an S between its joints.")


def joint_hinging(joint: Joint, resistance: Resistance, sway: float, title: str = "") -> Picture:
    """The four blocks at a ``sway`` (%) to the right, pivoting at the edges of the mechanism's compression zones."""
    x, y, box = joint.column_depth / 2, joint.beam_depth / 2, extent(joint, _STUB)
    xi_1, xi_2 = compressed_shares(joint, resistance)
    moves = block_moves(joint, theta_b=0, theta_c=_angle(sway), xi_1=xi_1, xi_2=xi_2)
    pieces = {
        block: Piece(outline, moves[block], "blue" if block in ("right", "left") else "green")
        for block, outline in block_outlines(joint, box).items()
    }

    def piece_at(point: Point) -> str:
        u, v = point[0] / x, point[1] / y
        if abs(u) > abs(v) and abs(v) <= 1:
            return "right" if u > 0 else "left"
        return "upper" if v > 0 else "lower"

    def cuts(start: Point, end: Point) -> list[Point]:
        if start[1] == end[1]:
            return [(side * abs(start[1]) * x / y, start[1]) for side in (-1, 1)]
        return [(start[0], side * abs(start[0]) * y / x) for side in (-1, 1)]

    alt = "The joint has cracked along its diagonals into four blocks, which turn against each other as it sways."
    return _swayed(joint, pieces, piece_at, cuts, sway, title).picture(alt)


def beam_hinging(joint: Joint, sway: float, title: str = "") -> Picture:
    """The column and the joint stay in one piece, and each beam turns about a point near its compressed edge."""
    x, y, box = joint.column_depth / 2, joint.beam_depth / 2, extent(joint, _STUB)
    cos, sin = math.cos(_angle(sway)), math.sin(_angle(sway))

    def lean(point: Point) -> Point:
        return point[0] * cos - point[1] * sin, point[0] * sin + point[1] * cos

    def carried(pivot: Point) -> Move:
        return lambda point: (point[0] + lean(pivot)[0] - pivot[0], point[1] + lean(pivot)[1] - pivot[1])

    right, low = ((x, -y), (box[2], -y), (box[2], y), (x, y)), -0.65 * y
    pieces = {
        "right": Piece(right, carried((x, low)), "blue"),
        "left": Piece(half_turn(right), carried((-x, -low)), "blue"),
        "upper": Piece(((-x, box[1]), (x, box[1]), (x, box[3]), (-x, box[3])), lean, "green"),
    }

    def piece_at(point: Point) -> str:
        return "right" if point[0] > x else "left" if point[0] < -x else "upper"

    def cuts(start: Point, end: Point) -> list[Point]:
        return [(side * x, start[1]) for side in (-1, 1)] if start[1] == end[1] else []

    alt = "The joint stays whole. Each beam cracks where it meets the column, and its bars stretch there."
    return _swayed(joint, pieces, piece_at, cuts, sway, title).picture(alt)


def _angle(sway: float) -> float:
    return MAGNIFIED * abs(sway) / 100


def _swayed(
    joint: Joint,
    pieces: dict[str, Piece],
    piece_at: Callable[[Point], str],
    cuts: Callable[[Point, Point], list[Point]],
    sway: float,
    title: str,
) -> Sketch:
    """The pieces, which lean left, mirrored for a sway to the right. A bar is straight between its ``cuts``."""
    box, y = extent(joint, _STUB), joint.beam_depth / 2
    room: Box = (1.05 * box[0], 1.1 * box[1], 1.05 * box[2], 1.1 * box[3])
    key = f"thick red: bar stretched across a crack · solid blue: concrete pressed hard · {_AS_DRAWN}"
    sketch = Sketch(room, title, height=340, margin=4, key=key)

    def placed(piece: Piece, point: Point) -> Point:
        u, v = piece.move(point)
        return -u if sway > 0 else u, v

    outlines = {name: [placed(piece, point) for point in piece.outline] for name, piece in pieces.items()}
    # Whatever the pieces leave uncovered between the panel's corners is crack.
    corners = [
        placed(pieces[name], (i * joint.column_depth / 2, j * y))
        for i, j in ((1, 1), (-1, 1), (-1, -1), (1, -1))
        for name in ("right" if i > 0 else "left", "lower" if j < 0 and "lower" in pieces else "upper")[:: i * j]
    ]
    sketch.polygon(corners, "ink")
    for outline in outlines.values():
        sketch.polygon(outline, "paper")
    for name, outline in outlines.items():
        sketch.polygon(outline, pieces[name].tone, opacity=0.13, stroke="muted", width=0.8)
    for beam, column in itertools.product(("right", "left"), sorted(outlines.keys() & {"upper", "lower"})):
        sketch.polygon(overlap(outlines[beam], outlines[column]), "blue", opacity=0.85)
    stretched = []
    for bar in (bar for bar in bar_lines(joint, box) if bar.main):
        (start, end), width = bar.points, max(bar_width(sketch, bar), 1.6)
        lengths = [
            [placed(pieces[piece_at(between(a, b, share=0.5))], point) for point in (a, b)]
            for a, b in itertools.pairwise((start, *cuts(start, end), end))
        ]
        for length in lengths:
            sketch.line(length, "muted", width)
        for (first, last), (here, there) in itertools.pairwise(lengths):
            if (here[0] - last[0]) * (there[0] - here[0]) + (here[1] - last[1]) * (there[1] - here[1]) > 0:
                spread = 1.5 * math.dist(last, here)  # the stretch reaches into the concrete on both sides
                before = between(last, first, share=spread / math.dist(last, first))
                after = between(here, there, share=spread / math.dist(here, there))
                stretched.append(((before, last, here, after), width + 1.5))
    for points, width in stretched:
        sketch.line(points, "red", width)
    beside = 0.72 * box[0 if sway > 0 else 2]
    top = box[3] * math.sin(_angle(FARTHEST))
    sketch.canvas.text(
        sketch.at(placed(pieces["left" if sway > 0 else "right"], (beside, 0))), "beam", "blue", bold=True
    )
    sketch.canvas.text(sketch.at(placed(pieces["upper"], (0, 0.7 * box[3]))), "column", "green", bold=True)
    track = tuple((side * FARTHEST, (side * top, box[3])) for side in (-1, 1))
    sketch.handle(Handle("sway", "Push the column's top", sway, track))
    return sketch

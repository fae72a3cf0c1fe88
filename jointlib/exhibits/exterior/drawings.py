"""The exterior joint's shape, its cracks, and its three blocks moving against each other (thesis 4.1).

The beam is on the right with its top bars in tension.
"""

import itertools
import math
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from jointlib.mechanics.geometry import between, overlap
from jointlib.model.joint import Joint
from jointlib.views.joint_drawing import BarLine, bar_lines, bar_width, draw_bars, draw_concrete, extent
from jointlib.views.picture import Picture, Point
from jointlib.views.sketch import Sketch

Polygon = tuple[Point, ...]
Move = Callable[[Point], Point]


class _Layout(NamedTuple):
    """The points between which the cracks run, mm from the joint's centre."""

    opening: Point
    closing: Point
    anchorage: Point
    crossing: Point  # of the beam's top bars and the column's near bars
    meet: Point  # of the main crack and the beam's axis
    leaves: Point  # where the main crack reaches the outer face; drawn lower if that is above the drawing
    wedge: Point  # where a crack at 45° from the anchorage reaches the near face


def _layout(joint: Joint) -> _Layout:
    x, y, top = joint.column_depth / 2, joint.beam_depth / 2, extent(joint)[3]
    length, y_b = joint.beam_anchorage_length or joint.column_depth, y - joint.inset("beam_top_bars")
    slope = (y + y_b) / length
    leaves = -x, min(2 * x * slope - y, 0.95 * top)
    return _Layout(
        (x, y),
        (x, -y),
        (x - length, y_b),
        (joint.g_c * x, y_b),
        (x - y / slope, 0.0),
        leaves,
        (x, min(y_b + length, 0.95 * top)),
    )


def _whole(joint: Joint, title: str, key: str = "", margin: float = 8) -> Sketch:
    box = extent(joint)
    sketch = Sketch(box, title, height=350, margin=margin, key=key)
    draw_concrete(sketch, joint, box)
    draw_bars(sketch, joint, box)
    return sketch


def symbols_picture(joint: Joint) -> Picture:
    """The dimensions of chapter 4, and the two cuts of section 4.2."""
    at, sketch = _layout(joint), _whole(joint, "The two cuts and the dimensions", margin=22)
    (x, y), (x_a, y_b), (_, bottom, right, _) = at.opening, at.anchorage, extent(joint)
    sketch.line((at.closing, at.anchorage, at.leaves), "red", width=2, keep_clear=3)
    sketch.line((at.opening, at.meet), "red", width=2, keep_clear=3)
    sketch.line(((-x, 0.0), (right, 0.0)), "muted", width=0.6, dash="dash-dot")
    sketch.canvas.marker(sketch.at((0.0, 0.0)), "cross", "ink", size=4)
    sketch.dimension((x_a, 1.45 * y), (x, 1.45 * y), "D_{h}")
    sketch.line((at.anchorage, (x_a, 1.55 * y)), "muted", width=0.6, dash="dotted")
    sketch.dimension((-x, 0.92 * bottom), (x, 0.92 * bottom), "D_{c}")
    sketch.dimension((-joint.g_c * x, 0.74 * bottom), (joint.g_c * x, 0.74 * bottom), "g_{c}D_{c}")
    sketch.dimension((right + 0.1 * x, -y), (right + 0.1 * x, y), "D_{b}")
    sketch.dimension((0.7 * right, -y_b), (0.7 * right, y_b), "g_{b}D_{b}")
    sketch.dimension((0.0, -0.15 * y), (at.meet[0], -0.15 * y), "eD_{c}")
    sketch.line((at.closing, (0.3 * x, -y)), "red", width=0.8)
    sketch.canvas.text(sketch.at((0.68 * x, -0.89 * y)), "φ", "red", bold=True)
    sketch.canvas.text(sketch.at((1.06 * x, 1.14 * y)), "opening corner", anchor="start")
    sketch.canvas.text(sketch.at((1.06 * x, -1.14 * y)), "closing corner", anchor="start")
    return sketch.picture(
        "An exterior joint with two cuts: one from the closing corner through the end of the top bars to the outer "
        "face, and one from the opening corner to meet it on the beam's axis."
    )


def cracks_picture(joint: Joint) -> Picture:
    """The four cracks of section 4.1, numbered in the order in which they appear."""
    at, sketch = _layout(joint), _whole(joint, "Cracks in the order that they appear", "the beam is pushed down")
    (x_c, y_b), y = at.crossing, at.opening[1]
    sketch.crack((at.opening, at.crossing))
    sketch.canvas.text(sketch.at((0.91 * at.opening[0], 1.08 * y)), "1", "red", size=16, bold=True)
    for number, near, crack in (
        ("2", (x_c, 0.4 * y), (between(at.crossing, at.anchorage, share=0.55), at.crossing, (x_c, 0.1 * y_b))),
        ("3", at.meet, (between(at.closing, at.meet, share=0.3), at.anchorage, at.leaves)),
        ("4", between(at.wedge, at.anchorage, share=0.4), (at.wedge, between(at.wedge, at.anchorage, share=0.85))),
    ):
        sketch.crack(crack)
        sketch.label(near, number, "red", size=16, bold=True)
    x = at.opening[0]
    sketch.canvas.text(sketch.at((1.06 * x, 1.14 * y)), "opening corner", anchor="start")
    sketch.canvas.text(sketch.at((1.06 * x, -1.14 * y)), "closing corner", anchor="start")
    for side, name in ((1, "near bars"), (-1, "outer bars")):
        level = (side * 0.14 - 1.45) * y
        sketch.line(((side * x_c, level), (side * 0.55 * x, level)), "ink", width=0.8)
        sketch.canvas.text(sketch.at((side * 0.51 * x, level)), name, anchor="end" if side > 0 else "start")
    return sketch.picture(
        "Crack 1 starts at the opening corner, 2 follows the beam and column bars, 3 runs from the closing corner "
        "behind the end of the top bars to the outer face, and 4 slopes from the upper column to the end of those bars."
    )


def _blocks(joint: Joint, mechanism: str) -> dict[str, Polygon]:
    at, (left, bottom, right, top) = _layout(joint), extent(joint)
    x, y = at.opening
    beam_stub = at.closing, (right, -y), (right, y), at.opening
    foot = (left, bottom), (x, bottom), at.closing
    if mechanism == "IV":
        return {
            "lower": (*foot, at.anchorage, at.wedge, (x, top), (left, top)),
            "beam": (*beam_stub, at.wedge, at.anchorage),
        }
    head = (x, top), (left, top), at.leaves, at.anchorage
    blocks: dict[str, Polygon] = {"lower": (*foot, at.anchorage, at.leaves)}
    if mechanism == "II":
        return blocks | {"beam": (*beam_stub, *head)}
    cut = (at.meet,) if mechanism == "I" else (at.crossing, at.anchorage)
    return blocks | {"beam": (*beam_stub, *cut), "upper": (*reversed(cut), at.opening, *head)}


def _turn(pivot: Point, angle: float, lands: Point | None = None) -> Move:
    """A rotation about ``pivot``, which itself goes to ``lands``."""
    cos, sin, (u, v) = math.cos(angle), math.sin(angle), lands or pivot
    return lambda p: (
        u + (p[0] - pivot[0]) * cos - (p[1] - pivot[1]) * sin,
        v + (p[0] - pivot[0]) * sin + (p[1] - pivot[1]) * cos,
    )


def _moves(joint: Joint, mechanism: str, angle: float) -> dict[str, Move]:
    """The lower column is held still. The shares of the rotation are chosen for the drawing, not calculated."""
    at = _layout(joint)
    beam = _turn(between(at.closing, at.meet, share=0.25), -angle * (0.85 if mechanism == "III" else 1))
    hinge = (
        between(at.meet, at.opening, share=0.25) if mechanism == "I" else between(at.anchorage, at.crossing, share=0.2)
    )
    upper = _turn(hinge, angle * (0.25 if mechanism == "I" else 0.45), beam(hinge))
    return {"lower": lambda point: point, "beam": beam, "upper": upper}


def _edges(polygon: Polygon) -> Iterator[tuple[Point, Point]]:
    return itertools.pairwise((*polygon, polygon[0]))


def _contains(polygon: Polygon, point: Point) -> bool:
    x, y = point
    return bool(
        sum(
            x < a[0] + (y - a[1]) * (b[0] - a[0]) / (b[1] - a[1])
            for a, b in _edges(polygon)
            if (a[1] > y) != (b[1] > y)
        )
        % 2
    )


def _pieces(line: Sequence[Point], blocks: dict[str, Polygon]) -> Iterator[tuple[str, Point, Point]]:
    """A line cut at the blocks' edges, each piece with the block that holds it."""
    for a, b in itertools.pairwise(line):
        shares = {0.0, 1.0}
        for p, q in itertools.chain.from_iterable(map(_edges, blocks.values())):
            ex, ey = q[0] - p[0], q[1] - p[1]
            if across := (b[0] - a[0]) * ey - (b[1] - a[1]) * ex:
                shares.add(round(((p[0] - a[0]) * ey - (p[1] - a[1]) * ex) / across, 6))
        for start, end in itertools.pairwise(sorted(share for share in shares if 0 <= share <= 1)):
            u, v = between(a, b, (start + end) / 2)
            # Nudged down, so that a bar lying in a crack stays with the block below it.
            if block := next((name for name, shape in blocks.items() if _contains(shape, (u, v - 1e-6))), None):
                yield block, between(a, b, start), between(a, b, end)


def _draw_bar(sketch: Sketch, bar: BarLine, headed: bool, blocks: dict[str, Polygon], moves: dict[str, Move]) -> None:
    width = bar_width(sketch, bar) if bar.main else 1.0
    pieces = list(_pieces(bar.points[:2] if headed else bar.points, blocks))
    last = None
    for block, group in itertools.groupby(pieces, lambda piece: piece[0]):
        run = list(group)
        points = [moves[block](point) for point in (run[0][1], *(piece[2] for piece in run))]
        sketch.line(points, "muted", width, "solid" if bar.main else "dashed")
        (x0, y0), (x1, y1) = points[:2]
        if last and (x0 - last[0]) * (x1 - x0) + (y0 - last[1]) * (y1 - y0) > 0:
            sketch.line((last, points[0]), "red", width + 2)
        last = points[-1]
    if headed:
        sketch.line([moves[pieces[-1][0]](point) for point in bar.points[2:]], "muted", width)


def blocks_picture(joint: Joint, mechanism: str, angle: float, title: str = "") -> Picture:
    """The blocks of a mechanism after the beam has turned by ``angle`` (as drawn; up to 0.14 rad)."""
    box, blocks, moves = extent(joint), _blocks(joint, mechanism), _moves(joint, mechanism, angle)
    room = 0.1 * max(joint.column_depth, joint.beam_depth)
    sketch = Sketch(
        (box[0] - room, box[1], box[2] + 1.3 * room, box[3] + 1.4 * room),
        title,
        height=330,
        margin=6,
        key="gap: crack · shaded: blocks pressed together · thick red: bar stretched across a crack",
    )
    for name, shape in blocks.items():
        sketch.polygon([moves[name](point) for point in shape], "wash", opacity=1, stroke="muted")
    at = _layout(joint)
    corner = at.closing, at.anchorage, (at.anchorage[0], -at.opening[1])
    tip = [moves["beam"](point) for point in (at.closing, at.meet, at.opening)]
    sketch.polygon(overlap(tip, corner), "blue", opacity=0.5, stroke="blue")
    if "upper" in blocks:
        cut = blocks["upper"][:2]
        above = [moves["upper"](point) for point in (*cut, (at.anchorage[0], box[3]))]
        below = [moves["beam"](point) for point in (*cut, at.closing)]
        sketch.polygon(overlap(above, below), "blue", opacity=0.5, stroke="blue")
    for bar in bar_lines(joint, box):
        _draw_bar(sketch, bar, len(bar.points) == 4, blocks, moves)
    return sketch.picture(
        f"Mechanism {mechanism}, much magnified: the joint split into {len(blocks)} blocks that turn against each "
        "other, with the bars stretched across the gaps."
    )


def freedoms_picture(joint: Joint) -> Picture:
    """The three blocks drawn apart, two of them each with its two translations and its rotation."""
    (left, bottom, right, top), x, y = extent(joint), joint.column_depth / 2, joint.beam_depth / 2
    sketch = Sketch(
        (left, bottom, right + 0.4 * x, top + 0.3 * y), "Two blocks move against the third", height=350, margin=14
    )
    shifts = {"lower": (0.0, 0.0), "beam": (0.4 * x, 0.0), "upper": (0.08 * x, 0.3 * y)}
    for name, shape in _blocks(joint, "I").items():
        dx, dy = shifts[name]
        sketch.polygon(
            [(u + dx, v + dy) for u, v in shape], "faint" if name == "lower" else "wash", opacity=1, stroke="muted"
        )
    sketch.canvas.text(sketch.at((-0.2 * x, -y)), "held still")
    for foot in ((1.55 * x, -0.15 * y), (0.1 * x, 1.25 * y)):
        sketch.force(foot, (1, 0), pixels=34, text="u", tone="blue")
        sketch.force(foot, (0, 1), pixels=34, text="v", tone="blue")
        sketch.moment(foot, anticlockwise=True, text="θ", facing=1.25 * math.pi, radius=18, tone="red")
    return sketch.picture(
        "The joint cut into three blocks. The lower column, which owns the outer face, is held still; the beam and the "
        "upper column can each move sideways, move up and rotate, which makes six degrees of freedom."
    )

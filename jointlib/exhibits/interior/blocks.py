"""The interior joint as four rigid blocks that rotate against each other (thesis 3.1)."""

import itertools
import math
from collections.abc import Callable, Collection, Mapping, Sequence

from jointlib.mechanics.geometry import between, overlap
from jointlib.mechanics.result import Resistance
from jointlib.model.joint import Joint
from jointlib.model.section import beta_1
from jointlib.views.joint_drawing import bar_lines, bar_width, extent
from jointlib.views.picture import Box, Picture, Point, Tone
from jointlib.views.sketch import Sketch

Move = Callable[[Point], Point]


def block_moves(joint: Joint, theta_b: float, theta_c: float, xi_1: float, xi_2: float) -> dict[str, Move]:
    """Where each block's points go when the beams turn clockwise by θ_b and the columns anticlockwise by θ_c (rad).

    Neighbours pivot on each other at the edges of the compression zones: ``xi_1`` of the way from the centre to an
    opening corner, and ``xi_2`` of the way from a closing corner to the centre.
    """
    x, y = joint.column_depth / 2, joint.beam_depth / 2
    opening, closing = (xi_1 * x, xi_1 * y), ((1 - xi_2) * x, -(1 - xi_2) * y)

    def turn(point: Point, angle: float) -> Point:
        cos, sin = math.cos(angle), math.sin(angle)
        return point[0] * cos - point[1] * sin, point[0] * sin + point[1] * cos

    def move(angle: float, shift: Point) -> Move:
        return lambda point: (turn(point, angle)[0] + shift[0], turn(point, angle)[1] + shift[1])

    # The two blocks that share a pivot must carry it to the same place.
    a, b = ([turn(pivot, theta_c)[i] - turn(pivot, -theta_b)[i] for i in (0, 1)] for pivot in (opening, closing))
    beam, column = ((b[0] + a[0]) / 2, (b[1] + a[1]) / 2), ((b[0] - a[0]) / 2, (b[1] - a[1]) / 2)
    return {
        "right": move(-theta_b, beam),
        "upper": move(theta_c, column),
        "left": move(-theta_b, (-beam[0], -beam[1])),
        "lower": move(theta_c, (-column[0], -column[1])),
    }


def compressed_shares(joint: Joint, resistance: Resistance) -> tuple[float, float]:
    """ξ_1 and ξ_2 at the joint's strength, from the depths of its stress blocks."""
    values = resistance.values
    xi_1 = (values["a_1x"] / joint.beam_depth + values["a_1y"] / joint.column_depth) / beta_1(joint.fc)
    return xi_1, values["xi_2x"] + values["xi_2y"]


def block_outlines(joint: Joint, box: Box) -> dict[str, tuple[Point, ...]]:
    """Each triangle with its member's stub, at rest, starting from the centre."""
    x, y = joint.column_depth / 2, joint.beam_depth / 2
    left, bottom, right, top = box
    return {
        "right": ((0.0, 0.0), (x, -y), (right, -y), (right, y), (x, y)),
        "upper": ((0.0, 0.0), (x, y), (x, top), (-x, top), (-x, y)),
        "left": ((0.0, 0.0), (-x, y), (left, y), (left, -y), (-x, -y)),
        "lower": ((0.0, 0.0), (-x, -y), (-x, bottom), (x, bottom), (x, -y)),
    }


def draw_gaps(sketch: Sketch, outlines: Collection[Sequence[Point]]) -> None:
    """Darken the panel, and blank out the moved ``block_outlines``, so that the cracks between them show dark."""
    sketch.polygon([outline[corner] for outline in outlines for corner in (1, -1)], "ink", opacity=0.8)
    for outline in outlines:
        sketch.polygon(outline, "paper", stroke="paper")


def draw_moved_bars(sketch: Sketch, joint: Joint, box: Box, moves: Mapping[str, Move], stretched: Tone) -> None:
    """Each bar straight within each block, and in the tone ``stretched`` where it bridges a crack."""
    x, y = joint.column_depth / 2, joint.beam_depth / 2

    def block_of(point: Point) -> str:
        u, v = point[0] / x, point[1] / y
        return ("right" if u > 0 else "left") if abs(u) > abs(v) else "upper" if v > 0 else "lower"

    for bar in bar_lines(joint, box):
        start, end, *anchorage = bar.points
        if start[1] == end[1]:
            cuts = [(side * abs(start[1]) * x / y, start[1]) for side in (-1, 1)]
        else:
            cuts = [(start[0], side * abs(start[0]) * y / x) for side in (-1, 1)]
        within = [cut for cut in cuts if min(start, end) < cut < max(start, end)]
        width, last = bar_width(sketch, bar) if bar.main else 1.0, None
        for a, b in itertools.pairwise(sorted((start, *within, end), reverse=start > end)):
            move = moves[block_of(between(a, b, share=0.5))]
            here, there = move(a), move(b)
            sketch.line((here, there), "muted", width, "solid" if bar.main else "dashed")
            if last and (here[0] - last[0]) * (there[0] - here[0]) + (here[1] - last[1]) * (there[1] - here[1]) > 0:
                sketch.line((last, here), stretched, width + 2 * (stretched != "muted"))
            last = there
        sketch.line([move(point) for point in anchorage], "muted", width)


def upside_down(moves: Mapping[str, Move]) -> dict[str, Move]:
    """The same moves for the other sway, mirrored in the beam's axis."""

    def mirrored(move: Move) -> Move:
        def moved(point: Point) -> Point:
            u, v = move((point[0], -point[1]))
            return u, -v

        return moved

    twins = {"right": "right", "left": "left", "upper": "lower", "lower": "upper"}
    return {block: mirrored(moves[twin]) for block, twin in twins.items()}


def blocks_picture(
    joint: Joint, theta_b: float, theta_c: float, xi_1: float, xi_2: float, title: str = "", mirrored: bool = False
) -> Picture:
    """The deformed joint, for rotations (as drawn, so already magnified) of up to 0.16 rad each.

    Gaps between the blocks are cracks, and overlaps are concrete being crushed. ``mirrored`` is the other sway.
    """
    x, y = joint.column_depth / 2, joint.beam_depth / 2
    box = extent(joint, stub=0.25)
    room = 0.25 * max(x, y)
    sketch = Sketch(
        (box[0] - room, box[1] - room, box[2] + room, box[3] + room),
        title,
        height=330,
        margin=2,
        key="grey gap: crack · solid blue: blocks pressed together · thick red: bar stretched across a crack · ○ pivot",
    )
    moves = block_moves(joint, theta_b, theta_c, xi_1, xi_2)
    if mirrored:
        moves = upside_down(moves)
    outlines = {block: list(map(moves[block], outline)) for block, outline in block_outlines(joint, box).items()}
    draw_gaps(sketch, outlines.values())
    for block, outline in outlines.items():
        sketch.polygon(outline, "blue" if block in ("right", "left") else "green", opacity=0.13, stroke="muted")
    for beam, column in itertools.product(("right", "left"), ("upper", "lower")):
        sketch.polygon(overlap(outlines[beam], outlines[column]), "blue", opacity=0.85)
    draw_moved_bars(sketch, joint, box, moves, stretched="red")
    up = -y if mirrored else y
    for block, side in (("right", 1), ("left", -1)):
        for pivot in ((side * xi_1 * x, side * xi_1 * up), (side * (1 - xi_2) * x, -side * (1 - xi_2) * up)):
            sketch.canvas.marker(sketch.at(moves[block](pivot)), hollow=True, size=3)
    return sketch.picture(
        "The joint split along its diagonals into four blocks. The beams and the columns have turned opposite ways, "
        "opening cracks at two corners and along the strut, and pressing together at the centre and the other corners."
    )


def freedoms_picture(joint: Joint) -> Picture:
    """The four blocks drawn apart, three of them each with its two translations and its rotation."""
    x, y = joint.column_depth / 2, joint.beam_depth / 2
    sketch = Sketch(
        (-1.3 * x, -1.3 * y, 1.3 * x, 1.3 * y), "Three blocks move against the fourth", height=330, margin=34
    )
    for i, j in ((1, 0), (0, 1), (-1, 0), (0, -1)):
        tip, middle = (0.3 * i * x, 0.3 * j * y), (i * x, j * y)
        corners = [((1.3 * i + side * j) * x, (1.3 * j + side * i) * y) for side in (-1, 1)]
        sketch.polygon((tip, *corners), "wash" if j >= 0 else "faint", opacity=1, stroke="muted")
        if j < 0:
            sketch.canvas.text(sketch.at(middle), "held still")
            continue
        foot = middle[0] - 0.14 * x, middle[1] - 0.14 * y
        sketch.force(foot, (1, 0), pixels=30, text="u", tone="blue")
        sketch.force(foot, (0, 1), pixels=30, text="v", tone="blue")
        sketch.moment(
            (1.3 * i * x, 1.3 * j * y), anticlockwise=True, text="θ", facing=math.atan2(j, i), radius=18, tone="red"
        )
    return sketch.picture(
        "The panel cut along its diagonals into four triangles. The lowest is held still; each of the other three can "
        "move sideways, move up and rotate, which makes nine degrees of freedom."
    )

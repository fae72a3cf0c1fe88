"""The interior joint as Takimoto and Kamimura see it: a short column, with a bar sliding through it."""

import math
from collections.abc import Sequence
from dataclasses import replace

from jointlib.companions.aspect_ratio import PullOut
from jointlib.mechanics.geometry import clip
from jointlib.model.joint import Joint
from jointlib.views.joint_drawing import draw_bars, draw_concrete
from jointlib.views.picture import Handle, Picture, Tone
from jointlib.views.sketch import Sketch

MAGNIFIED = 60
"""How many times a slip is enlarged."""


def short_column_picture(joint: Joint, handles: Sequence[Handle] = ()) -> Picture:
    """The joint and its strut, beside the column's moments. The column's depth sets the scale; tracks are in mm."""
    x, y = joint.column_depth / 2, joint.beam_depth / 2
    end, angle = y + 0.9 * x, math.degrees(math.atan2(y, x))
    key = "arrows: the beams pull and push · blue: the strut, schematic"
    sketch = Sketch(
        (-3.2 * x, -4.5 * x, 5.6 * x, 3.9 * x), f"The strut stands at α = {angle:.0f}°", height=340, margin=4, key=key
    )
    box = -2.3 * x, -end, 2.3 * x, end
    draw_concrete(sketch, joint, box)
    strut = (-1.4 * x, y), (-0.6 * x, y), (1.4 * x, -y), (0.6 * x, -y)
    sketch.polygon(clip(strut, -x, -y, x, y), "blue", opacity=0.3, stroke="blue", width=0.7)
    draw_bars(sketch, joint, box)
    for side in (1, -1):
        level = side * joint.g_b * y
        sketch.crack(((side * x, side * y), (side * x, -0.5 * side * y)))
        sketch.force((side * x, level), (side, 0), pixels=34, text="pull" if side > 0 else "", tone="red")
        sketch.force((-side * x, level), (side, 0), pixels=34, text="push" if side > 0 else "", tone="blue", push=True)
    sketch.dimension((-2.55 * x, -y), (-2.55 * x, y), "")
    sketch.canvas.text(sketch.at((-3 * x, 0)), "D_{b}", "muted")
    sketch.dimension((-x, -end - 0.2 * x), (x, -end - 0.2 * x), "")
    sketch.canvas.text(sketch.at((0, -end - 0.45 * x)), "D_{c}", "muted")
    for handle in handles:
        sketch.handle(handle)
    axis, level = 3.9 * x, joint.g_b * y
    moments = ((0, end), (0.75, end), (1, level), (-1, -level), (-0.75, -end), (0, -end))
    sketch.polygon(
        [(axis + share * x, height) for share, height in moments], "green", opacity=0.2, stroke="green", width=1.3
    )
    sketch.canvas.text(sketch.at((axis + 0.5 * x, -0.3 * x)), "column", "green", size=11, anchor="start")
    sketch.canvas.text(sketch.at((axis + 0.5 * x, -0.65 * x)), "moment", "green", size=11, anchor="start")
    return sketch.picture(
        f"A joint {2 * y:.0f} mm tall and {2 * x:.0f} mm wide, with a strut at {angle:.0f} degrees. The beams drive "
        "its top to the right and its foot to the left, so the column's moment reverses within it."
    )


def pull_out_picture(result: PullOut, column_depth: float, beam_depth: float, cover: float) -> Picture:
    """The top bar with marks where it has slid to, and the crack that its pull-out opens. Lengths are in mm."""
    left, right, stub = -280.0, column_depth + 190, 70
    key = f"slips magnified {MAGNIFIED} times · ○ before loading, ● after"
    sketch = Sketch(
        (left, -beam_depth - stub, right + 50, stub + 30),
        "The top bar slides to the right",
        height=290,
        margin=6,
        key=key,
    )
    gap, low = MAGNIFIED * result.total, -beam_depth
    turn = gap / (beam_depth - cover)
    fixed = (
        (left, 0),
        (0, 0),
        (0, stub),
        (column_depth, stub),
        (column_depth, low - stub),
        (0, low - stub),
        (0, low),
        (left, low),
    )
    sketch.polygon(fixed, "wash", opacity=1, stroke="muted")
    beam = ((0, 0), (right - column_depth, 0), (right - column_depth, low), (0, low))
    sketch.polygon(
        [(column_depth + u + turn * (v - low), v - turn * u) for u, v in beam], "wash", opacity=1, stroke="muted"
    )
    sketch.polygon(((left, 0), (0, 0), (0, 0.3 * low), (left, 0.3 * low)), "blue", opacity=0.2)
    mouth = column_depth + gap
    sketch.line(
        ((left, -cover), (mouth, -cover), (right + gap, -cover - turn * (right - column_depth))), "muted", width=3.5
    )
    for position, slip in result.slips:
        sketch.canvas.marker(sketch.at((position, -cover)), tone="ink", size=3.5, hollow=True)
        sketch.canvas.marker(sketch.at((position + MAGNIFIED * slip, -cover)), tone="red", size=3.5)
    start, push_in, total = result.slips[0][0], f"S_{{1}} = {result.push_in:.2f} mm", f"ΔS = {result.total:.2f} mm"
    sketch.canvas.text(sketch.at((start, 1.2 * cover)), "X_{c}", bold=True, halo=True)
    sketch.canvas.text(sketch.at((0, -2.9 * cover)), push_in, "blue", bold=True, halo=True)
    sketch.canvas.text(sketch.at((column_depth + 120, 0.8 * cover)), total, bold=True, halo=True)
    for face, text in ((0, "L_{A}"), (column_depth, "L_{B}")):
        sketch.canvas.text(sketch.at((face, stub + 22)), text, "muted")
    for middle, text in ((left / 2, "beam pushes"), (column_depth / 2, "joint"), (column_depth + 105, "beam pulls")):
        sketch.canvas.text(sketch.at((middle, 0.7 * low)), text, "muted")
    return sketch.picture(
        f"The bar moves {result.push_in:.2f} mm into the joint's left face and {result.total:.2f} mm out of its right "
        "face, where a wedge-shaped crack opens and the beam turns."
    )


def stress_block_picture() -> Picture:
    """The end of a beam at the column's face, with the symbols of equations (5) to (8). Not to scale."""
    depth, cover, block = 250.0, 30.0, 110.0
    sketch = Sketch((-290, -depth, 270, 0), "Method 2: the forces at the column's face", height=200)
    sketch.polygon(((-200, 0), (0, 0), (0, -depth), (-200, -depth)), "wash", opacity=1, stroke="muted")
    sketch.polygon(((0, 0), (28, 0), (28, -block), (0, -block)), "blue", opacity=0.28, stroke="blue")
    for level in (-cover, cover - depth):
        sketch.line(((-200, level), (0, level)), "muted", width=3)
    pushes: tuple[tuple[float, str, Tone], ...] = ((-cover, "C_{s}", "ink"), (-block / 2, "C_{c}", "blue"))
    for level, text, tone in pushes:
        sketch.force((28, level), (-1, 0), pixels=50, tone=tone, push=True)
        sketch.canvas.text(sketch.at((130, level)), text, tone, bold=True)
    sketch.force((0, cover - depth), (1, 0), pixels=68, tone="red")
    sketch.canvas.text(sketch.at((130, cover - depth)), "T_{s}", "red", bold=True)
    sketch.canvas.text(sketch.at((14, -block - 16)), "σ", "blue", bold=True)
    sketch.moment((-100, -depth / 2), anticlockwise=False, text="M", facing=math.pi)
    sketch.dimension((-245, -depth), (-245, 0), "D_{b}")
    sketch.dimension((175, cover - depth), (175, -block / 2), "j_{b}")
    sketch.dimension((230, -block), (230, 0), "a_{b}")
    sketch.dimension((-60, -depth), (-60, cover - depth), "d_{c}")
    picture = sketch.picture(
        "The left beam's bottom bars pull. Its top bars and a block of concrete push. The block starts at the beam's "
        "top edge, and its force acts at its middle."
    )
    return replace(picture, large=True)

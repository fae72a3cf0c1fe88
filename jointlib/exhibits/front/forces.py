"""The forces round a joint, one kind at a time, and the two cuts by which its strength can be judged.

The column's top is pushed to the left, as in the thesis. The arrows show directions, and are not to scale.
"""

import math

from jointlib.mechanics.geometry import clip_line
from jointlib.mechanics.result import Resistance
from jointlib.model.joint import Joint
from jointlib.views.joint_drawing import draw_bars, draw_concrete, draw_struts, extent
from jointlib.views.picture import Picture
from jointlib.views.sketch import Sketch

STEPS = (
    "Each beam and each column bends where it meets the joint. The two beams try to turn the joint one way, and the "
    "two columns try to turn it the other way.",
    "A bent member is a pull and a push. Its bars pull on the stretched side, and its concrete pushes on the other. "
    "The pulls meet at two corners of the joint, and the pushes meet at the other two.",
    "The pushes run through the joint from corner to corner. This band of squeezed concrete is called the strut.",
    "The pulls tear the joint open at the two stretched corners, and split it along the strut. Beam bars and column "
    "bars both cross the corner cracks, and both yield there.",
)


def forces_picture(joint: Joint, resistance: Resistance, step: int) -> Picture:
    """The joint with all that the first ``step`` of ``STEPS`` have named."""
    x, y, box = joint.column_depth / 2, joint.beam_depth / 2, extent(joint, stub=0.55)
    sketch = Sketch(box, height=340, margin=34, key="thick lines: main bars · dashed: hoops round the column bars")
    draw_concrete(sketch, joint, box)
    if step >= 3:
        draw_struts(sketch, resistance, (-x, -y, x, y))
    draw_bars(sketch, joint, box)
    for side in (1, -1):
        name, right, top = side > 0, 0 if side > 0 else math.pi, side * math.pi / 2
        sketch.moment((side * box[2], 0), anticlockwise=False, facing=right, radius=24)
        sketch.moment((0, side * box[3]), anticlockwise=True, facing=top, radius=24)
        if step >= 2:
            u, v = side * joint.g_c * x, side * joint.g_b * y
            sketch.force((side * x, v), (side, 0), pixels=46, text="pull" * name, tone="red")
            sketch.force((u, side * y), (0, side), pixels=46, text="pull" * name, tone="red")
            sketch.force((side * x, -v), (-side, 0), pixels=46, text="push" * name, tone="blue", push=True)
            sketch.force((-u, side * y), (0, -side), pixels=46, text="push" * name, tone="blue", push=True)
    if step == 3:
        sketch.canvas.text(sketch.at((0, 0)), "strut", "blue", bold=True, halo=True)
    if step >= 4:
        for crack in resistance.cracks:
            for stretch in clip_line(crack, box):
                sketch.crack(stretch)
        for _, point in resistance.yielded:
            sketch.canvas.marker(sketch.at(point), "diamond", "red", size=4.5)
        sketch.canvas.text((6, 300), "◆ a bar yields", "red", anchor="start")
    return sketch.picture(STEPS[step - 1])


def shear_cut(joint: Joint) -> Picture:
    """The half of the joint above a level cut, with the level forces that the shear check adds up."""
    x, y = joint.column_depth / 2, joint.beam_depth / 2
    sketch = _cut_sketch(joint, "The shear check cuts straight across")
    sketch.polygon(((-x, 0), (x, 0), (x, y), (-x, y)), "orange", opacity=0.18)
    sketch.line(((-1.25 * x, 0), (1.25 * x, 0)), "orange", width=2.5, dash="dotted")
    sketch.force((x, joint.g_b * y), (1, 0), pixels=52, text="beam bars", tone="red")
    sketch.force((-x, joint.g_b * y), (1, 0), pixels=52, text="concrete", tone="blue", push=True)
    sketch.force((0, y), (-1, 0), pixels=30, text="column's shear", tone="green")
    sketch.force((0.55 * x, -0.12 * y), (-1, 0), pixels=70, text="shear", tone="orange")
    return sketch.picture("A level cut through the joint. Only level forces count, so the column bars do not.")


def moment_cut(joint: Joint) -> Picture:
    """The half of the joint beside the diagonal that opens, with the bars that hold it shut."""
    x, y = joint.column_depth / 2, joint.beam_depth / 2
    u, v = joint.g_c * x, joint.g_b * y
    sketch = _cut_sketch(joint, "The joint itself opens at its corners")
    for side in (1, -1):
        sketch.crack(((side * x, side * y), (side * 0.25 * x, side * 0.25 * y)), width=2.4)
    sketch.crack(((-0.6 * x, 0.6 * y), (0.6 * x, -0.6 * y)), width=2.4)
    sketch.force((v * x / y, v), (1, 0), pixels=62, text="beam bars", tone="red")
    sketch.force((u, u * y / x), (0, 1), pixels=62, text="column bars", tone="red")
    sketch.force((-v * x / y, -v), (-1, 0), pixels=62, tone="red")
    sketch.force((-u, -u * y / x), (0, -1), pixels=62, tone="red")
    return sketch.picture("Diagonal cracks cross the beam bars and the column bars, so both hold the joint shut.")


def _cut_sketch(joint: Joint, title: str) -> Sketch:
    box = extent(joint, stub=0.55)
    sketch = Sketch(box, title, height=310, margin=8)
    draw_concrete(sketch, joint, box)
    draw_bars(sketch, joint, box)
    return sketch

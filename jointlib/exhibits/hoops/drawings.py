"""A joint's hoops, set by set."""

from jointlib.model.joint import Joint
from jointlib.views.joint_drawing import draw_bars, draw_concrete, extent
from jointlib.views.picture import Picture
from jointlib.views.sketch import Sketch


def hoops_picture(joint: Joint, sets: int, title: str) -> Picture:
    """The side view with ``sets`` of hoops between the beam's outer bars, and any transverse beam in outline."""
    box = extent(joint, stub=0.4)
    x, y = joint.column_depth / 2, joint.beam_depth / 2
    beams = ("no transverse beam", "dotted: a transverse beam behind", "dotted: transverse beams on both sides")
    key = f"red: hoops · {beams[joint.transverse_beams]}"
    sketch = Sketch((-box[2], box[1], box[2], -box[1]), title, height=330, margin=6, key=key)
    draw_concrete(sketch, joint, box)
    if joint.transverse_beams:
        half = joint.beam_width / 2
        outline = (-half, -y), (half, -y), (half, y), (-half, y)
        sketch.polygon(outline, "muted", 0.12 * joint.transverse_beams, "ink", width=1, dash="dotted")
    draw_bars(sketch, joint.replace(hoops=0.0), box)
    level, side = y - joint.beam_cover, x - 0.6 * joint.column_cover
    for i in range(sets):
        height = level * (2 * (i + 0.5) / sets - 1)
        thickness = max(1.0, (joint.bars("hoops").area / sets) ** 0.5 * 0.8 * sketch.scale)
        sketch.line(((-side, height), (side, height)), "red", thickness)
    sketch.dimension((1.15 * x, -level), (1.15 * x, level), f"j_{{tgo}} {2 * level:.0f}")
    return sketch.picture(f"Side view of the {joint.shape} joint with {sets} sets of hoops in {2 * level:.0f} mm.")

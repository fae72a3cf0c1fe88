"""Pictures of what the final formulas' symbols stand for."""

import math

from jointlib.mechanics.geometry import clip
from jointlib.mechanics.practical import backbone
from jointlib.model.joint import Joint
from jointlib.views.chart import Axis, Chart, Line, Points
from jointlib.views.joint_drawing import draw_bars, draw_concrete, extent
from jointlib.views.picture import Picture
from jointlib.views.sketch import Sketch


def three_points_chart(joint: Joint) -> Chart:
    """The backbone of a joint whose three points are distinct, with each point's symbols."""
    points = [(100 * rotation, moment / 1e6) for rotation, moment in backbone(joint).points]
    end, top = 1.7 * points[-1][0], points[-1][1]
    names = ("cracking: θ_{jc}, ΣM_{jc}", "first yield: θ_{jy}, ΣM_{jy}", "ultimate: θ_{ju}, ΣM_{ju}")
    return Chart(
        title=f"The backbone of {joint.name}",
        x=Axis("Joint rotation (%)", low=0, high=end),
        y=Axis("Node moment (kN·m)", low=0, high=1.25 * top),
        series=[
            Line("", [(0, 0), *points, (end, top)], "red", width=2.5),
            Points("", points, "red", names=names, show_names=True, size=5),
        ],
        alt="The joint's moment against its rotation: straight lines through cracking, first yield and ultimate.",
        height=330,
    )


def working_panel_picture(joint: Joint) -> Picture:
    """An exterior joint with its working panel, the strut along that panel's diagonal, and their dimensions."""
    values, box = backbone(joint).values, extent(joint, stub=0.45)
    x, y = joint.column_depth / 2, joint.beam_depth / 2
    end, band = x - values["D_jh"], values["xi_iy"] * y
    sketch = Sketch((-1.5 * x, *box[1:]), f"The working panel of {joint.name}", margin=8, key="dashed red: the panel")
    draw_concrete(sketch, joint, box)
    strut = ((end, y + band), (x, band - y), (x, -band - y), (end, y - band))
    sketch.polygon(clip(strut, end, -y, x, y), "blue", opacity=0.28, stroke="blue", width=0.7)
    draw_bars(sketch, joint, box)
    sketch.polygon(((end, y), (x, y), (x, -y), (end, -y)), None, stroke="red", width=2, dash="dashed")
    sketch.line(((end, y), (x, -y)), "blue", width=1.2)
    slope, radius = math.atan(values["R_1"]), 0.75 * x
    turns = [slope * i / 10 for i in range(11)]
    sketch.line([(x - radius * math.cos(turn), radius * math.sin(turn) - y) for turn in turns], "ink", width=1.5)
    sketch.canvas.text(sketch.at((0.2 * x, -0.62 * y)), "φ", size=14, bold=True, halo=True)
    sketch.canvas.text(sketch.at((0.0, 0.18 * y)), "strut", "blue", bold=True, halo=True)
    sketch.dimension((end, 1.2 * y), (x, 1.2 * y), "D_{jh}")
    sketch.dimension((-1.2 * x, -y), (-1.2 * x, y), "D_{jv} = D_{b}")
    sketch.dimension((-x, -1.6 * y), (x, -1.6 * y), "D_{c}")
    sketch.dimension((1.45 * x, -joint.g_b * y), (1.45 * x, joint.g_b * y), "g_{b}D_{b}")
    return sketch.picture(
        "An exterior joint. Its working panel reaches from the column's face to the heads of the beam bars, and is as "
        "tall as the beam. The strut runs along that panel's diagonal, at an angle φ to the horizontal."
    )

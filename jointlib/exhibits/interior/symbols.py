"""Where the lengths in chapter 3's derivations lie: the lever arms, and the blocks' pivots."""

import math

from jointlib.mechanics.geometry import band, clip
from jointlib.mechanics.result import Resistance
from jointlib.model.joint import Joint
from jointlib.views.picture import Picture, Point, Tone
from jointlib.views.sketch import Sketch


def lever_arms_picture(joint: Joint, resistance: Resistance) -> Picture:
    """The horizontal forces on the right beam's triangle, with the stress blocks and arms of equation (3-2)."""
    x, y = joint.column_depth / 2, joint.beam_depth / 2
    key = "horizontal forces only · shaded: stress blocks"
    sketch = Sketch((-x, -y, 1.75 * x, y), "Lever arms on the beam's triangle", height=350, margin=12, key=key)
    sketch.polygon(((0, 0), (x, -y), (x, y)), "wash", opacity=1, stroke="ink", width=1.3)
    sketch.line(((-0.8 * x, 0), (1.1 * x, 0)), "muted", width=0.8, dash="dash-dot")
    sketch.canvas.text(sketch.at((1.14 * x, 0)), "beam's axis", "muted", size=11, anchor="start")

    def on_cut(level: float, shift: float = 0.0) -> Point:
        return x * (abs(level) / y + shift), level

    bars = joint.g_b * y
    for number, bar, level, low in (("1", "T_{b}", bars, 0.0), ("2", "T_{b2}", -bars, -y)):
        high = low + resistance.values[f"a_{number}x"]
        middle = (low + high) / 2
        sketch.polygon(
            (on_cut(low), on_cut(high), on_cut(high, -0.3), on_cut(low, -0.3)),
            "blue",
            opacity=0.28,
            stroke="blue",
            width=0.7,
        )
        ruler = on_cut(low, -1.35 if low else -0.85)[0]
        sketch.dimension((ruler, low), (ruler, high), "")
        u, v = sketch.at((ruler, middle))
        sketch.canvas.text((u - 6, v), f"a_{{{number}x}}", "muted", size=12, anchor="end")
        forces: tuple[tuple[str, float, Tone, float], ...] = (
            (bar, level, "red", 42),
            (f"C_{{{number}x}}", middle, "blue", 84),
        )
        for text, height, tone, pixels in forces:
            push = tone == "blue"
            sketch.line((on_cut(height), (1.3 * x, height)), "muted", width=0.6, dash="dotted")
            sketch.force(on_cut(height), (1 if push else -1, 0), pixels, tone=tone, push=push)
            u, v = sketch.at(on_cut(height))
            sketch.canvas.text((u - pixels - 4, v), text, tone, size=12, anchor="end", bold=True)
        sketch.dimension((1.25 * x, level), (1.25 * x, middle), "")
        sketch.canvas.text(sketch.at((1.34 * x, (level + middle) / 2)), f"j_{{{number}x}}", size=13, anchor="start")
    return sketch.picture(
        "The strut's stress block rises from the beam's axis, and the corner's from the bottom face. Each concrete "
        "force acts at the middle of its block. The arm from the top bars to the strut is long, and the arm from the "
        "bottom bars to the corner force is short."
    )


def pivots_picture(joint: Joint, xi_1: float, xi_2: float) -> Picture:
    """The undeformed panel, with the points about which the blocks turn and the symbols of equation (3-19)."""
    x, y = joint.column_depth / 2, joint.beam_depth / 2
    key = "○ pivot · thick: blocks pressed together · shaded: the strut"
    sketch = Sketch((-x, -y, x, y), "Where the blocks pivot", height=330, margin=30, key=key)
    angle = math.atan2(y, x)
    half_width = xi_1 * 2 * y * math.cos(angle)
    sketch.polygon(((-x, -y), (x, -y), (x, y), (-x, y)), "wash", opacity=1, stroke="ink", width=1.3)
    sketch.polygon(clip(band((-2 * x, 2 * y), (2 * x, -2 * y), 2 * half_width), -x, -y, x, y), "blue", opacity=0.16)
    sketch.line(((-1.1 * x, joint.g_b * y), (1.1 * x, joint.g_b * y)), "muted", width=3)
    sketch.canvas.text(sketch.at((0, (1 + joint.g_b) / 2 * y)), "top bars", "muted", size=11)
    for side in (1, -1):
        sketch.line(((-x, -side * y), (x, side * y)), "ink", width=1, dash="dashed")
    for side in (1, -1):
        opening, closing = (side * xi_1 * x, side * xi_1 * y), (side * (1 - xi_2) * x, -side * (1 - xi_2) * y)
        sketch.line(((0, 0), opening), "blue", width=4)
        sketch.line((closing, (side * x, -side * y)), "blue", width=4)
        for pivot in (opening, closing):
            sketch.canvas.marker(sketch.at(pivot), hollow=True, size=4.5)
    sketch.label((-xi_1 * x / 2, -xi_1 * y / 2), "ξ_{1}", "blue", size=14, bold=True)
    sketch.canvas.text(sketch.at(((0.82 - xi_2 / 2) * x, (xi_2 / 2 - 1) * y)), "ξ_{2}", "blue", size=14, bold=True)
    foot = 0.25 * x, -0.25 * y
    edge = foot[0] + half_width * math.sin(angle), foot[1] + half_width * math.cos(angle)
    sketch.dimension(foot, edge, "")
    sketch.label(((foot[0] + edge[0]) / 2, (foot[1] + edge[1]) / 2), "x_{1}", size=14)
    arc = [(x - 0.55 * x * math.cos(angle * i / 8), 0.55 * x * math.sin(angle * i / 8) - y) for i in range(9)]
    sketch.line(arc)
    sketch.label(arc[4], "ϕ", size=14)
    for side, text in ((1, "opens"), (-1, "closes")):
        sketch.canvas.text(sketch.at((side * x, 1.12 * y)), text, "muted", size=11)
    return sketch.picture(
        "The panel and its diagonals. On the diagonal that opens at the corners, the blocks pivot at the edges of the "
        "strut. On the other they pivot near the corners. The top bars cross both diagonals."
    )

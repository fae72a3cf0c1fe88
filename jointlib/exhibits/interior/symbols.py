"""Where the lengths in chapter 3's derivations lie: the lever arms, the blocks' pivots and a bar's stretch."""

import math

from jointlib.mechanics.geometry import band, clip
from jointlib.mechanics.result import Resistance
from jointlib.model.joint import Joint
from jointlib.views.picture import Anchor, Picture, Point, Tone
from jointlib.views.sketch import Sketch

TONES: dict[str, Tone] = {
    "T_{b}": "red",
    "T_{b2}": "red",
    "T_{c}": "green",
    "T_{c2}": "green",
    "T_{h}": "orange",
    "T_{m}": "orange",
    "C_{1}": "blue",
    "C_{1x}": "blue",
    "C_{1y}": "blue",
    "C_{2}": "purple",
    "C_{2x}": "purple",
    "C_{2y}": "purple",
    "V_{b}": "ink",
    "V_{c}": "ink",
}
"""The colour of each force, in the drawings of the derivation and in its equations."""


def _measure(sketch: Sketch, x: float, low: float, high: float, text: str, side: Anchor = "start") -> None:
    """An upright dimension, with its name to the right (``start``) or to the left (``end``)."""
    sketch.dimension((x, low), (x, high), "")
    u, v = sketch.at((x, (low + high) / 2))
    sketch.canvas.text((u + (7 if side == "start" else -7), v), text, size=13, anchor=side)


def _beam_triangle(joint: Joint, title: str, key: str) -> Sketch:
    x, y = joint.column_depth / 2, joint.beam_depth / 2
    sketch = Sketch((-x, -y, 1.75 * x, y), title, height=320, margin=12, key=key)
    sketch.polygon(((0, 0), (x, -y), (x, y)), "wash", opacity=1, stroke="ink", width=1.3)
    sketch.line(((-0.8 * x, 0), (1.3 * x, 0)), "muted", width=0.8, dash="dash-dot")
    return sketch


def bar_levels_picture(joint: Joint) -> Picture:
    """The right beam's triangle, with the height of each layer of its bars."""
    x, y = joint.column_depth / 2, joint.beam_depth / 2
    sketch = _beam_triangle(joint, "Where the bars lie", "dash-dot: the beam's axis")
    bars = joint.g_b * y
    for level in (bars, -bars):
        sketch.line(((joint.g_b * x, level), (1.3 * x, level)), "red", width=3)
        sketch.line(((-0.2 * x, level), (joint.g_b * x, level)), "muted", width=0.6, dash="dotted")
    for level in (y, -y):
        sketch.line(((-0.75 * x, level), (x, level)), "muted", width=0.6, dash="dotted")
    sketch.dimension((-0.7 * x, -y), (-0.7 * x, y), "")
    sketch.canvas.text(sketch.at((-0.75 * x, 0.5 * y)), "D_{b}", size=13, anchor="end")
    _measure(sketch, 1.15 * x, low=0, high=bars, text="g_{b}D_{b}/2")
    _measure(sketch, 1.15 * x, low=-bars, high=0, text="g_{b}D_{b}/2")
    _measure(sketch, -0.15 * x, low=-y, high=-bars, text="(1 − g_{b})D_{b}/2")
    return sketch.picture(
        "The beam's top and bottom bars each lie half of the bar spacing from its axis. The bottom bars lie the rest "
        "of half the depth above its underside."
    )


def lever_arms_picture(joint: Joint, resistance: Resistance) -> Picture:
    """The horizontal forces on the right beam's triangle, with the stress blocks and arms of equation (3-2)."""
    x, y = joint.column_depth / 2, joint.beam_depth / 2
    sketch = _beam_triangle(joint, "Where the concrete pushes", "horizontal forces only · shaded: stress blocks")

    def on_cut(level: float, shift: float = 0.0) -> Point:
        return x * (abs(level) / y + shift), level

    bars = joint.g_b * y
    centre, corner = resistance.values["a_1x"], resistance.values["a_2x"]
    for number, bar, level, low, high in (("1", "T_{b}", bars, 0.0, centre), ("2", "T_{b2}", -bars, -y, corner - y)):
        middle = (low + high) / 2
        block = (on_cut(low), on_cut(high), on_cut(high, shift=-0.3), on_cut(low, shift=-0.3))
        concrete = TONES[f"C_{{{number}}}"]
        sketch.polygon(block, concrete, opacity=0.28, stroke=concrete, width=0.7)
        ruler = on_cut(low, shift=-1.35 if low else -0.8)[0]
        _measure(sketch, ruler, low, high, f"a_{{{number}x}}", side="end")
        for text, height, push in ((bar, level, False), (f"C_{{{number}x}}", middle, True)):
            tone = TONES[text]
            pixels = 84 if push else 42
            sketch.line((on_cut(height), (1.3 * x, height)), "muted", width=0.6, dash="dotted")
            sketch.force(on_cut(height), (1 if push else -1, 0), pixels, tone=tone, push=push)
            u, v = sketch.at(on_cut(height))
            sketch.canvas.text((u - pixels - 4, v), text, tone, size=12, anchor="end", bold=True)
        _measure(sketch, 1.25 * x, level, middle, f"j_{{{number}x}}")
    return sketch.picture(
        "The strut's stress block rises from the beam's axis, and the corner's from the beam's underside. Each "
        "concrete force acts at the middle of its block. The arm from the top bars to the strut is long, and the arm "
        "from the bottom bars to the corner force is short."
    )


def pivots_sketch(joint: Joint, xi_1: float, xi_2: float, title: str, mirrored: bool = False) -> Sketch:
    """The undeformed panel with its strut, and the blocks' pivots. ``mirrored`` is the other sway."""
    x, y = joint.column_depth / 2, joint.beam_depth / 2
    key = "○ pivot · thick: blocks pressed together · shaded: the strut"
    sketch = Sketch((-x, -y, x, y), title, height=330, margin=24, key=key)
    frame, up = (-x, -y, x, y), -1 if mirrored else 1
    y *= up
    width = 2 * _half_width(joint, xi_1)
    sketch.polygon(((-x, -y), (x, -y), (x, y), (-x, y)), "wash", opacity=1, stroke="ink", width=1.3)
    sketch.polygon(clip(band((-2 * x, 2 * y), (2 * x, -2 * y), width), *frame), "blue", opacity=0.16)
    for side in (1, -1):
        sketch.line(((-x, -side * y), (x, side * y)), "ink", width=1, dash="dashed")
    for side in (1, -1):
        opening, closing = (side * xi_1 * x, side * xi_1 * y), (side * (1 - xi_2) * x, -side * (1 - xi_2) * y)
        sketch.line(((0, 0), opening), "blue", width=4)
        sketch.line((closing, (side * x, -side * y)), "purple", width=4)
        for pivot in (opening, closing):
            sketch.canvas.marker(sketch.at(pivot), hollow=True, size=4.5)
        for u, text in ((side * x, "opens"), (-side * x, "closes")):
            across, down = sketch.at((u, side * y))
            sketch.canvas.text((across, down - 11 * side * up), text, "muted", size=11)
    u, v = sketch.at((-xi_1 * x / 2, -xi_1 * y / 2))
    sketch.canvas.text((u + 12, v + 12 * up), "ξ_{1}", "blue", size=14, bold=True)
    u, v = sketch.at(((xi_2 / 2 - 1) * x, (1 - xi_2 / 2) * y))
    sketch.canvas.text((u + 15, v - 4 * up), "ξ_{2}", "purple", size=14, bold=True, halo=True)
    return sketch


def pivots_picture(joint: Joint, xi_1: float, xi_2: float) -> Picture:
    """The pivots, with the symbols of equation (3-19)."""
    x, y = joint.column_depth / 2, joint.beam_depth / 2
    sketch = pivots_sketch(joint, xi_1, xi_2, "Where the blocks pivot")
    angle, half_width = math.atan2(y, x), _half_width(joint, xi_1)
    foot = 0.25 * x, -0.25 * y
    edge = foot[0] + half_width * math.sin(angle), foot[1] + half_width * math.cos(angle)
    sketch.dimension(foot, edge, "")
    sketch.label(((foot[0] + edge[0]) / 2, (foot[1] + edge[1]) / 2), "x_{1}", size=14)
    arc = [(x - 0.55 * x * math.cos(angle * i / 8), 0.55 * x * math.sin(angle * i / 8) - y) for i in range(9)]
    sketch.line(arc)
    sketch.label(arc[4], "ϕ", size=14)
    return sketch.picture(
        "The panel and its diagonals. On the diagonal that opens at the corners, the blocks pivot at the edges of the "
        "strut. On the other they pivot near the corners."
    )


def crossings_picture(joint: Joint, xi_1: float, xi_2: float) -> Picture:
    """The upper half of the panel: how high the top bars and the two pivots lie above the beam's axis."""
    x, y = joint.column_depth / 2, joint.beam_depth / 2
    key = "heights above the beam's axis, in units of D_{b}/2 · ○ pivot"
    sketch = Sketch((-1.55 * x, 0, 1.55 * x, y), "The top bars cross both diagonals", height=230, margin=8, key=key)
    sketch.polygon(((-x, 0), (x, 0), (x, y), (-x, y)), "wash", opacity=1, stroke="muted")
    sketch.line(((-x, y), (0, 0), (x, y)), "ink", width=1, dash="dashed")
    bars = joint.g_b * y
    sketch.line(((-x, bars), (x, bars)), "red", width=3)
    sketch.line(((x, bars), (1.3 * x, bars)), "muted", width=0.6, dash="dotted")
    _measure(sketch, 1.28 * x, low=0, high=bars, text="g_{b}")
    for share, side, text in ((xi_1, 1, "ξ_{1}"), (1 - xi_2, -1, "1 − ξ_{2}")):
        pivot = side * share * x, share * y
        sketch.line((pivot, (side * 1.1 * x, pivot[1])), "muted", width=0.6, dash="dotted")
        sketch.canvas.marker(sketch.at(pivot), hollow=True, size=4.5)
        _measure(sketch, side * 1.07 * x, low=0, high=pivot[1], text=text, side="start" if side > 0 else "end")
    return sketch.picture(
        "The top bars cross the right-hand diagonal well above its pivot, and the left-hand diagonal close to its own."
    )


def bar_force_picture(joint: Joint, resistance: Resistance) -> Picture:
    """The force along the top bars, from one diagonal to the other, as equation (3-22) assumes it."""
    x, y = joint.column_depth / 2, joint.beam_depth / 2
    key = "shaded: the pull in the bars, assumed to change evenly"
    sketch = Sketch((-1.55 * x, 0, 1.55 * x, 1.5 * y), "The force along them", height=230, margin=8, key=key)
    sketch.polygon(((-x, 0), (x, 0), (x, y), (-x, y)), "wash", opacity=1, stroke="muted")
    sketch.line(((-x, y), (0, 0), (x, y)), "ink", width=1, dash="dashed")
    end, bars = joint.g_b * x, joint.g_b * y
    tall = bars + 0.6 * y
    short = bars + 0.6 * y * resistance.values["T_b2"] / resistance.values["T_b"]
    sketch.polygon(((-end, bars), (-end, short), (end, tall), (end, bars)), "red", opacity=0.2, stroke="red")
    sketch.line(((-x, bars), (x, bars)), "red", width=3)
    sketch.canvas.text(sketch.at((end + 0.06 * x, tall)), "T_{b}", "red", size=13, anchor="start", bold=True)
    sketch.canvas.text(sketch.at((-end, max(short, y) + 0.14 * y)), "T_{b2}", "red", size=13, bold=True)
    for side in (-1, 1):
        sketch.line(((side * end, bars), (side * end, 0.55 * y)), "muted", width=0.6, dash="dotted")
    sketch.dimension((-end, 0.62 * y), (end, 0.62 * y), "")
    sketch.canvas.text(sketch.at((0, 0.48 * y)), "g_{b}D_{c}", size=13)
    return sketch.picture(
        "Between the diagonals the top bars run the bar spacing ratio times the column's depth. Their pull falls in a "
        "straight line from the right-hand diagonal to the left."
    )


def _half_width(joint: Joint, xi_1: float) -> float:
    """x_1 of (3-19), mm."""
    return xi_1 * joint.beam_depth * math.cos(math.atan2(joint.beam_depth, joint.column_depth))

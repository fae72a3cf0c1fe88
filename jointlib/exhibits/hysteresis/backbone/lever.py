"""The geometry that chapter 6 builds on: the panel's symbols, and the lever between the strut's edge and the bars."""

import math

from jointlib.mechanics.geometry import clip
from jointlib.mechanics.practical import backbone
from jointlib.model.joint import Joint
from jointlib.prose import num, percent
from jointlib.specimens import specimen
from jointlib.views.chart import Axis, Chart, Guide, Line, Points, steps
from jointlib.views.explorer import Explorer, Slider, Values
from jointlib.views.joint_drawing import draw_bars, draw_concrete, extent
from jointlib.views.panels import Note, Panel
from jointlib.views.picture import Handle, Picture
from jointlib.views.sketch import Sketch

_WIDTH = Slider("width", "Strut's width ξ", low=0.1, high=0.72, step=0.01, default=0.37)
_HALF_GAP = 0.035
"""Half of the crack's drawn opening at the bars, as a share of half the panel's side."""


def symbols_picture(joint: Joint) -> Picture:
    """An interior joint with its depths, its bar spacings, its diagonal and the names of its bars' yield forces."""
    x, y = joint.column_depth / 2, joint.beam_depth / 2
    box = left, bottom, right, top = extent(joint, stub=0.35)
    sketch = Sketch(box, "The panel and its symbols", height=330, margin=34)
    draw_concrete(sketch, joint, box)
    draw_bars(sketch, joint, box)
    sketch.line(((-x, y), (x, -y)), "blue", width=1.5, dash="dashed")
    slope, gap = math.atan2(y, x), 12 / sketch.scale
    sketch.line(((x, -y), (0, -y)), "blue", width=0.8)
    arc = [(x - 0.8 * x * math.cos(turn), 0.8 * x * math.sin(turn) - y) for turn in steps(low=0, high=slope, count=9)]
    sketch.line(arc, "blue")
    sketch.label(arc[5], "ϕ", "blue", size=14)
    for across, reach, text in ((left - gap, y, "D_{b}"), (right + gap, joint.g_b * y, "g_{b}D_{b}")):
        sketch.dimension((across, -reach), (across, reach), "")
        u, v = sketch.at((across, 0))
        sketch.canvas.text((u + math.copysign(5, across), v), text, anchor="start" if across > 0 else "end")
    for level, reach, text in ((bottom - gap, x, "D_{c}"), (top + gap, joint.g_c * x, "g_{c}D_{c}")):
        sketch.dimension((-reach, level), (reach, level), "")
        u, v = sketch.at((0, level))
        sketch.canvas.text((u, v - math.copysign(11, level)), text)
    sketch.canvas.text(sketch.at((1.35 * x, 0.6 * y)), "T_{by}", "red", size=13, bold=True)
    sketch.canvas.text(sketch.at((0.55 * x, 1.35 * y)), "T_{cy}", "green", size=13, bold=True)
    sketch.canvas.text(sketch.at((0.4 * x, 0.43 * y)), "T_{hy}", "orange", size=13, bold=True)
    return sketch.picture(
        "An interior joint. The beam's and the column's depths are marked, with the distances between their bars and "
        "the angle of the diagonal. The beam bars, column bars and hoops are named by their yield forces."
    )


def _wedge(g: float, xi: float, title: str) -> Sketch:
    """A square panel, whose corner crack opens from the strut's edge, ``xi`` along the diagonal, to bars at ``g``."""
    key = "shaded: strut · dark: crack, magnified · heights are shares of half the beam's depth"
    sketch = Sketch((-1, -1, 1.85, 1.15), title, height=312, margin=8, key=key)
    sketch.polygon(((-1, -1), (1, -1), (1, 1), (-1, 1)), "wash", opacity=1, stroke="muted")
    band = ((-2 + xi, 2 + xi), (2 + xi, -2 + xi), (2 - xi, -2 - xi), (-2 - xi, 2 - xi))
    sketch.polygon(clip(band, left=-1, bottom=-1, right=1, top=1), "blue", opacity=0.2)
    sketch.line(((-1, -1), (1, 1)), "muted", width=0.8, dash="dashed")
    mouth = _HALF_GAP * (1 - xi) / (g - xi)
    sketch.polygon(((xi, xi), (1 - mouth, 1 + mouth), (1 + mouth, 1 - mouth)), "ink", opacity=0.8)
    for side in (1, -1):
        sketch.line(((-1, side * g), (1, side * g)), "muted", width=3)
    sketch.line(((g - 2 * _HALF_GAP, g), (g + 2 * _HALF_GAP, g)), "red", width=6)
    for level in (0.0, xi, g):
        sketch.line(((level, level), (1.35, level)), "muted", width=0.6, dash="dotted")
    for low, high, text in ((0.0, xi, "ξ"), (xi, g, "g − ξ")):
        sketch.dimension((1.3, low), (1.3, high), "")
        sketch.canvas.text(sketch.at((1.4, (low + high) / 2)), text, size=13, anchor="start", bold=True)
    sketch.canvas.text(sketch.at((0.3, g + 0.11)), "top bars", "red", size=11)
    sketch.canvas.marker(sketch.at((0, 0)), size=2)
    sketch.canvas.text(sketch.at((-0.06, 0.04)), "centre", size=11, anchor="end")
    sketch.canvas.marker(sketch.at((xi, xi)), hollow=True, size=4.5)
    return sketch


def _lever(values: Values) -> list[Panel]:
    v, xi = backbone(specimen("B01")).values, values["width"]
    g, stretch = v["g"], v["beps_y"] * (v["D_c"] / 2 + v["D_b"] / 4)

    def turn(width: float) -> float:
        return stretch / ((g - width) * v["D_b"])

    sketch = _wedge(g, xi, "The same stretch of the bars")
    track = tuple((end, (end, end)) for end in (_WIDTH.low, _WIDTH.high))
    sketch.handle(Handle(_WIDTH.name, "Move the strut's edge", xi, track))
    said = (
        f"The bars of B01 stretch by {num(stretch, 2, 'mm')} before they yield. With a lever g − ξ of {num(g - xi)}, "
        f"that takes a rotation θ_{{b}} of {percent(turn(xi), 2)} at the beam's end."
    )
    curve = [(width, 100 * turn(width)) for width in steps(low=0, high=g - 0.04, count=39)]
    return [
        sketch.picture("A crack opens like a wedge from the strut's edge. The nearer the bars, the blunter the wedge."),
        Chart(
            title="The rotation that it takes",
            x=Axis(_WIDTH.label, low=0, high=1),
            y=Axis("Rotation θ_{b} (%)", low=0, high=2),
            series=[
                Guide("the bars, g", x=g),
                Line("", curve, "red"),
                Points("", [(xi, 100 * turn(xi))], "red", hollow=True, size=5.5),
            ],
            alt=said,
            height=312,
        ),
        Note(said),
    ]


LEVER = Explorer(
    id="backbone.lever",
    title="From stretch to rotation",
    controls=(_WIDTH,),
    view=_lever,
    try_this="Drag the purple knob along the diagonal, towards the bars.",
    notice="The red length of bar never changes. As the pivot nears the bars, the crack must open through an ever "
    "larger angle to stretch them that much.",
)

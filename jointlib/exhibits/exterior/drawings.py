"""The exterior joint at rest: its parts, its cracks, and the lengths in its derivations (thesis 4.1 to 4.3)."""

from typing import NamedTuple

from jointlib.mechanics.geometry import between
from jointlib.mechanics.result import Resistance
from jointlib.model.joint import Joint
from jointlib.model.section import beta_1
from jointlib.views.explorer import Slider
from jointlib.views.joint_drawing import draw_bars, draw_concrete, extent
from jointlib.views.picture import Handle, Picture, Point
from jointlib.views.sketch import Sketch


class CrackPoints(NamedTuple):
    """The points between which the cracks run, mm from the joint's centre."""

    opening: Point
    closing: Point
    anchorage: Point
    crossing: Point  # of the beam's top bars and the column's near bars
    meet: Point  # of the main crack and the beam's axis
    leaves: Point  # where the main crack reaches the outer face; drawn lower if that is above the drawing
    wedge: Point  # where a crack at 45° from the anchorage reaches the near face


def layout(joint: Joint) -> CrackPoints:
    """The beam is on the right, with its top bars in tension."""
    x, y, top = joint.column_depth / 2, joint.beam_depth / 2, extent(joint)[3]
    length, y_b = joint.beam_anchorage_length or joint.column_depth, y - joint.inset("beam_top_bars")
    slope = (y + y_b) / length
    leaves = -x, min(2 * x * slope - y, 0.95 * top)
    return CrackPoints(
        opening=(x, y),
        closing=(x, -y),
        anchorage=(x - length, y_b),
        crossing=(joint.g_c * x, y_b),
        meet=(x - y / slope, 0.0),
        leaves=leaves,
        wedge=(x, min(y_b + length, 0.95 * top)),
    )


def anchorage_handle(joint: Joint, slider: Slider) -> Handle:
    """The end of the top bars, to drag along them. ``slider`` holds the anchorage length over the column's depth."""
    (x_a, y_b), depth = layout(joint).anchorage, joint.column_depth
    track = tuple((ratio, ((0.5 - ratio) * depth, y_b)) for ratio in (slider.low, slider.high))
    return Handle(slider.name, "Move the end of the beam's bars", round(0.5 - x_a / depth, 6), track)


def _whole(joint: Joint, title: str, key: str = "", margin: float = 8) -> Sketch:
    box = extent(joint)
    sketch = Sketch(box, title, height=350, margin=margin, key=key)
    draw_concrete(sketch, joint, box)
    draw_bars(sketch, joint, box)
    return sketch


def symbols_picture(joint: Joint) -> Picture:
    """The dimensions of chapter 4, and the two cuts of section 4.2."""
    at, sketch = layout(joint), _whole(joint, "The two cuts and the dimensions", margin=22)
    (x, y), (x_a, y_b), (_, bottom, right, _) = at.opening, at.anchorage, extent(joint)
    sketch.line((at.closing, at.anchorage, at.leaves), "red", width=2, keep_clear=3)
    sketch.line((at.opening, at.meet), "red", width=2, keep_clear=3)
    sketch.canvas.text(sketch.at((-0.36 * x, 0.62 * y)), "main", "red", anchor="end")
    sketch.canvas.text(sketch.at((-0.25 * x, 0.46 * y)), "crack", "red", anchor="end")
    sketch.canvas.text(sketch.at((1.04 * x, 0.5 * y)), "second", "red", anchor="start")
    sketch.canvas.text(sketch.at((1.04 * x, 0.34 * y)), "cut", "red", anchor="start")
    sketch.line(((1.02 * x, 0.5 * y), between(at.meet, at.opening, share=0.5)), "red", width=0.6)
    sketch.line(((-x, 0.0), (right, 0.0)), "muted", width=0.6, dash="dash-dot")
    sketch.canvas.marker(sketch.at((0.0, 0.0)), "cross", "ink", size=4)
    sketch.dimension((x_a, 1.45 * y), (x, 1.45 * y), "D_{h}")
    sketch.line((at.anchorage, (x_a, 1.55 * y)), "muted", width=0.6, dash="dotted")
    sketch.dimension((-x, 0.92 * bottom), (x, 0.92 * bottom), "D_{c}")
    sketch.dimension((-joint.g_c * x, 0.74 * bottom), (joint.g_c * x, 0.74 * bottom), "g_{c}D_{c}")
    sketch.dimension((right + 0.1 * x, -y), (right + 0.1 * x, y), "D_{b}")
    sketch.dimension((0.94 * right, -y_b), (0.94 * right, y_b), "")
    sketch.canvas.text(sketch.at((0.92 * right, -0.3 * y)), "g_{b}D_{b}", "muted", size=11, anchor="end")
    sketch.dimension((0.0, -0.15 * y), (at.meet[0], -0.15 * y), "eD_{c}")
    sketch.line((at.closing, (0.3 * x, -y)), "red", width=0.8)
    sketch.canvas.text(sketch.at((0.68 * x, -0.89 * y)), "φ", "red", bold=True)
    sketch.canvas.text(sketch.at((1.06 * x, 1.14 * y)), "opening corner", anchor="start")
    sketch.canvas.text(sketch.at((1.06 * x, -1.14 * y)), "closing corner", anchor="start")
    return sketch.picture(
        "An exterior joint with two cuts: one from the closing corner through the end of the top bars to the outer "
        "face, and one from the opening corner to meet it on the beam's axis."
    )


def arms_picture(joint: Joint) -> Picture:
    """The distances from the joint's centre to the bars and to the anchorage."""
    at, sketch = layout(joint), _whole(joint, "Three distances from the centre", margin=22)
    (x, y), (x_a, y_b), x_c = at.opening, at.anchorage, at.crossing[0]
    sketch.line(((-x, 0.0), (1.8 * x, 0.0)), "muted", width=0.6, dash="dash-dot")
    sketch.line(((0.0, -1.5 * y), (0.0, 1.5 * y)), "muted", width=0.6, dash="dash-dot")
    sketch.line((at.anchorage, (x_a, 1.35 * y)), "muted", width=0.6, dash="dotted")
    sketch.canvas.marker(sketch.at((0.0, 0.0)), "cross", "ink", size=4)
    sketch.dimension((x_a, 1.25 * y), (0.0, 1.25 * y), "x_{a}")
    for side in (-1, 1):
        sketch.dimension((1.4 * x, 0.0), (1.4 * x, side * y_b), "y_{b}")
        sketch.dimension((0.0, -1.3 * y), (side * x_c, -1.3 * y), "x_{c}")
    return sketch.picture(
        "From the joint's centre it is y_b to the beam's bars, x_c to the column's, and x_a to the anchorage."
    )


def cracks_picture(joint: Joint) -> Picture:
    """The four cracks of section 4.1, numbered in the order in which they appear."""
    at, sketch = layout(joint), _whole(joint, "Cracks in the order that they appear", "the beam is pushed down")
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


def anchorage_picture(joint: Joint) -> Picture:
    """The joint with its parts named."""
    at, sketch = layout(joint), _whole(joint, f"{str(joint.anchorage).capitalize()} bars")
    (x, y), (x_a, y_b), x_c = at.opening, at.anchorage, at.crossing[0]
    sketch.dimension((x_a, 1.3 * y), (x, 1.3 * y), "")
    sketch.line((at.anchorage, (x_a, 1.4 * y)), "muted", width=0.6, dash="dotted")
    sketch.canvas.text(sketch.at((1.06 * x, 1.3 * y)), "anchorage length", anchor="start")
    sketch.canvas.text(sketch.at((1.4 * x, y_b - 0.16 * y)), "top bars")
    sketch.canvas.text(sketch.at((1.4 * x, 0.16 * y - y_b)), "bottom bars")
    sketch.canvas.text(sketch.at((0.2 * x, 0.0)), "hoops")
    sketch.canvas.text(sketch.at((-1.12 * x, 0.0)), "outer face", upright=True)
    sketch.canvas.text(sketch.at((x_c - 0.06 * x, -1.3 * y)), "near bars", anchor="end")
    sketch.canvas.text(sketch.at((0.06 * x - x_c, -1.6 * y)), "outer bars", anchor="start")
    return sketch.picture(
        f"An exterior joint with the beam on the right. The beam's bars are {joint.anchorage}, and end inside the "
        "column. The column's near bars are beside the beam, and its outer bars are at the far face."
    )


def strut_picture(joint: Joint, balanced: Resistance) -> Picture:
    """The working panel of section 4.3, and the strut's share ξ_1 of it."""
    at, sketch = layout(joint), _whole(joint, "The strut, in the panel that works", margin=22)
    (x, y), xi_1 = at.opening, balanced.values["xi_1"]
    far = (x - 2 * y / balanced.values["R_h"], y)
    edge = between(far, at.opening, xi_1), between(at.closing, at.opening, xi_1)
    sketch.polygon((at.closing, far, *edge), "blue", opacity=0.28, stroke="blue")
    sketch.polygon((at.closing, (far[0], -y), far, at.opening), None, stroke="ink", width=1.2)
    sketch.crack((at.closing, far))
    sketch.dimension((far[0], -1.2 * y), (x, -1.2 * y), "D′_{c}")
    sketch.dimension((far[0], 1.15 * y), (edge[0][0], 1.15 * y), "ξ_{1}D′_{c}")
    sketch.dimension((1.2 * x, -y), (1.2 * x, edge[1][1]), "ξ_{1}D_{b}")
    sketch.dimension((1.9 * x, -y), (1.9 * x, y), "D_{b}")
    return sketch.picture(
        "A rectangle as high as the beam, with the main crack for its diagonal. The strut is a band beside that crack."
    )


def pivots_picture(joint: Joint, balanced: Resistance) -> Picture:
    """The pivots of (4-21) to (4-23), and each bar's distance from them."""
    at, sketch = layout(joint), _whole(joint, "The pivots, and how far the bars lie from them", margin=22)
    (x, y), (x_a, y_b), x_c, v = at.opening, at.anchorage, at.crossing[0], balanced.values
    x_2x, x_2y = (v[name] / beta_1(joint.fc) for name in ("a_2x", "a_2y"))
    on_near_bars = (x_c, y_b - v["R_h"] * (x_c - x_a))
    sketch.polygon(
        (at.closing, (x, x_2x - y), (x - x_2y, x_2x - y), (x - x_2y, -y)), "blue", opacity=0.28, stroke="blue"
    )
    sketch.crack((at.closing, at.anchorage, at.leaves))
    sketch.dimension((x_a, 1.25 * y), (x_c, 1.25 * y), "D_{h} − c")
    sketch.line((at.anchorage, (x_a, 1.35 * y)), "muted", width=0.6, dash="dotted")
    sketch.line(((x_c, 1.6 * y), (x, 1.6 * y)), "muted")
    sketch.canvas.text(sketch.at((1.05 * x, 1.6 * y)), "c", "muted", size=11, anchor="start")
    sketch.line((on_near_bars, (1.12 * x, on_near_bars[1])), "muted", width=0.6, dash="dotted")
    sketch.dimension((1.1 * x, on_near_bars[1]), (1.1 * x, y_b), "R_{h}(D_{h} − c)")
    sketch.line(((x - x_2y / 3, -y), (1.08 * x, -1.2 * y)), "blue", width=0.8)
    sketch.canvas.text(sketch.at((1.1 * x, -1.26 * y)), "x_{2x} high, x_{2y} wide", "blue", size=11, anchor="start")
    for name, pivot in (("A", at.anchorage), ("B", on_near_bars)):
        sketch.canvas.marker(sketch.at(pivot), hollow=True, size=4)
        sketch.canvas.text(sketch.at((pivot[0] - 0.14 * x, pivot[1] - 0.03 * y)), name, bold=True, halo=True)
    return sketch.picture(
        "Pivot A is the end of the top bars. Pivot B is where the main crack meets the near bars. The closing corner "
        "is compressed over a small rectangle."
    )

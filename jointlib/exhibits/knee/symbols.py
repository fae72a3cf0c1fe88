"""Where the lengths in chapter 5's derivations lie: the cuts, the working depths, and the two struts."""

from collections.abc import Sequence

from jointlib.mechanics.knee.layout import lay_out
from jointlib.mechanics.result import Resistance
from jointlib.model.joint import Joint
from jointlib.model.section import beta_1
from jointlib.views.joint_drawing import draw_bars, draw_concrete, draw_struts, extent
from jointlib.views.picture import Handle, Picture, Point
from jointlib.views.sketch import Sketch

from .drawings import TONES, draw_node


def _measure(sketch: Sketch, start: Point, end: Point, text: str) -> None:
    """A dimension, named to its right if it is upright and under it if it is level."""
    sketch.dimension(start, end, "")
    u, v = sketch.at(((start[0] + end[0]) / 2, (start[1] + end[1]) / 2))
    if start[0] == end[0]:
        sketch.canvas.text((u + 6, v), text, size=13, anchor="start", halo=True)
    else:
        sketch.canvas.text((u, v + 11), text, size=13, halo=True)


def _leader(sketch: Sketch, start: Point, end: Point) -> None:
    sketch.line((start, end), "muted", width=0.7, dash="dotted")


def cuts_picture(joint: Joint, handles: Sequence[Handle] = ()) -> Picture:
    """The cuts AC and BD of section 5.2.1, with their lettered points and the anchorage lengths that fix them."""
    cuts, box = lay_out(joint), extent(joint, stub=0.3)
    box = box[0], min(box[1], cuts.a[1]), max(box[2], cuts.c[0]), box[3]
    above = 1.35 * cuts.y
    sketch = Sketch(
        (*box[:3], above), "The two cuts", height=370, margin=22, key="+ the node, where the members' axes cross"
    )
    draw_concrete(sketch, joint, box)
    draw_bars(sketch, joint, box)
    sketch.line((cuts.a, cuts.c), "red", width=2)
    sketch.line((cuts.b, cuts.d), "blue", width=2, dash="dashed")
    below, beside = -1.25 * cuts.y, 1.25 * cuts.x
    for start, end, text in (
        ((cuts.p[0], below), (cuts.x, below), "l_{dh}"),
        ((beside, -cuts.y), (beside, cuts.q[1]), "l_{dv}"),
        ((cuts.bend[0], above), (cuts.x, above), "l_{t}"),
    ):
        _measure(sketch, start, end, text)
    _leader(sketch, cuts.bend, (cuts.bend[0], above))
    _leader(sketch, cuts.b, (cuts.x, above))
    _leader(sketch, cuts.p, (cuts.p[0], below))
    draw_node(sketch)
    for handle in handles:
        sketch.handle(handle)
    sketch.canvas.marker(sketch.at(cuts.bend), size=4, hollow=True)
    sketch.canvas.text(sketch.at((cuts.bend[0] + 0.16 * cuts.x, 0.91 * cuts.y)), "bend", anchor="start")
    for letter in "ABCDOPQ":
        point = getattr(cuts, letter.lower())
        sketch.canvas.marker(sketch.at(point), size=3)
        sketch.label(point, letter, size=14, bold=True)
    return sketch.picture(
        "The knee with two straight cuts. AC passes through P, the end of the beam's bottom bars, and Q, the end of "
        "the column's inner bars. BD runs from the inner corner through the bend of the top bars. They cross at O."
    )


def working_triangle_picture(joint: Joint, result: Resistance) -> Picture:
    """An opening knee's strut inside the triangle between AC and the inner corner, whose sides are D_b' and D_c'."""
    cuts, box = lay_out(joint), extent(joint, stub=0.3)
    left, top = cuts.ac_at_y(-cuts.y), cuts.ac_at_x(cuts.x)
    sketch = Sketch(
        box, "The working triangle, with its strut full", height=330, margin=16, key="shaded: compressed concrete"
    )
    draw_concrete(sketch, joint, box)
    draw_struts(sketch, result, box)
    draw_bars(sketch, joint, box)
    sketch.line((cuts.a, cuts.c), "red", width=1)
    sketch.line((left, cuts.b, top, left), "red", width=2)
    _measure(sketch, (left[0], -1.25 * cuts.y), (cuts.x, -1.25 * cuts.y), "D′_{c}")
    _measure(sketch, (1.25 * cuts.x, -cuts.y), (1.25 * cuts.x, top[1]), "D′_{b}")
    sketch.canvas.text(sketch.at((left[0] + 0.3 * cuts.x, -0.9 * cuts.y)), "φ_{2}", "red", size=13)
    for letter in "ABC":
        sketch.label(getattr(cuts, letter.lower()), letter, size=14, bold=True)
    return sketch.picture("The triangle between the line AC and the inner corner B. The strut lies along AC.")


def depths_picture(joint: Joint, member: str) -> Picture:
    """The lengths z, c, e and r, across the ``beam`` or across the ``column``."""
    cuts, box = lay_out(joint), extent(joint, stub=0.15)
    x, y, o = cuts.x, cuts.y, cuts.o
    frame = (-x, box[1], 2.7 * x, y) if member == "beam" else (-x, -2.5 * y, box[2], y)
    sketch = Sketch(frame, f"Lengths across the {member}", height=360, margin=10, key="+ the node")
    draw_concrete(sketch, joint, box)
    draw_bars(sketch, joint, box)
    sketch.line((cuts.ac_at_y(max(box[1], cuts.a[1])), cuts.c), "red", width=1.5)
    sketch.line((cuts.b, cuts.d), "blue", width=1.5, dash="dashed")
    draw_node(sketch)
    if member == "beam":
        marks = {"node": 0.0, "O": o[1], "bars": -cuts.bar_y, "face": -y}
        rows = (("node", "O", "e_{y}D_{b}", 1.5), ("O", "bars", "r_{b}", 1.5), ("bars", "face", "c_{b}", 1.5))
        for start, end, text, out in (*rows, ("node", "bars", "z_{b}", 2.3)):
            _measure(sketch, (out * x, marks[start]), (out * x, marks[end]), text)
        for point, out in (((0.0, 0.0), 2.3), (o, 1.5), (cuts.p, 2.3), (cuts.b, 1.5)):
            _leader(sketch, point, (out * x, point[1]))
    else:
        marks = {"node": 0.0, "O": o[0], "bars": cuts.bar_x, "face": x}
        rows = (("node", "O", "e_{x}D_{c}", 1.5), ("O", "bars", "r_{c}", 1.5), ("bars", "face", "c_{c}", 1.5))
        for start, end, text, out in (*rows, ("node", "bars", "z_{c}", 1.9), ("O", "face", "x_{h}", 2.3)):
            _measure(sketch, (marks[start], -out * y), (marks[end], -out * y), text)
        for point, out in (((0.0, 0.0), 1.9), (o, 2.3), (cuts.q, 1.9), (cuts.b, 2.3)):
            _leader(sketch, point, (point[0], -out * y))
    sketch.canvas.marker(sketch.at(o), size=3)
    for letter in "OB":
        sketch.label(getattr(cuts, letter.lower()), letter, size=14, bold=True)
    return sketch.picture(
        f"Across the {member}, z runs from the node to the tension bars, and c from those bars to the face. The "
        "working depth r runs from those bars to O."
    )


def outer_corner_picture(joint: Joint) -> Picture:
    """The outer corner of an opening knee as a beam on two props, with the arms of the lever rule."""
    cuts = lay_out(joint)
    x, y, top_bars, hoops = cuts.x, cuts.y, cuts.ac_at_y(cuts.bar_y), cuts.ac_at_y(0.0)
    sketch = Sketch(
        (-1.6 * x, cuts.a[1], 1.5 * x, 1.15 * y), "A beam on two props, stood on end", height=300, margin=18
    )
    sketch.polygon((cuts.a, cuts.c, (-x, y)), "wash", opacity=1, stroke="ink", width=1.3)
    for at, text, symbol in ((top_bars, "−T_{b2}", "T_{b2}"), (hoops, "T_{h}", "T_{h}"), (cuts.a, "C_{3x}", "C_{3x}")):
        prop = at != hoops
        sketch.force(at, (-1 if prop else 1, 0), pixels=40 if prop else 64, text=text, tone=TONES[symbol], push=prop)
        _leader(sketch, at, (-1.5 * x, at[1]))
    _measure(sketch, (-1.5 * x, 0.0), (-1.5 * x, cuts.bar_y), "z_{b}")
    _measure(sketch, (-1.5 * x, cuts.a[1]), (-1.5 * x, 0.0), "y_{A}")
    for letter in "AC":
        sketch.label(getattr(cuts, letter.lower()), letter, "muted", size=13, bold=True)
    return sketch.picture("The hoops pull the outer corner to the right. The top bars and the concrete at A push back.")


def closing_strut_picture(joint: Joint, result: Resistance) -> Picture:
    """A closing knee's full strut, and the arm from the beam's pivot to the top bars."""
    cuts, box = lay_out(joint), extent(joint, stub=0.15)
    x, y = cuts.x, cuts.y
    pivot = cuts.bd_at_y(joint.beam_cover / beta_1(joint.fc) - y)
    key = "shaded: compressed concrete · ○ the beam's pivot"
    sketch = Sketch((-x, box[1], 2.2 * x, 1.4 * y), "The strut when it is full", height=330, margin=10, key=key)
    draw_concrete(sketch, joint, box)
    draw_struts(sketch, result, box)
    draw_bars(sketch, joint, box)
    _measure(sketch, (1.5 * x, -y), (1.5 * x, pivot[1]), "ξ_{2x}D_{b}")
    _measure(sketch, (1.5 * x, pivot[1]), (1.5 * x, cuts.bar_y), "arm")
    _measure(sketch, (1.5 * x, cuts.bar_y), (1.5 * x, y), "c_{b}")
    _measure(sketch, (cuts.bend[0], 1.35 * y), (x, 1.35 * y), "l_{t}")
    _leader(sketch, pivot, (1.5 * x, pivot[1]))
    _leader(sketch, cuts.b, (x, 1.35 * y))
    sketch.canvas.marker(sketch.at(pivot), hollow=True, size=3.5)
    for letter in "BD":
        sketch.label(getattr(cuts, letter.lower()), letter, size=14, bold=True)
    return sketch.picture("The strut runs from the bend to the inner corner. The beam's block pivots just above B.")

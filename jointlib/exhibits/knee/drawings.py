"""Drawings of a knee joint: how it is loaded, where it is cut, and each mechanism with its forces."""

import math
from dataclasses import replace

from jointlib.mechanics.geometry import overlap
from jointlib.mechanics.knee.layout import Layout, lay_out
from jointlib.mechanics.result import FreeBody, Resistance
from jointlib.model.joint import Direction, Joint
from jointlib.prose import kNm
from jointlib.views.joint_drawing import draw_bars, draw_concrete, draw_forces, draw_struts, extent, joint_picture
from jointlib.views.picture import Picture, Point
from jointlib.views.sketch import Sketch

_ARROWS = {
    "opening I": ("T_{b}", "T_{c}", "C_{1}"),
    "opening II": ("T_{b}", "C_{4}"),
    "opening III": ("T_{c}", "C_{5}"),
    "closing I": ("T_{b}", "C_{2}"),
    "closing II": ("T_{c}", "C_{2}"),
    "closing III": ("T_{a}", "C_{2}"),
}


def mechanism_picture(
    joint: Joint, result: Resistance, governs: bool = False, full_force: float | None = None
) -> Picture:
    """One of the six mechanisms with its cracks, struts and main forces (kN), under its name and moment."""
    title = f"{result.mechanism[0].upper()}{result.mechanism[1:]}: {kNm(result.moment)}"
    title = f"▶ {title}, the weakest ◀" if governs else title
    return joint_picture(joint, result, title, _ARROWS[result.mechanism], full_force, height=310)


def beam_side(joint: Joint, result: Resistance) -> FreeBody:
    """The beam's block and the top wedge of a closing knee, as one body: what they put on each other drops out."""
    beam, wedge = (next(body for body in result.bodies if body.name == name) for name in ("beam", "top wedge"))
    inside = {force.symbol for force in beam.forces} & {force.symbol for force in wedge.forces}
    cuts = lay_out(joint)
    outline = (cuts.b, *cuts.beam_end, *dict.fromkeys(((cuts.d[0], cuts.y), cuts.d)))
    forces = tuple(force for force in (*beam.forces, *wedge.forces) if force.symbol not in inside)
    return FreeBody("beam's side of BD", outline, forces, beam.applied_moment)


def body_picture(joint: Joint, result: Resistance, body: FreeBody) -> Picture:
    """One free body, lettered as the cuts are, with every force on it in kN and the member's moment.

    The node lies so near O that the shears would hide the hoops' arrow, so each slides along its line of action.
    """
    cuts, column = lay_out(joint), body.name == "column"
    slid = {"V_{b}": (0.0, (-0.5 if column else 0.5) * cuts.y), "V_{c}": ((-0.65 if column else 0.65) * cuts.x, 0.0)}
    forces = [replace(force, at=_in_panel(cuts, slid.get(force.symbol, force.at))) for force in body.forces]
    xs, ys = zip(*body.outline, *(force.at for force in forces), strict=True)
    box = min(xs), min(ys), max(xs), max(ys)
    key = "forces in kN · solid head pulls, hollow pushes" + (" · + the node" if body.applied_moment else "")
    sketch = Sketch(box, f"Free body: {body.name}", height=366, margin=58, key=key)
    sketch.polygon(body.outline, "wash", opacity=1, stroke="ink", width=1.3)
    for strut in result.struts:
        sketch.polygon(overlap(body.outline, strut), "blue", opacity=0.28)
    labels = draw_forces(sketch, result, forces, box, None, (20, 46))
    if body.applied_moment:
        at = (0.0, min(ys)) if column else (max(xs), 0.0)
        sketch.moment(at, body.applied_moment > 0, kNm(abs(body.applied_moment)), math.atan2(at[1], at[0]))
        _draw_node(sketch)
    for letter in "ABCDOPQ":
        if any(math.dist(getattr(cuts, letter.lower()), corner) < 1e-6 for corner in body.outline):
            sketch.label(getattr(cuts, letter.lower()), letter, "muted", size=13, bold=True)
    return sketch.picture(f"The free body of the {body.name} with the forces on it, in kN: {', '.join(labels)}.")


def _in_panel(cuts: Layout, point: Point) -> Point:
    """The point, or the nearest one that is not far outside the panel."""
    return min(max(point[0], -cuts.x), 2 * cuts.x), min(max(point[1], -2 * cuts.y), cuts.y)


def _draw_node(sketch: Sketch) -> None:
    for tick in (((-7, 0), (7, 0)), ((0, -7), (0, 7))):
        sketch.line(tick)


def loading_picture(joint: Joint, direction: Direction) -> Picture:
    """The knee out to its inflection points, with the shear and the axial force at each."""
    x, y, tip, foot = joint.column_depth / 2, joint.beam_depth / 2, joint.span / 2, -joint.height / 2
    sign, state = (1, "tension") if direction == "opening" else (-1, "compression")
    sketch = Sketch((-x, foot, tip, y), f"{direction.capitalize()}: both members in {state}", height=320, margin=52)
    sketch.polygon(((-x, y), (tip, y), (tip, -y), (x, -y), (x, foot), (-x, foot)), "wash", opacity=1, stroke="muted")
    sketch.line(((0, foot), (0, 0), (tip, 0)), "muted", width=0.8, dash="dash-dot")
    sketch.line(((0, foot), (tip, 0)), "muted", width=0.8, dash="dotted")
    edge = -sign * 0.8
    sketch.line(((-edge * x, foot), (-edge * x, 0.8 * y)), "red", width=3)
    sketch.line(((-0.8 * x, edge * y), (tip, edge * y)), "red", width=3)
    sketch.label((0.55 * tip, edge * y), "bars in tension", "red")
    for at, outwards, across, axial, shear in (
        ((tip, 0.0), (1, 0), (0, 1), "V_{c}", "V_{b}"),
        ((0.0, foot), (0, -1), (-1, 0), "V_{b}", "V_{c}"),
    ):
        sketch.force(at, (sign * outwards[0], sign * outwards[1]), pixels=36, text=axial, push=sign < 0)
        sketch.force(at, (sign * across[0], sign * across[1]), pixels=42, text=shear)
    sketch.canvas.text(sketch.at((0.5 * tip, 0.35 * sign * y)), "L/2", "muted", size=11)
    sketch.canvas.text(sketch.at((-0.5 * sign * x, 0.5 * foot)), "H/2", "muted", size=11)
    return sketch.picture(
        f"A knee {direction}. The beam's shear is the column's axial force and the column's shear is the beam's, "
        f"so both members are in {state}. The {'inner' if sign > 0 else 'outer'} bars are in tension."
    )


def cuts_picture(joint: Joint) -> Picture:
    """The cuts AC and BD of section 5.2.1, with their lettered points and the anchorage lengths that fix them."""
    cuts, box = lay_out(joint), extent(joint, stub=0.3)
    box = box[0], min(box[1], cuts.a[1]), max(box[2], cuts.c[0]), box[3]
    above = 1.3 * cuts.y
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
        sketch.dimension(start, end, text)
    sketch.line((cuts.bend, (cuts.bend[0], above)), "muted", width=0.6, dash="dotted")
    sketch.line((cuts.b, (cuts.x, above)), "muted", width=0.6, dash="dotted")
    _draw_node(sketch)
    sketch.canvas.marker(sketch.at(cuts.bend), size=4, hollow=True)
    sketch.canvas.text(sketch.at((cuts.bend[0] + 0.16 * cuts.x, 0.9 * cuts.y)), "bend", anchor="start")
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
    sketch.dimension((left[0], -1.25 * cuts.y), (cuts.x, -1.25 * cuts.y), "D′_{c}")
    sketch.dimension((1.25 * cuts.x, -cuts.y), (1.25 * cuts.x, top[1]), "D′_{b}")
    for letter in "ABC":
        sketch.label(getattr(cuts, letter.lower()), letter, size=14, bold=True)
    return sketch.picture("The triangle between the line AC and the inner corner B. The strut lies along AC.")

"""Drawings of a knee joint: how it is loaded, where it is cut, and each mechanism with its forces."""

import math
from collections.abc import Sequence
from dataclasses import replace

from jointlib.mechanics.geometry import band, clip, overlap
from jointlib.mechanics.knee.layout import Cuts, lay_out
from jointlib.mechanics.result import Force, FreeBody, Resistance
from jointlib.model.joint import Direction, Joint
from jointlib.prose import kNm
from jointlib.views.joint_drawing import (
    bar_lines,
    bend_points,
    draw_bars,
    draw_concrete,
    draw_forces,
    extent,
    joint_picture,
)
from jointlib.views.picture import Handle, Picture, Point, Tone
from jointlib.views.sketch import Sketch

_COLOURED: dict[Tone, str] = {
    "red": "T_{b} T_{b2} T_{a} T_{ah} T_{av}",
    "green": "T_{c} T_{c2}",
    "orange": "T_{h} T_{m}",
    "blue": "C_{1} C_{1x} C_{1y} C_{3} C_{4} C_{5}",
    "purple": "C_{2} C_{2x} C_{2y} C_{3x}",
    "ink": "V_{b} V_{c}",
}
TONES: dict[str, Tone] = {symbol: tone for tone, symbols in _COLOURED.items() for symbol in symbols.split()}
"""The colour of each force, on the free bodies and in the equations. They are chapter 3's."""

_ARROWS = {
    "opening I": ("T_{b}", "T_{c}", "C_{1}"),
    "opening II": ("T_{b}", "C_{4}"),
    "opening III": ("T_{c}", "C_{5}"),
    "closing I": ("T_{b}", "C_{2}"),
    "closing II": ("T_{c}", "C_{2}"),
    "closing III": ("T_{a}", "C_{2}"),
}


def mechanism_picture(
    joint: Joint,
    result: Resistance,
    governs: bool = False,
    full_force: float | None = None,
    handles: Sequence[Handle] = (),
) -> Picture:
    """One of the six mechanisms with its cracks, struts and main forces (kN), under its name and moment."""
    title = f"{result.mechanism[0].upper()}{result.mechanism[1:]}: {kNm(result.moment)}{', the weakest' * governs}"
    if result.mechanism == "closing III":
        result = _at_the_drawn_bend(joint, result)
    return joint_picture(joint, result, title, _ARROWS[result.mechanism], full_force, height=310, handles=handles)


def _bent_bar(joint: Joint, stub: float = 0.4) -> tuple[Point, ...]:
    return max((bar.points for bar in bar_lines(joint, extent(joint, stub)) if bar.bent), key=lambda bar: bar[0][1])


def _middle_of_bend(joint: Joint) -> Point:
    points = _bent_bar(joint)
    return points[len(points) // 2]


def _at_the_drawn_bend(joint: Joint, result: Resistance) -> Resistance:
    """The theory's bend is a sharp corner. Move its force and its yield mark on to the curve that is drawn."""
    at = _middle_of_bend(joint)
    bodies = tuple(
        replace(body, forces=tuple(replace(f, at=at) if f.symbol == "T_{a}" else f for f in body.forces))
        for body in result.bodies
    )
    return replace(result, bodies=bodies, yielded=(("T_{a}", at),))


def load_path_picture(joint: Joint, direction: Direction) -> Picture:
    """How the pull and the push get round the corner: a sketch, in which the bands' widths mean nothing."""
    cuts, box = lay_out(joint), extent(joint, stub=0.45)
    (x, y), (_, bottom, right, _), opening = (cuts.x, cuts.y), box, direction == "opening"
    title = "Opening: the push cuts the corner" if opening else "Closing: the pull goes round the bend"
    sketch = Sketch(box, title, height=330, margin=30, key="red: bars that pull · blue band: concrete that pushes")
    draw_concrete(sketch, joint, box)
    crossing, bend = (cuts.bar_x, -cuts.bar_y), _middle_of_bend(joint)
    if opening:
        foot = cuts.ac_at_x(-cuts.bar_x)
        pushes = [((right, cuts.bar_y), cuts.q), (cuts.q, foot), (foot, (foot[0], bottom))]
        pulls = [(cuts.p, (right, -cuts.bar_y)), (cuts.q, (cuts.bar_x, bottom))]
    else:
        pushes = [((right, -cuts.bar_y), crossing), (bend, crossing), (crossing, (cuts.bar_x, bottom))]
        pulls = [((-cuts.bar_x, cuts.q[1]), (-cuts.bar_x, bottom))]
    for start, end in pushes:
        sketch.polygon(clip(band(start, end, 0.3 * min(x, y)), *box), "blue", opacity=0.3)
    draw_bars(sketch, joint, box)
    for pull in pulls if opening else [*pulls, _bent_bar(joint, stub=0.45)]:
        sketch.line(pull, "red", width=4)
    if opening:
        sketch.canvas.text(sketch.at((-0.2 * x, 0.52 * y)), "does no work", halo=True)
    else:
        sketch.force(bend, (1, -cuts.r_1), pixels=34, tone="red")
        sketch.canvas.text(sketch.at((-0.3 * x, 0.55 * y)), "bend presses in", "red", anchor="start", halo=True)
    sketch.canvas.text(sketch.at((0.36 * x if opening else 0.3 * x, 0)), "strut", "blue", bold=True, halo=True)
    sketch.moment((right, 0), anticlockwise=opening, radius=24)
    sketch.moment((0, bottom), anticlockwise=not opening, facing=-math.pi / 2, radius=24)
    return sketch.picture(
        "The inner bars pull. The push along the beam's top crosses the panel between the ends of those bars, and "
        "leaves out the outer corner."
        if opening
        else "The pull runs along the top bars, round their bend and down the column. A strut carries the bend's "
        "pressure to the inner corner."
    )


def locator_picture(joint: Joint, result: Resistance, chosen: FreeBody) -> Picture:
    """All the free bodies drawn a little apart, with one of them picked out."""
    cuts = lay_out(joint)
    gap = 0.1 * min(cuts.x, cuts.y)
    box = -cuts.x - gap, cuts.column_end[0][1] - gap, cuts.beam_end[0][0] + gap, cuts.y + gap
    sketch = Sketch(box, f"The bodies of {result.mechanism}, drawn apart", height=366, margin=30)
    ways = {"beam": (1, 0), "column": (0, -1), "top wedge": (0, 1), "side wedge": (-1, 0), "outer corner": (-1, 1)}
    for body in result.bodies:
        (i, j), picked = ways[body.name], body is chosen
        outline = [(u + i * gap, v + j * gap) for u, v in body.outline]
        sketch.polygon(outline, "faint" if picked else None, stroke="ink" if picked else "muted", width=1 + picked)
        u, v = (sum(point[axis] for point in outline) / len(outline) for axis in (0, 1))
        middle = {"beam": (cuts.x + gap, 0.0), "column": (0.0, -cuts.y - gap)}.get(body.name, (u, v))
        sketch.canvas.text(sketch.at(middle), body.name, "ink" if picked else "muted", bold=picked)
    return sketch.picture(f"The knee cut into {len(result.bodies)} bodies, with the {chosen.name} picked out.")


def beam_side(joint: Joint, result: Resistance) -> FreeBody:
    """The beam's block and the top wedge of a closing knee, as one body: what they put on each other drops out."""
    beam, wedge = (next(body for body in result.bodies if body.name == name) for name in ("beam", "top wedge"))
    inside = {force.symbol for force in beam.forces} & {force.symbol for force in wedge.forces}
    cuts = lay_out(joint)
    outline = (cuts.b, *cuts.beam_end, *dict.fromkeys(((cuts.d[0], cuts.y), cuts.d)))
    forces = tuple(force for force in (*beam.forces, *wedge.forces) if force.symbol not in inside)
    return FreeBody("beam's side of BD", outline, forces, beam.applied_moment)


def drawn_forces(cuts: Cuts, body: FreeBody) -> list[Force]:
    """The node lies so near O that the shears would hide the hoops' arrow, so each slides along its line of action."""
    way = -1 if body.name == "column" else 1
    slid = {"V_{b}": (0.0, 0.5 * way * cuts.y), "V_{c}": (0.65 * way * cuts.x, 0.0)}
    return [replace(force, at=_in_panel(cuts, slid.get(force.symbol, force.at))) for force in body.forces]


def draw_body(sketch: Sketch, cuts: Cuts, result: Resistance, body: FreeBody) -> None:
    """A free body's outline and its compressed concrete, lettered as the cuts are."""
    sketch.polygon(body.outline, "wash", opacity=1, stroke="ink", width=1.3)
    for strut in result.struts:
        sketch.polygon(overlap(body.outline, strut), "blue", opacity=0.2)
    for letter in "ABCDOPQ":
        if any(math.dist(getattr(cuts, letter.lower()), corner) < 1e-6 for corner in body.outline):
            sketch.label(getattr(cuts, letter.lower()), letter, "muted", size=13, bold=True)


def body_picture(joint: Joint, result: Resistance, body: FreeBody) -> Picture:
    """One free body, with every force on it in kN and the member's moment."""
    cuts, column = lay_out(joint), body.name == "column"
    forces = drawn_forces(cuts, body)
    xs, ys = zip(*body.outline, *(force.at for force in forces), strict=True)
    box = min(xs), min(ys), max(xs), max(ys)
    key = "forces in kN · solid head pulls, hollow pushes" + (" · + the node" if body.applied_moment else "")
    sketch = Sketch(box, f"Free body: {body.name}", height=366, margin=58, key=key)
    draw_body(sketch, cuts, result, body)
    labels = draw_forces(sketch, result, forces, box, full_force=None, pixels=(20, 46), tones=TONES)
    if body.applied_moment:
        at = (0.0, min(ys)) if column else (max(xs), 0.0)
        sketch.moment(at, body.applied_moment > 0, kNm(abs(body.applied_moment)), math.atan2(at[1], at[0]))
        draw_node(sketch)
    return sketch.picture(f"The free body of the {body.name} with the forces on it, in kN: {', '.join(labels)}.")


def _in_panel(cuts: Cuts, point: Point) -> Point:
    """The point, or the nearest one that is not far outside the panel."""
    return min(max(point[0], -cuts.x), 2 * cuts.x), min(max(point[1], -2 * cuts.y), cuts.y)


def draw_node(sketch: Sketch) -> None:
    """A small cross where the members' axes meet."""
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
    if direction == "opening":
        sketch.line(((-edge * x, foot), (-edge * x, 0.8 * y)), "red", width=3)
        sketch.line(((-0.8 * x, edge * y), (tip, edge * y)), "red", width=3)
    else:
        bend = bend_points((-edge * x, edge * y), radius=min(x, y) / 2)
        sketch.line(((tip, edge * y), *bend, (-edge * x, foot)), "red", width=3)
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

"""Drawings of a knee joint: how it is loaded, where it is cut, and each mechanism with its forces."""

from ..mechanics.knee.layout import lay_out
from ..mechanics.result import Resistance
from ..model.joint import Direction, Joint
from ..prose import kNm
from .joint_drawing import draw_bars, draw_concrete, extent, joint_picture
from .picture import Picture
from .sketch import Sketch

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
    return joint_picture(joint, result, title, _ARROWS[result.mechanism], full_force, 310)


def loading_picture(joint: Joint, direction: Direction) -> Picture:
    """The knee out to its inflection points, with the shear and the axial force at each."""
    x, y, tip, foot = joint.column_depth / 2, joint.beam_depth / 2, joint.span / 2, -joint.height / 2
    sign, state = (1, "tension") if direction == "opening" else (-1, "compression")
    sketch = Sketch((-x, foot, tip, y), f"{direction.capitalize()}: both members in {state}", 320, 52)
    sketch.polygon(((-x, y), (tip, y), (tip, -y), (x, -y), (x, foot), (-x, foot)), "wash", 1, "muted")
    sketch.line(((0, foot), (0, 0), (tip, 0)), "muted", 0.8, "dash-dot")
    sketch.line(((0, foot), (tip, 0)), "muted", 0.8, "dotted")
    edge = -sign * 0.8
    sketch.line(((-edge * x, foot), (-edge * x, 0.8 * y)), "red", 3)
    sketch.line(((-0.8 * x, edge * y), (tip, edge * y)), "red", 3)
    sketch.label((0.55 * tip, edge * y), "bars in tension", "red")
    for at, outwards, across, axial, shear in (
        ((tip, 0.0), (1, 0), (0, 1), "V_{c}", "V_{b}"),
        ((0.0, foot), (0, -1), (-1, 0), "V_{b}", "V_{c}"),
    ):
        sketch.force(at, (sign * outwards[0], sign * outwards[1]), 36, axial, push=sign < 0)
        sketch.force(at, (sign * across[0], sign * across[1]), 42, shear)
    sketch.canvas.text(sketch.at((0.5 * tip, 0.35 * sign * y)), "L/2", "muted", 11)
    sketch.canvas.text(sketch.at((-0.5 * sign * x, 0.5 * foot)), "H/2", "muted", 11)
    return sketch.picture(
        f"A knee {direction}. The beam's shear is the column's axial force and the column's shear is the beam's, "
        f"so both members are in {state}. The {'inner' if sign > 0 else 'outer'} bars are in tension."
    )


def cuts_picture(joint: Joint) -> Picture:
    """The cuts AC and BD of section 5.2.1, with their lettered points and the anchorage lengths that fix them."""
    cuts, box = lay_out(joint), extent(joint, 0.3)
    box = box[0], min(box[1], cuts.a[1]), max(box[2], cuts.c[0]), box[3]
    sketch = Sketch(box, "The two cuts", 350, 22, "+ the node, where the members' axes cross")
    draw_concrete(sketch, joint, box)
    draw_bars(sketch, joint, box)
    sketch.line((cuts.a, cuts.c), "red", 2)
    sketch.line((cuts.b, cuts.d), "blue", 2, "dashed")
    below, beside = -1.25 * cuts.y, 1.25 * cuts.x
    for start, end, text in (
        ((cuts.p[0], below), (cuts.x, below), "l_{dh}"),
        ((beside, -cuts.y), (beside, cuts.q[1]), "l_{dv}"),
    ):
        sketch.dimension(start, end, text)
    for tick in (((-7, 0), (7, 0)), ((0, -7), (0, 7))):
        sketch.line(tick)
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

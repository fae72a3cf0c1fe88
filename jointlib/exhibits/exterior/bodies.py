"""One block of a mechanism as a free body, drawn in its place in the joint."""

import math
from collections.abc import Sequence

from jointlib.exhibits.interior import symbols
from jointlib.mechanics.geometry import clip, overlap
from jointlib.mechanics.result import Force, FreeBody, Resistance
from jointlib.model.joint import Joint
from jointlib.prose import kNm, num
from jointlib.views.picture import Picture, Point, Tone
from jointlib.views.sketch import Sketch

TONES: dict[str, Tone] = {
    **symbols.TONES,
    "T_{e}": "orange",
    **dict.fromkeys(("T_{a}", "T_{h}", "T_{m}", "T_{s}", "T_{w}"), "muted"),
    **dict.fromkeys(("C_{4}", "C_{4x}", "C_{4y}", "C_{5}"), "blue"),
    **dict.fromkeys(("N_{c1}", "N_{c2}"), "ink"),
}
"""The colour of each force, in the drawings and in the equations. The main bars and the concrete keep chapter 3's."""

_FULL_FORCE = 330e3
_LEAST = {"T_{h}": 58, "T_{w}": 50, "T_{c2}": 52}
"""The shortest arrow, in pixels, for a force on the beam's block whose head must get past another arrow."""
_STUB = 0.2
"""How much of a member is drawn, over the joint's larger side."""


def _with_stubs(joint: Joint, body: FreeBody) -> tuple[list[Point], Point]:
    """The outline with a stub of each member that it holds, and the middle of the last stub's end."""
    x, y = joint.column_depth / 2, joint.beam_depth / 2
    reach, points = 2 * _STUB * max(x, y), list(body.outline)
    end = (0.0, max(v for _, v in points))
    if body.name in ("lower column", "columns"):
        after = points.index((-x, -y)) + 1
        points[after:after] = (-x, -y - reach), (x, -y - reach)
        end = (0.0, -y - reach)
    elif "beam" in body.name:
        after = points.index((x, -y)) + 1
        points[after:after] = (x + 2 * reach, -y), (x + 2 * reach, y), (x, y)
        end = (x + 2 * reach, 0.0)
    return points, end


def body_sketch(joint: Joint, resistance: Resistance, body: FreeBody, title: str, key: str, height: float) -> Sketch:
    """The block and its compressed concrete, the joint's panel dotted behind it, and the joint's centre."""
    x, y = joint.column_depth / 2, joint.beam_depth / 2
    outline, _ = _with_stubs(joint, body)
    xs, ys = zip(*outline, (-x, -y / 4), (x, y / 4), strict=True)
    box = min(xs), min(ys), max(xs), max(ys)
    sketch = Sketch(box, title, height, margin=42, key=key)
    sketch.polygon(clip(((-x, -y), (x, -y), (x, y), (-x, y)), *box), None, stroke="muted", width=0.7, dash="dotted")
    sketch.polygon(outline, "wash", opacity=1, stroke="ink", width=1.3)
    for strut in resistance.struts:
        sketch.polygon(overlap(body.outline, strut), "blue", opacity=0.16)
    sketch.canvas.marker(sketch.at((0.0, 0.0)), size=2.5)
    return sketch


def draw_member_moment(sketch: Sketch, joint: Joint, body: FreeBody, text: str) -> None:
    """The member's moment, at the end of its stub."""
    _, end = _with_stubs(joint, body)
    sketch.moment(end, body.applied_moment > 0, text, facing=math.atan2(end[1], end[0]), radius=20)


def draw_force(sketch: Sketch, force: Force, text: str, push: bool = False) -> None:
    """An arrow that grows with the force. Even a small one is long enough to keep its head clear of its neighbours.

    The cuts lie above the centre and to its right, so a load that points that way ends at the centre.
    """
    size = math.hypot(force.fx, force.fy)
    tone, right_or_up = TONES[force.symbol], force.fx + force.fy > 0
    least = 26 if force.kind == "load" else 38 if right_or_up else _LEAST.get(force.symbol, 38)
    pixels = least + 20 * min(size / _FULL_FORCE, 1)
    if force.kind == "load" and right_or_up:
        x, y = sketch.at(force.at)
        tail, tip = ((x - back * force.fx / size, y + back * force.fy / size) for back in (pixels + 2, 6))
        sketch.canvas.arrow(tail, tip, tone, width=2.2)
        sketch.canvas.label([tail], text, tone, bold=True)
    else:
        sketch.force(force.at, (force.fx, force.fy), pixels, text, tone, push or force.kind == "concrete")


def acting(forces: Sequence[Force]) -> list[Force]:
    """The forces that are not zero."""
    return [force for force in forces if math.hypot(force.fx, force.fy) > 1]


def body_picture(joint: Joint, resistance: Resistance, body: FreeBody, title: str, height: float = 360) -> Picture:
    """A free body with every force on it, in kN. A compressed bar pushes, and its number is negative."""
    key = "kN · hollow head: compression · dotted: the joint · ● its centre"
    sketch = body_sketch(joint, resistance, body, title, key, height)
    labels = []
    for force in acting(body.forces):
        size = math.hypot(force.fx, force.fy)
        squeezed = force.kind == "bar" and resistance.values[force.symbol.replace("{", "").rstrip("}")] < 0
        negative = squeezed or (force.symbol == "N_{c1}" and force.fy > 0)
        labels.append(f"{force.symbol} {num((-size if negative else size) / 1e3, 0)}")
        draw_force(sketch, force, labels[-1], push=squeezed)
    draw_member_moment(sketch, joint, body, kNm(abs(body.applied_moment)))
    return sketch.picture(f"The free body of the {body.name} with the forces on it, in kN: {', '.join(labels)}.")

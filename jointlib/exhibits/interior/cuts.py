"""The panel's four triangles drawn apart, with what the steel and the concrete do on their cuts (thesis 3.2.1)."""

import math

from jointlib.mechanics.geometry import between, overlap
from jointlib.mechanics.result import FreeBody, Resistance
from jointlib.model.joint import Joint
from jointlib.views.picture import Picture, Point
from jointlib.views.sketch import Sketch

from .symbols import TONES

_APART = 0.85
"""How far each triangle is drawn from its place, over half the panel."""
_WAYS = {"right beam": (1, 0), "upper column": (0, 1), "left beam": (-1, 0), "lower column": (0, -1)}


def _moved(joint: Joint, body: FreeBody, point: Point) -> Point:
    across, up = _WAYS[body.name]
    return point[0] + _APART * across * joint.column_depth / 2, point[1] + _APART * up * joint.beam_depth / 2


def _triangles(joint: Joint, resistance: Resistance, title: str, key: str) -> Sketch:
    x, y = (1 + _APART) * joint.column_depth / 2, (1 + _APART) * joint.beam_depth / 2
    sketch = Sketch((-x, -y, x, y), title, height=370, margin=10, key=key)
    for body in resistance.bodies:
        sketch.polygon([_moved(joint, body, point) for point in body.outline], "wash", stroke="ink")
    return sketch


def steel_picture(joint: Joint, resistance: Resistance) -> Picture:
    """The pull of every cut bar, on both sides of its cut. The arrows on the right beam's triangle are named."""
    sketch = _triangles(joint, resistance, "The steel pulls", "each force acts on both sides of its cut")
    for body in resistance.bodies:
        for force in body.forces:
            if force.kind == "bar" and (size := math.hypot(force.fx, force.fy)):
                name = force.symbol if body.name == "right beam" else ""
                pixels = 10 + 22 * size / resistance.values["T_b"]
                sketch.force(_moved(joint, body, force.at), (force.fx, force.fy), pixels, name, TONES[force.symbol])
    return sketch.picture(
        "The four triangles drawn apart. Beam bars and column bars pull hard across the cuts near the two corners "
        "that open, and lightly near the two that close. The hoops pull at the centre."
    )


def concrete_picture(joint: Joint, resistance: Resistance) -> Picture:
    """The stress blocks, as rows of arrows on the stretches of each cut that are pressed together."""
    sketch = _triangles(joint, resistance, "The concrete pushes", "shaded: compressed · bare cut: an open crack")
    x, y = joint.column_depth / 2, joint.beam_depth / 2
    for body in resistance.bodies:
        for strut in resistance.struts:
            sketch.polygon([_moved(joint, body, p) for p in overlap(body.outline, strut)], "blue", opacity=0.28)
        for force in (force for force in body.forces if force.kind == "concrete"):
            corner = math.copysign(x, force.at[0]), math.copysign(y, force.at[1])
            middle = (abs(force.at[0]) / x + abs(force.at[1]) / y) / 2
            reach = min(middle, 1 - middle)
            for offset in (-0.8, 0, 0.8):
                name = force.symbol if body.name == "right beam" and not offset else ""
                at = _moved(joint, body, between((0, 0), corner, middle + offset * reach))
                sketch.force(at, (force.fx, force.fy), pixels=20, text=name, tone=TONES[force.symbol], push=True)
    return sketch.picture(
        "The four triangles drawn apart. Concrete pushes across one diagonal near the centre, where the strut "
        "crosses it, and across the other diagonal near the two corners that close."
    )

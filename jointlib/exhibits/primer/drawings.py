"""The parts of a joint; a swaying frame, and the piece of it around one joint, cut out at the inflection points."""

from jointlib.model.joint import Joint, Shape
from jointlib.views.chart import steps
from jointlib.views.joint_drawing import draw_bars, draw_concrete, extent
from jointlib.views.picture import Handle, Picture, Point, Tone
from jointlib.views.sketch import Sketch

_NODES: dict[Shape, tuple[int, int]] = {"exterior": (0, 0), "interior": (1, 0), "knee": (0, 1), "tee": (1, 1)}
_FULL_DRIFT = 0.25  # as drawn, rad
_JOINT_TURN = 0.6  # the nodes' rotation over the storey drift: a sketch's choice, since no stiffness is computed


def parts_picture(joint: Joint) -> Picture:
    """An interior joint from the side, with the name of each part."""
    x, y, box = joint.column_depth / 2, joint.beam_depth / 2, extent(joint, stub=0.62)
    sketch = Sketch(box, "The parts of a joint", height=350, margin=6, key="seen from the side, through the concrete")
    draw_concrete(sketch, joint, box)
    sketch.polygon(((-x, -y), (x, -y), (x, y), (-x, y)), "red", opacity=0.12, stroke="red", width=1.5)
    draw_bars(sketch, joint, box)
    sketch.canvas.marker(sketch.at((0, 0)), tone="red", size=3.5)
    u, v = joint.g_c * x, joint.g_b * y
    pointers: tuple[tuple[str, Point, Point, Tone], ...] = (
        ("column bars", (1.25 * x, 1.95 * y), (u, 1.95 * y), "green"),
        ("beam bars", (1.55 * x, 1.4 * y), (1.45 * x, v), "blue"),
        ("hoops", (1.3 * x, -1.35 * y), (0.45 * x, -v / 3), "ink"),
        ("joint panel", (-1.3 * x, 1.45 * y), (-0.5 * x, 0.55 * y), "red"),
        ("column's face", (-1.2 * x, -1.5 * y), (-x, -1.3 * y), "green"),
    )
    for text, start, end, tone in pointers:
        sketch.line((start, end), tone, width=0.8)
        sketch.canvas.marker(sketch.at(end), tone=tone, size=1.5)
        at, right = sketch.at(start), start[0] > 0
        sketch.canvas.text((at[0] + (3 if right else -3), at[1]), text, tone, anchor="start" if right else "end")
    sketch.canvas.text(sketch.at((0.1 * x, 0)), "node", "red", anchor="start")
    sketch.canvas.text(sketch.at((-1.62 * x, 0)), "beam", "blue", bold=True)
    sketch.canvas.text(sketch.at((0, 1.62 * y)), "column", "green", bold=True)
    sketch.dimension((1.9 * x, -y), (1.9 * x, y), "D_{b}")
    sketch.dimension((-x, -1.9 * y), (x, -1.9 * y), "D_{c}")
    return sketch.picture(
        "A column and two beams cross in the joint panel, whose centre is the node. The beam bars and the column bars "
        "pass through the panel, and hoops run across it."
    )


def frame_picture(joint: Joint, shear: float, full_shear: float) -> Picture:
    """The top of a two-bay frame with one shape of joint picked out, leaning right under a storey ``shear`` (kN)."""
    span, height, drift = joint.span, joint.height, _FULL_DRIFT * shear / full_shear
    reach = _FULL_DRIFT * height
    box = (-reach, -height, 2 * span + reach, 1.1 * height)
    sketch = Sketch(
        box,
        "The top storeys of a frame",
        height=340,
        margin=22,
        key="○ inflection point: no moment · sway much magnified",
    )
    turn = _JOINT_TURN * drift

    def wave(t: float) -> float:
        return t * (1 - t) * (1 - 2 * t)  # unit slope at both ends, and no curvature half-way

    def beam(bay: int, floor: int, t: float) -> Point:
        return (bay + t) * span + drift * floor * height, floor * height - turn * span * wave(t)

    def column(line: int, floor: int, t: float) -> Point:
        return line * span + height * (drift * (floor + t) + (turn - drift) * wave(t)), (floor + t) * height

    line, floor = _NODES[joint.shape]
    for level in (0, 1):
        for bay in (0, 1):
            sketch.line([beam(bay, level, t) for t in steps(low=0, high=1, count=13)], "muted", width=2)
        for at in (0, 1, 2):
            sketch.line(
                [column(at, level - 1, t) for t in steps(0 if level else 0.1, high=1, count=13)], "muted", width=2
            )
    halves: list[tuple[list[Point], Tone]] = [
        ([beam(line, floor, t) for t in steps(low=0, high=0.5, count=7)], "blue"),
        ([column(line, floor - 1, t) for t in steps(low=1, high=0.5, count=7)], "green"),
    ]
    if joint.beams == 2:
        halves.append(([beam(line - 1, floor, t) for t in steps(low=1, high=0.5, count=7)], "blue"))
    if joint.columns == 2:
        halves.append(([column(line, floor, t) for t in steps(low=0, high=0.5, count=7)], "green"))
    for points, tone in halves:
        sketch.line(points, tone, width=6)
    for level in (0, 1):
        for point in (*(beam(bay, level, 0.5) for bay in (0, 1)), *(column(at, level - 1, 0.5) for at in (0, 1, 2))):
            sketch.canvas.marker(sketch.at(point), hollow=True, size=3.5)
    for shape, node in _NODES.items():
        at_node, chosen = column(*node, 0), shape == joint.shape
        sketch.canvas.marker(sketch.at(at_node), "square", "red" if chosen else "muted", 7 if chosen else 4)
        x, y = sketch.at(at_node)
        sketch.canvas.text(
            (x + 9, y - 16), shape, "red" if chosen else "ink", size=12, anchor="start", bold=chosen, halo=True
        )
    top = tuple((side * full_shear, (2 * span + side * reach, height)) for side in (-1, 1))
    sketch.handle(Handle("storey_shear", "Push the column's top", shear, top))
    return sketch.picture(
        f"A frame swaying, with every member bent into an S. One {joint.shape} joint is picked out, with its members "
        "as far as their inflection points."
    )


def subassembly_picture(joint: Joint, storey_shear: float, full_shear: float) -> Picture:
    """The joint and its members under a storey shear (N, to the right); ``full_shear`` is drawn at full size."""
    x, y, sign = joint.span / 2, joint.height / 2, 1 if storey_shear > 0 else -1
    key = "shaded: moment, on the tension side · arrows: kN"
    sketch = Sketch((-x, -y, x, y), "Cut out at the inflection points", height=340, margin=46, key=key)
    left = -x if joint.beams == 2 else -joint.column_depth / 2
    top = y if joint.columns == 2 else joint.beam_depth / 2
    draw_concrete(sketch, joint, (left, -y, x, top))
    across, up = sketch.at((x, -y)), sketch.at((-x, y))
    _ruler(sketch, (up[0], across[1] + 30), (across[0], across[1] + 30), f"L = {joint.span:.0f} mm")
    _ruler(sketch, (up[0] - 28, up[1]), (up[0] - 28, across[1]), f"H = {joint.height:.0f} mm")
    moment = abs(storey_shear) / joint.storey_shear(1.0)
    share, beam_shear = abs(storey_shear) / full_shear, joint.beam_shear(moment)
    # Each member: its far end, the way the force there points, and how many such members share the node moment.
    members: list[tuple[Point, Point, int]] = [((x, 0), (0, sign), joint.beams), ((0, -y), (-sign, 0), joint.columns)]
    members += [((-x, 0), (0, -sign), 2)] * (joint.beams - 1) + [((0, y), (sign, 0), 2)] * (joint.columns - 1)
    for end, push, count in members:
        tone: Tone = "blue" if end[0] else "green"
        sketch.canvas.marker(sketch.at(end), hollow=True, size=3.5)
        if not storey_shear:
            continue
        reach = share * 0.45 * min(x, y) * min(joint.beams, joint.columns) / count
        peak = (-push[0] * reach, -push[1] * reach)
        sketch.polygon(
            ((0, 0), peak, end), tone, opacity=0.25, stroke=tone, width=1.3, dash="dashed" if end[0] else "dash-dot"
        )
        text = f"V_{{b}} {beam_shear / 1e3:.0f}" if end[0] else f"V_{{c}} {abs(storey_shear) / 1e3:.0f}"
        sketch.force(end, push, 14 + 30 * share, text, tone)
    # The diagrams fill two opposite quarters of the picture, so their values stand in the other two.
    for side, name, count in ((-1, "beam", joint.beams), (1, "column", joint.columns)):
        u, v = sketch.at((0.62 * side * min(x, 1.2 * y), 0.68 * side * sign * y))
        lines = (f"{'each' if count == 2 else 'the'} {name}", f"{moment / count / 1e6:.0f} kN·m")
        for row, line in enumerate(lines):
            sketch.canvas.text((u, v - 7 + 14 * row), line, "blue" if side < 0 else "green", bold=bool(row))
    # Where a member has no twin, its shear is balanced by axial force in the other member.
    if storey_shear and joint.beams == 1:
        sketch.force((0, -y), (0, -sign), pixels=22, text=f"{beam_shear / 1e3:.0f}", push=sign < 0)
    if storey_shear and joint.columns == 1:
        sketch.force((x, 0), (sign, 0), pixels=22, text=f"{abs(storey_shear) / 1e3:.0f}", push=sign < 0)
    sketch.canvas.marker(sketch.at((0, 0)), tone="red", size=3)
    return sketch.picture(
        f"The {joint.shape} joint with its members. The shears at their ends give bending moments that grow in "
        f"straight lines to the node, where the beams' sum and the columns' sum are both {moment / 1e6:.0f} kN·m."
    )


def _ruler(sketch: Sketch, start: Point, end: Point, text: str) -> None:
    """A dimension between two pixels, with its text on the line."""
    middle = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2
    for tip in (start, end):
        sketch.canvas.arrow(middle, tip, "muted", width=0.8)
    upright = start[0] == end[0]
    at = (middle[0] - 8, middle[1]) if upright else (middle[0], middle[1] + 8)
    sketch.canvas.text(at, text, "muted", size=11, upright=upright)

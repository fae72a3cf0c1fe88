"""The joint as the design codes see it: a panel in shear. The right beam's top bars are in tension throughout."""

import math
from collections.abc import Sequence

from jointlib.mechanics.geometry import band, clip
from jointlib.model.joint import Joint
from jointlib.model.section import BETA_3
from jointlib.views.chart import steps
from jointlib.views.joint_drawing import draw_bars, draw_concrete, extent
from jointlib.views.picture import Picture, Point, Tone
from jointlib.views.sketch import Sketch


def joint_shear_picture(joint: Joint, column_shear: float, full_force: float) -> Picture:
    """The horizontal forces (N) on the upper half of an interior joint whose beam bars yield: equation (2-2)."""
    x, y = joint.column_depth / 2, joint.beam_depth / 2
    box = extent(joint, stub=0.55)
    key = "solid head pulls, hollow pushes · orange: the free body"
    sketch = Sketch(
        (box[0], -1.5 * y, box[2], 1.8 * y), "Horizontal forces on the upper half, kN", height=310, margin=6, key=key
    )
    draw_concrete(sketch, joint, (box[0], -1.5 * y, box[2], 1.8 * y))
    sketch.polygon(((-x, 0), (x, 0), (x, y), (-x, y)), "orange", opacity=0.2, stroke="orange", width=1.5)
    top, bottom = (joint.bars(face).area * joint.beam_fy for face in ("beam_top_bars", "beam_bottom_bars"))
    level, shear = y - joint.inset("beam_top_bars"), top + bottom - column_shear

    def length(force: float) -> float:
        return 10 + 55 * force / full_force

    def write(at: Point, text: str, tone: Tone) -> None:
        sketch.canvas.text(sketch.at(at), text, tone, bold=True)

    for side, tension, compression in ((1, top, bottom), (-1, bottom, top)):
        sketch.line(((-x, side * level), (x, side * level)), "muted", width=3)
        sketch.force((side * x, side * level), (side, 0), length(tension), tone="red" if side > 0 else "muted")
        pushed = -side * x, side * level
        sketch.force(pushed, (side, 0), length(compression), tone="blue" if side > 0 else "muted", push=True)
    write((1.55 * x, 0.68 * level), f"T {top / 1e3:.0f}", "red")
    write((-1.55 * x, 0.68 * level), f"C′ {bottom / 1e3:.0f}", "blue")
    write((1.55 * x, -0.68 * level), "C = T", "muted")
    write((-1.55 * x, -0.68 * level), "T′ = C′", "muted")
    shears: tuple[tuple[str, float, float, Tone], ...] = (
        ("c", column_shear, 1.12, "green"),
        ("j", shear, -0.12, "orange"),
    )
    for subscript, force, height, tone in shears:
        sketch.force((length(force) / 2 / sketch.scale, height * y), (-1, 0), length(force), tone=tone)
        write((0, (height + math.copysign(0.22, height)) * y), f"V_{{{subscript}}} {force / 1e3:.0f}", tone)
    return sketch.picture(
        f"The upper half of the joint is pulled by one beam with {top / 1e3:.0f} kN and pushed the same way by the "
        f"other with {bottom / 1e3:.0f} kN. Less the column's shear, {shear / 1e3:.0f} kN crosses its mid-height."
    )


def strut_picture(joint: Joint, shear: float, full_shear: float) -> Picture:
    """One diagonal strut that carries a horizontal ``shear`` (N), as wide as a stress of β3 f_c makes it."""
    sketch, (x, y) = _panel(joint, f"Strut: {shear / 1e3:.0f} kN of shear", "shaded: concrete in compression")
    thrust = shear * math.hypot(x, y) / x
    width = thrust / (BETA_3 * joint.fc * joint.column_width)
    if shear:
        sketch.polygon(clip(band((-x, y), (x, -y), width), -x, -y, x, y), "blue", opacity=0.35, stroke="blue")
        pixels = 12 + 42 * shear / full_shear
        for side in (1, -1):
            names = ("beam", "column") if side < 0 else ("", "")
            sketch.force((side * x, -side * 0.85 * y), (-side, 0), pixels, names[0], "blue", push=True)
            sketch.force((side * 0.85 * x, -side * y), (0, side), pixels * y / x, names[1], "blue", push=True)
        sketch.canvas.text(sketch.at((0, 0)), f"{thrust / 1e3:.0f} kN", bold=True, halo=True)
    return sketch.picture(
        f"The compression zones of the beams and columns push on two opposite corners of the panel, and a concrete "
        f"strut carries {thrust / 1e3:.0f} kN between them."
    )


def truss_picture(joint: Joint, shear: float, full_shear: float) -> Picture:
    """An even field of struts, parallel to the diagonal, that carries a horizontal ``shear`` (N) brought in by bond."""
    key = "arrows: bond from the bars · red: ties, in kN"
    sketch, (x, y) = _panel(joint, f"Truss: {shear / 1e3:.0f} kN of shear", key)
    u, v, share = joint.g_c * x, joint.g_b * y, shear / full_shear
    if shear:
        for shift in steps(low=-0.75, high=0.75, count=7):
            line = ((shift - 2) * u, (shift + 2) * v), ((shift + 2) * u, (shift - 2) * v)
            sketch.polygon(clip(band(*line, 0.2 * share * min(u, v)), -u, -v, u, v), "blue", opacity=0.35)
        for place in (-0.5, 0, 0.5):
            sketch.line(((-u, place * v), (u, place * v)), "red", 0.6 + 3 * share)
            sketch.line(((place * u, -y), (place * u, y)), "red", 0.6 + 3 * share)
        for side in (1, -1):
            for place in (-0.85, -0.25, 0.35):
                sketch.force((side * place * u, side * v), (side, 0), 12 + 16 * share)
                sketch.force((side * u, side * place * v), (0, side), 12 + 16 * share)
        sketch.canvas.text(
            sketch.at((1.08 * x, 0)), f"hoops {shear / 1e3:.0f}", "red", size=12, anchor="start", bold=True, halo=True
        )
        text = f"mid bars {shear * v / u / 1e3:.0f}"
        sketch.canvas.text(sketch.at((0, -1.18 * y)), text, "red", bold=True, halo=True)
    return sketch.picture(
        "Bond along the main bars feeds many small diagonal struts. Each pushes outwards, so hoops must hold "
        f"{shear / 1e3:.0f} kN across the panel, and vertical bars must hold it from top to bottom."
    )


def sheared_picture(joint: Joint, strain: float) -> Picture:
    """The panel racked by a uniform shear ``strain`` (rad, as drawn), with the members following its faces."""
    x, y = joint.column_depth / 2, joint.beam_depth / 2
    box = extent(joint, stub=0.3)
    room = 0.27 * max(x, y)
    limits = (box[0] - room, box[1] - room, box[2] + room, box[3] + room)
    sketch = Sketch(
        limits,
        "What a shear model assumes",
        height=330,
        margin=6,
        key="the panel leans over, and its area stays the same",
    )

    def racked(points: Sequence[Point]) -> list[Point]:
        return [(u + strain / 2 * v, v + strain / 2 * u) for u, v in points]

    for side in (1, -1):
        low, high = racked(((side * x, -y), (side * x, y)))
        out = side * (box[2] - x), -side * (box[2] - x) * strain / 2
        sketch.polygon(
            (low, high, *((u + out[0], v + out[1]) for u, v in (high, low))), "wash", opacity=1, stroke="muted"
        )
        low, high = racked(((-x, side * y), (x, side * y)))
        out = -side * (box[3] - y) * strain / 2, side * (box[3] - y)
        sketch.polygon(
            (low, high, *((u + out[0], v + out[1]) for u, v in (high, low))), "wash", opacity=1, stroke="muted"
        )
    square = ((-x, -y), (x, -y), (x, y), (-x, y))
    sketch.polygon(racked(square), "orange", opacity=0.2, stroke="orange", width=1.5)
    sketch.polygon(square, None, opacity=1, stroke="muted", width=1, dash="dotted")
    return sketch.picture("The square panel distorted into a rhombus by a uniform shear strain.")


def effective_area_picture(joint: Joint, width: float, title: str) -> Picture:
    """The joint from above, with the ``width`` (mm) of it that a code counts."""
    x, column, beam = joint.column_depth / 2, joint.column_width / 2, joint.beam_width / 2
    sketch = Sketch(
        (-2.2 * x, -column, 2.2 * x, column),
        title,
        height=260,
        margin=26,
        key="seen from above · shaded: effective area",
    )
    sketch.polygon(
        ((-2.2 * x, -beam), (2.2 * x, -beam), (2.2 * x, beam), (-2.2 * x, beam)), "wash", opacity=1, stroke="muted"
    )
    sketch.polygon(((-x, -column), (x, -column), (x, column), (-x, column)), "wash", opacity=1, stroke="ink")
    sketch.polygon(
        ((-x, -width / 2), (x, -width / 2), (x, width / 2), (-x, width / 2)), "orange", opacity=0.25, stroke="orange"
    )
    sketch.dimension((0, -width / 2), (0, width / 2), f"{width:.0f}")
    sketch.canvas.text(sketch.at((2.3 * x, 0)), f"beam, {2 * beam:.0f}", "muted", anchor="start")
    sketch.canvas.text(sketch.at((1.1 * x, 0.85 * column)), f"column, {2 * column:.0f}", "muted", anchor="start")
    sketch.canvas.text(sketch.at((0, -1.12 * column)), f"D_{{c}} = {2 * x:.0f}", "muted")
    return sketch.picture(
        f"A beam {2 * beam:.0f} mm wide meets a column {2 * column:.0f} mm wide, of which {width:.0f} mm count."
    )


def _panel(joint: Joint, title: str, key: str) -> tuple[Sketch, Point]:
    box = extent(joint, stub=0.35)
    sketch = Sketch(box, title, height=320, margin=6, key=key)
    draw_concrete(sketch, joint, box)
    draw_bars(sketch, joint.replace(hoops=0.0), box)
    return sketch, (joint.column_depth / 2, joint.beam_depth / 2)

"""The diagrams that explain the assumptions of chapter 6."""

import math

from jointlib.mechanics.geometry import between
from jointlib.mechanics.practical import backbone
from jointlib.model.joint import Joint
from jointlib.views.joint_drawing import draw_bars, draw_concrete, extent
from jointlib.views.picture import Picture, Point, Tone
from jointlib.views.sketch import Sketch


def scope_picture(joint: Joint) -> Picture:
    """An interior joint and its members, with the zone whose deformation counts as the joint's."""
    x, y = joint.column_depth / 2, joint.beam_depth / 2
    box = extent(joint, stub=1.0)
    sketch = Sketch(box, "What counts as the joint's rotation", height=340, margin=8)
    draw_concrete(sketch, joint, box)
    zone = [(1.2 * x * i, 1.2 * y * j) for i, j in ((1, 1), (-1, 1), (-1, -1), (1, -1))]
    sketch.polygon(zone, "red", opacity=0.12, stroke="red", width=1.5, dash="dashed")
    sketch.crack(((-0.6 * x, 0.6 * y), (0.6 * x, -0.6 * y)))
    for side in (1, -1):
        corner = side * x, side * y
        for tip in ((0.4 * x, 0.4 * y), (x, 0.0), (0.0, y)):
            sketch.crack((corner, (side * tip[0], side * tip[1])))
        for along in (1.6, 2.1):
            sketch.crack(((side * along * x, side * y), (side * along * x, side * 0.3 * y)), width=0.9)
            sketch.crack(((side * x, side * along * y), (side * 0.3 * x, side * along * y)), width=0.9)
    labels: tuple[tuple[Point, Tone, tuple[str, ...]], ...] = (
        ((-2.15 * x, 2.0 * y), "red", ("joint: the panel", "and the cracks", "at its faces")),
        ((2.15 * x, -1.5 * y), "blue", ("members:", "curvature only")),
    )
    for at, tone, lines in labels:
        u, v = sketch.at(at)
        for i, line in enumerate(lines):
            sketch.canvas.text((u, v + 15 * i), line, tone)
    return sketch.picture(
        "An interior joint with a dashed box just outside its panel. The cracks at the ends of the beams and columns "
        "lie inside the box, and count as the joint's. The finer cracks further along count as the members'."
    )


def principal_stress_picture(at_corners: bool) -> Picture:
    """A square panel under even shear, or squeezed between two corners, and the stresses at its centre."""
    title = "Squeezed at two corners: σ_{c} ≥ 3σ_{t}" if at_corners else "Even shear: σ_{c} = σ_{t}"
    sketch = Sketch((-1, -1, 1, 1), title, height=280, margin=42)
    sketch.polygon(((1, 1), (-1, 1), (-1, -1), (1, -1)), "wash", opacity=1, stroke="muted")
    sketch.polygon(((0.2, 0), (0, 0.2), (-0.2, 0), (0, -0.2)), "paper", opacity=1, stroke="ink")
    for side in (1, -1):
        first = side == 1
        if at_corners:
            sketch.force((-side, side), (side, -side), pixels=44, text="", tone="ink", push=True)
        for along in () if at_corners else (-0.85, -0.2, 0.45):
            sketch.force((side * along, side * 1.12), (side, 0), pixels=34, text="", tone="ink")
            sketch.force((side * 1.12, side * along), (0, side), pixels=34, text="", tone="ink")
        # Under this shear the panel stretches from lower left to upper right.
        sketch.force((0.1 * side, 0.1 * side), (side, side), pixels=24, text="σ_{t}" * first, tone="red")
        squeeze = 72 if at_corners else 24
        sketch.force((-0.1 * side, 0.1 * side), (side, -side), squeeze, "σ_{c}" * first, "blue", push=True)
    return sketch.picture(f"A square panel and the principal stresses at its centre. {title}.")


def _stress(sketch: Sketch, peak_at: Point, zero_at: Point, offset: Point, text: str, tone: Tone) -> None:
    """A triangle of stress standing on a section."""
    peak = peak_at[0] + offset[0], peak_at[1] + offset[1]
    sketch.polygon((peak_at, peak, zero_at), tone, opacity=0.3, stroke=tone, width=1.2)
    sketch.label(peak, text, tone, bold=True)


def cracking_stress_picture(joint: Joint) -> Picture:
    """The beam's triangle of an interior joint, with the stresses on its two cut faces just before it cracks."""
    x, y = joint.column_depth / 2, joint.beam_depth / 2
    centre, opening, closing = (0.0, 0.0), (x, y), (x, -y)
    sketch = Sketch((-0.6 * x, -y, 1.3 * x, y), "The beam's triangle, about to crack", height=330, margin=36)
    sketch.polygon((centre, opening, closing), "wash", opacity=1, stroke="ink", width=1.3)
    edge = between(centre, opening, backbone(joint).values["xi_ic"])
    _stress(sketch, centre, edge, (-0.44 * x, 0.44 * y), "σ_{c} = 2f_{t}", "blue")
    _stress(sketch, centre, between(centre, closing, share=0.9), (-0.22 * x, -0.22 * y), "f_{t}", "orange")
    sketch.crack((opening, edge))
    sketch.force(between(centre, opening, joint.g_b), (-1, 0), pixels=50, text="T_{b}", tone="red")
    sketch.force(between(centre, opening, joint.g_c), (0, 1), pixels=50, text="T_{c}", tone="green")
    sketch.force(between(centre, closing, share=0.95), (1, 1), pixels=40, text="corner", tone="orange", push=True)
    sketch.moment((x, 0), anticlockwise=False, text="beam", facing=0.0)
    for name, point in (("O", (0.12 * x, 0.0)), ("A", (1.09 * x, y)), ("B", (1.09 * x, -y))):
        sketch.canvas.text(sketch.at(point), name, bold=True)
    return sketch.picture(
        "The triangle OAB between the joint's centre and the beam's face. On OA the strut presses near O and the bars "
        "pull across the corner crack near A. On OB the concrete pulls, most of all at O, and the corner B presses."
    )


def closing_stress_picture(joint: Joint) -> Picture:
    """A closing knee, with the bending stress on the line from the top bars' bend to the inner corner."""
    x, y = joint.column_depth / 2, joint.beam_depth / 2
    box = extent(joint)
    sketch = Sketch(box, "A closing knee, about to crack", height=330, margin=22)
    draw_concrete(sketch, joint, box)
    draw_bars(sketch, joint, box)
    bend, corner = (x - backbone(joint, "closing").values["D_jh"], y), (x, -y)
    length = math.dist(bend, corner)
    sketch.canvas.text(sketch.at((0.2 * x, 0.9 * y)), "top bars, bent down", size=11)
    across = (bend[1] - corner[1]) / length * 0.3 * x, (corner[0] - bend[0]) / length * 0.3 * x
    neutral = between(bend, corner, share=0.85)
    sketch.line((bend, corner), "ink", width=1.3, dash="dashed")
    _stress(sketch, bend, neutral, (-across[0], -across[1]), "", "red")
    sketch.canvas.text(sketch.at((-1.12 * x, 0.9 * y)), "f_{t}", "red", anchor="end", bold=True)
    _stress(sketch, corner, neutral, (2.5 * across[0], 2.5 * across[1]), "σ_{c}", "blue")
    return sketch.picture(
        "A knee joint cut from the bend of its top bars to its inner corner. The stress across the cut falls from the "
        "tensile strength at the outside to a narrow zone of compression at the corner."
    )


def ties_picture(joint: Joint) -> Picture:
    """An exterior joint with its top bars in tension, and the zone whose ties count in T_s."""
    x, y = joint.column_depth / 2, joint.beam_depth / 2
    box = extent(joint, stub=0.7)
    sketch = Sketch(box, "The ties that count in T_{s}", height=340, margin=8, key="the top bars are in tension")
    draw_concrete(sketch, joint, box)
    reach = -y + 2 * x * backbone(joint).values["R_1"]  # where the strut's line meets the back of the column
    sketch.polygon(
        ((-x, 0), (x, 0), (x, reach), (-x, reach)), "red", opacity=0.14, stroke="red", width=1, dash="dashed"
    )
    draw_bars(sketch, joint, box)
    side = x - 0.7 * joint.column_cover
    for level in (1.2 * y, 1.6 * y, 2.0 * y):
        for sign in (1, -1):
            sketch.line(((-side, sign * level), (side, sign * level)), "muted", width=1, dash="dashed")
    sketch.line(((x, -y), (-x, reach)), "blue", width=2)
    sketch.label((0.55 * x, -0.45 * y), "strut's line", "blue")
    sketch.canvas.text(sketch.at((1.1 * x, (y + reach) / 2)), "these ties", "red", anchor="start")
    return sketch.picture(
        "An exterior joint. A shaded zone runs from the beam's axis up to where the line of the strut, extended past "
        "the anchorage, meets the back of the column."
    )


def strut_force_picture(joint: Joint) -> Picture:
    """The widest strut of an interior joint, and the two parts of its push against the bars that hold it."""
    x, y = joint.column_depth / 2, joint.beam_depth / 2
    xi, box = backbone(joint).values["xi_ib"], extent(joint, stub=0.17)
    key = "shaded: one half of the strut · hollow head: a push"
    sketch = Sketch(box, "The widest strut, and the bars that hold it", height=320, margin=8, key=key)
    draw_concrete(sketch, joint, box)
    sketch.polygon(((-x, y), (x, -y), (x, (2 * xi - 1) * y), ((2 * xi - 1) * x, y)), "blue", opacity=0.2)
    sketch.line(((0, 0), (xi * x, xi * y)), "blue", width=4)
    sketch.line(((-x, y), (x, -y)), "muted", width=0.8, dash="dashed")
    sketch.crack(((xi * x, xi * y), (x, y)))
    middle = xi * x / 2, xi * y / 2
    sketch.force(middle, (1, 0), pixels=50, text="C_{h}", tone="blue", push=True)
    sketch.force(middle, (0, -1), pixels=36, text="C_{v}", tone="blue", push=True)
    sketch.label((0.8 * xi * x, 0.6 * xi * y), "ξ_{ib}", "blue", size=13)
    sketch.force((joint.g_b * x, joint.g_b * y), (-1, 0), pixels=36, text="T_{bb}", tone="red")
    sketch.force((joint.g_c * x, joint.g_c * y), (0, 1), pixels=36, text="T_{cb}", tone="green")
    return sketch.picture(
        "On the cut from the centre to a corner, the strut pushes to the right and downwards. The beam bars pull to "
        "the left, and the column bars pull upwards."
    )
